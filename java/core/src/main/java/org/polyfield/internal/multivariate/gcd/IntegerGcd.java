package org.polyfield.internal.multivariate.gcd;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseImages;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;

/**
 * The primitive gcd over Z, from gcds modulo random primes that divide neither leading coefficient.
 *
 * <p>Such an image is a multiple of the true gcd's, so only images with the least leading monomial count. They are
 * combined until they settle, as fractions or scaled to the gcd of the leading coefficients; a result that divides both
 * inputs is the gcd, because its leading monomial is that of an image.
 */
final class IntegerGcd {
    private IntegerGcd() {}

    /** For inputs that are not constant. */
    static Cofactors<IntegerArray> gcd(SparseRing<IntegerArray> ring, Sparse<IntegerArray> a, Sparse<IntegerArray> b) {
        BigInteger leadA = a.coefficients().get(0);
        BigInteger leadB = b.coefficients().get(0);
        BigInteger lead = IntegerProducts.numbers(ring.univariate()).gcd(leadA, leadB);
        SparseImages images = new SparseImages(ring);
        return Multimodular.solve(
                images.primes(ring.control().random(), leadA, leadB),
                EarlyExit.OFTEN,
                prime -> {
                    SparseRing<long[]> field = images.field(prime);
                    Sparse<long[]> image = SparseGcd.gcd(field, IntegerForms.map(field, a), IntegerForms.map(field, b));
                    return image.isConstant()
                            ? new Outcome.Decided<>(new Cofactors<>(ring.one(), a, b))
                            : new Outcome.Image<>(
                                    image.exponents(0, new int[ring.variables()]),
                                    images.vectors(field, List.of(image)));
                },
                known -> {
                    Sparse<IntegerArray> divisor = images.primitive(known, 0, lead);
                    return divisor == null ? null : Cofactors.byTrial(ring, divisor, a, b);
                });
    }
}
