package org.polyfield.codes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The outcome of decoding one block of a {@link SystematicCode}. Immutable: each accessor returns a new array. */
public final class BlockDecoding {
    private final int[] message;
    private final int[] errors;

    BlockDecoding(int[] message, int[] errors) {
        this.message = message;
        this.errors = errors;
    }

    /** Returns the codes of the message's symbols. */
    public int[] message() {
        return message.clone();
    }

    /**
     * Returns the message as unsigned bytes.
     *
     * @throws IllegalStateException if a symbol is above 255
     */
    public byte[] messageBytes() {
        byte[] bytes = new byte[message.length];
        for (int i = 0; i < bytes.length; i++) {
            if (message[i] > 0xFF) {
                throw new IllegalStateException("the symbol " + message[i] + " at position " + i + " is not a byte");
            }
            bytes[i] = (byte) message[i];
        }
        return bytes;
    }

    /** Returns the positions that were corrected, from 0 and ascending. Erased positions are left out. */
    public int[] errors() {
        return errors.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BlockDecoding that
                && Arrays.equals(message, that.message)
                && Arrays.equals(errors, that.errors);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(message) + Arrays.hashCode(errors);
    }

    @Override
    public String toString() {
        return "BlockDecoding[message=" + Arrays.toString(message) + ", errors=" + Arrays.toString(errors) + "]";
    }
}
