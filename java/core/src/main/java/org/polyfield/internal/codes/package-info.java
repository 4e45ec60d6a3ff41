/** Encoders, decoders and distance searches for Reed-Solomon codes. */
@NullMarked
package org.polyfield.internal.codes;

import org.jspecify.annotations.NullMarked;
