package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file or of standard input, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, and with any line ends. Blank lines and comment lines are skipped. It never reads ahead of the line in hand, so
 * a program can hold a dialogue with a batch.
 */
final class Lines implements AutoCloseable {
    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int filled;
    private boolean afterReturn;
    private int number;

    private Lines(String name, InputStream in) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(in);
        this.name = name;
        this.reader = new InputStreamReader(buffered, detect(buffered));
    }

    /** Opens a path, or standard input for "-". */
    static Lines open(String path, Session session) {
        if (path.equals("-") && session.inBatch()) {
            throw Failure.invalid("a line of a batch cannot read standard input");
        }
        try {
            return path.equals("-")
                    ? new Lines("standard input", session.shell().terminal().in())
                    : new Lines(path, new FileInputStream(path));
        } catch (IOException e) {
            throw Failure.invalid("cannot read " + e.getMessage());
        }
    }

    /** Goes by the byte-order mark, or else by where the zero bytes of the first character are. */
    private static Charset detect(BufferedInputStream in) throws IOException {
        in.mark(4);
        int first = in.read();
        int second = in.read();
        Charset charset = UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = Arrays.equals(in.readNBytes(2), new byte[2]) ? Charset.forName("UTF-32LE") : UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || first == 0) {
            charset = second == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
        }
        in.reset();
        return charset;
    }

    String name() {
        return name;
    }

    /** The next {@code size} lines, or all that are left. */
    List<Line> nextGroup(int size) {
        List<Line> group = new ArrayList<>();
        while (group.size() < size) {
            Line line = next();
            if (line == null) {
                break;
            }
            group.add(line);
        }
        return group;
    }

    /** The next line that is neither blank nor a comment, or null at the end. */
    @Nullable
    Line next() {
        try {
            while (available()) {
                Line line = read();
                if (line.holdsSomething()) {
                    return line;
                }
            }
            return null;
        } catch (IOException e) {
            throw Failure.invalid("cannot read " + name + ": " + e.getMessage());
        }
    }

    /** Whether there is another character, once the line feed that completes a CRLF has been passed. */
    private boolean available() throws IOException {
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, reader.read(buffer));
                if (filled == 0) {
                    return false;
                }
            }
            boolean skip = afterReturn && buffer[position] == '\n';
            afterReturn = false;
            if (!skip) {
                return true;
            }
            position++;
        }
    }

    private Line read() throws IOException {
        StringBuilder text = new StringBuilder();
        boolean complete = true;
        if (buffer[position] == '\uFEFF') {
            position++;
        }
        while (available()) {
            int from = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            complete &= text.length() <= Line.LONGEST;
            if (complete) {
                text.append(buffer, from, position - from);
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                break;
            }
        }
        return new Line(++number, complete ? text.toString() : text.substring(0, 1), complete);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw Failure.invalid("cannot close " + name + ": " + e.getMessage());
        }
    }
}
