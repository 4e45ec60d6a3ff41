package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.Backend;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;

/** Commands with answers from PARI/GP, Singular or brute force, run through a batch on each backend. */
class CasesTest {
    private static final List<String> AREAS =
            List.of("prime-fields", "finite-fields", "integers", "multivariate", "codes");
    private static final Set<String> UNORDERED = Set.of("factors", "roots", "fractions");
    private static final Set<String> LITERAL = Set.of("error", "decimal");

    static List<Arguments> files() {
        List<Arguments> files = new ArrayList<>();
        for (Backend backend : List.of(Backend.REFERENCE, Backend.VECTOR, Backend.FLINT)) {
            files.add(Arguments.of("input", backend));
            files.add(Arguments.of("foreign-text", backend));
            files.add(Arguments.of("elimination", backend));
            files.add(Arguments.of("equations", backend));
            files.add(Arguments.of("sparse", backend));
            files.add(Arguments.of("residues", backend));
            for (String area : AREAS) {
                for (String kind : List.of("", "-textbook", "-regressions")) {
                    files.add(Arguments.of(area + kind, backend));
                }
            }
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyCaseHolds(String file, Backend backend) throws IOException {
        boolean required = System.getProperty("polyfield.test.require", "").contains(backend.toString());
        assumeTrue(required || backend.isAvailable(), backend::status);
        List<JsonObject> cases = load(file);
        String input = cases.stream().map(CasesTest::quotedCommand).collect(Collectors.joining("\n"));

        List<JsonObject> answers = Run.withInput(input.getBytes(UTF_8), "--backend", backend.toString(), "batch")
                .json();

        answers.forEach(answer -> answer.addProperty("warned", answer.has("warnings")));
        assertThat(answers).isNotEmpty().hasSameSizeAs(cases);
        assertThat(IntStream.range(0, cases.size())
                        .filter(i -> !holds(cases.get(i).get("expect"), answers.get(i), ""))
                        .mapToObj(i -> cases.get(i).get("id") + " got " + answers.get(i)))
                .isEmpty();
    }

    private static List<JsonObject> load(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(CasesTest.class.getResourceAsStream("cases/" + file + ".jsonl"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    private static String quotedCommand(JsonObject testCase) {
        return testCase.getAsJsonArray("command").asList().stream()
                .map(word -> "'" + word.getAsString() + "'")
                .collect(Collectors.joining(" "));
    }

    /** The answer may have more keys, and may spell a polynomial differently. */
    private static boolean holds(JsonElement expected, JsonElement actual, String key) {
        if (expected instanceof JsonObject wanted) {
            return actual instanceof JsonObject found
                    && wanted.keySet().stream().allMatch(k -> found.has(k) && holds(wanted.get(k), found.get(k), k));
        }
        if (expected instanceof JsonArray wanted) {
            return actual instanceof JsonArray found
                    && found.size() == wanted.size()
                    && IntStream.range(0, wanted.size())
                            .allMatch(i -> holds(wanted.get(i), found.get(i), "")
                                    || (UNORDERED.contains(key)
                                            && found.asList().stream().anyMatch(a -> holds(wanted.get(i), a, ""))));
        }
        if (LITERAL.contains(key) || expected.getAsJsonPrimitive().isBoolean()) {
            return expected.equals(actual);
        }
        return actual.isJsonPrimitive() && sameValue(expected.getAsString(), actual.getAsString());
    }

    /** Compares over Q, with the generator of a field as one more variable, so nothing is reduced. */
    private static boolean sameValue(String expected, String actual) {
        if (expected.equals(actual.replace(" ", ""))) {
            return true;
        }
        String difference = "(" + expected + ") - (" + actual + ")";
        List<String> variables = Ring.rationals().variablesOf(difference, Options.defaults());
        return MultivariateRing.of(Ring.rationals(), variables)
                .parse(difference)
                .isZero();
    }
}
