package org.polyfield.internal.multivariate.recursive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseDivision;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * Division without fractions: c^k a = q b + r, where c is the leading coefficient of b in the main variable, and k is
 * deg a - deg b + 1, or 0 if that is negative.
 *
 * <p>A step multiplies by c only the terms within its reach. The lower ones join later, with the power that they have
 * missed, and gaps are skipped. So the cost follows the terms of the quotient, and not the degrees. Where that is far
 * longer than the dividend and is not wanted, the remainder of each power comes by squaring.
 */
public final class PseudoDivision<A> {
    private final MainVariable<A> x;
    private final SparseRing<A> ring;
    private final BinaryOperator<Sparse<A>> product;
    private final int degree;
    private final Sparse<A> lead;
    private final Sparse<A> tail;

    /** Prepares a divisor that is not zero. Its steps multiply with {@code product}. */
    public PseudoDivision(MainVariable<A> x, Sparse<A> divisor, BinaryOperator<Sparse<A>> product) {
        this.x = x;
        this.ring = x.ring();
        this.product = product;
        this.degree = x.degree(divisor);
        this.lead = x.lead(divisor);
        this.tail = x.below(divisor, degree);
    }

    public Sparse<A> remainder(Sparse<A> a) {
        if (degree > 0 && x.degree(a) / degree > Crossover.REMAINDER_SQUARING.value()) {
            NavigableMap<Integer, Sparse<A>> coefficients = x.coefficients(a);
            if (x.degree(a) / degree / coefficients.size() > Crossover.REMAINDER_SQUARING.value()) {
                List<Sparse<A>> parts = new ArrayList<>();
                coefficients.forEach((exponent, coefficient) -> {
                    Sparse<A> missed = skipped(x.degree(a), Math.max(0, exponent - degree + 1));
                    parts.add(product.apply(product.apply(coefficient, missed), ofPower(exponent)));
                });
                return ring.sum(parts);
            }
        }
        return reduce(a, x.degree(a), part -> {});
    }

    /** The remainder of a power of the variable. The factors c of the halves and of the last reduction add up to its own. */
    private Sparse<A> ofPower(int exponent) {
        if (exponent / 2 < degree) {
            return reduce(x.shift(ring.one(), exponent), exponent, part -> {});
        }
        Sparse<A> half = ofPower(exponent / 2);
        return reduce(x.shift(product.apply(half, half), exponent % 2), 2 * degree - 2 + exponent % 2, part -> {});
    }

    public SparseDivision.Result<A> divide(Sparse<A> a) {
        List<Sparse<A>> parts = new ArrayList<>();
        Sparse<A> remainder = reduce(a, x.degree(a), part -> {
            SizeLimits.requireTerms(ring, parts.size() + 1L, part);
            parts.add(part);
        });
        Sparse<A> power = ring.one();
        long terms = 0;
        for (int step = parts.size() - 1; step >= 0; step--) {
            ring.control().check();
            power = step == parts.size() - 1 ? skipped(x.degree(a), parts.size()) : product.apply(power, lead);
            parts.set(step, product.apply(parts.get(step), power));
            terms += parts.get(step).size();
            SizeLimits.requireTerms(ring, terms, power);
        }
        return new SparseDivision.Result<>(ring.sum(parts), remainder);
    }

    /** The remainder for a formal degree. Each step reports its part of the quotient, which lacks a factor c for every later step. */
    private Sparse<A> reduce(Sparse<A> a, int formalDegree, Consumer<Sparse<A>> quotient) {
        NavigableMap<Integer, Sparse<A>> waiting = x.coefficients(a);
        Sparse<A> rest = ring.zero();
        Sparse<A> missed = ring.one();
        int missedSteps = 0;
        int steps = 0;
        while (true) {
            ring.control().check();
            int top = Math.max(x.degree(rest), waiting.isEmpty() ? -1 : waiting.lastKey());
            NavigableMap<Integer, Sparse<A>> joining = waiting.tailMap(top - degree, true);
            if (!joining.isEmpty()) {
                missed = product.apply(missed, ring.power(lead, steps - missedSteps));
                missedSteps = steps;
                rest = ring.add(rest, product.apply(joined(joining), missed));
                joining.clear();
            }
            if (top < degree) {
                return rest.isZero() ? rest : product.apply(rest, skipped(formalDegree, steps));
            }
            if (x.degree(rest) == top) {
                steps++;
                ring.control()
                        .require(
                                "the length of a quotient",
                                steps,
                                ring.control().bounds().degree());
                Sparse<A> part = x.shift(x.lead(rest), top - degree);
                quotient.accept(part);
                rest = ring.subtract(product.apply(x.below(rest, top), lead), product.apply(part, tail));
            }
        }
    }

    private Sparse<A> joined(Map<Integer, Sparse<A>> coefficients) {
        List<Sparse<A>> parts = new ArrayList<>();
        coefficients.forEach((exponent, coefficient) -> parts.add(x.shift(coefficient, exponent)));
        return ring.sum(parts);
    }

    /** The power of c for the steps that were not needed. */
    private Sparse<A> skipped(int formalDegree, int steps) {
        return ring.power(lead, Math.max(0, formalDegree - degree - steps + 1));
    }
}
