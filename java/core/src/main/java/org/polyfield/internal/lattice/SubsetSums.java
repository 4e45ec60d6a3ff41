package org.polyfield.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.numbers.Lengths;

/**
 * Recombination of few modular factors by a list of all subsets that have passed every column so far (Abbott, Shoup and
 * Zimmermann, Factorization in Z[x]: the searching phase, 2000). A subset stands for its complement too, so the last
 * factor is in none. A residue over its modulus is a fraction in a word, so sums wrap around by themselves, and a test
 * adds one entry from each of two tables.
 */
public final class SubsetSums implements Recombination {
    /** The most factors, a limit on space. */
    public static final int MOST = 22;

    /** A fraction has this many bits, and is off by less than two units of the last. */
    private static final int FRACTION_BITS = 48;

    private static final int SCATTERED = 32;

    /** Its multiples are spread evenly over any range. */
    private static final int GOLDEN = 0x9E3779B1;

    private final int size;
    private final int[] subsets;
    private int count;

    /** For 1 to {@link #MOST} factors. */
    public SubsetSums(int size) {
        this.size = size;
        count = 1 << (size - 1);
        subsets = new int[count];
        for (int i = 0; i < count; i++) {
            subsets[i] = i;
        }
    }

    @Override
    public boolean feed(BigInteger[] values, BigInteger modulus, int boundBits) {
        int spare = Math.min(modulus.bitLength() - 1 - boundBits, FRACTION_BITS);
        if (spare < 3) {
            return false;
        }
        long tolerance = (1L << (Long.SIZE - spare)) + ((2L * size) << (Long.SIZE - FRACTION_BITS));
        int half = size / 2;
        long[] low = sums(values, 0, half, modulus);
        long[] high = sums(values, half, size - 1, modulus);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int subset = subsets[i];
            long sum = low[subset & (low.length - 1)] + high[subset >>> half];
            if (Long.compareUnsigned(sum + tolerance, 2 * tolerance) <= 0) {
                subsets[kept++] = subset;
            }
        }
        boolean fewer = kept < count;
        count = kept;
        return fewer;
    }

    /** The sum of the fractions of each subset of a range. */
    private static long[] sums(BigInteger[] values, int from, int to, BigInteger modulus) {
        int dropped = Math.max(0, modulus.bitLength() - Long.SIZE + 1);
        double scale =
                (1L << FRACTION_BITS) / (double) modulus.shiftRight(dropped).longValue();
        long[] sums = new long[1 << (to - from)];
        for (int i = from; i < to; i++) {
            long fraction = (long) ((double) values[i].shiftRight(dropped).longValue() * scale);
            int known = 1 << (i - from);
            for (int j = 0; j < known; j++) {
                sums[known + j] = sums[j] + (fraction << (Long.SIZE - FRACTION_BITS));
            }
        }
        return sums;
    }

    /** For each factor, the set of those that are in the same subsets. */
    private int[] companions() {
        int[] companions = new int[size];
        for (int i = 0; i < size; i++) {
            int alone = 1 << i;
            int same = (1 << size) - 1;
            // A few scattered subsets come first, since neighbours in the list tell few factors apart.
            for (int j = -Math.min(count, SCATTERED); j < count && same != alone; j++) {
                int subset = subsets[j < 0 ? Math.floorMod(j * GOLDEN, count) : j];
                same &= (subset & alone) == 0 ? ~subset : subset;
            }
            companions[i] = same;
        }
        return companions;
    }

    @Override
    public List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        int[] companions = companions();
        for (int i = 0; i < size; i++) {
            if (Integer.numberOfTrailingZeros(companions[i]) == i) {
                List<Integer> group = new ArrayList<>();
                for (int rest = companions[i]; rest != 0; rest &= rest - 1) {
                    group.add(Integer.numberOfTrailingZeros(rest));
                }
                groups.add(group);
            }
        }
        return groups;
    }

    @Override
    public int rank() {
        return Lengths.bits(count) - 1;
    }

    @Override
    public boolean looksSolved() {
        return Integer.bitCount(count) == 1 && groups().size() == rank() + 1;
    }
}
