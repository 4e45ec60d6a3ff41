/** Primality, integer factoring and the elementary functions of number theory. */
@NullMarked
package org.polyfield.internal.numbers;

import org.jspecify.annotations.NullMarked;
