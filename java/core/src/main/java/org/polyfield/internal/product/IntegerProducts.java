package org.polyfield.internal.product;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.fft.DigitProducts;
import org.polyfield.internal.product.kronecker.LimbProducts;
import org.polyfield.internal.product.ntt.LimbCodec;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Products of integers and of polynomials over Z, in time quasi-linear in their size. Each takes the {@link Route} that
 * {@link IntegerCosts} finds cheapest for its lengths and coefficients.
 *
 * <p>The fast routes pad every coefficient to the longest. Where that would waste most of the work, because a few
 * coefficients stand out, those are multiplied apart.
 */
public final class IntegerProducts {
    /**
     * A coefficient stands out when it is this many times as long as the mean. The cost model then decides whether to
     * treat it apart.
     */
    private static final int OUTLIER = 4;

    /**
     * With a factor below this length {@link BigInteger#multiply} takes time linear in the other. It is the JDK's
     * threshold, not ours.
     */
    private static final int SCHOOLBOOK_BITS = 2528;

    /** A product with a factor of this length is worth a look at the deadline. */
    private static final int CHECKED_BITS = 1 << 14;

    /** The limbs that three words hold. */
    private static final int SHORT_LIMBS = 3;

    /** The ways to multiply. */
    enum Route {
        /** The schoolbook method on words. */
        WORDS,
        /** The schoolbook method on the terms that are not zero. */
        TERMS,
        /** The complex transform of digits. */
        DIGITS,
        /** Transforms modulo several primes. */
        RESIDUES
    }

    private IntegerProducts() {}

    /** The arithmetic of long integers on these products. */
    public static LongIntegers numbers(Context context) {
        return new LongIntegers((a, b) -> multiply(a, b, context), context.control());
    }

    /** The same in the context of a ring. */
    public static LongIntegers numbers(PolyRing<?> ring) {
        return numbers(ring.arithmetic().context());
    }

    /** The product of two integers. */
    public static BigInteger multiply(BigInteger a, BigInteger b, Context context) {
        int shorter = Math.min(a.bitLength(), b.bitLength());
        int longer = Math.max(a.bitLength(), b.bitLength());
        if (longer >= CHECKED_BITS) {
            context.control().check();
        }
        if (shorter < SCHOOLBOOK_BITS || (long) shorter + longer < 2L * context.at(Crossover.BIG_INTEGER_BITS)) {
            return a.multiply(b);
        }
        IntegerShape left = IntegerShape.of(IntegerArray.of(a), 1);
        IntegerShape right = a.equals(b) ? left : IntegerShape.of(IntegerArray.of(b), 1);
        return multiply(new IntegerCosts(left, right, context).cheapestTransform(), left, right, context)
                .get(0);
    }

    /** The product of two polynomials that are not zero. */
    public static Poly<IntegerArray> multiply(Poly<IntegerArray> a, Poly<IntegerArray> b, Context context) {
        int length = a.length() + b.length() - 1;
        if (Math.max(a.length(), b.length()) <= Crossover.SHORT_INTEGER_PRODUCT.value()) {
            int bitsA = a.data().bits(0, a.length());
            int bitsB = b.data().bits(0, b.length());
            if (bitsA < Long.SIZE && bitsB < Long.SIZE) {
                return new Poly<>(inWords(a, b, bitsA + bitsB, context.control()), length);
            }
        }
        IntegerShape left = IntegerShape.of(a.data(), a.length());
        return new Poly<>(multiply(left, a.equals(b) ? left : IntegerShape.of(b.data(), b.length()), context), length);
    }

    private static IntegerArray multiply(IntegerShape a, IntegerShape b, Context context) {
        IntegerCosts costs = new IntegerCosts(a, b, context);
        Route route = costs.cheapest();
        IntegerArray product = null;
        if (route != Route.TERMS && route != Route.WORDS) {
            product = withoutOutliers(a, b, costs.of(route), context);
            product = product == null ? withoutOutliers(b, a, costs.of(route), context) : product;
        }
        return product == null ? multiply(route, a, b, context) : product;
    }

    /** The coefficients of a product by one route, or by residues where digits cannot take it. */
    static IntegerArray multiply(Route route, IntegerShape a, IntegerShape b, Context context) {
        Control control = context.control();
        return switch (route) {
            case WORDS ->
                a.isSparserThan(b)
                        ? inWords(a.poly(), b.poly(), a.bits() + b.bits(), control)
                        : inWords(b.poly(), a.poly(), a.bits() + b.bits(), control);
            case TERMS -> addByTerms(new IntegerArray(a.length() + b.length() - 1), a, b, context);
            case DIGITS -> byDigits(a, b, context);
            case RESIDUES -> byResidues(a, b, context);
        };
    }

    private static IntegerArray inWords(Poly<IntegerArray> a, Poly<IntegerArray> b, int bits, Control control) {
        long[] x = a.data().words();
        long[] y = b.data().words();
        return bits + Lengths.log2(Math.min(a.length(), b.length())) < Long.SIZE
                ? WordConvolution.inOneWord(x, a.length(), y, b.length(), control)
                : WordConvolution.inThreeWords(x, a.length(), y, b.length(), control);
    }

