package org.polyfield.internal.geometry;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * Counts the zeros of a polynomial over GF(q) exactly, as the sum of the numbers of roots of its q^(n-1) {@link
 * Fibres}. Under a condition on the coordinates, a root that is 0 or repeats a coordinate is found by evaluation and
 * taken off.
 */
public final class PointCount<A> {
    /** Days of work for one core; a count of more fibres is refused. */
    static final BigInteger MOST_FIBRES = BigInteger.ONE.shiftLeft(40);

    private final Fibres<A> fibres;
    private final Arithmetic<A> field;
    private final Coordinates condition;

    private PointCount(Fibres<A> fibres, Coordinates condition) {
        this.fibres = fibres;
        this.field = fibres.field();
        this.condition = condition;
    }

    /** The number of zeros. Variables that do not occur cost nothing, and the fibres run along the cheapest one. */
    public static <A> BigInteger total(SparseRing<A> ring, Sparse<A> f, Coordinates condition) {
        BigInteger q = ring.arithmetic().size();
        Sparse<A> reduced = Fibres.reduce(ring, f);
        BigInteger points = condition.points(q, ring.variables());
        if (reduced.isConstant() || points.signum() == 0) {
            return reduced.isZero() ? points : BigInteger.ZERO;
        }
        Map<Integer, Long> costs = new HashMap<>();
        for (int variable : reduced.occurring()) {
            NavigableMap<Integer, Sparse<A>> coefficients = Exponents.coefficients(ring, reduced, variable);
            if (condition.areFree() && permutes(q, coefficients)) {
                return points.divide(q);
            }
            costs.put(variable, isBinomial(coefficients) ? 0L : coefficients.lastKey());
        }
        int[] order = costs.keySet().stream()
                .sorted(Comparator.comparing(costs::get).reversed())
                .mapToInt(Integer::intValue)
                .toArray();
        Fibres<A> fibres = new Fibres<>(ring.withVariables(order.length), Exponents.select(ring, reduced, order));
        BigInteger free = points.divide(condition.points(q, order.length));
        return new PointCount<>(fibres, condition)
                .count(BigInteger.ZERO, fibres.count())
                .multiply(free);
    }

    private static boolean isBinomial(NavigableMap<Integer, ?> coefficients) {
        return coefficients.headMap(coefficients.lastKey()).keySet().stream().allMatch(exponent -> exponent == 0);
    }

    /** Whether every fibre is c z^m + b with a constant c and m coprime to q - 1, and so has one root. */
    private static <A> boolean permutes(BigInteger q, NavigableMap<Integer, Sparse<A>> coefficients) {
        return isBinomial(coefficients)
                && coefficients.lastEntry().getValue().isConstant()
                && q.subtract(BigInteger.ONE)
                        .gcd(BigInteger.valueOf(coefficients.lastKey()))
                        .equals(BigInteger.ONE);
    }

    /** The number of zeros in the fibres {@code from} to {@code to - 1} along the last variable. */
    public static <A> BigInteger range(
            SparseRing<A> ring, Sparse<A> f, Coordinates condition, BigInteger from, BigInteger to) {
        return new PointCount<>(new Fibres<>(ring, Fibres.reduce(ring, f)), condition).count(from, to);
    }

    private BigInteger count(BigInteger from, BigInteger to) {
        Control control = field.context().control();
        BigInteger length = to.subtract(from);
        if (length.compareTo(MOST_FIBRES) > 0) {
            throw control.limit("an exact count would take at least 2^" + (length.bitLength() - 1)
                    + " fibres, above the limit of 2^" + (MOST_FIBRES.bitLength() - 1)
                    + ": ask for an estimate instead");
        }
        long total = length.longValueExact();
        long batches = (total + fibres.width() - 1) / fibres.width();
        AtomicLong next = new AtomicLong();
        IntFunction<BigInteger> worker = unused -> {
            BigInteger sum = BigInteger.ZERO;
            for (long index = next.getAndIncrement(); index < batches; index = next.getAndIncrement()) {
                long start = index * fibres.width();
                control.progress("counting zeros", start, total);
                sum = sum.add(count(fibres.batch(
                        from.add(BigInteger.valueOf(start)), (int) Math.min(fibres.width(), total - start))));
            }
            return sum;
        };
        return Parallel.map(control, (int) Math.min(batches, Parallel.ways(control)), worker).stream()
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private BigInteger count(FibreBatch<A> batch) {
        int[] roots = RootCounts.of(batch);
        BitSet excluded = new BitSet();
        if (condition.nonZero()) {
            exclude(batch, batch.lanes().zeros(), batch.coordinates(), roots, excluded);
        }
        for (int v = 0; condition.distinct() && v < batch.coordinates().size(); v++) {
            exclude(batch, batch.coordinates().get(v), batch.coordinates().subList(0, v), roots, excluded);
        }
        long sum = 0;
        long whole = 0;
        for (int lane = 0; lane < roots.length; lane++) {
            if (!excluded.get(lane)) {
                boolean vanishes = batch.vanishes(lane);
                whole += vanishes ? 1 : 0;
                sum += vanishes ? 0 : roots[lane];
            }
        }
        return condition
                .choices(field.size(), fibres.variables() - 1)
                .multiply(BigInteger.valueOf(whole))
                .add(BigInteger.valueOf(sum));
    }

    /** Takes off the roots at a forbidden value, and marks the lanes where one of the rivals has that value. */
    private void exclude(FibreBatch<A> batch, A forbidden, List<A> rivals, int[] roots, BitSet excluded) {
        A values = batch.valuesAt(forbidden);
        for (int lane = 0; lane < roots.length; lane++) {
            roots[lane] -= field.isZero(values, lane) ? 1 : 0;
        }
        for (A rival : rivals) {
            field.context().control().check();
            field.subtract(values, 0, rival, 0, forbidden, 0, roots.length);
            for (int lane = 0; lane < roots.length; lane++) {
                if (field.isZero(values, lane)) {
                    excluded.set(lane);
                }
            }
        }
    }
}
