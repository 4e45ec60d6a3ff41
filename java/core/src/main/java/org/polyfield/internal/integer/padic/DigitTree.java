package org.polyfield.internal.integer.padic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Hensel lifting in words, one digit at a time, in the base B of the greatest power of the prime that {@link DigitSums}
 * takes. It can be resumed.
 *
 * <p>The factors are the leaves of a Huffman tree by degree, and each inner node holds f = g h with h of the lower
 * degree. Newton's iteration gives the first digits g_0 and h_0. Then let e be digit k of f less the products g_i h_j of
 * the known digits with i + j = k, plus the last carry. The next digits solve g_0 h_k + g_k h_0 = e modulo B. So m
 * digits at degree n take about (n m)^2 / 4 products of words, and nothing else to speak of. Not thread-safe.
 */
final class DigitTree {
    private static final long[] NONE = {};

    private final PadicRing ring;
    private final PolyRing<long[]> field;
    private final DigitSums sums;
    private final int exponent;
    private final List<Leaf> leaves = new ArrayList<>();
    private final Node root;

    /** Takes the carries that nobody needs. */
    private final long[] ignored;

    /** The coefficients of f without the digits that were read. */
    private final long[][] unread;

    /** The digits of each coefficient of f / lead(f), and last those of lead(f); none if f is monic. */
    private final long[][] quotients;

    private final long[] quotientCarries;
    private final long[] leadInverse = new long[1];
    private int digits;

    /** Starts from the monic, pairwise coprime factors of f modulo a prime below 2^46 that keeps its degree. */
    DigitTree(PadicRing ring, PolyRing<long[]> field, Poly<IntegerArray> f, List<Poly<long[]>> factors) {
        this.ring = ring;
        this.field = field;
        exponent = exponent(field);
        sums = new DigitSums(ring.modulus(exponent).longValue(), field.control());
        ignored = new long[f.length()];
        unread = new long[f.length()][];
        for (int i = 0; i < unread.length; i++) {
            unread[i] = Limbs.of(f.data().get(i), Limbs.needed(f.data().bits(i)));
        }
        quotients = new long[f.data().word(f.degree()) == 1 ? 0 : f.length()][1];
        quotientCarries = new long[f.degree()];
        PriorityQueue<Node> queue = new PriorityQueue<>();
        for (Poly<long[]> factor : factors) {
            Leaf leaf = new Leaf(factor);
            leaves.add(leaf);
            queue.add(leaf);
        }
        while (queue.size() > 1) {
            queue.add(new Branch(queue.remove(), queue.remove()));
        }
        root = queue.remove();
    }

    private static int exponent(PolyRing<long[]> field) {
        long prime = field.arithmetic().size().longValue();
        long limit = (1L << DigitSums.BITS) / prime;
        int count = 0;
        for (long power = 1; power <= limit; power *= prime) {
            count++;
        }
        return count;
    }

    /** The digits that a positive precision takes, or 0 if the prime is longer than a digit. */
    static int digitsFor(PolyRing<long[]> field, int precision) {
        int exponent = exponent(field);
        return exponent == 0 ? 0 : (precision - 1) / exponent + 1;
    }

    int precision() {
        return digits * exponent;
    }

    /** Lifts to so many digits. One more than that, times half the degree, is at most {@link DigitSums#MOST_TERMS}. */
    void lift(int count) {
        for (; digits < count; digits++) {
            long[] digit = sums.nextDigits(unread);
            root.take(quotients.length == 0 ? Arrays.copyOf(digit, digit.length - 1) : overLead(digit));
        }
    }

    /** The next digit of f / lead(f) from that of f, by long division from the low end. */
    private long[] overLead(long[] digit) {
        int degree = digit.length - 1;
        if (digits == quotients[0].length) {
            for (int j = 0; j <= degree; j++) {
                quotients[j] = Arrays.copyOf(quotients[j], 2 * digits);
            }
        }
        long[] lead = quotients[degree];
        lead[digits] = digit[degree];
        if (digits == 0) {
            invertLead(lead);
        }
        long[] next = new long[degree];
        for (int j = 0; j < degree; j++) {
            next[j] = sums.subtractDot(digit[j] + quotientCarries[j], quotients[j], 0, lead, digits, digits);
            quotientCarries[j] = sums.carry();
            quotients[j][digits] = sums.subtractDot(0, next, j, leadInverse, 0, 1);
            sums.subtractDot(next[j], quotients[j], digits, lead, 0, 1);
            quotientCarries[j] += sums.carry();
            next[j] = quotients[j][digits];
        }
        return next;
    }

    /** Finds -1 / lead modulo the base. */
    private void invertLead(long[] lead) {
        long[] work = new long[1];
        leadInverse[0] = words(field.invertLead(field.integer(-lead[0])), 1)[0];
        for (int known = 1; known < exponent; known *= 2) {
            work[0] = sums.subtractDot(-2, leadInverse, 0, lead, 0, 1);
            leadInverse[0] = sums.subtractDot(0, leadInverse, 0, work, 0, 1);
        }
    }

    /** The first coefficients of a polynomial over the field, which may pack them. */
    private long[] words(Poly<long[]> a, int count) {
        long[] words = new long[count];
        for (int i = Math.min(count, a.length()) - 1; i >= 0; i--) {
            words[i] = field.arithmetic().wordCode(a.data(), i);
        }
        return words;
    }

