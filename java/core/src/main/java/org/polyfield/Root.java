package org.polyfield;

import java.io.Serializable;

/**
 * A root in the ring of coefficients.
 *
 * @param value where the polynomial vanishes
 * @param multiplicity how often {@code x - value} divides it
 */
public record Root(Element value, int multiplicity) implements Serializable {}
