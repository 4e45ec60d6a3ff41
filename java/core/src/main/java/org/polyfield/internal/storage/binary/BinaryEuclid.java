package org.polyfield.internal.storage.binary;

import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.ring.Poly;

/**
 * Euclid's algorithm in place on packed bits: each term of a quotient is one shift and one addition, so n bits cost
 * n^2 / 64. Gathering steps into a matrix of words pays only with a carry-less multiplication, so the native kernel
 * does that.
 */
final class BinaryEuclid {
    private static final int CHECKED_STEPS = 1024;

    private final BinaryKernel kernel;
    private final Control control;
    private Row upper;
    private Row lower;

    /** A remainder s a + t b. Each array has a spare word at its end. */
    private static final class Row {
        final long[] remainder;
        final long[] s;
        final long[] t;
        int length;
        /** A bound on the lengths of s and t, or 0 if they are not kept. */
        int cofactorLength;

        Row(Poly<long[]> a, int cofactorRoom) {
            remainder = Arrays.copyOf(a.data(), Bits.words(a.length()) + 1);
            length = a.length();
            s = new long[Bits.words(cofactorRoom) + 1];
            t = new long[s.length];
            cofactorLength = Math.min(1, cofactorRoom);
        }
    }

    private BinaryEuclid(BinaryKernel kernel, Control control, Poly<long[]> a, Poly<long[]> b, int cofactorRoom) {
        this.kernel = kernel;
        this.control = control;
        upper = new Row(a, cofactorRoom);
        lower = new Row(b, cofactorRoom);
        upper.s[0] = 1;
        lower.t[0] = 1;
    }

    /** As {@code PackedSteps#lastRemainder}. */
    static Poly<long[]> lastRemainder(BinaryKernels kernels, Control control, Poly<long[]> a, Poly<long[]> b) {
        if (b.isZero()) {
            return a;
        }
        if (a.length() <= Long.SIZE) {
            return PackedBits.of(gcd(a.data()[0], b.data()[0]));
        }
        ClmulKernel clmul = kernels.clmul();
        if (clmul != null && Bits.words(a.length()) <= ClmulKernel.MOST_EUCLID_WORDS) {
            return PackedBits.wrap(clmul.gcd(a.data(), a.length(), b.data(), b.length()));
        }
        BinaryEuclid euclid = new BinaryEuclid(kernels.words(), control, a, b, 0);
        euclid.run(2 * Long.SIZE);
        if (euclid.lower.length > 0 && euclid.upper.length > 2 * Long.SIZE) {
            euclid.run(euclid.lower.length - 1);
        }
        if (euclid.lower.length == 0) {
            return trimmed(euclid.upper.remainder, euclid.upper.length);
        }
        long[] u = euclid.upper.remainder;
        long[] v = euclid.lower.remainder;
        return gcd(u[0], u[1], v[0], v[1]);
    }

    /** The gcd of two pairs of words that are not zero, low word first. */
    private static Poly<long[]> gcd(long a0, long a1, long b0, long b1) {
        long u0 = a0;
        long u1 = a1;
        long v0 = b0;
        long v1 = b1;
        while (u1 != 0 && v1 != 0) {
            int difference = Long.numberOfLeadingZeros(v1) - Long.numberOfLeadingZeros(u1);
            long low = (u0 ^ v0) & (difference >> 31);
            long high = (u1 ^ v1) & (difference >> 31);
            int shift = Math.abs(difference);
            v0 ^= low;
            v1 ^= high;
            u0 ^= low ^ (v0 << shift);
            u1 ^= high ^ (v1 << shift) ^ ((v0 >>> 1) >>> ~shift);
        }
        long word = u1 == 0 ? u0 : v0;
        long low = u1 == 0 ? v0 : u0;
        long high = u1 | v1;
        if (word == 0) {
            return PackedBits.wrap(new long[] {low, high});
        }
        while (high != 0) {
            int shift = Long.SIZE + Long.numberOfLeadingZeros(word) - Long.numberOfLeadingZeros(high);
            high ^= shift >= Long.SIZE ? word << shift : word >>> -shift;
            low ^= shift >= Long.SIZE ? 0 : word << shift;
        }
        return PackedBits.of(gcd(low, word));
    }

