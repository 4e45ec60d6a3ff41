package org.polyfield.internal.factor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * Splits a product of distinct irreducibles with a residue t that is a constant modulo each of them (Cantor and
 * Zassenhaus, "A new algorithm for factoring polynomials over finite fields", 1981).
 *
 * <p>For odd q and a random c, (t + c)^((q-1)/2) is 1 modulo about half of the factors. In characteristic 2 the trace
 * of c t to GF(2) is 0 modulo about half. A gcd collects that half, and both halves go on with the same t.
 *
 * <p>If 2^k divides q - 1, that power is the top of a <em>ladder</em> of k squares. Where one rung is 1, the rung below
 * is 1 or -1 and splits again; where it is -1, roots of unity make it 1. So one power serves k levels of splitting.
 * In characteristic 2 the rungs are {@link BinaryTraces}.
 * Two factors need no such power, since t is then a root of one of the {@link Quadratics}.
 */
final class Splitter<A> {
    /** The rungs beyond the logarithm of the number of factors. Each halves the pairs that need a new power. */
    private static final int SPARE_RUNGS = 4;

    private static final int MOST_RUNGS = 30;

    private final PolyRing<A> ring;
    private final int finest;
    private final SplittableRandom random;
    private final int rungs;

    /** Roots of unity of order 4, 8 and so on, each the square of the next; found when first needed. */
    private final List<Poly<A>> turns = new ArrayList<>();

    /** The ladder runs from the top down. Neither it nor t need be reduced. */
    private record Part<A>(Poly<A> f, Poly<A> t, List<Poly<A>> ladder) {}

    private Splitter(PolyRing<A> ring, int degree, int finest, SplittableRandom random) {
        this.ring = ring;
        this.finest = finest;
        this.random = random;
        rungs = Math.min(Math.min(UnityRoots.twos(ring), MOST_RUNGS), Lengths.bits(degree / finest) + SPARE_RUNGS);
    }

    /** The parts of a monic f on which t is constant. No factor has a degree below {@code finest}. */
    static <A> List<Poly<A>> separate(PolyRing<A> ring, Poly<A> f, Poly<A> t, int finest, SplittableRandom random) {
        return new Splitter<>(ring, f.degree(), finest, random).run(new Part<>(f, t, List.of()));
    }

    /** The linear factors of any monic square-free f. One more square of the first ladder is the power that finds them. */
    static <A> List<Poly<A>> linearFactors(PolyRing<A> ring, Poly<A> f, SplittableRandom random) {
        Poly<A> x = ring.monomial(1);
        if (f.degree() <= 1 || !ring.arithmetic().size().testBit(0)) {
            return separate(ring, Roots.linearPart(ring, f), x, 1, random);
        }
        Splitter<A> splitter = new Splitter<>(ring, f.degree(), 1, random);
        Modulus<A> modulus = new Modulus<>(ring, f);
        List<Poly<A>> ladder = splitter.ladder(modulus, x);
        Poly<A> test = ring.shiftUp(ring.subtract(modulus.square(ladder.get(0)), ring.one()), 1);
        return splitter.run(new Part<>(Euclid.gcd(ring, f, test), x, ladder));
    }

    private List<Poly<A>> run(Part<A> whole) {
        List<Poly<A>> parts = new ArrayList<>();
        Deque<Part<A>> pending = new ArrayDeque<>();
        pending.push(whole);
        long finished = 0;
        while (!pending.isEmpty() && whole.f.degree() > 0) {
            ring.control().progress("splitting", finished, whole.f.degree());
            Part<A> part = pending.pop();
            Poly<A> t = part.f.degree() <= finest ? ring.zero() : Division.remainder(ring, part.t, part.f);
            if (t.degree() <= 0) {
                parts.add(part.f);
                finished += part.f.degree();
            } else if (part.ladder.isEmpty() && Quadratics.solves(ring, part.f)) {
                parts.addAll(Quadratics.linearFactors(ring, part.f));
                finished += part.f.degree();
            } else {
                halve(new Modulus<>(ring, part.f), t, part.ladder, pending);
            }
        }
        return parts;
    }

