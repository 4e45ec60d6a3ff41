package org.polyfield.internal.numbers;

import static org.polyfield.internal.numbers.LimbTile.MASK;

import java.math.BigInteger;

/**
 * Scalar arithmetic modulo an odd n of any size, on runs of 54-bit limbs, lowest first (Montgomery, Math. Comp. 44,
 * 1985). The <em>form</em> of x is x R, for a power of two R above 1024 n. A {@link Sum} of products is divided by R
 * once, so forms times forms give a form, and forms times plain residues a plain residue.
 *
 * <p>Every value is below n, and takes {@link #limbs} words from its position. A destination may be an operand.
 * Immutable.
 */
public final class LimbMontgomery {
    /** The bits of a limb. */
    public static final int BITS = LimbTile.BITS;

    /** The most products in one sum. */
    public static final int MOST_TERMS = 1 << 10;

    /** The products of blocks that a column has room for, beside a carry and two reductions. */
    private static final int MOST_LOAD = 40;

    private final BigInteger modulus;
    private final int limbs;
    private final int blocks;
    private final long[] words;
    private final LimbTile tile;

    /** The form of R. */
    private final long[] radix;

    public LimbMontgomery(BigInteger modulus) {
        int needed = (modulus.bitLength() + Lengths.log2(MOST_TERMS) + BITS - 1) / BITS;
        int width = LimbTile.widthFor(needed);
        this.modulus = modulus;
        this.blocks = (needed + width - 1) / width;
        this.limbs = blocks * width;
        this.words = split(modulus);
        this.tile = LimbTile.of(width, words);
        this.radix = split(BigInteger.ONE.shiftLeft(2 * BITS * limbs).mod(modulus));
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** The words of a value. */
    public int limbs() {
        return limbs;
    }

    public long[] zero() {
        return new long[limbs];
    }

    /** The form of any integer. */
    public long[] of(BigInteger value) {
        long[] form = split(value.mod(modulus));
        new Sum().enter(form, 0, form, 0);
        return form;
    }

    /** The residue that a form stands for. */
    public BigInteger value(long[] form) {
        long[] plain = zero();
        new Sum().leave(plain, 0, form, 0);
        byte[] bytes = new byte[limbs * BITS / Byte.SIZE];
        int at = bytes.length;
        long buffer = 0;
        int held = 0;
        for (long limb : plain) {
            buffer |= limb << held;
            for (held += BITS; held >= Byte.SIZE; held -= Byte.SIZE, buffer >>>= Byte.SIZE) {
                bytes[--at] = (byte) buffer;
            }
        }
        return new BigInteger(1, bytes);
    }

    private long[] split(BigInteger value) {
        byte[] bytes = value.toByteArray();
        long[] result = zero();
        int at = bytes.length;
        long buffer = 0;
        int held = 0;
        for (int i = 0; i < limbs; i++, held -= BITS, buffer >>>= BITS) {
            for (; held < BITS && at > 0; held += Byte.SIZE) {
                buffer |= (bytes[--at] & 0xFFL) << held;
            }
            result[i] = buffer & MASK;
        }
        return result;
    }

    public void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[aPos + i] + b[bPos + i] - words[i];
            dst[dstPos + i] = carry & MASK;
            carry >>= BITS;
        }
        addModulus(dst, dstPos, carry);
    }

    public void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[aPos + i] - b[bPos + i];
            dst[dstPos + i] = carry & MASK;
            carry >>= BITS;
        }
        addModulus(dst, dstPos, carry);
    }

    /** Adds n modulo R if the sign is -1, and nothing if it is 0. */
    private void addModulus(long[] a, int pos, long sign) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[pos + i] + (words[i] & sign);
            a[pos + i] = carry & MASK;
            carry >>= BITS;
        }
    }

    /** Sets the inverse of a form, as a form, and returns true; or returns false if there is none. */
    public boolean invertForm(long[] dst, long[] form) {
        return Divsteps.divide(dst, radix, form, words);
    }

    /** The same for a plain residue. */
    public boolean invertPlain(long[] dst, long[] plain) {
        long[] one = zero();
        one[0] = 1;
        return Divsteps.divide(dst, one, plain, words);
    }

    /** The power of a form by a positive exponent. For a long one, {@link BigInteger#modPow} is faster. */
    public long[] power(long[] form, long exponent) {
        Sum sum = new Sum();
        long[] result = form.clone();
        for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            sum.multiply(result, result, result);
            if ((exponent & bit) != 0) {
                sum.multiply(result, result, form);
            }
        }
        return result;
    }

    /** A sum of up to {@link #MOST_TERMS} products that is not yet reduced. It belongs to one thread. */
    public final class Sum {
        /** Two columns for each limb, and then the factor of n in a reduction. */
        private final long[] columns = new long[3 * limbs];

        /** The products of blocks that a column may have taken since the carries were passed on. */
        private int load;

        /** Adds one product. */
        public Sum add(long[] a, int aPos, long[] b, int bPos) {
            if (blocks == 1) {
                addBlocks(0, a, aPos, 0, b, bPos, 0, 1);
                return this;
            }
            int width = tile.width;
            for (int k = 0; k < 2 * blocks - 1; k++) {
                int first = Math.max(0, k - blocks + 1);
                int count = Math.min(k, blocks - 1) - first + 1;
                addBlocks(k * width, a, aPos + first * width, width, b, bPos + (k - first) * width, -width, count);
            }
            return this;
        }

        /** Adds {@code count} products, or none if that is not positive. Each step is in words, and may be negative. */
        public Sum add(long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            if (blocks == 1) {
                addBlocks(0, a, aPos, aStep, b, bPos, bStep, count);
                return this;
            }
            for (int i = 0; i < limbs; i += tile.width) {
                for (int j = 0; j < limbs; j += tile.width) {
                    addBlocks(i + j, a, aPos + i, aStep, b, bPos + j, bStep, count);
                }
            }
            return this;
        }

        private void addBlocks(int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            if (load + count > MOST_LOAD) {
                addWithCarries(at, a, aPos, aStep, b, bPos, bStep, count);
            } else if (count > 0) {
                load += count;
                tile.add(columns, at, a, aPos, aStep, b, bPos, bStep, count);
            }
        }

        private void addWithCarries(int at, long[] a, int aPos, int aStep, long[] b, int bPos, int bStep, int count) {
            for (int done = 0; done < count; done += MOST_LOAD) {
                carry(columns, 0, 0, 2 * limbs);
                load = Math.min(MOST_LOAD, count - done);
                tile.add(columns, at, a, aPos + done * aStep, aStep, b, bPos + done * bStep, bStep, load);
            }
        }

        /** Moves columns to {@code dst} as limbs. The last keeps what is left. */
        private void carry(long[] dst, int dstPos, int from, int count) {
            long carry = 0;
            for (int i = 0; i < count - 1; i++) {
                carry += LimbTile.take(columns, from + i);
                dst[dstPos + i] = carry & MASK;
                carry >>= BITS;
            }
            dst[dstPos + count - 1] = carry + LimbTile.take(columns, from + count - 1);
        }

        /** Writes the residue of the sum over R, and empties the sum. */
        public void reduceTo(long[] dst, int pos) {
            if (blocks == 1) {
                tile.reduce(dst, pos, columns, 0, 2 * limbs);
            } else {
                reduceBlocks(dst, pos);
            }
            load = 0;
            // The value is below 2n, and seldom reaches n.
            if (dst[pos + limbs - 1] >= words[limbs - 1] && !isReduced(dst, pos)) {
                subtract(dst, pos, dst, pos, words, 0);
            }
        }

        private boolean isReduced(long[] a, int pos) {
            int i = limbs - 1;
            while (i > 0 && a[pos + i] == words[i]) {
                i--;
            }
            return a[pos + i] < words[i];
        }

        private void reduceBlocks(long[] dst, int pos) {
            int width = tile.width;
            int quotient = 2 * limbs;
            for (int k = 0; k < 2 * blocks - 1; k++) {
                int first = Math.max(0, k - blocks + 1);
                int count = Math.min(k, blocks) - first;
                int at = k * width;
                addBlocks(at, columns, quotient + first * width, width, words, at - first * width, -width, count);
                if (k < blocks) {
                    tile.reduce(columns, at + width, columns, at, quotient + at);
                    load++;
                }
            }
            carry(dst, pos, limbs, limbs);
        }

        /** Sets a b / R, through a sum that is empty. */
        public void multiply(long[] dst, long[] a, long[] b) {
            add(a, 0, b, 0).reduceTo(dst, 0);
        }

        /** Sets a R, which is the form of a plain residue, through a sum that is empty. */
        public void enter(long[] dst, int dstPos, long[] a, int aPos) {
            add(a, aPos, radix, 0).reduceTo(dst, dstPos);
        }

        /** Undoes {@link #enter}. */
        public void leave(long[] dst, int dstPos, long[] a, int aPos) {
            System.arraycopy(a, aPos, columns, 0, limbs);
            reduceTo(dst, dstPos);
        }
    }
}
