package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Modulus;

/**
 * Traces from GF(2^k) to GF(2) of many multiples c t of one residue. Each is the sum of c^(2^i) t^(2^i) over i from 1 to k, so
 * all share k modular squares, and the rest is a matrix product (Berlekamp, "Factoring polynomials over large finite
 * fields", 1970).
 */
final class BinaryTraces {
    /** The squares that are held at a time: a limit on space. */
    private static final int BATCH = 32;

    private BinaryTraces() {}

    /** The traces of {@code count} random multiples of a reduced t that is a constant modulo each factor. */
    static <A> List<Poly<A>> of(Modulus<A> modulus, Poly<A> t, int count, SplittableRandom random) {
        PolyRing<A> ring = modulus.ring();
        Arithmetic<A> field = ring.arithmetic();
        A constants = field.allocate(count);
        field.randomize(constants, 0, count, random);
        List<Poly<A>> traces = new ArrayList<>(Collections.nCopies(count, ring.zero()));
        Poly<A> power = t;
        for (int done = 0; done < field.extensionDegree(); done += BATCH) {
            int height = Math.min(BATCH, field.extensionDegree() - done);
            List<Poly<A>> rows = new ArrayList<>(height);
            A matrix = field.allocate(count * height);
            for (int i = 0; i < height; i++) {
                ring.control().check();
                power = modulus.square(power);
                rows.add(power);
                field.multiplyEach(constants, 0, constants, 0, constants, 0, count);
                field.copyStrided(matrix, i, height, constants, 0, 1, count);
            }
            List<Poly<A>> weights = new ArrayList<>(count);
            for (int j = 0; j < count; j++) {
                weights.add(ring.copyOf(matrix, j * height, height));
            }
            List<Poly<A>> sums = field.prepareRows(rows, modulus.degree()).combine(weights);
            for (int j = 0; j < count; j++) {
                traces.set(j, ring.add(traces.get(j), sums.get(j)));
            }
        }
        return traces;
    }
}
