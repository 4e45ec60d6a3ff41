package org.polyfield.internal.kernel;

/**
 * The loops of a residue number system. A number is a run of <em>lanes</em>: its residues modulo primes below 2^24, as
 * doubles of at most 2^23 in size. A sum of up to {@link #DEPTH} products of those is exact, so a product of two numbers
 * is one multiply-and-add for each lane.
 *
 * <p>A list of numbers has one array for each {@link #GROUP} of lanes, so that its steps are constant, and a position
 * counts numbers. A kernel may round a count of lanes up to whole groups. Sums and the rows of a table of {@code primes}
 * have all their lanes together, and are {@code step} apart, which leaves room for one lane after the last group. That
 * table holds the primes, their negated reciprocals, and factors of at most 2^23 in size. A lane whose reciprocal is 0
 * is not reduced.
 */
public interface RnsKernel {
    int BITS = 24;
    int GROUP = 24;

    /** The most products in one sum, beside one residue. */
    int DEPTH = 127;

    /** The sums that are taken together. */
    int BLOCK = 6;

    /** Adds {@code a[i] * b[j - i]} to sum j, for each i below {@code terms}. */
    void convolve(double[] sums, int step, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes);

    /** Adds {@code a[i] * b[i]} to the one sum that starts at {@code sums[at]}, for each i below {@code terms}. */
    void dot(double[] sums, int at, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes);

    /**
     * Reduces each of the first {@code count} sums, multiplies it by the factors and reduces again. Then writes the sum
     * of its lanes over their primes, rounded, after its last lane.
     */
    void scale(double[] sums, int step, int count, double[] primes, int lanes);

    /**
     * Takes the first lanes of each of {@code count} sums as weights of a list of rows, and writes the reduced results.
     * The count may be rounded up to a multiple of 3.
     */
    void combine(
            double[][] dst, int pos, double[] sums, int step, int count, double[][] rows, double[] primes, int lanes);
}
