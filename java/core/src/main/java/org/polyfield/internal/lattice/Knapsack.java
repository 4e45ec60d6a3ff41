package org.polyfield.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/**
 * Van Hoeij's lattice for r modular factors, fed gradually.
 *
 * <p>A factor over Z has a 0/1 vector v that picks its modular factors. The invariant is that each v with at most r/2
 * ones, which is all of them but perhaps one, extends to a lattice vector within the bound. The first r entries of
 * that vector are W v. Each further entry belongs to a column of residues x_i whose picked sum is known to be small:
 * it is the sum of the rounded numbers 2^t x_i / modulus, modulo 2^t. The scale t rises a few bits at a time, with a
 * reduction after each rise, so the entries stay short enough for doubles whatever the modulus (van Hoeij and
 * Novocin, Gradual sub-lattice reduction and a new complexity for factoring polynomials, 2010).
 */
public final class Knapsack implements Recombination {
    /** A true entry is at most W/8 from the bound and W/8 from rounding, so its square is at most W^2 / 16. */
    private static final int ENTRY_SHARE_BITS = 3;

    /** A column is worth a reduction once its entries are this many bits longer than all others. */
    private static final int USEFUL_BITS = 2;

    /** The scale rises by at least this much, even if that is too much for doubles. */
    private static final int LEAST_FEED_BITS = 6;

    /** How many bits one feed lets a lattice column outgrow the others. */
    private static final int FEED_BITS = 30;

    private final int size;
    private final int weightBits;
    private final Context context;
    private final IntegerArithmetic integers;
    private IntegerArray[] rows;
    private int columns;
    private int feedBits = FEED_BITS;

    public Knapsack(int size, Context context) {
        this.size = size;
        this.context = context;
        integers = new IntegerArithmetic(context);
        weightBits = Lengths.bits(size) + 1;
        Growth.requireTable(IntegerArithmetic.ring(context), "the lattice", (long) size * size);
        rows = new IntegerArray[size];
        for (int i = 0; i < size; i++) {
            rows[i] = new IntegerArray(size);
            rows[i].set(i, 1L << weightBits);
        }
    }

    @Override
    public int rank() {
        return rows.length;
    }

