package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PolynomialFormatTest {
    private static final String NOISE = "0179 +-*/^()[]{},.;=_\\xaeX²−\uD835";

    private static List<PolynomialFormat> formatsOver(Ring ring) {
        List<PolynomialFormat> formats = new ArrayList<>(List.of(PolynomialFormat.values()));
        if (!ring.equals(FiniteField.of(2))) {
            formats.remove(PolynomialFormat.HEX);
        }
        if (ring.equals(Ring.rationals())) {
            formats.remove(PolynomialFormat.NTL);
        }
        return formats;
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void printingThenParsingIsTheIdentity(Ring ring) {
        Random random = new Random(3);
        assertThat(Ring.parse(ring.toString())).isEqualTo(ring);
        for (String variable : List.of("x", "x_1", "y2", "θ", "time", "e")) {
            PolynomialRing polynomials = ring.polynomials(variable);
            for (int length : new int[] {0, 1, 2, 20}) {
                Polynomial f = SampleRings.polynomial(polynomials, length, random);
                for (PolynomialFormat format : formatsOver(ring)) {
                    assertThat(format.parse(polynomials, format.print(f)))
                            .as("%s", format)
                            .isEqualTo(f)
                            .hasSameHashCodeAs(f);
                }
            }
            Element element = SampleRings.element(ring, random);
            assertThat(ring.element(element.toString())).isEqualTo(element);
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void damagedTextIsReadOrGetsADocumentedException(Ring ring) {
        Random random = new Random(4);
        PolynomialRing polynomials = ring.polynomials("x");
        Options options =
                Options.defaults().withLimits(Limits.defaults().withDegree(200).withDigits(1000));
        int refused = 0;
        for (PolynomialFormat format : formatsOver(ring)) {
            for (int round = 0; round < 25; round++) {
                StringBuilder text = new StringBuilder(format.print(SampleRings.monic(polynomials, 2, random)));
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    int at = random.nextInt(text.length() + 1);
                    text.delete(at, at + random.nextInt(3)).insert(at, NOISE.charAt(random.nextInt(NOISE.length())));
                }
                try {
                    assertThat(format.parse(polynomials, text.toString(), options)
                                    .degree())
                            .isLessThanOrEqualTo(200);
                } catch (SyntaxException e) {
                    assertThat(e.position()).isBetween(0, text.length());
                    refused++;
                } catch (LimitExceededException e) {
                    assertThat(e).hasMessageContaining("limit");
                }
            }
        }
        assertThat(refused).isPositive();
    }

    /** The FLINT and NTL rows are what FLINT 2.9 and NTL 11.5 print. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    GF(7)         | 0                | FLINT        | 0 7
                    GF(7)         | x^2 + 1          | FLINT        | 3 7  1 0 1
                    Z             | 0                | FLINT        | 0
                    Z             | -3x^2            | FLINT        | 3  0 0 -3
                    Q             | -3/2x^2          | FLINT        | 3  0 0 -3/2
                    GF(49, a^2+1) | a x^2 + 1        | FLINT        | 3  1 7  1 0 7 2 7  0 1
                    GF(7)         | 0                | NTL          | []
                    GF(7)         | x^2 + 1          | NTL          | [1 0 1]
                    GF(49, a^2+1) | a x^2 + 1        | NTL          | [[1] [] [0 1]]
                    GF(2)         | x^8+x^4+x^3+x+1  | HEX          | 0x11b
                    GF(2)         | x^64 + 1         | HEX          | 0x10000000000000001
                    GF(4)         | (a+1)x + a       | COEFFICIENTS | [a, a+1]
                    GF(4)         | (a+1)x + a + 1   | TEXT         | (a + 1)*x + a + 1
                    Q             | -x^10 + x/2 - 1  | TEXT         | -x^10 + 1/2*x - 1
                    Q             | 3x^10 - x/2      | LATEX        | 3 x^{10} - \\frac{1}{2} x
                    """)
    void printsTheKnownForms(String ring, String text, PolynomialFormat format, String printed) {
        Polynomial f = Ring.parse(ring).polynomials("x").parse(text);
        assertThat(format.print(f)).isEqualTo(printed);
        assertThat(format.parse(f.ring(), printed)).isEqualTo(f);
    }

    @Test
    void refusesTextForAnotherRing() {
        PolynomialRing f7 = FiniteField.of(7).polynomials("x");
        PolynomialRing q = Ring.rationals().polynomials("x");
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> PolynomialFormat.FLINT.parse(f7, "2 5  1 1"))
                .withMessageContaining("modulus 5");
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> PolynomialFormat.FLINT.parse(q, "2 5  1 1"))
                .withMessageContaining("modulus");
        assertThatIllegalArgumentException().isThrownBy(() -> PolynomialFormat.HEX.parse(f7, "0x3"));
        assertThatIllegalArgumentException().isThrownBy(() -> PolynomialFormat.NTL.print(q.one()));
    }

    @Test
    void bitStringsAgreeWithCoefficients() {
        PolynomialRing ring = FiniteField.of(2).polynomials("x");
        for (int length : new int[] {0, 1, 63, 64, 65, 128, 200}) {
            BigInteger bits =
                    length == 0 ? BigInteger.ZERO : new BigInteger(length, new Random(length)).setBit(length - 1);
            long[] codes = new long[length];
            BitSet set = new BitSet();
            for (int i = 0; i < length; i++) {
                codes[i] = bits.testBit(i) ? 1 : 0;
                set.set(i, bits.testBit(i));
            }
            Polynomial f = ring.fromCodes(codes);
            assertThat(BinaryPolynomials.fromBigInteger(ring, bits)).isEqualTo(f);
            assertThat(BinaryPolynomials.fromBitSet(ring, set)).isEqualTo(f);
            assertThat(BinaryPolynomials.toBigInteger(f)).isEqualTo(bits);
            assertThat(BinaryPolynomials.toWords(f)).isEqualTo(set.toLongArray());
            assertThat(PolynomialFormat.HEX.print(f)).isEqualTo("0x" + bits.toString(16));
        }
    }
}
