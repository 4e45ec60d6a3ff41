/** Absolute irreducibility and absolute factors, and the zeros of a polynomial over a finite field. */
@NullMarked
package org.polyfield.internal.geometry;

import org.jspecify.annotations.NullMarked;
