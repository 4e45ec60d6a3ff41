package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;

/**
 * Division in Z[x] that is expected to leave no remainder. A short quotient, a divisor of few terms or a dividend with
 * a few long coefficients takes the classical loop. Otherwise the quotient is put together from its images modulo word
 * primes and confirmed by one product, at a cost that follows its true size. Mignotte's bound ends the work on a
 * division that is not exact.
 */
public final class ExactDivision {
    /**
     * A division that could take this many times the memory of its dividend is first tried modulo a prime. A limit on
     * space.
     */
    private static final double SWELL = 8;

    private ExactDivision() {}

    /** The polynomial a / b, or null if b does not divide a. Throws {@link ArithmeticException} if b is zero. */
    public static @Nullable Poly<IntegerArray> quotient(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (a.isZero() || z.isOne(b)) {
            return a;
        }
        if (a.degree() < b.degree()
                || !divides(z, Content.lead(b), Content.lead(a))
                || !divides(z, b.data().get(0), a.data().get(0))) {
            return null;
        }
        int degree = a.degree() - b.degree();
        long bound = Heights.factorBits(a, degree);
        int[] terms = IntStream.range(0, b.degree())
                .filter(i -> b.data().signum(i) != 0)
                .toArray();
        return Math.min(degree, terms.length) < Crossover.MODULAR_DIVISION.value() || isLopsided(a, b)
                ? classical(z, a, b, terms, bound)
                : modular(z, a, b, bound);
    }

    /** Whether a few long coefficients would take so many primes that the classical loop costs less. */
    private static boolean isLopsided(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        double primes = (Heights.bits(a) - Heights.bits(b)) / (double) Long.SIZE;
        return words(a) * words(b) < primes * a.length() * Crossover.MODULAR_DIVISION.value();
    }

    private static double words(Poly<IntegerArray> f) {
        return f.length() + Heights.total(f) / (double) Long.SIZE;
    }

    static boolean divides(PolyRing<IntegerArray> z, BigInteger divisor, BigInteger value) {
        return value.signum() == 0
                || (divisor.signum() != 0
                        && IntegerProducts.numbers(z).remainder(value, divisor).signum() == 0);
    }

    private static @Nullable Poly<IntegerArray> classical(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, int[] terms, long bound) {
        // Without this, a failing division of a sparse polynomial by x - 2 would fill the memory with powers of 2.
        int degree = a.degree() - b.degree();
        if (degree >= Crossover.MODULAR_DIVISION.value()
                && b.degree() > 0
                && degree * (double) bound > SWELL * Heights.total(a)) {
            ModularImages.Images images = new ModularImages(z, List.of(a, b)).next();
            if (!Division.remainder(images.ring(), images.get(0), images.get(1)).isZero()) {
                return null;
            }
        }
        IntegerArray rest = z.mutableCopy(a, a.length());
        IntegerArray quotient = z.arithmetic().allocate(a.length() - b.degree());
        LongIntegers numbers = IntegerProducts.numbers(z);
        LongDivisor lead = numbers.divisor(Content.lead(b));
        for (int i = quotient.size() - 1; i >= 0; i--) {
            BigInteger digit = rest.get(i + b.degree());
            if (digit.signum() == 0) {
                continue;
            }
            z.control().check();
            if (!lead.value().equals(BigInteger.ONE)) {
                BigInteger[] parts = lead.divideAndRemainder(digit);
                if (parts[1].signum() != 0) {
                    return null;
                }
                digit = parts[0];
            }
            if (digit.bitLength() > bound + 1) {
                return null;
            }
            quotient.set(i, digit);
            for (int j : terms) {
                rest.set(
                        i + j,
                        rest.get(i + j)
                                .subtract(numbers.multiply(digit, b.data().get(j))));
            }
        }
        return z.arithmetic().significant(rest, b.degree()) == 0 ? new Poly<>(quotient, quotient.size()) : null;
    }

    private static @Nullable Poly<IntegerArray> modular(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, long bound) {
        return Multimodular.search(
                new ModularImages(z, List.of(a, b)), EarlyExit.SELDOM, bound, ExactDivision::modulo, known -> {
                    Poly<IntegerArray> guess = known.integers(0);
                    return guess != null && z.equal(z.multiply(guess, b), a) ? guess : null;
                });
    }

    private static Outcome<Poly<IntegerArray>> modulo(ModularImages.Images images) {
        Division.Result<long[]> division = Division.divide(images.ring(), images.get(0), images.get(1));
        return division.remainder().isZero() ? Outcome.of(List.of(division.quotient())) : new Outcome.Decided<>(null);
    }
}
