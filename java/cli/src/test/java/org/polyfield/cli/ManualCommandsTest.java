package org.polyfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands in the manual's console blocks and in the help, so that none of them goes stale. */
class ManualCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("\\$ (?:printf (.*?) \\| )?(?:\\./)?polyfield (.*)");

    static List<Manual.Block> blocks() throws IOException {
        return Manual.blocks("console");
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void eachCommandPrintsWhatIsShown(Manual.Block block) {
        for (String session : String.join("\n", block.lines()).split("\n(?=\\$ )", -1)) {
            String[] parts = session.split("\n", 2);
            Matcher command = COMMAND.matcher(parts[0]);
            if (command.matches()) {
                String input = command.group(1) == null
                        ? ""
                        : ShellWords.split(command.group(1)).get(0);
                Run run = Run.line(input.replace("\\n", "\n"), command.group(2));
                String place = block.place() + " " + parts[0];
                if (parts.length == 1 || parts[1].isBlank()) {
                    assertThat(run.status()).as("%s: %s", place, run.err()).isZero();
                } else {
                    Manual.assertShows(place, parts[1], run.out() + run.err());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Commands.class)
    void theExamplesInTheHelpWork(Commands command) {
        assertThat(Run.of("--help").out()).contains("  " + command.title() + " ");
        String help = Run.line(command.title() + " --help").out();
        assertThat(help)
                .startsWith("Usage: polyfield " + command.title())
                .containsSubsequence("Examples:", "polyfield " + command.title());
        for (String line :
                help.lines().filter(line -> line.startsWith("  polyfield ")).toList()) {
            Run run = Run.line(line.replaceFirst("polyfield", ""));
            assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(Commands.class)
    void theManualNamesEveryOption(Commands command) throws IOException {
        String manual = Manual.page("command-line.md") + Manual.page("codes.md");
        List<String> options = Pattern.compile("--[a-z-]+")
                .matcher(Run.line(command.title() + " --help").out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(options).isNotEmpty().allMatch(manual::contains);
        assertThat(manual).contains("`" + command.title());
    }
}
