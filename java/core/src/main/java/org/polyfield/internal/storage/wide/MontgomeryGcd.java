package org.polyfield.internal.storage.wide;

import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.LimbMontgomery;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * A gcd up to a unit, modulo an odd prime of several words, without inversions. While b, with leading coefficient c, is
 * one degree below a, a step takes a to a linear multiple of b less c^2 a: three products and one reduction for each
 * coefficient. Montgomery's factor is just another unit, so the residues stay plain.
 */
final class MontgomeryGcd {
    private final Arithmetic<long[]> arithmetic;
    private final MontgomeryForm form;
    private final LimbMontgomery ring;
    private final LimbMontgomery.Sum sum;
    private final int limbs;

    /** The two coefficients of the multiple of b, the factor of a, and a zero. */
    private final long[] factors;

    MontgomeryGcd(Arithmetic<long[]> arithmetic, MontgomeryForm form) {
        this.arithmetic = arithmetic;
        this.form = form;
        ring = form.ring();
        sum = ring.new Sum();
        limbs = ring.limbs();
        factors = new long[4 * limbs];
    }

    /** For a no shorter than b. */
    Poly<long[]> gcd(Poly<long[]> a, Poly<long[]> b) {
        PolyRing<long[]> polynomials = new PolyRing<>(arithmetic);
        Poly<long[]> upper = a;
        Poly<long[]> lower = b;
        while (lower.length() > 1) {
            if (upper.length() != lower.length() + 1) {
                Poly<long[]> rest =
                        new MontgomeryShortModulus(arithmetic, form, polynomials.monic(lower)).reduce(upper);
                upper = lower;
                lower = rest;
                continue;
            }
            long[] first = form.readAll(upper.data(), upper.length());
            long[] second = form.readAll(lower.data(), lower.length());
            int length = lower.length();
            do {
                arithmetic.context().control().check();
                step(first, second, length--);
                long[] rest = first;
                first = second;
                second = rest;
            } while (length > 1 && Limbs.significant(second, (length - 1) * limbs, limbs) > 0);
            upper = arithmetic.wrap(form.writeAll(first, length + 1), length + 1);
            lower = arithmetic.wrap(form.writeAll(second, length), length);
        }
        return lower.isZero() ? upper : lower;
    }

    /** Cancels the top two coefficients of a, which has one more than the {@code length} of b. */
    private void step(long[] a, long[] b, int length) {
        int lead = (length - 1) * limbs;
        int scale = 2 * limbs;
        int zero = 3 * limbs;
        ring.subtract(factors, scale, factors, zero, b, lead);
        sum.add(a, lead + limbs, b, lead).reduceTo(factors, limbs);
        ring.subtract(factors, 0, factors, zero, b, lead - limbs);
        sum.add(a, lead + limbs, factors, 0).add(a, lead, b, lead).reduceTo(factors, 0);
        sum.add(factors, scale, b, lead).reduceTo(factors, scale);
        for (int at = 0; at < lead; at += limbs) {
            sum.add(a, at, factors, scale)
                    .add(factors, 0, limbs, b, at, -limbs, at == 0 ? 1 : 2)
                    .reduceTo(a, at);
        }
    }
}