    @Override
    public List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            context.control().check();
            int group = 0;
            while (group < groups.size() && !areAlike(groups.get(group).get(0), i)) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(i);
        }
        return groups;
    }

    private boolean areAlike(int i, int j) {
        for (IntegerArray row : rows) {
            if (row.compare(i, row, j) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rows are short, and so many that they know little but the {@link #groups}. */
    @Override
    public boolean looksSolved() {
        if (rows.length == 0) {
            return true;
        }
        return Lll.bits(rows) <= weightBits + USEFUL_BITS && groups().size() <= rows.length + 1;
    }

    @Override
    public boolean feed(BigInteger[] values, BigInteger modulus, int boundBits) {
        int finest = modulus.bitLength() - 1 - boundBits + weightBits - ENTRY_SHARE_BITS;
        Fractions fractions =
                new Fractions(values, IntegerProducts.numbers(context).divisor(modulus), finest);
        if (wrapped(fractions, finest).bits(0, rows.length) <= Lll.bits(rows) + USEFUL_BITS) {
            return false;
        }
        columns++;
        int scale = 0;
        while (scale < finest && rows.length > 0) {
            int others = Lll.bits(rows);
            int present = scale == 0 ? 0 : lastColumnBits(rows);
            int rise = Math.max(weightBits + feedBits, others + LEAST_FEED_BITS) - present;
            int next = Math.min(finest, scale + rise);
            IntegerArray[] fed = scale == 0 ? withColumn(fractions, next) : rescaled(fractions, scale, next);
            IntegerArray[] reduced = scale > 0 && lastColumnBits(fed) <= others + USEFUL_BITS ? fed : reduce(fed);
            if (reduced != null) {
                rows = reduced;
                scale = next;
            }
        }
        return true;
    }

    /** The reduced rows, or null if doubles failed and the next try is to be a smaller feed. */
    private IntegerArray @Nullable [] reduce(IntegerArray[] fed) {
        BigInteger bound = BigInteger.valueOf(((long) (size / 2) << (2 * ENTRY_SHARE_BITS - 2)) + columns)
                .shiftLeft(2 * (weightBits - ENTRY_SHARE_BITS + 1));
        if (feedBits <= LEAST_FEED_BITS) {
            return Lll.reduce(fed, bound, context);
        }
        IntegerArray[] reduced = Lll.reduceInDoubles(fed, bound, context);
        if (reduced == null) {
            feedBits -= LEAST_FEED_BITS;
        }
        return reduced;
    }

    private static int lastColumnBits(IntegerArray[] matrix) {
        int bits = 0;
        for (IntegerArray row : matrix) {
            bits = Math.max(bits, row.bits(row.size() - 1));
        }
        return bits;
    }

    /** The entry of each row in a new column at this scale. */
    private IntegerArray wrapped(Fractions fractions, int scale) {
        IntegerArray values = fractions.at(scale);
        IntegerArray entries = new IntegerArray(rows.length);
        for (int i = 0; i < rows.length; i++) {
            BigInteger sum = pickedSum(rows[i], values);
            entries.set(i, sum.subtract(rounded(sum, scale).shiftLeft(scale)));
        }
        return entries;
    }

    private BigInteger pickedSum(IntegerArray row, IntegerArray values) {
        context.control().check();
        IntegerArray sum = new IntegerArray(1);
        integers.dot(sum, 0, row, 0, values, 0, size);
        return sum.get(0).shiftRight(weightBits);
    }

    /** The rows with a new column, after a new first row that is its modulus. */
    private IntegerArray[] withColumn(Fractions fractions, int scale) {
        IntegerArray entries = wrapped(fractions, scale);
        int last = rows[0].size();
        IntegerArray[] fed = new IntegerArray[rows.length + 1];
        fed[0] = new IntegerArray(last + 1);
        fed[0].set(last, BigInteger.ONE.shiftLeft(scale));
        for (int i = 0; i < rows.length; i++) {
            fed[i + 1] = joined(rows[i], last, entries.get(i));
        }
        return fed;
    }

    /** The first entries of a row, and one more. */
    private static IntegerArray joined(IntegerArray row, int count, BigInteger last) {
        IntegerArray joined = new IntegerArray(count + 1);
        joined.copy(0, row, 0, count);
        joined.set(count, last);
        return joined;
    }

    /** The rows with their last column at a finer scale, which is a linear map of the lattice. */
    private IntegerArray[] rescaled(Fractions fractions, int scale, int next) {
        IntegerArray coarse = fractions.at(scale);
        IntegerArray digits = fractions.at(next);
        for (int j = 0; j < size; j++) {
            digits.set(j, digits.get(j).subtract(coarse.get(j).shiftLeft(next - scale)));
        }
        IntegerArray[] fed = new IntegerArray[rows.length];
        for (int i = 0; i < fed.length; i++) {
            int last = rows[i].size() - 1;
            fed[i] = joined(
                    rows[i], last, rows[i].get(last).shiftLeft(next - scale).add(pickedSum(rows[i], digits)));
        }
        return fed;
    }

    /** The integer nearest to value / 2^places, for a positive number of places. */
    private static BigInteger rounded(BigInteger value, int places) {
        return value.shiftRight(places - 1).add(BigInteger.ONE).shiftRight(1);
    }

    /** The quotients of residues by their modulus, to one bit more than the finest scale. */
    private static final class Fractions {
        private final BigInteger[] digits;
        private final int places;

        Fractions(BigInteger[] values, LongDivisor modulus, int finest) {
            places = finest + 1;
            digits = new BigInteger[values.length];
            for (int i = 0; i < digits.length; i++) {
                digits[i] = modulus.divideAndRemainder(values[i].shiftLeft(places))[0];
            }
        }

        IntegerArray at(int scale) {
            IntegerArray rounded = new IntegerArray(digits.length);
            for (int i = 0; i < digits.length; i++) {
                rounded.set(i, rounded(digits[i], places - scale));
            }
            return rounded;
        }
    }
}
