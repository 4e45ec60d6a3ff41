package org.polyfield.internal.multivariate.zippel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.galois.BabyStepGiantStep;
import org.polyfield.internal.galois.Scalars;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.TermList;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Recurrence;

/**
 * Interpolates a polynomial of few terms from images in variable 0, whose number does not depend on the
 * degrees (Ben-Or and Tiwari, "A deterministic algorithm for sparse multivariate polynomial interpolation", 1988).
 *
 * <p>At the powers of a point, each coefficient of the image is a sum of t geometric sequences. Its recurrence gives their
 * ratios after 2t + 1 images, and a {@link Vandermonde} system their weights. With one variable scaled by w, a term's weight gains
 * the factor w^e, so t more images and a short logarithm give the exponent e. The caller verifies the result.
 */
public final class PowerSums<A> {
    /** Logarithms up to this are looked up in a table of all powers. A limit on space. */
    private static final int TABLE_SIZE = 1 << 12;

    /** Solves the problem in one variable. */
    public interface Solver<A> {
        /** The exact image of the wanted polynomial, of one degree at all points, or null to give up. */
        @Nullable
        Poly<A> solve(List<Poly<A>> inputs);
    }

    /** The terms at one power of variable 0. */
    private record Block<A>(int power, Vandermonde<A> system, A weights, A inverses, List<int[]> exponents) {}

    private final SparseRing<A> ring;
    private final PolyRing<A> line;
    private final Arithmetic<A> arithmetic;
    private final List<Sparse<A>> inputs;
    private final Solver<A> solver;
    private final SplittableRandom random;
    private final List<A> ratios = new ArrayList<>();
    private boolean exhausted;

    public PowerSums(SparseRing<A> ring, List<Sparse<A>> inputs, Solver<A> solver, SplittableRandom random) {
        this.ring = ring;
        this.inputs = inputs;
        this.solver = solver;
        this.random = random;
        line = ring.univariate();
        arithmetic = ring.arithmetic();
        A point = CoefficientArrays.randomNonZero(arithmetic, ring.variables(), random);
        int[] others = new int[ring.variables() - 1];
        for (int v = 0; v < others.length; v++) {
            others[v] = v + 1;
        }
        for (Sparse<A> input : inputs) {
            ratios.add(Substitution.monomialValues(ring, input, others, point));
        }
    }

    /** Whether the last search ended because the images were too few, which is no bad luck. */
    public boolean wasExhausted() {
        return exhausted;
    }

    /** The polynomial, whose degrees are at most these; null after bad luck, or if so many images show no end of its terms. */
    public @Nullable Sparse<A> interpolate(int[] degrees, int mostImages) {
        Map<Integer, Recurrence<A>> sequences = sequences(mostImages);
        if (sequences == null) {
            return null;
        }
        List<Block<A>> blocks = new ArrayList<>();
        for (Map.Entry<Integer, Recurrence<A>> entry : sequences.entrySet()) {
            Block<A> block = block(entry.getKey(), entry.getValue());
            if (block == null) {
                return null;
            }
            blocks.add(block);
        }
        // Several exponents at once are the digits of one logarithm.
        double most = Math.min(TABLE_SIZE, Math.sqrt(arithmetic.size().doubleValue()));
        for (int from = 1, to = 1; from < degrees.length; from = to) {
            long range = degrees[to++] + 1L;
            while (to < degrees.length && range * (degrees[to] + 1.0) <= most) {
                range *= degrees[to++] + 1L;
            }
            if (range > 1 && !findExponents(blocks, from, to, degrees)) {
                return null;
            }
        }
        TermList<A> terms = new TermList<>(ring, blocks.size());
        for (Block<A> block : blocks) {
            for (int i = 0; i < block.exponents().size(); i++) {
                block.exponents().get(i)[0] = block.power();
                terms.add(block.exponents().get(i), block.weights(), i);
            }
        }
        return terms.build();
    }

    /** The sequences of the coefficients that are not zero, once each has been predicted. */
    private @Nullable Map<Integer, Recurrence<A>> sequences(int mostImages) {
        Map<Integer, Recurrence<A>> sequences = new HashMap<>();
        List<Progression<A>> progressions = progressions(inputs, mostImages / 2);
        A zero = arithmetic.allocate(1);
        for (int done = 0; done < mostImages; done++) {
            ring.control().progress("sparse interpolation", done, mostImages);
            Poly<A> image = next(progressions);
            if (image == null) {
                return null;
            }
            for (int power = 0; power < image.length(); power++) {
                if (!arithmetic.isZero(image.data(), power) && !sequences.containsKey(power)) {
                    Recurrence<A> sequence = new Recurrence<>(line);
                    for (int i = 0; i < done; i++) {
                        sequence.add(zero, 0);
                    }
                    sequences.put(power, sequence);
                }
            }
            boolean predicted = true;
            for (Map.Entry<Integer, Recurrence<A>> entry : sequences.entrySet()) {
                entry.getValue().add(image.data(), entry.getKey());
                predicted &= entry.getValue().confirmations() > 0;
            }
            if (predicted) {
                return sequences;
            }
        }
        exhausted = true;
        return null;
    }

