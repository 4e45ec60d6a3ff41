package org.polyfield.internal.ring;

import java.util.List;

/** A matrix that was prepared once to be the right factor of many products. Immutable. */
public interface RowCombiner<A> {
    /** For each vector of weights, no longer than the number of rows, the sum of the rows times their weights. */
    List<Poly<A>> combine(List<Poly<A>> weights);

    /** Adds those sums to arrays from {@code pos} on. The arrays have room for the columns in whole granules of the ring. */
    default void addTo(Arithmetic<A> ring, List<A> sums, int pos, List<Poly<A>> weights) {
        List<Poly<A>> terms = combine(weights);
        for (int i = 0; i < terms.size(); i++) {
            ring.add(
                    sums.get(i),
                    pos,
                    sums.get(i),
                    pos,
                    terms.get(i).data(),
                    0,
                    terms.get(i).length());
        }
    }
}
