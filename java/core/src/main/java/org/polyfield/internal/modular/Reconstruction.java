package org.polyfield.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.RationalReconstruction;
import org.polyfield.internal.numbers.RationalReconstruction.Fraction;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The images of some vectors modulo word primes, and what Chinese remainders make of them. A vector is a polynomial, or
 * any other list of numbers. Until the primes reach the bound, a result is only likely, and the caller must confirm it.
 * An attempt that fails costs about one entry: it starts with the one at which the last attempt failed.
 */
public final class Reconstruction {
    /** An entry this many bits shorter than the modulus is unlikely to be an accident. */
    private static final int MARGIN_BITS = 12;

    /** Covers the roundings in a sum of the logarithms of up to 2^25 primes. */
    private static final double ROUNDING = 1e-6;

    private final PolyRing<IntegerArray> z;
    private final long bound;
    private final List<WordModulus> moduli = new ArrayList<>();
    private final List<List<Poly<long[]>>> images = new ArrayList<>();

    /** For each part, the entry that was too long. */
    private int[] obstacles = {};

    /** For each part, the primes from which {@link #fractions} tries again. */
    private int[] nextFractions = {};

    /** Just under the binary logarithm of the product of the primes. */
    private double bits;

    /** The primes that would hold the last scale that was too long. The other entries are often no longer. */
    private long promising;

    private @Nullable Basis basis;

    /** The tree of the primes, and for each the inverse of the product of the others. */
    private record Basis(PrimeTree tree, long[] inverses) {}

    Reconstruction(PolyRing<IntegerArray> z, long bound) {
        this.z = z;
        this.bound = bound;
    }

    void add(long prime, List<Poly<long[]>> parts) {
        if (images.isEmpty()) {
            nextFractions = new int[parts.size()];
            // The middle coefficients of a polynomial tend to be the longest.
            obstacles = new int[parts.size()];
            for (int part = 0; part < obstacles.length; part++) {
                obstacles[part] = parts.get(part).length() / 2;
            }
        }
        moduli.add(new WordModulus(prime));
        images.add(parts);
        bits += Math.log((double) prime) / Math.log(2) - ROUNDING;
        basis = null;
    }

    int primes() {
        return moduli.size();
    }

    /** The product of the primes is at least 2 to this power. */
    public long modulusBits() {
        return (long) bits;
    }

    /** Whether there are now just enough primes for what an earlier attempt lacked. */
    boolean isPromising() {
        return primes() == promising;
    }

    /** Whether the images determine all integers within the bound. */
    boolean isComplete() {
        return modulusBits() - 1 > bound;
    }

    /** The vector with these images whose entries are least in absolute value; null unless it looks final. */
    public @Nullable Poly<IntegerArray> integers(int part) {
        return integers(part, BigInteger.ONE);
    }

    /** The same for one more vector, whose image modulo each of the primes so far is worked out now. */
    public @Nullable Poly<IntegerArray> integers(LongFunction<Poly<long[]>> image) {
        Reconstruction other = new Reconstruction(z, bound);
        for (WordModulus prime : moduli) {
            z.control().check();
            other.add(prime.value(), List.of(image.apply(prime.value())));
        }
        other.basis = basis();
        return other.integers(0);
    }

    /** The same for the images times {@code scale}, where one of their entries is 1. */
    public @Nullable Poly<IntegerArray> integers(int part, BigInteger scale) {
        int margin = isComplete() ? 0 : MARGIN_BITS;
        if (scale.bitLength() + margin > bits) {
            promising = (long) ((scale.bitLength() + 2.0 * margin) * primes() / bits) + 1;
            return null;
        }
        long[] factors = factors(scale);
        int longest = basis().tree().modulus().value().bitLength() - margin;
        int length = length(part);
        IntegerArray data = z.arithmetic().allocate(length);
        for (int step = 0; step < length; step++) {
            z.control().checkAtNumber(step);
            int position = (step + obstacles[part]) % length;
            combine(data, position, part, position, factors);
            if (data.bits(position) > longest) {
                obstacles[part] = position;
                return null;
            }
        }
        return z.arithmetic().wrap(data, length);
    }

