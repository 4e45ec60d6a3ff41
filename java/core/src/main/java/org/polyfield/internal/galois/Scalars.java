package org.polyfield.internal.galois;

import java.math.BigInteger;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Powers of ring elements, one at a time and in bulk. */
public final class Scalars {
    /** The largest prime below 2^63. */
    private static final BigInteger FINGERPRINT_PRIME = BigInteger.valueOf(Long.MAX_VALUE - 24);

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Scalars() {}

    /** The {@code count} terms first, first ratio, first ratio^2 and so on. */
    public static <A> A geometric(PolyRing<A> ring, Poly<A> first, Poly<A> ratio, int count) {
        return Elementwise.geometric(ring, first, ratio, count);
    }

    /** The power of one element by an exponent that is not negative. */
    public static <A> Poly<A> power(PolyRing<A> ring, Poly<A> element, BigInteger exponent) {
        return ring.arithmetic().wrap(Elementwise.power(ring.arithmetic(), element.data(), 1, exponent), 1);
    }

    static <A> Orders<Poly<A>> orders(PolyRing<A> ring) {
        return new Orders<>((element, exponent) -> power(ring, element, exponent), ring::isOne);
    }

    /** How many elements to multiply in one bulk operation between two checks of the deadline. */
    static int lanes(Arithmetic<?> arithmetic) {
        return Math.max(8, Math.min(128, (1 << 16) / arithmetic.size().bitLength()));
    }

    /** A hash of an element of a finite ring, well mixed above its lowest bits. */
    public static <A> long fingerprint(Arithmetic<A> arithmetic, A elements, int position) {
        long word = arithmetic.size().bitLength() <= Long.SIZE + 1
                ? arithmetic.wordCode(elements, position)
                : arithmetic.code(elements, position).mod(FINGERPRINT_PRIME).longValue();
        word *= GOLDEN_RATIO;
        return (word ^ (word >>> Integer.SIZE)) * GOLDEN_RATIO;
    }
}
