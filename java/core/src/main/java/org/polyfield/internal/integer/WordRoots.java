package org.polyfield.internal.integer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/**
 * The linear factors of a polynomial of low degree with short coefficients, all in words. Its roots modulo a small prime
 * are found by trial. If all are simple, Newton's iteration lifts each beyond Cauchy's bound, and a division decides.
 *
 * @param prime the prime that was used
 * @param linear the primitive linear factors, each of which is simple
 * @param rest the quotient by them, which has no rational root
 */
record WordRoots(int prime, List<Poly<IntegerArray>> linear, Poly<IntegerArray> rest) {
    /** The coefficients of any divisor then fit a word with room to spare, and so does the modulus. */
    static final int MOST_BITS = 50;

    /** See {@link #MOST_BITS}. */
    static final int MOST_DEGREE = 8;

    /** The budget of the search, which fails for a repeated rational root. */
    private static final int[] PRIMES = {5, 7, 11, 13, 17, 19, 23};

    /** Splits a primitive f with a positive leading coefficient, or returns null if it is too long or no prime suits. */
    static @Nullable WordRoots of(Poly<IntegerArray> f) {
        int bits = Heights.bits(f);
        if (f.degree() > MOST_DEGREE || bits > MOST_BITS) {
            return null;
        }
        for (int prime : PRIMES) {
            int[] slopes = slopesAtRoots(f.data().words(), f.degree(), prime);
            if (slopes != null) {
                return split(f, bits, prime, slopes);
            }
        }
        return null;
    }

    /** For each residue f' there if it is a root, and else 0; null if a root is multiple or the degree drops. */
    private static int @Nullable [] slopesAtRoots(long[] f, int degree, int prime) {
        long[] image = new long[degree + 1];
        for (int i = 0; i <= degree; i++) {
            image[i] = f[i] % prime;
        }
        if (image[degree] == 0) {
            return null;
        }
        int[] slopes = new int[prime];
        for (int x = 0; x < prime; x++) {
            long value = 0;
            long slope = 0;
            for (int i = degree; i >= 0; i--) {
                slope = slope * x + value;
                value = value * x + image[i];
            }
            if (value % prime == 0) {
                slopes[x] = Math.floorMod(slope, prime);
                if (slopes[x] == 0) {
                    return null;
                }
            }
        }
        return slopes;
    }

    private static WordRoots split(Poly<IntegerArray> f, int bits, int prime, int[] slopes) {
        // The leading coefficient times a root is an integer below 2^(bits + 1).
        long power = prime;
        int precision = 1;
        for (; power < (1L << (bits + 2)); precision++) {
            power *= prime;
        }
        WordModulus modulus = new WordModulus(power);
        long[] image = new long[f.length()];
        for (int i = 0; i < image.length; i++) {
            long word = f.data().word(i);
            image[i] = word < 0 ? word + power : word;
        }
        long lead = image[f.degree()];
        List<Poly<IntegerArray>> linear = new ArrayList<>();
        Poly<IntegerArray> rest = f;
        for (int x = 0; x < prime && rest.degree() > 0; x++) {
            if (slopes[x] != 0) {
                long root = lift(modulus, image, x, modulus.invert(slopes[x]), precision);
                long above = modulus.balance(modulus.multiply(root, lead));
                Poly<IntegerArray> factor = Quadratics.linear(-above, lead);
                long[] quotient =
                        quotient(rest, -factor.data().word(0), factor.data().word(1));
                if (quotient != null) {
                    linear.add(factor);
                    rest = new Poly<>(IntegerArray.ofWords(quotient), quotient.length);
                }
            }
        }
        return new WordRoots(prime, linear, rest);
    }

    /** Newton's iteration on a root and on the inverse of the slope there, both known modulo the prime. */
    private static long lift(WordModulus modulus, long[] f, long start, long startInverse, int precision) {
        long root = start;
        long inverse = startInverse;
        for (int known = 1; known < precision; known *= 2) {
            long value = 0;
            long slope = 0;
            for (int i = f.length - 1; i >= 0; i--) {
                slope = modulus.add(modulus.multiply(slope, root), value);
                value = modulus.add(modulus.multiply(value, root), f[i]);
            }
            inverse = modulus.multiply(inverse, modulus.subtract(2, modulus.multiply(inverse, slope)));
            root = modulus.subtract(root, modulus.multiply(value, inverse));
        }
        return root;
    }

    /** The coefficients of f / (below x - above), or null if there is a remainder. */
    private static long @Nullable [] quotient(Poly<IntegerArray> f, long above, long below) {
        long[] quotient = new long[f.degree()];
        long carry = 0;
        for (int i = f.degree(); i > 0; i--) {
            long sum = f.data().word(i) + carry;
            quotient[i - 1] = sum / below;
            carry = quotient[i - 1] * above;
            if (sum % below != 0 || Math.abs((double) quotient[i - 1] * (double) above) > 0x1p62) {
                return null;
            }
        }
        return f.data().word(0) + carry == 0 ? quotient : null;
    }
}
