package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.integer.padic.Lifting;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.lattice.Knapsack;
import org.polyfield.internal.lattice.Recombination;
import org.polyfield.internal.lattice.SubsetSums;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Recombines the factors of a polynomial modulo a prime into its factors over Z, in polynomial time (van Hoeij,
 * Factoring polynomials and the knapsack problem, 2002).
 *
 * <p>The invariant is that every irreducible factor over Z is a product of whole <em>atoms</em>, which at first are
 * the lifted modular factors. So an atom that yields a divisor yields an irreducible one, and when one atom is left
 * the rest is irreducible. A {@link Recombination} proves which atoms belong together, and they are merged. Lifting
 * starts far below Mignotte's bound and goes on only when neither that nor division gets any further.
 */
final class VanHoeij {
    /** A column with fewer bits to spare than this is not looked at. */
    private static final int LEAST_SPARE_BITS = 8;

    /** Before a lattice, lifting leaves this many bits above the least bound. */
    private static final int SPARE_BITS = 40;

    /** And this many for each factor: too few lift twice, too many lift in vain. */
    private static final int SPARE_BITS_PER_FACTOR = 2;

    /** After this many useless columns in a row, the precision is raised. */
    private static final int IDLE_COLUMNS = 32;

    /** When the atoms look like the factors, after this part of them. */
    private static final int SOLVED_IDLE_SHARE = 4;

    /** A guess at the length of the factors raises the precision at most so many times over. */
    private static final int LONGEST_LEAP = 4;

    /** Subsets see the top of each residue only, so after so many liftings the lattice, which sees all, takes over. */
    private static final int SUBSET_LIFTINGS = 12;

    private final PolyRing<IntegerArray> z;
    private final PolyRing<long[]> field;
    private final PadicRing ring;
    private final FactorTrace trace;
    private final TrialFactors trial;
    private final List<Poly<IntegerArray>> found = new ArrayList<>();
    private final int degree;
    private List<Poly<long[]>> images;
    private List<Poly<IntegerArray>> lifted = List.of();
    private List<Atom> atoms;
    private Lifting lifting;
    private int liftings;
    private int patience = IDLE_COLUMNS;

    /** The columns of the present rest and precision, and what is known of the present atoms; made when needed. */
    private @Nullable LogarithmicDerivatives columns;

    private @Nullable Recombination known;

    /** Some of the lifted factors, by their indices. Atoms are ordered by degree. */
    private record Atom(List<Integer> parts, int degree) implements Comparable<Atom> {
        @Override
        public int compareTo(Atom other) {
            return Integer.compare(degree, other.degree);
        }
    }

    private VanHoeij(
            PolyRing<IntegerArray> z,
            Poly<IntegerArray> f,
            PolyRing<long[]> field,
            List<Poly<long[]>> factors,
            FactorTrace trace) {
        this.z = z;
        this.field = field;
        this.trace = trace;
        ring = new PadicRing(z, field.arithmetic().size());
        trial = new TrialFactors(z, ring, f);
        degree = f.degree();
        images = factors;
        atoms = singles(factors);
        lifting = new Lifting(ring, field, f, factors);
    }

    /**
     * The irreducible factors of a primitive f with a positive leading coefficient.
     *
     * @param field modulo a prime that divides neither end of f, and leaves it square-free
     * @param factors the two or more monic irreducible factors of f in that field, by rising degree
     */
    static List<Poly<IntegerArray>> factor(
            PolyRing<IntegerArray> z,
            Poly<IntegerArray> f,
            PolyRing<long[]> field,
            List<Poly<long[]>> factors,
            FactorTrace trace) {
        return new VanHoeij(z, f, field, factors, trace).run();
    }

    private static List<Atom> singles(List<Poly<long[]>> factors) {
        List<Atom> atoms = new ArrayList<>(factors.size());
        for (int i = 0; i < factors.size(); i++) {
            atoms.add(new Atom(List.of(i), factors.get(i).degree()));
        }
        return atoms;
    }

    private List<Poly<IntegerArray>> run() {
        // Factors that are alone and short come off before the lifting that a lattice needs.
        lift((long) columns().leastBits() + LEAST_SPARE_BITS + Math.min(atoms.size(), SubsetSums.MOST));
        divide();
        while (atoms.size() > 1) {
            long bits = ring.modulus(lifting.precision()).bitLength();
            long wanted = bySubsets()
                    ? 0
                    : (long) columns().leastBits() + SPARE_BITS + (long) SPARE_BITS_PER_FACTOR * atoms.size();
            if (known == null && liftings == 1 && bits < wanted) {
                lift(wanted);
            } else if (!merge()) {
                patience = (int) Math.min(2L * patience, degree);
                lift(Math.max(2 * bits - LEAST_SPARE_BITS, Math.min(LONGEST_LEAP * bits, likelyBits())));
            }
            divide();
        }
        trace.step("What is left has one group of modular factors, so it is irreducible", List.of(trial.rest()));
        found.add(trial.rest());
        return found;
    }

    private LogarithmicDerivatives columns() {
        if (columns == null) {
            columns = new LogarithmicDerivatives(z, ring, trial.rest());
        }
        return columns;
    }

    private boolean bySubsets() {
        return atoms.size() <= Math.min(Crossover.SUBSET_SEARCH.value(), SubsetSums.MOST) && liftings < SUBSET_LIFTINGS;
    }

    /** The bits that read all atoms but the largest, if they look like factors and all roots are of one size. */
    private long likelyBits() {
        if (known == null || !known.looksSolved()) {
            return 0;
        }
        Poly<IntegerArray> rest = trial.rest();
        long end = endBits();
        long share = (Heights.bits(rest) - end) * atoms.get(atoms.size() - 2).degree / rest.degree();
        return end + share + LEAST_SPARE_BITS + TrialFactors.MARGIN_BITS;
    }

