package org.polyfield.internal.storage.wide;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Lazy;
import org.polyfield.internal.kernel.LimbBasis;
import org.polyfield.internal.kernel.LimbWeights;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.product.kronecker.LimbProducts;
import org.polyfield.internal.ring.Context;

/**
 * Scalar arithmetic modulo any n of more than one word, on {@link Limbs}, and the tables of that ring. Each table is
 * made on first use, so creating a modulus takes linear time. Immutable.
 *
 * <p>Products are summed unreduced and then divided once, with a precomputed reciprocal (Barrett, "Implementing the
 * Rivest Shamir and Adleman public key encryption algorithm on a standard digital signal processor", 1986). Long
 * numbers are multiplied by the transform.
 */
final class WideModulus {
    private final BigInteger value;
    private final int limbs;
    private final long[] digits;

    /** The limbs of n without the one that may hold only the sign. */
    private final int used;

    /** Made on first use. Threads that race may each make it, and its field is final. */
    private @Nullable Reciprocal reciprocal;

    private final Lazy<LimbWeights> powers;
    private final Lazy<RnsBasis> rns;
    private final @Nullable Lazy<MontgomeryForm> montgomery;

    /** By the number of primes, of which sums of up to 2^63 products need at most three different ones. */
    private final Map<Integer, LimbWeights> remainders = new ConcurrentHashMap<>();

    WideModulus(BigInteger value) {
        this.value = value;
        limbs = Limbs.needed(value.bitLength());
        digits = Limbs.of(value, limbs + 1);
        used = Limbs.significant(digits, 0, limbs);
        powers = new Lazy<>(() -> LimbWeights.powers(value, 2 * limbs));
        rns = new Lazy<>(() -> new RnsBasis(value, limbs));
        montgomery = value.testBit(0) && limbs <= Crossover.MONTGOMERY_LIMBS.value()
                ? new Lazy<>(() -> new MontgomeryForm(value, limbs))
                : null;
    }

    /** The floor of (2^(48 t) - 1) / n, for sums of t limbs. */
    private static final class Reciprocal {
        final long[] digits;

        Reciprocal(BigInteger n, int sumLimbs, Context context) {
            BigInteger quotient = IntegerProducts.numbers(context)
                    .divide(BigInteger.ONE.shiftLeft(sumLimbs * Limbs.BITS).subtract(BigInteger.ONE), n);
            digits = Limbs.of(quotient, Limbs.needed(quotient.bitLength()));
        }
    }

    private long[] reciprocal(Context context) {
        Reciprocal known = reciprocal;
        if (known == null) {
            known = new Reciprocal(value, 2 * limbs + 1, context);
            reciprocal = known;
        }
        return known.digits;
    }

    BigInteger value() {
        return value;
    }

    /** The limbs of a residue. */
    int limbs() {
        return limbs;
    }

    /** The faster products that an odd n of moderate length has, or null. */
    @Nullable
    MontgomeryForm montgomery() {
        return montgomery == null ? null : montgomery.get();
    }

    /** For an n of at most {@link RnsBasis#MOST_LIMBS} limbs. */
    RnsBasis rns() {
        return rns.get();
    }

    /** The weights that reduce a product of two residues. */
    LimbWeights powers() {
        return powers.get();
    }

    /** The weights that recover a residue from a basis. */
    LimbWeights remainders(LimbBasis basis) {
        // Unlike computeIfAbsent, get never takes a lock.
        LimbWeights known = remainders.get(basis.primes());
        return known != null ? known : remainders.computeIfAbsent(basis.primes(), primes -> basis.modulo(value));
    }

    /** It sees that only for an n whose lowest limb is not 0. */
    boolean isMinusOne(long[] a, int pos) {
        return a[pos] == digits[0] - 1 && Arrays.equals(a, pos + 1, pos + limbs, digits, 1, limbs);
    }

