package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.univariate.Division;

/**
 * Division of sparse polynomials, exact or with remainder.
 *
 * <p>The remainder lives in a hash table, and a heap holds each of its distinct monomials once, so the cost is one
 * probe for each product of a quotient term and a divisor term. A quotient term outside the box that the degrees allow
 * ends an exact division, which also keeps every exponent inside the packing. Dense input over a finite field goes through
 * Kronecker's substitution.
 */
public final class SparseDivision<A> {
    /** A quotient may take this space, in bits, before its size raises doubt that the division is exact. */
    private static final double UNSCREENED_BITS = 1 << 22;

    private final SparseRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final Packing packing;
    private final TermTable<A> remainder;
    private int[] heap;
    private int heapSize;

    /** The dividend of an exact division over Z or Q, until that has been tried modulo a prime. */
    private @Nullable Sparse<A> unscreened;

    /** The mean length of its coefficients, once it is needed. */
    private double dividendBits = -1;

    /** No term of the remainder is divisible by the leading monomial of the divisor. */
    public record Result<A>(Sparse<A> quotient, Sparse<A> remainder) {}

    private SparseDivision(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.packing = a.packing();
        this.remainder = new TermTable<>(ring, packing, a, ring.negate(b));
        this.heap = new int[a.size()];
    }

    /** Throws an {@link ArithmeticException} unless the quotient has its coefficients in the ring. */
    public static <A> Result<A> withRemainder(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        Poly<A> inverse = inverseOfLead(ring, b);
        TermList<A> left = new TermList<>(ring, a.packing().holding(Integer.MAX_VALUE), 1);
        Sparse<A> quotient = a.isZero() ? a : unbounded(ring, a, b, inverse, left);
        if (quotient == null) {
            throw new ArithmeticException("the quotient has a fraction: divide over Q");
        }
        return new Result<>(quotient, left.build());
    }

