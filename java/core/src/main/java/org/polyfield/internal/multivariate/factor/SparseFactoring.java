package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.multivariate.Decomposition;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Segment;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.bivariate.BivariateFactoring;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.multivariate.gcd.SparseSquareFree;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Factors a polynomial in any number of variables over a finite field, Z or Q.
 *
 * <p>Cheap reductions come first, and each hands its pieces back to the start: monomial factors, p-th powers,
 * homogeneity, deflation, contents, shears and repeated factors. What passes them all has no content in any variable and is
 * separable in one; it goes to bivariate factoring, or is restricted to a plane and lifted back.
 */
public final class SparseFactoring<A> {
    private final SparseRing<A> ring;

    private SparseFactoring(SparseRing<A> ring) {
        this.ring = ring;
    }

    /** The verified factorisation into irreducibles. Throws {@link IllegalArgumentException} for zero. */
    public static <A> Decomposition<A> factor(SparseRing<A> ring, Sparse<A> f) {
        if (f.isZero()) {
            throw new IllegalArgumentException("0 has no factorisation");
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES, INTEGERS -> Decomposition.verified(ring, f, parts(ring, f));
            case RATIONALS ->
                Decomposition.overRationals(
                        ring, f, factor(IntegerForms.ring(ring), IntegerForms.clearDenominators(ring, f)));
        };
    }

    /** Irreducible factors in any order and scaling, perhaps listed twice, over a finite field or Z. */
    static <A> List<Part<A>> parts(SparseRing<A> ring, Sparse<A> f) {
        int[] monomial = f.lowestDegrees();
        List<Part<A>> parts = new ArrayList<>(Part.ofMonomial(ring, monomial));
        Sparse<A> rest = Exponents.shiftDown(ring, f, monomial);
        Sparse<A> primitive =
                switch (ring.kind()) {
                    case FINITE_FIELD, RESIDUES -> rest;
                    case INTEGERS -> Normal.form(ring, rest);
                    case RATIONALS -> throw IntegerForms.notCleared();
                };
        parts.addAll(new SparseFactoring<>(ring).split(primitive, true));
        return parts;
    }

    /** For a polynomial without a monomial factor, and without content over Z. */
    private List<Part<A>> split(Sparse<A> f, boolean mayDeflate) {
        ring.control().check();
        if (f.isConstant()) {
            return List.of();
        }
        int main = SparseSquareFree.separatingVariable(ring, f);
        if (main < 0) {
            int p = ring.arithmetic().characteristic().intValueExact();
            return splitAll(List.of(new Part<>(SparseSquareFree.root(ring, f), p)), mayDeflate);
        }
        int[] variables = Arrays.stream(f.occurring())
                .boxed()
                .sorted(Comparator.comparingInt(f::degree))
                .mapToInt(Integer::intValue)
                .toArray();
        Segment segment = Segment.of(f);
        if (segment != null) {
            return along(segment, segment.toUnivariate(ring, f));
        }
        if (NewtonPolygon.provesPolytopeIndecomposable(f)) {
            return List.of(new Part<>(f, 1));
        }
        if (f.isHomogeneous()) {
            return dehomogenized(f, variables[variables.length - 1]);
        }
        int[] steps = Exponents.steps(List.of(f));
        if (mayDeflate && !Exponents.areTrivial(steps)) {
            List<Part<A>> coarse = split(Exponents.deflate(ring, f, steps), false).stream()
                    .map(part -> new Part<>(Exponents.inflate(ring, part.base(), steps), part.exponent()))
                    .toList();
            return splitAll(coarse, false);
        }
        return withoutContents(f, variables, main);
    }

    private List<Part<A>> along(Segment segment, Poly<A> g) {
        PolyRing<IntegerArray> integers = IntegerForms.ring(ring).univariate();
        List<? extends Power<?>> powers =
                switch (ring.kind()) {
                    case FINITE_FIELD, RESIDUES -> Factoring.factor(ring.univariate(), g);
                    case INTEGERS -> IntegerFactorizer.factor(integers, integers.adopt(g));
                    case RATIONALS -> throw IntegerForms.notCleared();
                };
        return powers.stream()
                .map(power -> new Part<>(
                        segment.fromUnivariate(ring, ring.univariate().adopt(power.base())), power.exponent()))
                .toList();
    }

