package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** The content and the primitive part of a polynomial over Z, whose product it is. */
public final class Content {
    private Content() {}

    /** The gcd of the coefficients, with the sign of the leading one; 0 for zero. */
    public static BigInteger of(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.isZero()) {
            return BigInteger.ZERO;
        }
        // Starting from the shortest coefficient keeps every gcd short.
        BigInteger content = lead(f);
        for (int i = 0; i < f.length(); i++) {
            if (f.data().signum(i) != 0 && f.data().get(i).bitLength() < content.bitLength()) {
                content = f.data().get(i);
            }
        }
        content = content.abs();
        LongIntegers numbers = IntegerProducts.numbers(z);
        for (int i = 0; i < f.length() && !content.equals(BigInteger.ONE); i++) {
            if (f.data().signum(i) != 0) {
                z.control().check();
                content = numbers.gcd(content, f.data().get(i));
            }
        }
        return lead(f).signum() < 0 ? content.negate() : content;
    }

    /** The same, without a gcd, given primitive polynomials whose product is the primitive part of f. */
    public static BigInteger of(PolyRing<IntegerArray> z, Poly<IntegerArray> f, List<Power<IntegerArray>> factors) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger content = lead(f);
        for (Power<IntegerArray> factor : factors) {
            content = numbers.divide(content, numbers.pow(lead(factor.base()), factor.exponent()));
        }
        return content;
    }

    /** The multiple with content 1 and a positive leading coefficient; zero stays zero. */
    public static Poly<IntegerArray> primitivePart(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        return divide(z, f, of(z, f));
    }

    /** Divides by an integer that divides every coefficient. */
    public static Poly<IntegerArray> divide(PolyRing<IntegerArray> z, Poly<IntegerArray> f, BigInteger divisor) {
        if (f.isZero() || divisor.equals(BigInteger.ONE)) {
            return f;
        }
        LongDivisor prepared = IntegerProducts.numbers(z).divisor(divisor);
        IntegerArray data = z.arithmetic().allocate(f.length());
        for (int i = 0; i < data.size(); i++) {
            if (f.data().signum(i) != 0) {
                z.control().check();
                data.set(i, prepared.divideAndRemainder(f.data().get(i))[0]);
            }
        }
        return new Poly<>(data, data.size());
    }

    /** The leading coefficient of a polynomial that is not zero. */
    static BigInteger lead(Poly<IntegerArray> f) {
        return f.data().get(f.degree());
    }
}
