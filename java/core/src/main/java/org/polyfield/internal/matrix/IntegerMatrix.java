package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * A matrix over Z.
 *
 * @param entries row after row, and then a 1, so that as a polynomial they keep their degree modulo every prime
 */
record IntegerMatrix(PolyRing<IntegerArray> z, int rows, int columns, IntegerArray entries) {
    /** The longest primes whose matrix product takes four multiplications of doubles, and not eight. */
    private static final int PRIME_BITS = 48;

    static IntegerMatrix zero(PolyRing<IntegerArray> z, int rows, int columns) {
        long count = (long) rows * columns;
        z.control().require("the number of entries", count, Integer.MAX_VALUE - 64);
        IntegerArray entries = new IntegerArray((int) count + 1);
        entries.set((int) count, 1);
        return new IntegerMatrix(z, rows, columns, entries);
    }

    /** The numbers from 0 to {@code count - 1}. */
    static int[] range(int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    Control control() {
        return z.control();
    }

    LongIntegers numbers() {
        return IntegerProducts.numbers(z);
    }

    int size() {
        return rows * columns;
    }

    /** Whether elimination in Z itself is quicker than primes. */
    boolean isSmall() {
        return Math.min(rows, columns) < Crossover.MODULAR_ELIMINATION.value();
    }

    boolean isZero(int row, int column) {
        return entries.isZero(row * columns + column);
    }

    BigInteger get(int row, int column) {
        return entries.get(row * columns + column);
    }

    /** The bits of the greatest entry. */
    int bits() {
        return entries.bits(0, size());
    }

    /** The bits of all entries. */
    long totalBits() {
        long total = 0;
        for (int i = size() - 1; i >= 0; i--) {
            total += entries.bits(i);
        }
        return total;
    }

    /** The entries in these rows and columns, which are rising. */
    IntegerMatrix select(int[] someRows, int[] someColumns) {
        if (someRows.length == rows && someColumns.length == columns) {
            return this;
        }
        IntegerMatrix part = zero(z, someRows.length, someColumns.length);
        int pos = 0;
        for (int row : someRows) {
            control().checkAtNumber(row);
            for (int column : someColumns) {
                part.entries.set(pos++, entries, row * columns + column);
            }
        }
        return part;
    }

    IntegerMatrix transpose() {
        IntegerMatrix result = zero(z, columns, rows);
        for (int i = 0; i < rows; i++) {
            control().checkAtNumber(i);
            z.arithmetic().copyStrided(result.entries, i, rows, entries, i * columns, 1, columns);
        }
        return result;
    }

    /** The entries as one polynomial. */
    Poly<IntegerArray> flat() {
        return new Poly<>(entries, size() + 1);
    }

    /** The images of these polynomials modulo the primes that suit matrices. */
    ModularImages images(List<Poly<IntegerArray>> inputs) {
        return new ModularImages(z, inputs, Primes.below(PRIME_BITS));
    }

    /** The rows modulo a prime, where input number {@code index} was {@link #flat}. */
    List<Poly<long[]>> rowsIn(ModularImages.Images images, int index) {
        List<Poly<long[]>> reduced = new ArrayList<>(rows);
        for (int i = 0; i < rows; i++) {
            reduced.add(images.ring().copyOf(images.get(index).data(), i * columns, columns));
        }
        return reduced;
    }
}
