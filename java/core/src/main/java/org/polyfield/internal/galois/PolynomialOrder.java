package org.polyfield.internal.galois;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.factor.DistinctDegree;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.SquareFree;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.PrimeFactors;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.univariate.Modulus;

/**
 * The least positive e with x^e = 1 modulo f.
 *
 * <p>Over GF(q), the factors of one degree d need not be told apart: their order divides q^d - 1. A factor of
 * multiplicity m brings in the least power of p that reaches m. Over Z/n the order is the lcm of those modulo the primes,
 * times a divisor of n.
 */
public final class PolynomialOrder {
    private PolynomialOrder() {}

    /** For an f that is not zero. The {@code hints} may share a factor with a number that must be factored. */
    public static BigInteger of(PolyRing<?> ring, Poly<?> f, List<BigInteger> hints) {
        return switch (ring.arithmetic().kind()) {
            case FINITE_FIELD -> overField(ring, f, hints);
            case RESIDUES -> overResidues(ring, f, hints);
            case INTEGERS, RATIONALS ->
                throw new IllegalArgumentException("the order of a polynomial needs a finite ring, such as GF(2)");
        };
    }

    private static <A> BigInteger overField(PolyRing<A> ring, Poly<?> f, List<BigInteger> hints) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        Poly<A> monic = ring.monic(ring.adopt(f));
        if (arithmetic.isZero(monic.data(), 0)) {
            throw noOrder();
        }
        BigInteger p = arithmetic.characteristic();
        BigInteger order = BigInteger.ONE;
        BigInteger repetition = BigInteger.ONE;
        for (Power<A> part : SquareFree.decompose(ring, monic)) {
            while (repetition.compareTo(BigInteger.valueOf(part.exponent())) < 0) {
                repetition = repetition.multiply(p);
            }
            for (DistinctDegree.Group<A> group : DistinctDegree.split(ring, part.base())) {
                Candidates.requireCountable(ring, group.degree());
                Modulus<A> modulus = new Modulus<>(ring, group.product());
                PrimeFactors multiple = new FieldOrder(
                                p, arithmetic.extensionDegree() * group.degree(), hints, ring.control())
                        .factorsOf(divisor -> ring.isOne(modulus.powerOfX(divisor)));
                order = Congruences.lcm(order, order(modulus, modulus.x(), multiple));
            }
        }
        return order.multiply(repetition);
    }

    private static <A> BigInteger overResidues(PolyRing<A> ring, Poly<?> f, List<BigInteger> hints) {
        BigInteger n = ring.arithmetic().size();
        Poly<A> monic = ring.monic(ring.adopt(f));
        if (monic.degree() == 0) {
            return BigInteger.ONE;
        }
        BigInteger[] codes = ring.codes(monic);
        if (!codes[0].gcd(n).equals(BigInteger.ONE)) {
            throw noOrder();
        }
        PrimeFactors factors = IntegerFactoring.factorWithHints(n, hints, ring.control());
        BigInteger order = BigInteger.ONE;
        for (BigInteger prime : factors.primes()) {
            PolyRing<?> field = new PolyRing<>(
                    Storages.residues(prime, true).with(ring.arithmetic().context()));
            Poly<?> image =
                    field.fromCodes(Arrays.stream(codes).map(c -> c.mod(prime)).toArray(BigInteger[]::new));
            order = Congruences.lcm(order, overField(field, image, hints));
        }
        Modulus<A> modulus = new Modulus<>(ring, monic);
        return order.multiply(order(modulus, modulus.powerOfX(order), factors));
    }

    private static <A> BigInteger order(Modulus<A> modulus, Poly<A> unit, PrimeFactors multiple) {
        return new Orders<Poly<A>>(modulus::power, modulus.ring()::isOne)
                .order(unit, multiple)
                .value();
    }

    private static ArithmeticException noOrder() {
        return new ArithmeticException(
                "the polynomial has no order: its constant term is not a unit, so no power of the variable is 1 modulo it");
    }
}
