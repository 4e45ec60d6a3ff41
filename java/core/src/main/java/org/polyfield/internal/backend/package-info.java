/** The service that the native bridge implements. It speaks in plain arrays, and only the bridge may import it. */
@NullMarked
package org.polyfield.internal.backend;

import org.jspecify.annotations.NullMarked;
