package org.polyfield.geometry;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.internal.access.Access;
import org.polyfield.internal.geometry.LiftedSplitting;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.bivariate.Splitting;

/**
 * The steps by which a polynomial in a main variable x and one other, y, is factored: the factors at a point, their
 * lifts, and the 0/1 vectors that say which lifts belong together. They are the same for every seed. Immutable.
 *
 * <p>All of them lie over the field of {@link #point}. That is Q for a polynomial over Z or Q. It is an extension if a
 * small finite field has no suitable point; then the factors are those over the extension, and a variable called {@code
 * a} is renamed as in {@link ConjugateFactors}.
 */
public final class Recombination {
    private final Element point;
    private final int precision;
    private final List<Polynomial> fibreFactors;
    private final List<MultivariatePolynomial> liftedFactors;
    private final List<List<Integer>> basis;
    private final List<MultivariatePolynomial> factors;

    private <B> Recombination(MultivariateRing own, LiftedSplitting<B> steps, int x) {
        MultivariateRing ring = Bridge.over(own, steps.ring());
        PolynomialRing line =
                ring.coefficientRing().polynomials(ring.variables().get(x));
        Splitting<B> splitting = steps.splitting();
        point = Access.get().element(ring.coefficientRing(), splitting.point());
        precision = splitting.precision();
        fibreFactors = splitting.images().stream()
                .map(image ->
                        Access.get().polynomial(line, steps.ring().univariate().monic(image)))
                .toList();
        liftedFactors = Bridge.wrap(ring, steps.lifted());
        basis = splitting.blocks().stream()
                .map(block -> IntStream.range(0, splitting.images().size())
                        .mapToObj(i -> block.images().contains(i) ? 1 : 0)
                        .toList())
                .toList();
        factors = Bridge.wrap(
                ring,
                splitting.factors().stream()
                        .map(factor -> steps.ring().monic(DenseForms.fromBivariate(steps.ring(), factor, x, 1 - x)))
                        .toList());
    }

    /** Like {@link #of(MultivariatePolynomial, String, Options)} with the default options. */
    public static Recombination of(MultivariatePolynomial f, String mainVariable) {
        return of(f, mainVariable, Options.defaults());
    }

    /**
     * Factors a polynomial over a finite field, Z or Q, and keeps the steps.
     *
     * @throws IllegalArgumentException unless the ring has two variables, the main one occurs, and f has no factor in
     *     common with its derivative in that variable; also over Z/n for a composite n
     * @throws org.polyfield.LimitExceededException if the degree is too high
     */
    public static Recombination of(MultivariatePolynomial f, String mainVariable, Options options) {
        int x = HenselLifting.mainVariable(f, mainVariable);
        return new Recombination(f.ring(), steps(Bridge.open(f, options), x), x);
    }

    private static <A> LiftedSplitting<?> steps(Bridge.Operand<A> f, int x) {
        return LiftedSplitting.of(f.ring(), f.value(), x, 1 - x);
    }

    /** Returns the value of y at which f keeps its degree in x and is square-free. */
    public Element point() {
        return point;
    }

    /** Returns the monic irreducible factors of f(x, point). */
    public List<Polynomial> fibreFactors() {
        return fibreFactors;
    }

    /** Returns the power of y - point at which lifting stopped, because the factors were confirmed. */
    public int precision() {
        return precision;
    }

    /** Returns the lifts of the {@link #fibreFactors} to that precision, as {@link HenselLifting} gives them. */
    public List<MultivariatePolynomial> liftedFactors() {
        return liftedFactors;
    }

    /**
     * Returns the reduced echelon basis of the solutions of the recombination: for each irreducible factor one vector,
     * with a 1 for each lifted factor that divides it and else 0.
     */
    public List<List<Integer>> basis() {
        return basis;
    }

    /** Returns the monic irreducible factors, in the order of the {@link #basis}. */
    public List<MultivariatePolynomial> factors() {
        return factors;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Recombination that
                && fibreFactors.equals(that.fibreFactors)
                && factors.equals(that.factors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fibreFactors, factors);
    }

    /** Returns the factors at the point and the basis. */
    @Override
    public String toString() {
        return fibreFactors + " at " + point + ", recombined by " + basis;
    }
}
