/** Picks the algorithm for each operation by the kind of ring, and hides the storage type from the API. */
@NullMarked
package org.polyfield.internal.engine;

import org.jspecify.annotations.NullMarked;
