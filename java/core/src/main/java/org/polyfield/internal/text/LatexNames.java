package org.polyfield.internal.text;

import java.util.List;

/** The names of variables in LaTeX's math mode, where only a Latin letter stands for itself. */
final class LatexNames {
    static final String WORD_COMMAND = "mathit";

    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> COMMANDS = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi"
                            + " psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                    .split(" "));

    private LatexNames() {}

    /** A letter with its digits as a subscript, or else the whole name as a word, with its underscores escaped. */
    static String typeset(String name) {
        if (!Lexer.isSimple(name)) {
            return "\\" + WORD_COMMAND + "{" + name.replace("_", "\\_") + "}";
        }
        int split = name.offsetByCodePoints(0, 1);
        int greek = GREEK.indexOf(name.codePointAt(0));
        String letter = greek < 0 ? name.substring(0, split) : "\\" + COMMANDS.get(greek);
        return split == name.length()
                ? letter
                : letter + "_{" + name.substring(split).replace("_", "") + "}";
    }

    /** The Greek letter of a command that is given without its backslash. It is empty if there is none. */
    static String letter(String command) {
        int index = COMMANDS.indexOf(command);
        return index < 0 ? "" : GREEK.substring(index, index + 1);
    }
}
