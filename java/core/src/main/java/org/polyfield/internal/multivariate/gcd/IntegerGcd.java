package org.polyfield.internal.multivariate.gcd;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
 * inputs is the gcd, because it has the degrees of an image. That holds for images that no division has proved, too. A
 * wrong one would keep the search from ending, so after more primes than seem needed it starts again with proved ones.
 */
final class IntegerGcd {
    /** The budget of the first search: primes beyond those for the input's coefficients, and the bits that each gives. */
    private static final int SPARE_PRIMES = 8;

    private static final int PRIME_BITS = 16;

    private IntegerGcd() {}

    /** For inputs that are not constant. */
    static Cofactors<IntegerArray> gcd(SparseRing<IntegerArray> ring, Sparse<IntegerArray> a, Sparse<IntegerArray> b) {
        int primes = SPARE_PRIMES + b.coefficients().bits(0, b.size()) / PRIME_BITS;
        Cofactors<IntegerArray> found = search(ring, a, b, primes);
        return found != null ? found : Objects.requireNonNull(search(ring, a, b, 0));
    }

    /** From at most so many probable images, or if that is 0, from any number of proved ones. */
    static @Nullable Cofactors<IntegerArray> search(
            SparseRing<IntegerArray> ring, Sparse<IntegerArray> a, Sparse<IntegerArray> b, int mostPrimes) {
        BigInteger leadA = a.coefficients().get(0);
        BigInteger leadB = b.coefficients().get(0);
        BigInteger lead = IntegerProducts.numbers(ring.univariate()).gcd(leadA, leadB);
        SparseImages images = new SparseImages(ring);
        int[] used = {0};
        return Multimodular.search(
                images.primes(ring.control().random(), leadA, leadB),
                EarlyExit.OFTEN,
                Multimodular.UNBOUNDED,
                prime -> {
                    if (mostPrimes > 0 && used[0]++ == mostPrimes) {
                        return new Outcome.Decided<>(null);
                    }
                    SparseRing<long[]> field = images.field(prime);
                    Sparse<long[]> left = IntegerForms.map(field, a);
                    Sparse<long[]> right = IntegerForms.map(field, b);
                    Sparse<long[]> image = mostPrimes > 0
                            ? FiniteFieldGcd.probable(field, left, right)
                            : SparseGcd.gcd(field, left, right);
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
