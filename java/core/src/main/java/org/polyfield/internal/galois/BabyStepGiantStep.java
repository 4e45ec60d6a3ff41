package org.polyfield.internal.galois;

import java.math.BigInteger;
import java.util.Optional;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Shanks's baby-step giant-step search for a logarithm below a bound m^2, in 2 m products and m words of memory.
 *
 * <p>With x = i m + j, the giant step h g^(-i m) is the baby step g^j. Only hashes of the baby steps are kept, so a
 * match is confirmed by a power. Both kinds of step are taken a block at a time.
 */
public final class BabyStepGiantStep<A> {
    private final PolyRing<A> ring;
    private final Poly<A> base;
    private final int lanes;
    private final int steps;
    private final int shift;
    private final long[] keys;

    /** One more than the exponent of the baby step in each slot, and 0 in an empty slot. */
    private final int[] exponents;

    /** Tabulates enough powers of the unit {@code base} to search all exponents below {@code bound}. */
    public BabyStepGiantStep(PolyRing<A> ring, Poly<A> base, long bound) {
        int root = (int) Math.sqrt((double) bound) + 1;
        this.ring = ring;
        this.base = base;
        this.lanes = Math.min(root, Scalars.lanes(ring.arithmetic()));
        this.steps = (root + lanes - 1) / lanes * lanes;
        this.shift = Long.numberOfLeadingZeros(steps) - 1;
        this.keys = new long[1 << (Long.SIZE - shift)];
        this.exponents = new int[keys.length];
        walk(ring.one(), base, this::insert);
    }

    /** The least exponent that takes the base to {@code target}; it is found if it lies below the bound. */
    public Optional<BigInteger> log(Poly<A> target) {
        long found = match(Scalars.fingerprint(ring.arithmetic(), target.data(), 0), 0, target);
        if (found < 0) {
            Poly<A> stride = ring.invertLead(Scalars.power(ring, base, BigInteger.valueOf(steps)));
            found = walk(target, stride, (hash, step) -> match(hash, step, target));
        }
        return found < 0 ? Optional.empty() : Optional.of(BigInteger.valueOf(found));
    }

    /** Sees one step, and returns a logarithm to end the walk or -1 to go on. */
    private interface Visitor {
        long visit(long hash, int step);
    }

    private long walk(Poly<A> first, Poly<A> ratio, Visitor visitor) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        A block = Scalars.geometric(ring, first, ratio, lanes);
        Poly<A> jump = Scalars.power(ring, ratio, BigInteger.valueOf(lanes));
        for (int from = 0; from < steps; from += lanes) {
            ring.control().check();
            for (int i = 0; i < lanes; i++) {
                long found = visitor.visit(Scalars.fingerprint(arithmetic, block, i), from + i);
                if (found >= 0) {
                    return found;
                }
            }
            arithmetic.scale(block, 0, block, 0, lanes, jump.data(), 0);
        }
        return -1;
    }

    private long insert(long hash, int step) {
        int slot = (int) (hash >>> shift);
        while (exponents[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        keys[slot] = hash;
        exponents[slot] = step + 1;
        return -1;
    }

    private long match(long hash, int step, Poly<A> target) {
        for (int slot = (int) (hash >>> shift); exponents[slot] != 0; slot = (slot + 1) & (keys.length - 1)) {
            long exponent = (long) step * steps + exponents[slot] - 1;
            if (keys[slot] == hash && ring.equal(Scalars.power(ring, base, BigInteger.valueOf(exponent)), target)) {
                return exponent;
            }
        }
        return -1;
    }
}
