package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Composition;
import org.polyfield.internal.univariate.Modulus;

/**
 * The map g -> g^(q^e) on the residues of a modulus over GF(q). It is a ring homomorphism that fixes the
 * coefficients, so it is also the composition with x^(q^e); this class takes whichever costs less. Immutable.
 */
public final class Frobenius<A> {
    /** On a short modulus, the calls of a composition cost as much as its products at this degree. A term of a cost model. */
    private static final double OVERHEAD_DEGREE = 150;

    /** Up to this many bits of q, q - 1 reductions cost less than the products of a power. A term of a cost model. */
    private static final int INFLATED_BITS = 3;

    private final Modulus<A> modulus;
    private final int steps;
    private final boolean isMatrix;
    private final @Nullable UnaryOperator<Poly<A>> composition;

    /** The map for e = {@code steps}, which takes x to {@code image}, prepared for about {@code uses} arguments. */
    public Frobenius(Modulus<A> modulus, Poly<A> image, int steps, int uses) {
        this.modulus = modulus;
        this.steps = steps;
        double powering = (double) uses * steps * poweringCost(modulus);
        double composing = Composition.cost(modulus, uses);
        double tabulating = (image.length() + uses) * modulus.multiplyCost() / 2;
        UnaryOperator<Poly<A>> matrix =
                tabulating < Math.min(powering, (1 + OVERHEAD_DEGREE / modulus.degree()) * composing)
                        ? modulus.substitution(image)
                        : null;
        isMatrix = matrix != null;
        composition = matrix == null && composing < powering ? new Composition<>(modulus, image, uses)::apply : matrix;
    }

    /** Whether a step costs less than a product. */
    boolean isMatrix() {
        return isMatrix;
    }

    /** Whether it took work to prepare. */
    boolean hasTables() {
        return composition != null;
    }

    /** The residue of x^q. */
    public static <A> Poly<A> ofX(Modulus<A> modulus) {
        return PrimePowers.ofX(modulus);
    }

    /** The residue of x^(q^e) for e >= 1, by doubling, from {@code image} = x^q. */
    public static <A> Poly<A> ofX(Modulus<A> modulus, Poly<A> image, int e) {
        Frobenius<A> single = new Frobenius<>(modulus, image, 1, Integer.bitCount(e) - 1);
        Poly<A> power = image;
        for (int bit = Lengths.bits(e) - 2; bit >= 0; bit--) {
            modulus.ring().control().progress("Frobenius powers", e >> (bit + 1), e);
            power = new Frobenius<>(modulus, power, e >> (bit + 1), 1).apply(power);
            if ((e >> bit & 1) == 1) {
                power = single.apply(power);
            }
        }
        return power;
    }

    /**
     * The sum of a^(q^i) for i below d, from {@code image} = x^q. The sum of 2k terms is that of k terms plus its image
     * under k steps (von zur Gathen and Shoup, "Computing Frobenius maps and factoring polynomials", 1992).
     * A short modulus takes the terms one by one.
     */
    public static <A> Poly<A> trace(Modulus<A> modulus, Poly<A> image, Poly<A> a, int d) {
        PolyRing<A> ring = modulus.ring();
        if (modulus.isShort()) {
            Frobenius<A> step = new Frobenius<>(modulus, image, 1, d - 1);
            Poly<A> sum = a;
            for (int i = 1; i < d; i++) {
                ring.control().check();
                sum = ring.add(a, step.apply(sum));
            }
            return sum;
        }
        Frobenius<A> single = new Frobenius<>(modulus, image, 1, 2 * (Integer.bitCount(d) - 1));
        Poly<A> power = image;
        Poly<A> sum = a;
        for (int bit = Lengths.bits(d) - 2; bit >= 0; bit--) {
            boolean last = bit == 0;
            Frobenius<A> doubling = new Frobenius<>(modulus, power, d >> (bit + 1), last ? 1 : 2);
            sum = ring.add(sum, doubling.apply(sum));
            power = last ? power : doubling.apply(power);
            if ((d >> bit & 1) == 1) {
                sum = ring.add(a, single.apply(sum));
                power = last ? power : single.apply(power);
            }
        }
        return sum;
    }

    /** The cost of preparing the map and using it, in the units of {@link Modulus}. */
    static double cost(Modulus<?> modulus, int steps, double uses) {
        return Math.min(uses * steps * poweringCost(modulus), Composition.cost(modulus, uses));
    }

    /** Whether g^q is best taken as the remainder of g(x^q). */
    private static boolean inflates(Modulus<?> modulus) {
        BigInteger q = modulus.ring().arithmetic().size();
        return q.bitLength() <= INFLATED_BITS && q.testBit(0) && !modulus.isShort();
    }

    /** The cost of one q-th power, in the units of {@link Modulus}. */
    static double poweringCost(Modulus<?> modulus) {
        BigInteger q = modulus.ring().arithmetic().size();
        if (inflates(modulus)) {
            return (q.intValue() - 1) * (modulus.reduceCost() + 1);
        }
        int products = Math.min(q.bitCount() - 1, 4 + q.bitLength() / 6);
        return (q.bitLength() - 1) * modulus.squareCost() + products * modulus.multiplyCost();
    }

    /** The image of a reduced g. */
    public Poly<A> apply(Poly<A> g) {
        if (composition != null) {
            return composition.apply(g);
        }
        BigInteger q = modulus.ring().arithmetic().size();
        if (q.bitLength() == 2 && !q.testBit(0)) {
            return modulus.squareRepeatedly(g, steps);
        }
        Poly<A> power = g;
        for (int i = 0; i < steps; i++) {
            modulus.ring().control().check();
            power = inflates(modulus)
                    ? modulus.reduce(modulus.ring().inflate(power, q.intValue()))
                    : modulus.power(power, q);
        }
        return power;
    }
}
