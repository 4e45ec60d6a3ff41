package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.ExactDivision;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Division;

/**
 * Division of sparse polynomials, exact or with remainder: by {@link ChunkedDivision}, or for large dense input through
 * Kronecker's substitution. Over Z the length of the quotient's coefficients is a guess, which doubles if it was too low.
 */
public final class SparseDivision<A> {
    /** A quotient may take this space, in bits, before its size raises doubt that the division is exact. */
    private static final double UNSCREENED_BITS = 1 << 22;

    /** The first guess allows a quotient's coefficients to be so much longer than the lengths of the operands say. */
    private static final int SPARE_BITS = 3;

    /** A dense division costs as much as this many dense products of the dividend's length. */
    private static final double DENSE_PRODUCTS = 2.5;

    private final SparseRing<A> ring;
    private final Sparse<A> a;
    private final Sparse<A> b;
    private final LeadDivisor<A> lead;

    /** Whether this is an exact division over Z or Q that has not been tried modulo a prime. */
    private boolean unscreened;

    /** The mean length of the dividend's coefficients, once it is needed. */
    private double dividendBits = -1;

    /** No term of the remainder is divisible by the leading monomial of the divisor. */
    public record Result<A>(Sparse<A> quotient, Sparse<A> remainder) {}

    private SparseDivision(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        this.ring = ring;
        this.a = a;
        this.b = b;
        lead = new LeadDivisor<>(ring, b);
    }

    /** Throws an {@link ArithmeticException} unless the quotient has its coefficients in the ring. */
    public static <A> Result<A> withRemainder(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        SparseDivision<A> division = new SparseDivision<>(ring, a, b);
        Result<A> result = a.isZero() ? new Result<>(a, a) : division.unbounded(true);
        if (result == null) {
            throw new ArithmeticException("the quotient has a fraction: divide over Q");
        }
        return result;
    }

    static <A> @Nullable Sparse<A> divide(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        SparseDivision<A> division = new SparseDivision<>(ring, a, b);
        if (a.isZero() || ring.isOne(b)) {
            return a;
        }
        if (b.isConstant()) {
            A quotients = ring.arithmetic().allocate(a.size());
            return division.lead.divide(quotients, a.coefficients(), a.size())
                    ? ring.withCoefficients(a, quotients)
                    : null;
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, INTEGERS -> division.inBox(true);
            case RESIDUES -> quotientOf(division.unbounded(false));
            case RATIONALS -> division.overIntegers();
        };
    }

    private static <A> @Nullable Sparse<A> quotientOf(@Nullable Result<A> result) {
        return result == null ? null : result.quotient();
    }

    /** By Gauss's lemma, a primitive divisor leaves an integer quotient. */
    private @Nullable Sparse<A> overIntegers() {
        IntegerForms.Fraction top = IntegerForms.overShortDenominator(ring, a);
        IntegerForms.Fraction bottom = top == null ? null : IntegerForms.overShortDenominator(ring, b);
        if (top == null || bottom == null) {
            return inBox(false);
        }
        SparseRing<IntegerArray> integers = IntegerForms.ring(ring);
        Poly<IntegerArray> content = Normal.unit(integers, bottom.numerator());
        Sparse<IntegerArray> primitive = integers.divideExactly(bottom.numerator(), integers.constant(content));
        Sparse<IntegerArray> quotient = integers.divide(top.numerator(), primitive);
        if (quotient == null) {
            return null;
        }
        BigInteger denominator = top.denominator().multiply(content.data().get(0));
        return IntegerForms.over(
                ring, integers.scale(quotient, integers.univariate().integer(bottom.denominator())), denominator);
    }

    /** Without zero divisors, the degrees of an exact quotient are known. */
    private @Nullable Sparse<A> inBox(boolean mayBeDense) {
        int[] degrees = a.degrees();
        int[] room = new int[degrees.length];
        double share = 1;
        for (int v = 0; v < room.length; v++) {
            room[v] = degrees[v] - b.degree(v);
            if (room[v] < 0) {
                return null;
            }
            share *= (room[v] + 1.0) / (degrees[v] + 1.0);
        }
        unscreened = Growth.hasHeights(ring.univariate());
        return quotientOf(divide(a.packing(), degrees, room, mayBeDense ? a.size() * share : 0, false));
    }

