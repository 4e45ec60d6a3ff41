package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.product.kronecker.IntegerPacking;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;

/**
 * Division in Z[x] that is expected to leave no remainder. A short quotient, a divisor of few terms or a dividend with
 * a few long coefficients takes the classical loop, in words where they suffice. Otherwise the values at 2^k are
 * divided, and the digits of their quotient are confirmed by one product. A remainder there refutes the division, and
 * k doubles until it holds the quotient, so the cost follows its true size. Mignotte's bound ends the work. A quotient
 * too large for one integer is put together from its images modulo word primes.
 */
public final class ExactDivision {
    /**
     * A division that could take this many times the memory of its dividend is first tried modulo a prime. A limit on
     * space.
     */
    private static final double SWELL = 8;

    /** The bits by which a quotient is first taken to exceed the ratio of the heights. */
    private static final int ROOM = 16;

    /** A term of the cost model: a boxed product takes as long as this many in words. */
    private static final int BOXED_TERM = 100;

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
        int degree = a.degree() - b.degree();
        if (degree < 0) {
            return null;
        }
        int bitsA = Heights.bits(a);
        // With digits of so many bits, no sum of the classical loop leaves a word.
        int digitBits = Long.SIZE - 2 - Heights.bits(b) - Lengths.bits(Math.min(degree, b.degree()));
        if (bitsA < Long.SIZE - 1 && digitBits > 0 && isShort(a, b) && !isSparse(b)) {
            long[] rest = Arrays.copyOf(a.data().words(), a.length());
            int stop = inWords(rest, b.data().words(), b.degree(), 1L << digitBits, z.control());
            if (stop < b.degree()) {
                return stop >= 0
                        ? null
                        : new Poly<>(
                                IntegerArray.ofWords(Arrays.copyOfRange(rest, b.degree(), a.length())), degree + 1);
            }
            if (rest[stop] % b.data().word(b.degree()) != 0) {
                return null;
            }
        }
        if (!divides(z, Content.lead(b), Content.lead(a))
                || !divides(z, b.data().get(0), a.data().get(0))) {
            return null;
        }
        long bound = (long) bitsA + Lengths.bits(a.length()) + degree;
        int[] terms = terms(b);
        return Math.min(degree, terms.length) < classicalTerms(b) || isLopsided(a, b)
                ? classical(z, a, b, terms, bound)
                : packed(z, a, b, bound);
    }

    /**
     * The classical loop, which leaves the quotient above the remainder. It gives the place of the first digit that is a
     * fraction or not below the limit, or else the degree of the remainder.
     */
    private static int inWords(long[] rest, long[] b, int degree, long limit, Control control) {
        long lead = b[degree];
        for (int top = rest.length - 1; top >= degree; top--) {
            control.checkAtNumber(top);
            long digit = rest[top] / lead;
            if (digit * lead != rest[top] || Math.abs(digit) >= limit) {
                return top;
            }
            rest[top] = digit;
            for (int j = 0; digit != 0 && j < degree; j++) {
                rest[top - degree + j] -= digit * b[j];
            }
        }
        int top = degree - 1;
        while (top >= 0 && rest[top] == 0) {
            top--;
        }
        return top;
    }

    /** Whether the quotient or the divisor is so short that the classical loop is the quickest way. */
    static boolean isShort(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        int limit = Heights.bits(a) < Long.SIZE - 1 ? Crossover.WORD_DIVISION.value() : classicalTerms(b);
        return Math.min(a.degree() - b.degree(), b.degree()) < limit;
    }

    private static int classicalTerms(Poly<IntegerArray> b) {
        int bits = Heights.bits(b);
        boolean middling = bits > 2 * Long.SIZE && bits < Crossover.DIVISION_BITS.value();
        return (middling ? Crossover.MIDDLING_DIVISION : Crossover.PACKED_DIVISION).value();
    }

    /** Whether boxed products of its terms cost less than products in words of all its coefficients. */
    private static boolean isSparse(Poly<IntegerArray> b) {
        return b.degree() > BOXED_TERM && terms(b).length < b.degree() / BOXED_TERM;
    }

    /** The exponents of the terms below the leading one. */
    private static int[] terms(Poly<IntegerArray> b) {
        int[] terms = new int[b.length()];
        int count = 0;
        for (int i = 0; i < b.degree(); i++) {
            terms[count] = i;
            count += b.data().isZero(i) ? 0 : 1;
        }
        return Arrays.copyOf(terms, count);
    }

    /** Whether a few long coefficients would pad the others so much that the classical loop costs less. */
    private static boolean isLopsided(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        double padded = (Heights.bits(a) - Heights.bits(b)) / (double) Long.SIZE;
        return words(a) * words(b) < padded * a.length() * Crossover.MIDDLING_DIVISION.value();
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
        if (degree >= Crossover.MIDDLING_DIVISION.value()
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

    private static @Nullable Poly<IntegerArray> packed(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, long bound) {
        int bitsA = Heights.bits(a);
        long k = Math.max(0, bitsA - Heights.bits(b)) + (long) ROOM;
        for (; k * a.length() + bitsA <= IntegerPacking.MOST_BITS; k *= 2) {
            BigInteger divisor = IntegerPacking.pack(b, (int) k, z.control());
            if (divisor.signum() == 0) {
                continue;
            }
            BigInteger[] parts = IntegerProducts.numbers(z)
                    .divisor(divisor)
                    .divideAndRemainder(IntegerPacking.pack(a, (int) k, z.control()));
            if (parts[1].signum() != 0) {
                return null;
            }
            Poly<IntegerArray> guess = IntegerPacking.unpack(parts[0], (int) k, z.control());
            if (guess.degree() == a.degree() - b.degree() && z.equal(z.multiply(guess, b), a)) {
                return guess;
            }
            if (k > bound + 1) {
                return null;
            }
        }
        return modular(z, a, b, bound);
    }

    /** The quotient or null, for a bound on its bits. */
    static @Nullable Poly<IntegerArray> modular(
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
