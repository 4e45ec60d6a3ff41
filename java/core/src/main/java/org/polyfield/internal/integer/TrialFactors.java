package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Takes off a polynomial those of its p-adic factors that are, each alone, the image of a factor over Z.
 *
 * <p>If g divides f, the multiple of g that has the leading coefficient of f is integral, and so is the one with its
 * constant term. Whichever is shorter is read from the residues. The other end must divide lead(f) f(0), which
 * rejects nearly every wrong candidate at once, and a division proves the rest.
 *
 * @param found the primitive factors that were taken off
 * @param rest what is left of the polynomial
 * @param others the p-adic factors of that rest
 */
record TrialFactors(List<Poly<IntegerArray>> found, Poly<IntegerArray> rest, List<Poly<IntegerArray>> others) {
    /** Tries the monic {@code factors} of a primitive f whose two ends are units. The rest is not tried alone. */
    static TrialFactors of(
            PolyRing<IntegerArray> z,
            PadicRing ring,
            Poly<IntegerArray> f,
            List<Poly<IntegerArray>> factors,
            int precision) {
        List<Poly<IntegerArray>> found = new ArrayList<>();
        List<Poly<IntegerArray>> others = new ArrayList<>();
        Poly<IntegerArray> rest = f;
        for (Poly<IntegerArray> factor :
                factors.stream().sorted(Comparator.comparingInt(Poly::length)).toList()) {
            z.control().check();
            Poly<IntegerArray> candidate =
                    factor.degree() == rest.degree() ? null : candidate(z, ring, rest, factor, precision);
            Poly<IntegerArray> quotient = candidate == null ? null : ExactDivision.quotient(z, rest, candidate);
            if (candidate == null || quotient == null) {
                others.add(factor);
            } else {
                found.add(candidate);
                rest = quotient;
            }
        }
        return new TrialFactors(found, rest, others);
    }

    /** Whether a factor is scaled to the leading coefficient of f, rather than to its constant term. */
    static boolean isReadByLead(Poly<IntegerArray> f) {
        return Content.lead(f).bitLength() <= f.data().get(0).bitLength() + Long.SIZE;
    }

    private static @Nullable Poly<IntegerArray> candidate(
            PolyRing<IntegerArray> z, PadicRing ring, Poly<IntegerArray> f, Poly<IntegerArray> factor, int precision) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        LongDivisor modulus = ring.power(precision);
        BigInteger lead = Content.lead(f);
        BigInteger constant = f.data().get(0);
        boolean byLead = isReadByLead(f);
        BigInteger scale = byLead
                ? lead
                : numbers.multiply(constant, ring.invert(factor.data().get(0), precision));
        BigInteger otherEnd =
                modulus.symmetric(byLead ? numbers.multiply(scale, factor.data().get(0)) : scale);
        if (!ExactDivision.divides(z, otherEnd, numbers.multiply(lead, constant))) {
            return null;
        }
        Poly<IntegerArray> multiple = ring.scale(factor, modulus.mod(scale), precision);
        return Content.primitivePart(z, Reductions.symmetric(z, multiple, modulus.value()));
    }
}
