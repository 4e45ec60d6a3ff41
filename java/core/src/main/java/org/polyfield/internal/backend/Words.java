package org.polyfield.internal.backend;

/**
 * A polynomial modulo a word-size number: the first {@code length} words are its unsigned residues, constant term
 * first, and the last of them is not zero. The array has at least one word, any beyond the length are zero, and
 * nobody writes to it.
 */
public record Words(long[] data, int length) {}
