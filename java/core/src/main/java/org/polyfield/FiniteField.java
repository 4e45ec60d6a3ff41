package org.polyfield;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.field.Storages;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.text.RingName;

/** The field GF(p) or GF(p^k). */
public final class FiniteField extends Ring {
    private FiniteField(String name, Arithmetic<?> arithmetic) {
        super(name, arithmetic);
    }

    /** Like {@link #of(BigInteger, Options)} with the default options. */
    public static FiniteField of(long size) {
        return of(BigInteger.valueOf(size), Options.defaults());
    }

    /** Like {@link #of(BigInteger, Options)} with the default options. */
    public static FiniteField of(BigInteger size) {
        return of(size, Options.defaults());
    }

    /**
     * Returns the field of this size.
     *
     * @throws IllegalArgumentException if the size is not a prime
     */
    public static FiniteField of(BigInteger size, Options options) {
        return named(new RingName(RingName.Kind.FIELD, size, null), options, options.control());
    }

    static FiniteField named(RingName name, Options options, Control control) {
        BigInteger size = name.size();
        control.require(
                "the bits of the field's size",
                size.subtract(BigInteger.ONE).bitLength(),
                control.bounds().fieldBits());
        if (size.compareTo(BigInteger.TWO) >= 0) {
            PerfectPowers.Power power = PerfectPowers.decompose(size, control);
            if (power.exponent() == 1 && name.modulus() == null && Primality.isPrime(power.base(), control)) {
                return ofKnownPrime(size);
            }
        }
        throw new IllegalArgumentException("there is no field GF(" + size + "): " + size + " is not a prime");
    }

    static FiniteField ofKnownPrime(BigInteger prime) {
        return new FiniteField("GF(" + prime + ")", Storages.residues(prime, true));
    }

    /** Returns the k of GF(p^k), which is 1 for a prime field. */
    public int degree() {
        return arithmetic().extensionDegree();
    }
}
