package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * The greatest common divisor in Z[x] by small primes (Brown, 1971).
 *
 * <p>Modulo a prime that keeps both degrees, the gcd has at least the true degree. The monic images of least degree are
 * combined until they settle, as fractions or scaled to the gcd of the leading coefficients. A common divisor of that
 * degree is the gcd, so the two divisions that give the cofactors also prove it. The number of primes follows the size
 * of the gcd, and coprime input usually costs one.
 */
public final class ModularGcd {
    /** The gcd of a and b, with {@code first = a / gcd} and {@code second = b / gcd}; all zero for two zeros. */
    public record Result(Poly<IntegerArray> gcd, Poly<IntegerArray> first, Poly<IntegerArray> second) {}

    private final PolyRing<IntegerArray> z;
    private final Poly<IntegerArray> a;
    private final Poly<IntegerArray> b;

    /** The gcd of the leading coefficients, which coprime input never needs. */
    private @Nullable BigInteger lead;

    private ModularGcd(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        this.z = z;
        this.a = a;
        this.b = b;
    }

    /** The gcd, content included, with a positive leading coefficient; zero for two zeros. */
    public static Poly<IntegerArray> gcd(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return withCofactors(z, a, b).gcd();
    }

    /** The {@link #gcd} and the two quotients by it. */
    public static Result withCofactors(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger contentA = Content.of(z, a);
        BigInteger contentB = Content.of(z, b);
        BigInteger common = numbers.gcd(contentA, contentB);
        if (common.signum() == 0) {
            return new Result(a, a, a);
        }
        Result primitive = ofPrimitive(z, Content.divide(z, a, contentA), Content.divide(z, b, contentB));
        return new Result(
                z.scale(primitive.gcd(), z.integer(common)),
                z.scale(primitive.first(), z.integer(numbers.divide(contentA, common))),
                z.scale(primitive.second(), z.integer(numbers.divide(contentB, common))));
    }

    /** The same if a is primitive with a positive leading coefficient, or is zero and b is such. */
    static Result ofPrimitive(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? new Result(b, a, z.one()) : new Result(a, z.one(), b);
        }
        if (a.degree() == 0 || b.degree() == 0) {
            return new Result(z.one(), a, b);
        }
        ModularGcd gcd = new ModularGcd(z, a, b);
        return Multimodular.solve(new ModularImages(z, List.of(a, b)), EarlyExit.SELDOM, gcd::modulo, gcd::confirm);
    }

    private Outcome<Result> modulo(ModularImages.Images images) {
        Poly<long[]> image = Euclid.gcd(images.ring(), images.get(0), images.get(1));
        return image.degree() == 0
                ? new Outcome.Decided<>(new Result(z.one(), a, b))
                : Outcome.ranked(image.degree(), List.of(image));
    }

    private @Nullable Result confirm(Reconstruction known) {
        if (lead == null) {
            lead = IntegerProducts.numbers(z).gcd(Content.lead(a), Content.lead(b));
        }
        Poly<IntegerArray> multiple = known.multiple(0, lead);
        if (multiple == null) {
            return null;
        }
        Poly<IntegerArray> divisor = Content.primitivePart(z, multiple);
        Poly<IntegerArray> first = ExactDivision.quotient(z, a, divisor);
        if (first == null) {
            return null;
        }
        Poly<IntegerArray> second = ExactDivision.quotient(z, b, divisor);
        return second == null ? null : new Result(divisor, first, second);
    }
}
