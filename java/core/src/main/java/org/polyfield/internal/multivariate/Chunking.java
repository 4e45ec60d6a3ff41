package org.polyfield.internal.multivariate;

import org.polyfield.internal.control.Crossover;

/**
 * Splits the variables for a product or a division. The exponents of the last ones, the <em>inner</em> variables, are the
 * digits of a slot in an array that fits the cache. Those of the others form a key, and a heap puts the keys in order.
 * With no inner variable that is the plain heap method, and with no outer one a plain array.
 */
final class Chunking {
    /** In nanoseconds: a pair of groups in the heap, a word of a new chunk, a slot of a scan, a sum beyond the first cache. */
    private static final double PAIR = 20;

    private static final double NEW_WORD = 0.3;
    private static final double SCANNED_SLOT = 0.01;
    private static final double DISTANT_SUM = 0.15;

    /** The words that the first cache holds. */
    private static final int NEAR_WORDS = 1 << 12;

    private final Packing packing;
    private final int[] degrees;
    private final int firstInner;
    private final long[] outerMask;
    private final int slots;

    /** The split before variable {@code firstInner}, for results with at most these degrees. */
    Chunking(Packing packing, int[] degrees, int firstInner) {
        this.packing = packing;
        this.degrees = degrees;
        this.firstInner = firstInner;
        outerMask = new long[packing.words()];
        int box = 1;
        for (int v = 0; v < degrees.length; v++) {
            if (v < firstInner) {
                packing.add(outerMask, 0, v, packing.capacity());
            } else {
                box *= degrees[v] + 1;
            }
        }
        slots = box;
    }

    static Chunking forProduct(Packing packing, int[] degrees, Sparse<?> a, Sparse<?> b, TermSums.Factors<?> factors) {
        double[] pairs = groupCounts(a);
        double[] keys = groupCounts(b);
        double box = 1;
        for (int v = 0; v < pairs.length; v++) {
            pairs[v] *= keys[v];
            keys[v] = Math.min(pairs[v], box);
            box *= v < degrees.length ? degrees[v] + 1.0 : 1;
        }
        return choose(packing, degrees, pairs, keys, factors.sumWords());
    }

    /** The quotient is taken to be like the divisor, unless the dividend shows it to be larger or smaller. */
    static Chunking forDivision(Packing packing, int[] degrees, Sparse<?> a, Sparse<?> b, TermSums.Factors<?> factors) {
        double[] keys = groupCounts(a);
        double[] pairs = groupCounts(b);
        for (int v = 0; v < pairs.length; v++) {
            pairs[v] = Math.max(keys[v], pairs[v] * Math.min(pairs[v], keys[v] - pairs[v] + 1));
        }
        return choose(packing, degrees, pairs, keys, factors.sumWords());
    }

    /**
     * The cheapest split by an estimate.
     *
     * @param pairs for each split the products of groups; the last entry is for single terms
     * @param keys for each split the keys of the result, at most
     * @param sumWords the size of a slot
     */
    private static Chunking choose(Packing packing, int[] degrees, double[] pairs, double[] keys, int sumWords) {
        int best = degrees.length;
        double products = pairs[best];
        double least = PAIR * products;
        double box = 1;
        for (int first = best - 1; first >= 0; first--) {
            box *= degrees[first] + 1.0;
            double words = box * sumWords;
            if (words > Crossover.CHUNK_WORDS.value()) {
                break;
            }
            double cost = PAIR * pairs[first]
                    + NEW_WORD * words
                    + SCANNED_SLOT * box * keys[first]
                    + (words > NEAR_WORDS ? DISTANT_SUM * products : 0);
            if (cost < least) {
                least = cost;
                best = first;
            }
        }
        return new Chunking(packing, degrees, best);
    }

    /** For each number of outer variables, the groups that a non-zero polynomial has. */
    private static double[] groupCounts(Sparse<?> a) {
        double[] counts = new double[a.variables() + 1];
        counts[0] = 1;
        for (int term = 1; term < a.size(); term++) {
            counts[a.packing().firstDifference(a.monomials(), term - 1, term) + 1]++;
        }
        for (int v = 1; v < counts.length; v++) {
            counts[v] += counts[v - 1];
        }
        return counts;
    }

    Packing packing() {
        return packing;
    }

    int slots() {
        return slots;
    }

    Groups group(Sparse<?> a) {
        Groups groups = new Groups(packing.words(), a.size());
        long[] monomials = a.monomials(packing);
        for (int term = 0; term < a.size(); term++) {
            append(groups, monomials, term);
        }
        return groups;
    }

    /** Adds a term that is less than all so far. */
    void append(Groups groups, long[] monomials, int term) {
        if (!groups.continues(monomials, term, outerMask)) {
            groups.open(monomials, term, outerMask);
        }
        int slot = 0;
        for (int v = firstInner; v < degrees.length; v++) {
            slot = slot * (degrees[v] + 1) + packing.exponent(monomials, term, v);
        }
        groups.add(slot);
    }

    /** Writes the monomial of a slot under a key. */
    void monomial(long[] monomials, int term, long[] key, int slot) {
        for (int w = 0; w < key.length; w++) {
            monomials[term * key.length + w] = key[w];
        }
        int rest = slot;
        for (int v = degrees.length - 1; v > firstInner; v--) {
            int next = rest / (degrees[v] + 1);
            packing.add(monomials, term, v, rest - next * (degrees[v] + 1));
            rest = next;
        }
        if (rest != 0) {
            packing.add(monomials, term, firstInner, rest);
        }
    }
}
