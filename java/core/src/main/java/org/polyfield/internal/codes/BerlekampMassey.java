package org.polyfield.internal.codes;

import java.util.Arrays;
import org.polyfield.internal.kernel.ByteTables;

/**
 * The shortest shift register that generates the syndromes of one block over a field of bytes (Massey, IEEE Trans. Inf.
 * Theory 15, 1969), started from the product of 1 - X z over the erasures' locators X.
 *
 * <p>Before step n the connection polynomial explains the first n syndromes. A discrepancy is cancelled with a shifted
 * multiple of the polynomial from before the last change of length. With r syndromes it takes about r^2 products.
 */
final class BerlekampMassey {
    private final ByteTables field;
    private final int[] syndromes;
    private final int[] connection;
    private int length;

    BerlekampMassey(ByteTables field, byte[] syndromes, int count) {
        this.field = field;
        this.syndromes = Symbols.widen(Arrays.copyOf(syndromes, count));
        this.connection = new int[count + 1];
        connection[0] = 1;
    }

    void addErasure(int locator) {
        length++;
        for (int i = length; i > 0; i--) {
            connection[i] ^= field.multiply(connection[i - 1], locator);
        }
    }

    /** Runs the algorithm, once. The result has one coefficient more than the register is long; the last may be 0. */
    byte[] locator() {
        int erasures = length;
        int[] earlier = Arrays.copyOf(connection, length + 1);
        int earlierDiscrepancy = 1;
        int shift = 1;
        for (int n = erasures; n < syndromes.length; n++, shift++) {
            int discrepancy = productCoefficient(n);
            if (discrepancy == 0) {
                continue;
            }
            int[] correction = earlier;
            int scale = field.multiply(discrepancy, field.invert(earlierDiscrepancy));
            int from = shift;
            if (2 * length <= n + erasures) {
                earlier = Arrays.copyOf(connection, length + 1);
                earlierDiscrepancy = discrepancy;
                length = n + 1 + erasures - length;
                shift = 0;
            }
            for (int i = 0; i < correction.length; i++) {
                connection[from + i] ^= field.multiply(scale, correction[i]);
            }
        }
        return Symbols.narrow(Arrays.copyOf(connection, length + 1));
    }

    /** After {@link #locator}, its product with the syndromes up to the register's length. */
    byte[] evaluator() {
        byte[] evaluator = new byte[length];
        for (int n = 0; n < length; n++) {
            evaluator[n] = (byte) productCoefficient(n);
        }
        return evaluator;
    }

    private int productCoefficient(int n) {
        int sum = 0;
        for (int i = Math.min(n, length); i >= 0; i--) {
            sum ^= field.multiply(syndromes[n - i], connection[i]);
        }
        return sum;
    }
}