    /** With a remainder or zero divisors, the degrees of the dividend do not bound the quotient: only the packing does. */
    private @Nullable Result<A> unbounded(boolean withRemainder) {
        int[] degrees = new int[ring.variables()];
        int[] room = new int[ring.variables()];
        Arrays.fill(degrees, Integer.MAX_VALUE);
        Arrays.setAll(room, v -> Integer.MAX_VALUE - b.degree(v));
        return divide(a.packing().holding(Integer.MAX_VALUE), degrees, room, 0, withRemainder);
    }

    /** The estimate of the quotient's terms is for dense input; 0 rules out Kronecker's substitution. */
    private @Nullable Result<A> divide(
            Packing packing, int[] degrees, int[] room, double quotientTerms, boolean withRemainder) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int bits = WordFactors.bits(arithmetic, a);
        boolean integers = a.coefficients() instanceof IntegerArray;
        int guess = integers ? Math.max(0, bits - WordFactors.bits(arithmetic, b)) + SPARE_BITS : bits;
        for (; ; guess *= 2) {
            TermSums.Factors<A> factors = WordFactors.orPlain(arithmetic, b, guess, Integer.MAX_VALUE);
            Kronecker<A> box = new Kronecker<>(ring, degrees, false);
            if (box.beats(quotientTerms * b.size() * factors.cost() / DENSE_PRODUCTS, integers ? bits : 0)) {
                Sparse<A> quotient = dense(box, integers);
                return quotient != null && Arrays.equals(quotient.degrees(), room)
                        ? new Result<>(quotient, ring.zero())
                        : null;
            }
            TermList<A> remainder = new TermList<>(ring, packing, 0);
            ChunkedDivision<A> division = new ChunkedDivision<>(
                    ring, Chunking.forDivision(packing, degrees, a, b, factors), factors, a, b, room);
            ChunkedDivision.End end = division.withRemainder(withRemainder ? remainder : null)
                    .giveUpIf(total -> total > UNSCREENED_BITS && swellsInVain(total / division.quotientSize()))
                    .run(lead);
            if (end != ChunkedDivision.End.TOO_LONG) {
                return end == ChunkedDivision.End.DONE ? new Result<>(division.quotient(), remainder.build()) : null;
            }
            if (guess > bits && swellsInVain(Double.POSITIVE_INFINITY)) {
                return null;
            }
        }
    }

    private @Nullable Sparse<A> dense(Kronecker<A> box, boolean integers) {
        if (!integers) {
            Division.Result<A> result = Division.divide(ring.univariate(), box.pack(a), box.pack(b));
            return result.remainder().isZero() ? box.unpack(result.quotient(), 0) : null;
        }
        PolyRing<IntegerArray> z = IntegerArithmetic.ring(ring.arithmetic().context());
        Poly<IntegerArray> quotient = ExactDivision.quotient(z, z.adopt(box.pack(a)), z.adopt(box.pack(b)));
        return quotient == null ? null : box.unpack(ring.univariate().adopt(quotient), 0);
    }

    /** Whether coefficients of this mean length are longer than the dividend's, and a prime shows a remainder. */
    private boolean swellsInVain(double bits) {
        if (!unscreened) {
            return false;
        }
        if (dividendBits < 0) {
            dividendBits = SparseProduct.coefficientBits(ring, a);
        }
        if (bits <= 2 * dividendBits) {
            return false;
        }
        unscreened = false;
        Sparse<IntegerArray> divisor = IntegerForms.clearDenominators(ring, b);
        SparseImages images = new SparseImages(IntegerForms.ring(ring));
        SparseRing<long[]> field = images.field(
                images.primes(ring.control().random(), divisor.coefficients().get(0))
                        .next());
        return field.divide(
                        IntegerForms.map(field, IntegerForms.clearDenominators(ring, a)),
                        IntegerForms.map(field, divisor))
                == null;
    }
}
