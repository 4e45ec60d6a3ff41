package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.word.WordArithmetic;

/** Moves sparse polynomials between Z and other rings. */
public final class IntegerForms {
    private IntegerForms() {}

    /** The ring over Z with the variables and the context of another. */
    public static SparseRing<IntegerArray> ring(SparseRing<?> other) {
        return new SparseRing<>(new IntegerArithmetic(other.arithmetic().context()), other.variables());
    }

    /** The image of an integer polynomial. */
    public static <A> Sparse<A> map(SparseRing<A> target, Sparse<IntegerArray> a) {
        if (target.arithmetic() instanceof IntegerArithmetic) {
            return target.adopt(a);
        }
        if (target.arithmetic() instanceof WordArithmetic words
                && words.modulus().value() > 0
                && !a.isZero()) {
            long[] residues =
                    Reductions.residues(new Poly<>(a.coefficients(), a.size()), words.modulus(), target.control());
            return target.withCoefficients(a, target.arithmetic().arrayType().cast(residues));
        }
        A images = target.arithmetic().allocate(a.size());
        for (int term = 0; term < a.size(); term++) {
            checkAt(target, term, a.coefficients().get(term));
            target.arithmetic().setInteger(images, term, a.coefficients().get(term));
        }
        return target.withCoefficients(a, images);
    }

    /** A polynomial over Z or Q times the least common multiple of its denominators. */
    public static <A> Sparse<IntegerArray> clearDenominators(SparseRing<A> ring, Sparse<A> a) {
        SparseRing<IntegerArray> integers = ring(ring);
        return switch (ring.kind()) {
            case INTEGERS -> integers.adopt(a);
            case RATIONALS -> {
                RationalArithmetic q = new RationalArithmetic(ring.arithmetic().context());
                RationalArithmetic.Cleared cleared = q.clearDenominators(
                        new Poly<>(q.arrayType().cast(a.coefficients()), a.size()),
                        bits -> SizeLimits.requireIntegers(ring.control(), a.size(), bits));
                yield integers.withCoefficients(a, cleared.numerator().data());
            }
            case FINITE_FIELD, RESIDUES -> throw new IllegalArgumentException("a finite ring has no denominators");
        };
    }

    /** A polynomial over Q as one over Z and a denominator. */
    record Fraction(Sparse<IntegerArray> numerator, BigInteger denominator) {}

    /** That form of a polynomial over Q, or null if the common denominator is far longer than the longest one. */
    static <A> @Nullable Fraction overShortDenominator(SparseRing<A> ring, Sparse<A> a) {
        BigInteger common = BigInteger.ONE;
        int longest = 0;
        for (int term = 0; term < a.size(); term++) {
            BigInteger denominator = ring.arithmetic().denominator(a.coefficients(), term);
            if (!denominator.equals(BigInteger.ONE) && !denominator.equals(common)) {
                ring.control().check();
                LongIntegers numbers = IntegerProducts.numbers(ring.univariate());
                common = numbers.multiply(common, numbers.divide(denominator, numbers.gcd(common, denominator)));
                longest = Math.max(longest, denominator.bitLength());
                if (common.bitLength() > 2L * longest + Crossover.COMMON_DENOMINATOR_BITS.value()) {
                    return null;
                }
            }
        }
        return new Fraction(clearDenominators(ring, a), common);
    }

    /** The quotient of an integer polynomial by an integer, in a ring over Q. */
    static <A> Sparse<A> over(SparseRing<A> ring, Sparse<IntegerArray> a, BigInteger denominator) {
        RationalArithmetic q = new RationalArithmetic(ring.arithmetic().context());
        Poly<?> fractions = q.over(new Poly<>(a.coefficients(), a.size()), denominator);
        return ring.withCoefficients(a, ring.univariate().adopt(fractions).data());
    }

    /** For a route that a polynomial over Q takes only after {@link #clearDenominators}. */
    public static IllegalStateException notCleared() {
        return new IllegalStateException("the denominators have not been cleared");
    }

    /** Looks at the clock now and then, and before any work on a long integer. */
    private static void checkAt(SparseRing<?> ring, int term, BigInteger operand) {
        if (term % SparseProduct.CHECK_INTERVAL == 0 || operand.bitLength() > SparseProduct.CHECK_INTERVAL) {
            ring.control().check();
        }
    }

    /** The integer polynomial with the coefficients of least absolute value that maps to one over Z/n. */
    public static <A> Sparse<IntegerArray> balance(SparseRing<A> ring, Sparse<A> a) {
        BigInteger modulus = ring.arithmetic().size();
        BigInteger half = modulus.shiftRight(1);
        SparseRing<IntegerArray> integers = ring(ring);
        IntegerArray values = integers.arithmetic().allocate(a.size());
        for (int term = 0; term < a.size(); term++) {
            BigInteger code = ring.arithmetic().code(a.coefficients(), term);
            values.set(term, code.compareTo(half) > 0 ? code.subtract(modulus) : code);
        }
        return integers.withCoefficients(a, values);
    }
}
