package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.BivariateRing;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.bivariate.BivariateFactoring;
import org.polyfield.internal.multivariate.bivariate.ShortLifting;
import org.polyfield.internal.multivariate.zippel.ZippelStep;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.ProductTree;

/**
 * The dense problem of one step of {@link PlaneLifting}: lifts all known factors but one of a bivariate image. It keeps an
 * image whose factors did not lift, from which {@link #merge} learns.
 */
final class ImageLifting<A> implements ZippelStep.Solver<A> {
    private record Obstacle<A>(Bivariate<A> image, List<Poly<A>> factors) {}

    private final SparseRing<A> ring;
    private final PolyRing<A> line;
    private final BivariateRing<A> plane;
    private final Poly<A> value;
    private final int degree;
    private final @Nullable ShortLifting<A> small;
    private @Nullable Obstacle<A> obstacle;

    /** For so many factors of the images of f in variable 0 and another, which are known at a value of that. */
    ImageLifting(SparseRing<A> ring, Sparse<A> f, int variable, Poly<A> value, int factors, SplittableRandom random) {
        this.ring = ring;
        this.line = ring.univariate();
        this.plane = new BivariateRing<>(line);
        this.value = value;
        this.degree = f.degree(0);
        this.small = ShortLifting.suits(degree, f.degree(variable), factors)
                ? new ShortLifting<>(line, degree, f.degree(variable), value, factors, random)
                : null;
    }

    @Override
    public @Nullable List<Bivariate<A>> solve(List<Bivariate<A>> inputs, List<Poly<A>> known) {
        Bivariate<A> image = inputs.get(0);
        for (Poly<A> factor : known) {
            if (factor.degree() < 1) {
                return null;
            }
        }
        List<Bivariate<A>> lifted = small == null ? null : small.lift(image, known);
        if (lifted != null) {
            return lifted;
        }
        Poly<A> fibre = plane.atY(image, value);
        Division.Result<A> last = Division.divide(line, fibre, ProductTree.product(line, known));
        if (fibre.degree() != degree
                || !last.remainder().isZero()
                || Euclid.gcd(line, fibre, line.derivative(fibre)).degree() > 0
                || plane.rowContent(plane.transpose(image)).degree() > 0) {
            return null;
        }
        List<Poly<A>> factors = new ArrayList<>(known);
        factors.add(last.quotient());
        lifted = small == null ? BivariateFactoring.lift(line, image, value, factors) : null;
        if (lifted == null) {
            obstacle = new Obstacle<>(image, factors);
            return null;
        }
        return lifted.subList(0, known.size());
    }

    /** Multiplies together the known factors that meet one irreducible factor of the image; null if none are known to. */
    @Nullable
    List<Sparse<A>> merge(List<Sparse<A>> known) {
        if (obstacle == null) {
            return null;
        }
        List<Poly<A>> fibres = obstacle.factors();
        int[] group = IntStream.range(0, known.size()).toArray();
        SparseRing<A> two = ring.withVariables(2);
        for (Part<A> part : SparseFactoring.parts(two, DenseForms.fromBivariate(two, obstacle.image(), 0, 1))) {
            Poly<A> fibre = plane.atY(DenseForms.toBivariate(two, part.base(), 0, 1), value);
            int[] met = IntStream.range(0, group.length)
                    .filter(i -> Euclid.gcd(line, fibre, fibres.get(i)).degree() > 0)
                    .map(i -> group[i])
                    .sorted()
                    .toArray();
            Arrays.setAll(group, i -> Arrays.binarySearch(met, group[i]) >= 0 ? met[0] : group[i]);
        }
        Map<Integer, Sparse<A>> merged = new TreeMap<>();
        for (int i = 0; i < group.length; i++) {
            merged.merge(group[i], known.get(i), ring::multiply);
        }
        return merged.size() < known.size() ? List.copyOf(merged.values()) : null;
    }
}
