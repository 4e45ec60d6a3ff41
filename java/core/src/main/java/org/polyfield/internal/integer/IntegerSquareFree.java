package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.SquareFree;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.ProductTree;

/**
 * The square-free decomposition over Z, from those modulo word primes.
 *
 * <p>An unlucky prime merges roots, so the images with the most distinct roots are kept. Their repeated parts are put
 * together, and the simple part is the quotient by the powers of those. If that division is exact, all parts are
 * square-free and coprime, since their images are. The number of primes follows the size of the repeated parts, not of
 * their powers, and square-free input usually costs one.
 */
public final class IntegerSquareFree {
    private final PolyRing<IntegerArray> z;
    private final Poly<IntegerArray> f;

    /** The least rank so far: minus the number of distinct roots, then each repeated part's multiplicity and length. */
    private int[] least = {0};

    private IntegerSquareFree(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        this.z = z;
        this.f = f;
    }

    /**
     * The parts by ascending multiplicity: square-free, pairwise coprime, primitive, of positive degree and with a
     * positive leading coefficient. The product of their powers is f divided by its {@link Content}.
     *
     * @throws ArithmeticException if f is zero
     */
    public static List<Power<IntegerArray>> decompose(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.isZero()) {
            throw new ArithmeticException("the zero polynomial has no factorization");
        }
        Deflation deflation = Deflation.of(z, Content.primitivePart(z, f));
        SortedMap<Integer, Poly<IntegerArray>> parts = new TreeMap<>();
        for (Power<IntegerArray> part : new IntegerSquareFree(z, deflation.core()).parts()) {
            parts.put(part.exponent(), z.inflate(part.base(), deflation.step()));
        }
        if (deflation.valuation() > 0) {
            parts.merge(deflation.valuation(), z.monomial(1), z::multiply);
        }
        List<Power<IntegerArray>> sorted = new ArrayList<>();
        parts.forEach((exponent, base) -> sorted.add(new Power<>(base, exponent)));
        return sorted;
    }

    private List<Power<IntegerArray>> parts() {
        if (f.degree() < 2) {
            return f.degree() == 0 ? List.of() : List.of(new Power<>(f, 1));
        }
        return Multimodular.solve(new ModularImages(z, List.of(f)), EarlyExit.SELDOM, this::modulo, this::confirm);
    }

    /** The image is one vector, the monic repeated parts one after another. */
    private Outcome<List<Power<IntegerArray>>> modulo(ModularImages.Images images) {
        PolyRing<long[]> field = images.ring();
        List<Power<long[]>> parts = SquareFree.decompose(field, images.get(0));
        int[] rank = new int[1 + 2 * parts.size()];
        int used = 1;
        Poly<long[]> vector = field.zero();
        for (Power<long[]> part : parts) {
            rank[0] -= part.base().degree();
            if (part.exponent() > 1) {
                rank[used++] = part.exponent();
                rank[used++] = part.base().length();
                vector = field.addShifted(vector, part.base(), vector.length());
            }
        }
        if (vector.isZero()) {
            return new Outcome.Decided<>(List.of(new Power<>(f, 1)));
        }
        rank = Arrays.copyOf(rank, used);
        least = Arrays.compare(rank, least) < 0 ? rank : least;
        return new Outcome.Image<>(rank, List.of(vector));
    }

    private @Nullable List<Power<IntegerArray>> confirm(Reconstruction known) {
        Poly<IntegerArray> vector = known.multiple(0, Content.lead(f));
        if (vector == null) {
            return null;
        }
        List<Power<IntegerArray>> parts = new ArrayList<>();
        List<Poly<IntegerArray>> powers = new ArrayList<>();
        double logMeasure = 0;
        for (int i = 1, from = 0; i < least.length; from += least[i + 1], i += 2) {
            Poly<IntegerArray> part = Content.primitivePart(z, z.slice(vector, from, from + least[i + 1]));
            // Mahler's measure is multiplicative, so the power of a wrong guess is not taken if it is far too long.
            logMeasure += (double) least[i] * Math.max(0, Heights.bits(part) - 1 - part.degree());
            if (logMeasure > Heights.bits(f) + Lengths.bits(f.length())) {
                return null;
            }
            parts.add(new Power<>(part, least[i]));
            powers.add(z.power(part, BigInteger.valueOf(least[i])));
        }
        Poly<IntegerArray> simple = ExactDivision.quotient(z, f, ProductTree.product(z, powers));
        if (simple != null && simple.degree() > 0) {
            parts.add(new Power<>(simple, 1));
        }
        return simple == null ? null : parts;
    }
}
