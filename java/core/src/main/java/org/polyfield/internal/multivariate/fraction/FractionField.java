package org.polyfield.internal.multivariate.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.gcd.Cofactors;
import org.polyfield.internal.multivariate.recursive.Composition;

/**
 * The arithmetic of rational functions over a finite field or Z, which also serves Q.
 *
 * <p>Operands are in lowest terms, so a common factor of the result can only lie in a few small places. Gcds are taken
 * there, and never of the whole numerator and denominator. Henrici, "A subroutine for computations with rational
 * numbers", 1956.
 */
public record FractionField<A>(SparseRing<A> ring) {
    /** A trial division may have room for this many times the terms of its dividend: the budget of a guess. */
    private static final int TRIAL_ROOM = 4;

    /** Recovers the storage type of a fraction that is known to belong to this field. */
    public Fraction<A> adopt(Fraction<?> a) {
        return new Fraction<>(ring.adopt(a.numerator()), ring.adopt(a.denominator()));
    }

    public Fraction<A> of(Sparse<A> polynomial) {
        return new Fraction<>(polynomial, ring.one());
    }

    /** The quotient of any two polynomials. Throws {@link ArithmeticException} for a zero denominator. */
    public Fraction<A> of(Sparse<A> numerator, Sparse<A> denominator) {
        requireDenominator(denominator);
        Cofactors<A> reduced = gcd(numerator, denominator);
        return normal(reduced.left(), reduced.right());
    }

    public Fraction<A> negate(Fraction<A> a) {
        return new Fraction<>(ring.negate(a.numerator()), a.denominator());
    }

    /** Only the gcd of the denominators can share a factor with the new numerator. */
    public Fraction<A> add(Fraction<A> a, Fraction<A> b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        Cofactors<A> shared = ofDenominators(a.denominator(), b.denominator());
        Sparse<A> sum = ring.add(times(a.numerator(), shared.right()), times(b.numerator(), shared.left()));
        return cancelled(sum, shared.gcd(), a.denominator(), shared.left(), shared.right());
    }

    /** Only a numerator and the other denominator can share a factor. */
    public Fraction<A> multiply(Fraction<A> a, Fraction<A> b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? a : b;
        }
        Cofactors<A> first = gcd(a.numerator(), b.denominator());
        Cofactors<A> second = gcd(b.numerator(), a.denominator());
        return new Fraction<>(times(first.left(), second.left()), times(first.right(), second.right()));
    }

    /** Throws {@link ArithmeticException} for zero. */
    public Fraction<A> inverse(Fraction<A> a) {
        requireDenominator(a.numerator());
        return normal(a.denominator(), a.numerator());
    }

    /** The power by an exponent of any sign. */
    public Fraction<A> power(Fraction<A> a, BigInteger exponent) {
        Fraction<A> base = exponent.signum() < 0 ? inverse(a) : a;
        return new Fraction<>(
                ring.power(base.numerator(), exponent.abs()), ring.power(base.denominator(), exponent.abs()));
    }

    /** With g = gcd(d, d'), d = g u and d' = g v, the derivative of n/d is (n' u - n v)/(d u), and u is prime to that. */
    public Fraction<A> derivative(Fraction<A> a, int variable) {
        Cofactors<A> shared = gcd(a.denominator(), ring.derivative(a.denominator(), variable));
        Sparse<A> difference = ring.subtract(
                times(ring.derivative(a.numerator(), variable), shared.left()), times(a.numerator(), shared.right()));
        return cancelled(difference, shared.gcd(), a.denominator(), shared.left(), shared.left());
    }

    /** Puts fractions in the place of variables, all at once. Throws {@link ArithmeticException} at a pole. */
    public Fraction<A> substitute(Fraction<A> a, SortedMap<Integer, Fraction<A>> values) {
        List<Composition.Replacement<A>> replacements = new ArrayList<>();
        values.forEach((variable, value) -> {
            if (a.degree(variable) > 0) {
                replacements.add(new Composition.Replacement<>(
                        variable, value.numerator(), value.denominator(), a.degree(variable)));
            }
        });
        Composition<A> composition = new Composition<>(ring, replacements);
        Sparse<A> denominator = composition.apply(a.denominator());
        if (denominator.isZero()) {
            throw pole();
        }
        return of(composition.apply(a.numerator()), denominator);
    }

    /** The failure of giving values at which the denominator vanishes. */
    public static ArithmeticException pole() {
        return new ArithmeticException("the rational function has a pole there: its denominator becomes zero");
    }

    /** In a long sum one denominator mostly divides the other, and then one division is all that the gcd takes. */
    private Cofactors<A> ofDenominators(Sparse<A> a, Sparse<A> b) {
        if (a.size() < b.size()) {
            Cofactors<A> swapped = ofDenominators(b, a);
            return new Cofactors<>(swapped.gcd(), swapped.right(), swapped.left());
        }
        Sparse<A> quotient = b.size() > 1 && hasSmallQuotient(a, b) ? ring.divide(a, b) : null;
        return quotient == null ? gcd(a, b) : new Cofactors<>(b, quotient, ring.one());
    }

    /** Whether the degrees allow a quotient, and leave it few monomials, so that a division that fails ends soon. */
    private boolean hasSmallQuotient(Sparse<A> a, Sparse<A> b) {
        double degree = (double) (a.totalDegree() - b.totalDegree());
        double box = 1;
        double simplex = 1;
        int occurring = 0;
        for (int v = 0; v < ring.variables(); v++) {
            int room = a.degree(v) - b.degree(v);
            if (room < 0 || degree < 0) {
                return false;
            }
            if (room > 0) {
                occurring++;
                box *= room + 1.0;
                simplex *= (degree + occurring) / occurring;
            }
        }
        return Math.min(box, simplex) <= (double) TRIAL_ROOM * a.size();
    }

    /** A numerator over whole * more, where whole = shared * rest, and only {@code shared} may have a factor of it. */
    private Fraction<A> cancelled(
            Sparse<A> numerator, Sparse<A> shared, Sparse<A> whole, Sparse<A> rest, Sparse<A> more) {
        if (numerator.isZero()) {
            return of(numerator);
        }
        Cofactors<A> common = gcd(numerator, shared);
        Sparse<A> kept = ring.isOne(common.gcd()) ? whole : times(rest, common.right());
        return new Fraction<>(common.left(), times(kept, more));
    }

    private Fraction<A> normal(Sparse<A> numerator, Sparse<A> denominator) {
        return new Fraction<>(
                CommonDivisors.byUnitOf(ring, denominator, numerator),
                CommonDivisors.byUnitOf(ring, denominator, denominator));
    }

    private Cofactors<A> gcd(Sparse<A> a, Sparse<A> b) {
        return CommonDivisors.withCofactors(ring, a, b);
    }

    private Sparse<A> times(Sparse<A> a, Sparse<A> b) {
        return ring.isOne(a) ? b : ring.isOne(b) ? a : ring.multiply(a, b);
    }

    private void requireDenominator(Sparse<A> denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("division by zero: the denominator is 0"
                    + (ring.kind().isFinite()
                            ? " in characteristic " + ring.arithmetic().characteristic()
                            : ""));
        }
    }
}
