package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import org.polyfield.internal.access.StoredRecords;

/**
 * The gcd of f and g with what is left of each: {@code f = gcd * first} and {@code g = gcd * second}.
 *
 * @param gcd the greatest common divisor
 * @param first the quotient of f by it
 * @param second the quotient of g by it
 * @param <P> the type of the polynomials
 */
public record GcdAndCofactors<P>(P gcd, P first, P second) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
        return StoredRecords.checked(this);
    }
}