    private @Nullable Block<A> block(int power, Recurrence<A> sequence) {
        int size = sequence.minimal().degree();
        List<Power<A>> roots = Roots.find(line, sequence.minimal());
        if (roots.size() != size) {
            return null;
        }
        A nodes = arithmetic.allocate(size);
        for (int i = 0; i < size; i++) {
            arithmetic.copy(nodes, i, roots.get(i).base().data(), 0, 1);
        }
        Vandermonde<A> system = Vandermonde.of(line, nodes, size);
        if (system == null) {
            return null;
        }
        // No weight is zero, since the recurrence is the shortest.
        A weights = system.solve(line.reverse(sequence.first(size), size));
        A inverses = line.mutableCopy(arithmetic.wrap(weights, size), size);
        Elementwise.invertAll(arithmetic, inverses, size);
        return new Block<>(power, system, weights, inverses, List.of(new int[size][ring.variables()]));
    }

    private boolean findExponents(List<Block<A>> blocks, int from, int to, int[] degrees) {
        Poly<A> base = arithmetic.wrap(CoefficientArrays.randomNonZero(arithmetic, 1, random), 1);
        A point = arithmetic.allocate(ring.variables());
        long range = 1;
        for (int v = from; v < to; v++) {
            arithmetic.copy(
                    point,
                    v,
                    Scalars.power(line, base, BigInteger.valueOf(range)).data(),
                    0,
                    1);
            range *= degrees[v] + 1L;
        }
        int[] scaledVariables = IntStream.range(from, to).toArray();
        List<Sparse<A>> scaledInputs = new ArrayList<>();
        for (Sparse<A> input : inputs) {
            A values = Substitution.monomialValues(ring, input, scaledVariables, point);
            arithmetic.multiplyEach(values, 0, values, 0, input.coefficients(), 0, input.size());
            scaledInputs.add(ring.withCoefficients(input, values));
        }
        List<A> sums = new ArrayList<>();
        int width = 0;
        for (Block<A> block : blocks) {
            sums.add(arithmetic.allocate(block.system().size()));
            width = Math.max(width, block.system().size());
        }
        List<Progression<A>> progressions = progressions(scaledInputs, width);
        for (int k = 1; k <= width; k++) {
            Poly<A> image = next(progressions);
            if (image == null) {
                return false;
            }
            for (int i = 0; i < blocks.size(); i++) {
                int size = blocks.get(i).system().size();
                if (k <= size) {
                    arithmetic.copy(
                            sums.get(i), size - k, image.data(), blocks.get(i).power(), 1);
                }
            }
        }
        long tabulated = Math.min(range, TABLE_SIZE);
        BabyStepGiantStep<A> logarithms = new BabyStepGiantStep<>(line, base, Math.max(range, tabulated * tabulated));
        for (int i = 0; i < blocks.size(); i++) {
            Block<A> block = blocks.get(i);
            int size = block.system().size();
            A powers = block.system().solve(arithmetic.wrap(sums.get(i), size));
            arithmetic.multiplyEach(powers, 0, powers, 0, block.inverses(), 0, size);
            for (int term = 0; term < size; term++) {
                long digits = logarithms
                        .log(line.copyOf(powers, term, 1))
                        .map(BigInteger::longValue)
                        .orElse(range);
                if (digits >= range) {
                    return false;
                }
                for (int v = from; v < to; v++) {
                    block.exponents().get(term)[v] = (int) (digits % (degrees[v] + 1L));
                    digits /= degrees[v] + 1L;
                }
            }
        }
        return true;
    }

    /** For about so many images of polynomials with the monomials of the inputs. */
    private List<Progression<A>> progressions(List<Sparse<A>> polynomials, int count) {
        List<Progression<A>> progressions = new ArrayList<>();
        for (int i = 0; i < polynomials.size(); i++) {
            progressions.add(new Progression<>(ring, polynomials.get(i), 0, ratios.get(i), count));
        }
        return progressions;
    }

    private @Nullable Poly<A> next(List<Progression<A>> progressions) {
        ring.control().check();
        List<Poly<A>> images = new ArrayList<>();
        for (Progression<A> progression : progressions) {
            Bivariate<A> image = progression.next();
            images.add(image.isZero() ? line.zero() : image.rows().get(0));
        }
        return solver.solve(images);
    }
}
