package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Evaluation;

/** Polynomials over Z whose factors are known. */
public final class Samples {
    static final PolyRing<IntegerArray> Z = IntegerArithmetic.ring(Context.PLAIN);

    private Samples() {}

    /** From the constant term up. */
    static Poly<IntegerArray> of(long... coefficients) {
        return Z.fromCodes(
                Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    static List<BigInteger> list(Poly<IntegerArray> f) {
        return List.of(Z.codes(f));
    }

    public static BigInteger integer(int bits, Random random) {
        BigInteger value = new BigInteger(bits, random).add(BigInteger.ONE);
        return random.nextBoolean() ? value : value.negate();
    }

    static Poly<IntegerArray> random(int degree, int bits, Random random) {
        return Z.fromCodes(
                Stream.generate(() -> integer(bits, random)).limit(degree + 1L).toArray(BigInteger[]::new));
    }

    /** Primitive, with a positive leading coefficient, and irreducible by Eisenstein's criterion at 3. */
    static Poly<IntegerArray> irreducible(int degree, int bits, Random random) {
        BigInteger three = BigInteger.valueOf(3);
        BigInteger[] data = Z.codes(Z.scale(random(degree, bits, random), of(3)));
        data[0] = data[0].add(BigInteger.ONE).multiply(three);
        data[degree] = data[degree].add(BigInteger.ONE);
        return Content.primitivePart(Z, Z.fromCodes(data));
    }

    /** The product of x + or - the square root of each number, in all ways: irreducible for distinct primes. */
    static Poly<IntegerArray> swinnertonDyer(long... primes) {
        Poly<IntegerArray> f = of(0, 1);
        for (long prime : primes) {
            // Horner's rule for f(x + root) = even + odd * root.
            Poly<IntegerArray> even = Z.zero();
            Poly<IntegerArray> odd = Z.zero();
            for (int i = f.degree(); i >= 0; i--) {
                Poly<IntegerArray> next =
                        Z.add(Z.add(Z.shiftUp(even, 1), Z.scale(odd, of(prime))), Z.coefficient(f, i));
                odd = Z.add(Z.shiftUp(odd, 1), even);
                even = next;
            }
            f = Z.subtract(Z.multiply(even, even), Z.scale(Z.multiply(odd, odd), of(prime)));
        }
        return f;
    }

    /** The congruent polynomial with coefficients of least absolute value. */
    static Poly<IntegerArray> symmetric(Poly<IntegerArray> f, BigInteger modulus) {
        BigInteger half = modulus.shiftRight(1);
        return Z.fromCodes(list(f).stream()
                .map(c -> c.add(half).mod(modulus).subtract(half))
                .toArray(BigInteger[]::new));
    }

    static Poly<IntegerArray> shift(Poly<IntegerArray> f, long by) {
        return Evaluation.compose(Z, f, of(by, 1));
    }

    static Poly<IntegerArray> product(List<Poly<IntegerArray>> factors) {
        return factors.stream().reduce(Z.one(), Z::multiply);
    }
}
