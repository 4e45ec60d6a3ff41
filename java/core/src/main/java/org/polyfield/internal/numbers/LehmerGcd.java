package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.polyfield.internal.control.Control;

/**
 * The gcd of long integers by Lehmer's method (Knuth, The Art of Computer Programming, section 4.5.2): Euclid's
 * algorithm runs on the leading words while its quotients are certain, and one pass applies them all. That removes
 * about 30 bits a pass where {@link BigInteger#gcd} removes one or two, and it can be stopped.
 */
public final class LehmerGcd {
    private static final long LIMB = 0xFFFF_FFFFL;

    /** Cofactors stay below this, so that their products with limbs, and a carry, fit in a word. */
    private static final long COFACTOR_LIMIT = 1L << 30;

    /** Passes over fewer limbs than this are too short to look at the deadline. */
    private static final int CHECKED_LIMBS = 256;

    /** The larger and the smaller number, lowest limb first. */
    private final int[] u;

    private final int[] v;
    private int length;

    private LehmerGcd(BigInteger larger, BigInteger smaller) {
        length = larger.bitLength() / Integer.SIZE + 1;
        u = limbs(larger, length);
        v = limbs(smaller, length);
    }

    /** The greatest common divisor, which is not negative. */
    public static BigInteger gcd(BigInteger a, BigInteger b, Control control) {
        BigInteger larger = a.abs().max(b.abs());
        BigInteger smaller = a.abs().min(b.abs());
        while (smaller.bitLength() >= Long.SIZE) {
            control.check();
            BigInteger rest = larger.remainder(smaller);
            if (rest.signum() == 0) {
                return smaller;
            }
            LehmerGcd pair = new LehmerGcd(smaller, rest);
            while (pair.pass()) {
                if (pair.length >= CHECKED_LIMBS) {
                    control.check();
                }
            }
            larger = value(pair.u, pair.length);
            smaller = value(pair.v, pair.length);
        }
        if (smaller.signum() == 0) {
            return larger;
        }
        BigInteger rest = larger.bitLength() < Long.SIZE ? larger : larger.remainder(smaller);
        return BigInteger.valueOf(Congruences.gcd(smaller.longValue(), rest.longValue()));
    }

    /** Takes as many steps as the leading words prove, and says whether there were any. */
    private boolean pass() {
        while (u[length - 1] == 0) {
            length--;
        }
        if (length < 3) {
            return false;
        }
        int shift = Integer.numberOfLeadingZeros(u[length - 1]);
        long x = leading(u, shift);
        long y = leading(v, shift);
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c > 0 && y + d > 0) {
            long quotient = (x + a) / (y + c);
            if (quotient >= COFACTOR_LIMIT
                    || quotient != (x + b) / (y + d)
                    || Math.abs(b - quotient * d) >= COFACTOR_LIMIT) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        if (b != 0) {
            apply(a, b, c, d);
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
        byte[] bytes = value.toByteArray();
        int[] limbs = new int[length];
        for (int i = 0; i < bytes.length; i++) {
            limbs[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xFF) << (i % Integer.BYTES * Byte.SIZE);
        }
        return limbs;
    }

    private static BigInteger value(int[] limbs, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length * Integer.BYTES);
        for (int i = length - 1; i >= 0; i--) {
            bytes.putInt(limbs[i]);
        }
        return new BigInteger(1, bytes.array());
    }
}
