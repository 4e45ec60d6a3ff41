package org.polyfield.real;

import org.polyfield.Element;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;
import org.polyfield.internal.access.Access;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.real.Disk;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/** Checks the arguments of this package, and takes values to the internal layers and back. */
final class Conversions {
    private Conversions() {}

    static Context context(Options options) {
        return Access.get().context(options);
    }

    /** Z[x] for one call. */
    static PolyRing<IntegerArray> integers(Options options) {
        return IntegerArithmetic.ring(context(options));
    }

    /** A positive multiple of f with integer coefficients. */
    static Poly<IntegerArray> cleared(Polynomial f, PolyRing<IntegerArray> z) {
        Ring ring = f.ring().coefficientRing();
        RingKind kind = Access.get().kind(ring);
        if (!kind.liesInRationals()) {
            throw new IllegalArgumentException(
                    "real and complex roots need a polynomial over Z or Q, not over " + ring);
        }
        if (f.isZero()) {
            throw new IllegalArgumentException("every number is a root of the zero polynomial");
        }
        return RationalArithmetic.cleared(
                kind, Access.get().unwrap(f), z.arithmetic().context());
    }

    static Polynomial polynomial(PolynomialRing ring, Poly<IntegerArray> value) {
        return Access.get()
                .polynomial(Ring.integers().polynomials(ring.variable()), value)
                .mapTo(ring);
    }

    static Rational rational(Element x) {
        if (!Access.get().kind(x.ring()).liesInRationals()) {
            throw new IllegalArgumentException("a point of the real line must be in Z or Q, not in " + x.ring());
        }
        return x.ring().isField()
                ? new PolyRing<>(RationalArithmetic.PLAIN)
                        .adopt(Access.get().unwrap(x))
                        .data()
                        .get(0)
                : Rational.of(x.numerator());
    }

    static Element element(Rational x) {
        return Access.get().element(Ring.rationals(), RationalArithmetic.PLAIN.wrap(RationalArray.of(x), 1));
    }

    static void requireInterval(Element lower, Element upper) {
        if (rational(lower).compareTo(rational(upper)) > 0) {
            throw new IllegalArgumentException(
                    "the interval is reversed: its lower end " + lower + " is above its upper end " + upper);
        }
    }

    static ComplexDisk disk(Disk disk) {
        return new ComplexDisk(disk.re(), disk.im(), disk.radius());
    }
}
