package org.polyfield.flint;

import com.sun.jna.FunctionMapper;
import java.util.Locale;

/**
 * The functions of FLINT that the bridge calls; all have the same signature from 2.9 to 3.6. Words and addresses are
 * both {@code long}. Nothing here checks its arguments.
 */
final class Flint {
    /** Turns nmodPolyMul into nmod_poly_mul. */
    static final FunctionMapper NAMES =
            (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);

    private Flint() {}

    static native void flintCleanup();

    static native void nmodPolyInit2(long poly, long modulus, long capacity);

    static native void nmodPolyClear(long poly);

    static native void nmodPolyMul(long product, long a, long b);

    static native void nmodPolyDivrem(long quotient, long remainder, long a, long b);

    static native void nmodPolyRem(long remainder, long a, long b);

    static native void nmodPolyGcd(long gcd, long a, long b);

    static native void nmodPolyXgcd(long gcd, long s, long t, long a, long b);

    static native void nmodPolyMakeMonic(long monic, long a);

    static native void nmodPolyReverse(long reversed, long a, long length);

    static native void nmodPolyInvSeries(long inverse, long a, long precision);

    static native void nmodPolyPowmodFmpzBinexpPreinv(long power, long a, long exponent, long f, long inverse);

    static native void nmodPolyComposeMod(long result, long g, long h, long f);

    static native int nmodPolyIsIrreducible(long f);

    static native void nmodPolyFactorInit(long factors);

    static native void nmodPolyFactorClear(long factors);

    static native long nmodPolyFactor(long factors, long f);

    static native void nmodPolyRoots(long factors, long f, int withMultiplicity);

    static native void fmpzClear(long integer);

    static native long fmpzSize(long integer);

    static native void fmpzSetSignedUiArray(long integer, long[] words, long count);

    static native void fmpzGetSignedUiArray(long[] words, long count, long integer);

    static native void fmpzPolyInit2(long poly, long capacity);

    static native void fmpzPolyClear(long poly);

    static native void fmpzPolyFactorInit(long factors);

    static native void fmpzPolyFactorClear(long factors);

    static native void fmpzPolyFactor(long factors, long f);
}
