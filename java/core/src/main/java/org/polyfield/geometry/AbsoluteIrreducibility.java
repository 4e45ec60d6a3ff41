package org.polyfield.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Options;
import org.polyfield.internal.geometry.AbsoluteDecision;
import org.polyfield.internal.geometry.AbsoluteVerdict;

/**
 * Whether a polynomial is irreducible over the algebraic closure of its coefficients, with the criterion that settled
 * it. The coefficients are a finite field, Q or Z, which counts as Q. Immutable.
 */
public final class AbsoluteIrreducibility {
    /** What settled the question, in the order in which they are tried. More may be added. */
    public enum Criterion {
        /** Constants are not irreducible. */
        CONSTANT,
        /** The total degree is 1. */
        LINEAR,
        /** A polynomial in one variable splits into linear factors. */
        ONE_VARIABLE,
        /** c y^m + g is absolutely irreducible exactly when m and the multiplicities of the factors of g have gcd 1. */
        STEPANOV,
        /** c y^n + a_1 y^(n-1) + ... + a_n is so if m = deg a_n is coprime to n, and deg a_i / i is below m / n. */
        NEWTON_POLYGON,
        /** The top homogeneous part is absolutely irreducible. */
        TOP_FORM,
        /** A restriction to a plane has the same degree and is absolutely irreducible. */
        RESTRICTION,
        /** There is a proper factor over the field of the coefficients. */
        FACTORIZATION,
        /** It is irreducible, and the exponents at the vertices of its Newton polytope have gcd 1. */
        NEWTON_POLYTOPE,
        /** It is irreducible over GF(q), and the degrees of its smooth zeros leave no room for conjugate factors. */
        SMOOTH_POINTS,
        /** It keeps its leading term modulo a prime, and is absolutely irreducible there. */
        REDUCTION,
        /** It was factored over the extension that holds its absolute factors. */
        EXTENSION
    }

    private final AbsoluteVerdict verdict;

    private AbsoluteIrreducibility(AbsoluteVerdict verdict) {
        this.verdict = verdict;
    }

    /** Like {@link #of(MultivariatePolynomial, Options)} with the default options. */
    public static AbsoluteIrreducibility of(MultivariatePolynomial f) {
        return of(f, Options.defaults());
    }

    /**
     * Decides the question. The answer is proven, and the criterion is the same for every seed.
     *
     * @throws IllegalArgumentException over Z/n for a composite n
     * @throws org.polyfield.LimitExceededException if no quick criterion applies and the degree is too high to factor
     */
    public static AbsoluteIrreducibility of(MultivariatePolynomial f, Options options) {
        return new AbsoluteIrreducibility(test(Bridge.open(f, options), f.ring().variables()));
    }

    private static <A> AbsoluteVerdict test(Bridge.Operand<A> f, List<String> names) {
        return new AbsoluteDecision<>(f.ring(), names).test(f.value());
    }

    /** Returns the answer. */
    public boolean isIrreducible() {
        return verdict.irreducible();
    }

    /** Returns what settled it. */
    public Criterion criterion() {
        return Criterion.valueOf(verdict.ground().name());
    }

    /** Returns the reason in words. The wording may change between releases. */
    public String reason() {
        return verdict.reason();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AbsoluteIrreducibility that && verdict.equals(that.verdict);
    }

    @Override
    public int hashCode() {
        return verdict.reason().hashCode();
    }

    /** Returns the answer and the reason. */
    @Override
    public String toString() {
        return (isIrreducible() ? "absolutely irreducible: " : "not absolutely irreducible: ") + reason();
    }
}
