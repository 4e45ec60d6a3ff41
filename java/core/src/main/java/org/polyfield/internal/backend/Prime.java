package org.polyfield.internal.backend;

import org.polyfield.internal.numbers.Primality;

/** An unsigned word that has been proved prime. FLINT does not test its moduli, and aborts on a composite one. */
public record Prime(long value) {
    public Prime {
        if (!Primality.isPrime(value)) {
            throw new IllegalArgumentException("the modulus " + Long.toUnsignedString(value) + " is not prime");
        }
    }
}
