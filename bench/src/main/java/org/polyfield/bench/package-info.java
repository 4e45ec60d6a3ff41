/** JMH benchmarks of the public API, and the command that runs them beside other libraries. */
@NullMarked
package org.polyfield.bench;

import org.jspecify.annotations.NullMarked;