    void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[aPos + i] + b[bPos + i] - digits[i];
            dst[dstPos + i] = carry & Limbs.MASK;
            carry >>= Limbs.BITS;
        }
        dst[dstPos + limbs - 1] += carry << Limbs.BITS;
        Limbs.lift(dst, dstPos, digits, limbs);
    }

    void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos) {
        for (int i = 0; i < limbs; i++) {
            dst[dstPos + i] = a[aPos + i] - b[bPos + i];
        }
        Limbs.normalize(dst, dstPos, limbs);
        Limbs.lift(dst, dstPos, digits, limbs);
    }

    /** A sum of products that is not yet reduced. It belongs to one thread. */
    final class Sum {
        /** The clock is read after about this many products of limbs. */
        private static final int CHECK_WORK = 1 << 20;

        private final Context context;
        private final int transformLimbs;
        private final long[] sum = new long[2 * limbs + 1];
        private final long[] scratch = new long[2 * limbs + 8];
        private final long[] multiple = new long[limbs + 1];
        private long untilCheck = CHECK_WORK;

        Sum(Context context) {
            this.context = context;
            this.transformLimbs = context.at(Crossover.NUMBER_TRANSFORM);
        }

        /** Starts an empty sum from a number of at most 2 limbs + 1 limbs, which is not negative. */
        Sum start(long[] a, int pos, int count) {
            System.arraycopy(a, pos, sum, 0, count);
            return this;
        }

        /** Adds the product of two residues. */
        Sum add(long[] a, int aPos, long[] b, int bPos) {
            int n = Limbs.significant(a, aPos, limbs);
            int m = Limbs.significant(b, bPos, limbs);
            if (n > 0 && m > 0) {
                addProduct(sum, 0, sum.length, a, aPos, n, b, bPos, m);
            }
            return this;
        }

        /** Doubles the sum. */
        void twice() {
            for (int i = 0; i < sum.length; i++) {
                sum[i] <<= 1;
            }
            Limbs.normalize(sum, 0, sum.length);
            sum[sum.length - 1] &= Limbs.MASK;
        }

        /** Writes the residue and empties the sum. The estimate of the quotient is at most three too small. */
        void reduceTo(long[] dst, int dstPos) {
            int top = Limbs.significant(sum, used - 1, sum.length - used + 1);
            if (top > 0) {
                long[] inverse = reciprocal(context);
                int point = sum.length - used + 1;
                Arrays.fill(scratch, 0);
                addProduct(scratch, point - 2, point + top, sum, used - 1, top, inverse, 0, inverse.length);
                int quotientLimbs = Limbs.significant(scratch, point, Math.min(top, limbs + 1));
                Arrays.fill(multiple, 0);
                addProduct(multiple, 0, limbs + 1, scratch, point, quotientLimbs, digits, 0, used);
                subtractLow(multiple);
                while (Limbs.compare(sum, 0, digits, 0, limbs + 1) >= 0) {
                    subtractLow(digits);
                }
            }
            System.arraycopy(sum, 0, dst, dstPos, limbs);
            Arrays.fill(sum, 0);
        }

        private void subtractLow(long[] b) {
            for (int i = 0; i <= limbs; i++) {
                sum[i] -= b[i];
            }
            Limbs.normalize(sum, 0, limbs + 1);
        }

        /** As {@link Limbs#addProduct}, except that carries from the columns below {@code from} may come in. */
        private void addProduct(long[] dst, int from, int to, long[] a, int aPos, int n, long[] b, int bPos, int m) {
            untilCheck -= (long) n * m + limbs;
            if (untilCheck < 0) {
                context.control().check();
                untilCheck = CHECK_WORK;
            }
            // Half of a schoolbook product is skipped when only one end is wanted.
            if (Math.min(n, m) < (to - from < n + m ? 2 * transformLimbs : transformLimbs)) {
                Limbs.addProduct(dst, from, to, a, aPos, n, b, bPos, m);
                return;
            }
            LimbProducts.Numbers product = LimbProducts.multiply(
                    LimbProducts.Numbers.single(a, aPos, n), LimbProducts.Numbers.single(b, bPos, m), 0, 1, context);
            for (int i = from; i < Math.min(to, product.limbs); i++) {
                dst[i] += product.data[i];
            }
            Limbs.normalize(dst, from, to - from);
            dst[to - 1] &= Limbs.MASK;
        }
    }
}
