package org.polyfield.internal.text;

/** Reads the brackets and the blank-separated words of the list formats. */
final class Cursor {
    private final String text;
    private int position;
    private int wordStart;

    Cursor(String text) {
        this.text = text;
    }

    /** Returns the position of the next character that is no blank. */
    int skipBlanks() {
        while (position < text.length() && Lexer.isBlank(text.charAt(position))) {
            position++;
        }
        return position;
    }

    boolean atEnd() {
        return skipBlanks() == text.length();
    }

    boolean sees(char c) {
        return !atEnd() && text.charAt(position) == c;
    }

    boolean accept(char c) {
        boolean seen = sees(c);
        position += seen ? 1 : 0;
        return seen;
    }

    void expect(char c) {
        if (!accept(c)) {
            throw unexpected("'" + c + "'");
        }
    }

    /** Allows one semicolon before the end. */
    void expectEnd() {
        accept(';');
        if (!atEnd()) {
            throw unexpected("the end of the text");
        }
    }

    /** The text up to the next bracket, comma or semicolon, and unless {@code spaced} the next blank. Not empty. */
    String word(String wanted, boolean spaced) {
        wordStart = skipBlanks();
        while (position < text.length()
                && "[],;".indexOf(text.charAt(position)) < 0
                && (spaced || !Lexer.isBlank(text.charAt(position)))) {
            position++;
        }
        if (position == wordStart) {
            throw unexpected(wanted);
        }
        return text.substring(wordStart, position);
    }

    /** An error at the last word. */
    SyntaxError error(String problem) {
        return new SyntaxError(problem, text, wordStart);
    }

    /** An error that was found within the last word. */
    SyntaxError error(SyntaxError inWord) {
        return inWord.within(text, wordStart);
    }

    private SyntaxError unexpected(String wanted) {
        String found = atEnd() ? "the end of the text" : SyntaxError.quote(text.substring(position, position + 1));
        return new SyntaxError("expected " + wanted + ", but found " + found, text, position);
    }
}
