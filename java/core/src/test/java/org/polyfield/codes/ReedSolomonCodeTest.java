package org.polyfield.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.DeadlineExceededException;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.LimitExceededException;
import org.polyfield.Matrix;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;

class ReedSolomonCodeTest {
    private static final int[] NONE = {};

    private final Random random = new Random(2);

    private static ReedSolomonCode code(String name, int length, int dimension) {
        FiniteField field = (FiniteField) Ring.parse(name);
        return ReedSolomonCode.of(
                field,
                dimension,
                IntStream.range(0, length)
                        .mapToObj(i -> field.fromCode(length - 1L - i))
                        .toList());
    }

    private static List<Element> symbols(ReedSolomonCode code, int[] codes) {
        return code.symbols(Arrays.stream(codes).asLongStream().toArray());
    }

    private static int[] codes(List<Element> symbols) {
        return symbols.stream().mapToInt(symbol -> symbol.code().intValue()).toArray();
    }

    private static List<Element> values(ReedSolomonCode code, String polynomial) {
        Polynomial u = code.field().polynomials("x").parse(polynomial);
        return code.points().stream().map(u::evaluate).toList();
    }

    @Test
    void everyWordOfTinyCodesAgreesWithExhaustiveSearch() {
        for (ReedSolomonCode code : List.of(
                code("GF(2)", 2, 1),
                code("GF(3)", 3, 3),
                code("GF(4)", 4, 1),
                code("GF(4)", 4, 2),
                code("GF(5)", 5, 2))) {
            int size = code.field().size().intValue();
            List<int[]> codewords = codewords(code);
            for (int index = 0; index < Math.pow(size, code.length()); index++) {
                checkWord(code, codewords, Damage.digits(index, size, code.length()));
            }
        }
    }

    @Test
    void randomWordsOfSmallCodesAgreeWithExhaustiveSearch() {
        for (ReedSolomonCode code :
                List.of(code("GF(7)", 7, 4), code("GF(8)", 8, 3), code("GF(9)", 9, 3), code("GF(16)", 16, 2))) {
            List<int[]> codewords = codewords(code);
            for (int round = 0; round < 12; round++) {
                checkWord(
                        code,
                        codewords,
                        random.ints(code.length(), 0, code.field().size().intValue())
                                .toArray());
            }
        }
    }

    /** All codewords by Horner's rule on elements, in the order of their message polynomials. */
    private static List<int[]> codewords(ReedSolomonCode code) {
        int size = code.field().size().intValue();
        List<int[]> codewords = new ArrayList<>();
        for (int index = 0; index < Math.pow(size, code.dimension()); index++) {
            Polynomial message =
                    code.field().polynomials("x").of(symbols(code, Damage.digits(index, size, code.dimension())));
            codewords.add(codes(code.points().stream().map(message::evaluate).toList()));
        }
        return codewords;
    }

    private void checkWord(ReedSolomonCode code, List<int[]> codewords, int[] received) {
        List<Element> word = symbols(code, received);
        int redundancy = code.coveringRadius();
        for (int[] erasures : List.of(NONE, Damage.positions(code.length(), random.nextInt(redundancy + 1), random))) {
            assertThat(code.decode(word, erasures).stream().toList())
                    .isEqualTo(within(code, codewords, received, erasures, (redundancy - erasures.length) / 2));
            ListDecoding list = code.listDecode(word, 1 + random.nextInt(4), erasures, Options.defaults());
            assertThat(list.candidates()).isEqualTo(within(code, codewords, received, erasures, list.radius()));
        }
        List<Decoding> near = within(code, codewords, received, NONE, redundancy);
        int distance = near.get(0).errors().size();
        DistanceBounds bounds = code.distance(word);
        assertThat(List.of(bounds.lower(), bounds.upper())).containsExactly(distance, distance);
        assertThat(near).contains(bounds.nearest());
        DeepHoleVerdict verdict = code.deepHole(word);
        assertThat(verdict.answer())
                .isEqualTo(distance == redundancy ? DeepHoleVerdict.Answer.YES : DeepHoleVerdict.Answer.NO);
        assertThat(verdict.closer()
                        .filter(closer ->
                                near.contains(closer) && closer.errors().size() < redundancy)
                        .isPresent())
                .isEqualTo(distance < redundancy);
    }