    /** Null over Z, where each coefficient is divided on its own. */
    private static <A> @Nullable Poly<A> inverseOfLead(SparseRing<A> ring, Sparse<A> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES, RATIONALS -> ring.univariate().invertLead(ring.lead(b));
            case INTEGERS -> null;
        };
    }

    static <A> @Nullable Sparse<A> divide(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        Poly<A> inverse = inverseOfLead(ring, b);
        if (a.isZero() || ring.isOne(b)) {
            return a;
        }
        if (inverse != null && b.isConstant()) {
            return ring.scale(a, inverse);
        }
        if (b.isConstant()) {
            A quotients = arithmetic.allocate(a.size());
            LongDivisor lead = leadOf(arithmetic, b);
            for (int term = 0; term < a.size(); term++) {
                ring.control().check();
                if (!divideInteger(arithmetic, quotients, term, arithmetic.code(a.coefficients(), term), lead)) {
                    return null;
                }
            }
            return ring.withCoefficients(a, quotients);
        }
        boolean hasZeroDivisors =
                switch (ring.kind()) {
                    case RESIDUES -> true;
                    case FINITE_FIELD, INTEGERS, RATIONALS -> false;
                };
        if (hasZeroDivisors) {
            return unbounded(ring, a, b, inverse, null);
        }
        int[] room = new int[ring.variables()];
        Arrays.setAll(room, v -> a.degree(v) - b.degree(v));
        if (Arrays.stream(room).anyMatch(degree -> degree < 0)) {
            return null;
        }
        Kronecker<A> box = new Kronecker<>(ring, a.degrees(), false);
        double quotientTerms = a.size() * new Kronecker<>(ring, room, false).length() / box.length();
        if (arithmetic.kind().isFinite()
                && box.length() * Crossover.KRONECKER_DIVISION.value() < quotientTerms * b.size()
                && SizeLimits.allowsDense(arithmetic, box.length(), 0)) {
            Division.Result<A> result = Division.divide(ring.univariate(), box.pack(a), box.pack(b));
            Sparse<A> quotient = result.remainder().isZero() ? box.unpack(result.quotient(), 0) : null;
            return quotient != null && Arrays.equals(quotient.degrees(), room) ? quotient : null;
        }
        SparseDivision<A> division = new SparseDivision<>(ring, a, b);
        division.unscreened = Growth.hasHeights(ring.univariate()) ? a : null;
        return division.run(b, room, inverse, null);
    }

    /** With a remainder or zero divisors, the degrees of the dividend do not bound the quotient: only the packing does. */
    private static <A> @Nullable Sparse<A> unbounded(
            SparseRing<A> ring, Sparse<A> a, Sparse<A> b, @Nullable Poly<A> inverse, @Nullable TermList<A> left) {
        Packing widest = a.packing().holding(Integer.MAX_VALUE);
        int[] room = new int[ring.variables()];
        Arrays.setAll(room, v -> Integer.MAX_VALUE - b.degree(v));
        Sparse<A> wide = new Sparse<>(widest, a.monomials(widest), a.coefficients(), a.size());
        return new SparseDivision<>(ring, wide, b).run(b, room, inverse, left);
    }

    /** The quotient, or null. The terms of the remainder go to {@code left}; without that list there must be none. */
    private @Nullable Sparse<A> run(Sparse<A> b, int[] room, @Nullable Poly<A> inverse, @Nullable TermList<A> left) {
        long[] divisor = b.monomials(packing);
        long[] limit = new long[packing.words()];
        packing.pack(limit, 0, room);
        long[] monomial = new long[packing.words()];
        long[] slack = new long[packing.words()];
        A scalar = arithmetic.allocate(1);
        LongDivisor lead = inverse == null ? leadOf(arithmetic, b) : null;
        TermList<A> rest = remainder.terms();
        TermList<A> quotient = new TermList<>(ring, packing, 1);
        int stride = 1 + SparseProduct.CHECK_INTERVAL / b.size();
        // The dividend's terms are in order already; only those that the division adds go through the heap.
        int dividendTerms = rest.size();
        int next = 0;
        int queued = dividendTerms;
        double quotientBits = 0;
        while (next < dividendTerms || heapSize > 0) {
            int term = heapSize == 0 || (next < dividendTerms && precedes(next, heap[0])) ? next++ : pop();
            if (arithmetic.isZero(rest.coefficients(), term)) {
                continue;
            }
            boolean divides = packing.divide(monomial, rest.monomials(), term, divisor, 0);
            if (!divides && left != null) {
                left.add(rest.monomials(), term, rest.coefficients(), term, 1);
                continue;
            }
            if (!divides || !packing.divide(slack, limit, 0, monomial, 0)) {
                if (left != null) {
                    throw ring.control().limit("an exponent would be above the limit of " + Integer.MAX_VALUE);
                }
                return null;
            }
            if (inverse != null) {
                arithmetic.multiplyEach(scalar, 0, rest.coefficients(), term, inverse.data(), 0, 1);
            } else if (!divideInteger(
                    arithmetic, scalar, 0, arithmetic.code(rest.coefficients(), term), Objects.requireNonNull(lead))) {
                return null;
            }
            quotient.add(monomial, 0, scalar, 0, 1);
            remainder.addMultiple(monomial, 0, scalar, 0);
            while (queued < rest.size()) {
                push(queued++);
            }
            quotientBits += (double) Growth.bits(arithmetic, scalar, 0);
            if (quotientBits > UNSCREENED_BITS && swellsInVain(b, quotientBits / quotient.size())) {
                return null;
            }
            if (quotient.size() % stride == 0) {
                ring.control().check();
                SizeLimits.requireIntegers(ring.control(), quotient.size(), quotientBits / quotient.size());
            }
        }
        return quotient.build();
    }

    /** Whether coefficients of this mean length are longer than the dividend's, and a prime shows a remainder. */
    private boolean swellsInVain(Sparse<A> b, double bits) {
        Sparse<A> a = unscreened;
        if (a == null) {
            return false;
        }
        if (dividendBits < 0) {
            dividendBits = SparseProduct.coefficientBits(ring, a);
        }
        if (bits <= 2 * dividendBits) {
            return false;
        }
        unscreened = null;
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

    private static <A> LongDivisor leadOf(Arithmetic<A> integers, Sparse<A> b) {
        return IntegerProducts.numbers(integers.context()).divisor(integers.code(b.coefficients(), 0));
    }

    private static <A> boolean divideInteger(
            Arithmetic<A> arithmetic, A dst, int pos, BigInteger value, LongDivisor lead) {
        BigInteger[] parts = lead.divideAndRemainder(value);
        arithmetic.setInteger(dst, pos, parts[0]);
        return parts[1].signum() == 0;
    }

    private boolean precedes(int term, int other) {
        long[] monomials = remainder.terms().monomials();
        return packing.compare(monomials, term, monomials, other) > 0;
    }

    private void push(int term) {
        if (heapSize == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heapSize);
        }
        int hole = heapSize++;
        while (hole > 0 && precedes(term, heap[(hole - 1) / 2])) {
            heap[hole] = heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        heap[hole] = term;
    }

    private int pop() {
        int top = heap[0];
        int last = heap[--heapSize];
        int hole = 0;
        for (int child = 1; child < heapSize; child = 2 * hole + 1) {
            if (child + 1 < heapSize && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (precedes(last, heap[child])) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = last;
        return top;
    }
}
