/** The loops over primitive arrays that each backend supplies, and the choice between backends. */
@NullMarked
package org.polyfield.internal.kernel;

import org.jspecify.annotations.NullMarked;