    private static List<Decoding> within(
            ReedSolomonCode code, List<int[]> codewords, int[] word, int[] erasures, int radius) {
        List<Decoding> found = new ArrayList<>();
        for (int index = 0; index < codewords.size(); index++) {
            int[] errors = Damage.errors(codewords.get(index), word, erasures);
            if (errors.length <= radius) {
                found.add(new Decoding(
                        symbols(code, Damage.digits(index, code.field().size().intValue(), code.dimension())),
                        symbols(code, codewords.get(index)),
                        Arrays.stream(errors).boxed().toList()));
            }
        }
        found.sort(Comparator.comparingInt(decoding -> decoding.errors().size()));
        return found;
    }

    @Test
    void longCodesCorrectUpToTheRadius() {
        for (ReedSolomonCode code : List.of(
                code("GF(65537)", 1500, 700),
                code("GF(2^8)", 256, 101),
                code("GF(3^7)", 150, 50),
                code("GF(2^127-1)", 90, 31))) {
            int redundancy = code.coveringRadius();
            for (Options options : Damage.backends()) {
                for (int erased : new int[] {0, 7, redundancy}) {
                    List<Element> message =
                            symbols(code, random.ints(code.dimension(), 0, 256).toArray());
                    List<Element> codeword = code.encode(message, options);
                    int[] positions = Damage.positions(code.length(), erased + (redundancy - erased) / 2, random);
                    List<Integer> errors = Arrays.stream(positions)
                            .skip(erased)
                            .sorted()
                            .boxed()
                            .toList();
                    assertThat(code.decode(spoil(codeword, positions), Arrays.copyOf(positions, erased), options))
                            .contains(new Decoding(message, codeword, errors));
                }
            }
        }
    }

    private List<Element> spoil(List<Element> codeword, int[] positions) {
        List<Element> word = new ArrayList<>(codeword);
        for (int i : positions) {
            word.set(i, word.get(i).add(word.get(i).ring().fromCode(1L + random.nextInt(255))));
        }
        return word;
    }

    @Test
    void listDecodingFindsThreePlantedCodewords() {
        ReedSolomonCode code = code("GF(2^61-1)", 60, 7);
        List<List<Element>> planted =
                List.of(values(code, "x^5 + 1"), values(code, "3x^6 + x"), values(code, "x^6 + 999"));
        List<Element> word =
                IntStream.range(0, 60).mapToObj(i -> planted.get(i % 3).get(i)).toList();
        assertThat(code.decode(word)).isEmpty();
        // 60 - sqrt(60 * 6) is 41.03.
        assertThat(code.listRadius(1000)).isEqualTo(41);
        ListDecoding list = code.listDecode(word, code.affordableMultiplicity(0));
        assertThat(list.radius()).isEqualTo(40);
        assertThat(list.candidates().stream().map(Decoding::codeword)).containsExactlyInAnyOrderElementsOf(planted);
    }

    @Test
    void distanceBeyondUniqueDecodingComesFromTheList() {
        ReedSolomonCode code = code("GF(2^61-1)", 64, 12);
        List<Element> word = spoil(values(code, "x^11 + 5"), Damage.positions(64, 31, random));
        DistanceBounds bounds = code.distance(word, 1 << 22, Options.defaults());
        assertThat(List.of(bounds.lower(), bounds.upper())).containsExactly(31, 31);
    }

    @Test
    void deepHolesOfLargeCodes() {
        ReedSolomonCode code = ReedSolomonCode.standard(FiniteField.of(1009), 100);
        assertThat(code.deepHole(values(code, "7x^100 + x")).answer()).isEqualTo(DeepHoleVerdict.Answer.YES);
        List<Element> word = values(code, "x^102 + x^100");
        Decoding closer = code.deepHole(word).closer().orElseThrow();
        assertThat(code.hammingDistance(word, code.encode(closer.message()))).isLessThan(code.coveringRadius());
        // 1/x interpolates with the highest degree, and x f - 1 has at most k roots.
        DeepHoleVerdict hard = code.deepHole(values(code, "x^1007"), 1 << 22, Options.defaults());
        assertThat(hard.answer()).isEqualTo(DeepHoleVerdict.Answer.UNDECIDED);
        assertThat(code.distance(values(code, "x^1007"), 1000, Options.defaults())
                        .isExact())
                .isFalse();
        ReedSolomonCode five = ReedSolomonCode.standard(FiniteField.of(5), 2);
        assertThat(five.deepHole(values(five, "x^3")).answer()).isEqualTo(DeepHoleVerdict.Answer.YES);
    }

