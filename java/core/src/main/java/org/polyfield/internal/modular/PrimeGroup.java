package org.polyfield.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;

/** A leaf of a {@link PrimeTree}: a few primes, whose Chinese remainders are one product with a table of limbs. */
final class PrimeGroup {
    /** The most primes of a group: fewer than {@link Remainders#RUN}. Its table is quadratic, so this limits space. */
    static final int MOST = 24;

    private static final int OVERLAP = Remainders.SPLIT - Limbs.BITS;

    private final int from;
    private final int count;
    private final int limbs;

    /** Row j has limb j of the product of all primes but each, and last of the negated product of all. */
    private final long[] table;

    private final long[] weights;
    private final long[] sum;
    private final long[] words;

    PrimeGroup(WordModulus[] primes, int from, int count, BigInteger product) {
        this.from = from;
        this.count = count;
        limbs = Limbs.needed(product.bitLength() + (long) Integer.SIZE);
        table = new long[limbs * (count + 1)];
        weights = new long[count + 1];
        sum = new long[limbs + 2];
        words = new long[limbs + 1];
        long[] all = Limbs.of(product, limbs);
        for (int i = 0; i < count; i++) {
            WordModulus prime = primes[from + i];
            long rest = 0;
            for (int j = limbs - 1; j >= 0; j--) {
                long low = (rest << Limbs.BITS) | all[j];
                long quotient = prime.quotient(rest >>> (Long.SIZE - Limbs.BITS), low);
                table[j * (count + 1) + i] = quotient;
                rest = low - quotient * prime.value();
            }
        }
        long carry = 0;
        for (int j = 0; j < limbs; j++) {
            carry -= all[j];
            table[j * (count + 1) + count] = carry & Limbs.MASK;
            carry >>= Limbs.BITS;
        }
    }

    /** Sets an entry to the sum of each weight times the other primes, less {@code wraps} times all of them. */
    void combine(IntegerArray dst, int pos, long[] allWeights, int wraps) {
        System.arraycopy(allWeights, from, weights, 0, count);
        weights[count] = wraps;
        Arrays.fill(sum, 0);
        for (int j = 0; j < limbs; j++) {
            Remainders.dot(words, table, j * (count + 1), weights, count + 1);
            sum[j] += words[0];
            sum[j + 1] += (words[1] << OVERLAP) & Limbs.MASK;
            sum[j + 2] += words[1] >>> (Limbs.BITS - OVERLAP);
        }
        Limbs.normalize(sum, 0, limbs);
        dst.setWords(pos, words, Limbs.toWords(sum, 0, limbs, words));
    }
}
