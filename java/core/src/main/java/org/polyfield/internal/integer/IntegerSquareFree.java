package org.polyfield.internal.integer;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The square-free decomposition over Z (Yun, 1976), on the modular gcd.
 *
 * <p>At step i, v is the product of the parts of multiplicity i and above, and w is the sum over them of (their
 * multiplicity - i + 1) times their derivative times the others. So gcd(v, w - v') is the part of multiplicity i.
 * All steps together cost about as much as the first gcd.
 */
public final class IntegerSquareFree {
    private IntegerSquareFree() {}

    /**
     * The parts by ascending multiplicity: square-free, pairwise coprime, primitive, of positive degree and with a
     * positive leading coefficient. The product of their powers is f divided by its {@link Content}.
     *
     * @throws ArithmeticException if f is zero
     */
    public static List<Power<IntegerArray>> decompose(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.isZero()) {
            throw new ArithmeticException("the zero polynomial has no factorization");
        }
        Deflation deflation = Deflation.of(z, Content.primitivePart(z, f));
        Poly<IntegerArray> core = deflation.core();
        SortedMap<Integer, Poly<IntegerArray>> parts = new TreeMap<>();
        ModularGcd.Result step = ModularGcd.ofPrimitive(z, core, z.derivative(core));
        for (int i = 1; step.first().degree() > 0; i++) {
            Poly<IntegerArray> v = step.first();
            step = ModularGcd.ofPrimitive(z, v, z.subtract(step.second(), z.derivative(v)));
            if (step.gcd().degree() > 0) {
                parts.put(i, z.inflate(step.gcd(), deflation.step()));
            }
        }
        if (deflation.valuation() > 0) {
            parts.merge(deflation.valuation(), z.monomial(1), z::multiply);
        }
        return parts.entrySet().stream()
                .map(part -> new Power<>(part.getValue(), part.getKey()))
                .toList();
    }
}
