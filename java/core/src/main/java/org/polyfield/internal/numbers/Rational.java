package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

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
        return of(numerator, denominator, LongIntegers.PLAIN);
    }

    /** The quotient in lowest terms, within a deadline. */
    public static Rational of(BigInteger numerator, BigInteger denominator, LongIntegers numbers) {
        BigInteger common = denominator.signum() == 0 ? BigInteger.ONE : gcd(numerator, denominator, numbers);
        return of(cancel(numerator, common, numbers), cancel(denominator, common, numbers), BigInteger.ONE, numbers);
    }

    /** The quotient in lowest terms, given a number {@code shared} that every prime of their gcd divides. */
    public static Rational of(BigInteger numerator, BigInteger denominator, BigInteger shared, LongIntegers numbers) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator.signum() == 0) {
            return ZERO;
        }
        BigInteger above = denominator.signum() < 0 ? numerator.negate() : numerator;
        BigInteger below = denominator.abs();
        BigInteger common = gcd(gcd(above, shared, numbers), below, numbers);
        while (!common.equals(BigInteger.ONE)) {
            above = cancel(above, common, numbers);
            below = cancel(below, common, numbers);
            common = gcd(gcd(below, numbers.multiply(common, common), numbers), above, numbers);
        }
        return new Rational(above, below);
    }

    private static BigInteger gcd(BigInteger a, BigInteger b, LongIntegers numbers) {
        return a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) ? BigInteger.ONE : numbers.gcd(a, b);
    }

    private static BigInteger cancel(BigInteger value, BigInteger divisor, LongIntegers numbers) {
        return divisor.equals(BigInteger.ONE) ? value : numbers.divide(value, divisor);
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

    /** The sum, within a deadline. */
    public Rational add(Rational other, LongIntegers numbers) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        BigInteger common = gcd(denominator, other.denominator, numbers);
        BigInteger rest = cancel(denominator, common, numbers);
        BigInteger sum = numbers.multiply(numerator, cancel(other.denominator, common, numbers))
                .add(numbers.multiply(other.numerator, rest));
        if (sum.signum() == 0) {
            return ZERO;
        }
        BigInteger divisor = gcd(sum, common, numbers);
        return new Rational(
                cancel(sum, divisor, numbers), numbers.multiply(rest, cancel(other.denominator, divisor, numbers)));
    }

    /** The difference, within a deadline. */
    public Rational subtract(Rational other, LongIntegers numbers) {
        return add(other.negate(), numbers);
    }

    public Rational multiply(Rational other) {
        return multiply(other, LongIntegers.PLAIN);
    }

    /** The product, within a deadline. */
    public Rational multiply(Rational other, LongIntegers numbers) {
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        BigInteger first = gcd(numerator, other.denominator, numbers);
        BigInteger second = gcd(other.numerator, denominator, numbers);
        return new Rational(
                numbers.multiply(cancel(numerator, first, numbers), cancel(other.numerator, second, numbers)),
                numbers.multiply(cancel(denominator, second, numbers), cancel(other.denominator, first, numbers)));
    }

    /** The quotient. Throws {@link ArithmeticException} if {@code other} is zero. */
    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    /** The power by an exponent that is not negative. */
    public Rational pow(int exponent, LongIntegers numbers) {
        return new Rational(numbers.pow(numerator, exponent), numbers.pow(denominator, exponent));
    }

    @Override
    public int compareTo(Rational other) {
        return compareTo(other, LongIntegers.PLAIN);
    }

    /** The comparison, within a deadline. */
    public int compareTo(Rational other, LongIntegers numbers) {
        if (signum() != other.signum() || denominator.equals(other.denominator)) {
            return numerator.compareTo(other.numerator);
        }
        return numbers.multiply(numerator, other.denominator).compareTo(numbers.multiply(other.numerator, denominator));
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
