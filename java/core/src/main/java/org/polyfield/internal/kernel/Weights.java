package org.polyfield.internal.kernel;

import java.util.Arrays;

/**
 * Fixed multipliers modulo a word n, each with its ratio to n.
 *
 * <p>A weighted sum of integers is then reduced without a wide product: floating point gives the quotient by n, and
 * wrapping 64-bit arithmetic the remainder.
 */
public final class Weights {
    /** Zero weights follow the real ones up to a multiple of this, so that a kernel can take them in whole groups. */
    public static final int GROUP = 4;

    private final WordModulus modulus;
    private final int count;
    private final long[] balanced;
    private final double[] ratios;

    private final int shift;

    public Weights(WordModulus modulus, long[] residues) {
        this(modulus, residues, 0);
    }

    private Weights(WordModulus modulus, long[] residues, int shift) {
        this.shift = shift;
        this.modulus = modulus;
        count = residues.length;
        balanced = new long[(count + GROUP - 1) & -GROUP];
        ratios = new double[balanced.length];
        for (int i = 0; i < residues.length; i++) {
            long fraction = modulus.quotient(residues[i], 0);
            balanced[i] = fraction < 0 ? residues[i] - modulus.value() : residues[i];
            ratios[i] = fraction * 0x1p-64;
        }
    }

    /** The first {@code count} powers of 2^shift, which are at most n / 2. */
    public static Weights powers(WordModulus modulus, int shift, int count) {
        long[] powers = new long[count];
        Arrays.setAll(powers, i -> 1L << (i * shift));
        return new Weights(modulus, powers, shift);
    }

    /**
     * The residue of an integer from its low word and its ratio to n, which must be right to within 1/4. The remainder
     * by the nearest multiple of n is then below n in size. Where the estimate says it is below n / 2 it fits a signed
     * word and shows its own sign; elsewhere the estimate has that sign.
     */
    public static long residue(long low, double ratio, long n) {
        double quotient = Math.rint(ratio);
        double fraction = ratio - quotient;
        long rest = low - ((long) quotient) * n;
        long sign = n >>> 62 == 0 || Math.abs(fraction) < 0.25 ? rest : Double.doubleToRawLongBits(fraction);
        return rest + (n & (sign >> 63));
    }

    public WordModulus modulus() {
        return modulus;
    }

    public int count() {
        return count;
    }

    /** The s of weights that are the powers of 2^s, or else 0. */
    public int shift() {
        return shift;
    }

    /** The low word of the representative of weight i in [-n/2, n/2). */
    public long weight(int i) {
        return balanced[i];
    }

    /** That representative divided by n, to one rounding and 2^-64. */
    public double ratio(int i) {
        return ratios[i];
    }
}
