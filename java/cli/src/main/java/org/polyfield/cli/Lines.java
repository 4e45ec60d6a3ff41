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
    /** A line is copied a few times on its way to the parser. */
    private static final long LONGEST_LINE =
            Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 10);

    private static final char UNDECODABLE = '\uFFFD';

    /** What invisible marks and empty cells leave in a line. */
    private static final String FILLER = "\uFEFF\u200B\u00A0\u001A,;";

    private static final List<String> ERROR_CELLS =
            List.of("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!");

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int filled;
    private boolean afterReturn;
    private int number;

    /** A line that holds something. One that is too long to keep has only its start. */
    record Line(int number, String start, boolean complete) {
        /** The whole line, or the failure that says why there is none. */
        String text() {
            return checked(start);
        }

        /** The line without a comment at its end, or the quotes and empty cells that a spreadsheet adds. */
        String polynomial() {
            int hash = start.indexOf('#');
            if (startsErrorCell(start, hash)) {
                throw Failure.invalid("a cell holds the error of a spreadsheet (column " + (hash + 1) + ")");
            }
            String text = checked(hash < 0 ? start : start.substring(0, hash));
            int end = text.length();
            while (end > 0 && isFiller(text.charAt(end - 1))) {
                end--;
            }
            text = text.substring(0, end);
            return text.indexOf('"') < 0 ? text : unquoted(text);
        }

        /** Like {@link #polynomial} for a list, whose cells may also lie between semicolons or tabs. */
        String cells() {
            String text = polynomial();
            if (text.indexOf(',') >= 0) {
                return text;
            }
            int margin = text.length() - text.stripLeading().length();
            return text.substring(0, margin) + text.substring(margin).replace(text.indexOf(';') < 0 ? '\t' : ';', ',');
        }

        /** Blanks out pairs of quotes. A comma within one of several cells is no separator, and may be a decimal one. */
        private static String unquoted(String text) {
            String bare = text.strip();
            if (bare.startsWith("\"") && bare.indexOf('"', 1) == bare.length() - 1) {
                return text.replace('"', ' ');
            }
            char[] characters = text.toCharArray();
            int open = -1;
            for (int i = 0; i < characters.length; i++) {
                if (open >= 0 && characters[i] == ',') {
                    throw Failure.invalid("a quoted cell holds a comma: write a decimal with a point, and a number"
                            + " without separators (column " + (i + 1) + ")");
                } else if (characters[i] == '"' && open < 0) {
                    open = i;
                } else if (characters[i] == '"') {
                    characters[open] = ' ';
                    characters[i] = ' ';
                    open = -1;
                }
            }
            return new String(characters);
        }

        private String checked(String text) {
            if (!complete) {
                throw new Failure(
                        Failure.Kind.LIMIT, "the line is longer than the heap allows, " + LONGEST_LINE + " characters");
            }
            if (text.indexOf(UNDECODABLE) >= 0) {
                throw Failure.invalid("the text is not UTF-8 or UTF-16: save it as UTF-8 (column "
                        + (text.indexOf(UNDECODABLE) + 1) + ")");
            }
            return text;
        }
    }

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
                if (holdsSomething(line.start())) {
                    return line;
                }
            }
            return null;
        } catch (IOException e) {
            throw Failure.invalid("cannot read " + name + ": " + e.getMessage());
        }
    }

    private static boolean holdsSomething(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isFiller(c)) {
                return c != '#' || startsErrorCell(text, i);
            }
        }
        return false;
    }

    private static boolean isFiller(char c) {
        return Character.isWhitespace(c) || FILLER.indexOf(c) >= 0;
    }

    /** Such a cell must not pass for a comment, which would drop the rest of its row. */
    private static boolean startsErrorCell(String text, int at) {
        return at >= 0 && ERROR_CELLS.stream().anyMatch(cell -> text.startsWith(cell, at));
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
            complete &= text.length() <= LONGEST_LINE;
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
