package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/** The content and the primitive part of a polynomial over Z, whose product it is. */
public final class Content {
    private Content() {}

    /** The gcd of the coefficients, with the sign of the leading one; 0 for zero. */
    public static BigInteger of(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.isZero()) {
            return BigInteger.ZERO;
        }
        BigInteger content = arithmetic(z).gcd(BigInteger.ZERO, f);
        return f.data().signum(f.degree()) < 0 ? content.negate() : content;
    }

    /** The same, without a gcd, given primitive polynomials whose product is the primitive part of f. */
    public static BigInteger of(PolyRing<IntegerArray> z, Poly<IntegerArray> f, List<Power<IntegerArray>> factors) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger content = lead(f);
        for (Power<IntegerArray> factor : factors) {
            BigInteger lead = lead(factor.base());
            BigInteger power = factor.exponent() == 1 ? lead : numbers.pow(lead, factor.exponent());
            content = content.bitLength() < Long.SIZE - 1
                    ? BigInteger.valueOf(content.longValue() / power.longValue())
                    : numbers.divide(content, power);
        }
        return content;
    }

    /** The multiple with content 1 and a positive leading coefficient; zero stays zero. */
    public static Poly<IntegerArray> primitivePart(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        return divide(z, f, of(z, f));
    }

    /** Divides by an integer that divides every coefficient. */
    public static Poly<IntegerArray> divide(PolyRing<IntegerArray> z, Poly<IntegerArray> f, BigInteger divisor) {
        return arithmetic(z).divide(f, divisor);
    }

    static IntegerArithmetic arithmetic(PolyRing<IntegerArray> z) {
        return new IntegerArithmetic(z.arithmetic().context());
    }

    /** The leading coefficient of a polynomial that is not zero. */
    static BigInteger lead(Poly<IntegerArray> f) {
        return f.data().get(f.degree());
    }
}
