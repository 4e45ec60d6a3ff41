package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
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
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.bivariate.BivariateFactoring;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.multivariate.gcd.SparseSquareFree;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/**
 * Factors a polynomial in any number of variables over a finite field, Z or Q.
 *
 * <p>Cheap reductions come first, and each hands its pieces back to the start: monomial factors, p-th powers,
 * the polytope method, homogeneity, deflation, a change of monomials, contents and repeated factors. What passes them all
 * has no content in any variable and is separable in one; it goes to bivariate factoring, or is restricted and lifted back.
 */
public final class SparseFactoring<A> {
    private final SparseRing<A> ring;

    /** The last polynomial whose factors came from one exact division of it, which has multiplied them back. */
    private @Nullable Sparse<A> divided;

    private SparseFactoring(SparseRing<A> ring) {
        this.ring = ring;
    }

    /** The verified factorisation into irreducibles. Throws {@link IllegalArgumentException} for zero. */
    public static <A> Decomposition<A> factor(SparseRing<A> ring, Sparse<A> f) {
        if (f.isZero()) {
            throw new IllegalArgumentException("0 has no factorisation");
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES, INTEGERS -> new SparseFactoring<>(ring).verified(f);
            case RATIONALS ->
                Decomposition.overRationals(
                        ring, f, factor(IntegerForms.ring(ring), IntegerForms.clearDenominators(ring, f)));
        };
    }

    private Decomposition<A> verified(Sparse<A> f) {
        List<Part<A>> parts = parts(f);
        return f == divided
                ? new Decomposition<>(Normal.unit(ring, f), Decomposition.merged(ring, parts))
                : Decomposition.verified(ring, f, parts);
    }

    /** Irreducible factors in any order and scaling, perhaps listed twice, over a finite field or Z. */
    static <A> List<Part<A>> parts(SparseRing<A> ring, Sparse<A> f) {
        return new SparseFactoring<>(ring).parts(f);
    }

