package org.polyfield.bench;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.Ring;

/**
 * The coefficients of a workload. An element of an extension is the number whose base-p digits are its coordinates.
 *
 * @param characteristic a prime, or 0 for the integers
 * @param degree over the prime field
 */
record Domain(BigInteger characteristic, int degree) {
    static final Domain INTEGERS = new Domain(ZERO, 1);

    static final Domain BITS = new Domain(TWO, 1);

    /** GF(2^8) modulo a^8 + a^4 + a^3 + a^2 + 1, a byte's bits being the element. */
    static final Domain BYTES = new Domain(TWO, 8);

    private static final Pattern FIELD =
            Pattern.compile("(p\\d+|gf\\d+|babybear|goldilocks|bls|blum255)(?:e([1-9]\\d*))?");

    /** A field, or z. */
    static Domain named(String name) {
        return name.equals("z") ? INTEGERS : field(name);
    }

    static Domain field(String name) {
        if (name.equals("gf256")) {
            return BYTES;
        }
        Matcher parts = FIELD.matcher(name);
        BigInteger prime = parts.matches() ? prime(parts.group(1)) : ZERO;
        if (!isPrime(prime)) {
            throw new IllegalArgumentException(name + " is no field such as p31, gf7, gf256, gf3e5 or babybear");
        }
        return new Domain(prime, parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
    }

    private static BigInteger prime(String name) {
        return switch (name) {
            case "p17" -> BigInteger.valueOf(17);
            case "babybear" -> BigInteger.valueOf((15L << 27) + 1);
            case "goldilocks" -> new BigInteger("ffffffff00000001", 16);
            case "bls" -> new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
            case "blum255" -> TWO.pow(255).subtract(BigInteger.valueOf(765));
            default ->
                name.startsWith("gf")
                        ? new BigInteger(name.substring(2))
                        : primeBelow(Integer.parseInt(name.substring(1)));
        };
    }

    /** The largest below 2^bits, if there is one. */
    private static BigInteger primeBelow(int bits) {
        BigInteger candidate = TWO.pow(bits).subtract(ONE);
        while (bits > 1 && !isPrime(candidate)) {
            candidate = candidate.subtract(TWO);
        }
        return candidate;
    }

    private static boolean isPrime(BigInteger n) {
        return n.isProbablePrime(30);
    }

    /** The number of elements, or 0 for the integers. */
    BigInteger order() {
        return characteristic.pow(degree);
    }

    boolean isIntegers() {
        return characteristic.signum() == 0;
    }

    boolean isExtension() {
        return degree > 1;
    }

    /** Whether an element fits a machine word. */
    boolean isWords() {
        return !isIntegers() && order().bitLength() <= Long.SIZE;
    }

    Ring ring() {
        if (equals(BYTES)) {
            return Ring.parse("GF(2^8, a^8+a^4+a^3+a^2+1)");
        }
        return isIntegers() ? Ring.integers() : FiniteField.of(order());
    }

    /** The value at p of an extension's modulus, which is the library's default but for {@link #BYTES}; otherwise 0. */
    BigInteger modulus() {
        BigInteger value = ZERO;
        if (isExtension() && ring() instanceof FiniteField field) {
            List<Element> coefficients = field.modulus().coefficients();
            for (int i = degree; i >= 0; i--) {
                value = value.multiply(characteristic).add(coefficients.get(i).code());
            }
        }
        return value;
    }
}
