/** The seam between algorithms and storage, with one storage for each kind of coefficient. */
@NullMarked
package org.polyfield.internal.field;

import org.jspecify.annotations.NullMarked;
