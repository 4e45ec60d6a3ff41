package org.polyfield.real;

import java.util.Optional;
import org.polyfield.Polynomial;

/**
 * One complex root of a polynomial.
 *
 * @param disk holds this root and no other. For a real root, its centre is the root correctly rounded
 * @param isReal whether the root is real, exactly
 * @param multiplicity how often the root occurs
 * @param factor the factor of the polynomial that has this root: irreducible if it came from {@link
 *     ComplexRoots#solve}, and square-free otherwise
 * @param radical the exact root, if it came from {@link ComplexRoots#solve} and the factor has degree at most 4
 */
public record ComplexRoot(
        ComplexDisk disk, boolean isReal, int multiplicity, Polynomial factor, Optional<Radical> radical) {}
