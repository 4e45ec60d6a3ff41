package org.polyfield.internal.kernel;

import org.polyfield.internal.control.Control;

/**
 * The inner loops of the number-theoretic transform; {@link Ntt} puts them in order.
 *
 * <p>A buffer holds residues modulo a {@link NttPrime} in the kernel's own, not fully reduced, form. Counts are
 * multiples of {@link #lanes} unless said otherwise. The transform stops at blocks of that many coefficients.
 *
 * @param <B> the array type of a buffer
 */
public interface NttKernel<B> extends Levels<B, Twiddles<B>> {
    Class<B> arrayType();

    BufferPool<B> pool();

    /** The twiddle factors of a prime: at least {@code count}, a power of two. */
    Twiddles<B> twiddles(NttPrime prime, int count, Control control);

    /** Residues as a table of twiddle factors. */
    B encode(long[] residues, NttPrime prime);

    void clear(B data, int pos, int count);

    /** Reads any {@code count} of unsigned words of at most {@code bits} bits, and zeros up to a whole block. */
    void load(B data, int pos, long[] words, int count, int bits, NttPrime prime);

    /** Sets {@code data[dst + i] = scale * (data[x + i] + factor * data[y + i])}. The two constants are residues. */
    void combine(B data, int dst, int x, int y, int count, long factor, long scale, NttPrime prime);

    /** The twiddle factor of a node as a residue. */
    long twiddle(int node, Twiddles<B> twiddles);

    /** Sets {@code dst = a - b} on the range that starts at {@code pos} in all three. */
    void subtract(B dst, B a, B b, int pos, int count, NttPrime prime);

    /**
     * Multiplies two transforms block by block, on the range that starts at {@code pos} in all three buffers, and
     * stores or adds the product. Only without {@code accumulate} may {@code dst} be an operand. A product may carry
     * a constant factor, which {@link #recover} removes.
     *
     * @param node where both transforms started; only those from the root may be truncated
     */
    void multiply(B dst, B a, B b, int pos, int count, int node, boolean accumulate, Twiddles<B> twiddles);

    /**
     * Recovers any {@code count} of coefficients of a product by Chinese remaindering.
     *
     * @param pos where they start for the first prime
     * @param stride the distance to the same coefficient for the next prime
     * @param blocks the factor that the inverse transform left on them
     */
    long[] recover(B data, int pos, int stride, int count, int blocks, WordCrt crt);
}
