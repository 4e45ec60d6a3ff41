package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.Lengths;

/**
 * The Bernstein coefficients of a polynomial on an interval, in fixed point with one bound on all their errors.
 *
 * <p>De Casteljau's triangle of averages gives those of both halves in n^2 / 2 additions, and averages do not magnify
 * errors. The coefficients are kept as one plane for each limb. A limb has room for eight levels of sums, so the planes
 * pass through them independently and in registers, and are joined only to divide by 2^8.
 */
final class Bernstein {
    /** The levels of the triangle between two divisions, which the spare bits of a limb hold. */
    private static final int LEVELS = 8;

    /** A division lets a limb grow by up to 2^48, so this many leave room for the sums of the next. */
    private static final int PASSES_PER_CARRY = 32;

    /** A prefix of a coefficient that is below this in size takes in another limb without overflow. */
    private static final long SHORT = 1L << 14;

    private final long[][] planes;
    private final int length;
    private final long unit;
    private final long error;

    /** For each coefficient, its sign, or 0 if the error hides it. */
    private final byte[] signs;

    /** The bits of the smallest coefficient. */
    private final long leastBits;

    /** Takes over planes in normal form. A coefficient counts units, and is off by at most {@code error} < 2^60. */
    private Bernstein(long[][] planes, long unit, long error) {
        this.planes = planes;
        this.length = planes[0].length;
        this.unit = unit;
        this.error = error;
        signs = new byte[length];
        long least = Long.MAX_VALUE;
        for (int i = 0; i < length; i++) {
            int limb = planes.length - 1;
            long top = planes[limb][i];
            while (limb > 0 && Math.abs(top) < SHORT) {
                limb--;
                top = (top << Limbs.BITS) + planes[limb][i];
            }
            signs[i] = (byte) (limb > 0 || Math.abs(top) > error ? Long.signum(top) : 0);
            least = Math.min(least, (long) limb * Limbs.BITS + Lengths.bits(Math.abs(top)));
        }
        leastBits = least;
    }

    static Bernstein of(BigInteger[] coefficients, long unit, long error) {
        int limbs = Limbs.needed(Lengths.bits(coefficients, coefficients.length));
        long[][] planes = new long[limbs][coefficients.length];
        long[] column = new long[limbs];
        for (int i = 0; i < coefficients.length; i++) {
            Limbs.write(column, 0, limbs, coefficients[i]);
            for (int limb = 0; limb < limbs; limb++) {
                planes[limb][i] = column[limb];
            }
        }
        return new Bernstein(planes, unit, error);
    }

    int degree() {
        return length - 1;
    }

    /** The sign of a coefficient, or 0 if the error hides it. */
    int sign(int i) {
        return signs[i];
    }

    /** The size of the error. */
    long noise() {
        return unit + Lengths.bits(error);
    }

    Dyadic coefficient(int i) {
        long[] column = new long[planes.length];
        Arrays.setAll(column, limb -> planes[limb][i]);
        return new Dyadic(Limbs.read(column, 0, column.length), unit);
    }

    /** Whether precision has run out. One hidden sign inside may just be a zero, which the next split removes. */
    boolean isBlurred() {
        for (int i = 1; i < length; i++) {
            if (signs[i] == 0 && signs[i - 1] == 0) {
                return true;
            }
        }
        return signs[0] == 0 || signs[length - 1] == 0;
    }

    /** The fewest changes of sign that the true coefficients can have. */
    int leastVariations() {
        return RootBounds.variations(IntStream.range(0, length).map(i -> signs[i]));
    }

    /** The most changes of sign that the true coefficients can have. */
    int mostVariations() {
        // The best counts for a prefix that ends in each sign.
        int positive = -1;
        int negative = -1;
        for (int sign : signs) {
            int nextPositive = sign < 0 ? -length - 2 : Math.max(positive, negative + 1);
            negative = sign > 0 ? -length - 2 : Math.max(negative, positive + 1);
            positive = nextPositive;
        }
        return Math.max(positive, negative);
    }

