/** Z and Q: words where they suffice, and objects for longer numbers. */
@NullMarked
package org.polyfield.internal.storage.rational;

import org.jspecify.annotations.NullMarked;