    @Test
    void theCountingArgumentStartsWhereItsInequalityDoes() {
        // For k = d = 3 it reads q - 2 sqrt(q) - 192 > 0, which is q > 221.8.
        for (int q : new int[] {211, 223}) {
            ReedSolomonCode code = ReedSolomonCode.standard(FiniteField.of(q), 3);
            DeepHoleVerdict verdict = code.deepHole(values(code, "x^6 + x^4"));
            assertThat(verdict.answer()).isEqualTo(DeepHoleVerdict.Answer.NO);
            assertThat(verdict.reason().contains("Cheng-Murray")).isEqualTo(q == 223);
        }
    }

    @Test
    void theHypersurfaceIsTheTopCoefficientOfTheRemainder() {
        ReedSolomonCode code = code("GF(101)", 12, 3);
        PolynomialRing polynomials = code.field().polynomials("x");
        for (String text : List.of("x^2", "5x^3 + 1", "x^9 + 7x^6 + 3x^4 + 2x^3 + x")) {
            MultivariatePolynomial surface = code.hypersurface(values(code, text));
            for (int round = 0; round < 10; round++) {
                List<Element> point = symbols(code, random.ints(4, 0, 101).toArray());
                Polynomial product = point.stream()
                        .map(c -> polynomials.monomial(1).subtract(polynomials.constant(c)))
                        .reduce(polynomials.one(), Polynomial::multiply);
                assertThat(surface.evaluate(point))
                        .isEqualTo(polynomials
                                .parse(text)
                                .divide(product)
                                .remainder()
                                .coefficient(3));
            }
        }
        ReedSolomonCode wide = code("GF(101)", 100, 50);
        assertThatThrownBy(() -> wide.hypersurface(values(wide, "x^99"))).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void describesItself() {
        ReedSolomonCode code = ReedSolomonCode.standard(FiniteField.of(5), 3);
        assertThat(code.generatorMatrix())
                .isEqualTo(Matrix.fromCodes(code.field(), new long[][] {{1, 1, 1, 1}, {1, 2, 3, 4}, {1, 4, 4, 1}}));
        assertThat(code.minimumDistance()).isEqualTo(2);
        assertThat(code.decodingRadius()).isZero();
        assertThat(code.interpolate(code.symbols(1, 4, 4, 1))).hasToString("x^2");
        assertThat(code).isEqualTo(ReedSolomonCode.of(code.field(), 3, code.symbols(1, 2, 3, 4)));
    }

    @Test
    void badInputIsRefused() {
        FiniteField field = FiniteField.of(5);
        ReedSolomonCode code = ReedSolomonCode.standard(field, 2);
        List<Element> word = code.symbols(1, 2, 3, 4);
        assertThat(code.decode(word, 0, 1, 3)).isEmpty();
        assertThatThrownBy(() -> ReedSolomonCode.of(field, 2, code.symbols(1, 2, 1)))
                .hasMessageContaining("point 1 is repeated at position 2");
        assertThatThrownBy(() -> ReedSolomonCode.of(field, 2, code.symbols(0, 1, 2, 3, 4, 0)))
                .hasMessageContaining("too long");
        assertThatThrownBy(() -> ReedSolomonCode.standard(field, 5)).hasMessageContaining("dimension");
        assertThatThrownBy(() -> ReedSolomonCode.standard(FiniteField.of((1L << 61) - 1), 5))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> code.decode(word, 1, 1)).hasMessageContaining("repeated");
        assertThatThrownBy(() -> code.encode(word)).hasMessageContaining("has length 4, but the code needs 2");
        assertThatThrownBy(
                        () -> code.encode(List.of(field.one(), FiniteField.of(7).one())))
                .hasMessageContaining("GF(7)");
        assertThatThrownBy(() -> code.symbols(5)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> code.listDecode(word, 0)).hasMessageContaining("multiplicity");
        assertThatThrownBy(() -> code.decode(word, NONE, Options.defaults().withTimeout(Duration.ZERO)))
                .isInstanceOf(DeadlineExceededException.class);
    }
}
