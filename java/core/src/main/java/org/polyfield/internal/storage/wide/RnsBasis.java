package org.polyfield.internal.storage.wide;

import static org.polyfield.internal.kernel.RnsKernel.BITS;
import static org.polyfield.internal.kernel.RnsKernel.GROUP;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.numbers.Primality;

/**
 * The tables of a residue number system for work modulo n: K primes m_i below 2^24, with product M.
 *
 * <p>An integer x far below M in size is the sum of all y_i M / m_i, less a multiple a M, where y_i is x over M / m_i
 * modulo m_i, and a is the sum of all y_i / m_i, rounded. With the weights M / m_i and M taken modulo n, the same sum is
 * congruent to x and at most K (2^23 + 1) n / 2 in size (Bernstein and Sorenson, "Modular exponentiation via the explicit
 * Chinese remainder theorem", 2007). So a reduction modulo n is one product with a matrix, and never leaves the
 * residues. M has room for a sum of {@link #MOST_TERMS} products of such values. Immutable.
 */
final class RnsBasis {
    static final int MOST_TERMS = 256;

    /** The most limbs of n, for which the K + 1 weights still make one sum of the kernel. */
    static final int MOST_LIMBS = 30;

    /** Room after the lanes of a sum, for one more and so that the next starts on a whole vector. */
    private static final int SPARE = 8;

    /** The number K of primes. */
    final int lanes;

    final int groups;

    /** From one sum to the next, and between the rows of a table of primes. */
    final int step;

    final int limbs;

    /** The limbs of n. */
    final long[] modulus;

    /** The kernel's table of primes with the factors that give y_i, and the same with factors 1. */
    final double[] toWeights;

    final double[] unscaled;

    /** A table that reduces nothing. */
    final double[] exact;

    /** Row j has the residues of 2^(24 j). */
    final double[][] powers;

    /** A row for each weight, with its residues. */
    final double[][] weightResidues;

    /** A row for each weight, with its two digits for each limb and then its ratio to n. */
    final double[][] weightDigits;

    RnsBasis(BigInteger n, int limbs) {
        this.limbs = limbs;
        modulus = Limbs.of(n, limbs);
        long[] primes = primesFor(n);
        lanes = primes.length;
        groups = (lanes + GROUP - 1) / GROUP;
        step = groups * GROUP + SPARE;
        BigInteger product = BigInteger.ONE;
        unscaled = new double[3 * step];
        exact = new double[3 * step];
        powers = allocate(2 * limbs);
        for (int i = 0; i < lanes; i++) {
            product = product.multiply(BigInteger.valueOf(primes[i]));
            unscaled[i] = (double) primes[i];
            unscaled[step + i] = -1 / unscaled[i];
            unscaled[2 * step + i] = 1;
            long power = 1;
            for (int j = 0; j < 2 * limbs; j++, power = (power << BITS) % primes[i]) {
                powers[i / GROUP][j * GROUP + i % GROUP] = balance(power, primes[i]);
            }
        }
        toWeights = unscaled.clone();
        weightResidues = allocate(lanes + 1);
        weightDigits = allocate(lanes + 1);
        for (int i = 0; i < lanes; i++) {
            BigInteger prime = BigInteger.valueOf(primes[i]);
            BigInteger weight = product.divide(prime);
            toWeights[2 * step + i] = balance(weight.modInverse(prime).longValue(), primes[i]);
            setWeight(i, weight, n, primes);
        }
        setWeight(lanes, product.negate(), n, primes);
    }

    /** A list of zeros. */
    double[][] allocate(int count) {
        double[][] numbers = new double[groups][];
        for (int group = 0; group < groups; group++) {
            numbers[group] = new double[count * GROUP];
        }
        return numbers;
    }

    /** The fewest primes from the top whose product is four times any sum. */
    private static long[] primesFor(BigInteger n) {
        long[] primes = new long[RnsKernel.DEPTH - 1];
        int count = 0;
        BigInteger room = BigInteger.ONE;
        BigInteger needed = BigInteger.ONE;
        // The first candidate leaves room for the error of a rounded quotient.
        for (long candidate = (1 << BITS) - 5; room.compareTo(needed) <= 0; candidate -= 2) {
            if (Primality.isPrime(candidate)) {
                primes[count++] = candidate;
                room = room.multiply(BigInteger.valueOf(candidate));
                BigInteger twiceValue = n.multiply(BigInteger.valueOf(count * ((1L << (BITS - 1)) + 1)));
                needed = twiceValue.pow(2).multiply(BigInteger.valueOf(MOST_TERMS));
            }
        }
        return Arrays.copyOf(primes, count);
    }

    private static double balance(long residue, long prime) {
        return (double) (2 * residue > prime ? residue - prime : residue);
    }

    private void setWeight(int row, BigInteger weight, BigInteger n, long[] primes) {
        BigInteger half = n.shiftRight(1);
        BigInteger nearest = weight.add(half).mod(n).subtract(half);
        double[] digits = new double[2 * limbs + 1];
        toDigits(digits, 0, Limbs.of(nearest, limbs), 0);
        int dropped = n.bitLength() - Long.SIZE;
        digits[2 * limbs] = nearest.shiftRight(dropped).doubleValue()
                / n.shiftRight(dropped).doubleValue();
        for (int j = 0; j < digits.length; j++) {
            weightDigits[j / GROUP][row * GROUP + j % GROUP] = digits[j];
        }
        for (int i = 0; i < lanes; i++) {
            double sum = 0;
            for (int j = 0; j < 2 * limbs; j++) {
                sum += digits[j] * powers[i / GROUP][j * GROUP + i % GROUP];
            }
            weightResidues[i / GROUP][row * GROUP + i % GROUP] =
                    balance(Math.floorMod((long) sum, primes[i]), primes[i]);
        }
    }

    /** Cuts each limb of a number into two digits of at most 2^23 in size. */
    void toDigits(double[] dst, int dstPos, long[] a, int aPos) {
        long carry = 0;
        long high = 0;
        for (int i = 0; i < limbs; i++) {
            long limb = a[aPos + i] + carry;
            int low = (int) limb << (Integer.SIZE - BITS) >> (Integer.SIZE - BITS);
            high = (limb - low) >> BITS;
            carry = (high + (1 << (BITS - 1))) >> BITS;
            dst[dstPos + 2 * i] = low;
            dst[dstPos + 2 * i + 1] = (int) (high - (carry << BITS));
        }
        dst[dstPos + 2 * limbs - 1] = (int) high;
    }

    /** Writes the residue modulo n of a weighted sum of the rows of {@link #weightDigits}. */
    void fromDigits(long[] dst, int dstPos, double[][] sums, int pos) {
        // The ratio is off by far less than this bias, so the remainder is below n, and negative only very near zero.
        long quotient = (long) Math.floor(sums[2 * limbs / GROUP][pos * GROUP + 2 * limbs % GROUP] + 0x1p-12);
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            double[] group = sums[2 * i / GROUP];
            int at = pos * GROUP + 2 * i % GROUP;
            long low = (long) group[at] - quotient * (modulus[i] & ((1 << BITS) - 1)) + carry;
            long high = (long) group[at + 1] - quotient * (modulus[i] >> BITS) + (low >> BITS);
            dst[dstPos + i] = ((high << BITS) | (low & ((1 << BITS) - 1))) & Limbs.MASK;
            carry = high >> BITS;
        }
        if (carry < 0) {
            dst[dstPos + limbs - 1] += carry << Limbs.BITS;
            Limbs.lift(dst, dstPos, modulus, limbs);
        }
    }
}
