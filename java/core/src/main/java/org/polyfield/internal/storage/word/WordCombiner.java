package org.polyfield.internal.storage.word;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RowCombiner;

/** The matrix product of words, whose kernel adds its results in place. */
final class WordCombiner implements RowCombiner<long[]> {
    private final WordArithmetic arithmetic;
    private final WordKernel.Rows prepared;
    private final int columns;

    WordCombiner(WordArithmetic arithmetic, WordKernel.Rows prepared, int columns) {
        this.arithmetic = arithmetic;
        this.columns = columns;
        this.prepared = prepared;
    }

    @Override
    public List<Poly<long[]>> combine(List<Poly<long[]>> weights) {
        int granule = arithmetic.granule();
        List<long[]> arrays = new ArrayList<>(weights.size());
        for (int i = 0; i < weights.size(); i++) {
            arithmetic.context().control().checkAtNumber(i);
            arrays.add(arithmetic.allocate((columns + granule - 1) & -granule));
        }
        addTo(arithmetic, arrays, 0, weights);
        List<Poly<long[]>> sums = new ArrayList<>(weights.size());
        for (long[] sum : arrays) {
            sums.add(arithmetic.wrap(sum, columns));
        }
        return sums;
    }

    @Override
    public void addTo(Arithmetic<long[]> ring, List<long[]> sums, int pos, List<Poly<long[]>> weights) {
        prepared.addTo(sums, pos, arrays(weights));
    }

    static List<long[]> arrays(List<Poly<long[]>> polynomials) {
        List<long[]> arrays = new ArrayList<>(polynomials.size());
        for (Poly<long[]> polynomial : polynomials) {
            arrays.add(polynomial.data());
        }
        return arrays;
    }
}