    /** The coefficients on the left and the right half. Limbs more than {@code guard} bits below all are dropped. */
    List<Bernstein> split(long guard, Control control) {
        int dropped = (int) Math.max(0, (leastBits - guard - Lengths.bits(error)) / Limbs.BITS);
        int limbs = planes.length - dropped;
        long[][] work = new long[limbs][];
        Arrays.setAll(work, limb -> planes[limb + dropped].clone());
        long[][] left = new long[limbs][length];
        long[][] right = new long[limbs][length];
        long[] corner = new long[LEVELS];
        int passes = 0;
        for (int count = length; count > 0; count -= LEVELS) {
            control.check();
            for (int limb = 0; limb < limbs; limb++) {
                keepEdges(work[limb], count, left[limb], right[limb], corner);
                addLevels(work[limb], count);
            }
            divide(work, count - LEVELS);
            if (++passes % PASSES_PER_CARRY == 0) {
                carry(work, count - LEVELS);
            }
        }
        long childUnit = unit + (long) dropped * Limbs.BITS;
        long childError = (dropped == 0 ? error : (error >> Limbs.BITS) + 2) + passes;
        return List.of(finish(left, childUnit, childError), finish(right, childUnit, childError));
    }

    private static Bernstein finish(long[][] planes, long unit, long error) {
        divide(planes, planes[0].length);
        carry(planes, planes[0].length);
        int limbs = planes.length;
        while (limbs > 1 && Arrays.stream(planes[limbs - 1]).allMatch(top -> top == 0 || top == -1)) {
            limbs--;
            for (int i = 0; i < planes[0].length; i++) {
                planes[limbs - 1][i] += planes[limbs][i] << Limbs.BITS;
            }
        }
        return new Bernstein(Arrays.copyOf(planes, limbs), unit, error);
    }

    /** Stores both ends of the next levels of the triangle, scaled to 2^LEVELS times their value. */
    private static void keepEdges(long[] row, int count, long[] left, long[] right, long[] corner) {
        int levels = Math.min(LEVELS, count);
        for (int side = 0; side < 2; side++) {
            for (int j = 0; j < levels; j++) {
                corner[j] = row[side == 0 ? j : count - 1 - j];
            }
            for (int level = 0; level < levels; level++) {
                long edge = corner[0] << (LEVELS - level);
                if (side == 0) {
                    left[left.length - count + level] = edge;
                } else {
                    right[count - 1 - level] = edge;
                }
                for (int j = 0; j < levels - level - 1; j++) {
                    corner[j] += corner[j + 1];
                }
            }
        }
    }

    /** Goes down eight levels of sums of neighbours: the weights are the binomial coefficients of 8. */
    private static void addLevels(long[] row, int count) {
        for (int i = 0; i < count - LEVELS; i++) {
            row[i] = row[i]
                    + row[i + 8]
                    + 8 * (row[i + 1] + row[i + 7])
                    + 28 * (row[i + 2] + row[i + 6])
                    + 56 * (row[i + 3] + row[i + 5])
                    + 70 * row[i + 4];
        }
    }

    /** Divides by 2^LEVELS and rounds down: each limb takes the low bits of the next. */
    private static void divide(long[][] planes, int count) {
        for (int limb = 0; limb < planes.length - 1; limb++) {
            long[] row = planes[limb];
            long[] above = planes[limb + 1];
            for (int i = 0; i < count; i++) {
                row[i] = (row[i] >> LEVELS) + ((above[i] << (Limbs.BITS - LEVELS)) & Limbs.MASK);
            }
        }
        long[] top = planes[planes.length - 1];
        for (int i = 0; i < count; i++) {
            top[i] >>= LEVELS;
        }
    }

    private static void carry(long[][] planes, int count) {
        for (int limb = 0; limb < planes.length - 1; limb++) {
            long[] row = planes[limb];
            long[] above = planes[limb + 1];
            for (int i = 0; i < count; i++) {
                above[i] += row[i] >> Limbs.BITS;
                row[i] &= Limbs.MASK;
            }
        }
    }
}
