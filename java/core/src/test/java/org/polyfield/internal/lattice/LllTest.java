package org.polyfield.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.integer.Samples;
import org.polyfield.internal.kernel.LatticeKernel;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.testing.TestKernels;

class LllTest {
    private static final BigInteger NO_BOUND = BigInteger.ONE.shiftLeft(900);

    private static IntegerArray[] flat(BigInteger[][] rows) {
        return Arrays.stream(rows).map(IntegerArray::of).toArray(IntegerArray[]::new);
    }

    private static BigInteger[][] boxed(IntegerArray[] rows) {
        return Arrays.stream(rows).map(row -> row.toArray(row.size())).toArray(BigInteger[][]::new);
    }

    private static BigInteger[][] reduce(BigInteger[][] rows, BigInteger bound) {
        return boxed(Lll.reduce(flat(rows), bound, Context.PLAIN));
    }

    /** The identity beside a column of weights, the first five of which sum to zero. */
    private static BigInteger[][] knapsack(int size, int bits, Random random) {
        BigInteger[][] rows = new BigInteger[size][];
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < size; i++) {
            rows[i] = new IntegerArray(size + 1).toArray(size + 1);
            rows[i][i] = BigInteger.ONE;
            rows[i][size] = i == 4 ? sum.negate() : Samples.integer(bits, random);
            sum = sum.add(rows[i][size]);
        }
        return rows;
    }

    /** Exact Gram-Schmidt: the coefficients below the diagonal, and the squared lengths on it. */
    private static Rational[][] gramSchmidt(BigInteger[][] rows) {
        Rational[][] table = new Rational[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                IntegerArray dot = new IntegerArray(1);
                IntegerArithmetic.PLAIN.dot(
                        dot, 0, IntegerArray.of(rows[i]), 0, IntegerArray.of(rows[j]), 0, rows[i].length);
                Rational value = Rational.of(dot.get(0));
                for (int k = 0; k < j; k++) {
                    value = value.subtract(table[i][k].multiply(table[j][k]).multiply(table[k][k]), LongIntegers.PLAIN);
                }
                table[i][j] = j < i ? value.divide(table[j][j]) : value;
            }
        }
        return table;
    }

    private static Rational percent(double value) {
        return Rational.of(BigInteger.valueOf(Math.round(100 * value)), BigInteger.valueOf(100));
    }

    private static void assertReducedBasisOf(BigInteger[][] reduced, BigInteger[][] knapsack) {
        int size = knapsack.length;
        Rational[][] before = gramSchmidt(knapsack);
        Rational[][] after = gramSchmidt(reduced);
        Rational ratio = Rational.ONE;
        for (int i = 0; i < size; i++) {
            ratio = ratio.multiply(after[i][i]).divide(before[i][i]);
            BigInteger weight = BigInteger.ZERO;
            for (int j = 0; j < size; j++) {
                weight = weight.add(reduced[i][j].multiply(knapsack[j][size]));
            }
            assertThat(reduced[i][size]).isEqualTo(weight);
            for (int j = 0; j < i; j++) {
                assertThat(after[i][j].abs()).isLessThan(percent(Lll.ETA + 0.01));
            }
            if (i > 0) {
                Rational share = percent(Lll.DELTA - 0.01)
                        .subtract(after[i][i - 1].multiply(after[i][i - 1]), LongIntegers.PLAIN);
                assertThat(after[i][i]).isGreaterThan(share.multiply(after[i - 1][i - 1]));
            }
        }
        assertThat(ratio).isEqualTo(Rational.ONE);
    }

    @Test
    void reducesAtEveryLengthOfEntry() {
        Random random = new Random(1);
        for (int bits : new int[] {8, 30, 45, 48, 60, 300}) {
            BigInteger[][] rows = knapsack(10, bits, random);
            assertReducedBasisOf(reduce(rows, NO_BOUND), rows);
        }
    }

    @Test
    void reducesOnEveryKernel() {
        BigInteger[][] rows = knapsack(Crossover.VECTOR_LATTICE.value() + 3, 30, new Random(2));
        for (Context context : TestKernels.contexts()) {
            assertReducedBasisOf(boxed(Lll.reduceInDoubles(flat(rows), NO_BOUND, context)), rows);
        }
    }

    @Test
    void keepsExactlyTheShortVector() {
        for (int bits : new int[] {40, 200}) {
            BigInteger[][] kept = reduce(knapsack(8, bits, new Random(3)), BigInteger.valueOf(5));
            assertThat(kept.length).isEqualTo(1);
            assertThat(Arrays.stream(kept[0]).map(entry -> entry.abs().intValue()))
                    .containsExactly(1, 1, 1, 1, 1, 0, 0, 0, 0);
        }
    }

    @Test
    void noticesLostPrecisionAndRecovers() {
        // Consecutive Fibonacci numbers fit in doubles and generate Z^2, but look dependent.
        BigInteger[] f = {BigInteger.ONE, BigInteger.ONE, BigInteger.TWO};
        while (f[2].bitLength() < DoubleBasis.ENTRY_BITS) {
            f = new BigInteger[] {f[1], f[2], f[1].add(f[2])};
        }
        BigInteger[][] rows = {{f[2], f[1]}, {f[1], f[0]}};
        Rational[][] table = gramSchmidt(reduce(rows, BigInteger.ONE));
        assertThat(List.of(table[0][0], table[1][0], table[1][1]))
                .containsExactly(Rational.ONE, Rational.ZERO, Rational.ONE);

        // The second Gram-Schmidt length of these is below their rounding error.
        BigInteger big = BigInteger.ONE.shiftLeft(50);
        BigInteger[][] parallel = {{big, big}, {big, big.subtract(BigInteger.ONE)}};
        DoubleBasis basis = new DoubleBasis(flat(parallel), Context.PLAIN);
        assertThat(basis.orthogonalize() && basis.provenRows(BigInteger.ZERO) >= 0)
                .isFalse();
    }

    @Test
    void aWrongFactorProvesNothingFalse() {
        double[][] basis = {{10, 0}, {9, 1}};
        LatticeKernel kernel = KernelSet.REFERENCE.lattices(Integer.MAX_VALUE);
        assertThat(GramSchmidtProof.lowerBounds(basis, new double[][] {{10, 0}, {9, 1}}, kernel, Control.NONE)[1])
                .isBetween(0.99, 1.0);
        for (double wrong = -20; wrong < 20; wrong += 0.25) {
            double[][] lower = {{10, 0}, {wrong, 9}};
            assertThat(GramSchmidtProof.lowerBounds(basis, lower, kernel, Control.NONE)[1] > 1)
                    .isFalse();
        }
    }

    @Test
    void kernelsAgreeAtEveryTailLength() {
        Random random = new Random(4);
        for (KernelSet kernels : TestKernels.available()) {
            LatticeKernel kernel = kernels.lattices(Integer.MAX_VALUE);
            for (int count = 0; count < 40; count++) {
                double[] a = random.ints(40, -1000, 1000).asDoubleStream().toArray();
                double[] b = random.ints(40, -1000, 1000).asDoubleStream().toArray();
                double[] expected = b.clone();
                double dot = 0;
                for (int i = 0; i < count; i++) {
                    dot += a[i] * b[i];
                    expected[i] -= 3 * a[i];
                }
                assertThat(kernel.dot(a, b, count)).isEqualTo(dot);
                kernel.addScaled(b, a, -3, count);
                assertThat(b).isEqualTo(expected);
            }
        }
    }
}
