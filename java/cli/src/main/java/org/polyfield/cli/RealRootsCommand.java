package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.Polynomial;
import org.polyfield.Ring;
import org.polyfield.SyntaxException;
import org.polyfield.real.RealRoot;
import org.polyfield.real.RealRoots;
import org.polyfield.real.SturmSequence;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield real-roots --digits 30 'x^5 - 4x - 2'",
            "  polyfield real-roots --between -1/2 4 --explain 'x^3 - 5x^2 + 8x - 8'"
        })
final class RealRootsCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @CommandLine.Mixin
    private Digits digits = new Digits();

    @CommandLine.Option(
            names = "--between",
            arity = "2",
            paramLabel = "END",
            description = "Only the roots from the first number to the second, both included.")
    private @Nullable List<String> between;

    @CommandLine.Option(names = "--explain", description = "Show Descartes' bounds and the Sturm sequence.")
    private boolean explain;

    @Override
    public void run(Session session) {
        int places = digits.places(session);
        List<Element> ends = ends(session);
        operands.solve(session, over.ring(session), 1, input -> answer(input.equation(0), ends, places, session));
    }

    /** Two numbers, or none for the whole line. */
    private List<Element> ends(Session session) {
        if (between == null) {
            return List.of();
        }
        if (between.size() != 2) {
            throw Failure.invalid("--between can be given only once");
        }
        try {
            return between.stream()
                    .map(end -> Ring.rationals().element(end, session.options()))
                    .toList();
        } catch (SyntaxException e) {
            throw Failure.of(e).at("--between");
        }
    }

    private Answer answer(Polynomial f, List<Element> ends, int places, Session session) {
        List<RealRoot> roots = ends.isEmpty()
                ? RealRoots.isolate(f, session.options())
                : RealRoots.isolate(f, ends.get(0), ends.get(1), session.options());
        Answer answer = new Answer().put("count", roots.size());
        String range = ends.isEmpty() ? "" : " in [" + ends.get(0) + ", " + ends.get(1) + "]";
        answer.line(roots.isEmpty() ? "no" : roots.size(), roots.size() == 1 ? " real root" : " real roots", range);
        List<Answer> entries = new ArrayList<>();
        for (RealRoot root : roots) {
            String decimal = Digits.plain(root.decimal(places, session.options()), session);
            entries.add(new Answer()
                    .put("lower", root.lower())
                    .put("upper", root.upper())
                    .put("multiplicity", root.multiplicity())
                    .put("decimal", decimal));
            answer.line(
                    "  ",
                    decimal,
                    root.isRational() ? "  exactly " : "  in ",
                    root,
                    root.multiplicity() == 1 ? "" : "  (multiplicity " + root.multiplicity() + ")");
        }
        if (explain) {
            explain(answer, f, ends, session);
        }
        return answer.put("roots", entries);
    }

    private static void explain(Answer answer, Polynomial f, List<Element> ends, Session session) {
        answer.explain(
                "Descartes' rule of signs: at most ",
                RealRoots.maxPositiveRoots(f),
                " positive and ",
                RealRoots.maxNegativeRoots(f),
                " negative roots.");
        answer.explain(
                "No root is larger in size than ",
                RealRoots.maclaurinBound(f),
                " (MacLaurin) or ",
                RealRoots.rootBound(f),
                " (Fujiwara).");
        SturmSequence sturm = SturmSequence.of(f, session.options());
        List<Polynomial> members = sturm.polynomials();
        answer.explain(
                "The Sturm sequence",
                members.get(0).degree() < f.degree() ? " of the square-free part" : "",
                ", up to positive factors:");
        for (int i = 0; i < members.size(); i++) {
            answer.explain("  s", i, " = ", members.get(i));
        }
        answer.explain(
                "Changes of sign: ",
                sturm.variationsAtNegativeInfinity(),
                " at -infinity and ",
                sturm.variationsAtPositiveInfinity(),
                " at +infinity, so the real roots number ",
                sturm.count(),
                ".");
        if (!ends.isEmpty()) {
            int first = sturm.variationsAt(ends.get(0), session.options());
            int second = sturm.variationsAt(ends.get(1), session.options());
            int count = sturm.count(ends.get(0), ends.get(1), session.options());
            answer.explain(
                    "Changes of sign: ",
                    first,
                    " at ",
                    ends.get(0),
                    count > first - second ? ", which is a root itself," : "",
                    " and ",
                    second,
                    " at ",
                    ends.get(1),
                    ", so the roots in the interval number ",
                    count,
                    ".");
        }
    }
}
