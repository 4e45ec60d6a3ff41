package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;

/** One run of the command line inside the test's JVM. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return withInput(new byte[0], args);
    }

    /** The arguments are one line with shell quoting. */
    static Run line(String arguments) {
        return line("", arguments);
    }

    static Run line(String input, String arguments) {
        return withInput(input.getBytes(UTF_8), ShellWords.split(arguments).toArray(String[]::new));
    }

    static Run withInput(byte[] input, String... args) {
        return withInput(new ByteArrayInputStream(input), args);
    }

    static Run withInput(InputStream input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(args), input, out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Each line of the output. */
    List<JsonObject> json() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }
}
