/**
 * Reed-Solomon codes: {@link org.polyfield.codes.SystematicCode} for the deployed formats on arrays, and {@link
 * org.polyfield.codes.ReedSolomonCode} for any finite field and any points, with list decoding and deep holes.
 */
@NullMarked
package org.polyfield.codes;

import org.jspecify.annotations.NullMarked;
