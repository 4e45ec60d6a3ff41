package org.polyfield.internal.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.field.Context;
import org.polyfield.internal.field.IntegerProducts;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;

/**
 * The monic polynomials of one degree over a finite field, in two orders.
 *
 * <p>Lists go by <em>index</em>, the number whose base-q digits are the codes of the coefficients below the leading
 * one. That order is useless for a search over a large field, as it starts with q binomials that may all be reducible.
 * Searches go by <em>height</em>, the largest of those codes, and by index within one height.
 */
public final class Candidates {
    private Candidates() {}

    /** The number q^degree of monic polynomials, which is the end of the range of indices. */
    public static BigInteger count(PolyRing<?> ring, int degree) {
        requireCountable(ring, degree);
        Context context = ring.arithmetic().context();
        BigInteger size = ring.arithmetic().size();
        BigInteger count = BigInteger.ONE;
        // Millions of digits are allowed, and BigInteger.pow could not be stopped.
        for (int bit = Integer.highestOneBit(degree); bit != 0; bit >>>= 1) {
            context.control().check();
            count = IntegerProducts.multiply(count, count, context);
            count = (degree & bit) == 0 ? count : count.multiply(size);
        }
        return count;
    }

    /** The polynomials with an index from {@code from} up to but excluding {@code to}, made as they are asked for. */
    static <A> Stream<Poly<A>> byIndex(PolyRing<A> ring, int degree, BigInteger from, BigInteger to) {
        requireBuildable(ring, degree);
        BigInteger count = count(ring, degree);
        if (from.signum() < 0 || from.compareTo(to) > 0 || to.compareTo(count) > 0) {
            throw new IllegalArgumentException(
                    "the indices from " + from + " to " + to + " are not a range within 0 to " + count);
        }
        Poly<A> leading = ring.monomial(degree);
        return Stream.iterate(from, index -> index.compareTo(to) < 0, BigInteger.ONE::add)
                .map(index -> {
                    ring.control().check();
                    return ring.add(leading, Coordinates.digits(ring, index));
                });
    }

    /**
     * The first polynomial {@code start} + x^shift g that is accepted, where g runs by height through all that keep the
     * degree of {@code start}. One must exist. Threads test a batch of them at a time.
     */
    static <A> Poly<A> firstByHeight(PolyRing<A> ring, Poly<A> start, int shift, Predicate<Poly<A>> accept) {
        Control control = ring.control();
        HeightOrder order = new HeightOrder(start.degree() - shift);
        int ways = start.degree() < GroupCrossovers.PARALLEL_SEARCH_DEGREE ? 1 : Parallel.ways(control);
        int size = ways == 1 ? 1 : ways * GroupCrossovers.CANDIDATES_A_THREAD;
        for (long tried = 0; ; tried += size) {
            control.progress("candidates", tried, Long.MAX_VALUE);
            List<Poly<A>> batch = new ArrayList<>();
            while (batch.size() < size) {
                batch.add(ring.addShifted(start, ring.fromCodes(order.next()), shift));
            }
            AtomicInteger first = new AtomicInteger(size);
            Parallel.run(control, size, i -> {
                if (i < first.get() && accept.test(batch.get(i))) {
                    first.accumulateAndGet(i, Math::min);
                }
            });
            if (first.get() < size) {
                return batch.get(first.get());
            }
        }
    }

    static void requireField(PolyRing<?> ring) {
        if (!ring.arithmetic().isField() || ring.arithmetic().size().signum() == 0) {
            throw new IllegalArgumentException("the ring must be a finite field, such as GF(7) or GF(2^8)");
        }
    }

    /** Checks that polynomials of this degree exist and may be built. */
    static void requireBuildable(PolyRing<?> ring, int degree) {
        requireDegree(ring, degree);
        ring.control().require("the degree", degree, ring.control().bounds().degree());
    }

    /** Checks that polynomials of this degree exist and that their number may be written down. */
    static void requireCountable(PolyRing<?> ring, int degree) {
        requireDegree(ring, degree);
        Control control = ring.control();
        BigInteger size = ring.arithmetic().size();
        int dropped = Math.max(0, size.bitLength() - Long.SIZE);
        double digits = Math.log10(size.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
        control.require(
                "the digits of the number of polynomials",
                (long) (digits * degree),
                control.bounds().digits());
    }

    private static void requireDegree(PolyRing<?> ring, int degree) {
        requireField(ring);
        if (degree < 1) {
            throw new IllegalArgumentException("the degree must be at least 1, not " + degree);
        }
    }
}