    /** The product with the longest coefficients of a set aside, or null if that saves too little. */
    private static @Nullable IntegerArray withoutOutliers(
            IntegerShape a, IntegerShape b, double dense, Context context) {
        double threshold = OUTLIER * Math.max(Limbs.BITS, (double) a.totalBits() / a.length());
        if (a.bits() <= threshold) {
            return null;
        }
        IntegerArray usual = new IntegerArray(a.length());
        IntegerArray outliers = new IntegerArray(a.length());
        for (int i = 0; i < a.length(); i++) {
            (a.data().bits(i) > threshold ? outliers : usual).set(i, a.data(), i);
        }
        IntegerShape few = IntegerShape.of(outliers, a.length());
        if (new IntegerCosts(few, b, context).of(Route.TERMS) > dense / 2) {
            return null;
        }
        return addByTerms(multiply(IntegerShape.of(usual, a.length()), b, context), few, b, context);
    }

    private static IntegerArray addByTerms(IntegerArray sum, IntegerShape a, IntegerShape b, Context context) {
        int[] places = new int[b.terms()];
        BigInteger[] values = new BigInteger[b.terms()];
        for (int j = 0, k = 0; k < places.length; j++) {
            if (!b.data().isZero(j)) {
                places[k] = j;
                values[k++] = b.data().get(j);
            }
        }
        for (int i = 0; i < a.length(); i++) {
            if (!a.data().isZero(i)) {
                context.control().check();
                BigInteger x = a.data().get(i);
                for (int k = 0; k < places.length; k++) {
                    context.control().checkAtNumber(k);
                    sum.set(i + places[k], sum.get(i + places[k]).add(multiply(x, values[k], context)));
                }
            }
        }
        return sum;
    }

    private static IntegerArray byDigits(IntegerShape a, IntegerShape b, Context context) {
        FftKernel kernel = context.kernels().words().fourierKernel();
        DigitProducts plan = kernel == null ? null : a.digitPlan(b, kernel);
        if (kernel == null || plan == null) {
            return byResidues(a, b, context);
        }
        WordKernel words = context.kernels().words();
        KernelSet kernels = context.kernels().forProduct(plan.digits() / 3, () -> DigitProducts.isReady(words));
        if (kernels.isScalar()) {
            return multiply(a, b, new Context(kernels, context.control()));
        }
        Growth.requireNumbers(context.control(), plan.size(), Long.SIZE);
        IntegerArray product = plan.multiply(context.control());
        return product == null ? byResidues(a, b, context) : product;
    }

    private static IntegerArray byResidues(IntegerShape a, IntegerShape b, Context context) {
        LimbProducts.Numbers x = toLimbs(a, context);
        LimbProducts.Numbers y = a.equals(b) ? x : toLimbs(b, context);
        LimbProducts.Numbers product = LimbProducts.multiply(x, y, 0, a.length() + b.length() - 1, context);
        IntegerArray result = new IntegerArray(product.length);
        if (product.limbs <= SHORT_LIMBS) {
            fromShortLimbs(result, product.data, product.limbs);
            return result;
        }
        long[] words = new long[product.limbs];
        for (int i = 0; i < product.length; i++) {
            context.control().checkAtNumber(i);
            result.setWords(i, words, Limbs.toWords(product.data, i * product.limbs, product.limbs, words));
        }
        return result;
    }

    private static void fromShortLimbs(IntegerArray dst, long[] data, int limbs) {
        for (int i = 0, at = 0; i < dst.size(); i++, at += limbs) {
            if (limbs == 1) {
                dst.set(i, data[at]);
            } else if (limbs == 2) {
                dst.setTwoWords(i, data[at + 1] >> 16, data[at] | (data[at + 1] << 48));
            } else {
                long middle = (data[at + 1] >> 16) | (data[at + 2] << 32);
                dst.setThreeWords(i, data[at + 2] >> 32, middle, data[at] | (data[at + 1] << 48));
            }
        }
    }

    private static LimbProducts.Numbers toLimbs(IntegerShape a, Context context) {
        int limbs = Limbs.needed(a.bits());
        if (limbs == 1) {
            return new LimbProducts.Numbers(a.data().words(), a.length(), limbs, a.bits());
        }
        long[] data = LimbCodec.allocate(context.control(), a.length(), limbs);
        long[] words = new long[(int) ((long) limbs * Limbs.BITS / Long.SIZE) + 2];
        for (int i = 0; i < a.length(); i++) {
            if (limbs == 2 && a.data().isWord(i)) {
                data[2 * i] = a.data().word(i) & Limbs.MASK;
                data[2 * i + 1] = a.data().word(i) >> Limbs.BITS;
            } else {
                context.control().checkAtNumber(i);
                a.data().toWords(i, words, words.length);
                Limbs.fromWords(data, i * limbs, limbs, words);
            }
        }
        return new LimbProducts.Numbers(data, a.length(), limbs, a.bits());
    }
}
