package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.FieldTransform;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/**
 * Finds roots in a field where q - 1 is a power of two times a small odd number (Grenet, van der Hoeven and Lecerf,
 * "Randomized root finding over finite FFT-fields using tangent Graeffe transforms", 2015).
 *
 * <p>A Graeffe step squares the roots. Let q - 1 = r s, with r a power of two and s a few times the degree. After log r
 * steps the roots in the field, and no others, lie in the subgroup of order s, where transforms find them. The steps
 * take f(x + e) with e^2 = 0 to A + e r B, and a simple root b of A then comes from the root b A'(b) / B(b) of f. Most
 * stay simple; the others are left to a round with a new shift. The cost is O(M(n) log q).
 */
final class TangentGraeffe<A> {
    /** The subgroup has at least this many elements for each root, if the field allows. A term of a cost model. */
    private static final int ROOM = 3;

    /** Keeps the order of the subgroup within an int. */
    private static final int MOST_ORDER = 1 << 29;

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;

    /** The subgroup is so many cosets of {@code size} elements. */
    private final int cosets;

    private final int size;
    private Poly<A> value;
    private Poly<A> tangent;

    /** The roots found, as the first {@code count} coefficients of an array, and whether f has no others. */
    record Round<A>(A roots, int count, boolean complete) {}

    private TangentGraeffe(PolyRing<A> ring, Poly<A> f) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        int twos = UnityRoots.twos(ring);
        cosets = arithmetic.size().shiftRight(twos).intValueExact();
        int bits = Math.min(twos, Lengths.log2(Math.min(MOST_ORDER, (long) ROOM * f.degree()) / cosets + 1));
        size = 1 << bits;
        value = f;
        tangent = ring.derivative(f);
        for (int step = bits; step < twos; step++) {
            ring.control().progress("Graeffe steps", step - bits, twos - bits);
            squareRoots();
        }
    }

    /** Whether the field has the shape, and this degree repays a transform for each coset. */
    static boolean suits(PolyRing<?> ring, int degree) {
        if (degree < Crossover.GRAEFFE_DEGREE.value()
                || !ring.arithmetic().size().testBit(0)) {
            return false;
        }
        int most = Math.min(Crossover.GRAEFFE_COSETS.value(), degree / Crossover.GRAEFFE_DEGREE_A_COSET.value());
        return ring.arithmetic().size().shiftRight(UnityRoots.twos(ring)).compareTo(BigInteger.valueOf(most)) <= 0;
    }

    /** Some roots of a square-free f whose constant term is not zero, for a field and degree that {@link #suits}. */
    static <A> Round<A> round(PolyRing<A> ring, Poly<A> f, SplittableRandom random) {
        return new TangentGraeffe<>(ring, f).search(random);
    }

    /** With A = E(x^2) + x O(x^2) and B = F(x^2) + x P(x^2), they become E^2 - x O^2 and E F - x O P. */
    private void squareRoots() {
        int length = value.length();
        ProductPlan<A> plan = ring.planShort(length / 2 + 1, length / 2 + 1, length, 2);
        Poly<A> oddPart = ring.deflate(ring.shiftDown(value, 1), 2);
        try (Image<A> even = plan.image(ring.deflate(value, 2));
                Image<A> raised = plan.image(ring.shiftUp(ring.negate(oddPart), 1));
                Image<A> other = plan.image(oddPart);
                Image<A> sum = plan.image()) {
            value = sum.product(even, even).addProduct(raised, other).extract(0, length);
            sum.product(even, other.load(ring.deflate(tangent, 2)));
            tangent = sum.addProduct(raised, other.load(ring.deflate(ring.shiftDown(tangent, 1), 2)))
                    .extract(0, length);
        }
    }

    private Round<A> search(SplittableRandom random) {
        FieldTransform<A> transform = arithmetic.transform(UnityRoots.ofOrder(ring, size, random), size);
        Poly<A> step = UnityRoots.ofOrder(ring, cosets, random);
        Poly<A> slope = ring.shiftUp(ring.derivative(value), 1);
        A roots = arithmetic.allocate(value.degree());
        A divisors = arithmetic.allocate(value.degree());
        int count = 0;
        boolean complete = true;
        Poly<A> shift = ring.one();
        for (int coset = 0; coset < cosets; coset++, shift = ring.multiply(shift, step)) {
            ring.control().progress("splitting", coset, cosets);
            A values = onCoset(transform, value, shift);
            int first = 0;
            while (first < size && !arithmetic.isZero(values, first)) {
                first++;
            }
            if (first == size) {
                continue;
            }
            A slopes = onCoset(transform, slope, shift);
            A tangents = onCoset(transform, tangent, shift);
            for (int i = first; i < size; i++) {
                if (arithmetic.isZero(values, i) && arithmetic.isZero(slopes, i)) {
                    complete = false;
                } else if (arithmetic.isZero(values, i)) {
                    arithmetic.copy(roots, count, slopes, i, 1);
                    arithmetic.copy(divisors, count++, tangents, i, 1);
                }
            }
        }
        Elementwise.invertAll(arithmetic, divisors, count);
        arithmetic.multiplyEach(roots, 0, roots, 0, divisors, 0, count);
        return new Round<>(roots, count, complete);
    }

    /** The values of a on one coset, on which x^size is constant. */
    private A onCoset(FieldTransform<A> transform, Poly<A> a, Poly<A> shift) {
        int blocks = (a.length() + size - 1) / size;
        A weights = Elementwise.geometric(ring, ring.one(), ring.power(shift, BigInteger.valueOf(size)), blocks);
        A values = arithmetic.allocate(size);
        for (int block = 0; block < blocks; block++) {
            arithmetic.addScaled(
                    values, 0, a.data(), block * size, Math.min(size, a.length() - block * size), weights, block);
        }
        transform.forward(values, 0, shift);
        return values;
    }
}
