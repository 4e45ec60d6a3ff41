package org.polyfield.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.modular.ModularImages.Images;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The images of a resultant over Z, in batches from {@link LaneResultants}. The driver gets the products of two short
 * primes as its moduli, which halves its reductions and its Chinese remainders; nothing divides modulo such a product.
 */
public final class ShortPrimeResultant implements Multimodular.Solver<Poly<IntegerArray>> {
    /** The moduli of a batch: enough to fill the loops, and few enough for the cache. */
    private static final int MOST_PAIRS = 128;

    private static final int FEWEST_PAIRS = 16;

    /** The residues of a batch modulo its pairs: a limit on space. */
    private static final int BATCH_WORDS = 1 << 18;

    /** The longest resultant for short primes, ... */
    private static final long MOST_BITS = 1 << 22;

    /** ... up to which the binary logarithm of each pair is above this. */
    private static final double PAIR_BITS = 2 * LaneResultants.PRIME_BITS - 0.2;

    private final PolyRing<IntegerArray> z;
    private final LongSupplier primes = Primes.below(LaneResultants.PRIME_BITS);
    private final Map<Long, Long> largerPrime = new HashMap<>();
    private final Deque<Outcome<Poly<IntegerArray>>> ready = new ArrayDeque<>();
    private final ModularImages source;
    private final int pairs;

    /** For polynomials that it {@link #suits}, and a bound on the bits of their resultant. */
    public ShortPrimeResultant(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, long bound) {
        this.z = z;
        source = new ModularImages(z, List.of(a, b), this::nextPair);
        long needed = (long) ((double) (bound + 2) / PAIR_BITS) + 1;
        long batches = (needed - 1) / Math.min(MOST_PAIRS, BATCH_WORDS / (a.length() + b.length())) + 1;
        pairs = (int) ((needed - 1) / batches + 1);
    }

    /** Whether this beats one word prime after another. */
    public static boolean suits(Poly<IntegerArray> a, Poly<IntegerArray> b, long bound) {
        return Math.min(a.degree(), b.degree()) <= Crossover.LANE_RESULTANT_DEGREE.value()
                && ((long) a.length() + b.length()) * FEWEST_PAIRS <= BATCH_WORDS
                && bound <= MOST_BITS;
    }

    /** The images that {@link #modulo} must be given, all in their order. */
    public ModularImages source() {
        return source;
    }

    private long nextPair() {
        long larger = primes.getAsLong();
        long pair = larger * primes.getAsLong();
        largerPrime.put(pair, larger);
        return pair;
    }

    @Override
    public Outcome<Poly<IntegerArray>> modulo(Images inputs) {
        if (ready.isEmpty()) {
            List<Images> batch = new ArrayList<>(List.of(inputs));
            batch.addAll(source.upcoming(pairs - 1));
            solve(batch);
        }
        return ready.remove();
    }

    private void solve(List<Images> batch) {
        WordModulus[] moduli = new WordModulus[2 * pairs];
        for (int i = 0; i < pairs; i++) {
            long pair = batch.get(i).prime();
            moduli[2 * i] = new WordModulus(Objects.requireNonNull(largerPrime.remove(pair)));
            moduli[2 * i + 1] = new WordModulus(pair / moduli[2 * i].value());
        }
        long[] values = LaneResultants.of(moduli, rows(batch, 0, moduli), rows(batch, 1, moduli), z.control());
        for (int j = 0; j < values.length; j += 2) {
            if (values[j] == LaneResultants.NONE || values[j + 1] == LaneResultants.NONE) {
                ready.add(new Outcome.Unlucky<>());
                continue;
            }
            long smaller = moduli[j + 1].value();
            long steps = moduli[j].multiply(moduli[j].subtract(values[j], values[j + 1]), moduli[j].invert(smaller));
            long value = values[j + 1] + steps * smaller;
            ready.add(Outcome.of(List.of(new Poly<>(new long[] {value}, Long.signum(value)))));
        }
    }

    /** Each coefficient of one input, as its residues nearest to zero. */
    private static double[][] rows(List<Images> batch, int index, WordModulus[] moduli) {
        double[][] rows = new double[batch.get(0).get(index).length()][moduli.length];
        for (int j = 0; j < moduli.length; j++) {
            long[] image = batch.get(j / 2).get(index).data();
            for (int i = 0; i < rows.length; i++) {
                rows[i][j] = (double) moduli[j].balance(moduli[j].reduceShort(image[i]));
            }
        }
        return rows;
    }
}
