/** Lets the other packages of the API look inside the values of the core package. */
@NullMarked
package org.polyfield.internal.access;

import org.jspecify.annotations.NullMarked;
