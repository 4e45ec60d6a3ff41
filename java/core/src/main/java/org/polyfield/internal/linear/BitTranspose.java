package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** The transpose of a matrix of packed bits, in squares of 64. Each exchanges its halves, then their halves, and so on. */
final class BitTranspose {
    private BitTranspose() {}

    static List<Poly<long[]>> of(PolyRing<long[]> ring, List<? extends Poly<?>> rows, int columns) {
        long[][] result = new long[columns][Math.max(1, Bits.words(rows.size()))];
        long[][] strip = new long[Long.SIZE][];
        long[] square = new long[Long.SIZE];
        for (int top = 0; top < rows.size(); top += Long.SIZE) {
            ring.control().check();
            for (int i = 0; i < Long.SIZE; i++) {
                strip[i] = top + i < rows.size() ? ring.adopt(rows.get(top + i)).data() : new long[0];
            }
            for (int word = 0; word < Bits.words(columns); word++) {
                for (int i = 0; i < Long.SIZE; i++) {
                    square[i] = word < strip[i].length ? strip[i][word] : 0;
                }
                transpose(square);
                for (int j = 0; j < Math.min(Long.SIZE, columns - word * Long.SIZE); j++) {
                    result[word * Long.SIZE + j][top / Long.SIZE] = square[j];
                }
            }
        }
        List<Poly<long[]>> transposed = new ArrayList<>(columns);
        for (long[] row : result) {
            transposed.add(ring.arithmetic().wrap(row, rows.size()));
        }
        return transposed;
    }

    private static void transpose(long[] square) {
        long lower = 0xFFFF_FFFFL;
        for (int half = Long.SIZE / 2; half > 0; half /= 2, lower ^= lower << half) {
            for (int i = 0; i < Long.SIZE; i = (i + half + 1) & ~half) {
                long difference = ((square[i] >>> half) ^ square[i + half]) & lower;
                square[i] ^= difference << half;
                square[i + half] ^= difference;
            }
        }
    }
}
