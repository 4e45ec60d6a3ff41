package org.polyfield.internal.product.kronecker;

import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.LimbBasis;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.product.ntt.LimbCodec;
import org.polyfield.internal.product.ntt.NttPlan;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Operands;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ProductPlan;

/**
 * Exact products of polynomials whose coefficients are signed runs of limbs.
 *
 * <p>Short coefficients go to residues whole, on as many primes as a product needs. That is quadratic in their length,
 * so long ones are cut into pieces of a few limbs, which become the coefficients of a longer polynomial with room for
 * each product between them (Kronecker substitution). The cost is then quasi-linear in the total size.
 */
public final class LimbProducts {
    /**
     * A piece of p limbs takes 2p + 1 primes, so longer pieces save transforms and cost conversions. No crossover: it
     * is the layout of a piece.
     */
    private static final int PIECE = 2;

    private LimbProducts() {}

    /** The first {@code length} numbers in an array, each of {@code limbs} limbs and at most 2^bits in size. */
    public static final class Numbers {
        public final long[] data;
        public final int length;
        public final int limbs;
        public final long bits;

        public Numbers(long[] data, int length, int limbs, long bits) {
            this.data = data;
            this.length = length;
            this.limbs = limbs;
            this.bits = bits;
        }

        /** One natural number. */
        public static Numbers single(long[] source, int pos, int limbs) {
            return new Numbers(Arrays.copyOfRange(source, pos, pos + limbs), 1, limbs, (long) limbs * Limbs.BITS);
        }
    }

    /** The operands of a plan that is at least as long as they are. */
    private record Unfolded(Control control) implements Operands<long[]> {
        @Override
        public Poly<long[]> zero() {
            return new Poly<>(new long[1], 0);
        }

        @Override
        public Poly<long[]> fold(Poly<long[]> a, int period, boolean alternates) {
            return a;
        }
    }

    /** Coefficients {@code from} to {@code to - 1} of a product, none past its degree. One object twice is a square. */
    public static Numbers multiply(Numbers a, Numbers b, int from, int to, Context context) {
        return takesWhole(a.limbs, b.limbs, (long) a.length + b.length, context)
                ? byResidues(a, b, from, to, context)
                : byPieces(a, b, from, to, context);
    }

    /** Whether coefficients of so many limbs stay whole, where both factors have {@code count} of them together. */
    public static boolean takesWhole(int limbsA, int limbsB, long count, Context context) {
        int mean = (limbsA + limbsB) / 2;
        return Math.max(limbsA, limbsB) <= PIECE
                || (mean <= context.at(Crossover.EXACT_RESIDUES)
                        && mean <= Crossover.LIMBS_PER_COLUMN.value() * count / 4);
    }

    private static Numbers byResidues(Numbers a, Numbers b, int from, int to, Context context) {
        long bits = a.bits + b.bits + Lengths.log2(Math.min(a.length, b.length));
        LimbBasis basis = LimbBasis.of(LimbCodec.primesFor(bits, 1));
        int resultLimbs = Limbs.needed(bits + 1);
        int limbs = Math.max(a.limbs, b.limbs);
        int length = a.length + b.length - 1;
        LimbCodec<?> codec = new LimbCodec<>(
                context.kernels().limbs((long) length * limbs),
                basis,
                basis.exact(),
                limbs,
                resultLimbs,
                context.control());
        Growth.requireNumbers(context.control(), (double) basis.primes() * length, Long.SIZE);
        ProductPlan<long[]> plan = new NttPlan<>(
                new Unfolded(context.control()),
                codec,
                length,
                Math.max(Math.max(a.length, b.length), Math.max(to, length - from)));
        try (Image<long[]> left = plan.image(new Poly<>(spread(a, limbs, context), a.length))) {
            if (a.equals(b)) {
                left.product(left, left);
            } else {
                try (Image<long[]> right = plan.image(new Poly<>(spread(b, limbs, context), b.length))) {
                    left.product(left, right);
                }
            }
            return new Numbers(left.extract(from, to).data(), to - from, resultLimbs, bits);
        }
    }

    private static Numbers byPieces(Numbers a, Numbers b, int from, int to, Context context) {
        int slots = pieces(a) + pieces(b) - 1;
        context.control()
                .require(
                        "the length of a transform",
                        (long) slots * (a.length + b.length - 1),
                        1 << NttPrime.ORDER_BITS);
        Numbers left = cut(a, slots, context);
        Numbers parts =
                byResidues(left, a.equals(b) ? left : cut(b, slots, context), from * slots, to * slots, context);
        long bits = a.bits + b.bits + Lengths.log2(Math.min(a.length, b.length));
        int limbs = Limbs.needed(bits + 1);
        long[] result = LimbCodec.allocate(context.control(), to - from, limbs);
        for (int i = 0; i < to - from; i++) {
            for (int slot = 0; slot < slots; slot++) {
                int source = (i * slots + slot) * parts.limbs;
                int target = i * limbs + slot * PIECE;
                for (int j = Math.min(parts.limbs, limbs - slot * PIECE) - 1; j >= 0; j--) {
                    result[target + j] += parts.data[source + j];
                }
            }
            Limbs.normalize(result, i * limbs, limbs);
        }
        return new Numbers(result, to - from, limbs, bits);
    }

    private static int pieces(Numbers a) {
        return (a.limbs + PIECE - 1) / PIECE;
    }

    private static Numbers cut(Numbers a, int slots, Context context) {
        long[] data = spread(a, slots * PIECE, context);
        return new Numbers(data, (a.length - 1) * slots + pieces(a), PIECE, PIECE * Limbs.BITS);
    }

    /** Puts zeros above each number. The conversion is linear in the limbs, so a sign need not move to the top. */
    private static long[] spread(Numbers a, int limbs, Context context) {
        if (limbs == a.limbs) {
            return a.data;
        }
        long[] data = LimbCodec.allocate(context.control(), a.length, limbs);
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a.data, i * a.limbs, data, i * limbs, a.limbs);
        }
        return data;
    }
}
