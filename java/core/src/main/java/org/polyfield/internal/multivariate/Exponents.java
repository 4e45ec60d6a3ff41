package org.polyfield.internal.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.polyfield.internal.numbers.Congruences;

/** Changes to the exponents of a sparse polynomial that leave its coefficients alone. */
public final class Exponents {
    private Exponents() {}

    /** Rewrites each exponent vector into one of {@code target}. The map may reuse its argument or one array. */
    public static <A> Sparse<A> map(SparseRing<A> target, Sparse<A> a, UnaryOperator<int[]> map) {
        TermList<A> terms = new TermList<>(target, a.size());
        int[] exponents = new int[a.variables()];
        for (int term = 0; term < a.size(); term++) {
            terms.add(map.apply(a.exponents(term, exponents)), a.coefficients(), term);
        }
        return terms.build();
    }

    /** The polynomial whose variable i is variable {@code chosen[i]} of {@code a}. The others are set to 1. */
    public static <A> Sparse<A> select(SparseRing<A> ring, Sparse<A> a, int[] chosen) {
        int[] selected = new int[chosen.length];
        return map(ring.withVariables(chosen.length), a, exponents -> {
            for (int i = 0; i < chosen.length; i++) {
                selected[i] = exponents[chosen[i]];
            }
            return selected;
        });
    }

    /** Undoes {@link #select}: variable i of {@code a} becomes variable {@code chosen[i]} of {@code target}. */
    public static <A> Sparse<A> spread(SparseRing<A> target, Sparse<A> a, int[] chosen) {
        int[] spread = new int[target.variables()];
        return map(target, a, exponents -> {
            for (int i = 0; i < chosen.length; i++) {
                spread[chosen[i]] = exponents[i];
            }
            return spread;
        });
    }

    /** The quotient by a monomial that divides {@code a}. */
    public static <A> Sparse<A> shiftDown(SparseRing<A> ring, Sparse<A> a, int[] monomial) {
        return shiftUp(
                ring, a, Arrays.stream(monomial).map(exponent -> -exponent).toArray());
    }

    /** The product with a monomial. */
    public static <A> Sparse<A> shiftUp(SparseRing<A> ring, Sparse<A> a, int[] monomial) {
        if (Arrays.stream(monomial).allMatch(exponent -> exponent == 0)) {
            return a;
        }
        return map(ring, a, exponents -> {
            Arrays.setAll(
                    exponents, v -> SizeLimits.requireExponent(ring.control(), (long) exponents[v] + monomial[v]));
            return exponents;
        });
    }

    /** For each variable the gcd of its exponents in all the polynomials, or 1 if it does not occur. */
    public static int[] steps(List<? extends Sparse<?>> polynomials) {
        int[] steps = new int[polynomials.get(0).variables()];
        for (int v = 0; v < steps.length; v++) {
            for (Sparse<?> a : polynomials) {
                for (int term = 0; term < a.size() && steps[v] != 1; term++) {
                    steps[v] = Congruences.gcd(steps[v], a.exponent(term, v));
                }
            }
            steps[v] = Math.max(1, steps[v]);
        }
        return steps;
    }

    /** Whether inflating by these steps changes nothing. */
    public static boolean areTrivial(int[] steps) {
        return Arrays.stream(steps).allMatch(step -> step == 1);
    }

    /** Divides the exponents of each variable by its step, which divides them all. */
    public static <A> Sparse<A> deflate(SparseRing<A> ring, Sparse<A> a, int[] steps) {
        if (areTrivial(steps)) {
            return a;
        }
        return map(ring, a, exponents -> {
            Arrays.setAll(exponents, v -> exponents[v] / steps[v]);
            return exponents;
        });
    }

    /** Multiplies the exponents of each variable by its step. */
    public static <A> Sparse<A> inflate(SparseRing<A> ring, Sparse<A> a, int[] steps) {
        if (areTrivial(steps)) {
            return a;
        }
        return map(ring, a, exponents -> {
            Arrays.setAll(exponents, v -> SizeLimits.requireExponent(ring.control(), (long) exponents[v] * steps[v]));
            return exponents;
        });
    }

    /** Sets a variable to 1. */
    public static <A> Sparse<A> dehomogenize(SparseRing<A> ring, Sparse<A> a, int variable) {
        return map(ring, a, exponents -> {
            exponents[variable] = 0;
            return exponents;
        });
    }

    /** Raises every term to the total degree with a variable that does not occur. */
    public static <A> Sparse<A> homogenize(SparseRing<A> ring, Sparse<A> a, int variable) {
        long degree = a.totalDegree();
        return map(ring, a, exponents -> {
            long missing = degree - Arrays.stream(exponents).asLongStream().sum();
            exponents[variable] = SizeLimits.requireExponent(ring.control(), missing);
            return exponents;
        });
    }

    /** The non-zero coefficients of the powers of one variable, by exponent. They stay in the same ring. */
    public static <A> NavigableMap<Integer, Sparse<A>> coefficients(SparseRing<A> ring, Sparse<A> a, int variable) {
        Packing packing = a.packing();
        int[] powers = a.powersOf(variable);
        NavigableMap<Integer, TermList<A>> groups = new TreeMap<>();
        for (int from = 0, to = 0; from < powers.length; from = to) {
            while (to < powers.length && powers[to] == powers[from]) {
                to++;
            }
            TermList<A> group = groups.computeIfAbsent(powers[from], exponent -> new TermList<>(ring, packing, 1));
            group.add(a.monomials(), from, a.coefficients(), from, to - from);
            for (int term = group.size() - (to - from); term < group.size(); term++) {
                packing.clear(group.monomials(), term, variable);
            }
        }
        NavigableMap<Integer, Sparse<A>> result = new TreeMap<>();
        groups.forEach((exponent, group) -> result.put(exponent, group.build()));
        return result;
    }
}
