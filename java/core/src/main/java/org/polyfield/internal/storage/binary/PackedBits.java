package org.polyfield.internal.storage.binary;

import java.util.Arrays;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Polynomials over GF(2) from and to arrays of words in which bit i of word j is the coefficient of x^(64 j + i). */
public final class PackedBits {
    private static final PolyRing<long[]> RING = new PolyRing<>(BinaryArithmetic.of(Context.PLAIN));

    private PackedBits() {}

    /** Copies the words, after checking the degree against the limits of {@code limited}, which is over GF(2). */
    public static Poly<long[]> fromWords(PolyRing<?> limited, long[] words) {
        int used = words.length;
        while (used > 0 && words[used - 1] == 0) {
            used--;
        }
        long length = used == 0 ? 0 : (long) used * Long.SIZE - Long.numberOfLeadingZeros(words[used - 1]);
        Growth.requireDegree(limited, length - 1);
        return RING.copyOf(words, 0, (int) length);
    }

    static Poly<long[]> of(long word) {
        return new Poly<>(new long[] {word}, Long.SIZE - Long.numberOfLeadingZeros(word));
    }

    /** Takes over all the words, of which there is at least one. */
    static Poly<long[]> wrap(long[] words) {
        return new Poly<>(words, length(words, 0, words.length));
    }

    /** A copy of some words, at least one, without the zeros at their end. */
    static Poly<long[]> copyOf(long[] words, int from, int count) {
        int length = length(words, from, count);
        return new Poly<>(Arrays.copyOfRange(words, from, from + Math.max(1, Bits.words(length))), length);
    }

    private static int length(long[] words, int from, int count) {
        int used = count;
        while (used > 1 && words[from + used - 1] == 0) {
            used--;
        }
        return used * Long.SIZE - Long.numberOfLeadingZeros(words[from + used - 1]);
    }

    /** As few words as hold the polynomial. */
    public static long[] toWords(Poly<?> a) {
        return Arrays.copyOf(RING.adopt(a).data(), (a.length() + Long.SIZE - 1) / Long.SIZE);
    }
}
