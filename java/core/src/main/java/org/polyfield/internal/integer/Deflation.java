package org.polyfield.internal.integer;

import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** A polynomial as x^valuation core(x^step), with the valuation and the step as large as can be. */
public record Deflation(int valuation, int step, Poly<IntegerArray> core) {
    /** Splits a polynomial that is not zero. A monomial has the step 1. */
    public static Deflation of(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        int valuation = 0;
        while (f.data().signum(valuation) == 0) {
            valuation++;
        }
        int step = 0;
        for (int i = valuation + 1; i < f.length() && step != 1; i++) {
            if (f.data().signum(i) != 0) {
                step = Congruences.gcd(step, i - valuation);
            }
        }
        Poly<IntegerArray> shifted = z.shiftDown(f, valuation);
        return new Deflation(valuation, Math.max(1, step), step <= 1 ? shifted : z.deflate(shifted, step));
    }
}
