package org.polyfield.internal.kernel;

/**
 * The butterflies of a transform, which {@link TreeWalk} puts in order. Positions and lengths count places of a buffer.
 *
 * @param <B> the array type of a buffer
 * @param <T> the table of twiddle factors
 */
public interface Levels<B, T> {
    /** The places in a block, at which the transform stops. */
    int lanes();

    /** Replaces {@code count} pairs (x, y) that lie {@code half} apart by (x + w y, x - w y), with the w of a node. */
    void forward2(B data, int pos, int half, int count, int node, T twiddles);

    /** Undoes {@link #forward2}, up to a factor of 2. */
    void inverse2(B data, int pos, int half, int count, int node, T twiddles);

    /** Two levels on each of the consecutive nodes, of length {@code 4 * quarter}, that fill {@code count} places. */
    void forward4(B data, int pos, int quarter, int count, int firstNode, T twiddles);

    /** Undoes {@link #forward4}, up to a factor of 4. */
    void inverse4(B data, int pos, int quarter, int count, int firstNode, T twiddles);
}
