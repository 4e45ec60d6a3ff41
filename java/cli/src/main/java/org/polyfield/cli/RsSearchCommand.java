package org.polyfield.cli;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.Options;
import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine;

/** A command that searches for codewords near each word, within a work limit. */
abstract class RsSearchCommand implements Command {
    @CommandLine.Mixin
    private CodeOperands operands = new CodeOperands();

    @CommandLine.Option(
            names = "--work",
            paramLabel = "N",
            description = "Give up after about this many field operations; by default 2^30.")
    private long operations = ReedSolomonCode.DEFAULT_WORK;

    @Override
    public final void run(Session session) {
        operands.solve(session, (code, word) -> answer(code, word.complete(), operations, session.options()));
    }

    abstract Answer answer(ReedSolomonCode code, List<Element> word, long work, Options options);

    /** The failure of a search that ran out, with what it found. */
    static Failure undecided(String finding) {
        return new Failure(Failure.Kind.LIMIT, finding + "; --work raises the limit");
    }
}
