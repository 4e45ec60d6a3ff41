package org.polyfield.internal.storage.wide;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.LimbMontgomery;

/**
 * Products of stored residues modulo an odd n, through the longer limbs of {@link LimbMontgomery}. One factor of each
 * is put in Montgomery's form, so that the results are plain. Positions are in words. Immutable.
 */
public final class MontgomeryForm {
    /** The clock is read after about this many products of limbs. */
    private static final int CHECK_WORK = 1 << 20;

    private final LimbMontgomery ring;
    private final int limbs;
    private final int stored;

    /** The products between two readings of the clock, less one. */
    private final int checkMask;

    MontgomeryForm(BigInteger n, int stored) {
        this.ring = new LimbMontgomery(n);
        this.limbs = ring.limbs();
        this.stored = stored;
        this.checkMask = Integer.highestOneBit(CHECK_WORK / (limbs * limbs)) - 1;
    }

    public LimbMontgomery ring() {
        return ring;
    }

    /** The words of a stored residue. */
    int stored() {
        return stored;
    }

    /** Cuts a stored residue into the longer limbs. */
    void read(long[] dst, int dstPos, long[] a, int aPos) {
        regroup(dst, dstPos, limbs, LimbMontgomery.BITS, a, aPos, stored, Limbs.BITS);
    }

    /** Undoes {@link #read}. */
    void write(long[] dst, int dstPos, long[] a, int aPos) {
        regroup(dst, dstPos, stored, Limbs.BITS, a, aPos, limbs, LimbMontgomery.BITS);
    }

    /** Both widths are multiples of their difference, so no limb meets three of the other kind. */
    private static void regroup(long[] dst, int dstPos, int count, int bits, long[] a, int aPos, int have, int aBits) {
        long mask = (1L << bits) - 1;
        int end = aPos + have;
        for (int i = 0, at = aPos, offset = 0; i < count; i++) {
            long low = at < end ? a[at] : 0;
            long high = at + 1 < end ? a[at + 1] : 0;
            dst[dstPos + i] = ((low >>> offset) | (high << (aBits - offset))) & mask;
            for (offset += bits; offset >= aBits; offset -= aBits) {
                at++;
            }
        }
    }

    /** Consecutive stored residues in the longer limbs. */
    long[] readAll(long[] a, int count) {
        long[] values = new long[count * limbs];
        for (int i = 0; i < count; i++) {
            read(values, i * limbs, a, i * stored);
        }
        return values;
    }

    /** Undoes {@link #readAll} for a positive count. */
    long[] writeAll(long[] values, int count) {
        long[] result = new long[count * stored];
        for (int i = 0; i < count; i++) {
            write(result, i * stored, values, i * limbs);
        }
        return result;
    }

    /** Consecutive stored residues as forms, with room for {@code capacity}. */
    public long[] enter(long[] a, int aPos, int count, int capacity, LimbMontgomery.Sum sum) {
        long[] forms = new long[capacity * limbs];
        for (int i = 0; i < count; i++) {
            read(forms, i * limbs, a, aPos + i * stored);
            sum.enter(forms, i * limbs, forms, i * limbs);
        }
        return forms;
    }

    /** Undoes {@link #enter}. */
    public long[] leave(long[] forms, int count, LimbMontgomery.Sum sum) {
        long[] result = new long[Math.max(1, count) * stored];
        long[] plain = ring.zero();
        for (int i = 0; i < count; i++) {
            sum.leave(plain, 0, forms, i * limbs);
            write(result, i * stored, plain, 0);
        }
        return result;
    }

    /** Sets the inverse, or returns false if there is none. */
    boolean invert(long[] dst, int dstPos, long[] a, int aPos) {
        long[] value = ring.zero();
        read(value, 0, a, aPos);
        if (!ring.invertPlain(value, value)) {
            return false;
        }
        write(dst, dstPos, value, 0);
        return true;
    }

    /** Sets or adds {@code a[i] * c}. */
    void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, boolean accumulate, Control control) {
        LimbMontgomery.Sum sum = ring.new Sum();
        long[] factor = enter(c, 0, 1, 1, sum);
        long[] work = new long[2 * limbs];
        for (int i = 0; i < count; i++) {
            checkAt(i, control);
            read(work, 0, a, aPos + i * stored);
            sum.multiply(work, work, factor);
            if (accumulate) {
                read(work, limbs, dst, dstPos + i * stored);
                ring.add(work, 0, work, 0, work, limbs);
            }
            write(dst, dstPos + i * stored, work, 0);
        }
    }

    /** Sets {@code results} consecutive sums, each of {@code terms} consecutive products. */
    void sumProducts(
            long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int results, int terms, Control control) {
        LimbMontgomery.Sum sum = ring.new Sum();
        long[] work = new long[3 * limbs];
        int total = 2 * limbs;
        for (int k = 0, i = 0; k < results; k++) {
            for (int term = 0; term < terms; term++, i++) {
                checkAt(i, control);
                if (term > 0 && term % (LimbMontgomery.MOST_TERMS - 1) == 0) {
                    // A full sum goes on as one term: its residue over R, times R.
                    sum.reduceTo(work, total);
                    sum.add(work, total, ring.of(BigInteger.ONE), 0);
                }
                read(work, 0, a, aPos + i * stored);
                read(work, limbs, b, bPos + i * stored);
                sum.add(work, 0, work, limbs);
            }
            sum.reduceTo(work, total);
            sum.enter(work, total, work, total);
            write(dst, dstPos + k * stored, work, total);
        }
    }

    /** Writes coefficients {@code from} to {@code to - 1} of a product, for a short a. */
    void multiply(long[] dst, long[] a, int lengthA, long[] b, int lengthB, int from, int to, Control control) {
        LimbMontgomery.Sum sum = ring.new Sum();
        long[] forms = enter(a, 0, lengthA, lengthA, sum);
        long[] plain = readAll(b, lengthB);
        long[] value = ring.zero();
        for (int k = from; k < to; k++) {
            control.checkAtNumber(k - from);
            addColumn(sum, k, forms, 0, lengthA, plain, lengthB);
            sum.reduceTo(value, 0);
            write(dst, (k - from) * stored, value, 0);
        }
    }

    /** Adds the terms of coefficient k of a product of two polynomials in the longer limbs. */
    void addColumn(LimbMontgomery.Sum sum, int k, long[] a, int aPos, int lengthA, long[] b, int lengthB) {
        int first = Math.max(0, k - lengthB + 1);
        sum.add(a, aPos + first * limbs, limbs, b, (k - first) * limbs, -limbs, Math.min(lengthA, k + 1) - first);
    }

    private void checkAt(int product, Control control) {
        if ((product & checkMask) == checkMask) {
            control.check();
        }
    }
}
