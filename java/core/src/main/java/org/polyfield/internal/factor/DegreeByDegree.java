package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.DistinctDegree.Group;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortModulus.Run;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * Groups the factors of a square-free polynomial of low degree n by degree, with one step of the Frobenius map for
 * each: once all smaller degrees are gone, the gcd with x^(q^d) - x collects degree d. A run of degrees shares one gcd.
 * The cost is O(n^3), with next to no set-up.
 */
final class DegreeByDegree<A> {
    /** The most degrees that share a gcd. This and the next two are bets on the unknown degrees of the factors. */
    private static final int LONGEST_RUN = 24;

    /** The same where the storage takes a run by itself, so that a gcd weighs more. */
    private static final int LONGEST_FUSED_RUN = 96;

    /** A modulus that has no tables to lose is made anew when the rest has shrunk to this share of it. */
    private static final double SHRUNK = 0.8;

    private final PolyRing<A> ring;
    private final Poly<A> image;
    private final List<Group<A>> groups = new ArrayList<>();
    private Modulus<A> modulus;
    private @Nullable Frobenius<A> step;
    private Poly<A> power;
    private Poly<A> rest;

    private DegreeByDegree(Modulus<A> modulus, Poly<A> image) {
        this.ring = modulus.ring();
        this.modulus = modulus;
        this.image = image;
        power = image;
        rest = modulus.polynomial();
    }

    /** The groups of a square-free modulus, by rising degree, given {@code image} = x^q. */
    static <A> List<Group<A>> split(Modulus<A> modulus, Poly<A> image) {
        return new DegreeByDegree<>(modulus, image).run();
    }

    private List<Group<A>> run() {
        for (int done = 0; done < rest.degree() / 2; ) {
            ring.control().progress("distinct degrees", done, rest.degree() / 2);
            if (done > 0 && rest.degree() <= SHRUNK * modulus.degree() && (step == null || !step.hasTables())) {
                modulus = new Modulus<>(ring, rest);
                power = modulus.reduce(power);
                step = null;
            }
            int most = Math.min(rest.degree() / 2 - done, done + 1);
            Run<A> run = done == 0 ? null : modulus.frobeniusRun(power, Math.min(most, LONGEST_FUSED_RUN));
            if (run == null) {
                run = stepByStep(done, Math.min(most, LONGEST_RUN));
            }
            power = run.lastPower();
            Poly<A> caught = Euclid.gcd(ring, rest, run.product());
            if (caught.degree() > 0) {
                rest = Division.quotient(ring, rest, caught);
                separate(caught, run.differences(), done + 1);
            }
            done += run.differences().size();
        }
        if (rest.degree() > 0) {
            groups.add(new Group<>(rest, rest.degree()));
        }
        return groups;
    }

    private Run<A> stepByStep(int done, int count) {
        Poly<A> x = ring.monomial(1);
        List<Poly<A>> differences = new ArrayList<>(count);
        Poly<A> product = ring.subtract(done == 0 ? power : advance(done), x);
        differences.add(product);
        while (differences.size() < count) {
            Poly<A> difference = ring.subtract(advance(done), x);
            differences.add(difference);
            product = modulus.multiply(product, difference);
        }
        return new Run<>(power, product, differences);
    }

    private Poly<A> advance(int done) {
        if (step == null) {
            step = new Frobenius<>(modulus, modulus.reduce(image), 1, rest.degree() / 2 - done);
        }
        power = step.apply(power);
        return power;
    }

    /** Groups what a run has caught, given its differences from degree {@code first} on. */
    private void separate(Poly<A> caught, List<Poly<A>> differences, int first) {
        int last = first + differences.size() - 1;
        Poly<A> left = caught;
        for (int degree = first; left.degree() > 0; degree++) {
            if (left.degree() < 2 * degree || degree == last) {
                groups.add(new Group<>(left, Math.min(left.degree(), last)));
                return;
            }
            // With room for two factors only, the other one must lie in the run too.
            if (left.degree() >= 3 * degree || left.degree() - degree <= last) {
                Poly<A> part = Euclid.gcd(ring, left, differences.get(degree - first));
                if (part.degree() > 0) {
                    groups.add(new Group<>(part, degree));
                    left = Division.quotient(ring, left, part);
                }
            }
        }
    }
}
