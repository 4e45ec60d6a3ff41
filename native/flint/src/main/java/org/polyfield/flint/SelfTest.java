package org.polyfield.flint;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.backend.NativeBackend.Factor;
import org.polyfield.internal.backend.Prime;
import org.polyfield.internal.backend.Words;

/** Passes each structure through a newly loaded library once, before any caller's work depends on it. */
final class SelfTest {
    /** 2^64 - 59, so that a library with narrower words fails. */
    private static final Prime P = new Prime(-59);

    private SelfTest() {}

    /** Throws an {@link IllegalStateException} that names the part that failed. */
    static void run(FlintBackend flint) {
        // This comes first because it follows no pointer.
        try (Call call = new Call(Work.MULTIPLY, 0, flint.budget())) {
            long poly = call.create(address -> Flint.nmodPolyInit2(address, P.value(), 7), Flint::nmodPolyClear);
            check(
                    "the layout of nmod_poly",
                    Call.word(poly + Layout.NMOD_POLY_ALLOC) == 7
                            && Call.word(poly + Layout.NMOD_POLY_LENGTH) == 0
                            && Call.word(poly + Layout.NMOD_POLY_MODULUS) == P.value());
        }
        long[] minusOne = {P.value() - 1, 1};
        Words square = flint.multiply(P, new Words(minusOne, 2), new Words(minusOne, 2));
        check("a product", Arrays.equals(square.data(), new long[] {1, P.value() - 2, 1}));

        List<Factor<Words>> factors = flint.factor(P, square);
        check(
                "factoring modulo a prime",
                factors.size() == 1
                        && factors.get(0).multiplicity() == 2
                        && Arrays.equals(factors.get(0).base().data(), minusOne));

        BigInteger large = BigInteger.TEN.pow(30).negate();
        List<Factor<BigInteger[]>> overZ =
                flint.factor(new BigInteger[] {large.pow(2), large.shiftLeft(1), BigInteger.ONE});
        check(
                "factoring over the integers",
                overZ.size() == 1
                        && overZ.get(0).multiplicity() == 2
                        && Arrays.equals(overZ.get(0).base(), new BigInteger[] {large, BigInteger.ONE}));
    }

    private static void check(String part, boolean passed) {
        if (!passed) {
            throw new IllegalStateException("it failed the self-test of " + part);
        }
    }
}
