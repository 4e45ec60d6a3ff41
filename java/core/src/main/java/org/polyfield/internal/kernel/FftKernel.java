package org.polyfield.internal.kernel;

/**
 * The inner loops of the transform over the complex numbers, with the twiddle factors of {@link UnitRoots}.
 *
 * <p>A block has {@link #lanes} places: the real parts of half as many coefficients, then their imaginary parts. Counts
 * of words are multiples of half a block, and other counts of a whole one. A complex product takes two FMAs and two
 * multiplications, and so is off by at most 2^-52 of its size (Jeannerod, Kornerup, Louvet and Muller, "Error bounds on
 * complex floating-point multiplication with an FMA", 2017).
 */
public interface FftKernel extends Levels<double[], double[]> {
    BufferPool<double[]> pool();

    /** Writes the representatives nearest to zero of residues modulo n, into the half of each block from {@code pos}. */
    void loadPart(double[] data, int pos, long[] words, int wordPos, int count, double n);

    /** Reads those halves back: each is scaled, rounded to an integer below 2^50, and reduced modulo n. */
    void recoverPart(long[] words, int wordPos, double[] data, int pos, int count, double scale, double n);

    /** Writes unsigned words into such halves, each with one rounding. */
    void loadRough(double[] data, int pos, long[] words, int wordPos, int count);

    /**
     * As {@link NttKernel#recover} on the buffers of the kernel that goes with this one, for coefficients that may
     * exceed the product Q of the primes. Scaled, the halves of blocks in {@code rough} are the coefficients over Q, to
     * within 0.4 and below 2^45.
     */
    void recoverGuided(long[] words, int wordPos, int count, Residues residues, double[] rough, int pos, double scale);

    /** Where the residues of some coefficients stand, in the terms of {@link NttKernel#recover}. */
    @SuppressWarnings("ArrayRecordComponent") // It is a view of a buffer, and is never compared.
    record Residues(double[] data, int pos, int stride, int blocks, WordCrt crt) {
        /** The residues of the coefficients after the first {@code count}. */
        public Residues skip(int count) {
            return new Residues(data, pos + count, stride, blocks, crt);
        }
    }

    /** Writes residues as small numbers of the lattice's ring. */
    void loadPoints(double[] data, int pos, long[] words, int wordPos, int count, QuadraticLattice lattice);

    /** Scales numbers, rounds them to the lattice's ring, where their coordinates are below 2^50, and reduces them. */
    void recoverPoints(long[] words, double[] data, int pos, int count, double scale, QuadraticLattice lattice);

    /** The sum of the squares of the first {@code count} places, to within {@code count} roundings. */
    double sumOfSquares(double[] data, int count);

    /** Sets all four quarters of c from u in the first two and v / 2 in the third, in the terms of {@link LastQuarter}. */
    void joinQuarters(double[] data, int quarter, LastQuarter last);

    /** Sets {@code dst = a - b}. */
    void subtract(double[] dst, double[] a, double[] b, int count);

    /**
     * Multiplies two transforms from the same node block by block, and stores or adds the product. Only without {@code
     * accumulate} may {@code dst} be an operand.
     *
     * @param count the places of a transform, or three quarters of them
     */
    void multiply(double[] dst, double[] a, double[] b, int count, int node, boolean accumulate, double[] roots);
}
