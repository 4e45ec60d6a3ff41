package org.polyfield.internal.kernel;

/** The multiplication tables of GF(2^k) for k up to 8. An element is an int whose bits are its coordinates. */
public final class ByteTables {
    /** The bytes that one constant takes in {@link #nibbles}. */
    public static final int NIBBLE_ROW = 32;

    private final byte[] products;
    private final byte[] nibbles;
    private final byte[] inverses;

    /** The tables for the modulus with these bits, the leading one included. */
    public ByteTables(int modulus) {
        int size = Integer.highestOneBit(modulus);
        products = new byte[size << 8];
        nibbles = new byte[(size + 1) * NIBBLE_ROW];
        inverses = new byte[size];
        for (int c = 1; c < size; c++) {
            int row = c << 8;
            int multiple = c;
            for (int bit = 1; bit < size; bit *= 2) {
                for (int a = 0; a < bit; a++) {
                    int product = (products[row + a] & 0xff) ^ multiple;
                    products[row + bit + a] = (byte) product;
                    if (product == 1) {
                        inverses[c] = (byte) (bit + a);
                    }
                }
                multiple = 2 * multiple < size ? 2 * multiple : (2 * multiple) ^ modulus;
            }
            for (int a = 0; a < 16; a++) {
                nibbles[c * NIBBLE_ROW + a] = products[row + a];
                nibbles[c * NIBBLE_ROW + 16 + a] = products[row + 16 * a];
            }
        }
    }

    public int multiply(int a, int b) {
        return products[(a << 8) | b] & 0xff;
    }

    /** The inverse, or 0 if there is none. */
    public int invert(int a) {
        return inverses[a] & 0xff;
    }

    /** For each constant, its products with the 16 low halves of a byte and with the 16 high ones. Not to be changed. */
    public byte[] nibbles() {
        return nibbles;
    }
}
