package org.polyfield.cli;

import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine.Option;

/** The option that bounds a search for the nearest codeword, as a picocli mixin. */
final class WorkLimit {
    @Option(
            names = "--work",
            paramLabel = "N",
            description = "Give up after about this many field operations; by default 2^30.")
    private long operations = ReedSolomonCode.DEFAULT_WORK;

    long operations() {
        return operations;
    }

    /** The failure of a search that ran out, with what it found. */
    static Failure reached(String finding) {
        return new Failure(Failure.Kind.LIMIT, finding + "; --work raises the limit");
    }
}
