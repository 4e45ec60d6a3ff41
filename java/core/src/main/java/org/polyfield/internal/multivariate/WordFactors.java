package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.storage.word.WordArithmetic;

/**
 * Sums of products over Z and Z/n in plain words, which are reduced or boxed only when they are complete. A coefficient
 * beyond a word is cut into {@link Limbs}, and the products of limbs go to a plane of sums for each power of the base.
 */
final class WordFactors<A> implements TermSums.Factors<A> {
    private static final int WORD_BITS = Long.SIZE - 1;

    /** The nanoseconds for each word of a sum that a product changes. */
    private static final double WORD_COST = 0.4;

    private static final WordModulus TWO = new WordModulus(2);

    private final Arithmetic<A> arithmetic;
    private final @Nullable WordModulus modulus;
    private final int width;
    private final int leftBits;
    private final int rightShift;

    /** Whether a product fits a word. */
    private final boolean narrow;

    /** All products below this in one sum need no second word. */
    private final long slightProduct;

    private final long[][] left;
    private final long[][] right;
    private final long[] limbs;
    private int size;

    private WordFactors(Arithmetic<A> arithmetic, Sparse<A> b, int leastLeftBits, int leftTerms) {
        this.arithmetic = arithmetic;
        modulus = modulus(arithmetic);
        int rightBits = bits(arithmetic, b);
        boolean cut = Math.max(leastLeftBits, rightBits) > WORD_BITS
                || (modulus == null && arithmetic.kind().isFinite());
        left = new long[cut ? Limbs.needed(leastLeftBits) : 1][Math.min(leftTerms, b.size())];
        right = new long[cut ? Limbs.needed(rightBits) : 1][b.size()];
        limbs = new long[cut ? Math.max(left.length, right.length) : 0];
        double norm = 0;
        for (int term = 0; term < b.size(); term++) {
            put(right, term, b.coefficients(), term);
            norm += Math.abs((double) right[0][term]);
        }
        // The factor covers the rounding of the norm.
        int sumBits = Math.min(Math.getExponent(norm * (1 + 0x1p-20)) + 1, rightBits + Lengths.bits(leftTerms));
        rightShift = Math.min(WordProducts.SHIFT, WORD_BITS - rightBits);
        int middleBits = Math.min(WordProducts.TWO_WORD_BITS - sumBits, WORD_BITS - WordProducts.SHIFT + rightShift);
        slightProduct = (1L << WordProducts.SLIGHT_BITS) / Math.min(leftTerms, b.size());
        narrow = leastLeftBits + rightBits <= WORD_BITS;
        if (cut || leastLeftBits > middleBits) {
            width = 3;
            leftBits = cut ? left.length * Limbs.BITS - 1 : WORD_BITS;
        } else if (leastLeftBits + sumBits > WORD_BITS) {
            width = 2;
            leftBits = narrow ? Math.min(middleBits, WORD_BITS - rightBits) : middleBits;
        } else {
            width = 1;
            leftBits = WORD_BITS - sumBits;
        }
    }

    /**
     * The quickest form for products with the non-zero {@code b}.
     *
     * @param leftBits the left coefficients have at most these {@link #bits}
     * @param leftTerms there are at most so many of them
     */
    static <A> TermSums.Factors<A> orPlain(Arithmetic<A> arithmetic, Sparse<A> b, int leftBits, int leftTerms) {
        boolean integers =
                switch (arithmetic.kind()) {
                    case INTEGERS, RESIDUES -> true;
                    case FINITE_FIELD -> arithmetic.extensionDegree() == 1;
                    case RATIONALS -> false;
                };
        long leftLimbs = Limbs.needed(leftBits);
        return integers
                        && leftLimbs * Limbs.needed(bits(arithmetic, b)) <= Crossover.SPARSE_LIMB_PRODUCTS.value()
                        && leftLimbs * Math.min(leftTerms, b.size()) <= WordProducts.MOST_TERMS
                ? new WordFactors<>(arithmetic, b, leftBits, leftTerms)
                : new PlainFactors<>(arithmetic, b.coefficients());
    }

    /** The length of the longest coefficient over Z, and of the residues as they are multiplied; else 0. */
    static <A> int bits(Arithmetic<A> arithmetic, Sparse<A> a) {
        if (a.coefficients() instanceof IntegerArray integers) {
            return integers.bits(0, a.size());
        }
        int bits = arithmetic.size().bitLength();
        return modulus(arithmetic) != null ? bits - 1 : bits;
    }

    /** Residues modulo a word are multiplied as the numbers nearest to zero, which are less than 2^63 in size. */
    private static @Nullable WordModulus modulus(Arithmetic<?> arithmetic) {
        if (arithmetic instanceof WordArithmetic words) {
            return words.modulus();
        }
        return arithmetic.size().equals(BigInteger.TWO) ? TWO : null;
    }

    private void put(long[][] planes, int term, A source, int pos) {
        if (modulus != null) {
            planes[0][term] = modulus.balance(arithmetic.wordCode(source, pos));
        } else if (limbs.length == 0) {
            planes[0][term] = arithmetic.wordCode(source, pos);
        } else {
            Limbs.write(limbs, 0, planes.length, arithmetic.code(source, pos));
            for (int i = 0; i < planes.length; i++) {
                planes[i][term] = limbs[i];
            }
        }
    }

