package org.polyfield.internal.modular;

import java.math.BigInteger;
import java.nio.ByteBuffer;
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
 * its size (von zur Gathen and Gerhard, Modern Computer Algebra, section 10.3).
 */
final class PrimeTree {
    private final WordModulus[] primes;
    private final LongIntegers numbers;
    private final Control control;

    /** The products in preorder: node i over n primes has the children i + 1 and i + 2 (n / 2). */
    private final LongDivisor[] products;

    PrimeTree(WordModulus[] primes, PolyRing<IntegerArray> z) {
        this.primes = primes;
        control = z.control();
        numbers = IntegerProducts.numbers(z);
        products = new LongDivisor[2 * primes.length - 1];
        build(0, 0, primes.length);
    }

    private BigInteger build(int node, int from, int count) {
        int half = count / 2;
        BigInteger product = count == 1
                ? BigInteger.valueOf(primes[from].value())
                : numbers.multiply(build(node + 1, from, half), build(node + 2 * half, from + half, count - half));
        products[node] = numbers.divisor(product);
        return product;
    }

    LongDivisor modulus() {
        return products[0];
    }

    /** Sets {@code residues[i][position]} to the value modulo prime i. */
    void reduce(BigInteger value, long[][] residues, int position) {
        reduce(value, residues, position, 0, 0, primes.length);
    }

    private void reduce(BigInteger value, long[][] residues, int position, int node, int from, int count) {
        if (count <= Crossover.DIRECT_PRIMES.value()
                || value.bitLength() <= Crossover.DIRECT_PRIMES.value() * Long.SIZE) {
            reduceDirectly(value, residues, position, from, count);
            return;
        }
        BigInteger rest = products[node].divideAndRemainder(value)[1];
        control.check();
        int half = count / 2;
        reduce(rest, residues, position, node + 1, from, half);
        reduce(rest, residues, position, node + 2 * half, from + half, count - half);
    }

    /** Horner's rule on the words of the value. The primes are the inner loop, so no step waits for the last. */
    private void reduceDirectly(BigInteger value, long[][] residues, int position, int from, int count) {
        if (value.bitLength() < Long.SIZE) {
            for (int i = from; i < from + count; i++) {
                residues[i][position] = Math.floorMod(value.longValue(), primes[i].value());
            }
            return;
        }
        byte[] bytes = value.abs().toByteArray();
        ByteBuffer words = ByteBuffer.allocate((bytes.length / Long.BYTES + 1) * Long.BYTES);
        words.put(words.capacity() - bytes.length, bytes);
        long[] sums = new long[count];
        while (words.hasRemaining()) {
            long word = words.getLong();
            for (int i = 0; i < count; i++) {
                sums[i] = primes[from + i].reduce(sums[i], word);
            }
        }
        for (int i = 0; i < count; i++) {
            residues[from + i][position] = value.signum() < 0 ? primes[from + i].negate(sums[i]) : sums[i];
        }
    }

    /** For each prime, the product of all the others modulo it. */
    long[] cofactors() {
        long[] cofactors = new long[primes.length];
        cofactors(BigInteger.ONE, cofactors, 0, 0, primes.length);
        return cofactors;
    }

    private void cofactors(BigInteger outside, long[] cofactors, int node, int from, int count) {
        BigInteger rest = products[node].mod(outside);
        if (count == 1) {
            cofactors[from] = rest.longValue();
            return;
        }
        control.check();
        int half = count / 2;
        int right = node + 2 * half;
        cofactors(times(rest, right), cofactors, node + 1, from, half);
        cofactors(times(rest, node + 1), cofactors, right, from + half, count - half);
    }

    /** The sum of {@code weights[i]} times the product of all primes but number i. */
    BigInteger combine(long[] weights) {
        return combine(weights, 0, 0, primes.length);
    }

    private BigInteger combine(long[] weights, int node, int from, int count) {
        if (count == 1) {
            return BigInteger.valueOf(weights[from]);
        }
        if (count > Long.SIZE) {
            control.check();
        }
        int half = count / 2;
        int right = node + 2 * half;
        BigInteger low = times(combine(weights, node + 1, from, half), right);
        return low.add(times(combine(weights, right, from + half, count - half), node + 1));
    }

    private BigInteger times(BigInteger value, int node) {
        return numbers.multiply(value, products[node].value());
    }
}