    /** The factors in their first order, monic and reduced at {@link #precision}. */
    List<Poly<IntegerArray>> factors() {
        List<Poly<IntegerArray>> factors = new ArrayList<>(leaves.size());
        BigInteger modulus = ring.modulus(precision());
        for (Leaf leaf : leaves) {
            IntegerArray data = new IntegerArray(leaf.image.length());
            for (int j = 0; j < leaf.image.degree(); j++) {
                field.control().check();
                BigInteger value = join(leaf.known, j, 0, digits);
                data.set(j, value.signum() < 0 ? value.add(modulus) : value);
            }
            data.set(leaf.image.degree(), 1);
            factors.add(new Poly<>(data, data.size()));
        }
        return factors;
    }

    private BigInteger join(List<long[]> rows, int j, int from, int count) {
        if (count == 1) {
            return BigInteger.valueOf(rows.get(from)[j]);
        }
        int half = Integer.highestOneBit(count - 1);
        BigInteger high = ring.shift(join(rows, j, from + half, count - half), half * exponent);
        return high.add(join(rows, j, from, half));
    }

    private abstract static class Node implements Comparable<Node> {
        /** The polynomial modulo the prime. */
        final Poly<long[]> image;

        Node(Poly<long[]> image) {
            this.image = image;
        }

        /** Takes over the next digit of each coefficient but the leading one. */
        abstract void take(long[] digit);

        @Override
        public int compareTo(Node other) {
            return Integer.compare(image.length(), other.image.length());
        }
    }

    private static final class Leaf extends Node {
        final List<long[]> known = new ArrayList<>();

        Leaf(Poly<long[]> image) {
            super(image);
        }

        @Override
        void take(long[] digit) {
            known.add(digit);
        }
    }

    private final class Branch extends Node {
        private final Node small;
        private final Node large;
        private DigitDivisor byH;

        /** Until the second digit is asked for, the first digits of f with its leading 1. */
        private long[] carries = NONE;

        /** The first digits: of g with its leading 1, of h without, and of -1/g modulo h. */
        private long[] g = NONE;

        private long[] h;
        private long[] inverse;

        /** The later digits, in a run for each coefficient. */
        private long[] laterG = NONE;

        private long[] laterH = NONE;

        Branch(Node small, Node large) {
            super(field.multiply(small.image, large.image));
            this.small = small;
            this.large = large;
            h = words(small.image, small.image.degree());
            inverse = words(field.negate(Euclid.inverse(field, large.image, small.image)), h.length);
            byH = new DigitDivisor.Classical(sums, ignored, h);
        }

        @Override
        void take(long[] digit) {
            if (digits == 0) {
                start(digit);
            } else {
                extend(digit);
            }
        }

        private DigitDivisor divisor(int precision) {
            return h.length < field.crossover(Crossover.DIGIT_TRANSFORM)
                    ? new DigitDivisor.Classical(sums, ignored, h)
                    : new DigitDivisor.Fast(
                            field, ring.modulus(Math.min(precision, exponent)).longValue(), h);
        }

        private void start(long[] digit) {
            carries = Arrays.copyOf(digit, digit.length + 1);
            carries[digit.length] = 1;
            for (int known = 1; ; known *= 2) {
                byH = divisor(2 * known);
                long[] parts = byH.divide(carries);
                g = Arrays.copyOfRange(parts, h.length, parts.length);
                if (known >= exponent) {
                    break;
                }
                if (known > 1) {
                    refineInverse();
                }
                h = byH.lessProduct(h, parts, inverse);
            }
            small.take(h.clone());
            large.take(Arrays.copyOf(g, g.length - 1));
        }

        /** Doubles the precision of the inverse. */
        private void refineInverse() {
            long[] product = byH.lessProduct(NONE, byH.remainder(g), inverse);
            product[0] -= 2;
            inverse = byH.lessProduct(NONE, product, inverse);
        }

        private void extend(long[] error) {
            if (digits == 1) {
                refineInverse();
                long[] first = carries;
                carries = new long[first.length];
                for (int j = 0; j < g.length; j++) {
                    first[h.length + j] -= g[j];
                }
                sums.subtractProduct(first, carries, g, g.length, h, h.length, 1);
            }
            for (int j = 0; j < error.length; j++) {
                error[j] += carries[j];
                carries[j] = 0;
            }
            sums.subtractProduct(error, carries, laterG, g.length - 1, laterH, h.length, digits - 1);
            long[] nextH = byH.lessProduct(NONE, byH.remainder(error), inverse);
            sums.subtractProduct(error, carries, g, g.length, nextH, h.length, 1);
            sums.divide(error, carries, h);
            long[] nextG = Arrays.copyOfRange(error, h.length, error.length);
            laterG = appended(laterG, nextG);
            laterH = appended(laterH, nextH);
            small.take(nextH);
            large.take(nextG);
        }

        /** Makes each run one digit longer. */
        private long[] appended(long[] runs, long[] next) {
            int run = digits - 1;
            long[] longer = runs.length < next.length * digits ? new long[2 * next.length * digits] : runs;
            for (int j = next.length - 1; j >= 0; j--) {
                System.arraycopy(runs, j * run, longer, j * digits, run);
                longer[j * digits + run] = next[j];
            }
            return longer;
        }
    }
}
