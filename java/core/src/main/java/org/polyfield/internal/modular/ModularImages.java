package org.polyfield.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The images of non-zero polynomials modulo one word prime after another, leaving out the primes that lower a degree.
 * Very long coefficients are reduced for a batch of primes at once. Batches double, so that little is wasted when the
 * caller stops, up to the size of the input.
 */
public final class ModularImages {
    /** The polynomials in GF(prime)[x], in the order given. */
    public record Images(long prime, PolyRing<long[]> ring, List<Poly<long[]>> polynomials) {
        public Poly<long[]> get(int index) {
            return polynomials.get(index);
        }
    }

    /** The residues of a batch take twice the space of the input at most, and this many words. */
    private static final long SPARE_WORDS = 1 << 19;

    private final PolyRing<IntegerArray> z;
    private final List<Poly<IntegerArray>> inputs;
    private final Deque<Images> ready = new ArrayDeque<>();
    private final LongSupplier supply;
    private final int largestBatch;
    private int batch = 1;

    /** Null where primes come in batches. */
    private final @Nullable LongEntries entries;

    /** Modulo the {@link Primes#descending} primes. */
    public ModularImages(PolyRing<IntegerArray> z, List<Poly<IntegerArray>> inputs) {
        this(z, inputs, Primes.descending());
    }

    /**
     * Modulo the distinct primes below 2^63 that {@code supply} gives. A constant input bars its divisors. A caller that
     * only reads the residues may give any coprime numbers.
     */
    public ModularImages(PolyRing<IntegerArray> z, List<Poly<IntegerArray>> inputs, LongSupplier supply) {
        this.z = z;
        this.inputs = inputs;
        this.supply = supply;
        int longest = 0;
        long words = 0;
        int count = 1;
        for (Poly<IntegerArray> f : inputs) {
            for (int i = 0; i < f.length(); i++) {
                int length = f.data().bits(i) / Long.SIZE;
                longest = Math.max(longest, length);
                words += length;
            }
            count += f.length();
        }
        boolean batches = longest > 2L * z.crossover(Crossover.DIRECT_PRIMES);
        largestBatch = batches ? 1 + (int) Math.min(longest, (SPARE_WORDS + 2 * words) / count) : 1;
        entries = largestBatch == 1 ? LongEntries.of(inputs, z.arithmetic().context()) : null;
    }

    PolyRing<IntegerArray> integers() {
        return z;
    }

    public Images next() {
        z.control().check();
        prepare(1);
        return ready.remove();
    }

    /** What the next {@code count} calls of {@link #next} will give, for work on many primes at once. */
    public List<Images> upcoming(int count) {
        prepare(count);
        return new ArrayList<>(ready).subList(0, count);
    }

    private void prepare(int count) {
        while (ready.size() < count) {
            z.control().check();
            if (entries != null) {
                reduceOne(new WordModulus(supply.getAsLong()), entries);
            } else {
                reduceBatch();
                batch = Math.min(2 * batch, largestBatch);
            }
        }
    }

    private void reduceOne(WordModulus prime, LongEntries known) {
        long[] residues = known.modulo(prime, z.control());
        List<long[]> images = new ArrayList<>(inputs.size());
        int next = 0;
        for (Poly<IntegerArray> f : inputs) {
            long[] words = f.data().words();
            long[] image = new long[f.length()];
            for (int i = 0; i < image.length; i++) {
                image[i] = words[i] == IntegerArray.LARGE ? residues[next++] : Remainders.of(words[i], prime);
            }
            images.add(image);
        }
        offer(prime.value(), images);
    }

    private void reduceBatch() {
        WordModulus[] primes = new WordModulus[batch];
        for (int i = 0; i < batch; i++) {
            z.control().checkAtNumber(i);
            primes[i] = new WordModulus(supply.getAsLong());
        }
        PrimeTree tree = new PrimeTree(primes, z);
        List<long[][]> residues = new ArrayList<>();
        for (Poly<IntegerArray> f : inputs) {
            long[][] table = new long[batch][f.length()];
            for (int i = 0; i < f.length(); i++) {
                z.control().checkAtNumber(i);
                tree.reduce(f.data(), i, table);
            }
            residues.add(table);
        }
        for (int i = 0; i < batch; i++) {
            List<long[]> images = new ArrayList<>(inputs.size());
            for (long[][] table : residues) {
                images.add(table[i]);
            }
            offer(primes[i].value(), images);
        }
    }

    /** Takes the images modulo a prime, unless it has lowered a degree. */
    private void offer(long prime, List<long[]> residues) {
        List<Poly<long[]>> images = new ArrayList<>(residues.size());
        for (long[] image : residues) {
            if (image[image.length - 1] == 0) {
                return;
            }
            images.add(new Poly<>(image, image.length));
        }
        ready.add(new Images(prime, Reductions.primeField(z, prime), images));
    }
}
