package org.polyfield.internal.univariate;

/** Hears each step of Euclid's algorithm, in order. */
@FunctionalInterface
interface StepListener<A> {
    /** The step's quotient has this degree, and its divisor has the leading coefficient {@code divisor[lead]}. */
    void step(int quotientDegree, A divisor, int lead);
}
