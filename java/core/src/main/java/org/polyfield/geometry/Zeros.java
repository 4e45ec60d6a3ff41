package org.polyfield.geometry;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Options;
import org.polyfield.Ring;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.geometry.PointBounds;
import org.polyfield.internal.geometry.PointCount;
import org.polyfield.internal.geometry.PointListing;
import org.polyfield.internal.geometry.PointSearch;
import org.polyfield.internal.geometry.ZeroCondition;

/**
 * The zeros of a polynomial in GF(q)^n, where n counts all variables of its ring. Immutable; nothing is computed until
 * it is asked for.
 *
 * <p>A <em>fibre</em> is the set of points that agree in all coordinates but the last. The base-q digits of its index
 * are the {@linkplain Element#code codes} of those coordinates, the first one highest.
 *
 * <pre>{@code
 * var f = MultivariateRing.of(FiniteField.of(5), "x", "y").parse("x^4 + y^4 - 2");
 * Zeros.of(f).count();             // 16
 * Zeros.of(f).distinct().count();  // 12
 * }</pre>
 */
public final class Zeros {
    private final MultivariatePolynomial f;
    private final ZeroCondition condition;

    private Zeros(MultivariatePolynomial f, ZeroCondition condition) {
        this.f = f;
        this.condition = condition;
    }

    /**
     * Returns all zeros of a polynomial, which may be zero or a constant.
     *
     * @throws IllegalArgumentException unless the coefficients are a finite field and the ring has a variable
     */
    public static Zeros of(MultivariatePolynomial f) {
        Ring ring = f.ring().coefficientRing();
        if (!(ring instanceof FiniteField)) {
            throw new IllegalArgumentException("zeros are counted over a finite field, and " + ring + " is not one");
        }
        if (f.ring().variables().isEmpty()) {
            throw new IllegalArgumentException("zeros need a ring with a variable, and " + f.ring() + " has none");
        }
        return new Zeros(f, ZeroCondition.ANY);
    }

    /** Returns those of these zeros that have no coordinate 0. */
    public Zeros nonZero() {
        return new Zeros(f, new ZeroCondition(true, condition.distinct()));
    }

    /** Returns those of these zeros whose coordinates all differ. */
    public Zeros distinct() {
        return new Zeros(f, new ZeroCondition(condition.nonZero(), true));
    }

    /** Like {@link #count(Options)} with the default options. */
    public BigInteger count() {
        return count(Options.defaults());
    }

    /**
     * Returns their exact number, from the roots along the cheapest variable. The work is shared with the executor of
     * the options, if there is one.
     *
     * @throws org.polyfield.LimitExceededException if the number of fibres times their degree is above 2^40, or a fibre is too large to hold
     */
    public BigInteger count(Options options) {
        return count(open(options));
    }

    private <A> BigInteger count(Bridge.Operand<A> operand) {
        return PointCount.total(operand.ring(), operand.value(), condition);
    }

    /** Returns q^(n-1), the number of fibres. */
    public BigInteger fibreCount() {
        return field().size().pow(f.ring().variables().size() - 1);
    }

    /** Like {@link #countInFibres(BigInteger, BigInteger, Options)} with the default options. */
    public BigInteger countInFibres(BigInteger from, BigInteger to) {
        return countInFibres(from, to, Options.defaults());
    }

    /**
     * Returns the number of zeros in the fibres {@code from} to {@code to - 1}. The counts of ranges that cover all
     * fibres once add up to {@link #count()}, so machines can share the work. It is fastest when the last variable has
     * the lowest degree.
     *
     * @throws IllegalArgumentException unless {@code 0 <= from <= to <= fibreCount()}
     * @throws org.polyfield.LimitExceededException as {@link #count(Options)} does, for the fibres of the range
     */
    public BigInteger countInFibres(BigInteger from, BigInteger to, Options options) {
        Bridge.Operand<?> operand = open(options);
        if (from.signum() < 0 || from.compareTo(to) > 0 || to.compareTo(fibreCount()) > 0) {
            throw new IllegalArgumentException(
                    "the fibres from " + from + " up to " + to + " are not a range within 0 to " + fibreCount());
        }
        return countInFibres(operand, from, to);
    }

    private <A> BigInteger countInFibres(Bridge.Operand<A> operand, BigInteger from, BigInteger to) {
        return PointCount.range(operand.ring(), operand.value(), condition, from, to);
    }

    /** Like {@link #stream(Options)} with the default options. */
    public Stream<List<Element>> stream() {
        return stream(Options.defaults());
    }

    /**
     * Lists the zeros lazily, in lexicographic order of their codes. A timeout runs from this call, and covers the use
     * of the stream. The stream throws a {@link org.polyfield.LimitExceededException} if a fibre is too large to hold, or if a
     * long run of fibres has no zero and the rest are too many to {@linkplain #count(Options) count}.
     */
    public Stream<List<Element>> stream(Options options) {
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(list(open(options)), traits), false)
                .map(this::point);
    }

    private <A> Iterator<List<BigInteger>> list(Bridge.Operand<A> operand) {
        return PointListing.of(operand.ring(), operand.value(), condition);
    }

    /** Like {@link #find(Options)} with the default options. */
    public Optional<List<Element>> find() {
        return find(Options.defaults());
    }

    /**
     * Returns one zero, from pseudo-random lines, or nothing if there is none. It is the same for every seed.
     *
     * @throws org.polyfield.LimitExceededException if the lines meet no zero, and the {@linkplain #stream(Options) listing} gives up
     */
    public Optional<List<Element>> find(Options options) {
        return find(open(options)).map(this::point);
    }

    private <A> Optional<List<BigInteger>> find(Bridge.Operand<A> operand) {
        return PointSearch.find(operand.ring(), operand.value(), condition);
    }

    /** Like {@link #estimate(Options)} with the default options. */
    public ZeroEstimate estimate() {
        return estimate(Options.defaults());
    }

    /**
     * Returns the narrowest interval that a theorem proves for their number, without counting. Absolute irreducibility
     * is checked, and without it only the degree bound is left.
     *
     * @throws org.polyfield.LimitExceededException if the degree is too high for that check
     */
    public ZeroEstimate estimate(Options options) {
        PointBounds bounds = estimate(open(options));
        return new ZeroEstimate(
                bounds.lower(),
                bounds.upper(),
                ZeroEstimate.Theorem.valueOf(bounds.source().name()));
    }

    private <A> PointBounds estimate(Bridge.Operand<A> operand) {
        return PointBounds.of(
                operand.ring(), operand.value(), condition, f.ring().variables());
    }

    private Bridge.Operand<?> open(Options options) {
        Bridge.Operand<?> operand = Bridge.open(f, options);
        Control control = operand.ring().control();
        double digits =
                field().size().bitLength() * Math.log10(2) * operand.ring().variables();
        control.require(
                "the digits of the number of points",
                (long) digits,
                control.bounds().digits());
        return operand;
    }

    private Ring field() {
        return f.ring().coefficientRing();
    }

    private List<Element> point(List<BigInteger> codes) {
        return codes.stream().map(field()::fromCode).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Zeros that && f.equals(that.f) && condition.equals(that.condition);
    }

    @Override
    public int hashCode() {
        return Objects.hash(f, condition);
    }

    /** Returns a description of the set. */
    @Override
    public String toString() {
        return "the zeros of " + f + " over " + field() + (condition.nonZero() ? ", non-zero" : "")
                + (condition.distinct() ? ", distinct" : "");
    }
}
