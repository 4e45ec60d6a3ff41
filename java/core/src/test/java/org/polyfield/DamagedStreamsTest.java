package org.polyfield;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.codes.Decoding;
import org.polyfield.codes.DistanceBounds;
import org.polyfield.codes.ListDecoding;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;
import org.polyfield.geometry.ZeroEstimate;
import org.polyfield.real.ComplexDisk;
import org.polyfield.real.RealFactor;

/**
 * A damaged stream gives a valid value or a checked exception, in little memory, unless the JDK itself throws outside
 * the library's code. {@code -Dpolyfield.test.rounds=N} fuzzes for longer.
 */
class DamagedStreamsTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** All that reading a stream may allocate, garbage included, which bounds its time too. */
    private static final long MOST_BYTES = 128 << 20;

    /** As the manual advises: the JDK allocates an array of the length that the stream claims. */
    private static final ObjectInputFilter FILTER =
            ObjectInputFilter.Config.createFilter("maxarray=1000000;maxdepth=50");

    static List<Object> values() {
        FiniteField field = FiniteField.of(9);
        Element a = field.generator();
        Polynomial f = FiniteField.of(7).polynomials("x").parse("3(x + 1)^2 (x^2 + 1)");
        MultivariateRing plane = MultivariateRing.of(Ring.integers(), "y", "x1");
        Decoding decoding = new Decoding(List.of(a), List.of(a, a, a), List.of(1));
        BigDecimal decimal = new BigDecimal("-1.25");
        PolynomialRing integers = Ring.integers().polynomials("x");
        PartialFractions.Fraction summand = new PartialFractions.Fraction(integers.one(), integers.monomial(1), 2);
        return List.of(
                Ring.rationals(),
                Ring.integersModulo(12),
                Ring.parse("GF((2^127-1)^2, a^2+1)"),
                Ring.parse("GF(2^65, a^65+a^18+1)").element("a^60 + 1"),
                f.ring(),
                f,
                Ring.rationals().polynomials("t").parse("-2^70/3 t^3 + 1"),
                Matrix.fromCodes(field, new long[][] {{1, 8, 0}, {0, 0, 0}}),
                plane,
                plane.parse("y^300 x1 - 2^70 x1^2 + 5"),
                ReedSolomonCode.of(field, 2, List.of(a, field.one(), field.zero())),
                SystematicCode.ccsds(255, 223),
                SystematicCode.of(FiniteField.of(Integer.MAX_VALUE), 20, 10, 0, 1),
                f.factor(),
                new Factor<>(BigInteger.TEN, 2),
                new Root(a, 2),
                new Term(a, List.of(1, 2)),
                new Bezout<>(f, f, f),
                new QuotientAndRemainder<>(f, f),
                new Congruence<>(f, f),
                new EuclidStep(f, f, f, f),
                decoding,
                new ListDecoding(1, List.of(decoding)),
                new DistanceBounds(1, decoding),
                new ZeroEstimate(BigInteger.ONE, BigInteger.TEN, ZeroEstimate.Theorem.WEIL),
                RationalFunction.parse(MultivariateRing.of(Ring.rationals(), "x", "y"), "(x + 3)/(2x + 4y)"),
                new GcdAndCofactors<>(BigInteger.TWO, BigInteger.ONE, BigInteger.TEN),
                new PartialFractions(summand.factor(), List.of(summand)),
                summand,
                new RealFactor(List.of(decimal, decimal)),
                new ComplexDisk(decimal, decimal, BigDecimal.ONE));
    }

    @Test
    void everySerializableClassIsTried() {
        // The JDK alone reads enums and exceptions.
        assertThat(PublicClasses.ALL)
                .filteredOn(type -> Serializable.class.isAssignableFrom(type)
                        && !type.isEnum()
                        && !Throwable.class.isAssignableFrom(type))
                .isNotEmpty()
                .isSubsetOf(values().stream().<Class<?>>map(Object::getClass).toList());
    }

    @ParameterizedTest
    @MethodSource("values")
    void eachByteIsChangedAndEachEndCutOff(Object value) throws Exception {
        byte[] bytes = SerialFormTest.write(List.of(value));
        assertThat(read(bytes)).isEqualTo(value);
        for (int i = 0; i < bytes.length; i++) {
            for (int mask : new int[] {1, 2, 0x80, 0xff}) {
                byte[] damaged = bytes.clone();
                damaged[i] ^= (byte) mask;
                check(damaged);
            }
            byte[] start = Arrays.copyOf(bytes, i);
            assertThatExceptionOfType(IOException.class).isThrownBy(() -> read(start));
        }
    }

    @Test
    void randomDamage() throws IOException {
        List<byte[]> streams = new ArrayList<>();
        for (Object value : values()) {
            streams.add(SerialFormTest.write(List.of(value)));
        }
        Random random = new Random(12);
        int accepted = 0;
        for (int round = Integer.getInteger("polyfield.test.rounds", 5000); round > 0; round--) {
            byte[] bytes = streams.get(random.nextInt(streams.size()));
            do {
                bytes = mutate(bytes, streams.get(random.nextInt(streams.size())), random);
            } while (random.nextBoolean());
            accepted += check(bytes) ? 1 : 0;
        }
        assertThat(accepted).isPositive();
    }

    /** Changes a byte, perhaps to a digit, or puts a piece of another stream in place of a piece of this one. */
    private static byte[] mutate(byte[] bytes, byte[] other, Random random) {
        int at = random.nextInt(bytes.length);
        if (random.nextInt(3) > 0) {
            byte[] changed = bytes.clone();
            changed[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
            return changed;
        }
        String text = new String(bytes, ISO_8859_1);
        int from = random.nextInt(other.length);
        String piece = new String(other, from, Math.min(other.length - from, 1 + random.nextInt(20)), ISO_8859_1);
        int end = Math.min(bytes.length, at + (random.nextBoolean() ? piece.length() : random.nextInt(20)));
        return (text.substring(0, at) + piece + text.substring(end)).getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(3^30000)", "GF(7^2, a^2 + a^33000000)", "GF(7^2, (a + 1)^9999999)", "GF(2^44497-1)"})
    void aShortNameCannotAskForLongWork(String name) throws IOException {
        String digits = "1" + "0".repeat(name.length() - 3);
        String stream = new String(SerialFormTest.write(List.of(Ring.parse("Z/" + digits))), ISO_8859_1);
        assertThat(check(stream.replace("Z/" + digits, name).getBytes(ISO_8859_1)))
                .isFalse();
    }

    @Test
    void aLongCodeIsReadWithoutItsTablesAndStillWorks() throws Exception {
        SystematicCode code = SystematicCode.of(FiniteField.of(Integer.MAX_VALUE), 20, 10, 0, 1);
        byte[] bytes = SerialFormTest.write(List.of(code));
        int[] message = new Random(1).ints(10, 0, 1000).toArray();
        assertThat(((SystematicCode) read(bytes)).encode(message)).isEqualTo(code.encode(message));
        byte[] longer =
                new String(bytes, ISO_8859_1).replace("\0\0\0\24", "\1\0\0\24").getBytes(ISO_8859_1);
        assertThat(check(longer)).isTrue();
        assertThat(((SystematicCode) read(longer)).length()).isEqualTo((1 << 24) + 20);
    }

    @Test
    void aListMustHoldWhatItDeclares() throws Exception {
        Object wrong = Decoding.class.getConstructors()[0].newInstance(List.of("a"), List.of(), List.of());
        byte[] bytes = SerialFormTest.write(List.of(wrong));
        assertThatExceptionOfType(InvalidObjectException.class)
                .isThrownBy(() -> read(bytes))
                .withMessageContaining("message");
    }

    /** Whether the stream gave a value. */
    private static boolean check(byte[] bytes) {
        try {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            Object value;
            try {
                value = read(bytes);
            } catch (IOException | ClassNotFoundException refused) {
                return false;
            } catch (RuntimeException | InternalError e) {
                assertThat(Arrays.stream(e.getStackTrace()).map(StackTraceElement::getClassName))
                        .as("the stack of %s", e)
                        .noneMatch(name -> name.startsWith("org.polyfield.") && !name.endsWith("Test"));
                return false;
            } finally {
                assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
            }
            // Damage can also turn the stream into null, a string or a class.
            if (value != null && PublicClasses.ALL.contains(value.getClass())) {
                requireValid(value);
                assertThat(read(SerialFormTest.write(List.of(value)))).isEqualTo(value);
            }
            return true;
        } catch (IOException | ReflectiveOperationException | RuntimeException | AssertionError e) {
            throw new AssertionError("the stream " + Base64.getEncoder().encodeToString(bytes), e);
        }
    }

    private static void requireValid(Object value) throws ReflectiveOperationException {
        if (value instanceof Ring ring) {
            assertThat(Ring.parse(ring.toString())).isEqualTo(ring);
        } else if (value instanceof Element element) {
            assertThat(element.ring().element(element.toString())).isEqualTo(element);
        } else if (value instanceof Polynomial f) {
            assertThat(f.ring().parse(f.toString())).isEqualTo(f);
        } else if (value instanceof MultivariatePolynomial f) {
            assertThat(f.ring().fromTerms(f.terms())).isEqualTo(f);
        } else if (value instanceof RationalFunction f) {
            assertThat(RationalFunction.of(f.numerator(), f.denominator())).isEqualTo(f);
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                requireValid(Objects.requireNonNull(component.getAccessor().invoke(value), component.getName()));
            }
        }
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(FILTER);
            return in.readObject();
        }
    }
}
