package org.polyfield.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The images of non-zero polynomials modulo one word prime after another, leaving out the primes that lower a degree.
 * Long coefficients are reduced for a batch of primes at once. Batches double, so that little is wasted when the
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

    /** Modulo the {@link Primes#descending} primes. */
    public ModularImages(PolyRing<IntegerArray> z, List<Poly<IntegerArray>> inputs) {
        this(z, inputs, Primes.descending());
    }

    /** Modulo the distinct primes below 2^63 that {@code supply} gives. A constant input bars its divisors. */
    public ModularImages(PolyRing<IntegerArray> z, List<Poly<IntegerArray>> inputs, LongSupplier supply) {
        this.z = z;
        this.inputs = inputs;
        this.supply = supply;
        int longest = 0;
        long words = 0;
        int count = 1;
        for (Poly<IntegerArray> f : inputs) {
            for (int i = 0; i < f.length(); i++) {
                int length = f.data().get(i).bitLength() / Primes.LONG_BITS;
                longest = Math.max(longest, length);
                words += length;
            }
            count += f.length();
        }
        largestBatch = 1 + (int) Math.min(longest, (SPARE_WORDS + 2 * words) / count);
    }

    PolyRing<IntegerArray> integers() {
        return z;
    }

    public Images next() {
        do {
            z.control().check();
            if (ready.isEmpty()) {
                reduceBatch();
                batch = Math.min(2 * batch, largestBatch);
            }
        } while (ready.isEmpty());
        return ready.remove();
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
                tree.reduce(f.data().get(i), table, i);
            }
            residues.add(table);
        }
        for (int i = 0; i < batch; i++) {
            List<Poly<long[]>> images = new ArrayList<>();
            for (long[][] table : residues) {
                if (table[i][table[i].length - 1] != 0) {
                    images.add(new Poly<>(table[i], table[i].length));
                }
            }
            if (images.size() == inputs.size()) {
                ready.add(new Images(primes[i].value(), Reductions.primeField(z, primes[i].value()), images));
            }
        }
    }
}
