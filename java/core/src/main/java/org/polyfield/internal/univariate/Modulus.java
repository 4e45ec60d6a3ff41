package org.polyfield.internal.univariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortModulus;

/**
 * Arithmetic modulo a fixed polynomial f of degree 1 or more, whose leading coefficient is a unit. Immutable. Every
 * operand but that of {@link #reduce} and {@link #power} must already be reduced.
 *
 * <p>The costs that it reports steer the choices of the algorithms above. Their unit is one transform of length
 * deg f, a sixth of a plain product.
 */
public final class Modulus<A> {
    /** The cost of {@link Multiplier#times}. */
    public static final int MULTIPLIER_COST = 6;

    /** The least work for a thread, in bits of residues multiplied. */
    private static final long TASK_BITS = 1 << 18;

    private final PolyRing<A> ring;
    private final Poly<A> polynomial;
    private final @Nullable ShortModulus<A, ?> inPlace;
    private final @Nullable SparseReducer<A> sparse;
    private final @Nullable Reciprocal<A> reciprocal;

    public Modulus(PolyRing<A> ring, Poly<A> f) {
        Division.requireDivisor(f);
        if (f.degree() == 0) {
            throw new IllegalArgumentException("a modulus needs degree 1 or more, and this one is a constant");
        }
        this.ring = ring;
        this.polynomial = ring.monic(f);
        this.inPlace = ring.arithmetic().shortModulus(polynomial);
        this.sparse = inPlace == null ? SparseReducer.of(ring, polynomial) : null;
        boolean classical =
                inPlace != null || f.degree() < ring.crossover(ring.tuning().preparedModulus());
        this.reciprocal = sparse != null || classical ? null : new Reciprocal<>(ring, polynomial, f.degree());
    }

    public PolyRing<A> ring() {
        return ring;
    }

    /** The modulus, made monic. */
    public Poly<A> polynomial() {
        return polynomial;
    }

    public int degree() {
        return polynomial.degree();
    }

    /** Whether the storage multiplies in place, so that set-up and calls count for more than the number of products. */
    public boolean isShort() {
        return inPlace != null && inPlace.isShort();
    }

    /** Into how many tasks to cut some products, so that each takes longer than a thread takes to wake. */
    public int ways(int products) {
        long bits = (long) products * degree() * ring.arithmetic().storageBits();
        return (int) Math.max(1, Math.min(Math.min(products, Parallel.ways(ring.control())), bits / TASK_BITS));
    }

    /** The control for a parallel loop over some products: without threads, if they are too little work to share. */
    public Control sharing(int products) {
        return ways(products) > 1 ? ring.control() : Control.NONE;
    }

    /** The residue of x. */
    public Poly<A> x() {
        return reduce(ring.monomial(1));
    }

    public Poly<A> reduce(Poly<A> a) {
        if (a.length() <= degree()) {
            return a;
        }
        if (inPlace != null) {
            Poly<A> residue = inPlace.reduce(a);
            return residue == null ? Division.remainder(ring, a, polynomial) : residue;
        }
        if (sparse != null) {
            return sparse.reduce(a);
        }
        if (reciprocal == null
                || a.length() - degree() < ring.crossover(ring.tuning().preparedModulus())) {
            return Division.classicalRemainder(ring, a, polynomial);
        }
        return reciprocal.divide(a).remainder();
    }

    public Poly<A> multiply(Poly<A> a, Poly<A> b) {
        return inPlace == null ? reduce(ring.multiply(a, b)) : inPlace.product(a, b);
    }

    /** The map g -> g(h) on residues as a matrix, or null if there is none; see {@link ShortModulus#substitution}. */
    public @Nullable UnaryOperator<Poly<A>> substitution(Poly<A> h) {
        return inPlace == null ? null : inPlace.substitution(h);
    }

    public Poly<A> square(Poly<A> a) {
        return multiply(a, a);
    }

    /** The power by 2^times. */
    public Poly<A> squareRepeatedly(Poly<A> a, int times) {
        Poly<A> result = inPlace == null ? null : inPlace.squareRepeatedly(a, times);
        if (result == null) {
            result = a;
            for (int i = 0; i < times; i++) {
                ring.control().check();
                result = square(result);
            }
        }
        return result;
    }

    /** See {@link ShortModulus#frobeniusRun}. */
    public ShortModulus.@Nullable Run<A> frobeniusRun(Poly<A> power, int most) {
        return inPlace == null ? null : inPlace.frobeniusRun(power, most);
    }

    /** Whether a reduction takes two products, of which a {@link #multiplier} saves one. */
    boolean hasReciprocal() {
        return reciprocal != null;
    }

    /** Prepares b for many products. */
    public Multiplier<A> multiplier(Poly<A> b) {
        if (inPlace != null) {
            return new Multiplier.Direct<>(this, b);
        }
        return reciprocal == null ? new Multiplier.Plain<>(this, b) : new Multiplier.Shoup<>(reciprocal, degree(), b);
    }

    /** The power by an exponent that is not negative. */
    public Poly<A> power(Poly<A> a, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return ring.one();
        }
        return inPlace == null
                ? SlidingWindow.power(this, reduce(a), exponent)
                : PowerInPlace.power(ring, inPlace, degree(), reduce(a), exponent);
    }

    /** The powers of a from 0 to {@code last}. With w threads, each continues every w-th power. */
    public List<Poly<A>> powers(Poly<A> a, int last) {
        int ways = ways(last / 2);
        List<Poly<A>> powers = new ArrayList<>(List.of(ring.one(), a));
        while (powers.size() <= ways) {
            powers.add(multiply(powers.get(powers.size() - 1), a));
        }
        if (last > ways) {
            powers.addAll(Collections.nCopies(last - ways, a));
            try (Multiplier<A> step = multiplier(powers.get(ways))) {
                Parallel.run(ring.control(), ways, lane -> {
                    for (int i = ways + 1 + lane; i <= last; i += ways) {
                        ring.control().check();
                        powers.set(i, step.times(powers.get(i - ways)));
                    }
                });
            }
        }
        return powers;
    }

    public Poly<A> powerOfX(BigInteger exponent) {
        return power(ring.monomial(1), exponent);
    }

    /** The cost of {@link #multiply}. */
    public double multiplyCost() {
        return 6 + reduceCost();
    }

    /** The cost of {@link #square}; in characteristic 2 the square itself is linear. */
    public double squareCost() {
        return (ring.arithmetic().characteristic().equals(BigInteger.TWO) ? 0.1 : 4) + reduceCost();
    }

    /** The cost of reducing a product. */
    public double reduceCost() {
        if (inPlace != null) {
            return inPlace.reduceCost();
        }
        return sparse == null ? 6 : 0.1;
    }
}
