package org.polyfield.internal.ring;

/** A storage that finishes a gcd faster by itself, once the remainders are so short that inversions would be most of it. */
public interface ShortGcd<A> extends Arithmetic<A> {
    /** The greatest length for {@link #shortGcd}, or 0. */
    int shortGcdLength();

    /** The gcd times some unit, for a no shorter than b and neither zero. */
    Poly<A> shortGcd(Poly<A> a, Poly<A> b);
}
