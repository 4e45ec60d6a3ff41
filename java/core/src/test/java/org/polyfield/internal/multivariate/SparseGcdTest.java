package org.polyfield.internal.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.multivariate.gcd.SparseSquareFree;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

class SparseGcdTest {
    private static <A> String gcd(RandomPolynomials<A> source, String a, String b) {
        return source.print(SparseGcd.gcd(source.ring(), source.parse(a), source.parse(b)));
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void findsAPlantedDivisor(Arithmetic<A> arithmetic) {
        for (int seed = 0; seed < 15; seed++) {
            RandomPolynomials<A> source = Domains.source(arithmetic, 2 + seed % 5, seed);
            SparseRing<A> ring = source.ring();
            Sparse<A> common = ring.multiply(source.next(1 + seed, 3), source.next(2, 2));
            Sparse<A> cofactor = source.next(1 + seed * 7 % 11, 3);
            Sparse<A> coprime = ring.add(ring.multiply(cofactor, source.next(2, 1)), ring.one());
            Sparse<A> gcd = SparseGcd.gcd(ring, ring.multiply(common, cofactor), ring.multiply(common, coprime));
            Sparse<A> expected = arithmetic.isField()
                    ? ring.monic(common)
                    : arithmetic.code(common.coefficients(), 0).signum() < 0 ? ring.negate(common) : common;
            assertThat(source.print(gcd)).as("seed %d", seed).isEqualTo(source.print(expected));
        }
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    void handlesZerosMonomialsAndHugeDegrees(Arithmetic<?> arithmetic) {
        RandomPolynomials<?> source = Domains.source(arithmetic, 3, 0);
        assertThat(gcd(source, "0", "0")).isEqualTo("0");
        assertThat(gcd(source, "0", "-x - y")).isEqualTo("x + y");
        assertThat(gcd(source, "x^3*y*(z + 1)", "x*y^2")).isEqualTo("x*y");
        assertThat(gcd(source, "(y + z)(x + 1)", "(y + z)(y + 1)")).isEqualTo("y + z");
        assertThat(gcd(source, "x^2000000000 - y^2000000000", "x^1000000000 + y^1000000000"))
                .isEqualTo("x^1000000000 + y^1000000000");
        assertThat(gcd(source, "(x^1000000000*y + x + 1)(z + 1)", "(x^999999999*y^2 + 1)(z + 1)"))
                .isEqualTo("z + 1");
        assertThat(gcd(source, "x^10000 - y^10000", "x^9999 - y^9999")).isEqualTo(gcd(source, "0", "x - y"));
        assertThatThrownBy(() -> gcd(source, "x^1000000000 + x*y^999999999 + 1", "x^999999 + y^1000000 + 1"))
                .hasMessageContaining("dense image");
    }

    @Test
    void keepsTheContentAndLargeCoefficientsOverZ() {
        RandomPolynomials<?> source = Domains.source(IntegerArithmetic.PLAIN, 3, 0);
        assertThat(gcd(source, "-12(x + y)(x - z)", "18(x + y)^2")).isEqualTo("6*x + 6*y");
        assertThat(gcd(source, "(x*y - 10^60*z)(7x + 1)", "(x*y - 10^60*z)(7x*z + y)"))
                .isEqualTo("x*y - 1" + "0".repeat(60) + "*z");
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void squareFreePartsHaveTheirWholeMultiplicity(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 3, 0);
        // The bases are irreducible in every characteristic, and some are inseparable in x or y in 2 and in 3.
        Sparse<A> f = source.parse("(x^6 + y)(y^6 + z + 1)(x + z)^2 (x^2*z + y)^3 (y + 1)^4 z^4 (x + y)^7");
        List<String> expected = List.of(
                "1: " + source.print(source.parse("(x^6 + y)(y^6 + z + 1)")),
                "2: x + z",
                "3: x^2*z + y",
                "4: y*z + z",
                "7: x + y");
        assertThat(SparseSquareFree.decompose(source.ring(), f).parts())
                .map(part -> part.exponent() + ": " + source.print(part.base()))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** The gcd, and two coprime cofactors. */
    private static final String[][] FEW_TERMS = {
        {"x^701 + y + 1", "y^650 + x + 1", "y^650 + x^2 + x + 1"},
        {"x^300*(y^200 + y^7 + 1) + x*y^211 + y^5 + 1", "(y^3 + y + 1)x^2 + y^150", "(y^3 + y + 1)x^199 + y"},
        {"(y^400 + y + 1)(x^401 + z^333*y + 1)", "x^300*z + y^299", "x*z^300 + y^301 + 1"},
        {"(x^200*y + y^150*z + z^170*x + 1)^3", "x + y + z", "x*y + z + 1"},
        {"x^9*y + y^7*z^3 + z^8*u + u^6*v^2 + v^9*x + 1", "x^5*v + y^4*u^7 + z", "u^9*z + v^8*y + x^3 + 1"}
    };

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void findsFewTermsOfHighDegree(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 5, 1);
        SparseRing<A> ring = source.ring();
        for (String[] parts : FEW_TERMS) {
            Sparse<A> gcd = source.parse(parts[0]);
            Sparse<A> found = SparseGcd.gcd(
                    ring, ring.multiply(gcd, source.parse(parts[1])), ring.multiply(gcd, source.parse(parts[2])));
            assertThat(source.print(found)).isEqualTo(source.print(gcd));
        }
    }
}