    private List<Part<A>> parts(Sparse<A> f) {
        int[] monomial = f.lowestDegrees();
        List<Part<A>> parts = new ArrayList<>(Part.ofMonomial(ring, monomial));
        Sparse<A> rest = Exponents.shiftDown(ring, f, monomial);
        Sparse<A> primitive =
                switch (ring.kind()) {
                    case FINITE_FIELD, RESIDUES -> rest;
                    case INTEGERS -> Normal.form(ring, rest);
                    case RATIONALS -> throw IntegerForms.notCleared();
                };
        parts.addAll(split(primitive, true));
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
        Segment segment = Segment.of(f);
        if (segment != null) {
            return along(segment, f);
        }
        int[] variables = byRisingDegree(f);
        PolytopeMethod<A> polytope = new PolytopeMethod<>(ring, f, variables);
        List<Part<A>> changed = polytope.isThorough() ? byChange(f, variables) : null;
        if (changed != null) {
            return changed;
        }
        List<Sparse<A>> pieces = polytope.split();
        if (pieces != null) {
            return pieces.size() == 1
                    ? List.of(new Part<>(f, 1))
                    : splitAll(List.of(new Part<>(pieces.get(0), 1), new Part<>(pieces.get(1), 1)), true);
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
        List<Part<A>> parts = polytope.isDense() || polytope.isThorough() ? null : byChange(f, variables);
        parts = parts != null ? parts : byContents(f, variables);
        return parts != null ? parts : withoutContents(f, variables, main, polytope);
    }

    private static int[] byRisingDegree(Sparse<?> f) {
        int[] variables = f.occurring();
        long[] keys = new long[variables.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = ((long) f.degree(variables[i]) << Integer.SIZE) | variables[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            variables[i] = (int) keys[i];
        }
        return variables;
    }

    private List<Part<A>> along(Segment segment, Sparse<A> f) {
        if (segment.length() == 1) {
            return List.of(new Part<>(f, 1));
        }
        List<Part<A>> parts = new ArrayList<>();
        for (Power<A> power : univariate(ring.univariate(), segment.toUnivariate(ring, f))) {
            parts.add(new Part<>(segment.fromUnivariate(ring, power.base()), power.exponent()));
        }
        return parts;
    }

    /** The irreducible factors of positive degree in one variable, over a finite field or Z. */
    static <A> List<Power<A>> univariate(PolyRing<A> line, Poly<A> g) {
        return switch (line.arithmetic().kind()) {
            case FINITE_FIELD, RESIDUES -> Factoring.factor(line, g);
            case INTEGERS -> {
                PolyRing<IntegerArray> z =
                        IntegerArithmetic.ring(line.arithmetic().context());
                List<Power<A>> powers = new ArrayList<>();
                for (Power<IntegerArray> power : IntegerFactorizer.factor(z, z.adopt(g))) {
                    powers.add(new Power<>(line.adopt(power.base()), power.exponent()));
                }
                yield powers;
            }
            case RATIONALS -> throw IntegerForms.notCleared();
        };
    }

    private List<Part<A>> dehomogenized(Sparse<A> f, int variable) {
        return split(Exponents.dehomogenize(ring, f, variable), true).stream()
                .map(part -> new Part<>(Exponents.homogenize(ring, part.base(), variable), part.exponent()))
                .toList();
    }

    /** The factors if a change of monomials makes the box of f smaller; else null. */
    private @Nullable List<Part<A>> byChange(Sparse<A> f, int[] variables) {
        MonomialChange change = MonomialChange.shrinking(f, variables, ring.control());
        if (change == null) {
            return null;
        }
        List<Part<A>> parts = new ArrayList<>();
        for (Part<A> part : split(change.apply(ring, f), true)) {
            parts.add(new Part<>(change.undo(ring, part.base()), part.exponent()));
        }
        return parts;
    }

    /** The factors if there is a content in some variable, or if the coefficients prove f irreducible; else null. */
    private @Nullable List<Part<A>> byContents(Sparse<A> f, int[] variables) {
        for (int variable : variables) {
            Census census = Census.of(f, variable);
            if (census.fewestTerms() == 1 && f.degree(variable) == 1) {
                return List.of(new Part<>(f, 1));
            }
            // A content divides every coefficient, and f has no monomial factor.
            if (census.fewestTerms() > 1 || census.coefficients() == 2) {
                NavigableMap<Integer, Sparse<A>> coefficients = Exponents.coefficients(ring, f, variable);
                Sparse<A> content = SparseGcd.normalGcd(ring, coefficients.values());
                if (!content.isConstant()) {
                    return splitAll(
                            List.of(new Part<>(content, 1), new Part<>(ring.divideExactly(f, content), 1)), true);
                }
                if (BinomialCriterion.provesIrreducible(ring, coefficients)) {
                    return List.of(new Part<>(f, 1));
                }
            }
        }
        return null;
    }

    private List<Part<A>> withoutContents(Sparse<A> f, int[] variables, int main, PolytopeMethod<A> polytope) {
        if (polytope.provesIrreducibleWithoutContents()) {
            return List.of(new Part<>(f, 1));
        }
        // The routes that follow start from a factored image too, but over Z or in a plane, where sparsity is lost.
        boolean byDegrees =
                variables.length > 2 ? ring.arithmetic().isField() || !polytope.isDense() : polytope.isThorough();
        LineImages.Proof proof = SizeLimits.allowsLine(ring.control(), f.degree(main))
                ? LineImages.examine(ring, f, main, byDegrees ? polytope.properDegrees(main) : null)
                : LineImages.Proof.NOTHING;
        if (proof == LineImages.Proof.IRREDUCIBLE) {
            return List.of(new Part<>(f, 1));
        }
        if (proof == LineImages.Proof.NOTHING) {
            SparseSquareFree.Split<A> split = SparseSquareFree.split(ring, f, main);
            List<Part<A>> pieces = new ArrayList<>(split.separable());
            if (pieces.size() > 1
                    || pieces.get(0).exponent() > 1
                    || !split.rest().isConstant()) {
                pieces.add(new Part<>(split.rest(), 1));
                return splitAll(pieces, true);
            }
        }
        int[] order = Restrictions.order(ring, variables, main, f::degree);
        boolean inOrder = order.length == ring.variables();
        for (int i = 0; i < order.length; i++) {
            inOrder &= order[i] == i;
        }
        List<Part<A>> parts = new ArrayList<>();
        for (Sparse<A> factor :
                separable(ring.withVariables(order.length), inOrder ? f : Exponents.select(ring, f, order))) {
            parts.add(new Part<>(inOrder ? factor : Exponents.spread(ring, factor, order), 1));
        }
        divided = order.length > 2 ? f : null;
        return parts;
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
        return IntegerFactors.find(integers, integers.adopt(f)).stream()
                .map(ring::adopt)
                .toList();
    }

    private static <A> List<Sparse<A>> bivariate(SparseRing<A> ring, Sparse<A> f) {
        return BivariateFactoring.factor(ring.univariate(), DenseForms.toBivariate(ring, f, 0, 1)).stream()
                .map(factor -> DenseForms.fromBivariate(ring, factor, 0, 1))
                .toList();
    }
}
