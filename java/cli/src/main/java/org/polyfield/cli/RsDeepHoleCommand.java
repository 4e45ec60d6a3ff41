package org.polyfield.cli;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.Options;
import org.polyfield.codes.DeepHoleVerdict;
import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield rs deep-hole --over 'GF(5)' --dimension 2 1,3,2,4")
final class RsDeepHoleCommand extends RsSearchCommand {
    @Override
    Answer answer(ReedSolomonCode code, List<Element> word, long work, Options options) {
        DeepHoleVerdict verdict = code.deepHole(word, work, options);
        if (verdict.answer() == DeepHoleVerdict.Answer.UNDECIDED) {
            throw undecided(verdict.reason());
        }
        boolean deep = verdict.answer() == DeepHoleVerdict.Answer.YES;
        Answer answer = new Answer()
                .put("deepHole", deep)
                .put("reason", verdict.reason())
                .line(deep ? "a deep hole: " : "not a deep hole: ", verdict.reason());
        verdict.closer().ifPresent(closer -> answer.labelled("closer", closer.codeword()));
        return answer;
    }
}
