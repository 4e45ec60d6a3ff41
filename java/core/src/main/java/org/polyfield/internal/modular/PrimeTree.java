package org.polyfield.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.PolyRing;

/**
 * The product tree of distinct word primes, for going between an integer and its residues in O(log k) products of
 * its size (von zur Gathen and Gerhard, Modern Computer Algebra, section 10.3). Its lower levels are dot products, and
 * each part is made when it is first needed. An instance belongs to one thread.
 */
final class PrimeTree {
    private final WordModulus[] primes;
    private final LongIntegers numbers;
    private final Control control;
    private final int direct;

    /** The products in preorder: node i over n primes has the children i + 1 and i + 2 (n / 2). */
    private final @Nullable LongDivisor[] products;

    /** Each group at its first prime. */
    private final @Nullable PrimeGroup[] groups;

    private final long[] @Nullable [] powers;

    PrimeTree(WordModulus[] primes, PolyRing<IntegerArray> z) {
        this.primes = primes;
        control = z.control();
        numbers = IntegerProducts.numbers(z);
        direct = z.crossover(Crossover.DIRECT_PRIMES);
        products = new LongDivisor[2 * primes.length - 1];
        groups = new PrimeGroup[primes.length];
        powers = new long[primes.length][];
    }

    private LongDivisor product(int node, int from, int count) {
        LongDivisor product = products[node];
        if (product == null) {
            int half = count / 2;
            product = numbers.divisor(
                    count == 1
                            ? BigInteger.valueOf(primes[from].value())
                            : times(product(node + 1, from, half).value(), node + 2 * half, from + half, count - half));
            products[node] = product;
        }
        return product;
    }

    private BigInteger times(BigInteger value, int node, int from, int count) {
        return numbers.multiply(value, product(node, from, count).value());
    }

    LongDivisor modulus() {
        return product(0, 0, primes.length);
    }

    /** Sets {@code residues[i][position]} to the entry at that position modulo prime i. */
    void reduce(IntegerArray values, int position, long[][] residues) {
        if (values.isWord(position)) {
            for (int i = 0; i < primes.length; i++) {
                residues[i][position] = Remainders.of(values.word(position), primes[i]);
            }
        } else {
            reduce(values.get(position), residues, position, 0, 0, primes.length);
        }
    }

    private void reduce(BigInteger value, long[][] residues, int position, int node, int from, int count) {
        control.check();
        if (count <= direct || value.bitLength() / Long.SIZE <= direct) {
            long[] limbs = Remainders.limbs(IntegerArray.of(value), 0);
            for (int i = from; i < from + count; i++) {
                residues[i][position] = residue(limbs, i);
            }
            return;
        }
        BigInteger rest = product(node, from, count).divideAndRemainder(value)[1];
        int half = count / 2;
        reduce(rest, residues, position, node + 1, from, half);
        reduce(rest, residues, position, node + 2 * half, from + half, count - half);
    }

    private long residue(long[] limbs, int prime) {
        long[] known = powers[prime];
        int count = Math.min(limbs.length, Remainders.RUN + 1);
        if (known == null || known.length < count) {
            known = Remainders.powers(primes[prime], count);
            powers[prime] = known;
        }
        return Remainders.of(limbs, primes[prime], known, new long[2]);
    }

    /** For each prime, the product of all the others modulo it. The sum of those products has the same residues. */
    long[] cofactors() {
        long[] cofactors = new long[primes.length];
        Arrays.fill(cofactors, 1);
        IntegerArray sum = new IntegerArray(1);
        combine(sum, 0, cofactors, 0, 0, 0, primes.length);
        return residues(sum);
    }

    /** The residues of the first entry. */
    long[] residues(IntegerArray value) {
        long[][] table = new long[primes.length][1];
        reduce(value, 0, table);
        long[] residues = new long[primes.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = table[i][0];
        }
        return residues;
    }

    /**
     * Sets an entry to the sum of {@code weights[i]} times the product of all primes but number i, modulo the product of
     * all. It is the residue nearest to zero, unless that is within a rounding error of a tie.
     */
    void combine(IntegerArray dst, int pos, long[] weights) {
        double wraps = 0.5;
        for (int i = 0; i < primes.length; i++) {
            wraps += (double) weights[i] * primes[i].inverse();
        }
        combine(dst, pos, weights, (int) wraps, 0, 0, primes.length);
    }

    private void combine(IntegerArray dst, int pos, long[] weights, int wraps, int node, int from, int count) {
        if (count <= PrimeGroup.MOST) {
            PrimeGroup group = groups[from];
            if (group == null) {
                group = new PrimeGroup(
                        primes, from, count, product(node, from, count).value());
                groups[from] = group;
            }
            group.combine(dst, pos, weights, wraps);
            return;
        }
        control.check();
        int half = count / 2;
        int right = node + 2 * half;
        combine(dst, pos, weights, wraps, node + 1, from, half);
        BigInteger low = times(dst.get(pos), right, from + half, count - half);
        combine(dst, pos, weights, 0, right, from + half, count - half);
        dst.set(pos, low.add(times(dst.get(pos), node + 1, from, half)));
    }
}