    @Override
    public int sumWords() {
        return width * (left.length + right.length - 1);
    }

    @Override
    public double cost() {
        return WORD_COST * width * left.length * right.length;
    }

    @Override
    public boolean append(A source, int pos) {
        if (source instanceof IntegerArray integers && integers.bits(pos) > leftBits) {
            return false;
        }
        if (size == left[0].length) {
            Arrays.setAll(left, i -> Arrays.copyOf(left[i], 2 * size));
        }
        put(left, size++, source, pos);
        return true;
    }

    @Override
    public TermSums<A> sums(int slots) {
        return new Sums(slots);
    }

    private final class Sums implements TermSums<A> {
        private final long[][] planes;
        private final long[] value = new long[3];
        private final long[] digits;

        Sums(int slots) {
            planes = new long[left.length + right.length - 1][];
            for (int i = 0; i < planes.length; i++) {
                planes[i] = new long[width * slots];
            }
            digits = new long[planes.length + 2];
        }

        @Override
        public void addProducts(
                int[] leftSlots, int leftFrom, int leftTo, int[] rightSlots, int rightFrom, int rightTo) {
            if (width == 1) {
                for (int i = leftFrom; i < leftTo; i++) {
                    WordProducts.addShort(
                            planes[0], leftSlots[i], left[0][i], right[0], rightSlots, rightFrom, rightTo);
                }
            } else if (width == 2) {
                addToTwoWords(leftSlots, leftFrom, leftTo, rightSlots, rightFrom, rightTo);
            } else {
                for (int u = 0; u < left.length; u++) {
                    for (int v = 0; v < right.length; v++) {
                        for (int i = leftFrom; i < leftTo; i++) {
                            WordProducts.addWide(
                                    planes[u + v], leftSlots[i], left[u][i], right[v], rightSlots, rightFrom, rightTo);
                        }
                    }
                }
            }
        }

        private void addToTwoWords(int[] leftSlots, int leftFrom, int leftTo, int[] slots, int from, int to) {
            long[] sums = planes[0];
            long[] xs = left[0];
            long[] ys = right[0];
            // Terms that lie far apart seldom meet in a slot.
            int half = (leftTo - leftFrom) / 2;
            long any = 0;
            for (int j = from; j < to && half > 0; j++) {
                any |= Math.abs(ys[j]);
            }
            long slight = slightProduct / Math.max(1, any);
            for (int i = leftFrom, k = i + half; i < leftFrom + half; i++, k++) {
                if (Math.max(Math.abs(xs[i]), Math.abs(xs[k])) < slight) {
                    WordProducts.addSlight(sums, leftSlots[i], xs[i], leftSlots[k], xs[k], ys, slots, from, to);
                } else if (narrow) {
                    WordProducts.addNarrow(sums, leftSlots[i], xs[i], leftSlots[k], xs[k], ys, slots, from, to);
                } else {
                    addMiddle(leftSlots[i], xs[i], slots, from, to);
                    addMiddle(leftSlots[k], xs[k], slots, from, to);
                }
            }
            if (leftFrom + 2 * half < leftTo) {
                addMiddle(leftSlots[leftTo - 1], xs[leftTo - 1], slots, from, to);
            }
        }

        private void addMiddle(int base, long x, int[] slots, int from, int to) {
            long high = x << (WordProducts.SHIFT - rightShift);
            WordProducts.addMiddle(planes[0], base, x, high, right[0], rightShift, slots, from, to);
        }

        @Override
        public boolean take(int slot, A dst, int pos) {
            if (limbs.length > 0) {
                return takeLimbs(slot, dst, pos);
            }
            if (!WordProducts.take(planes[0], width, slot, value)) {
                return false;
            }
            if (modulus == null) {
                ((IntegerArray) dst).setThreeWords(pos, value[2], value[1], value[0]);
                return true;
            }
            // The complement of a negative sum is natural, and its residue is the complement of the sum's.
            long sign = value[2] >> 63;
            long upper = value[1] ^ sign;
            if (value[2] != sign || Long.compareUnsigned(upper, modulus.value()) >= 0) {
                upper = modulus.reduce(modulus.reduce(value[2] ^ sign), upper);
            }
            long residue = (modulus.reduce(upper, value[0] ^ sign) ^ sign) + (modulus.value() & sign);
            arithmetic.setWordCode(dst, pos, residue);
            return residue != 0;
        }

        private boolean takeLimbs(int slot, A dst, int pos) {
            boolean touched = false;
            for (int i = 0; i < planes.length; i++) {
                if (WordProducts.take(planes[i], width, slot, value)) {
                    touched = true;
                    digits[i] += value[0] & Limbs.MASK;
                    digits[i + 1] += ((value[0] >>> Limbs.BITS) | (value[1] << (Long.SIZE - Limbs.BITS))) & Limbs.MASK;
                    digits[i + 2] += value[1] >> (2 * Limbs.BITS - Long.SIZE);
                }
            }
            if (!touched) {
                return false;
            }
            Limbs.normalize(digits, 0, digits.length);
            arithmetic.setInteger(dst, pos, Limbs.read(digits, 0, digits.length));
            Arrays.fill(digits, 0);
            return !arithmetic.isZero(dst, pos);
        }
    }
}
