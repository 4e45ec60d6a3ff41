package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * Euclid's algorithm on long integers by Lehmer's method (Knuth, The Art of Computer Programming, section 4.5.2): it
 * runs on the leading words while its quotients are certain, and one pass applies them all. That removes about 30 bits
 * a pass where {@link BigInteger#gcd} removes one or two.
 */
final class LehmerSteps {
    private static final long LIMB = 0xFFFF_FFFFL;

    /** Cofactors stay below this, so that their products with limbs, and a carry, fit in a word. */
    private static final long COFACTOR_LIMIT = 1L << 30;

    /** Passes over fewer limbs than this are too short to look at the deadline. */
    private static final int CHECKED_LIMBS = 256;

    /** The larger and the smaller number, or a cofactor of each, in two's complement with the lowest limb first. */
    private final int[] u;

    private final int[] v;
    private int length;

    private LehmerSteps(BigInteger larger, BigInteger smaller, int bits) {
        length = bits / Integer.SIZE + 1;
        u = limbs(larger, length);
        v = limbs(smaller, length);
    }

    /** Takes steps until the smaller number has at most {@code stop} bits, or a quotient is too long for a word. */
    static HalfGcd.Pair reduce(HalfGcd.Pair pair, int stop, Control control) {
        HalfGcd.Row larger = pair.larger();
        HalfGcd.Row smaller = pair.smaller();
        int bits = larger.value().bitLength();
        // A cofactor grows by no more than the larger number shrinks, which may be one pass past the stop.
        int longest = Math.max(larger.cofactorBits(), smaller.cofactorBits());
        int room = longest == 0 ? 0 : longest + bits - stop + 2 * Long.SIZE;
        LehmerSteps values = new LehmerSteps(larger.value(), smaller.value(), bits);
        LehmerSteps s = new LehmerSteps(larger.s(), smaller.s(), room);
        LehmerSteps t = new LehmerSteps(larger.t(), smaller.t(), room);
        while (values.pass(stop, s, t)) {
            if (values.length >= CHECKED_LIMBS) {
                control.check();
            }
        }
        return new HalfGcd.Pair(
                new HalfGcd.Row(value(values.u), value(s.u), value(t.u)),
                new HalfGcd.Row(value(values.v), value(s.v), value(t.v)));
    }

    /** Takes as many steps as the leading words prove, and says whether there were any. */
    private boolean pass(int stop, LehmerSteps s, LehmerSteps t) {
        while (length > 1 && u[length - 1] == 0) {
            length--;
        }
        if (length < 3) {
            return false;
        }
        int shift = Integer.numberOfLeadingZeros(u[length - 1]);
        long x = leading(u, shift);
        long y = leading(v, shift);
        // Below this the leading bits of the smaller number say that it has reached the stop.
        long least = 1L << Math.max(0, Math.min(62, stop - (length * Integer.SIZE - shift - 62)));
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y >= least) {
            long quotient = x / y;
            long nextY = x - quotient * y;
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            // Jebelean's condition (1995) with the larger cofactor: the dropped bits cannot change this quotient.
            long size = Math.abs(nextD);
            if (size >= COFACTOR_LIMIT || nextY < size || y - nextY < size + Math.abs(d)) {
                break;
            }
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        if (b != 0) {
            apply(a, b, c, d);
            s.apply(a, b, c, d);
            t.apply(a, b, c, d);
        }
        return b != 0;
    }

    /** The 62 bits at the place where the larger number starts. */
    private long leading(int[] limbs, int shift) {
        long high = ((long) limbs[length - 1] << Integer.SIZE) | (limbs[length - 2] & LIMB);
        return ((high << shift) | ((limbs[length - 3] & LIMB) >>> (Integer.SIZE - shift))) >>> 2;
    }

    private void apply(long a, long b, long c, long d) {
        long first = 0;
        long second = 0;
        for (int i = 0; i < length; i++) {
            long x = u[i] & LIMB;
            long y = v[i] & LIMB;
            first = (first >> Integer.SIZE) + a * x + b * y;
            second = (second >> Integer.SIZE) + c * x + d * y;
            u[i] = (int) first;
            v[i] = (int) second;
        }
    }

    private static int[] limbs(BigInteger value, int length) {
        int[] limbs = new int[length];
        if (value.signum() != 0) {
            long[] words = new long[length / 2 + 1];
            int used = TwosComplement.write(value, words);
            for (int i = 0; i < length; i++) {
                limbs[i] = i / 2 < used ? (int) (words[i / 2] >> (i * Integer.SIZE)) : value.signum() >> 1;
            }
        }
        return limbs;
    }

    private static BigInteger value(int[] limbs) {
        long[] words = new long[(limbs.length + 1) / 2];
        for (int i = 0; i < limbs.length; i += 2) {
            words[i / 2] = i + 1 < limbs.length ? ((long) limbs[i + 1] << Integer.SIZE) | (limbs[i] & LIMB) : limbs[i];
        }
        int used = TwosComplement.significant(words, words.length);
        return used == 1 ? BigInteger.valueOf(words[0]) : TwosComplement.read(words, used);
    }
}
