package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Recombines the factors of a polynomial modulo a prime into its factors over Z, in polynomial time (van Hoeij,
 * Factoring polynomials and the knapsack problem, 2002).
 *
 * <p>The invariant is that every irreducible factor over Z is a product of whole <em>atoms</em>, which at first are
 * the lifted modular factors. So an atom that yields a divisor yields an irreducible one, and when one atom is left
 * the rest is irreducible. A {@link Knapsack} proves which atoms belong together, and they are merged. Lifting starts
 * far below Mignotte's bound and doubles only when neither division nor the lattice gets any further.
 */
final class VanHoeij {
    /** A column with fewer bits to spare than this is not looked at. */
    private static final int LEAST_SPARE_BITS = 8;

    /** The first lifting leaves this many bits above the least bound. */
    private static final int SPARE_BITS = 40;

    /** And this many for each factor: too few lift twice, too many lift in vain. */
    private static final int SPARE_BITS_PER_FACTOR = 2;

    /** After this many useless columns in a row, the precision is doubled. */
    private static final int IDLE_COLUMNS = 32;

    private final PolyRing<IntegerArray> z;
    private final long prime;
    private final PadicRing ring;
    private final FactorTrace trace;
    private final List<Poly<IntegerArray>> found = new ArrayList<>();
    private final int degree;
    private Poly<IntegerArray> rest;
    private List<Poly<IntegerArray>> atoms;
    private int precision = 1;
    private int patience = IDLE_COLUMNS;

    /** The tree and the lattice of the present atoms, each made when it is first needed. */
    private @Nullable HenselTree<Poly<IntegerArray>> tree;

    private @Nullable Knapsack lattice;

    private VanHoeij(
            PolyRing<IntegerArray> z,
            Poly<IntegerArray> f,
            long prime,
            List<Poly<IntegerArray>> factors,
            FactorTrace trace) {
        this.z = z;
        this.prime = prime;
        this.trace = trace;
        ring = new PadicRing(z, BigInteger.valueOf(prime));
        degree = f.degree();
        rest = f;
        atoms = factors;
    }

    /**
     * The irreducible factors of a primitive f with a positive leading coefficient.
     *
     * @param prime divides neither end of f, and leaves it square-free
     * @param factors the two or more monic irreducible factors of f modulo the prime
     */
    static List<Poly<IntegerArray>> factor(
            PolyRing<IntegerArray> z,
            Poly<IntegerArray> f,
            long prime,
            List<Poly<IntegerArray>> factors,
            FactorTrace trace) {
        return new VanHoeij(z, f, prime, factors, trace).run();
    }

    private List<Poly<IntegerArray>> run() {
        int[] bounds = LogarithmicDerivatives.boundBits(rest);
        long spare = SPARE_BITS + (long) SPARE_BITS_PER_FACTOR * atoms.size();
        lift(Math.min(bounds[0], bounds[degree - 2]) + spare);
        while (true) {
            divide();
            if (atoms.size() == 1) {
                trace.step("What is left has one group of modular factors, so it is irreducible", List.of(rest));
                found.add(rest);
                return found;
            }
            if (!merge()) {
                patience = (int) Math.min(2L * patience, degree);
                lift(2L * ring.modulus(precision).bitLength());
            }
        }
    }

    private void lift(long bits) {
        int target = ring.precisionFor(bits, rest.length());
        if (tree == null) {
            tree = new HenselTree<>(ring, atoms, precision, z.control());
        }
        tree.lift(ring.monic(rest, target), target);
        atoms = tree.factors();
        precision = target;
        trace.step("Hensel lifting gives the monic factors modulo " + prime + "^" + precision, atoms);
    }

    private void divide() {
        TrialFactors trial = TrialFactors.of(z, ring, rest, atoms, precision);
        if (!trial.found().isEmpty()) {
            trace.step("Scaled to small coefficients, these divide exactly and are irreducible", trial.found());
            found.addAll(trial.found());
            rest = trial.rest();
            replaceAtoms(trial.others());
            if (atoms.size() > 1) {
                trace.step("The lifted factors of the quotient remain", atoms);
            }
        }
    }

    /** Feeds the lattice what this precision has to give. Returns whether atoms were merged. */
    private boolean merge() {
        Knapsack knapsack =
                lattice == null ? new Knapsack(atoms.size(), z.arithmetic().context()) : lattice;
        lattice = knapsack;
        BigInteger modulus = ring.modulus(precision);
        LogarithmicDerivatives columns = new LogarithmicDerivatives(z, ring, rest, atoms, precision);
        for (int idle = 0; idle < patience; idle++) {
            z.control().progress("recombination", degree - rest.degree(), degree);
            LogarithmicDerivatives.Column column = columns.next(modulus.bitLength() - LEAST_SPARE_BITS);
            if (column == null) {
                break;
            }
            if (knapsack.feed(column.values(), modulus, column.boundBits())) {
                idle = -1;
                trace.step(
                        "Lattice reduction on the coefficient of degree " + column.position()
                                + " of the logarithmic derivatives leaves rank " + knapsack.rank(),
                        List.of());
                if (knapsack.looksSolved() && mergeGroups(knapsack)) {
                    return true;
                }
            }
        }
        return mergeGroups(knapsack);
    }

    /** Merges the groups, unless there are none to merge or the lattice knows more than they would keep. */
    private boolean mergeGroups(Knapsack knapsack) {
        List<List<Integer>> groups = knapsack.groups();
        if (groups.size() == atoms.size() || groups.size() > knapsack.rank() + 1) {
            return false;
        }
        List<Poly<IntegerArray>> merged = new ArrayList<>();
        for (List<Integer> group : groups) {
            merged.add(ring.product(group.stream().map(atoms::get).toList(), precision));
        }
        String names = groups.stream()
                .map(group ->
                        group.stream().map(i -> Integer.toString(i + 1)).collect(Collectors.joining(", ", "{", "}")))
                .collect(Collectors.joining(" "));
        trace.step(
                "The lattice proves that the lifted factors " + names + " belong together; their products are", merged);
        replaceAtoms(merged);
        return true;
    }

    private void replaceAtoms(List<Poly<IntegerArray>> replacement) {
        atoms = replacement;
        tree = null;
        lattice = null;
    }
}
