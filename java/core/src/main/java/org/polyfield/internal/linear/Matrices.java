package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.binary.BinaryArithmetic;

/** Matrices as lists of rows, where entry j of a row is its coefficient j. */
public final class Matrices {
    private Matrices() {}

    /** The product a b, where b has {@code columns} columns. */
    public static <A> List<Poly<A>> multiply(PolyRing<A> ring, List<Poly<A>> a, List<Poly<A>> b, int columns) {
        return ring.arithmetic().prepareRows(b, columns).combine(a);
    }

    public static <A> List<Poly<A>> transpose(PolyRing<A> ring, List<Poly<A>> rows, int columns) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int height = rows.size();
        ring.control().require("the number of entries", (long) height * columns, Integer.MAX_VALUE - 64);
        if (arithmetic instanceof BinaryArithmetic bits && (long) height * columns >= Crossover.BIT_TRANSPOSE.value()) {
            return BitTranspose.of(new PolyRing<>(bits), rows, columns).stream()
                    .map(ring::adopt)
                    .toList();
        }
        A flat = arithmetic.allocate(height * columns);
        for (int i = 0; i < height; i++) {
            ring.control().check();
            arithmetic.copyStrided(
                    flat, i, height, rows.get(i).data(), 0, 1, rows.get(i).length());
        }
        List<Poly<A>> transposed = new ArrayList<>(columns);
        for (int j = 0; j < columns; j++) {
            transposed.add(ring.copyOf(flat, j * height, height));
        }
        return transposed;
    }
}
