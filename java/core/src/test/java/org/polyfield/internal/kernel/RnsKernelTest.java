package org.polyfield.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.internal.kernel.RnsKernel.BLOCK;
import static org.polyfield.internal.kernel.RnsKernel.DEPTH;
import static org.polyfield.internal.kernel.RnsKernel.GROUP;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.kernel.provider.KernelSet;

/** The loops stay exact on the longest sums of the largest residues, of either sign. */
class RnsKernelTest {
    private static final int LANES = GROUP + 3;
    private static final int STEP = 2 * GROUP + 1;
    private static final long LARGEST = 1 << 23;

    private final SplittableRandom random = new SplittableRandom(1);

    private static long modulus(int lane) {
        return (1 << 24) - 5 - 2L * lane;
    }

    private static double[] primes() {
        double[] table = new double[3 * STEP];
        for (int lane = 0; lane < LANES; lane++) {
            table[lane] = (double) modulus(lane);
            table[STEP + lane] = -1 / table[lane];
            table[2 * STEP + lane] = (double) (LARGEST - lane);
        }
        return table;
    }

    private double[][] numbers(int count, int sign) {
        double[][] numbers = new double[2][count * GROUP];
        for (double[] group : numbers) {
            Arrays.setAll(group, i -> (double) (sign * (LARGEST - random.nextInt(3))));
        }
        return numbers;
    }

    private static long at(double[][] numbers, int pos, int lane) {
        return (long) numbers[lane / GROUP][pos * GROUP + lane % GROUP];
    }

    private static void assertResidue(double actual, long value, int lane) {
        assertThat(Math.abs(actual)).isLessThanOrEqualTo((double) LARGEST);
        assertThat((value - (long) actual) % modulus(lane)).isZero();
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#available")
    void sumsAreExactAndScaleToWeights(KernelSet set) {
        for (int sign : new int[] {1, -1}) {
            double[][] a = numbers(DEPTH, sign);
            double[][] b = numbers(DEPTH + BLOCK, 1);
            double[] sums = new double[(BLOCK + 1) * STEP];
            Arrays.fill(sums, (double) (sign * LARGEST));
            set.rns().convolve(sums, STEP, a, 0, b, DEPTH, DEPTH, LANES);
            set.rns().dot(sums, BLOCK * STEP, a, 0, b, 1, DEPTH, LANES);
            set.rns().scale(sums, STEP, BLOCK + 1, primes(), LANES);
            for (int j = 0; j <= BLOCK; j++) {
                double fractions = 0;
                for (int lane = 0; lane < LANES; lane++) {
                    long sum = sign * LARGEST;
                    for (int i = 0; i < DEPTH; i++) {
                        sum += at(a, i, lane) * at(b, j < BLOCK ? DEPTH + j - i : 1 + i, lane);
                    }
                    assertResidue(sums[j * STEP + lane], sum % modulus(lane) * (LARGEST - lane), lane);
                    fractions += sums[j * STEP + lane] / (double) modulus(lane);
                }
                assertThat(Math.abs(sums[j * STEP + LANES] - fractions)).isLessThanOrEqualTo(0.5);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#available")
    void combinesTheMostRows(KernelSet set) {
        int step = DEPTH + 1;
        double[] table = new double[3 * step];
        System.arraycopy(primes(), 0, table, 0, LANES);
        System.arraycopy(primes(), STEP, table, step, LANES);
        double[] weights = new double[BLOCK * step];
        Arrays.setAll(weights, i -> (double) ((i / step % 2 == 0 ? 1 : -1) * (LARGEST - random.nextInt(3))));
        double[][] rows = numbers(DEPTH, 1);
        double[][] results = numbers(1 + BLOCK, 0);
        set.rns().combine(results, 1, weights, step, BLOCK - 1, rows, table, LANES);
        for (int j = 0; j < BLOCK - 1; j++) {
            for (int lane = 0; lane < LANES; lane++) {
                long sum = 0;
                for (int i = 0; i < DEPTH; i++) {
                    sum += (long) weights[j * step + i] * at(rows, i, lane);
                }
                assertResidue((double) at(results, 1 + j, lane), sum, lane);
            }
        }
    }
}