    private void halve(Modulus<A> modulus, Poly<A> t, List<Poly<A>> inherited, Deque<Part<A>> pending) {
        Poly<A> f = modulus.polynomial();
        List<Poly<A>> ladder = new ArrayList<>(inherited.size());
        for (Poly<A> rung : inherited) {
            ladder.add(modulus.reduce(rung));
        }
        while (true) {
            ring.control().check();
            Poly<A> test;
            if (rungs == 0) {
                ladder = ladder.isEmpty() ? binaryTraces(modulus, t) : ladder;
                test = ladder.get(0);
                ladder = ladder.subList(1, ladder.size());
            } else if (ladder.isEmpty() && f.degree() == 2 * finest) {
                test = zeroOnOneOfTwo(modulus, t);
            } else {
                ladder = ladder.isEmpty() ? ladder(modulus, ring.add(t, ring.random(1, random))) : ladder;
                test = ring.subtract(ladder.get(0), ring.one());
                ladder = ladder.subList(1, ladder.size());
            }
            Poly<A> divisor = Euclid.gcd(ring, f, test);
            if (divisor.degree() == 0) {
                ladder = turned(ladder);
            } else if (divisor.degree() < f.degree()) {
                Poly<A> other = Division.quotient(ring, f, divisor);
                pending.push(new Part<>(other, t, other.degree() <= finest ? List.of() : turned(ladder)));
                pending.push(new Part<>(divisor, t, ladder));
                return;
            }
        }
    }

    /** The powers of a base by (q - 1) / 2, (q - 1) / 4 and so on. */
    private List<Poly<A>> ladder(Modulus<A> modulus, Poly<A> base) {
        List<Poly<A>> ladder = new ArrayList<>(rungs);
        ladder.add(modulus.power(base, ring.arithmetic().size().shiftRight(rungs)));
        while (ladder.size() < rungs) {
            ring.control().check();
            ladder.add(0, modulus.square(ladder.get(0)));
        }
        return ladder;
    }

    /** The rungs below one that is -1, scaled to stand below 1. */
    private List<Poly<A>> turned(List<Poly<A>> ladder) {
        if (rungs == 0) {
            return ladder;
        }
        if (turns.isEmpty() && !ladder.isEmpty()) {
            turns.add(SquareRoots.rootOfUnity(ring, rungs));
            while (turns.size() < rungs - 1) {
                turns.add(0, ring.multiply(turns.get(0), turns.get(0)));
            }
        }
        List<Poly<A>> turned = new ArrayList<>(ladder.size());
        for (int i = 0; i < ladder.size(); i++) {
            turned.add(ring.scale(ladder.get(i), turns.get(i)));
        }
        return turned;
    }

    /** For two factors on which t differs. Its values are the roots of the relation among t^2, t and 1. */
    private Poly<A> zeroOnOneOfTwo(Modulus<A> modulus, Poly<A> t) {
        Poly<A> monic = ring.monic(t);
        Poly<A> square = modulus.square(monic);
        Poly<A> sum = ring.coefficient(square, monic.degree());
        Poly<A> tail = ring.addShifted(ring.subtract(square, ring.scale(monic, sum)), sum, 1);
        Poly<A> factor = Quadratics.linearFactors(ring, ring.subtract(ring.monomial(2), tail))
                .get(0);
        return ring.add(monic, ring.coefficient(factor, 0));
    }

    /** The traces to GF(2) of enough random multiples of t to split f completely, where they can share its squares. */
    private List<Poly<A>> binaryTraces(Modulus<A> modulus, Poly<A> t) {
        int factors = modulus.degree() / finest;
        return factors > 2 && ring.arithmetic().extensionDegree() >= Crossover.SHARED_TRACES.value()
                ? BinaryTraces.of(modulus, t, Lengths.bits(factors) + SPARE_RUNGS, random)
                : List.of(binaryTrace(modulus, t));
    }

    /** The trace to GF(2) of a random multiple of t. */
    private Poly<A> binaryTrace(Modulus<A> modulus, Poly<A> t) {
        int degree = ring.arithmetic().extensionDegree();
        Poly<A> term = degree == 1 ? t : ring.scale(t, ring.random(1, random));
        Poly<A> trace = term;
        for (int i = 1; i < degree; i++) {
            ring.control().check();
            term = modulus.square(term);
            trace = ring.add(trace, term);
        }
        return trace;
    }
}
