package org.polyfield.internal.storage.binary;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.ring.Poly;

/** Division of packed bits without a reciprocal: within a word, on the native kernel, or term by term. */
final class BinaryDivision {
    private BinaryDivision() {}

    /** As {@code PackedSteps#divide}. */
    static @Nullable List<Poly<long[]>> divide(BinaryKernels kernels, Control control, Poly<long[]> a, Poly<long[]> b) {
        if (a.length() <= Long.SIZE) {
            long quotient = quotient(a.data()[0], b.data()[0]);
            return List.of(PackedBits.of(quotient), PackedBits.of(a.data()[0] ^ Carryless.low(quotient, b.data()[0])));
        }
        ClmulKernel clmul = kernels.clmul();
        if (clmul != null) {
            return Bits.words(b.degree()) <= ClmulKernel.MOST_MODULUS_WORDS ? byWindows(clmul, control, a, b) : null;
        }
        boolean classical =
                Math.min(a.length() - b.degree(), b.length()) < kernels.set().at(Crossover.BIT_NEWTON);
        return classical ? BinaryEuclid.divide(kernels.words(), control, a, b) : null;
    }

    /** The quotient of two words, of which b is not zero. */
    static long quotient(long a, long b) {
        long rest = a;
        long quotient = 0;
        for (int shift = gap(rest, b); shift >= 0; shift = gap(rest, b)) {
            rest ^= b << shift;
            quotient |= 1L << shift;
        }
        return quotient;
    }

    private static int gap(long a, long b) {
        return Long.numberOfLeadingZeros(b) - Long.numberOfLeadingZeros(a);
    }

    /** From the top down, each window leaves its remainder as the top of the next, and its quotient in place. */
    private static List<Poly<long[]>> byWindows(ClmulKernel clmul, Control control, Poly<long[]> a, Poly<long[]> b) {
        int degree = b.degree();
        int words = Bits.words(degree);
        long[] work = Arrays.copyOf(a.data(), Bits.words(a.length() + (-degree & 63)));
        for (int end = work.length; end > words; ) {
            int start = Math.max(0, end - ClmulKernel.MOST_WORDS);
            clmul.divide(work, start, end - start, b.data(), degree);
            end = start + words;
            if (start > 0) {
                control.check();
            }
        }
        return List.of(PackedBits.copyOf(work, words, work.length - words), PackedBits.copyOf(work, 0, words));
    }
}
