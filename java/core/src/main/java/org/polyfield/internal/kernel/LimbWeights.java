package org.polyfield.internal.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Fixed multipliers w_j of many limbs, laid out as the matrix that takes small integers y_j to the limbs of the sum of
 * all y_j w_j, either exactly or modulo n. Immutable.
 *
 * <p>Modulo n, two more rows hold w_j / n to 96 binary places. They give the quotient of the sum by n, whose two limbs
 * then enter the sum with the weights -n and -2^48 n.
 */
public final class LimbWeights {
    /** The binary places of a ratio. */
    public static final int PLACES = 2 * Limbs.BITS;

    final int depth;
    final int stride;
    final long[] matrix;
    final long[] ratios;

    /** The limbs of n, or none for exact sums. */
    final long[] modulus;

    private LimbWeights(List<BigInteger> columns, int limbs, List<BigInteger> ratios, long[] modulus) {
        this.stride = columns.size();
        this.depth = ratios.isEmpty() ? stride : ratios.size();
        this.matrix = transpose(columns, limbs, limbs);
        this.ratios = transpose(ratios, 2, 3);
        this.modulus = modulus;
    }

    /** For exact sums that fit in at most {@code limbs} limbs. */
    public static LimbWeights exact(List<BigInteger> weights, int limbs) {
        return new LimbWeights(weights, limbs, List.of(), new long[0]);
    }

    /** For sums modulo n of at most 1000 weights in [0, n). Each ratio is w 2^96 / n, rounded down. */
    public static LimbWeights modular(List<BigInteger> weights, List<BigInteger> ratios, BigInteger n) {
        List<BigInteger> columns = new ArrayList<>(weights);
        columns.add(n.negate());
        columns.add(n.negate().shiftLeft(Limbs.BITS));
        int limbs = Limbs.needed(n.bitLength());
        return new LimbWeights(columns, limbs, ratios, Limbs.of(n, limbs));
    }

    /** The weights 2^(48 j) modulo n, which reduce a number of {@code count} limbs. */
    public static LimbWeights powers(BigInteger n, int count) {
        List<BigInteger> weights = new ArrayList<>();
        List<BigInteger> ratios = new ArrayList<>();
        BigInteger power = BigInteger.ONE;
        for (int j = 0; j < count; j++) {
            weights.add(power);
            ratios.add(power.shiftLeft(PLACES).divide(n));
            power = power.shiftLeft(Limbs.BITS).mod(n);
        }
        return modular(weights, ratios, n);
    }

    private static long[] transpose(List<BigInteger> values, int rows, int limbs) {
        long[] table = new long[rows * values.size()];
        long[] column = new long[limbs];
        for (int j = 0; j < values.size(); j++) {
            Limbs.write(column, 0, limbs, values.get(j));
            for (int i = 0; i < rows; i++) {
                table[i * values.size() + j] = column[i];
            }
        }
        return table;
    }
}
