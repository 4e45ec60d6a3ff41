package org.polyfield.internal.numbers;

/**
 * The two unrolled steps of {@link LimbMontgomery}, on blocks of three, four or five limbs. Loops over so few limbs
 * would cost more than their products.
 *
 * <p>A sum is a row of columns, one for each limb, whose carries are put off. A product of two blocks of w limbs takes
 * w (w + 1) / 2 products of limbs, since a_i b_j + a_j b_i = a_i b_i + a_j b_j + (a_i - a_j) (b_j - b_i) (Weimerskirch
 * and Paar, "Generalizations of the Karatsuba algorithm for efficient implementations", 2006). The a_i b_i are summed
 * apart, and spread over the columns at the end. A product of blocks, or a reduction, changes a column by less than
 * 12 * 2^54. Immutable.
 */
abstract class LimbTile {
    static final int BITS = 54;
    static final long MASK = (1L << BITS) - 1;

    /** With both limbs moved up by this much, the two words of a product are its two limbs. */
    static final int SHIFT = (Long.SIZE - BITS) / 2;

    /** The limbs of a block. */
    final int width;

    /** -1 / n modulo 2^54, in the top of the word. */
    private final long inverse;

    private LimbTile(int width, long lowest) {
        this.width = width;
        this.inverse = -WordMontgomery.invertWord(lowest) << (2 * SHIFT);
    }

