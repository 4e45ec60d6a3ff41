package org.polyfield.internal.matrix;

import java.util.List;
import org.polyfield.internal.linear.Elimination;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * A matrix modulo the prime that {@link Dixon} would lift from, and its first independent rows and columns there. They are
 * independent over Q too, but there may be more, or earlier ones.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Profile(long prime, PolyRing<long[]> field, List<Poly<long[]>> image, int[] rows, int[] columns) {
    static Profile of(IntegerMatrix matrix) {
        ModularImages.Images images =
                new ModularImages(matrix.z(), List.of(matrix.flat()), Primes.below(Dixon.primeBits(matrix))).next();
        List<Poly<long[]>> image = matrix.rowsIn(images, 0);
        Elimination<long[]> elimination = Elimination.forward(images.ring(), image, matrix.columns());
        return new Profile(images.prime(), images.ring(), image, elimination.pivotRows(), elimination.pivotColumns());
    }

    int rank() {
        return rows.length;
    }
}
