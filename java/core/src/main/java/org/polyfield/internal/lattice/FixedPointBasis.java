package org.polyfield.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;

/**
 * A basis with entries of any size, orthogonalised in fixed point of any length: the way out when doubles fail.
 *
 * <p>The exact Gram matrix G, less s times the identity, is decomposed as M D M' with M unit triangular. Each entry
 * of the residual is at most ulp (1 + d max|M| max G), and the length of the numbers is chosen so that its norm is
 * below s once max|M| is at most 1. Then G - M D M' is positive semidefinite, so D bounds the squared Gram-Schmidt
 * lengths from below (the argument of Rump, Verification of positive definiteness, 2006).
 */
final class FixedPointBasis implements LatticeBasis {
    /** Real constants are rounded to this many bits. */
    private static final int CONSTANT_BITS = 16;

    private final Control control;
    private final int guard;
    private final BigInteger[][] exact;
    private final BigInteger[][] mu;
    private final BigInteger[] squares;
    private int scale;
    private long steps;

    /** The shift s is 2^-guard; everything else follows from it. */
    FixedPointBasis(IntegerArray[] rows, int guard, Control control) {
        this.control = control;
        this.guard = guard;
        exact = Arrays.stream(rows).map(row -> row.toArray(row.size())).toArray(BigInteger[][]::new);
        mu = new BigInteger[rows.length][rows.length];
        squares = new BigInteger[rows.length];
    }

    @Override
    public int rows() {
        return exact.length;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public boolean orthogonalize() {
        int count = exact.length;
        scale = guard + 2 * Lll.bits(leadingRows(count)) + Lengths.bits(exact[0].length) + 2 * Lengths.bits(count) + 2;
        BigInteger[] products = new BigInteger[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                control.check();
                BigInteger entry = dot(exact[i], exact[j], exact[i].length).shiftLeft(scale);
                products[j] = entry.subtract(dot(mu[j], products, j).shiftRight(scale));
                if (j < i) {
                    mu[i][j] = quotient(products[j], squares[j]);
                }
            }
            squares[i] = products[i].subtract(BigInteger.ONE.shiftLeft(scale - guard));
            if (squares[i].signum() <= 0) {
                return false;
            }
        }
        return true;
    }

    private static BigInteger dot(BigInteger[] a, BigInteger[] b, int count) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
            sum = sum.add(a[i].multiply(b[i]));
        }
        return sum;
    }

    private BigInteger product(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(scale);
    }

    private BigInteger quotient(BigInteger a, BigInteger b) {
        return a.shiftLeft(scale).divide(b);
    }

    private BigInteger constant(double value) {
        return BigInteger.valueOf(Math.round(Math.scalb(value, CONSTANT_BITS))).shiftLeft(scale - CONSTANT_BITS);
    }

    private boolean exceeds(int k, BigInteger limit) {
        return Arrays.stream(mu[k], 0, k).anyMatch(value -> value.abs().compareTo(limit) > 0);
    }

    @Override
    public boolean reduceByPrevious(int k) {
        reduceBy(k, k - 1);
        return true;
    }

    @Override
    public boolean reduce(int k, double threshold) {
        if (exceeds(k, constant(threshold))) {
            for (int j = k - 1; j >= 0; j--) {
                reduceBy(k, j);
            }
        }
        return true;
    }

    private void reduceBy(int k, int j) {
        if (mu[k][j].abs().compareTo(constant(Lll.ETA)) <= 0) {
            return;
        }
        control.check();
        BigInteger multiple = mu[k][j].shiftRight(scale - 1).add(BigInteger.ONE).shiftRight(1);
        subtractMultiple(exact[k], exact[j], multiple, exact[k].length);
        subtractMultiple(mu[k], mu[j], multiple, j);
        mu[k][j] = mu[k][j].subtract(multiple.shiftLeft(scale));
        steps++;
    }

    private static void subtractMultiple(BigInteger[] dst, BigInteger[] a, BigInteger multiple, int count) {
        for (int i = 0; i < count; i++) {
            dst[i] = dst[i].subtract(a[i].multiply(multiple));
        }
    }

    /** The squared Gram-Schmidt length that row k would have one place earlier. */
    private BigInteger promoted(int k) {
        return squares[k].add(product(mu[k][k - 1], product(mu[k][k - 1], squares[k - 1])));
    }

    @Override
    public boolean isOutOfOrder(int k) {
        return product(constant(Lll.DELTA), squares[k - 1]).compareTo(promoted(k)) > 0;
    }

    @Override
    public boolean swap(int k) {
        BigInteger old = mu[k][k - 1];
        BigInteger first = promoted(k);
        if (first.signum() <= 0) {
            return false;
        }
        BigInteger coefficient = old.multiply(squares[k - 1]).divide(first);
        squares[k] = squares[k].multiply(squares[k - 1]).divide(first);
        squares[k - 1] = first;
        Collections.swap(Arrays.asList(exact), k - 1, k);
        Collections.swap(Arrays.asList(mu), k - 1, k);
        mu[k][k - 1] = coefficient;
        for (int i = k + 1; i < mu.length; i++) {
            BigInteger[] row = mu[i];
            BigInteger right = row[k];
            row[k] = row[k - 1].subtract(product(old, right));
            row[k - 1] = right.add(product(coefficient, row[k]));
        }
        steps++;
        return squares[k].signum() > 0;
    }

    @Override
    public int provenRows(BigInteger bound) {
        for (int k = 1; k < exact.length; k++) {
            if (exceeds(k, constant(1))) {
                return -1;
            }
        }
        BigInteger limit = bound.shiftLeft(scale);
        int count = exact.length;
        while (count > 0 && squares[count - 1].compareTo(limit) > 0) {
            count--;
        }
        return count;
    }

    @Override
    public IntegerArray[] leadingRows(int count) {
        return Arrays.stream(exact, 0, count).map(IntegerArray::of).toArray(IntegerArray[]::new);
    }
}
