package org.polyfield.internal.real;

import java.math.BigInteger;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Evaluation;

/** Computes the {@link Bernstein} coefficients of a polynomial on a part of [0, 1] from its exact coefficients. */
final class LocalForm {
    private LocalForm() {}

    /**
     * The coefficients on [start, start + 2^-depth], with errors of about 2^noise.
     *
     * <p>Coefficient i is the sum of p_j C(i, j) / C(n, j) over the coefficients p_j of f(start + 2^-depth t). No
     * weight is above 1, so its error is at most the sum of theirs. Times C(n, i), it is a coefficient of the reversed
     * p shifted by 1, which is taken exactly with fast products.
     */
    static Bernstein of(PolyRing<IntegerArray> z, Poly<IntegerArray> f, Dyadic start, long depth, long noise) {
        int n = f.degree();
        long error = 4L * f.length() * f.length();
        long unit = noise - Lengths.bits(error);
        Growth.requireNumbers(z.control(), f.length(), (double) n + Math.max(0, Heights.bits(f) - unit));
        Poly<IntegerArray> local = substitute(z, f, start, depth, unit);
        Poly<IntegerArray> shifted = Evaluation.compose(z, z.reverse(local, f.length()), z.add(z.monomial(1), z.one()));
        IntegerArray scaled = z.mutableCopy(shifted, f.length());
        BigInteger[] coefficients = new BigInteger[f.length()];
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger binomial = BigInteger.ONE;
        for (int i = 0; 2 * i <= n; i++) {
            z.control().check();
            coefficients[i] = numbers.divide(scaled.get(n - i), binomial);
            coefficients[n - i] = numbers.divide(scaled.get(i), binomial);
            binomial = binomial.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
        }
        return Bernstein.of(coefficients, unit, error);
    }

    /**
     * The polynomial f(start + 2^-depth t) in units, by Horner's rule. The product with start + 2^-depth t does not
     * raise the sum of the errors, and a step adds at most 3 for each coefficient. On a short interval the high powers
     * of t round to nothing, which saves most of the work.
     */
    private static Poly<IntegerArray> substitute(
            PolyRing<IntegerArray> z, Poly<IntegerArray> f, Dyadic start, long depth, long unit) {
        Context context = z.arithmetic().context();
        IntegerArray p = z.arithmetic().allocate(f.length());
        if (start.signum() == 0) {
            for (int j = 0; j < f.length(); j++) {
                p.set(j, new Dyadic(f.data().get(j), -depth * j).count(unit));
            }
            return z.arithmetic().wrap(p, f.length());
        }
        int length = 0;
        for (int k = f.degree(); k >= 0; k--) {
            z.control().check();
            for (int j = length; j >= 0; j--) {
                BigInteger below = j == 0
                        ? Dyadic.of(f.data().get(k)).count(unit)
                        : Dyadic.of(p.get(j - 1)).count(depth);
                p.set(j, Dyadic.of(p.get(j)).multiply(start, context).count(0).add(below));
            }
            if (p.get(length).bitLength() > 1) {
                length++;
            } else {
                p.set(length, BigInteger.ZERO);
            }
        }
        return z.arithmetic().wrap(p, length);
    }
}
