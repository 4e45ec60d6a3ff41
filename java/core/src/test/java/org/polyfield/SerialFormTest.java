package org.polyfield;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;

class SerialFormTest {
    /** What the stored sample holds. Every release must read it. */
    static List<Object> sample() {
        FiniteField field = FiniteField.of(256);
        return List.of(
                Ring.integersModulo(12),
                field.element("a^7 + 1"),
                FiniteField.of(7).polynomials("x").parse("3(x + 1)^2 (x^2 + 1)").factor(),
                FiniteField.of(2).polynomials("t").parse("t^70 + t + 1"),
                Ring.parse("GF(2^127-1)").polynomials("x").parse("x^2 - 1"),
                Ring.rationals().polynomials("x").parse("-2^70/3 x^3 + 1"),
                Matrix.fromCodes(field, new long[][] {{1, 255, 0}, {0, 0, 0}}),
                MultivariateRing.of(Ring.integers(), "y", "x1").parse("y^300 x1 - 2^70 x1^2 + 5"),
                ReedSolomonCode.of(field, 2, List.of(field.generator(), field.one(), field.zero())),
                SystematicCode.ccsds(255, 223));
    }

    static byte[] write(List<?> values) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            for (Object value : values) {
                out.writeObject(value);
            }
        }
        return bytes.toByteArray();
    }

    private static List<Object> read(byte[] bytes, int count) throws IOException, ClassNotFoundException {
        List<Object> values = new ArrayList<>();
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            while (values.size() < count) {
                values.add(in.readObject());
            }
        }
        return values;
    }

    @Test
    void readsTheStoredSample() throws Exception {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("serial-form-1.base64"))) {
            assertThat(read(Base64.getMimeDecoder().decode(in.readAllBytes()), sample().size()))
                    .isEqualTo(sample());
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void writingThenReadingIsTheIdentity(Ring ring) throws Exception {
        Random random = new Random(10);
        PolynomialRing polynomials = ring.polynomials("y");
        List<Object> values = List.of(
                ring,
                ring.zero(),
                SampleRings.element(ring, random),
                polynomials.zero(),
                SampleRings.monic(polynomials, 70, random),
                MultivariateRing.of(ring).one(),
                MultivariateRing.of(ring, "y", "x").zero(),
                SampleRings.polynomial(MultivariateRing.of(ring, "y", "x", "time"), 30, random));
        assertThat(read(write(values), values.size())).isEqualTo(values);
    }

    @Test
    void takesJustEnoughBitsForACoefficient() throws IOException {
        assertThat(write(List.of(FiniteField.of(7).polynomials("x").random(8000, 1))))
                .hasSizeBetween(3000, 3200);
    }

    @Test
    void refusesARingThatDoesNotExist() throws IOException {
        String stream = new String(write(List.of(FiniteField.of(13).one())), ISO_8859_1);
        assertThatExceptionOfType(InvalidObjectException.class)
                .isThrownBy(() -> read(stream.replace("GF(13)", "GF(15)").getBytes(ISO_8859_1), 1))
                .withMessageContaining("15 is not a prime");
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void damagedBytesGiveAValidValueOrAnException(Ring ring) throws IOException {
        Random random = new Random(11);
        MultivariateRing plane = MultivariateRing.of(ring, "x", "y");
        List<Object> values = List.of(
                SampleRings.monic(ring.polynomials("x"), 3, random),
                SampleRings.polynomial(plane, 3, random).add(plane.variable("y")));
        for (Object value : values) {
            byte[] bytes = write(List.of(value));
            // Before this lies the JDK's own description of the class.
            int ours = new String(bytes, ISO_8859_1).indexOf("xp") + 2;
            int refused = 0;
            for (int round = 0; round < 40; round++) {
                byte[] damaged = bytes.clone();
                damaged[ours + random.nextInt(bytes.length - ours)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
                try {
                    assertValid(read(damaged, 1).get(0));
                } catch (IOException | ClassNotFoundException e) {
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }

    private static void assertValid(Object value) {
        if (value instanceof Polynomial f) {
            assertThat(f.ring().parse(f.toString())).isEqualTo(f);
        } else {
            MultivariatePolynomial f = (MultivariatePolynomial) value;
            assertThat(f.ring().parse(f.toString())).isEqualTo(f);
        }
    }

    @Test
    void refusesACodeThatDoesNotExist() throws IOException {
        String stream = new String(write(List.of(SystematicCode.qr(26, 16))), ISO_8859_1);
        byte[] shorterThanItsMessage = stream.replace("\0\0\0\32", "\0\0\0\11").getBytes(ISO_8859_1);
        assertThatExceptionOfType(InvalidObjectException.class)
                .isThrownBy(() -> read(shorterThanItsMessage, 1))
                .withMessageContaining("the length 9");
    }
}
