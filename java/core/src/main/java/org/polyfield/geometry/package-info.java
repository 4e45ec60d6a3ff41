/**
 * The geometry of a polynomial in several variables: its factors over the algebraic closure, its zeros over a finite
 * field, and the lifting by which it is factored.
 */
@NullMarked
package org.polyfield.geometry;

import org.jspecify.annotations.NullMarked;