    /**
     * Some integer multiple of a vector over Q one of whose entries is 1; null unless it looks final. The number of
     * primes follows the size of that vector, however long {@code scale} is.
     *
     * @param scale a common denominator, which need not be the least
     */
    public @Nullable Poly<IntegerArray> multiple(int part, BigInteger scale) {
        Poly<IntegerArray> scaled = integers(part, scale);
        return scaled != null ? scaled : fractions(part, scale.bitLength());
    }

    /**
     * The same by rational reconstruction alone. That takes twice the primes of a known denominator, and a gcd, so it
     * is tried only when the primes have doubled, and while they are far below {@code otherBits}, the length at which
     * another way will work.
     */
    public @Nullable Poly<IntegerArray> fractions(int part, double otherBits) {
        if (primes() < nextFractions[part] || bits * Crossover.FRACTION_SHARE.value() > otherBits) {
            return null;
        }
        nextFractions[part] = 2 * primes();
        LongIntegers numbers = IntegerProducts.numbers(z);
        LongDivisor modulus = basis().tree().modulus();
        int longest = (modulus.value().bitLength() - MARGIN_BITS) / 2;
        BigInteger denominator = BigInteger.ONE;
        long[] factors = factors(denominator);
        IntegerArray one = new IntegerArray(1);
        int length = length(part);
        for (int step = 0; step < length; step++) {
            z.control().checkAtNumber(step);
            int position = (step + obstacles[part]) % length;
            combine(one, 0, part, position, factors);
            BigInteger entry = one.get(0);
            if (entry.bitLength() > longest) {
                Fraction fraction = RationalReconstruction.of(modulus.mod(entry), modulus.value(), longest, numbers);
                denominator = fraction == null ? denominator : numbers.multiply(denominator, fraction.denominator());
                if (fraction == null || denominator.bitLength() > longest) {
                    obstacles[part] = position;
                    return null;
                }
                factors = factors(denominator);
            }
        }
        return integers(part, denominator);
    }

    private Basis basis() {
        if (basis == null) {
            PrimeTree tree = new PrimeTree(moduli.toArray(new WordModulus[0]), z);
            long[] inverses = tree.cofactors();
            for (int i = 0; i < inverses.length; i++) {
                inverses[i] = moduli.get(i).invert(inverses[i]);
            }
            basis = new Basis(tree, inverses);
        }
        return basis;
    }

    /** What the residues are multiplied by, for the entries times {@code scale}. */
    private long[] factors(BigInteger scale) {
        long[] factors = basis().inverses().clone();
        if (!scale.equals(BigInteger.ONE)) {
            long[] residues = basis().tree().residues(IntegerArray.of(scale));
            for (int i = 0; i < factors.length; i++) {
                factors[i] = moduli.get(i).multiply(factors[i], residues[i]);
            }
        }
        return factors;
    }

    private int length(int part) {
        int length = 0;
        for (List<Poly<long[]>> parts : images) {
            length = Math.max(length, parts.get(part).length());
        }
        return length;
    }

    /** Sets {@code dst[pos]} to the entry of a part at a position. */
    private void combine(IntegerArray dst, int pos, int part, int position, long[] factors) {
        long[] weights = new long[factors.length];
        long any = 0;
        for (int i = 0; i < weights.length; i++) {
            Poly<long[]> image = images.get(i).get(part);
            weights[i] = position < image.length() ? moduli.get(i).multiply(image.data()[position], factors[i]) : 0;
            any |= weights[i];
        }
        if (weights.length == 1 || any == 0) {
            dst.set(pos, moduli.get(0).balance(weights[0]));
        } else {
            basis().tree().combine(dst, pos, weights);
        }
    }
}
