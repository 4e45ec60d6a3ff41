package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.univariate.PowerSeries;

/**
 * Guesses the degrees of the last few factors of f from the traces t_k = Tr(x^(1 + q^k)) of its residues.
 *
 * <p>A factor of degree d adds a sequence of period d to t, so the product of z^d - 1 over all factors, with z the
 * shift, takes t to zero. The Frobenius map keeps traces, so t_-k = t_k, and the trace of x^(q^a) x^(q^b) is t_(a-b).
 * Hence baby and giant steps up to a little past half the degree give, with one dot product a term, all that it takes
 * to try every pattern of up to three degrees. A guess proves nothing: the caller checks it.
 *
 * <p>Each term is kept as its first coordinate over p, a fraction of 2^64, so that sums of any field wrap around in a word.
 */
final class DegreePatterns<A> {
    /** The bits of a fraction that are exact, and the size below which a sum of them counts as zero. */
    private static final int PRECISION = 52;

    private static final long NOISE = 1L << 32;

    /** A wrong pattern passes about once in 2^CERTAINTY tries. */
    private static final int CERTAINTY = 48;

    /** The most bits that count of one term. */
    private static final int TERM_BITS = 24;

    /** The low bits of a lane of a key, which take the roundings and carries of eight terms. */
    private static final int SLACK = 5;

    private final PolyRing<A> ring;
    private final BabySteps<A> babies;
    private final int degree;
    private final ProductPlan<A> plan;
    private final Image<A> powerSums;

    /** At how many shifts a pattern is tried. */
    private final int window;

    private final long[] traces;
    private int known;

    /** For a divisor f of the modulus of the baby steps. */
    DegreePatterns(BabySteps<A> babies, Poly<A> f) {
        this.babies = babies;
        ring = babies.modulus().ring();
        degree = babies.modulus().degree();
        window = CERTAINTY
                        / Math.min(TERM_BITS, ring.arithmetic().characteristic().bitLength() - 1)
                + 1;
        int steps = (f.degree() / 2 + window) / babies.count() + 1;
        traces = new long[steps * babies.count()];
        // The traces of the powers of x are the coefficients of f' / f at infinity.
        int count = 2 * degree - 1;
        Poly<A> inverse = PowerSeries.inverse(ring, ring.reverse(f, f.length()), count);
        plan = ring.arithmetic().plan(count, degree, count, 1);
        powerSums = plan.image(ring.multiplySlice(ring.reverse(ring.derivative(f), f.degree()), inverse, 0, count));
    }

    /** The number of the giant step that {@link #extend} needs next, or 0 if it has had them all. */
    int wanted() {
        return known < traces.length ? known / babies.count() + 1 : 0;
    }

    /** Takes in that giant step, and returns a period above {@code least} that the new terms show, or 0. */
    int extend(Poly<A> giant, int least) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        BigInteger p = arithmetic.characteristic();
        Poly<A> form;
        try (Image<A> work = plan.image(ring.reverse(giant, degree))) {
            form = work.product(work, powerSums).extract(degree - 1, 2 * degree - 1);
        }
        A trace = arithmetic.allocate(1);
        int period = 0;
        for (int i = babies.count(); i > 0; i--) {
            ring.control().check();
            Poly<A> baby = babies.power(i);
            arithmetic.dot(trace, 0, form.data(), 0, baby.data(), 0, Math.min(form.length(), baby.length()));
            traces[known] =
                    arithmetic.code(trace, 0).shiftLeft(PRECISION).divide(p).longValue() << (Long.SIZE - PRECISION);
            if (period == 0 && known > Math.max(least, 2 * window) && isPeriod(known)) {
                period = known;
            }
            known++;
        }
        return period;
    }

    private boolean isPeriod(int period) {
        for (int i = 0; i < window; i++) {
            if (!isZero(traces[period - i] - traces[i])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Up to three rising degrees above {@code least} that fit the complete sequence and add up to {@code total}, or none.
     *
     * @param removed the degrees of the factors that have left f since, each once
     */
    int[] guess(List<Integer> removed, int total, int least) {
        long[] terms = new long[2 * known - 1];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = traces[Math.abs(i - known + 1)];
        }
        for (int gone : removed) {
            for (int i = 0; i + gone < terms.length; i++) {
                terms[i] -= terms[i + gone];
            }
        }
        if (fits(terms, total)) {
            return new int[] {total};
        }
        for (int low = least + 1; 2 * low <= total; low++) {
            if (fits(terms, low, total - low)) {
                return new int[] {low, total - low};
            }
        }
        return guessThree(terms, total, least);
    }

    /**
     * With g(d) = t_(total - d) - t_d, three degrees fit if their g add up to g(0). A key holds the top bits of several
     * shifts side by side, so that one sum refutes nearly every pattern over a small field too.
     */
    private int[] guessThree(long[] terms, int total, int least) {
        int bits = Math.min(TERM_BITS, ring.arithmetic().characteristic().bitLength() + SLACK);
        long[] gaps = new long[total + 1];
        long bias = 0;
        long mask = 0;
        for (int lane = 0; lane < Long.SIZE / bits; lane++) {
            for (int d = 0; d <= total; d++) {
                gaps[d] += ((terms[total - d + lane] >>> -bits) - (terms[d + lane] >>> -bits)) << (lane * bits);
            }
            bias |= 1L << (lane * bits + SLACK - 1);
            mask |= ((1L << bits) - (1L << SLACK)) << (lane * bits);
        }
        for (int low = least + 1; 3 * low <= total; low++) {
            ring.control().check();
            int others = total - low;
            long start = bias + gaps[low] - gaps[0];
            for (int middle = next(gaps, start, mask, low, others);
                    middle > 0;
                    middle = next(gaps, start, mask, middle + 1, others)) {
                if (fits(terms, low, middle, others - middle)) {
                    return new int[] {low, middle, others - middle};
                }
            }
        }
        return new int[0];
    }

    /** The least degree from {@code first} on whose key fits with that of the remainder of {@code sum}, or 0. */
    private static int next(long[] gaps, long start, long mask, int first, int sum) {
        for (int d = first; d <= sum / 2; d++) {
            if (((start + gaps[d] + gaps[sum - d]) & mask) == 0) {
                return d;
            }
        }
        return 0;
    }

    private boolean fits(long[] terms, int... degrees) {
        for (int shift = 0; shift < window; shift++) {
            if (!isZero(filtered(terms, shift, degrees, 0))) {
                return false;
            }
        }
        return true;
    }

    private static long filtered(long[] terms, int at, int[] degrees, int first) {
        return first == degrees.length
                ? terms[at]
                : filtered(terms, at + degrees[first], degrees, first + 1) - filtered(terms, at, degrees, first + 1);
    }

    private static boolean isZero(long sum) {
        return -NOISE < sum && sum < NOISE;
    }
}
