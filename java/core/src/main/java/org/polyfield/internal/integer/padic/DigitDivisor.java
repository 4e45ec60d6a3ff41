package org.polyfield.internal.integer.padic;

import java.util.Arrays;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Modulus;

/**
 * Division by a monic h of degree d, on arrays of signed digits, modulo their base or a divisor of it. No argument is
 * changed, and a remainder is the first d places of an array.
 */
sealed interface DigitDivisor {
    /** The remainder of a, which is longer than d, and above it the quotient. */
    long[] divide(long[] a);

    /** The remainder of a, which is longer than d. */
    long[] remainder(long[] a);

    /** The d coefficients of the remainder of start - a b, for two remainders and a start of at most d places. */
    long[] lessProduct(long[] start, long[] a, long[] b);

    /** In quadratic time, without any set-up. */
    final class Classical implements DigitDivisor {
        private final DigitSums sums;
        private final long[] ignored;
        private final long[] h;

        /** For the lower coefficients of h; {@code ignored} has room for the carries of any dividend. */
        Classical(DigitSums sums, long[] ignored, long[] h) {
            this.sums = sums;
            this.ignored = ignored;
            this.h = h;
        }

        @Override
        public long[] divide(long[] a) {
            long[] work = a.clone();
            sums.divide(work, ignored, h);
            return work;
        }

        @Override
        public long[] remainder(long[] a) {
            return divide(a);
        }

        @Override
        public long[] lessProduct(long[] start, long[] a, long[] b) {
            long[] work = Arrays.copyOf(start, 2 * h.length - 1);
            sums.subtractProduct(work, ignored, a, h.length, b, h.length, 1);
            sums.divide(work, ignored, h);
            return Arrays.copyOf(work, h.length);
        }
    }

    /** By the products of a ring of words. */
    final class Fast implements DigitDivisor {
        private final PolyRing<long[]> ring;
        private final long size;
        private final Modulus<long[]> modulus;

        /** For the lower coefficients of h, modulo {@code size} and in the context of {@code field}. */
        Fast(PolyRing<long[]> field, long size, long[] h) {
            this.size = size;
            ring = new PolyRing<>(
                    WordArithmetic.of(size, false, field.arithmetic().context()));
            modulus = new Modulus<>(ring, ring.add(read(h, h.length), ring.monomial(h.length)));
        }

        private Poly<long[]> read(long[] a, int count) {
            long[] data = ring.arithmetic().allocate(count);
            for (int i = 0; i < count; i++) {
                data[i] = Math.floorMod(a[i], size);
            }
            return ring.arithmetic().wrap(data, count);
        }

        private long[] write(Poly<long[]> a, int count) {
            long[] digits = new long[count];
            for (int i = 0; i < a.length(); i++) {
                long residue = a.data()[i];
                digits[i] = residue - (size & ((size - 2 * residue) >> 63));
            }
            return digits;
        }

        @Override
        public long[] divide(long[] a) {
            Division.Result<long[]> parts = Division.divide(ring, read(a, a.length), modulus.polynomial());
            return write(ring.addShifted(parts.remainder(), parts.quotient(), modulus.degree()), a.length);
        }

        @Override
        public long[] remainder(long[] a) {
            return write(modulus.reduce(read(a, a.length)), modulus.degree());
        }

        @Override
        public long[] lessProduct(long[] start, long[] a, long[] b) {
            int degree = modulus.degree();
            Poly<long[]> product = modulus.multiply(read(a, degree), read(b, degree));
            return write(ring.subtract(read(start, start.length), product), degree);
        }
    }
}