    private List<Part<A>> dehomogenized(Sparse<A> f, int variable) {
        return split(Exponents.dehomogenize(ring, f, variable), true).stream()
                .map(part -> new Part<>(Exponents.homogenize(ring, part.base(), variable), part.exponent()))
                .toList();
    }

    private List<Part<A>> withoutContents(Sparse<A> f, int[] variables, int main) {
        for (int variable : variables) {
            NavigableMap<Integer, Sparse<A>> coefficients = Exponents.coefficients(ring, f, variable);
            Sparse<A> content = SparseGcd.normalGcd(ring, coefficients.values());
            if (!content.isConstant()) {
                return splitAll(List.of(new Part<>(content, 1), new Part<>(ring.divideExactly(f, content), 1)), true);
            }
            if (BinomialCriterion.provesIrreducible(ring, coefficients)) {
                return List.of(new Part<>(f, 1));
            }
        }
        if (NewtonPolygon.provesIrreducible(f)) {
            return List.of(new Part<>(f, 1));
        }
        Shear shear = Shear.shrinking(f);
        if (shear != null) {
            return split(shear.apply(ring, f), true).stream()
                    .map(part -> new Part<>(shear.inverse().apply(ring, part.base()), part.exponent()))
                    .toList();
        }
        SparseSquareFree.Split<A> split = SparseSquareFree.split(ring, f, main);
        List<Part<A>> pieces = new ArrayList<>(split.separable());
        if (pieces.size() > 1 || pieces.get(0).exponent() > 1 || !split.rest().isConstant()) {
            pieces.add(new Part<>(split.rest(), 1));
            return splitAll(pieces, true);
        }
        int[] order = Restrictions.order(ring, variables, main, f::degree);
        return separable(ring.withVariables(order.length), Exponents.select(ring, f, order)).stream()
                .map(factor -> new Part<>(Exponents.spread(ring, factor, order), 1))
                .toList();
    }

    private List<Part<A>> splitAll(List<Part<A>> pieces, boolean mayDeflate) {
        List<Part<A>> parts = new ArrayList<>();
        for (Part<A> piece : pieces) {
            for (Part<A> part : split(piece.base(), mayDeflate)) {
                parts.add(new Part<>(part.base(), part.exponent() * piece.exponent()));
            }
        }
        return parts;
    }

    /** For a polynomial in all the ring's variables, without contents, and separable in variable 0. */
    private static <A> List<Sparse<A>> separable(SparseRing<A> ring, Sparse<A> f) {
        if (ring.variables() == 2) {
            return bivariate(ring, f);
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES -> FiniteFieldFactors.find(ring, f);
            case INTEGERS -> overIntegers(ring, f);
            case RATIONALS -> throw IntegerForms.notCleared();
        };
    }

    private static <A> List<Sparse<A>> overIntegers(SparseRing<A> ring, Sparse<A> f) {
        SparseRing<IntegerArray> integers = IntegerForms.ring(ring);
        Sparse<IntegerArray> same = integers.adopt(f);
        List<Sparse<IntegerArray>> factors = ModularFactors.recover(
                integers,
                same,
                BigInteger.ONE,
                new BySupport(same),
                ring.control().random());
        if (factors == null) {
            factors = IntegerFactors.find(integers, same);
        }
        return factors.stream().map(ring::adopt).toList();
    }

    private static <A> List<Sparse<A>> bivariate(SparseRing<A> ring, Sparse<A> f) {
        return BivariateFactoring.factor(ring.univariate(), DenseForms.toBivariate(ring, f, 0, 1)).stream()
                .map(factor -> DenseForms.fromBivariate(ring, factor, 0, 1))
                .toList();
    }
}
