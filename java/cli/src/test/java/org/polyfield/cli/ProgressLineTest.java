package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.Options;

class ProgressLineTest {
    private static final String ERASE = "\r\u001B[K";

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void appearsAfterASecondOfWorkAndLeavesNoTrace() {
        AtomicLong nanos = new AtomicLong();
        try (ProgressLine line = new ProgressLine(new PrintStream(screen, true, UTF_8), nanos::get)) {
            line.begin();
            line.report("lifting", 3, 8);
            nanos.set(999_000_000);
            line.draw();
            assertThat(screen.size()).isZero();

            nanos.set(2_500_000_000L);
            line.draw();
            line.end();
            line.draw();
            assertThat(screen.toString(UTF_8)).endsWith(ERASE + "2 s, lifting: 3 of 8" + ERASE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyATerminalGetsAListener(boolean interactive) {
        try (Terminal terminal = new Terminal(InputStream.nullInputStream(), screen, screen, interactive)) {
            assertThat(terminal.watch(Options.defaults()).equals(Options.defaults()))
                    .isNotEqualTo(interactive);
        }
    }
}
