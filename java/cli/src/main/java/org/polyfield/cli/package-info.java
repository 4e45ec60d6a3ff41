/** The command line: a thin shell over the public API, with one class for each command. */
@NullMarked
package org.polyfield.cli;

import org.jspecify.annotations.NullMarked;
