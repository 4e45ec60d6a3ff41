package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Poly;

/**
 * An element of a {@link Ring}. An operation on elements of two different rings throws an {@link
 * IllegalArgumentException} that names both. For many elements at once, {@link BulkOperations} is far faster.
 */
public final class Element implements Comparable<Element>, Serializable {
    private static final long serialVersionUID = 1;

    /** It knows the ring, and which of the other three fields holds the value. */
    private final transient ElementForm form;

    private final transient long word;
    private final transient long @Nullable [] limbs;
    private final transient @Nullable Poly<?> constant;

    Element(ElementForm form, long word) {
        this(form, word, null, null);
    }

    Element(ElementForm form, long[] limbs) {
        this(form, 0, limbs, null);
    }

    Element(ElementForm form, Poly<?> constant) {
        this(form, 0, null, constant);
    }

    private Element(ElementForm form, long word, long @Nullable [] limbs, @Nullable Poly<?> constant) {
        this.form = form;
        this.word = word;
        this.limbs = limbs;
        this.constant = constant;
    }

    /** Returns the ring that this belongs to. */
    public Ring ring() {
        return form.ring;
    }

    /** Returns whether this is 0. */
    public boolean isZero() {
        return form.isZero(this);
    }

    /** Returns whether this is 1. */
    public boolean isOne() {
        return form.isOne(this);
    }

    /**
     * Returns the code that {@link Ring} describes: the residue, the coordinates as base-p digits, or the integer.
     *
     * @throws ArithmeticException if this is a fraction
     */
    public BigInteger code() {
        if (!denominator().equals(BigInteger.ONE)) {
            throw new ArithmeticException(this + " is not an integer");
        }
        return numerator();
    }

    /** Returns the numerator in lowest terms over Q, and the {@link #code} in every other ring. */
    public BigInteger numerator() {
        return form.numerator(this);
    }

    /** Returns the positive denominator in lowest terms over Q, and 1 in every other ring. */
    public BigInteger denominator() {
        return constant == null ? BigInteger.ONE : form.engine.denominator(constant);
    }

    /** Returns the sum. */
    public Element add(Element other) {
        return form.add(this, checked(other));
    }

    /** Returns the difference. */
    public Element subtract(Element other) {
        return form.subtract(this, checked(other));
    }

    /** Returns the negative. */
    public Element negate() {
        return form.negate(this);
    }

    /** Returns the product. */
    public Element multiply(Element other) {
        return form.multiply(this, checked(other));
    }

    /**
     * Returns the exact quotient.
     *
     * @throws ArithmeticException if the divisor is zero, is no unit of Z/n, or over Z does not divide this
     */
    public Element divide(Element divisor) {
        return form.divide(this, checked(divisor));
    }

    /**
     * Returns the inverse.
     *
     * @throws ArithmeticException if there is none
     */
    public Element inverse() {
        return form.inverse(this);
    }

    /** Like {@link #pow(BigInteger, Options)} with the default options. */
    public Element pow(long exponent) {
        return form.power(this, exponent);
    }

    /** Like {@link #pow(BigInteger, Options)} with the default options. */
    public Element pow(BigInteger exponent) {
        return pow(exponent, Options.defaults());
    }

    /**
     * Returns the power. Any element to the power 0 is 1.
     *
     * @throws ArithmeticException if the exponent is negative and this has no inverse
     */
    public Element pow(BigInteger exponent, Options options) {
        return form.wrap(
                ring().engine(options, Effort.EUCLID, exponent.bitLength()).powerOfConstant(value(), exponent));
    }

    /** This as a constant polynomial. */
    Poly<?> value() {
        return form.value(this);
    }

    long word() {
        return word;
    }

    long[] limbs() {
        return Objects.requireNonNull(limbs);
    }

    Poly<?> constant() {
        return Objects.requireNonNull(constant);
    }

    private Element checked(Element other) {
        if (other.form != form) {
            ring().requireSame(other.ring());
        }
        return other;
    }

    /**
     * Compares by code in a finite ring, and by value in Z and Q.
     *
     * @throws IllegalArgumentException if the rings differ
     */
    @Override
    public int compareTo(Element other) {
        return form.compare(this, checked(other));
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element element && ring().equals(element.ring()) && form.equal(this, element);
    }

    @Override
    public int hashCode() {
        return 31 * ring().hashCode() + form.engine.hash(value());
    }

    /** Returns text that {@link Ring#element(String)} reads back, such as {@code -3/4} or {@code a^2 + 1}. */
    @Override
    public String toString() {
        return form.engine.print(value(), "");
    }
}
