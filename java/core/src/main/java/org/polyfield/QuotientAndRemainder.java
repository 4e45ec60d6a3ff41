package org.polyfield;

import java.io.Serializable;

/**
 * The result of dividing f by g: {@code f = quotient * g + remainder}.
 *
 * @param quotient the quotient
 * @param remainder what is left, of lower degree than g
 */
public record QuotientAndRemainder(Polynomial quotient, Polynomial remainder) implements Serializable {}
