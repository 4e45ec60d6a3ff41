package org.polyfield.internal.multivariate.factor;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Elementwise;

/**
 * Factors an integer polynomial from scratch modulo each prime, and matches the factors by their monomials. This needs
 * no large integers, and serves whenever one prime is enough or the factors differ in their monomials. It gives up when
 * the monomials repeat or change, as they do when a factor splits modulo the prime.
 */
final class BySupport implements ModularFactors.Images {
    private final Sparse<IntegerArray> f;
    private List<Sparse<long[]>> previous = List.of();

    BySupport(Sparse<IntegerArray> f) {
        this.f = f;
    }

    @Override
    public @Nullable List<Sparse<long[]>> modulo(SparseRing<long[]> field) {
        if (IntStream.range(1, previous.size())
                .anyMatch(i -> compare(field, previous.get(i - 1), previous.get(i)) == 0)) {
            return null;
        }
        List<Part<long[]>> parts = SparseFactoring.parts(field, IntegerForms.map(field, f));
        List<Sparse<long[]>> factors = parts.stream()
                .map(Part::base)
                .sorted((a, b) -> compare(field, a, b))
                .toList();
        boolean alike = previous.isEmpty()
                || (factors.size() == previous.size()
                        && IntStream.range(0, factors.size())
                                .allMatch(i -> compare(field, factors.get(i), previous.get(i)) == 0));
        previous = factors;
        return parts.stream().allMatch(part -> part.exponent() == 1) && (alike || factors.size() == 1) ? factors : null;
    }

    private static int compare(SparseRing<long[]> field, Sparse<long[]> a, Sparse<long[]> b) {
        return field.compare(support(field, a), support(field, b));
    }

    private static Sparse<long[]> support(SparseRing<long[]> field, Sparse<long[]> a) {
        return field.withCoefficients(a, Elementwise.ones(field.arithmetic(), a.size()));
    }
}
