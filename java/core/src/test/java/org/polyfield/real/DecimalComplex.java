package org.polyfield.real;

import java.math.BigDecimal;
import java.math.MathContext;

/** Complex numbers to 120 digits, and a reader of radical expressions. It shares no code with the library. */
record DecimalComplex(BigDecimal re, BigDecimal im) {
    private static final MathContext DIGITS = new MathContext(120);

    static DecimalComplex of(BigDecimal re) {
        return new DecimalComplex(re, BigDecimal.ZERO);
    }

    static DecimalComplex center(ComplexDisk disk) {
        return new DecimalComplex(disk.real(), disk.imaginary());
    }

    /** The value of an expression as {@link Radical#toString} writes it, with principal roots. */
    static DecimalComplex parse(String text) {
        Reader reader = new Reader(text.replace(" ", ""));
        DecimalComplex value = reader.sum();
        if (!reader.rest.isEmpty()) {
            throw new IllegalArgumentException("cannot read " + reader.rest);
        }
        return value;
    }

    DecimalComplex add(DecimalComplex other) {
        return new DecimalComplex(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
    }

    DecimalComplex negate() {
        return new DecimalComplex(re.negate(), im.negate());
    }

    DecimalComplex multiply(DecimalComplex other) {
        return new DecimalComplex(
                re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                re.multiply(other.im).add(im.multiply(other.re), DIGITS));
    }

    private BigDecimal norm() {
        return re.pow(2).add(im.pow(2));
    }

    private DecimalComplex inverse() {
        return new DecimalComplex(re.divide(norm(), DIGITS), im.negate().divide(norm(), DIGITS));
    }

    boolean isIn(ComplexDisk disk) {
        DecimalComplex offset = new DecimalComplex(re.subtract(disk.real()), im.subtract(disk.imaginary()));
        return offset.norm().compareTo(disk.radius().pow(2)) <= 0;
    }

    /** The principal square or cube root, by Newton's iteration from doubles. */
    private DecimalComplex root(int k) {
        double size = Math.pow(Math.hypot(re.doubleValue(), im.doubleValue()), 1.0 / k);
        double angle = Math.atan2(im.doubleValue(), re.doubleValue()) / k;
        DecimalComplex w = new DecimalComplex(
                BigDecimal.valueOf(size * Math.cos(angle)), BigDecimal.valueOf(size * Math.sin(angle)));
        for (int step = 0; step < 4; step++) {
            w = w.multiply(of(BigDecimal.valueOf(k - 1L)))
                    .add(multiply((k == 2 ? w : w.multiply(w)).inverse()))
                    .multiply(of(BigDecimal.valueOf(k)).inverse());
        }
        return w;
    }

    private static final class Reader {
        private String rest;

        Reader(String text) {
            rest = text;
        }

        private boolean take(String token) {
            boolean present = rest.startsWith(token);
            rest = present ? rest.substring(token.length()) : rest;
            return present;
        }

        DecimalComplex sum() {
            DecimalComplex sum = of(BigDecimal.ZERO);
            do {
                sum = sum.add(take("-") ? product().negate() : product());
            } while (take("+") || rest.startsWith("-"));
            return sum;
        }

        private DecimalComplex product() {
            DecimalComplex product = power();
            while (rest.startsWith("*") || rest.startsWith("/")) {
                product = product.multiply(take("*") || !take("/") ? power() : power().inverse());
            }
            return product;
        }

        private DecimalComplex power() {
            DecimalComplex base = atom();
            return take("^(1/3)") ? base.root(3) : base;
        }

        private DecimalComplex atom() {
            if (take("I")) {
                return new DecimalComplex(BigDecimal.ZERO, BigDecimal.ONE);
            }
            boolean root = take("sqrt");
            if (take("(")) {
                DecimalComplex inner = sum();
                take(")");
                return root ? inner.root(2) : inner;
            }
            String digits = rest.split("[^0-9]", 2)[0];
            take(digits);
            return of(new BigDecimal(digits));
        }
    }
}
