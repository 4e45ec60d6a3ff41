package org.polyfield.internal.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * The zeros of a polynomial over GF(q) in lexicographic order of their codes, found as they are asked for. Roots are
 * counted for a batch of fibres, and extracted only where there are some. Not thread-safe.
 */
public final class PointListing<A> implements Iterator<List<BigInteger>> {
    private final Fibres<A> fibres;
    private final PolyRing<A> ring;
    private final Coordinates condition;
    private final BigInteger end;
    private BigInteger next;
    private int width = 1;
    private Iterator<Iterator<List<BigInteger>>> batch = Collections.emptyIterator();
    private Iterator<List<BigInteger>> fibre = Collections.emptyIterator();

    /** The zeros in the fibres {@code from} to {@code to - 1}. */
    PointListing(Fibres<A> fibres, Coordinates condition, BigInteger from, BigInteger to) {
        this.fibres = fibres;
        this.ring = new PolyRing<>(fibres.field());
        this.condition = condition;
        this.next = from;
        this.end = to;
    }

    /** All zeros. */
    public static <A> Iterator<List<BigInteger>> of(SparseRing<A> ring, Sparse<A> f, Coordinates condition) {
        Sparse<A> reduced = Fibres.reduce(ring, f);
        if ((reduced.isConstant() && !reduced.isZero())
                || condition.points(ring.arithmetic().size(), ring.variables()).signum() == 0) {
            return Collections.emptyIterator();
        }
        Fibres<A> fibres = new Fibres<>(ring, reduced);
        return new PointListing<>(fibres, condition, BigInteger.ZERO, fibres.count());
    }

    @Override
    public boolean hasNext() {
        while (!fibre.hasNext()) {
            ring.control().check();
            if (batch.hasNext()) {
                fibre = batch.next();
            } else if (!advance()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<BigInteger> next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ring.control().check();
        return fibre.next();
    }

    private boolean advance() {
        skipForbidden();
        if (next.compareTo(end) >= 0) {
            return false;
        }
        int count = end.subtract(next).min(BigInteger.valueOf(width)).intValue();
        FibreBatch<A> current = fibres.batch(next, count);
        int[] roots = RootCounts.of(current);
        batch = IntStream.range(0, count)
                .filter(lane -> roots[lane] > 0 || current.vanishes(lane))
                .mapToObj(lane -> zeros(current, lane))
                .iterator();
        next = next.add(BigInteger.valueOf(count));
        width = Math.min(2 * width, fibres.width());
        return true;
    }

    /** Jumps over the fibres whose first coordinates already break the condition. */
    private void skipForbidden() {
        BigInteger q = ring.arithmetic().size();
        int length = condition.areFree() ? 0 : fibres.variables() - 1;
        List<BigInteger> prefix = new ArrayList<>();
        while (prefix.size() < length && next.compareTo(end) < 0) {
            ring.control().check();
            BigInteger run = q.pow(length - 1 - prefix.size());
            BigInteger digits = next.divide(run);
            if (condition.allow(prefix, digits.mod(q))) {
                prefix.add(digits.mod(q));
            } else {
                digits = digits.add(BigInteger.ONE);
                next = digits.multiply(run);
                if (digits.mod(q).signum() == 0) {
                    prefix.clear();
                }
            }
        }
    }

    private Iterator<List<BigInteger>> zeros(FibreBatch<A> current, int lane) {
        Arithmetic<A> field = ring.arithmetic();
        List<BigInteger> prefix = new ArrayList<>();
        for (A coordinate : current.coordinates()) {
            BigInteger code = field.code(coordinate, lane);
            if (!condition.allow(prefix, code)) {
                return Collections.emptyIterator();
            }
            prefix.add(code);
        }
        Stream<BigInteger> roots = current.vanishes(lane)
                ? Stream.iterate(BigInteger.ZERO, code -> code.compareTo(field.size()) < 0, BigInteger.ONE::add)
                : Roots.find(ring, current.fibre(lane)).stream()
                        .map(root -> field.code(root.base().data(), 0));
        return roots.filter(code -> condition.allow(prefix, code))
                .map(code -> Stream.concat(prefix.stream(), Stream.of(code)).toList())
                .iterator();
    }
}
