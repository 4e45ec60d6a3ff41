package org.polyfield.internal.integer;

import java.util.List;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/** Receives the steps of a factorization over Z as they happen. */
@FunctionalInterface
public interface FactorTrace {
    /** Ignores everything. */
    FactorTrace NONE = new FactorTrace() {
        @Override
        public void step(String text, List<Poly<IntegerArray>> polynomials) {}

        @Override
        public boolean listens() {
            return false;
        }
    };

    /** One step: a sentence without its full stop, and the polynomials, perhaps none, that it introduces. */
    void step(String text, List<Poly<IntegerArray>> polynomials);

    /** Whether a step is worth putting into words, which can take longer than the step. */
    default boolean listens() {
        return true;
    }
}
