package org.polyfield;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.SequenceEngine;
import org.polyfield.internal.ring.Poly;

/**
 * A sequence s(0), s(1), ... in which each term is a fixed combination of the L before it, such as the output of an LFSR.
 * Its {@link #polynomial} c is monic of degree L, and c(0) s(j) + c(1) s(j + 1) + ... + c(L) s(j + L) = 0 for every j. So
 * that of the Fibonacci numbers is x^2 - x - 1. The connection polynomial of an LFSR has the same coefficients in reverse.
 *
 * <p>A method that gets an element of another ring throws {@link IllegalArgumentException}.
 *
 * @see Polynomial#order
 * @see Approximant
 */
public final class LinearRecurrence {
    private final Polynomial polynomial;

    /** Over the polynomial, this is the sum of the s(j) / x^(j + 1). */
    private final Polynomial numerator;

    private LinearRecurrence(Polynomial polynomial, Poly<?> terms, SequenceEngine<?> engine) {
        this.polynomial = polynomial;
        this.numerator = polynomial.ring().wrap(engine.numerator(polynomial.value(), terms));
    }

    /**
     * Returns the sequence with this polynomial, over any ring, that starts with these terms. The polynomial is made
     * monic.
     *
     * @throws IllegalArgumentException if the polynomial is zero, or the terms are not as many as its degree
     * @throws ArithmeticException if it cannot be divided by its leading coefficient
     */
    public static LinearRecurrence of(Polynomial polynomial, List<Element> firstTerms) {
        if (polynomial.isZero()) {
            throw new IllegalArgumentException("the polynomial of a recurrence must not be zero");
        }
        if (firstTerms.size() != polynomial.degree()) {
            throw new IllegalArgumentException("a recurrence of degree " + polynomial.degree()
                    + " needs that many first terms, not " + firstTerms.size());
        }
        Ring base = polynomial.ring().coefficientRing();
        return new LinearRecurrence(
                polynomial.monic(),
                base.pack(firstTerms),
                new SequenceEngine<>(base.engine(Options.defaults(), Effort.PRODUCT, firstTerms.size())));
    }

    /** Like {@link #find(PolynomialRing, List, Options)} with the default options. */
    public static LinearRecurrence find(PolynomialRing ring, List<Element> terms) {
        return find(ring, terms, Options.defaults());
    }

    /**
     * Returns the sequence that starts with these terms and has a polynomial of least degree. This is the problem of
     * Berlekamp and Massey, solved in quasi-linear time. If the terms are at least twice as many as that degree, there is
     * no other; if they are fewer, this is one of several, and always the same one.
     *
     * @throws IllegalArgumentException if the coefficients are not in a field
     */
    public static LinearRecurrence find(PolynomialRing ring, List<Element> terms, Options options) {
        Ring base = ring.coefficientRing();
        base.requireField("finding a recurrence");
        SequenceEngine<?> engine = new SequenceEngine<>(base.engine(options, Effort.EUCLID, terms.size()));
        Poly<?> packed = base.pack(terms);
        return new LinearRecurrence(ring.wrap(engine.shortestRecurrence(packed, terms.size())), packed, engine);
    }

    /** Returns the monic polynomial. After {@link #find}, its degree is the linear complexity of the terms. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** Like {@link #term(BigInteger, Options)} with the default options. */
    public Element term(BigInteger index) {
        return term(index, Options.defaults());
    }

    /** Returns one term, as {@link #terms(BigInteger, int, Options)} does. */
    public Element term(BigInteger index, Options options) {
        return terms(index, 1, options).get(0);
    }

    /** Like {@link #terms(BigInteger, int, Options)} with the default options. */
    public List<Element> terms(BigInteger from, int count) {
        return terms(from, count, Options.defaults());
    }

    /**
     * Returns {@code count} terms from an index on. The jump takes about one product modulo the polynomial for each bit
     * of the index. A negative index runs the sequence backwards.
     *
     * @throws IllegalArgumentException if the count is negative
     * @throws ArithmeticException if the index is negative and the polynomial's constant term has no inverse
     */
    public List<Element> terms(BigInteger from, int count, Options options) {
        if (count < 0) {
            throw new IllegalArgumentException("the count is negative: " + count);
        }
        Ring base = polynomial.ring().coefficientRing();
        if (from.signum() < 0 && polynomial.coefficient(0).isZero()) {
            throw new ArithmeticException("the sequence cannot run backwards: its polynomial has no constant term");
        }
        double size = (double) polynomial.degree() * from.bitLength() + count;
        return base.wrapAll(new SequenceEngine<>(base.engine(options, Effort.PRODUCT, size))
                .terms(polynomial.value(), numerator.value(), from, count));
    }

    /** Returns whether the other has an equal polynomial and equal terms. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearRecurrence sequence
                && polynomial.equals(sequence.polynomial)
                && numerator.equals(sequence.numerator);
    }

    @Override
    public int hashCode() {
        return 31 * polynomial.hashCode() + numerator.hashCode();
    }

    /** Returns text such as {@code x^2 - x - 1 from [0, 1]}. */
    @Override
    public String toString() {
        return polynomial + " from " + terms(BigInteger.ZERO, polynomial.degree());
    }
}
