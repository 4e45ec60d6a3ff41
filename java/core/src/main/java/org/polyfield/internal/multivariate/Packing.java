package org.polyfield.internal.multivariate;

import org.polyfield.internal.numbers.Lengths;

/**
 * How the exponents of a monomial lie in words.
 *
 * <p>Variable 0 takes the highest field of the first word, so comparing words gives the lexicographic order and adding
 * them multiplies monomials. The top bit of every field stays clear; a subtraction that borrows sets it. Fields are as
 * wide as the number of words allows, so polynomials of one ring nearly always share a packing. Monagan and Pearce,
 * "Polynomial division using dynamic arrays, heaps, and packed exponent vectors", 2007.
 */
final class Packing {
    private final int variables;
    private final int bits;
    private final int words;
    private final int perWord;
    private final int[] wordOf;
    private final int[] shiftOf;
    private final long guards;

    /** The fewest words that hold exponents up to {@code largest}. */
    Packing(int variables, int largest) {
        int needed = Math.max(2, Lengths.bits(largest) + 1);
        int fields = Math.max(1, variables);
        this.variables = variables;
        this.words = ceilingQuotient(fields, Long.SIZE / needed);
        this.bits = Math.min(Integer.SIZE, Long.SIZE / ceilingQuotient(fields, words));
        this.wordOf = new int[variables];
        this.shiftOf = new int[variables];
        this.perWord = Long.SIZE / bits;
        for (int v = 0; v < variables; v++) {
            wordOf[v] = v / perWord;
            shiftOf[v] = (perWord - 1 - v % perWord) * bits;
        }
        long topBits = 0;
        for (int field = 1; field <= perWord; field++) {
            topBits |= 1L << (field * bits - 1);
        }
        this.guards = topBits;
    }

    private static int ceilingQuotient(int a, int b) {
        return (a + b - 1) / b;
    }

    int variables() {
        return variables;
    }

    int words() {
        return words;
    }

    /** The largest exponent that fits, which is also the mask of a field. */
    int capacity() {
        return (int) ((1L << (bits - 1)) - 1);
    }

    /** This packing if it holds {@code largest}, or else a wider one. */
    Packing holding(int largest) {
        return largest <= capacity() ? this : new Packing(variables, largest);
    }

    int exponent(long[] monomials, int term, int variable) {
        return (int) (monomials[term * words + wordOf[variable]] >>> shiftOf[variable]) & capacity();
    }

    /** The greatest exponent of each variable in the first {@code count} monomials, found a word at a time. */
    int[] degrees(long[] monomials, int count) {
        long[] greatest = new long[words];
        for (int w = 0; w < words; w++) {
            long most = 0;
            for (int term = 0; term < count; term++) {
                long word = monomials[term * words + w];
                long exceeding = (word + (guards - (guards >>> (bits - 1))) - most) & guards;
                if (exceeding != 0) {
                    most ^= (most ^ word) & (exceeding - (exceeding >>> (bits - 1)));
                }
            }
            greatest[w] = most;
        }
        int[] degrees = new int[variables];
        unpack(greatest, 0, degrees);
        return degrees;
    }

    int[] column(long[] monomials, int count, int variable) {
        int[] exponents = new int[count];
        int word = wordOf[variable];
        int shift = shiftOf[variable];
        int mask = capacity();
        for (int term = 0; term < count; term++) {
            exponents[term] = (int) (monomials[term * words + word] >>> shift) & mask;
        }
        return exponents;
    }

    void unpack(long[] monomials, int term, int[] exponents) {
        for (int v = 0; v < variables; v++) {
            exponents[v] = exponent(monomials, term, v);
        }
    }

    /** Packs into words that are still zero. */
    void pack(long[] monomials, int term, int[] exponents) {
        for (int v = 0; v < variables; v++) {
            monomials[term * words + wordOf[v]] |= (long) exponents[v] << shiftOf[v];
        }
    }

    /** Raises one exponent. */
    void add(long[] monomials, int term, int variable, int amount) {
        monomials[term * words + wordOf[variable]] += (long) amount << shiftOf[variable];
    }

    /** The first variable in which two different monomials differ. */
    int firstDifference(long[] monomials, int term, int other) {
        int w = 0;
        while (monomials[term * words + w] == monomials[other * words + w]) {
            w++;
        }
        int bit = 63 - Long.numberOfLeadingZeros(monomials[term * words + w] ^ monomials[other * words + w]);
        int variable = w * perWord;
        while (shiftOf[variable] > bit) {
            variable++;
        }
        return variable;
    }

    void copy(long[] dst, int dstTerm, long[] monomials, int term) {
        dst[dstTerm * words] = monomials[term * words];
        for (int w = 1; w < words; w++) {
            dst[dstTerm * words + w] = monomials[term * words + w];
        }
    }

    void clear(long[] monomials, int term, int variable) {
        monomials[term * words + wordOf[variable]] &= ~((long) capacity() << shiftOf[variable]);
    }

    /** The first {@code count} monomials in another packing, which is the array itself if the two agree. */
    long[] repack(long[] monomials, int count, Packing target) {
        if (target.bits == bits) {
            return monomials;
        }
        long[] result = new long[count * target.words];
        int[] exponents = new int[variables];
        for (int term = 0; term < count; term++) {
            unpack(monomials, term, exponents);
            target.pack(result, term, exponents);
        }
        return result;
    }

    int compare(long[] a, int aTerm, long[] b, int bTerm) {
        if (words == 1) {
            return Long.compare(a[aTerm], b[bTerm]);
        }
        for (int w = 0; w < words; w++) {
            int order = Long.compare(a[aTerm * words + w], b[bTerm * words + w]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Writes the quotient of two monomials to the start of {@code quotient}, and tells whether it is a monomial. */
    boolean divide(long[] quotient, long[] a, int aTerm, long[] b, int bTerm) {
        long borrows = 0;
        for (int w = 0; w < words; w++) {
            quotient[w] = a[aTerm * words + w] - b[bTerm * words + w];
            borrows |= quotient[w];
        }
        return (borrows & guards) == 0;
    }
}
