package org.polyfield.internal.kernel;

/**
 * The loops of the additive transform, on bit-sliced elements of GF(2^m) = GF(2)[t]/(g), where m is 32 or 64.
 *
 * <p>A tile holds 512 elements in m consecutive rows of {@link BinaryKernel#TILE} words, one row for each coordinate.
 * Data is in a dual basis: coordinate i of z is L(z t^i), for a fixed linear form L. That sequence continues by the
 * recurrence of g, and the product of z with the sum of c_j t^j has coordinate i equal to the sum of c_j L(z t^(i+j)).
 * So a product is a Hankel matrix times a vector, with nothing to reduce (Berlekamp, "Bit-serial Reed-Solomon
 * encoders", 1982).
 */
public interface SlicedKernel {
    /** The tiles of scratch space that {@link #addProduct} needs. */
    int PRODUCT_SPACE = 3;

    /**
     * Adds to a tile the product of the tile a and a factor in the basis of powers of t. The factor is the tile
     * {@code pattern} plus the same element {@code constant} in every place.
     *
     * @param taps the three powers of g between 1 and t^m, and then m
     */
    void addProduct(
            long[] dst, int dstPos, long[] a, int aPos, long[] pattern, long constant, int[] taps, long[] space);

    /**
     * Swaps the elements of tile x whose place has bit {@code bit} set with those of tile y whose place has it clear.
     * Tile y comes after tile x, and {@link BinaryKernel#TILE} more words can be read after it.
     */
    void exchange(long[] data, int x, int y, int m, int bit);

    /**
     * Adds to every bit that {@code mask} selects the bit {@code distance} places above it, in {@code count} rows
     * that start {@code step} words apart. No bit that is added may also be selected, and a distance below 32
     * stays within a word.
     */
    void fold(long[] data, int start, int step, int count, int distance, long[] mask, int maskPos);

    /** The places of a word whose index has bit {@code bit}, 0 to 5, clear. */
    static long lowerPlaces(int bit) {
        return switch (bit) {
            case 0 -> 0x5555555555555555L;
            case 1 -> 0x3333333333333333L;
            case 2 -> 0x0f0f0f0f0f0f0f0fL;
            case 3 -> 0x00ff00ff00ff00ffL;
            case 4 -> 0x0000ffff0000ffffL;
            default -> 0x00000000ffffffffL;
        };
    }
}
