package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.Ring;

/**
 * Compiles and runs the manual's Java blocks, each as the body of a method. A comment {@code // => TEXT} after a
 * statement gives its value, and a text block after the block gives its output.
 */
class ManualJavaTest {
    private static final Pattern CLAIM = Pattern.compile("\\s*(?:[\\w<>\\[\\], ]+ (\\w+) = )?(.*);\\s*// => (.*)");
    private static final String IMPORTS = Stream.of(
                    "org.polyfield",
                    "org.polyfield.codes",
                    "org.polyfield.geometry",
                    "org.polyfield.real",
                    "java.io",
                    "java.math",
                    "java.nio.charset",
                    "java.time",
                    "java.util",
                    "java.util.concurrent",
                    "java.util.stream")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @TempDir
    static Path folder;

    static List<Manual.Block> blocks() throws IOException {
        return Manual.blocks("java");
    }

    @BeforeAll
    static void compile() throws IOException, URISyntaxException {
        Path library = Path.of(
                Ring.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", library.toString()));
        for (Manual.Block block : blocks()) {
            arguments.add(Files.writeString(folder.resolve(className(block) + ".java"), source(block))
                    .toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void eachExampleDoesWhatItSays(Manual.Block block) throws Exception {
        BiConsumer<Object, String> claim = (value, shown) -> Manual.assertShows(
                block.place(),
                shown,
                value instanceof int[] array
                        ? Arrays.toString(array)
                        : value instanceof long[] array ? Arrays.toString(array) : String.valueOf(value));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream standard = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Ring.class.getClassLoader())) {
            System.setOut(new PrintStream(output, true, UTF_8));
            loader.loadClass(className(block))
                    .getMethod("run", BiConsumer.class)
                    .invoke(null, claim);
        } finally {
            System.setOut(standard);
        }
        if (!block.output().isEmpty()) {
            Manual.assertShows(
                    block.place(),
                    String.join("\n", block.output()),
                    output.toString(UTF_8).replace("\r", ""));
        }
    }

    private static String className(Manual.Block block) {
        return block.place().replaceAll("\\W", "_");
    }

    private static String source(Manual.Block block) {
        StringBuilder imports = new StringBuilder(IMPORTS);
        StringBuilder body = new StringBuilder();
        for (String line : block.lines()) {
            (line.startsWith("import ") ? imports : body).append(checked(line)).append('\n');
        }
        return """
                %s public class %s {
                public static void run(java.util.function.BiConsumer<Object, String> claim) throws Exception {
                %s }}
                """.formatted(imports, className(block), body);
    }

    private static String checked(String line) {
        Matcher claim = CLAIM.matcher(line);
        if (!claim.matches()) {
            assertThat(line).doesNotContain("// =>");
            return line;
        }
        String shown = new JsonPrimitive(claim.group(3)).toString();
        return claim.group(1) == null
                ? "claim.accept(" + claim.group(2) + ", " + shown + ");"
                : line + "\nclaim.accept(" + claim.group(1) + ", " + shown + ");";
    }
}
