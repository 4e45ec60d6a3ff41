package org.polyfield.cli;

import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine;

/** The table of commands. Only the class and the picocli model of a command that is used are ever loaded. */
enum Commands {
    FACTOR("factor", "Factor a polynomial into irreducibles."),
    IRREDUCIBLE("irreducible", "Decide whether a polynomial is irreducible, and say why."),
    EVAL("eval", "Multiply out an expression."),
    DIVIDE("divide", "Divide with remainder."),
    GCD("gcd", "Find the greatest common divisor, with Bezout's cofactors."),
    LCM("lcm", "Find the least common multiple."),
    RESULTANT("resultant", "Eliminate a variable from two polynomials."),
    DISCRIMINANT("discriminant", "Find the discriminant in a variable."),
    SIMPLIFY("simplify", "Bring a rational function to lowest terms."),
    APART("apart", "Split a rational function into partial fractions."),
    CRT("crt", "Solve a system of congruences."),
    POWER("power", "Raise a polynomial to a power modulo another."),
    INVERSE("inverse", "Invert a polynomial modulo another."),
    INTERPOLATE("interpolate", "Find the polynomial of least degree through given points."),
    RECURRENCE("recurrence", "Find the shortest linear recurrence of a sequence."),
    ROOTS("roots", "Find the roots in the ring of coefficients."),
    REAL_ROOTS("real-roots", "Count and isolate the real roots, and give their digits."),
    SOLVE("solve", "Find every complex root, by radicals up to degree 4."),
    ORDER("order", "Find the order of an element, or the order of a polynomial."),
    LOG("log", "Find a discrete logarithm."),
    PRIMITIVE("primitive", "Decide whether a polynomial over a finite field is primitive."),
    COUNT_IRREDUCIBLE("count-irreducible", "Count the monic irreducible polynomials of a degree."),
    FIND_IRREDUCIBLE("find-irreducible", "Find an irreducible or primitive polynomial of a degree."),
    FIELD("field", "Describe a finite field: its modulus, a generator, its logarithms."),
    CYCLOTOMIC("cyclotomic", "Print a cyclotomic polynomial."),
    RS_ENCODE("rs encode", "Encode a message with a Reed-Solomon code."),
    RS_DECODE("rs decode", "Correct errors and erasures, or list all nearby codewords."),
    RS_DISTANCE("rs distance", "Find the distance from a word to the code."),
    RS_DEEP_HOLE("rs deep-hole", "Decide whether a word is as far from the code as can be."),
    POINTS("points", "Count, estimate, find or list the zeros over a finite field."),
    BACKENDS("backends", "Show which backends can run, and what auto picks."),
    BATCH("batch", "Run one command for each line of input, with one JSON line for each."),
    COMPLETION("completion", "Print a completion script for bash and zsh.");

    private static final String INTRODUCTION = """
            Usage: polyfield [OPTIONS] COMMAND [ARGUMENTS]
            Exact polynomial algebra over finite fields, Z/n, Z and Q.

            Commands:""";

    private static final String EXAMPLES = """
            Rings (--over): Z, Q (the default), Z/12, GF(7), GF(2^61-1), GF(2^8), GF(2^8, a^8+a^4+a^3+a+1)

            Examples:
              polyfield factor --over 'GF(2^31-1)' 'x^2000 + 3x^17 + x + 5'
              polyfield gcd --explain 'x^3 - 1' 'x^2 - 1'
              polyfield irreducible --json --over 'GF(2)' --file polynomials.txt

            'polyfield COMMAND --help' describes one command.""";

    private static final int NAME_WIDTH = 20;
    private static final int HELP_WIDTH = 110;

    private final String title;
    private final String summary;

    Commands(String title, String summary) {
        this.title = title;
        this.summary = summary;
    }

