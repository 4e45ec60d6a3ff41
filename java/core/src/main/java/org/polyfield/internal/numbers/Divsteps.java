package org.polyfield.internal.numbers;

import static org.polyfield.internal.numbers.LimbTile.BITS;
import static org.polyfield.internal.numbers.LimbTile.MASK;
import static org.polyfield.internal.numbers.LimbTile.SHIFT;
import static org.polyfield.internal.numbers.LimbTile.high;
import static org.polyfield.internal.numbers.LimbTile.low;

/**
 * Division modulo an odd n, on the limbs of {@link LimbMontgomery} (Bernstein and Yang, "Fast constant-time gcd
 * computation and modular inversion", 2019; this form is not constant-time).
 *
 * <p>A step takes an odd f and any g to (g, (g - f) / 2), (f, (g + f) / 2) or (f, g / 2), and depends only on their low
 * bits. So 54 steps run on single words, and one pass applies their matrix. From (n, a), about two steps for each bit
 * lead to (+-gcd, 0). The same matrices, modulo n, keep d = f c / a and e = g c / a. The top limb of each has the sign.
 */
final class Divsteps {
    /** The most steps that are taken at once when g is odd. */
    private static final int STRIDE = 6;

    private final long[] n;
    private final long inverse;

    /** While this is positive, an odd g changes places with f. */
    private int delta = 1;

    /** The last 54 steps took (f, g) to (u f + v g, q f + r g) / 2^54. Each is at most 2^54 in size, and shifted. */
    private long u;

    private long v;
    private long q;
    private long r;

    private Divsteps(long[] n) {
        this.n = n;
        this.inverse = WordMontgomery.invertWord(n[0]);
    }

    /** Sets c / a for residues c and a, or returns false if a has no inverse. */
    static boolean divide(long[] dst, long[] c, long[] a, long[] n) {
        Divsteps steps = new Divsteps(n);
        long[] f = n.clone();
        long[] g = a.clone();
        long[] d = new long[n.length];
        long[] e = c.clone();
        int length = n.length;
        while (!isZero(g, length)) {
            steps.take(f[0], g[0]);
            steps.apply(f, g, length);
            steps.applyModulo(d, e);
            while (length > 1 && isSign(f[length - 1]) && isSign(g[length - 1])) {
                length--;
                f[length - 1] += f[length] << BITS;
                g[length - 1] += g[length] << BITS;
            }
        }
        if (length > 1 || Math.abs(f[0]) != 1) {
            return false;
        }
        // Each pass adds at most n / 2 to the size of d.
        combine(dst, d, f[0], n, 0);
        while (dst[n.length - 1] >= 0) {
            combine(dst, dst, 1, n, -1);
        }
        while (dst[n.length - 1] < 0) {
            combine(dst, dst, 1, n, 1);
        }
        return true;
    }

    private static boolean isSign(long limb) {
        return limb == limb >> 1;
    }

    private static boolean isZero(long[] a, int length) {
        int i = 0;
        while (i < length && a[i] == 0) {
            i++;
        }
        return i == length;
    }

    /** Sets x a + y b, for factors of at most 1 in size. */
    private static void combine(long[] dst, long[] a, long x, long[] b, long y) {
        long carry = 0;
        for (int i = 0; i < b.length; i++) {
            carry += x * a[i] + y * b[i];
            dst[i] = carry & MASK;
            carry >>= BITS;
        }
        dst[b.length - 1] += carry << BITS;
    }

    /** Finds the matrix of the next 54 steps. */
    private void take(long lowF, long lowG) {
        long f = lowF;
        long g = lowG;
        long ff = 1;
        long fg = 0;
        long gf = 0;
        long gg = 1;
        int gap = delta;
        int left = BITS;
        while (true) {
            int zeros = Long.numberOfTrailingZeros(g | (1L << left));
            g >>= zeros;
            ff <<= zeros;
            fg <<= zeros;
            gap += zeros;
            left -= zeros;
            if (left == 0) {
                break;
            }
            if (gap > 0) {
                gap = -gap;
                long held = f;
                f = g;
                g = -held;
                held = ff;
                ff = gf;
                gf = -held;
                held = fg;
                fg = gg;
                gg = -held;
            }
            // The next 1 - gap steps only add multiples of f. Modulo 64, its inverse is f (2 - f^2).
            long multiple = (g * f * (f * f - 2)) & ((1L << Math.min(STRIDE, Math.min(1 - gap, left))) - 1);
            g += multiple * f;
            gf += multiple * ff;
            gg += multiple * fg;
        }
        delta = gap;
        u = ff << SHIFT;
        v = fg << SHIFT;
        q = gf << SHIFT;
        r = gg << SHIFT;
    }

    private void apply(long[] f, long[] g, int length) {
        long first = 0;
        long second = 0;
        for (int i = 0; i < length; i++) {
            long x = f[i] << SHIFT;
            long y = g[i] << SHIFT;
            first += low(u, x) + low(v, y);
            second += low(q, x) + low(r, y);
            if (i > 0) {
                f[i - 1] = first & MASK;
                g[i - 1] = second & MASK;
            }
            first = (first >> BITS) + high(u, x) + high(v, y);
            second = (second >> BITS) + high(q, x) + high(r, y);
        }
        f[length - 1] = first;
        g[length - 1] = second;
    }

    /** The same after adding the multiples of n that make the division exact. */
    private void applyModulo(long[] d, long[] e) {
        long firstMultiple = multiple(u, v, d[0], e[0]);
        long secondMultiple = multiple(q, r, d[0], e[0]);
        long first = 0;
        long second = 0;
        for (int i = 0; i < n.length; i++) {
            long x = d[i] << SHIFT;
            long y = e[i] << SHIFT;
            long z = n[i] << SHIFT;
            first += low(u, x) + low(v, y) + low(firstMultiple, z);
            second += low(q, x) + low(r, y) + low(secondMultiple, z);
            if (i > 0) {
                d[i - 1] = first & MASK;
                e[i - 1] = second & MASK;
            }
            first = (first >> BITS) + high(u, x) + high(v, y) + high(firstMultiple, z);
            second = (second >> BITS) + high(q, x) + high(r, y) + high(secondMultiple, z);
        }
        d[n.length - 1] = first;
        e[n.length - 1] = second;
    }

    /** The limb nearest to zero, shifted, whose product with n cancels the lowest limb of a d + b e. */
    private long multiple(long a, long b, long d, long e) {
        return (-(a * d + b * e) * inverse) << SHIFT >> SHIFT;
    }
}