    /** The gcd of two words, of which b is not zero. */
    private static long gcd(long a, long b) {
        long u = a;
        long v = b;
        while (u != 0) {
            int shift = Long.numberOfLeadingZeros(v) - Long.numberOfLeadingZeros(u);
            long swap = (u ^ v) & (shift >> 31);
            v ^= swap;
            u ^= swap ^ (v << Math.abs(shift));
        }
        return v;
    }

    /** As {@code PackedSteps#cofactors}. */
    static List<Poly<long[]>> cofactors(
            BinaryKernels kernels, Control control, Poly<long[]> a, Poly<long[]> b, int bound) {
        ClmulKernel clmul = kernels.clmul();
        if (clmul != null && b.length() > bound && Bits.words(a.length()) <= ClmulKernel.MOST_EUCLID_WORDS) {
            long[] rows = clmul.cofactors(a.data(), a.length(), b.data(), b.length(), bound);
            int each = rows.length / 4;
            return List.of(
                    PackedBits.copyOf(rows, 0, each),
                    PackedBits.copyOf(rows, each, each),
                    PackedBits.copyOf(rows, 2 * each, each),
                    PackedBits.copyOf(rows, 3 * each, each));
        }
        BinaryEuclid euclid = new BinaryEuclid(kernels.words(), control, a, b, Math.max(1, a.length() - bound));
        euclid.run(bound);
        Row first = euclid.upper;
        Row second = euclid.lower;
        return List.of(
                trimmed(first.s, first.cofactorLength),
                trimmed(first.t, first.cofactorLength),
                trimmed(second.s, second.cofactorLength),
                trimmed(second.t, second.cofactorLength));
    }

    /** The quotient and the remainder, term by term. */
    static List<Poly<long[]>> divide(BinaryKernel kernel, Control control, Poly<long[]> a, Poly<long[]> b) {
        BinaryEuclid euclid = new BinaryEuclid(kernel, control, a, b, 0);
        long[] quotient = new long[Bits.words(a.length() - b.degree())];
        for (int steps = 1; euclid.upper.length >= b.length(); steps++) {
            Bits.flip(quotient, euclid.upper.length - b.length(), 1);
            euclid.cancelLead(euclid.upper, euclid.lower);
            if (steps % CHECKED_STEPS == 0) {
                control.check();
            }
        }
        return List.of(PackedBits.wrap(quotient), trimmed(euclid.upper.remainder, euclid.upper.length));
    }

    private static Poly<long[]> trimmed(long[] data, int count) {
        return PackedBits.copyOf(data, 0, Math.max(1, Bits.words(count)));
    }

    private void run(int bound) {
        Row u = upper;
        Row v = lower;
        int steps = 0;
        while (v.length > bound) {
            while (u.length >= v.length) {
                cancelLead(u, v);
                if (++steps % CHECKED_STEPS == 0) {
                    control.check();
                }
            }
            Row reduced = u;
            u = v;
            v = reduced;
        }
        upper = u;
        lower = v;
    }

    private void cancelLead(Row u, Row v) {
        int shift = u.length - v.length;
        addShifted(u.remainder, v.remainder, v.length, shift);
        int top = (u.length - 1) >>> 6;
        while (top > 0 && u.remainder[top] == 0) {
            top--;
        }
        u.length = 64 * top + 64 - Long.numberOfLeadingZeros(u.remainder[top]);
        if (v.cofactorLength > 0) {
            addShifted(u.s, v.s, v.cofactorLength, shift);
            addShifted(u.t, v.t, v.cofactorLength, shift);
            u.cofactorLength = Math.max(u.cofactorLength, v.cofactorLength + shift);
        }
    }

    private void addShifted(long[] dst, long[] a, int length, int shift) {
        int words = Bits.words(length);
        int at = shift >>> 6;
        if (words < Crossover.KERNEL_STEP.value()) {
            long carry = 0;
            for (int i = 0; i < words; i++) {
                dst[at + i] ^= (a[i] << shift) | carry;
                carry = (a[i] >>> 1) >>> ~shift;
            }
            dst[at + words] ^= carry;
        } else if ((shift & 63) == 0) {
            kernel.xor(dst, at, dst, at, a, 0, words);
        } else {
            dst[at] ^= a[0] << shift;
            kernel.xorShifted(dst, at + 1, a, 0, -shift & 63, words);
        }
    }
}
