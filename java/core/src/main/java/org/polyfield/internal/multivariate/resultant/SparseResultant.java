package org.polyfield.internal.multivariate.resultant;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.integer.ModularResultant;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.recursive.MainVariable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Resultants and discriminants of sparse polynomials over any ring. Goes to Z or a finite field, shrinks the exponents,
 * and picks the algorithm.
 *
 * <p>The cost of interpolation is known in advance, and that of the sparse methods is not. So these run first, with a
 * {@link Budget} of a share of that cost. Their products grow fast, and on dense input it is soon spent.
 */
public final class SparseResultant {
    private SparseResultant() {}

    /** The determinant of Sylvester's matrix; 0 if a polynomial is zero, and 1 if neither holds the variable. */
    public static <A> Sparse<A> resultant(SparseRing<A> ring, Sparse<A> f, Sparse<A> g, int variable) {
        if (f.isZero() || g.isZero()) {
            return ring.zero();
        }
        int m = f.degree(variable);
        int n = g.degree(variable);
        if (m < n) {
            Sparse<A> swapped = resultant(ring, g, f, variable);
            return (m & n & 1) == 1 ? ring.negate(swapped) : swapped;
        }
        if (n == 0) {
            return ring.power(g, m);
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, INTEGERS -> withoutMonomials(new MainVariable<>(ring, variable), f, g);
            case RESIDUES ->
                IntegerForms.map(
                        ring,
                        resultant(
                                IntegerForms.ring(ring),
                                IntegerForms.balance(ring, f),
                                IntegerForms.balance(ring, g),
                                variable));
            case RATIONALS -> overRationals(ring, f, g, variable);
        };
    }

    /** For a polynomial that holds the variable. The derivative counts as having degree n - 1 even when p divides n. */
    public static <A> Sparse<A> discriminant(SparseRing<A> ring, Sparse<A> f, int variable) {
        return switch (ring.kind()) {
            case FINITE_FIELD, INTEGERS, RATIONALS -> overDomain(new MainVariable<>(ring, variable), f);
            case RESIDUES ->
                IntegerForms.map(ring, discriminant(IntegerForms.ring(ring), IntegerForms.balance(ring, f), variable));
        };
    }

    private static <A> Sparse<A> overDomain(MainVariable<A> x, Sparse<A> f) {
        SparseRing<A> ring = x.ring();
        Sparse<A> derivative = ring.derivative(f, x.index());
        Sparse<A> resultant = resultant(ring, f, derivative, x.index());
        if (resultant.isZero()) {
            return resultant;
        }
        int missing = x.degree(f) - 1 - x.degree(derivative);
        Sparse<A> value = missing == 0
                ? ring.divideExactly(resultant, x.lead(f))
                : ring.multiply(resultant, ring.power(x.lead(f), missing - 1));
        return (x.degree(f) & 2) == 0 ? value : ring.negate(value);
    }

    private static <A> Sparse<A> overRationals(SparseRing<A> ring, Sparse<A> f, Sparse<A> g, int variable) {
        Sparse<IntegerArray> first = IntegerForms.clearDenominators(ring, f);
        Sparse<IntegerArray> second = IntegerForms.clearDenominators(ring, g);
        Sparse<A> scale = ring.multiply(
                ring.power(share(ring, f, first), g.degree(variable)),
                ring.power(share(ring, g, second), f.degree(variable)));
        return ring.multiply(
                IntegerForms.map(ring, resultant(IntegerForms.ring(ring), first, second, variable)), scale);
    }

    /** The constant quotient of a polynomial by its multiple. */
    private static <A> Sparse<A> share(SparseRing<A> ring, Sparse<A> a, Sparse<IntegerArray> multiple) {
        PolyRing<A> line = ring.univariate();
        BigInteger lead = IntegerForms.ring(ring).arithmetic().code(multiple.coefficients(), 0);
        return ring.constant(line.scale(ring.lead(a), line.invertLead(line.integer(lead))));
    }

