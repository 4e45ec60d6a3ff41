package org.polyfield.internal.kernel;

/**
 * The constants that take residues modulo some transform primes q_i to a residue modulo a word n.
 *
 * <p>Let Q be the product of the primes, and y_i any small representative of x / (Q / q_i) modulo q_i. For
 * |x| <= Q / 4, x = sum of y_i (Q / q_i) - t Q, where t is the sum of y_i / q_i rounded to the nearest integer, so
 * floating point finds t safely (Bernstein and Sorenson, "Modular exponentiation via the explicit Chinese remainder
 * theorem", 2007). Modulo n this is a weighted sum of t and the y_i.
 */
public final class WordCrt {
    private final NttPrime[] primes;
    private final long[] scales;
    private final Weights weights;

    /** For these primes, which may be just n itself. */
    public WordCrt(WordModulus modulus, NttPrime... primes) {
        this.primes = primes.clone();
        scales = new long[primes.length];
        long[] residues = new long[primes.length + 1];
        residues[0] = modulus.negate(cofactor(modulus, -1));
        for (int i = 0; i < primes.length; i++) {
            WordModulus prime = primes[i].modulus();
            scales[i] = prime.invert(cofactor(prime, i));
            residues[i + 1] = cofactor(modulus, i);
        }
        weights = new Weights(modulus, residues);
    }

    private long cofactor(WordModulus modulus, int omitted) {
        long product = 1;
        for (int i = 0; i < primes.length; i++) {
            if (i != omitted) {
                product = modulus.multiply(product, modulus.reduce(primes[i].value()));
            }
        }
        return product;
    }

    public NttPrime prime(int i) {
        return primes[i];
    }

    public int primes() {
        return scales.length;
    }

    /** What turns a residue that carries the factor {@code blocks}, a power of two, into y_i. */
    public long scale(int i, int blocks) {
        NttPrime prime = primes[i];
        return prime.modulus().multiply(scales[i], prime.invertPowerOfTwo(blocks));
    }

    /** The weight of t, then that of each y_i. */
    public Weights weights() {
        return weights;
    }
}
