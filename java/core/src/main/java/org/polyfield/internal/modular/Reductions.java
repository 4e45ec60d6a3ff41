package org.polyfield.internal.modular;

import java.math.BigInteger;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.word.WordArithmetic;

/** The maps between Z[x] and (Z/n)[x]. */
public final class Reductions {
    private Reductions() {}

    /** GF(p)[x] for a prime below 2^63, in the context of {@code z}. */
    public static PolyRing<long[]> primeField(PolyRing<IntegerArray> z, long prime) {
        return new PolyRing<>(WordArithmetic.of(prime, true, z.arithmetic().context()));
    }

    /** The image of f in a ring of residues. */
    public static <A> Poly<A> reduce(PolyRing<A> ring, Poly<IntegerArray> f) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        LongDivisor modulus = IntegerProducts.numbers(ring).divisor(arithmetic.size());
        A data = arithmetic.allocate(f.length());
        for (int i = 0; i < f.length(); i++) {
            ring.control().checkAtNumber(i);
            arithmetic.setCode(data, i, modulus.mod(f.data().get(i)));
        }
        return arithmetic.wrap(data, f.length());
    }

    /** The polynomial over Z whose coefficients are the residues from 0 to n - 1. */
    public static <A> Poly<IntegerArray> lift(PolyRing<A> ring, Poly<A> f) {
        return new Poly<>(IntegerArray.of(ring.codes(f)), f.length());
    }

    /** The congruent polynomial with coefficients of least absolute value. */
    public static Poly<IntegerArray> symmetric(PolyRing<IntegerArray> z, Poly<IntegerArray> f, BigInteger modulus) {
        LongDivisor divisor = IntegerProducts.numbers(z).divisor(modulus);
        IntegerArray data = z.arithmetic().allocate(f.length());
        for (int i = 0; i < f.length(); i++) {
            z.control().checkAtNumber(i);
            data.set(i, divisor.symmetric(f.data().get(i)));
        }
        return z.arithmetic().wrap(data, f.length());
    }
}
