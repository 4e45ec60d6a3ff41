package org.polyfield.flint;

import com.sun.jna.Pointer;
import java.util.List;
import org.polyfield.internal.backend.NativeBackend.Factor;
import org.polyfield.internal.backend.Prime;
import org.polyfield.internal.backend.Words;

/** Moves polynomials modulo a word into and out of nmod_poly structures, each in one bulk copy. */
final class WordPolys {
    private WordPolys() {}

    static long empty(Call call, Prime p) {
        return allocate(call, p, 0);
    }

    private static long allocate(Call call, Prime p, int capacity) {
        return call.create(poly -> Flint.nmodPolyInit2(poly, p.value(), capacity), Flint::nmodPolyClear);
    }

    /** Checks that {@code a} is reduced and normalised, which FLINT assumes, and copies it. */
    static long write(Call call, Prime p, Words a) {
        long[] data = a.data();
        int length = a.length();
        if (length < 0 || length > data.length || (length > 0 && data[length - 1] == 0)) {
            throw new IllegalArgumentException("a polynomial's length " + length + " does not end at its lead");
        }
        for (int i = 0; i < length; i++) {
            if (Long.compareUnsigned(data[i], p.value()) >= 0) {
                throw new IllegalArgumentException("coefficient " + i + " is not reduced");
            }
        }
        long poly = allocate(call, p, length);
        if (length > 0) {
            new Pointer(Call.word(poly + Layout.NMOD_POLY_COEFFS)).write(0, data, 0, length);
            new Pointer(poly).setLong(Layout.NMOD_POLY_LENGTH, length);
        }
        return poly;
    }

    static Words read(long poly) {
        int length = Call.count(poly + Layout.NMOD_POLY_LENGTH);
        long[] data = new long[Math.max(1, length)];
        if (length > 0) {
            new Pointer(Call.word(poly + Layout.NMOD_POLY_COEFFS)).read(0, data, 0, length);
        }
        return new Words(data, length);
    }

    static long emptyFactors(Call call) {
        return call.create(Flint::nmodPolyFactorInit, Flint::nmodPolyFactorClear);
    }

    static List<Factor<Words>> readFactors(long factors) {
        return Call.factors(
                factors + Layout.NMOD_FACTORS_BASES,
                factors + Layout.NMOD_FACTORS_EXPONENTS,
                factors + Layout.NMOD_FACTORS_COUNT,
                Layout.NMOD_POLY_SIZE,
                WordPolys::read);
    }
}
