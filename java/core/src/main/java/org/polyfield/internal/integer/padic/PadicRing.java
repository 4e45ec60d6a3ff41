package org.polyfield.internal.integer.padic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/** Z[x] with the ideal of a prime. It keeps the powers of the prime that were asked for, so it is not thread-safe. */
public final class PadicRing implements AdicRing<Poly<IntegerArray>> {
    private final PolyRing<IntegerArray> z;
    private final BigInteger prime;
    private final LongIntegers numbers;
    private final Map<Integer, LongDivisor> powers = new HashMap<>();
    private final Map<Integer, PolyRing<?>> rings = new HashMap<>();

    public PadicRing(PolyRing<IntegerArray> z, BigInteger prime) {
        this.z = z;
        this.prime = prime;
        numbers = IntegerProducts.numbers(z);
    }

    /** The prime to this power. */
    public BigInteger modulus(int precision) {
        return power(precision).value();
    }

    /** The same, for dividing by it. */
    public LongDivisor power(int precision) {
        LongDivisor power = powers.get(precision);
        if (power == null) {
            power = numbers.divisor(numbers.pow(prime, precision));
            powers.put(precision, power);
        }
        return power;
    }

    /** The product of an integer and the prime to this power. */
    BigInteger shift(BigInteger value, int places) {
        return numbers.multiply(value, modulus(places));
    }

    /** A precision whose modulus has at least this many bits, which must be within the limits for this many terms. */
    public int precisionFor(long bits, int terms) {
        Growth.requireNumbers(z.control(), terms, (double) bits);
        double each =
                prime.bitLength() < Long.SIZE ? Math.log(prime.doubleValue()) / Math.log(2) : prime.bitLength() - 1;
        return Math.toIntExact((long) (bits / each) + 1);
    }

    /** The inverse of an integer that the prime does not divide, by Newton's iteration. */
    public BigInteger invert(BigInteger unit, int precision) {
        BigInteger modulus = modulus(precision);
        BigInteger residue = power(precision).mod(unit);
        if (precision == 1 || modulus.bitLength() < Long.SIZE || residue.equals(BigInteger.ONE)) {
            return residue.modInverse(modulus);
        }
        z.control().check();
        BigInteger rough = invert(residue, precision - precision / 2);
        return power(precision)
                .mod(rough.shiftLeft(1).subtract(numbers.multiply(numbers.multiply(rough, rough), residue)));
    }

    /** The reduced product of a polynomial and an integer. */
    public Poly<IntegerArray> scale(Poly<IntegerArray> f, BigInteger c, int precision) {
        Poly<IntegerArray> reduced = digits(f, 0, precision);
        return c.equals(BigInteger.ONE) ? reduced : digits(z.scale(reduced, z.integer(c)), 0, precision);
    }

    /** The reduced monic multiple of a polynomial whose leading coefficient the prime does not divide. */
    public Poly<IntegerArray> monic(Poly<IntegerArray> f, int precision) {
        return scale(f, invert(f.data().get(f.degree()), precision), precision);
    }

    /** The reduced product of one or more reduced polynomials. */
    public Poly<IntegerArray> product(List<Poly<IntegerArray>> factors, int precision) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        int half = factors.size() / 2;
        Poly<IntegerArray> first = product(factors.subList(0, half), precision);
        return digits(z.multiply(first, product(factors.subList(half, factors.size()), precision)), 0, precision);
    }

    @Override
    public int degree(Poly<IntegerArray> a) {
        return a.degree();
    }

    @Override
    public Poly<IntegerArray> subtract(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return z.subtract(a, b);
    }

    @Override
    public Poly<IntegerArray> multiply(Poly<IntegerArray> a, Poly<IntegerArray> b, int precision) {
        return z.multiply(a, b);
    }

    @Override
    public Poly<IntegerArray> digits(Poly<IntegerArray> a, int from, int to) {
        LongDivisor divisor = power(from);
        LongDivisor modulus = power(to - from);
        IntegerArray data = z.arithmetic().allocate(a.length());
        for (int i = 0; i < a.length(); i++) {
            z.control().checkAtNumber(i);
            data.set(
                    i,
                    modulus.mod(
                            from == 0
                                    ? a.data().get(i)
                                    : divisor.divideAndRemainder(a.data().get(i))[0]));
        }
        return z.arithmetic().wrap(data, a.length());
    }

    @Override
    public Poly<IntegerArray> append(Poly<IntegerArray> low, Poly<IntegerArray> high, int places) {
        return z.add(low, places == 0 ? high : z.scale(high, z.integer(modulus(places))));
    }

    @Override
    public Poly<IntegerArray> inverse(Poly<IntegerArray> a, Poly<IntegerArray> monic) {
        return inverse(ring(1), a, monic);
    }

    private static <A> Poly<IntegerArray> inverse(PolyRing<A> field, Poly<IntegerArray> a, Poly<IntegerArray> monic) {
        Poly<A> modulus = Reductions.reduce(field, monic);
        Poly<A> residue = Division.remainder(field, Reductions.reduce(field, a), modulus);
        return Reductions.lift(field, Euclid.inverse(field, residue, modulus));
    }

    @Override
    public Divisor<Poly<IntegerArray>> divisor(Poly<IntegerArray> monic, int precision) {
        return new ResidueDivisor<>(ring(precision), monic);
    }

    /** Polynomials modulo the prime to this power. */
    public PolyRing<?> ring(int precision) {
        return rings.computeIfAbsent(
                precision,
                k -> new PolyRing<>(Storages.residues(modulus(k), k == 1)
                        .with(z.arithmetic().context())));
    }

    private static final class ResidueDivisor<A> implements Divisor<Poly<IntegerArray>> {
        private final PolyRing<A> ring;
        private final Modulus<A> modulus;

        ResidueDivisor(PolyRing<A> ring, Poly<IntegerArray> monic) {
            this.ring = ring;
            modulus = new Modulus<>(ring, Reductions.reduce(ring, monic));
        }

        @Override
        public Poly<IntegerArray> quotient(Poly<IntegerArray> a) {
            return Reductions.lift(ring, Division.quotient(ring, Reductions.reduce(ring, a), modulus.polynomial()));
        }

        @Override
        public Poly<IntegerArray> remainder(Poly<IntegerArray> a) {
            return Reductions.lift(ring, modulus.reduce(Reductions.reduce(ring, a)));
        }

        @Override
        public Poly<IntegerArray> multiply(Poly<IntegerArray> a, Poly<IntegerArray> b) {
            return Reductions.lift(ring, modulus.multiply(Reductions.reduce(ring, a), Reductions.reduce(ring, b)));
        }
    }
}
