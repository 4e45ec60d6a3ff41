package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.RecentResults;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Modulus;

/**
 * Square roots in a finite field of odd size q = 2^s m + 1, with m odd.
 *
 * <p>The square of a^((m+1)/2) is a times a^m, which is a root of unity of order dividing 2^s (Tonelli and Shanks). So
 * a root costs one power, and a square root in {@link TwoPowerRoots}. Where those tables would be too large, Cipolla's
 * method takes some ten powers, whatever s is.
 */
public final class SquareRoots {
    /** By the size of the field and, for an extension of degree k, the code of a^k, which tells its modulus. */
    private static final RecentResults<List<BigInteger>, TwoPowerRoots> TABLES = new RecentResults<>(16);

    private SquareRoots() {}

    /** The square root with the smaller code, or null if the constant a is no square. */
    public static <A> @Nullable Poly<A> of(PolyRing<A> ring, Poly<A> a) {
        if (a.isZero() || ring.isOne(a)) {
            return a;
        }
        int twos = UnityRoots.twos(ring);
        Poly<A> root = TwoPowerRoots.fit(ring.arithmetic(), twos) ? byTonelliShanks(ring, a, twos) : byCipolla(ring, a);
        if (root == null) {
            return null;
        }
        Poly<A> other = ring.negate(root);
        return ring.compare(root, other) < 0 ? root : other;
    }

    /** Whether the constant a is a square, by Euler's criterion. */
    public static <A> boolean isSquare(PolyRing<A> ring, Poly<A> a) {
        return a.isZero() || ring.isOne(ring.power(a, ring.arithmetic().size().shiftRight(1)));
    }

    /** A constant of order 2^k, which divides q - 1, for k from 1 to 30. */
    static <A> Poly<A> rootOfUnity(PolyRing<A> ring, int k) {
        int twos = UnityRoots.twos(ring);
        return TwoPowerRoots.fit(ring.arithmetic(), twos)
                ? tables(ring, twos).ofOrder(ring, k)
                : UnityRoots.ofOrder(ring, 1 << k, ring.control().random());
    }

    private static <A> @Nullable Poly<A> byTonelliShanks(PolyRing<A> ring, Poly<A> a, int twos) {
        Poly<A> power = ring.power(a, ring.arithmetic().size().shiftRight(twos + 1));
        Poly<A> root = ring.scale(power, a);
        Poly<A> error = ring.scale(power, root);
        if (ring.isOne(error)) {
            return root;
        }
        return twos == 1 ? null : tables(ring, twos).divideByRoot(ring.arithmetic(), root, error);
    }

    private static <A> TwoPowerRoots tables(PolyRing<A> ring, int twos) {
        Arithmetic<A> field = ring.arithmetic();
        BigInteger modulus = BigInteger.ZERO;
        if (field.extensionDegree() > 1) {
            Poly<A> top =
                    ring.power(ring.fromCodes(field.characteristic()), BigInteger.valueOf(field.extensionDegree()));
            modulus = field.code(top.data(), 0);
        }
        return TABLES.get(List.of(field.size(), modulus), () -> new TwoPowerRoots(ring, twos));
    }

    /** If x^2 + t x + a is irreducible, then x^(q+1) is a modulo it, and so x^((q+1)/2) is a root of a. */
    private static <A> @Nullable Poly<A> byCipolla(PolyRing<A> ring, Poly<A> a) {
        if (!isSquare(ring, a)) {
            return null;
        }
        SplittableRandom random = ring.control().random();
        Poly<A> fourTimes = ring.scale(a, ring.integer(4));
        Poly<A> t;
        do {
            t = ring.random(1, random);
        } while (isSquare(ring, ring.subtract(ring.scale(t, t), fourTimes)));
        Poly<A> f = ring.addShifted(ring.add(ring.monomial(2), a), t, 1);
        return new Modulus<>(ring, f)
                .powerOfX(ring.arithmetic().size().shiftRight(1).add(BigInteger.ONE));
    }
}
