package org.polyfield.internal.modular;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.WordModulus;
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
        A data = arithmetic.allocate(f.length());
        if (arithmetic.size().bitLength() < Long.SIZE) {
            long[] residues = residues(f, new WordModulus(arithmetic.size().longValue()), ring.control());
            for (int i = 0; i < residues.length; i++) {
                arithmetic.setWordCode(data, i, residues[i]);
            }
            return arithmetic.wrap(data, f.length());
        }
        LongDivisor modulus = IntegerProducts.numbers(ring).divisor(arithmetic.size());
        for (int i = 0; i < f.length(); i++) {
            ring.control().checkAtNumber(i);
            arithmetic.setCode(data, i, modulus.mod(f.data().get(i)));
        }
        return arithmetic.wrap(data, f.length());
    }

    /** The coefficients of f modulo a word below 2^63. */
    public static long[] residues(Poly<IntegerArray> f, WordModulus modulus, Control control) {
        IntegerArray data = f.data();
        long[] powers =
                Remainders.powers(modulus, Math.min(Limbs.needed(data.bits(0, f.length())), Remainders.RUN + 1));
        long[] scratch = new long[2];
        long[] residues = new long[f.length()];
        for (int i = 0; i < residues.length; i++) {
            control.checkAtNumber(i);
            residues[i] = data.isWord(i)
                    ? Remainders.of(data.word(i), modulus)
                    : Remainders.of(Remainders.limbs(data, i), modulus, powers, scratch);
        }
        return residues;
    }

    /** The polynomial over Z whose coefficients are the residues from 0 to n - 1. */
    public static <A> Poly<IntegerArray> lift(PolyRing<A> ring, Poly<A> f) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        if (arithmetic.size().bitLength() >= Long.SIZE) {
            return new Poly<>(IntegerArray.of(ring.codes(f)), f.length());
        }
        long[] words = new long[Math.max(1, f.length())];
        for (int i = 0; i < f.length(); i++) {
            words[i] = arithmetic.wordCode(f.data(), i);
        }
        return new Poly<>(IntegerArray.ofWords(words), f.length());
    }
}
