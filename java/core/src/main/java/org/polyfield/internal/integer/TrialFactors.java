package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Takes off a polynomial the factors over Z that products of its p-adic factors are the images of.
 *
 * <p>If g divides f, the multiple of g that has the leading coefficient of f is integral, and so is the one with its
 * constant term. Whichever is shorter is read from the residues. The other end must divide lead(f) f(0), which
 * rejects nearly every wrong candidate before any product of polynomials, and a division proves the rest.
 */
final class TrialFactors {
    /** A multiple is read only if its coefficients are this many bits shorter than the modulus. */
    static final int MARGIN_BITS = 4;

    private final PolyRing<IntegerArray> z;
    private final PadicRing ring;
    private final LongIntegers numbers;
    private Poly<IntegerArray> rest;
    private BigInteger ends;

    /** For a primitive f with a positive leading coefficient, whose two ends are units of the ring. */
    TrialFactors(PolyRing<IntegerArray> z, PadicRing ring, Poly<IntegerArray> f) {
        this.z = z;
        this.ring = ring;
        numbers = IntegerProducts.numbers(z);
        rest = f;
        ends = numbers.multiply(Content.lead(f), f.data().get(0));
    }

    /** What is left of the polynomial. */
    Poly<IntegerArray> rest() {
        return rest;
    }

    /** Whether a factor is scaled to the leading coefficient of f, rather than to its constant term. */
    static boolean isReadByLead(Poly<IntegerArray> f) {
        return f.data().bits(f.degree()) <= f.data().bits(0) + Long.SIZE;
    }

    /** Takes off and returns the primitive factor that these monic factors of the rest make, if that can be read. */
    @Nullable
    Poly<IntegerArray> take(List<Poly<IntegerArray>> factors, int precision) {
        z.control().check();
        Poly<IntegerArray> candidate = candidate(factors, precision);
        Poly<IntegerArray> quotient = candidate == null ? null : ExactDivision.quotient(z, rest, candidate);
        if (quotient == null) {
            return null;
        }
        rest = quotient;
        ends = numbers.multiply(Content.lead(rest), rest.data().get(0));
        return candidate;
    }

    private @Nullable Poly<IntegerArray> candidate(List<Poly<IntegerArray>> factors, int precision) {
        LongDivisor modulus = ring.power(precision);
        int mostBits = modulus.value().bitLength() - MARGIN_BITS;
        BigInteger constant = factors.get(0).data().get(0);
        for (int i = 1; i < factors.size(); i++) {
            constant =
                    modulus.mod(numbers.multiply(constant, factors.get(i).data().get(0)));
        }
        boolean byLead = isReadByLead(rest);
        BigInteger scale = modulus.symmetric(
                byLead ? Content.lead(rest) : numbers.multiply(rest.data().get(0), ring.invert(constant, precision)));
        BigInteger otherEnd = byLead ? modulus.symmetric(numbers.multiply(scale, constant)) : scale;
        if (otherEnd.bitLength() > mostBits || !ExactDivision.divides(z, otherEnd, ends)) {
            return null;
        }
        Poly<IntegerArray> monic = ring.product(factors, precision);
        IntegerArray data = new IntegerArray(monic.length());
        for (int i = 0; i < data.size(); i++) {
            z.control().checkAtNumber(i);
            data.set(i, modulus.symmetric(numbers.multiply(scale, monic.data().get(i))));
            if (data.bits(i) > mostBits) {
                return null;
            }
        }
        return Content.primitivePart(z, new Poly<>(data, data.size()));
    }
}
