package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * The product tree of distinct word primes, for going between an integer and its residues in O(log k) products of
 * its size (von zur Gathen and Gerhard, Modern Computer Algebra, section 10.3).
 */
final class PrimeTree {
    private final long[] primes;
    private final Control control;

    /** The products in preorder: node i over n primes has the children i + 1 and i + 2 (n / 2). */
    private final BigInteger[] products;

    PrimeTree(long[] primes, Control control) {
        this.primes = primes;
        this.control = control;
        products = new BigInteger[2 * primes.length - 1];
        build(0, 0, primes.length);
    }

    private BigInteger build(int node, int from, int count) {
        int half = count / 2;
        products[node] = count == 1
                ? BigInteger.valueOf(primes[from])
                : build(node + 1, from, half).multiply(build(node + 2 * half, from + half, count - half));
        control.check();
        return products[node];
    }

    BigInteger modulus() {
        return products[0];
    }

    /** Sets {@code residues[i][position]} to the value modulo prime i. */
    void reduce(BigInteger value, long[][] residues, int position) {
        reduce(value, residues, position, 0, 0, primes.length);
    }

    private void reduce(BigInteger value, long[][] residues, int position, int node, int from, int count) {
        if (value.bitLength() < Long.SIZE) {
            for (int i = from; i < from + count; i++) {
                residues[i][position] = Math.floorMod(value.longValue(), primes[i]);
            }
            return;
        }
        BigInteger rest = value.remainder(products[node]);
        if (count == 1) {
            residues[from][position] = Math.floorMod(rest.longValue(), primes[from]);
            return;
        }
        control.check();
        int half = count / 2;
        reduce(rest, residues, position, node + 1, from, half);
        reduce(rest, residues, position, node + 2 * half, from + half, count - half);
    }

    /** For each prime, the product of all the others modulo it. */
    long[] cofactors() {
        long[] cofactors = new long[primes.length];
        cofactors(BigInteger.ONE, cofactors, 0, 0, primes.length);
        return cofactors;
    }

    private void cofactors(BigInteger outside, long[] cofactors, int node, int from, int count) {
        BigInteger rest = outside.remainder(products[node]);
        if (count == 1) {
            cofactors[from] = rest.longValue();
            return;
        }
        control.check();
        int half = count / 2;
        int right = node + 2 * half;
        cofactors(rest.multiply(products[right]), cofactors, node + 1, from, half);
        cofactors(rest.multiply(products[node + 1]), cofactors, right, from + half, count - half);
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
        BigInteger low = combine(weights, node + 1, from, half).multiply(products[right]);
        return low.add(combine(weights, right, from + half, count - half).multiply(products[node + 1]));
    }
}
