/** The parser, the printers and the exchange formats. */
@NullMarked
package org.polyfield.internal.text;

import org.jspecify.annotations.NullMarked;