    private int endBits() {
        Poly<IntegerArray> rest = trial.rest();
        return Math.min(rest.data().bits(0), rest.data().bits(rest.degree()));
    }

    private void lift(long bits) {
        if (atoms.size() < images.size()) {
            List<Poly<long[]>> merged = new ArrayList<>(atoms.size());
            for (Atom atom : atoms) {
                Poly<long[]> product = field.one();
                for (int part : atom.parts) {
                    product = field.multiply(product, images.get(part));
                }
                merged.add(product);
            }
            images = merged;
            atoms = singles(merged);
            lifting = new Lifting(ring, field, trial.rest(), merged);
        }
        lifted = lifting.lift(bits);
        liftings++;
        columns().start(lifted, lifting.precision());
        if (trace.listens()) {
            String modulus = field.arithmetic().size() + "^" + lifting.precision();
            trace.step("Hensel lifting gives the monic factors modulo " + modulus, lifted);
        }
    }

    private List<Poly<IntegerArray>> partsOf(Atom atom) {
        List<Poly<IntegerArray>> parts = new ArrayList<>(atom.parts.size());
        for (int part : atom.parts) {
            parts.add(lifted.get(part));
        }
        return parts;
    }

    private void divide() {
        int before;
        // A shorter end makes every multiple shorter, so more may be read.
        do {
            before = endBits();
            divideOnce();
        } while (atoms.size() > 1 && endBits() + LEAST_SPARE_BITS < before);
    }

    private void divideOnce() {
        int before = found.size();
        List<List<Poly<IntegerArray>>> groups = new ArrayList<>(atoms.size());
        for (Atom atom : atoms) {
            groups.add(partsOf(atom));
        }
        List<@Nullable Poly<IntegerArray>> taken = trial.take(groups, lifting.precision());
        List<Atom> others = new ArrayList<>(atoms.size());
        for (int i = 0; i < atoms.size(); i++) {
            Poly<IntegerArray> factor = taken.get(i);
            if (factor == null) {
                others.add(atoms.get(i));
            } else {
                found.add(factor);
            }
        }
        if (found.size() == before) {
            return;
        }
        atoms = others;
        known = null;
        columns = null;
        if (trace.listens()) {
            List<Poly<IntegerArray>> factors = List.copyOf(found.subList(before, found.size()));
            trace.step("Scaled to small coefficients, these divide exactly and are irreducible", factors);
        }
        if (atoms.size() > 1) {
            columns().start(lifted, lifting.precision());
            traceAtoms("The lifted factors of the quotient remain");
        }
    }

    /** Feeds the columns that this precision has left to give. Returns whether atoms were merged. */
    private boolean merge() {
        Recombination search = known;
        if (search == null || (search instanceof SubsetSums && !bySubsets())) {
            search = bySubsets()
                    ? new SubsetSums(atoms.size())
                    : new Knapsack(atoms.size(), z.arithmetic().context());
        }
        known = search;
        LogarithmicDerivatives source = columns();
        BigInteger modulus = ring.modulus(lifting.precision());
        boolean awaitsDigits = atoms.size() < images.size() && likelyBits() > modulus.bitLength();
        int limit = awaitsDigits ? 1 + patience / SOLVED_IDLE_SHARE : patience;
        for (int idle = 0; idle < limit && source.advance(modulus.bitLength() - LEAST_SPARE_BITS); idle++) {
            z.control().progress("recombination", degree - trial.rest().degree(), degree);
            BigInteger[] values = new BigInteger[atoms.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = source.value(atoms.get(i).parts);
            }
            if (search.feed(values, modulus, source.boundBits())) {
                idle = -1;
                if (trace.listens()) {
                    trace.step(
                            (search instanceof Knapsack ? "Lattice reduction" : "A search through subsets")
                                    + " on the coefficient of degree " + source.position()
                                    + " of the logarithmic derivatives leaves rank " + search.rank(),
                            List.of());
                }
                if (search.looksSolved() && mergeGroups(search)) {
                    return true;
                }
            }
        }
        return mergeGroups(search);
    }

    /** Merges the groups, unless there are none to merge or more is known than they would keep. */
    private boolean mergeGroups(Recombination search) {
        List<List<Integer>> groups = search.groups();
        if (groups.size() == atoms.size() || groups.size() > search.rank() + 1) {
            return false;
        }
        List<Atom> merged = new ArrayList<>(groups.size());
        for (List<Integer> group : groups) {
            List<Integer> parts = new ArrayList<>();
            int sum = 0;
            for (int index : group) {
                parts.addAll(atoms.get(index).parts);
                sum += atoms.get(index).degree;
            }
            merged.add(new Atom(parts, sum));
        }
        Collections.sort(merged);
        atoms = merged;
        known = null;
        if (trace.listens()) {
            traceAtoms("This proves that the lifted factors " + names(groups)
                    + " belong together; by degree, their products are");
        }
        return true;
    }

    private static String names(List<List<Integer>> groups) {
        StringJoiner names = new StringJoiner(" ");
        for (List<Integer> group : groups) {
            StringJoiner name = new StringJoiner(", ", "{", "}");
            group.forEach(index -> name.add(Integer.toString(index + 1)));
            names.add(name.toString());
        }
        return names.toString();
    }

    private void traceAtoms(String text) {
        if (trace.listens()) {
            trace.step(
                    text,
                    atoms.stream()
                            .map(atom -> ring.product(partsOf(atom), lifting.precision()))
                            .toList());
        }
    }
}
