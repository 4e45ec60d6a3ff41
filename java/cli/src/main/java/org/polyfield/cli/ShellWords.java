package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;

/** Splits a line into words as a POSIX shell does, with quotes, backslashes and comments, but expands nothing. */
final class ShellWords {
    private final String line;
    private int next;

    private ShellWords(String line) {
        this.line = line;
    }

    static List<String> split(String line) {
        return new ShellWords(line).words();
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        while (next < line.length() && line.charAt(next) != '#') {
            if (Character.isWhitespace(line.charAt(next))) {
                next++;
            } else {
                words.add(word());
            }
        }
        return words;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        while (next < line.length() && !Character.isWhitespace(line.charAt(next))) {
            char c = line.charAt(next++);
            if (c == '\'' || c == '"') {
                quoted(word, c);
            } else {
                word.append(c == '\\' && next < line.length() ? line.charAt(next++) : c);
            }
        }
        return word.toString();
    }

    private void quoted(StringBuilder word, char quote) {
        int column = next;
        while (next < line.length()) {
            char c = line.charAt(next++);
            if (c == quote) {
                return;
            }
            boolean escapes =
                    quote == '"' && c == '\\' && next < line.length() && "\"\\$`".indexOf(line.charAt(next)) >= 0;
            word.append(escapes ? line.charAt(next++) : c);
        }
        throw Failure.invalid("this quote is never closed (column " + column + ")");
    }
}