    /** Takes out the monomials in the other variables that divide an operand, and deflates. */
    private static <A> Sparse<A> withoutMonomials(MainVariable<A> x, Sparse<A> f, Sparse<A> g) {
        SparseRing<A> ring = x.ring();
        int[] fLow = f.lowestDegrees();
        int[] gLow = g.lowestDegrees();
        if (fLow[x.index()] > 0 && gLow[x.index()] > 0) {
            return ring.zero();
        }
        fLow[x.index()] = 0;
        gLow[x.index()] = 0;
        Sparse<A> first = Exponents.shiftDown(ring, f, fLow);
        Sparse<A> second = Exponents.shiftDown(ring, g, gLow);
        int[] steps = Exponents.steps(List.of(first, second));
        Sparse<A> deflated = choose(x, Exponents.deflate(ring, first, steps), Exponents.deflate(ring, second, steps));
        if (deflated.isZero()) {
            return deflated;
        }
        int[] monomial = new int[ring.variables()];
        Arrays.setAll(
                monomial,
                v -> SizeLimits.requireExponent(
                        ring.control(), (long) fLow[v] * x.degree(g) + (long) gLow[v] * x.degree(f)));
        return Exponents.shiftUp(
                ring, ring.power(Exponents.inflate(ring, deflated, steps), steps[x.index()]), monomial);
    }

    private static <A> Sparse<A> choose(MainVariable<A> x, Sparse<A> f, Sparse<A> g) {
        SparseRing<A> ring = x.ring();
        Grid grid = new Grid(f, g, x.index());
        if (grid.axes() == 0 && grid.m() <= ring.control().bounds().degree()) {
            return ring.constant(inOneVariable(x, f, g));
        }
        if (grid.axes() > 0 && f.isHomogeneous() && g.isHomogeneous()) {
            return ofForms(x, f, g, grid.variable(grid.axes() - 1));
        }
        boolean dense = grid.axes() > 0 && grid.fits(ring, DenseResultant.bits(x, f, g));
        double denseCost = dense ? DenseResultant.cost(ring, grid) : Double.POSITIVE_INFINITY;
        Budget<A> budget = new Budget<>(ring, denseCost / Crossover.RESULTANT_BUDGET.value());
        try {
            Crossover minors = grid.axes() > 1 && grid.n() > 2 ? Crossover.RESULTANT_MINORS : Crossover.TINY_RESULTANT;
            return grid.m() <= minors.value()
                    ? new BezoutMinors<>(x, budget).resultant(f, g)
                    : new SubresultantChain<>(x, budget).resultant(f, g);
        } catch (Budget.Spent spent) {
            return DenseResultant.resultant(x, grid, f, g);
        }
    }

    /** The resultant of homogeneous polynomials is homogeneous, so the others determine the exponent of one variable. */
    private static <A> Sparse<A> ofForms(MainVariable<A> x, Sparse<A> f, Sparse<A> g, int dropped) {
        SparseRing<A> ring = x.ring();
        Sparse<A> affine =
                choose(x, Exponents.dehomogenize(ring, f, dropped), Exponents.dehomogenize(ring, g, dropped));
        double degree = (double) x.degree(g) * (double) (f.totalDegree() - x.degree(f))
                + (double) x.degree(f) * (double) g.totalDegree();
        return Exponents.map(ring, affine, exponents -> {
            long others = Arrays.stream(exponents).asLongStream().sum();
            exponents[dropped] = SizeLimits.requireExponent(ring.control(), (long) degree - others);
            return exponents;
        });
    }

    private static <A> Poly<A> inOneVariable(MainVariable<A> x, Sparse<A> f, Sparse<A> g) {
        PolyRing<A> line = x.ring().univariate();
        Poly<A> a = DenseForms.toUnivariate(x.ring(), f, x.index());
        Poly<A> b = DenseForms.toUnivariate(x.ring(), g, x.index());
        if (x.ring().kind().isFinite()) {
            return Euclid.resultant(line, a, b);
        }
        PolyRing<IntegerArray> z = IntegerForms.ring(x.ring()).univariate();
        return line.integer(ModularResultant.resultant(z, z.adopt(a), z.adopt(b)));
    }
}
