package org.polyfield.internal.kernel.reference;

import java.util.Arrays;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.RnsKernel;

/** The loops of a residue number system, four lanes at a time. Every product is exact, so they need no FMA. */
@SuppressWarnings("serial")
public final class ScalarRnsKernel extends Loops implements RnsKernel {
    public static final ScalarRnsKernel INSTANCE = new ScalarRnsKernel();

    /** Adding this to a number of size at most 2^51 rounds it to an integer. */
    private static final double ROUND = 0x1.8p52;

    private ScalarRnsKernel() {}

    @Override
    public void convolve(double[] sums, double[] a, int aPos, double[] b, int bPos, int terms, int lanes, int stride) {
        addRows(sums, a, aPos, b, bPos, -stride, terms, lanes, stride);
    }

    @Override
    public void addRows(
            double[] sums,
            double[] a,
            int aPos,
            double[] rows,
            int pos,
            int rowStep,
            int terms,
            int lanes,
            int stride) {
        for (int j = 0; j < BLOCK; j++) {
            for (int lane = 0; lane < lanes; lane += 4) {
                dot(
                        sums,
                        j * (stride + SPARE) + lane,
                        a,
                        aPos + lane,
                        stride,
                        1,
                        rows,
                        pos + j * stride + lane,
                        rowStep,
                        terms);
            }
        }
    }

    /** Adds to four lanes. Those of a are {@code spread} apart, so 0 gives all of them the same weight. */
    private static void dot(
            double[] dst,
            int pos,
            double[] a,
            int aPos,
            int aStep,
            int spread,
            double[] b,
            int bPos,
            int bStep,
            int terms) {
        double first = dst[pos];
        double second = dst[pos + 1];
        double third = dst[pos + 2];
        double fourth = dst[pos + 3];
        for (int left = terms, i = aPos, j = bPos; left > 0; left--, i += aStep, j += bStep) {
            first += a[i] * b[j];
            second += a[i + spread] * b[j + 1];
            third += a[i + 2 * spread] * b[j + 2];
            fourth += a[i + 3 * spread] * b[j + 3];
        }
        dst[pos] = first;
        dst[pos + 1] = second;
        dst[pos + 2] = third;
        dst[pos + 3] = fourth;
    }

    private static double reduce(double x, double[] primes, int lane, int stride) {
        return x + (x * primes[stride + lane] + ROUND - ROUND) * primes[lane];
    }

    @Override
    public void scale(double[] sums, int count, double[] primes, int lanes, int stride) {
        for (int pos = 0; pos < count * (stride + SPARE); pos += stride + SPARE) {
            double fractions = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double scaled = reduce(sums[pos + lane], primes, lane, stride) * primes[2 * stride + lane];
                sums[pos + lane] = reduce(scaled, primes, lane, stride);
                fractions -= sums[pos + lane] * primes[stride + lane];
            }
            sums[pos + lanes] = Math.rint(fractions);
        }
    }

    @Override
    public void combine(
            double[] dst,
            int pos,
            double[] sums,
            int count,
            double[] rows,
            int depth,
            double[] primes,
            int lanes,
            int stride) {
        for (int j = 0; j < count; j++) {
            int at = pos + j * stride;
            Arrays.fill(dst, at, at + stride, 0);
            for (int lane = 0; lane < lanes; lane += 4) {
                dot(dst, at + lane, sums, j * (stride + SPARE), 1, 0, rows, lane, stride, depth);
            }
            for (int lane = 0; lane < lanes; lane++) {
                dst[at + lane] = reduce(dst[at + lane], primes, lane, stride);
            }
        }
    }
}
