package org.polyfield.internal.multivariate.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.Content;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.integer.ModularGcd;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.BivariateRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.ProductTree;

/**
 * Factors over Z from the factors over Z of a fibre.
 *
 * <p>Those are lifted and recombined modulo one word prime after another. The blocks modulo a prime refine the true
 * ones, and equal them for all but finitely many primes, so a prime that merges blocks restarts the Chinese remainders.
 * Factors that multiply back over Z are therefore irreducible. No coefficient bound is used: the number of primes
 * follows the size of the answer.
 */
public final class IntegerSplitting {
    private final PolyRing<IntegerArray> z;
    private final BivariateRing<IntegerArray> plane;
    private final Bivariate<IntegerArray> f;
    private final int width;
    private final Poly<IntegerArray> point;
    private final List<Poly<IntegerArray>> images;
    private List<List<Integer>> groups;

    /** The number of blocks modulo the last good prime, or 0 before it. */
    private int blocks;

    private int precision = 1;

    private IntegerSplitting(
            PolyRing<IntegerArray> z,
            Bivariate<IntegerArray> f,
            Poly<IntegerArray> point,
            List<Poly<IntegerArray>> images) {
        this.z = z;
        this.plane = new BivariateRing<>(z);
        this.f = f;
        this.width = f.degreeX() + 1;
        this.point = point;
        this.images = images;
        this.groups = IntStream.range(0, images.size()).mapToObj(List::of).toList();
    }

    /** For an f that meets the conditions of {@link BivariateFactoring#factor}. */
    public static Splitting<IntegerArray> of(PolyRing<IntegerArray> z, Bivariate<IntegerArray> f) {
        long most = FiniteFieldSplitting.badPoints(f).longValueExact();
        for (long i = 0; i <= most; i++) {
            z.control().check();
            Poly<IntegerArray> point = z.integer(i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            Poly<IntegerArray> fibre = new BivariateRing<>(z).atY(f, point);
            if (fibre.degree() == f.degreeX()
                    && ModularGcd.gcd(z, fibre, z.derivative(fibre)).degree() == 0) {
                List<Poly<IntegerArray>> images = IntegerFactorizer.factor(z, fibre).stream()
                        .map(Power::base)
                        .toList();
                return new IntegerSplitting(z, f, point, images).run(fibre);
            }
        }
        throw new IllegalArgumentException("the polynomial is not square-free");
    }

    private Splitting<IntegerArray> run(Poly<IntegerArray> fibre) {
        Poly<IntegerArray> packed = plane.pack(f, width);
        if (groups.size() == 1) {
            return result(List.of(f));
        }
        return result(Multimodular.solve(
                new ModularImages(z, List.of(packed, fibre)),
                EarlyExit.SELDOM,
                this::modulo,
                known -> confirm(known, packed)));
    }

    /** The monic factors modulo a prime. Each prime starts from the blocks of the last, so their number never grows. */
    private Outcome<List<Bivariate<IntegerArray>>> modulo(ModularImages.Images modular) {
        PolyRing<long[]> field = modular.ring();
        BivariateRing<long[]> reduced = new BivariateRing<>(field);
        Bivariate<long[]> image = reduced.unpack(modular.get(0), width);
        if (!FiniteFieldSplitting.isGood(field, modular.get(1), f.degreeX())
                || reduced.rowContent(reduced.transpose(image)).degree() > 0) {
            return new Outcome.Unlucky<>();
        }
        List<Poly<long[]>> products = groups.stream()
                .map(group -> ProductTree.product(
                        field,
                        group.stream()
                                .map(i -> Reductions.reduce(field, images.get(i)))
                                .toList()))
                .toList();
        Splitting<long[]> splitting = FactorSearch.split(field, image, Reductions.reduce(field, point), products);
        precision = Math.max(precision, splitting.precision());
        if (splitting.blocks().size() != blocks) {
            blocks = splitting.blocks().size();
            groups = splitting.blocks().stream()
                    .map(block -> block.images().stream()
                            .flatMap(i -> groups.get(i).stream())
                            .sorted()
                            .toList())
                    .toList();
        }
        if (blocks == 1) {
            return new Outcome.Decided<>(List.of(f));
        }
        return Outcome.ranked(
                blocks,
                splitting.blocks().stream()
                        .map(block -> field.monic(reduced.pack(block.factor(), width)))
                        .toList());
    }

    private @Nullable List<Bivariate<IntegerArray>> confirm(Reconstruction known, Poly<IntegerArray> packed) {
        List<Bivariate<IntegerArray>> factors = new ArrayList<>();
        for (int part = 0; part < blocks; part++) {
            Poly<IntegerArray> guess = known.integers(part, packed.data().get(packed.degree()));
            if (guess == null) {
                return null;
            }
            factors.add(plane.unpack(Content.primitivePart(z, guess), width));
        }
        Bivariate<IntegerArray> product = new SeriesRing<>(z).product(factors);
        return product.degreeX() < width && z.equal(plane.pack(product, width), Content.primitivePart(z, packed))
                ? factors
                : null;
    }

    private Splitting<IntegerArray> result(List<Bivariate<IntegerArray>> factors) {
        List<Splitting.Block<IntegerArray>> found = IntStream.range(0, factors.size())
                .mapToObj(i -> new Splitting.Block<>(factors.get(i), groups.get(i)))
                .toList();
        return new Splitting<>(point, images, found, precision);
    }
}
