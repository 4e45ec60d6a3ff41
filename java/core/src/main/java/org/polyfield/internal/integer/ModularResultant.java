package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.ShortPrimeResultant;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Resultants and discriminants over Z from their images modulo word primes (Collins, 1971). The number of primes comes
 * from Hadamard's bound on Sylvester's determinant, so the result is proven; a zero is proven by a common factor.
 * Low degrees go to {@link Subresultants}, and middling ones to {@link ShortPrimeResultant}.
 */
public final class ModularResultant {
    private ModularResultant() {}

    /** The determinant of Sylvester's matrix; 0 if a polynomial is zero, and 1 for two other constants. */
    public static BigInteger resultant(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (a.isZero() || b.isZero()) {
            return BigInteger.ZERO;
        }
        if ((long) Math.max(1, a.degree()) * Math.max(1, b.degree()) <= Crossover.SUBRESULTANT_DEGREES.value()) {
            requireHadamard(z, a, b);
            return Subresultants.resultant(z, a, b);
        }
        if (ModularGcd.gcd(z, a, b).degree() > 0) {
            return BigInteger.ZERO;
        }
        long bound = requireHadamard(z, a, b);
        if (ShortPrimeResultant.suits(a, b, bound)) {
            ShortPrimeResultant solver = new ShortPrimeResultant(z, a, b, bound);
            return combine(solver.source(), bound, solver);
        }
        return combine(
                new ModularImages(z, List.of(a, b)),
                bound,
                images -> Outcome.of(List.of(Euclid.resultant(images.ring(), images.get(0), images.get(1)))));
    }

    private static BigInteger combine(
            ModularImages source, long bound, Multimodular.Solver<Poly<IntegerArray>> solver) {
        return Objects.requireNonNull(
                        Multimodular.search(source, EarlyExit.NEVER, bound, solver, known -> known.integers(0)))
                .data()
                .get(0);
    }

    /** The discriminant; 0 for a constant. */
    public static BigInteger discriminant(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.degree() < 1) {
            return BigInteger.ZERO;
        }
        BigInteger value = IntegerProducts.numbers(z).divide(resultant(z, f, z.derivative(f)), Content.lead(f));
        return f.degree() % 4 < 2 ? value : value.negate();
    }

    /** Hadamard's bound in bits, which must be within the limit on digits. */
    private static long requireHadamard(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        double bits = b.degree() * Heights.logNorm(a) + a.degree() * Heights.logNorm(b);
        Growth.requireDigits(z.control(), "the digits of the resultant", bits);
        return (long) bits + 2;
    }
}
