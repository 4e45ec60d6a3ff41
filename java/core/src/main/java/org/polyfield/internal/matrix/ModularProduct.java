package org.polyfield.internal.matrix;

import java.util.List;
import java.util.Objects;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.linear.Matrices;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

/** The product of matrices over Z: modulo primes, unless a side is short or few entries are as long as the longest. */
final class ModularProduct {
    private ModularProduct() {}

    /** The entries of the product of a with the transpose of b, row after row. */
    static IntegerArray withTranspose(IntegerMatrix a, IntegerMatrix b) {
        long bits = (long) a.bits() + b.bits() + Lengths.bits(a.columns());
        int side = Math.min(a.columns(), Math.min(a.rows(), b.rows()));
        if (side < Crossover.MODULAR_MATRIX_PRODUCT.value() * (bits < Long.SIZE ? 4 : 1)) {
            return byDots(a, b);
        }
        double meanBits = (double) a.totalBits() / a.size() + (double) b.totalBits() / b.size();
        return (double) bits > 4 * (Long.SIZE + meanBits) ? byDots(a, b) : byPrimes(a, b.transpose(), bits);
    }

    private static IntegerArray byDots(IntegerMatrix a, IntegerMatrix b) {
        Arithmetic<IntegerArray> z = a.z().arithmetic();
        IntegerArray product = IntegerMatrix.zero(a.z(), a.rows(), b.rows()).entries();
        Growth.Tally<IntegerArray> tally = new Growth.Tally<>(z);
        int inner = a.columns();
        for (int i = 0, pos = 0; i < a.rows(); i++) {
            for (int j = 0; j < b.rows(); j++, pos++) {
                a.control().checkAtNumber(pos);
                z.dot(product, pos, a.entries(), i * inner, b.entries(), j * inner, inner);
                if (!product.isWord(pos)) {
                    tally.add(product, pos);
                }
            }
        }
        return product;
    }

    private static IntegerArray byPrimes(IntegerMatrix a, IntegerMatrix b, long bits) {
        int columns = b.columns();
        int count = Math.multiplyExact(a.rows(), columns);
        Growth.requireNumbers(a.control(), (double) count * (double) bits, 1);
        Poly<IntegerArray> product = Multimodular.search(
                a.images(List.of(a.flat(), b.flat())),
                EarlyExit.NEVER,
                bits,
                images -> {
                    // A last entry of 1 keeps the length.
                    long[] entries = new long[count + 1];
                    entries[count] = 1;
                    int pos = 0;
                    for (Poly<long[]> row :
                            Matrices.multiply(images.ring(), a.rowsIn(images, 0), b.rowsIn(images, 1), columns)) {
                        System.arraycopy(row.data(), 0, entries, pos, row.length());
                        pos += columns;
                    }
                    return Outcome.of(List.of(new Poly<>(entries, entries.length)));
                },
                known -> known.integers(0));
        return Objects.requireNonNull(product).data();
    }
}