    /** The width whose blocks multiply numbers of this many limbs with the least work. */
    static int widthFor(int limbs) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int width = 3; width <= 5; width++) {
            long blocks = (limbs + width - 1L) / width;
            long cost = blocks * blocks * (width * (width + 1) + 6);
            if (cost < least) {
                best = width;
                least = cost;
            }
        }
        return best;
    }

    /** The steps for an odd modulus with these limbs. */
    static LimbTile of(int width, long[] n) {
        return width == 3 ? new Three(n) : width == 4 ? new Four(n) : new Five(n);
    }

    /** Adds {@code count} products of blocks to the 2w columns from {@code at}. A step may be negative. */
    abstract void add(long[] sum, int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count);

    /**
     * Adds the multiple of the lowest block of n that clears the w columns from {@code at}, and writes its factor to
     * {@code sum[quotientPos]}. The next w columns are then moved to {@code dst}, with all carries in the last.
     */
    abstract void reduce(long[] dst, int dstPos, long[] sum, int at, int quotientPos);

    /** The lower limb of a product of two shifted limbs of any sign; it is not negative. */
    static long low(long a, long b) {
        return (a * b) >>> (2 * SHIFT);
    }

    /** The upper limb, which has the sign. */
    static long high(long a, long b) {
        return Math.multiplyHigh(a, b);
    }

    static long take(long[] sum, int pos) {
        long column = sum[pos];
        sum[pos] = 0;
        return column;
    }

    /** Stores the limb q for which q n clears a column, and returns it shifted. */
    final long quotient(long column, long[] sum, int pos) {
        long limb = (column * inverse) >>> (2 * SHIFT);
        sum[pos] = limb;
        return limb << SHIFT;
    }

    private static final class Three extends LimbTile {
        private final long n0;
        private final long n1;
        private final long n2;

        Three(long[] n) {
            super(3, n[0]);
            n0 = n[0] << SHIFT;
            n1 = n[1] << SHIFT;
            n2 = n[2] << SHIFT;
        }

        @Override
        void add(long[] sum, int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            long d0 = 0;
            long d1 = 0;
            long d2 = 0;
            long d3 = 0;
            long c1 = 0;
            long c2 = 0;
            long c3 = 0;
            long c4 = 0;
            for (int left = count, i = aPos, j = bPos; left != 0; left--, i += aStep, j += bStep) {
                long a0 = a[i] << SHIFT;
                long b0 = b[j] << SHIFT;
                long a1 = a[i + 1] << SHIFT;
                long b1 = b[j + 1] << SHIFT;
                long a2 = a[i + 2] << SHIFT;
                long b2 = b[j + 2] << SHIFT;
                d0 += low(a0, b0);
                d1 += low(a1, b1) + high(a0, b0);
                d2 += low(a2, b2) + high(a1, b1);
                d3 += high(a2, b2);
                c1 += low(a0 - a1, b1 - b0);
                c2 += low(a0 - a2, b2 - b0) + high(a0 - a1, b1 - b0);
                c3 += low(a1 - a2, b2 - b1) + high(a0 - a2, b2 - b0);
                c4 += high(a1 - a2, b2 - b1);
            }
            long run = d0;
            sum[at] += run;
            run += d1;
            sum[at + 1] += run + c1;
            run += d2;
            sum[at + 2] += run + c2;
            run += d3 - d0;
            sum[at + 3] += run + c3;
            run -= d1;
            sum[at + 4] += run + c4;
            sum[at + 5] += d3;
        }

        @Override
        void reduce(long[] dst, int dstPos, long[] sum, int at, int quotientPos) {
            long c = take(sum, at);
            long q0 = quotient(c, sum, quotientPos);
            c = take(sum, at + 1) + ((c + MASK) >> BITS) + low(q0, n1) + high(q0, n0);
            long q1 = quotient(c, sum, quotientPos + 1);
            c = take(sum, at + 2) + ((c + MASK) >> BITS) + low(q0, n2) + high(q0, n1) + low(q1, n1) + high(q1, n0);
            long q2 = quotient(c, sum, quotientPos + 2);
            c = take(sum, at + 3)
                    + ((c + MASK) >> BITS)
                    + high(q0, n2)
                    + low(q1, n2)
                    + high(q1, n1)
                    + low(q2, n1)
                    + high(q2, n0);
            dst[dstPos] = c & MASK;
            c = take(sum, at + 4) + (c >> BITS) + high(q1, n2) + low(q2, n2) + high(q2, n1);
            dst[dstPos + 1] = c & MASK;
            dst[dstPos + 2] = take(sum, at + 5) + (c >> BITS) + high(q2, n2);
        }
    }

    private static final class Four extends LimbTile {
        private final long n0;
        private final long n1;
        private final long n2;
        private final long n3;

        Four(long[] n) {
            super(4, n[0]);
            n0 = n[0] << SHIFT;
            n1 = n[1] << SHIFT;
            n2 = n[2] << SHIFT;
            n3 = n[3] << SHIFT;
        }

        @Override
        void add(long[] sum, int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            long d0 = 0;
            long d1 = 0;
            long d2 = 0;
            long d3 = 0;
            long d4 = 0;
            long c1 = 0;
            long c2 = 0;
            long c3 = 0;
            long c4 = 0;
            long c5 = 0;
            long c6 = 0;
            for (int left = count, i = aPos, j = bPos; left != 0; left--, i += aStep, j += bStep) {
                long a0 = a[i] << SHIFT;
                long b0 = b[j] << SHIFT;
                long a1 = a[i + 1] << SHIFT;
                long b1 = b[j + 1] << SHIFT;
                long a2 = a[i + 2] << SHIFT;
                long b2 = b[j + 2] << SHIFT;
                long a3 = a[i + 3] << SHIFT;
                long b3 = b[j + 3] << SHIFT;
                d0 += low(a0, b0);
                d1 += low(a1, b1) + high(a0, b0);
                d2 += low(a2, b2) + high(a1, b1);
                d3 += low(a3, b3) + high(a2, b2);
                d4 += high(a3, b3);
                c1 += low(a0 - a1, b1 - b0);
                c2 += low(a0 - a2, b2 - b0) + high(a0 - a1, b1 - b0);
                c3 += low(a0 - a3, b3 - b0) + low(a1 - a2, b2 - b1) + high(a0 - a2, b2 - b0);
                c4 += low(a1 - a3, b3 - b1) + high(a0 - a3, b3 - b0) + high(a1 - a2, b2 - b1);
                c5 += low(a2 - a3, b3 - b2) + high(a1 - a3, b3 - b1);
                c6 += high(a2 - a3, b3 - b2);
            }
            long run = d0;
            sum[at] += run;
            run += d1;
            sum[at + 1] += run + c1;
            run += d2;
            sum[at + 2] += run + c2;
            run += d3;
            sum[at + 3] += run + c3;
            run += d4 - d0;
            sum[at + 4] += run + c4;
            run -= d1;
            sum[at + 5] += run + c5;
            run -= d2;
            sum[at + 6] += run + c6;
            sum[at + 7] += d4;
        }

        @Override
        void reduce(long[] dst, int dstPos, long[] sum, int at, int quotientPos) {
            long c = take(sum, at);
            long q0 = quotient(c, sum, quotientPos);
            c = take(sum, at + 1) + ((c + MASK) >> BITS) + low(q0, n1) + high(q0, n0);
            long q1 = quotient(c, sum, quotientPos + 1);
            c = take(sum, at + 2) + ((c + MASK) >> BITS) + low(q0, n2) + high(q0, n1) + low(q1, n1) + high(q1, n0);
            long q2 = quotient(c, sum, quotientPos + 2);
            c = take(sum, at + 3)
                    + ((c + MASK) >> BITS)
                    + low(q0, n3)
                    + high(q0, n2)
                    + low(q1, n2)
                    + high(q1, n1)
                    + low(q2, n1)
                    + high(q2, n0);
            long q3 = quotient(c, sum, quotientPos + 3);
            c = take(sum, at + 4)
                    + ((c + MASK) >> BITS)
                    + high(q0, n3)
                    + low(q1, n3)
                    + high(q1, n2)
                    + low(q2, n2)
                    + high(q2, n1)
                    + low(q3, n1)
                    + high(q3, n0);
            dst[dstPos] = c & MASK;
            c = take(sum, at + 5)
                    + (c >> BITS)
                    + high(q1, n3)
                    + low(q2, n3)
                    + high(q2, n2)
                    + low(q3, n2)
                    + high(q3, n1);
            dst[dstPos + 1] = c & MASK;
            c = take(sum, at + 6) + (c >> BITS) + high(q2, n3) + low(q3, n3) + high(q3, n2);
            dst[dstPos + 2] = c & MASK;
            dst[dstPos + 3] = take(sum, at + 7) + (c >> BITS) + high(q3, n3);
        }
    }

    private static final class Five extends LimbTile {
        private final long n0;
        private final long n1;
        private final long n2;
        private final long n3;
        private final long n4;

        Five(long[] n) {
            super(5, n[0]);
            n0 = n[0] << SHIFT;
            n1 = n[1] << SHIFT;
            n2 = n[2] << SHIFT;
            n3 = n[3] << SHIFT;
            n4 = n[4] << SHIFT;
        }

        @Override
        void add(long[] sum, int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            long d0 = 0;
            long d1 = 0;
            long d2 = 0;
            long d3 = 0;
            long d4 = 0;
            long d5 = 0;
            long c1 = 0;
            long c2 = 0;
            long c3 = 0;
            long c4 = 0;
            long c5 = 0;
            long c6 = 0;
            long c7 = 0;
            long c8 = 0;
            for (int left = count, i = aPos, j = bPos; left != 0; left--, i += aStep, j += bStep) {
                long a0 = a[i] << SHIFT;
                long b0 = b[j] << SHIFT;
                long a1 = a[i + 1] << SHIFT;
                long b1 = b[j + 1] << SHIFT;
                long a2 = a[i + 2] << SHIFT;
                long b2 = b[j + 2] << SHIFT;
                long a3 = a[i + 3] << SHIFT;
                long b3 = b[j + 3] << SHIFT;
                long a4 = a[i + 4] << SHIFT;
                long b4 = b[j + 4] << SHIFT;
                d0 += low(a0, b0);
                d1 += low(a1, b1) + high(a0, b0);
                d2 += low(a2, b2) + high(a1, b1);
                d3 += low(a3, b3) + high(a2, b2);
                d4 += low(a4, b4) + high(a3, b3);
                d5 += high(a4, b4);
                c1 += low(a0 - a1, b1 - b0);
                c2 += low(a0 - a2, b2 - b0) + high(a0 - a1, b1 - b0);
                c3 += low(a0 - a3, b3 - b0) + low(a1 - a2, b2 - b1) + high(a0 - a2, b2 - b0);
                c4 += low(a0 - a4, b4 - b0) + low(a1 - a3, b3 - b1) + high(a0 - a3, b3 - b0) + high(a1 - a2, b2 - b1);
                c5 += low(a1 - a4, b4 - b1) + low(a2 - a3, b3 - b2) + high(a0 - a4, b4 - b0) + high(a1 - a3, b3 - b1);
                c6 += low(a2 - a4, b4 - b2) + high(a1 - a4, b4 - b1) + high(a2 - a3, b3 - b2);
                c7 += low(a3 - a4, b4 - b3) + high(a2 - a4, b4 - b2);
                c8 += high(a3 - a4, b4 - b3);
            }
            long run = d0;
            sum[at] += run;
            run += d1;
            sum[at + 1] += run + c1;
            run += d2;
            sum[at + 2] += run + c2;
            run += d3;
            sum[at + 3] += run + c3;
            run += d4;
            sum[at + 4] += run + c4;
            run += d5 - d0;
            sum[at + 5] += run + c5;
            run -= d1;
            sum[at + 6] += run + c6;
            run -= d2;
            sum[at + 7] += run + c7;
            run -= d3;
            sum[at + 8] += run + c8;
            sum[at + 9] += d5;
        }

        @Override
        void reduce(long[] dst, int dstPos, long[] sum, int at, int quotientPos) {
            long c = take(sum, at);
            long q0 = quotient(c, sum, quotientPos);
            c = take(sum, at + 1) + ((c + MASK) >> BITS) + low(q0, n1) + high(q0, n0);
            long q1 = quotient(c, sum, quotientPos + 1);
            c = take(sum, at + 2) + ((c + MASK) >> BITS) + low(q0, n2) + high(q0, n1) + low(q1, n1) + high(q1, n0);
            long q2 = quotient(c, sum, quotientPos + 2);
            c = take(sum, at + 3)
                    + ((c + MASK) >> BITS)
                    + low(q0, n3)
                    + high(q0, n2)
                    + low(q1, n2)
                    + high(q1, n1)
                    + low(q2, n1)
                    + high(q2, n0);
            long q3 = quotient(c, sum, quotientPos + 3);
            c = take(sum, at + 4)
                    + ((c + MASK) >> BITS)
                    + low(q0, n4)
                    + high(q0, n3)
                    + low(q1, n3)
                    + high(q1, n2)
                    + low(q2, n2)
                    + high(q2, n1)
                    + low(q3, n1)
                    + high(q3, n0);
            long q4 = quotient(c, sum, quotientPos + 4);
            c = take(sum, at + 5)
                    + ((c + MASK) >> BITS)
                    + high(q0, n4)
                    + low(q1, n4)
                    + high(q1, n3)
                    + low(q2, n3)
                    + high(q2, n2)
                    + low(q3, n2)
                    + high(q3, n1)
                    + low(q4, n1)
                    + high(q4, n0);
            dst[dstPos] = c & MASK;
            c = take(sum, at + 6)
                    + (c >> BITS)
                    + high(q1, n4)
                    + low(q2, n4)
                    + high(q2, n3)
                    + low(q3, n3)
                    + high(q3, n2)
                    + low(q4, n2)
                    + high(q4, n1);
            dst[dstPos + 1] = c & MASK;
            c = take(sum, at + 7)
                    + (c >> BITS)
                    + high(q2, n4)
                    + low(q3, n4)
                    + high(q3, n3)
                    + low(q4, n3)
                    + high(q4, n2);
            dst[dstPos + 2] = c & MASK;
            c = take(sum, at + 8) + (c >> BITS) + high(q3, n4) + low(q4, n4) + high(q4, n3);
            dst[dstPos + 3] = c & MASK;
            dst[dstPos + 4] = take(sum, at + 9) + (c >> BITS) + high(q4, n4);
        }
    }
}
