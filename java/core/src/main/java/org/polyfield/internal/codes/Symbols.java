package org.polyfield.internal.codes;

import java.util.Arrays;

/** Conversions of blocks, and sets of positions as ascending arrays. */
public final class Symbols {
    private Symbols() {}

    public static int[] widen(byte[] block) {
        int[] wide = new int[block.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = block[i] & 0xFF;
        }
        return wide;
    }

    static void widen(byte[] block, int[] wide) {
        System.arraycopy(widen(block), 0, wide, 0, wide.length);
    }

    static byte[] narrow(int[] wide) {
        byte[] block = new byte[wide.length];
        narrow(wide, block);
        return block;
    }

    static void narrow(int[] wide, byte[] block) {
        for (int i = 0; i < wide.length; i++) {
            block[i] = (byte) wide[i];
        }
    }

    /** The positions that are not among the ascending {@code erasures}. */
    static int[] without(int[] positions, int[] erasures) {
        return erasures.length == 0
                ? positions
                : Arrays.stream(positions)
                        .filter(position -> Arrays.binarySearch(erasures, position) < 0)
                        .toArray();
    }
}