    private Command create() {
        return switch (this) {
            case FACTOR -> new FactorCommand();
            case IRREDUCIBLE -> new IrreducibleCommand();
            case EVAL -> new EvalCommand();
            case DIVIDE -> new DivideCommand();
            case GCD -> new GcdCommand();
            case LCM -> new LcmCommand();
            case RESULTANT -> new ResultantCommand();
            case DISCRIMINANT -> new DiscriminantCommand();
            case SIMPLIFY -> new SimplifyCommand();
            case APART -> new ApartCommand();
            case CRT -> new CrtCommand();
            case POWER -> new PowerCommand();
            case INVERSE -> new InverseCommand();
            case INTERPOLATE -> new InterpolateCommand();
            case RECURRENCE -> new RecurrenceCommand();
            case ROOTS -> new RootsCommand();
            case REAL_ROOTS -> new RealRootsCommand();
            case SOLVE -> new SolveCommand();
            case ORDER -> new OrderCommand();
            case LOG -> new LogCommand();
            case PRIMITIVE -> new PrimitiveCommand();
            case COUNT_IRREDUCIBLE -> new CountIrreducibleCommand();
            case FIND_IRREDUCIBLE -> new FindIrreducibleCommand();
            case FIELD -> new FieldCommand();
            case CYCLOTOMIC -> new CyclotomicCommand();
            case RS_ENCODE -> new RsEncodeCommand();
            case RS_DECODE -> new RsDecodeCommand();
            case RS_DISTANCE -> new RsDistanceCommand();
            case RS_DEEP_HOLE -> new RsDeepHoleCommand();
            case POINTS -> new PointsCommand();
            case BACKENDS -> new BackendsCommand();
            case BATCH -> new BatchCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }

    /** The one or two words that name the command. */
    String title() {
        return title;
    }

    /** Whether the command needs its backend. */
    boolean computes() {
        return this != BACKENDS && this != BATCH && this != COMPLETION;
    }

    /** The command that these words start with. */
    static Commands find(List<String> words) {
        if (words.isEmpty()) {
            throw Failure.invalid("no command was given: see 'polyfield --help'");
        }
        String first = words.get(0);
        StringJoiner related = new StringJoiner(", ");
        for (Commands command : values()) {
            if (command.title.equals(first)) {
                return command;
            }
            if (command.title.startsWith(first)) {
                if (words.size() > 1 && command.title.equals(first + " " + words.get(1))) {
                    return command;
                }
                related.add(command.title);
            }
        }
        if (first.startsWith("-")) {
            throw Failure.invalid("the command must come before '" + first + "': see 'polyfield --help'");
        }
        throw Failure.invalid("unknown command '" + first + "': "
                + (related.length() == 0 || first.isEmpty() ? "see 'polyfield --help'" : "try " + related));
    }

    /** The help of the command that these words start with, or the general help if they name none. */
    static String help(List<String> words) {
        String start = String.join(" ", words) + " ";
        StringJoiner general = new StringJoiner("\n").add(INTRODUCTION);
        for (Commands command : values()) {
            if (start.startsWith(command.title + " ")) {
                return command.parser().getUsageMessage(CommandLine.Help.Ansi.OFF) + "\n" + Settings.HELP;
            }
            general.add("  " + command.title + " ".repeat(NAME_WIDTH - command.title.length()) + command.summary);
        }
        return general + "\n\n" + Settings.HELP + "\n\n" + EXAMPLES;
    }

    /** A parser for which an argument may start with a minus sign, as a polynomial does. */
    CommandLine parser() {
        CommandLine parser = new CommandLine(create())
                .setCommandName("polyfield " + title)
                .setUnmatchedOptionsArePositionalParams(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(HELP_WIDTH);
        CommandLine.Model.UsageMessageSpec usage = parser.getCommandSpec().usageMessage();
        if (usage.description().length == 0) {
            usage.description(summary);
        }
        usage.footerHeading("%nExamples:%n").sortOptions(false);
        return parser;
    }

    /** Fills in the command of {@code parser} from words that start with its title. */
    Command fill(CommandLine parser, List<String> words) {
        List<String> arguments = words.subList(title.contains(" ") ? 2 : 1, words.size());
        for (String word : arguments) {
            if (word.equals("--")) {
                break;
            }
            if (looksLikeOption(word) && parser.getCommandSpec().findOption(word.split("=", 2)[0]) == null) {
                throw Failure.invalid("unknown option '" + word + "': see 'polyfield " + title + " --help'");
            }
        }
        try {
            parser.parseArgs(arguments.toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            throw Failure.invalid(e.getMessage() + ": see 'polyfield " + title + " --help'");
        }
        return (Command) parser.getCommandSpec().userObject();
    }

    /** Two hyphens and two letters, so that --x is still the polynomial x. */
    private static boolean looksLikeOption(String word) {
        return word.length() > 3
                && word.startsWith("--")
                && Character.isLetter(word.charAt(2))
                && Character.isLetter(word.charAt(3));
    }
}
