package org.polyfield;

/**
 * A root in the ring of coefficients.
 *
 * @param value where the polynomial vanishes
 * @param multiplicity how often {@code x - value} divides it
 */
public record Root(Element value, int multiplicity) {}
