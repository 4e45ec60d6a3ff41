package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/** What Euclid's algorithm gives over Q, computed over Z without its swelling fractions. */
public final class RationalEuclid {
    private final PolyRing<RationalArray> q;
    private final RationalArithmetic fractions;
    private final PolyRing<IntegerArray> z;
    private final LongIntegers numbers;

    private RationalEuclid(PolyRing<RationalArray> q) {
        this.q = q;
        fractions = new RationalArithmetic(q.arithmetic().context());
        z = IntegerArithmetic.ring(q.arithmetic().context());
        numbers = IntegerProducts.numbers(z);
    }

    /** The monic gcd; zero for two zeros. */
    public static Poly<RationalArray> gcd(PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        RationalEuclid euclid = new RationalEuclid(q);
        if (a.isZero() || b.isZero()) {
            return q.monic(a.isZero() ? b : a);
        }
        Poly<IntegerArray> first = euclid.fractions.clearDenominators(a).numerator();
        Poly<IntegerArray> second = euclid.fractions.clearDenominators(b).numerator();
        return euclid.monic(ModularGcd.ofPrimitive(euclid.z, first, second).gcd());
    }

    /** The monic gcd and the least cofactors, as {@link Euclid#bezout} defines them. */
    public static Euclid.Bezout<RationalArray> bezout(
            PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        return a.length() <= 1 || b.length() <= 1 ? Euclid.bezout(q, a, b) : new RationalEuclid(q).bezout(a, b);
    }

    /** The inverse of a modulo m, of lower degree. Throws {@link ArithmeticException} if they share a factor. */
    public static Poly<RationalArray> inverse(PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> m) {
        Euclid.Bezout<RationalArray> bezout = bezout(q, a, m);
        if (!q.isOne(bezout.gcd())) {
            throw new ArithmeticException("no inverse: the polynomial and the modulus share a factor of degree "
                    + bezout.gcd().degree());
        }
        return bezout.s();
    }

    /** The determinant of Sylvester's matrix; 0 if a polynomial is zero. */
    public static Rational resultant(PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        RationalEuclid euclid = new RationalEuclid(q);
        Split first = euclid.split(a);
        Split second = euclid.split(b);
        Rational value = Rational.of(ModularResultant.resultant(euclid.z, first.primitive(), second.primitive()));
        return value.signum() == 0
                ? value
                : euclid.timesPower(euclid.timesPower(value, first.unit(), b.degree()), second.unit(), a.degree());
    }

    /** The discriminant; 0 for a constant. */
    public static Rational discriminant(PolyRing<RationalArray> q, Poly<RationalArray> f) {
        RationalEuclid euclid = new RationalEuclid(q);
        Split split = euclid.split(f);
        Rational value = Rational.of(ModularResultant.discriminant(euclid.z, split.primitive()));
        return value.signum() == 0 ? value : euclid.timesPower(value, split.unit(), 2 * f.degree() - 2);
    }

    /** Division with remainder. Throws {@link ArithmeticException} if b is zero. */
    public static Division.Result<RationalArray> divide(
            PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        return a.degree() < b.degree() || b.length() <= 1
                ? Division.divide(q, a, b)
                : new RationalEuclid(q).divide(a, b);
    }

    /** The remainder alone, in space that does not depend on the quotient. */
    public static Poly<RationalArray> remainder(
            PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        if (a.degree() < b.degree() || b.length() <= 1) {
            return Division.remainder(q, a, b);
        }
        RationalEuclid euclid = new RationalEuclid(q);
        Split first = euclid.split(a);
        Split second = euclid.split(b);
        return ExactDivision.quotient(euclid.z, first.primitive(), second.primitive()) != null
                ? q.zero()
                : euclid.remainder(
                        PseudoDivision.withoutQuotient(euclid.z, first.primitive(), second.primitive()), first, second);
    }

    /** The quotient by a polynomial that is not zero, or null if there is a remainder, which is never computed. */
    public static @Nullable Poly<RationalArray> exactQuotient(
            PolyRing<RationalArray> q, Poly<RationalArray> a, Poly<RationalArray> b) {
        if (a.isZero() || b.length() <= 1) {
            return Division.quotient(q, a, b);
        }
        RationalEuclid euclid = new RationalEuclid(q);
        Split first = euclid.split(a);
        Split second = euclid.split(b);
        Poly<IntegerArray> exact = ExactDivision.quotient(euclid.z, first.primitive(), second.primitive());
        return exact == null ? null : euclid.times(exact, euclid.over(first.unit(), second.unit()));
    }

    private Division.Result<RationalArray> divide(Poly<RationalArray> a, Poly<RationalArray> b) {
        Split first = split(a);
        Split second = split(b);
        Rational ratio = over(first.unit(), second.unit());
        Poly<IntegerArray> exact = ExactDivision.quotient(z, first.primitive(), second.primitive());
        if (exact != null) {
            return new Division.Result<>(times(exact, ratio), q.zero());
        }
        PseudoDivision division = PseudoDivision.of(z, first.primitive(), second.primitive());
        return new Division.Result<>(
                q.scale(division.quotient(), new Poly<>(RationalArray.of(ratio), 1)),
                remainder(division, first, second));
    }

    private Poly<RationalArray> remainder(PseudoDivision division, Split first, Split second) {
        Rational scale = over(first.unit(), Rational.of(division.multiplier()));
        // The multiplier is long, but has only the primes of the leading coefficient.
        BigInteger primes =
                numbers.multiply(Content.lead(second.primitive()), first.unit().denominator());
        return fractions.over(z.scale(division.remainder(), z.integer(scale.numerator())), scale.denominator(), primes);
    }

    private Euclid.Bezout<RationalArray> bezout(Poly<RationalArray> a, Poly<RationalArray> b) {
        Split first = split(a);
        Split second = split(b);
        ModularGcd.Result common = ModularGcd.withCofactors(z, first.primitive(), second.primitive());
        ModularBezout.Identity identity = ModularBezout.of(z, common.first(), common.second());
        Rational scale = Rational.of(BigInteger.ONE, numbers.multiply(identity.constant(), Content.lead(common.gcd())));
        return new Euclid.Bezout<>(
                monic(common.gcd()),
                times(identity.s(), over(scale, first.unit())),
                times(identity.t(), over(scale, second.unit())));
    }

    /** A polynomial over Q as a constant times a primitive one over Z. */
    private record Split(Rational unit, Poly<IntegerArray> primitive) {}

    private Split split(Poly<RationalArray> f) {
        RationalArithmetic.Cleared cleared = fractions.clearDenominators(f);
        BigInteger content = Content.of(z, cleared.numerator());
        return new Split(
                Rational.of(content, cleared.denominator(), numbers), Content.divide(z, cleared.numerator(), content));
    }

    private Rational timesPower(Rational value, Rational base, int exponent) {
        Growth.requirePower(q, q.arithmetic().wrap(RationalArray.of(base), 1), BigInteger.valueOf(exponent));
        return value.multiply(base.pow(exponent, numbers), numbers);
    }

    private Poly<RationalArray> times(Poly<IntegerArray> f, Rational c) {
        return fractions.over(Content.arithmetic(z).times(f, c.numerator()), c.denominator());
    }

    private Rational over(Rational a, Rational b) {
        return a.multiply(b.inverse(), numbers);
    }

    /** For a primitive polynomial with a positive leading coefficient. */
    private Poly<RationalArray> monic(Poly<IntegerArray> f) {
        return fractions.overCoprime(f, Content.lead(f));
    }
}
