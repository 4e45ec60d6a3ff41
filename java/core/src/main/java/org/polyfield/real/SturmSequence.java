package org.polyfield.real;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.real.SturmChain;
import org.polyfield.internal.ring.PolyRing;

/**
 * The Sturm sequence of a polynomial over Z or Q: its square-free part g, the derivative g', and then the negated
 * remainder of each two before. Every member is scaled by a positive number to integer coefficients without a common
 * factor. The changes of sign along the sequence drop by one at each real root. Immutable and thread-safe.
 *
 * <p>The members grow long, so {@link RealRoots#isolate} counts the roots of a large polynomial much faster.
 */
public final class SturmSequence {
    private final SturmChain chain;
    private final List<Polynomial> polynomials;

    private SturmSequence(PolynomialRing ring, SturmChain chain) {
        this.chain = chain;
        this.polynomials = chain.members().stream()
                .map(member -> Conversions.polynomial(ring, member))
                .toList();
    }

    /** Like {@link #of(Polynomial, Options)} with the default options. */
    public static SturmSequence of(Polynomial f) {
        return of(f, Options.defaults());
    }

    /**
     * Returns the sequence of f.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     * @throws LimitExceededException if the sequence would not fit the heap
     */
    public static SturmSequence of(Polynomial f, Options options) {
        PolyRing<IntegerArray> z = Conversions.integers(options);
        return new SturmSequence(f.ring(), SturmChain.of(z, Conversions.cleared(f, z)));
    }

    /** Returns the members, in the ring of f. The last is 1 or -1. */
    public List<Polynomial> polynomials() {
        return polynomials;
    }

    /** Like {@link #variationsAt(Element, Options)} with the default options. */
    public int variationsAt(Element point) {
        return variationsAt(point, Options.defaults());
    }

    /**
     * Returns the changes of sign in the values at a point, with zeros left out.
     *
     * @throws IllegalArgumentException unless the point is in Z or Q
     */
    public int variationsAt(Element point, Options options) {
        return chain.variations(Conversions.rational(point), Conversions.context(options));
    }

    /** Returns the changes of sign to the left of all roots. */
    public int variationsAtNegativeInfinity() {
        return chain.variationsAtInfinity(-1);
    }

    /** Returns the changes of sign to the right of all roots. */
    public int variationsAtPositiveInfinity() {
        return chain.variationsAtInfinity(1);
    }

    /** Returns the number of distinct real roots. */
    public int count() {
        return variationsAtNegativeInfinity() - variationsAtPositiveInfinity();
    }

    /** Like {@link #count(Element, Element, Options)} with the default options. */
    public int count(Element lower, Element upper) {
        return count(lower, upper, Options.defaults());
    }

    /**
     * Returns the number of distinct roots from {@code lower} to {@code upper}, both included.
     *
     * @throws IllegalArgumentException unless the ends are in Z or Q and in order
     */
    public int count(Element lower, Element upper, Options options) {
        Conversions.requireInterval(lower, upper);
        return chain.count(Conversions.rational(lower), Conversions.rational(upper), Conversions.context(options));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SturmSequence that && polynomials.equals(that.polynomials);
    }

    @Override
    public int hashCode() {
        return polynomials.hashCode();
    }

    @Override
    public String toString() {
        return polynomials.toString();
    }
}
