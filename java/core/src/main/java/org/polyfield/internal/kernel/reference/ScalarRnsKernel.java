package org.polyfield.internal.kernel.reference;

import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.RnsKernel;

/** The loops of a residue number system, four lanes at a time. Every product is exact, so they need no FMA. */
@SuppressWarnings("serial")
public final class ScalarRnsKernel extends Loops implements RnsKernel {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It is never thrown; see Loops.
    public static final ScalarRnsKernel INSTANCE = new ScalarRnsKernel();

    /** Adding this to a number of size at most 2^51 rounds it to an integer. */
    private static final double ROUND = 0x1.8p52;

    private ScalarRnsKernel() {}

    @Override
    public void convolve(
            double[] sums, int step, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes) {
        for (int j = 0; j < BLOCK; j++) {
            addProducts(sums, j * step, a, aPos, b, bPos + j, -GROUP, terms, lanes);
        }
    }

    @Override
    public void dot(double[] sums, int at, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes) {
        addProducts(sums, at, a, aPos, b, bPos, GROUP, terms, lanes);
    }

    private static void addProducts(
            double[] sums, int at, double[][] a, int aPos, double[][] b, int bPos, int bStep, int terms, int lanes) {
        for (int lane = 0; lane < lanes; lane += 4) {
            double[] left = a[lane / GROUP];
            double[] right = b[lane / GROUP];
            double first = sums[at + lane];
            double second = sums[at + lane + 1];
            double third = sums[at + lane + 2];
            double fourth = sums[at + lane + 3];
            int i = aPos * GROUP + lane % GROUP;
            int j = bPos * GROUP + lane % GROUP;
            for (int term = 0; term < terms; term++, i += GROUP, j += bStep) {
                first += left[i] * right[j];
                second += left[i + 1] * right[j + 1];
                third += left[i + 2] * right[j + 2];
                fourth += left[i + 3] * right[j + 3];
            }
            sums[at + lane] = first;
            sums[at + lane + 1] = second;
            sums[at + lane + 2] = third;
            sums[at + lane + 3] = fourth;
        }
    }

    private static double reduce(double x, double[] primes, int lane, int step) {
        return x + (x * primes[step + lane] + ROUND - ROUND) * primes[lane];
    }

    @Override
    public void scale(double[] sums, int step, int count, double[] primes, int lanes) {
        for (int at = 0; at < count * step; at += step) {
            double fractions = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double scaled = reduce(sums[at + lane], primes, lane, step) * primes[2 * step + lane];
                sums[at + lane] = reduce(scaled, primes, lane, step);
                fractions -= sums[at + lane] * primes[step + lane];
            }
            sums[at + lanes] = Math.rint(fractions);
        }
    }

    @Override
    public void combine(
            double[][] dst, int pos, double[] sums, int step, int count, double[][] rows, double[] primes, int lanes) {
        for (int lane = 0; lane < lanes; lane += 4) {
            double[] matrix = rows[lane / GROUP];
            double[] results = dst[lane / GROUP];
            for (int j = 0; j < count; j++) {
                double first = 0;
                double second = 0;
                double third = 0;
                double fourth = 0;
                for (int at = lane % GROUP, i = j * step; at < matrix.length; at += GROUP, i++) {
                    first += sums[i] * matrix[at];
                    second += sums[i] * matrix[at + 1];
                    third += sums[i] * matrix[at + 2];
                    fourth += sums[i] * matrix[at + 3];
                }
                int at = (pos + j) * GROUP + lane % GROUP;
                results[at] = reduce(first, primes, lane, step);
                results[at + 1] = reduce(second, primes, lane + 1, step);
                results[at + 2] = reduce(third, primes, lane + 2, step);
                results[at + 3] = reduce(fourth, primes, lane + 3, step);
            }
        }
    }
}
