package org.polyfield.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.polyfield.Element;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;

/** Polynomials over Q, and exact arithmetic to check their roots with. */
final class Samples {
    static final Ring Q = Ring.rationals();
    static final PolynomialRing QX = Q.polynomials("x");

    private Samples() {}

    static Polynomial parse(String text) {
        return QX.parse(text);
    }

    static Element fraction(long numerator, long denominator) {
        return Q.element(numerator).divide(Q.element(denominator));
    }

    static Element exact(BigDecimal value) {
        return Q.element(value.unscaledValue()).divide(Q.element(10).pow(value.scale()));
    }

    static int sign(Polynomial f, Element x) {
        return f.evaluate(x).numerator().signum();
    }

    /** Of exactly this degree, with coefficients of either sign. */
    static Polynomial random(int degree, int bits, Random random) {
        BigInteger[] data = Stream.generate(
                        () -> new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)))
                .limit(degree + 1L)
                .toArray(BigInteger[]::new);
        data[degree] = data[degree].setBit(0);
        return QX.of(data);
    }

    static Polynomial chebyshev(int n) {
        Polynomial before = QX.one();
        Polynomial present = QX.monomial(1);
        for (int i = 1; i < n; i++) {
            Polynomial next = present.multiply(QX.of(0, 2)).subtract(before);
            before = present;
            present = next;
        }
        return present;
    }
}
