package org.polyfield.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/**
 * The names and numbers that a text may hold.
 *
 * @param names the declared names; run together, as in {@code xy}, they are a product
 * @param open whether every letter with optional digits is a name too
 * @param decimals whether a number may have a decimal point
 */
public record Vocabulary(Set<String> names, boolean open, boolean decimals) {
    /** Alphabetical, with the digits of a name compared as a number, so that x2 comes before x10. */
    public static final Comparator<String> ALPHABETICAL = new Alphabetical();

    /** The characters of the longest name. */
    static final int LONGEST_NAME = 64;

    /** No names and no decimals: integer expressions. */
    static final Vocabulary NUMBERS = new Vocabulary(Set.of(), false, false);

    /** The declared variables, and whatever the coefficients need. */
    public static Vocabulary of(Collection<String> variables, Coefficients<?> coefficients) {
        Set<String> names = new HashSet<>(variables);
        if (coefficients.hasGenerator()) {
            names.add(Coefficients.GENERATOR);
        }
        return new Vocabulary(names, false, coefficients.allowsDecimals());
    }

    /** Throws unless {@code name} can be a variable over these coefficients, and so would be read back as itself. */
    public static void requireVariable(String name, Coefficients<?> coefficients) {
        if (!Lexer.isName(name)) {
            throw new IllegalArgumentException(SyntaxError.quote(name) + " cannot be a variable: a name is a letter"
                    + " followed by letters, digits and underscores, " + LONGEST_NAME + " characters at most");
        }
        if (coefficients.isGenerator(name)) {
            throw new IllegalArgumentException("'" + name + "' is the generator of the field and cannot be a variable");
        }
    }

    private static final class Alphabetical implements Comparator<String> {
        @Override
        public int compare(String a, String b) {
            int order = stem(a).compareToIgnoreCase(stem(b));
            if (order == 0) {
                order = Integer.compare(a.length(), b.length());
            }
            return order == 0 ? a.compareTo(b) : order;
        }

        private static String stem(String name) {
            int end = name.length();
            while (end > 0 && !Character.isLetter(name.charAt(end - 1))) {
                end--;
            }
            return name.substring(0, end);
        }
    }
}
