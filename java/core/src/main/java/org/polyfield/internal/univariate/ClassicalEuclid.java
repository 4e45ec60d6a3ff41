package org.polyfield.internal.univariate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.PackedSteps;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortGcd;

/** Euclid's algorithm in place, one scale-and-add for each term of a quotient. The cost is O(n^2). */
final class ClassicalEuclid<A> {
    /** The clock is read after about this many coefficient operations. */
    private static final int CHECK_WORK = 1 << 15;

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final @Nullable StepListener<A> listener;
    private final int granule;
    private final A scalars;
    private Row<A> upper;
    private Row<A> lower;
    private int untilCheck = CHECK_WORK;

    /** A remainder, and its two cofactors interleaved so that one call updates both. */
    private static final class Row<A> {
        final A remainder;
        final A cofactors;
        int length;
        int cofactorLength;

        Row(A remainder, int length, A cofactors, int cofactorLength) {
            this.remainder = remainder;
            this.length = length;
            this.cofactors = cofactors;
            this.cofactorLength = cofactorLength;
        }
    }

    /** Starts from a no shorter than b. The cofactors get room for {@code cofactorLength} terms; 0 skips them. */
    private ClassicalEuclid(
            PolyRing<A> ring, Poly<A> a, Poly<A> b, int cofactorLength, @Nullable StepListener<A> listener) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.listener = listener;
        granule = arithmetic.granule();
        scalars = arithmetic.allocate(2);
        upper = row(a, cofactorLength, 0);
        lower = row(b, cofactorLength, 1);
    }

    private Row<A> row(Poly<A> a, int cofactorLength, int unit) {
        A cofactors = arithmetic.allocate(2 * cofactorLength + 2 + granule);
        arithmetic.setWordCode(cofactors, unit, 1);
        return new Row<>(ring.mutableCopy(a, a.length() + granule), a.length(), cofactors, Math.min(1, cofactorLength));
    }

    /** The last remainder that is not zero, for a no shorter than b. Without a listener, it may be off by a unit. */
    static <A> Poly<A> lastRemainder(PolyRing<A> ring, Poly<A> a, Poly<A> b, @Nullable StepListener<A> listener) {
        if (listener == null && ring.arithmetic() instanceof PackedSteps<A> packed) {
            return packed.lastRemainder(a, b);
        }
        ShortGcd<A> ending = listener == null && ring.arithmetic() instanceof ShortGcd<A> own ? own : null;
        int shortLength = ending == null ? 0 : ending.shortGcdLength();
        Poly<A> upper = a;
        Poly<A> lower = b;
        if (a.length() > shortLength) {
            ClassicalEuclid<A> euclid = new ClassicalEuclid<>(ring, a, b, 0, listener);
            euclid.run(shortLength);
            if (euclid.lower.length > 0 && euclid.upper.length > shortLength) {
                euclid.step();
            }
            upper = ring.copyOf(euclid.upper.remainder, 0, euclid.upper.length);
            lower = ring.copyOf(euclid.lower.remainder, 0, euclid.lower.length);
        }
        return ending == null || lower.isZero() ? upper : ending.shortGcd(upper, lower);
    }

    /** The matrix of the steps that bring the second remainder below degree {@code bound}. */
    static <A> Cofactors<A> reduce(
            PolyRing<A> ring, Poly<A> a, Poly<A> b, int bound, @Nullable StepListener<A> listener) {
        if (listener == null && ring.arithmetic() instanceof PackedSteps<A> packed) {
            List<Poly<A>> entries = packed.cofactors(a, b, bound);
            return new Cofactors<>(entries.get(0), entries.get(1), entries.get(2), entries.get(3));
        }
        ClassicalEuclid<A> euclid = new ClassicalEuclid<>(ring, a, b, a.length() - bound, listener);
        euclid.run(bound);
        return new Cofactors<>(
                euclid.cofactor(euclid.upper, 0),
                euclid.cofactor(euclid.upper, 1),
                euclid.cofactor(euclid.lower, 0),
                euclid.cofactor(euclid.lower, 1));
    }

    private Poly<A> cofactor(Row<A> row, int which) {
        A data = arithmetic.allocate(row.cofactorLength);
        arithmetic.copyStrided(data, 0, 1, row.cofactors, which, 2, row.cofactorLength);
        return arithmetic.wrap(data, row.cofactorLength);
    }

    private void run(int bound) {
        while (lower.length > bound) {
            step();
        }
    }

    private void step() {
        int lead = lower.length - 1;
        if (listener != null) {
            listener.step(upper.length - lower.length, lower.remainder, lead);
        }
        arithmetic.invert(scalars, 0, lower.remainder, lead);
        arithmetic.negate(scalars, 0, scalars, 0, 1);
        while (upper.length > lead) {
            cancelLead();
        }
        Row<A> reduced = upper;
        upper = lower;
        lower = reduced;
    }

    /** Every row is zero past its length, so a bulk operation may run on into it. */
    private void cancelLead() {
        int shift = upper.length - lower.length;
        arithmetic.multiplyEach(scalars, 1, upper.remainder, upper.length - 1, scalars, 0, 1);
        arithmetic.addScaled(upper.remainder, shift, lower.remainder, 0, arithmetic.padded(lower.length), scalars, 1);
        upper.length = arithmetic.significant(upper.remainder, upper.length - 1);
        if (lower.cofactorLength > 0) {
            arithmetic.addScaled(
                    upper.cofactors,
                    2 * shift,
                    lower.cofactors,
                    0,
                    arithmetic.padded(2 * lower.cofactorLength),
                    scalars,
                    1);
            upper.cofactorLength = Math.max(upper.cofactorLength, shift + lower.cofactorLength);
        }
        untilCheck -= lower.length;
        if (untilCheck < 0) {
            ring.control().check();
            untilCheck = CHECK_WORK;
        }
    }
}
