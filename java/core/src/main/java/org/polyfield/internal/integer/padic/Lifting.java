package org.polyfield.internal.integer.padic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The factors of a polynomial over Z modulo rising powers of a word prime: by a {@link DigitTree} while the result is
 * short, and from there on by a {@link HenselTree}. Not thread-safe.
 */
public final class Lifting {
    /** Terms of the cost model: reading and writing the digits costs as much as so many degrees, ... */
    private static final int CONVERSION_DEGREES = 12;

    /** ... and the first digit as much as so many later ones. */
    private static final int FIRST_DIGIT = 16;

    private final PadicRing ring;
    private final PolyRing<long[]> field;
    private final Poly<IntegerArray> f;
    private final List<Poly<long[]>> images;
    private @Nullable DigitTree digits;
    private @Nullable HenselTree<Poly<IntegerArray>> tree;
    private List<Poly<IntegerArray>> factors = List.of();
    private int precision = 1;

    /** Starts from the monic, pairwise coprime factors of f modulo a prime that keeps its degree. */
    public Lifting(PadicRing ring, PolyRing<long[]> field, Poly<IntegerArray> f, List<Poly<long[]>> images) {
        this.ring = ring;
        this.field = field;
        this.f = f;
        this.images = images;
    }

    public int precision() {
        return precision;
    }

    /** Lifts to a modulus of at least so many bits. The factors are in their first order, monic and reduced. */
    public List<Poly<IntegerArray>> lift(long bits) {
        int target = ring.precisionFor(bits, f.length());
        int count = DigitTree.digitsFor(field, target);
        if (tree == null && count > 0 && isShort(count)) {
            digits = digits == null ? new DigitTree(ring, field, f, images) : digits;
            digits.lift(count);
            factors = digits.factors();
            precision = digits.precision();
            return factors;
        }
        if (tree == null) {
            tree = new HenselTree<>(ring, factors.isEmpty() ? overZ() : factors, precision, field.control());
            digits = null;
        }
        tree.lift(ring.monic(f, target), target);
        precision = tree.precision();
        return tree.factors();
    }

    private boolean isShort(int count) {
        long size = ((long) f.degree() + CONVERSION_DEGREES) * ((long) count + FIRST_DIGIT);
        return size <= Math.min(field.crossover(Crossover.DIGIT_LIFTING), 2L * DigitSums.MOST_TERMS);
    }

    private List<Poly<IntegerArray>> overZ() {
        List<Poly<IntegerArray>> lifted = new ArrayList<>();
        for (Poly<long[]> image : images) {
            lifted.add(Reductions.lift(field, image));
        }
        return lifted;
    }
}
