package org.polyfield.cli;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.Options;
import org.polyfield.codes.DistanceBounds;
import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield rs distance --over 'GF(5)' --dimension 2 1,3,2,4")
final class RsDistanceCommand extends RsSearchCommand {
    @Override
    Answer answer(ReedSolomonCode code, List<Element> word, long work, Options options) {
        DistanceBounds bounds = code.distance(word, work, options);
        if (!bounds.isExact()) {
            throw undecided(
                    "not decided within the limit: the distance is from " + bounds.lower() + " to " + bounds.upper());
        }
        boolean deep = bounds.upper() == code.coveringRadius();
        return new Answer()
                .labelled("distance", bounds.upper())
                .put("deepHole", deep)
                .line("deep hole: ", deep ? "yes" : "no")
                .labelled("nearest", bounds.nearest().codeword());
    }
}
