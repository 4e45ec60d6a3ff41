package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;

/**
 * An immutable fraction in lowest terms with a positive denominator. Sums and products cancel before they multiply
 * (Henrici's method), so each gcd is taken of the shortest numbers that will do.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
    public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return value.signum() == 0 ? ZERO : new Rational(value, BigInteger.ONE);
    }

    /** The quotient in lowest terms. Throws {@link ArithmeticException} if the denominator is zero. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return of(numerator, denominator, Control.NONE);
    }

    /** The quotient in lowest terms, within a deadline. */
    public static Rational of(BigInteger numerator, BigInteger denominator, Control control) {
        return of(numerator, denominator, denominator, control);
    }

    /** The quotient in lowest terms, given a divisor {@code shared} of the denominator that their gcd divides. */
    public static Rational of(BigInteger numerator, BigInteger denominator, BigInteger shared, Control control) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = gcd(numerator, shared, control);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(cancel(numerator, divisor), cancel(denominator, divisor));
    }

    private static BigInteger gcd(BigInteger a, BigInteger b, Control control) {
        return a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) ? BigInteger.ONE : LehmerGcd.gcd(a, b, control);
    }

    private static BigInteger cancel(BigInteger value, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** The reciprocal. Throws {@link ArithmeticException} for zero. */
    public Rational inverse() {
        if (signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    public Rational add(Rational other) {
        return add(other, Control.NONE);
    }

    /** The sum, within a deadline. */
    public Rational add(Rational other, Control control) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        BigInteger common = gcd(denominator, other.denominator, control);
        BigInteger rest = cancel(denominator, common);
        BigInteger sum = numerator.multiply(cancel(other.denominator, common)).add(other.numerator.multiply(rest));
        if (sum.signum() == 0) {
            return ZERO;
        }
        BigInteger divisor = gcd(sum, common, control);
        return new Rational(cancel(sum, divisor), rest.multiply(cancel(other.denominator, divisor)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        return multiply(other, Control.NONE);
    }

    /** The product, within a deadline. */
    public Rational multiply(Rational other, Control control) {
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        BigInteger first = gcd(numerator, other.denominator, control);
        BigInteger second = gcd(other.numerator, denominator, control);
        return new Rational(
                cancel(numerator, first).multiply(cancel(other.numerator, second)),
                cancel(denominator, second).multiply(cancel(other.denominator, first)));
    }

    /** The quotient. Throws {@link ArithmeticException} if {@code other} is zero. */
    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    /** The power by an exponent that is not negative. */
    public Rational pow(int exponent) {
        return new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    /** The greatest integer that is not above this. */
    public BigInteger floor() {
        BigInteger quotient = numerator.divide(denominator);
        return signum() < 0 && !isInteger() ? quotient.subtract(BigInteger.ONE) : quotient;
    }

    /** The least integer that is not below this. */
    public BigInteger ceiling() {
        return negate().floor().negate();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** As in "-3/4", or "5" for an integer. */
    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
