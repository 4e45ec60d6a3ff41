/** The multiplicative groups of finite rings, the maps between finite fields, and the polynomials that define them. */
@NullMarked
package org.polyfield.internal.group;

import org.jspecify.annotations.NullMarked;
