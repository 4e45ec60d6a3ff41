package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;

/** Divides coefficients by the leading one of a polynomial: with its inverse, or over Z each on its own. */
final class LeadDivisor<A> {
    private final Arithmetic<A> arithmetic;
    private final A lead;
    private final @Nullable Poly<A> inverse;
    private @Nullable LongDivisor longLead;

    /** Throws an {@link ArithmeticException} for zero, and over Z/n for a leading coefficient that is no unit. */
    LeadDivisor(SparseRing<A> ring, Sparse<A> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        arithmetic = ring.arithmetic();
        lead = b.coefficients();
        inverse = switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES, RATIONALS -> ring.univariate().invertLead(ring.lead(b));
            case INTEGERS -> null;
        };
    }

    /** Divides the first {@code count} values into {@code dst}, which may be the same array. Tells whether that was exact. */
    boolean divide(A dst, A values, int count) {
        if (inverse != null) {
            arithmetic.scale(dst, 0, values, 0, count, inverse.data(), 0);
            return true;
        }
        for (int i = 0; i < count; i++) {
            if (!divideInteger((IntegerArray) dst, (IntegerArray) values, i, (IntegerArray) lead)) {
                return false;
            }
        }
        return true;
    }

    private boolean divideInteger(IntegerArray dst, IntegerArray values, int i, IntegerArray divisor) {
        if (values.isWord(i) && divisor.isWord(0)) {
            long value = values.word(i);
            dst.set(i, value / divisor.word(0));
            return dst.word(i) * divisor.word(0) == value;
        }
        arithmetic.context().control().check();
        if (longLead == null) {
            longLead = IntegerProducts.numbers(arithmetic.context()).divisor(divisor.get(0));
        }
        BigInteger[] parts = longLead.divideAndRemainder(values.get(i));
        dst.set(i, parts[0]);
        return parts[1].signum() == 0;
    }
}
