package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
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
 * rejects nearly every wrong candidate before any product of polynomials, and one division proves all the rest.
 */
final class TrialFactors {
    /** A multiple is read only if its coefficients are this many bits shorter than the modulus. */
    static final int MARGIN_BITS = 8;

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

    /**
     * Takes off the primitive factors that can be read, and returns one or null for each group of monic factors of the
     * rest. The last of all is not taken, but stays as the rest.
     */
    List<@Nullable Poly<IntegerArray>> take(List<List<Poly<IntegerArray>>> groups, int precision) {
        List<@Nullable Poly<IntegerArray>> taken = new ArrayList<>(groups.size());
        List<Poly<IntegerArray>> candidates = new ArrayList<>();
        int left = rest.degree();
        for (List<Poly<IntegerArray>> group : groups) {
            z.control().check();
            int degree = 0;
            for (Poly<IntegerArray> factor : group) {
                degree += factor.degree();
            }
            Poly<IntegerArray> candidate = degree == left ? null : candidate(group, precision);
            taken.add(candidate);
            if (candidate != null) {
                candidates.add(candidate);
                left -= degree;
            }
        }
        if (candidates.isEmpty() || divide(product(candidates))) {
            return taken;
        }
        for (int i = 0; i < taken.size(); i++) {
            Poly<IntegerArray> candidate = taken.get(i);
            if (candidate != null && (candidates.size() == 1 || !divide(candidate))) {
                taken.set(i, null);
            }
        }
        return taken;
    }

    private Poly<IntegerArray> product(List<Poly<IntegerArray>> factors) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.get(0)
                : z.multiply(product(factors.subList(0, half)), product(factors.subList(half, factors.size())));
    }

    private boolean divide(Poly<IntegerArray> divisor) {
        Poly<IntegerArray> quotient = ExactDivision.quotient(z, rest, divisor);
        if (quotient != null) {
            rest = quotient;
            ends = numbers.multiply(Content.lead(rest), rest.data().get(0));
        }
        return quotient != null;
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
