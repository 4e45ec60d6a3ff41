package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import org.polyfield.internal.access.StoredRecords;

/**
 * The result of dividing f by g: {@code f = quotient * g + remainder}. A {@linkplain UnivariateView#pseudoDivide
 * pseudo-division} scales f first, and leaves a remainder of lower degree in its variable.
 *
 * @param quotient the quotient
 * @param remainder what is left: no term of it is divisible by the leading monomial of g
 * @param <P> the type of the polynomials
 */
public record QuotientAndRemainder<P>(P quotient, P remainder) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
        return StoredRecords.checked(this);
    }
}
