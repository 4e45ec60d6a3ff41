package org.polyfield.internal.lattice;

import java.math.BigInteger;
import java.util.List;

/**
 * What is known about the subsets of some modular factors that may make a factor over Z. Each such subset picks a small
 * sum from every column of residues that is fed. Not thread-safe.
 */
public interface Recombination {
    /**
     * Adds the knowledge that the picked sum of {@code values}, modulo {@code modulus}, is at most 2^boundBits in
     * absolute value, which is a few bits shorter. Returns false, and changes nothing, if that tells next to nothing new.
     */
    boolean feed(BigInteger[] values, BigInteger modulus, int boundBits);

    /**
     * The groups of modular factors that no remaining subset tells apart, as ascending indices. Every factor over Z is
     * made of whole groups.
     */
    List<List<Integer>> groups();

    /** The dimension of what remains, which is at least one less than the number of factors over Z. */
    int rank();

    /** Whether little is known but the {@link #groups}. */
    boolean looksSolved();
}
