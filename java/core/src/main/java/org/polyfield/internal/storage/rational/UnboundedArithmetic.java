package org.polyfield.internal.storage.rational;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Tuning;

/**
 * What Z and Q share: their numbers have no bound on size.
 *
 * @param <A> the type of the storage
 */
abstract class UnboundedArithmetic<A> implements Arithmetic<A> {
    /** Power series inverses and remainder sequences swell in characteristic 0, so the classical methods stay. */
    private static final Tuning CLASSICAL =
            new Tuning(Crossover.NEVER, Crossover.NEVER, Crossover.NEVER, Crossover.NEVER);

    /** Random elements are integers below this in absolute value. */
    private static final int RANDOM_RANGE = 1 << 15;

    /** An object header, its fields and a short magnitude. */
    private static final int TYPICAL_BITS = 640;

    private final Context context;

    UnboundedArithmetic(Context context) {
        this.context = context;
    }

    final void checkAt(int index) {
        context.control().checkAtNumber(index);
    }

    @Override
    public final BigInteger characteristic() {
        return BigInteger.ZERO;
    }

    @Override
    public final BigInteger size() {
        return BigInteger.ZERO;
    }

    @Override
    public final Context context() {
        return context;
    }

    @Override
    public final Tuning tuning() {
        return CLASSICAL;
    }

    @Override
    public final long storageBits() {
        return TYPICAL_BITS;
    }

    @Override
    public final void randomize(A dst, int dstPos, int count, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            setCode(dst, dstPos + i, BigInteger.valueOf(random.nextInt(1 - RANDOM_RANGE, RANDOM_RANGE)));
        }
    }
}
