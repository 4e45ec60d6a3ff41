package org.polyfield.internal.backend;

/**
 * Products modulo one f over GF(2), native or in Java. A residue takes w words, as many as deg f bits do, and a
 * destination may be any of the sources.
 */
public interface BinaryReducer {
    /** Reduces the first n words of a, of degree below 2 deg f, and squares the result so many times. */
    void square(long[] dst, long[] a, int n, int times);

    void multiply(long[] dst, long[] a, long[] b);

    /**
     * Squares the first n words of a, at most w, once or more. The result has w words for each square plus x, which
     * need not be reduced; then their product; and then the last square.
     */
    long[] differences(long[] a, int n, int count);
}
