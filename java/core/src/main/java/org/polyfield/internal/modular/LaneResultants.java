package org.polyfield.internal.modular;

import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;

/**
 * The resultants of one pair of polynomials modulo many short primes, side by side. A coefficient is a row with one
 * double for each prime, so every step of Euclid's algorithm is a plain loop along rows, which the JVM runs on vectors
 * by itself. A step scales by the divisor's leading coefficient in place of an inversion, and one inversion at the end
 * takes all those factors out. The cost is O(n^2) for each prime.
 *
 * <p>Residues are at most 2^25 + 1 in size, so a sum of three products is exact. All primes follow one sequence of
 * degrees: a prime that would drop below it gets a denominator of zero, and no result.
 */
final class LaneResultants {
    /** The primes are below 2 to this power. */
    static final int PRIME_BITS = 26;

    /** In place of a resultant, for a prime that gives none. */
    static final long NONE = -1;

    private final WordModulus[] moduli;
    private final int lanes;
    private final double[] primes;
    private final double[] inverses;
    private final double[] zeros;
    private final Control control;

    /** The product of all factors by which remainders have been scaled. */
    private final double[] scaling;

    private LaneResultants(WordModulus[] moduli, Control control) {
        this.moduli = moduli;
        this.control = control;
        lanes = moduli.length;
        primes = new double[lanes];
        inverses = new double[lanes];
        zeros = new double[lanes];
        for (int j = 0; j < lanes; j++) {
            primes[j] = (double) moduli[j].value();
            inverses[j] = 1 / primes[j];
        }
        scaling = ones();
    }

    /** For each prime, the determinant of Sylvester's matrix or {@link #NONE}. It overwrites the rows of a and b. */
    static long[] of(WordModulus[] primes, double[][] a, double[][] b, Control control) {
        return new LaneResultants(primes, control).resultants(a, b);
    }

    /** Scaling a by u scales the resultant by u to the degree of b, which is the sum of all later drops in degree. */
    private long[] resultants(double[][] first, double[][] second) {
        boolean swapped = first.length < second.length;
        double[][] a = swapped ? second : first;
        double[][] b = swapped ? first : second;
        int n = a.length - 1;
        int m = b.length - 1;
        double[] numerator = ones();
        double[] denominator = ones();
        boolean negated = swapped && (n & m & 1) == 1;
        while (m > 0) {
            int left = remainder(a, n, b, m);
            negated ^= (n & m & 1) == 1;
            multiplyByPower(numerator, b[m], n - left);
            multiplyByPower(denominator, scaling, m - left);
            double[][] reduced = a;
            a = b;
            b = reduced;
            n = m;
            m = left;
        }
        multiplyByPower(numerator, b[0], n);
        long[] resultants = new long[lanes];
        for (int j = 0; j < lanes; j++) {
            WordModulus prime = moduli[j];
            long above = Remainders.of((long) (negated ? -numerator[j] : numerator[j]), prime);
            long below = Remainders.of((long) denominator[j], prime);
            resultants[j] = below == 0 ? NONE : prime.multiply(above, prime.invert(below));
        }
        return resultants;
    }

    /** Leaves in a its scaled remainder by b, and gives the degree of that, or 0 if it is zero. */
    private int remainder(double[][] a, int n, double[][] b, int m) {
        double[] u = new double[lanes];
        double[] v = new double[lanes];
        double[] w = new double[lanes];
        double[] minusLead = new double[lanes];
        double[] owed = ones();
        int top = n;
        while (top >= m) {
            control.check();
            for (int j = 0; j < lanes; j++) {
                minusLead[j] = -a[top][j];
            }
            // A step takes a to u a + (v x + w) x^shift b. The terms below it are scaled when a step first reaches
            // them.
            int shift = Math.max(0, top - m - 1);
            for (int i = top - m; top < n && i >= shift; i--) {
                multiply(a[i], a[i], owed);
            }
            if (top > m) {
                multiply(u, b[m], b[m]);
                multiply(v, minusLead, b[m]);
                Steps.combine(w, b[m], a[top - 1], minusLead, b[m - 1], zeros, zeros, primes, inverses);
                for (int j = 0; j < lanes; j++) {
                    w[j] = -w[j];
                }
            } else {
                u = b[m];
                v = zeros;
                w = minusLead;
            }
            for (int i = 0; i < m; i++) {
                double[] row = a[shift + i];
                Steps.combine(row, u, row, w, b[i], v, i == 0 ? zeros : b[i - 1], primes, inverses);
            }
            multiply(owed, owed, u);
            top = shift + m - 1;
        }
        multiply(scaling, scaling, owed);
        while (top > 0 && isZero(a[top])) {
            top--;
        }
        return top;
    }

    private static boolean isZero(double[] row) {
        int j = 0;
        while (j < row.length && row[j] == 0) {
            j++;
        }
        return j == row.length;
    }

    private double[] ones() {
        double[] ones = new double[lanes];
        Arrays.fill(ones, 1);
        return ones;
    }

    private void multiply(double[] dst, double[] x, double[] y) {
        Steps.combine(dst, x, y, zeros, zeros, zeros, zeros, primes, inverses);
    }

    private void multiplyByPower(double[] dst, double[] base, int exponent) {
        double[] square = base.clone();
        for (int rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                multiply(dst, dst, square);
            }
            if (rest > 1) {
                multiply(square, square, square);
            }
        }
    }

    @SuppressWarnings("serial")
    private static final class Steps extends Loops {
        /** Adding this to a number of size at most 2^51 rounds it to an integer. */
        private static final double ROUND = 0x1.8p52;

        private Steps() {}

        /** Sets the residues of u x + v y + w z. As one loop it would be too long for the JVM to put on vectors. */
        static void combine(
                double[] dst,
                double[] u,
                double[] x,
                double[] v,
                double[] y,
                double[] w,
                double[] z,
                double[] primes,
                double[] inverses) {
            for (int j = 0; j < dst.length; j++) {
                dst[j] = u[j] * x[j] + v[j] * y[j] + w[j] * z[j];
            }
            for (int j = 0; j < dst.length; j++) {
                dst[j] -= (dst[j] * inverses[j] + ROUND - ROUND) * primes[j];
            }
        }
    }
}
