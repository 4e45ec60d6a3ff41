package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.polyfield.Factor;
import org.polyfield.Polynomial;
import org.polyfield.real.ComplexDisk;
import org.polyfield.real.ComplexRoot;
import org.polyfield.real.ComplexRoots;
import org.polyfield.real.RealFactor;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {"  polyfield solve 'x^3 - 3x + 1'", "  polyfield solve --digits 30 --split 'x^5 - x - 1'"})
final class SolveCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @CommandLine.Mixin
    private Digits digits = new Digits();

    @CommandLine.Option(names = "--split", description = "Also give the linear and quadratic factors over the reals.")
    private boolean split;

    @Override
    public void run(Session session) {
        int places = digits.places(session);
        operands.solve(session, over.ring(session), 1, input -> answer(input.equation(0), places, session));
    }

    private Answer answer(Polynomial f, int places, Session session) {
        Answer answer = new Answer();
        List<Answer> entries = new ArrayList<>();
        for (ComplexRoot root : ComplexRoots.solve(f, places, session.options())) {
            ComplexDisk disk = root.disk();
            String radius = "1e" + -disk.radius().scale();
            String real = Digits.plain(disk.real(), session);
            String imaginary = Digits.plain(disk.imaginary(), session);
            Answer entry = new Answer()
                    .put("real", real)
                    .put("imaginary", imaginary)
                    .put("radius", radius)
                    .put("isReal", root.isReal())
                    .put("multiplicity", root.multiplicity())
                    .put("degree", root.factor().degree());
            root.radical().ifPresent(radical -> entry.put("radical", radical));
            entries.add(entry);
            String center = root.isReal()
                    ? real
                    : real + (imaginary.startsWith("-") ? " - " : " + ") + imaginary.replace("-", "") + "*I";
            answer.line(
                    f.ring().variable(),
                    root.radical().isPresent() ? " = " : "",
                    root.radical().map(Object.class::cast).orElse(""),
                    root.factor().degree() == 1 ? "" : " ~ " + center + "  (within " + radius + ")",
                    root.multiplicity() == 1 ? "" : "  (multiplicity " + root.multiplicity() + ")");
        }
        if (entries.isEmpty()) {
            answer.line("no roots");
        }
        answer.put("count", entries.size()).put("roots", entries);
        return split ? addFactors(answer, f, places, session) : answer;
    }

    private static Answer addFactors(Answer answer, Polynomial f, int places, Session session) {
        List<Answer> entries = new ArrayList<>();
        StringJoiner product = new StringJoiner(" * ");
        if (!f.leadingCoefficient().isOne() || f.degree() == 0) {
            product.add(f.leadingCoefficient().toString());
        }
        for (Factor<RealFactor> factor : ComplexRoots.splitOverReals(f, places, session.options())) {
            String text = factor.base().toString(f.ring().variable());
            entries.add(new Answer().put("factor", text).put("multiplicity", factor.multiplicity()));
            product.add("(" + text + ")" + (factor.multiplicity() == 1 ? "" : "^" + factor.multiplicity()));
        }
        return answer.put("unit", f.leadingCoefficient())
                .put("factors", entries)
                .line("over the reals: ", product.toString());
    }
}
