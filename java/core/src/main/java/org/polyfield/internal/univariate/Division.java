package org.polyfield.internal.univariate;

import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.PackedSteps;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Division with remainder: classical for a short quotient or divisor, else by {@link Reciprocal}. */
public final class Division {
    /** The classical loop reads the clock after about this many coefficient operations. */
    private static final int CHECK_WORK = 1 << 14;

    private Division() {}

    /** A quotient and a remainder of lower degree than the divisor. */
    public record Result<A>(Poly<A> quotient, Poly<A> remainder) {}

    /** Throws {@link ArithmeticException} if b is zero or its leading coefficient is no unit. */
    public static <A> Result<A> divide(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        requireDivisor(b);
        int quotientLength = a.length() - b.degree();
        if (quotientLength <= 0) {
            return new Result<>(ring.zero(), a);
        }
        if (b.degree() == 0) {
            return new Result<>(ring.scale(a, ring.invertLead(b)), ring.zero());
        }
        List<Poly<A>> packed = ring.arithmetic() instanceof PackedSteps<A> steps ? steps.divide(a, b) : null;
        if (packed != null) {
            return new Result<>(packed.get(0), packed.get(1));
        }
        if (Math.min(quotientLength, b.length()) < ring.crossover(ring.tuning().newton())) {
            return classical(ring, a, b);
        }
        // Equal blocks, no longer than the divisor, keep the reciprocal short.
        int blocks = (quotientLength + b.degree()) / b.length();
        try (Reciprocal<A> reciprocal = new Reciprocal<>(ring, b, (quotientLength + blocks - 1) / blocks)) {
            return reciprocal.divide(a);
        }
    }

    /** The quotient alone, which depends only on the top coefficients. */
    public static <A> Poly<A> quotient(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        requireDivisor(b);
        if (ring.arithmetic() instanceof PackedSteps && a.length() <= 2 * Long.SIZE) {
            return divide(ring, a, b).quotient();
        }
        int length = a.length() - b.degree();
        if (length > 0 && length < Crossover.SHORT_QUOTIENT.value() && ring.isMonic(b) && !Growth.hasHeights(ring)) {
            return shortQuotient(ring, a, b, length);
        }
        int dropped = Math.max(0, Math.min(b.degree(), 2 * b.degree() - a.degree()));
        return divide(ring, ring.shiftDown(a, dropped), ring.shiftDown(b, dropped))
                .quotient();
    }

    /** The schoolbook method on the terms of the quotient alone, for a monic b. */
    private static <A> Poly<A> shortQuotient(PolyRing<A> ring, Poly<A> a, Poly<A> b, int length) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int terms = Math.min(b.degree(), length - 1);
        A tail = arithmetic.allocate(terms);
        arithmetic.negate(tail, 0, b.data(), b.degree() - terms, terms);
        A quotient = arithmetic.allocate(length);
        arithmetic.copy(quotient, 0, a.data(), b.degree(), length);
        for (int i = length - 1; i > 0 && terms > 0; i--) {
            int count = Math.min(i, terms);
            arithmetic.addScaled(quotient, i - count, tail, terms - count, count, quotient, i);
        }
        return new Poly<>(quotient, length);
    }

    public static <A> Poly<A> remainder(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        return b.degree() > 0 && a.length() > b.length() && Growth.hasHeights(ring)
                ? classicalRemainder(ring, a, b)
                : divide(ring, a, b).remainder();
    }

    static void requireDivisor(Poly<?> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by the zero polynomial");
        }
    }

    /** The schoolbook method, for a no shorter than b. */
    static <A> Result<A> classical(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        Poly<A> unit = ring.isMonic(b) ? ring.one() : ring.invertLead(b);
        A work = eliminate(ring, a, b, unit, false);
        Poly<A> quotient = ring.copyOf(work, b.degree(), a.length() - b.degree());
        return new Result<>(ring.isOne(unit) ? quotient : ring.scale(quotient, unit), ring.copyOf(work, 0, b.degree()));
    }

    /** The same without the quotient, which over Z and Q can be far larger than the remainder. */
    static <A> Poly<A> classicalRemainder(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        Poly<A> unit = ring.isMonic(b) ? ring.one() : ring.invertLead(b);
        return ring.copyOf(eliminate(ring, a, b, unit, Growth.hasHeights(ring)), 0, b.degree());
    }

    /** The remainder, and above it the quotient over {@code unit}, unless each of its terms is dropped after use. */
    private static <A> A eliminate(PolyRing<A> ring, Poly<A> a, Poly<A> b, Poly<A> unit, boolean dropsQuotient) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int degree = b.degree();
        int granule = arithmetic.granule();
        A tail = arithmetic.allocate(degree + granule);
        arithmetic.scale(tail, 0, b.data(), 0, degree, ring.negate(unit).data(), 0);
        int tailLength = arithmetic.padded(arithmetic.significant(tail, degree));
        A work = ring.mutableCopy(a, a.length() + granule);
        int untilCheck = CHECK_WORK;
        for (int i = a.degree(); i >= degree; i--) {
            if (!arithmetic.isZero(work, i)) {
                arithmetic.addScaled(work, i - degree, tail, 0, tailLength, work, i);
                if (dropsQuotient) {
                    arithmetic.clear(work, i, 1);
                }
                untilCheck -= tailLength + 1;
                if (untilCheck < 0) {
                    ring.control().check();
                    untilCheck = CHECK_WORK;
                }
            }
        }
        return work;
    }
}
