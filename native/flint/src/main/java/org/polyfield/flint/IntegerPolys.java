package org.polyfield.flint;

import com.sun.jna.Pointer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.backend.NativeBackend.Factor;

/**
 * Moves integers and their polynomials into and out of fmpz structures. Small coefficients go in one bulk copy; each
 * large one has storage that FLINT must allocate, and goes as an array of words in two's complement.
 */
final class IntegerPolys {
    private IntegerPolys() {}

    private static boolean isSmall(BigInteger value) {
        return value.bitLength() < Layout.FMPZ_SMALL_BITS;
    }

    static int words(BigInteger value) {
        return value.bitLength() / Long.SIZE + 1;
    }

    static long writeInteger(Call call, BigInteger value) {
        // A zeroed word is the fmpz 0.
        return call.create(integer -> set(integer, value), Flint::fmpzClear);
    }

    private static void set(long integer, BigInteger value) {
        byte[] bytes = value.toByteArray();
        long[] words = new long[words(value)];
        byte[] padded = new byte[words.length * Long.BYTES];
        Arrays.fill(padded, (byte) (value.signum() < 0 ? -1 : 0));
        System.arraycopy(bytes, 0, padded, padded.length - bytes.length, bytes.length);
        ByteBuffer buffer = ByteBuffer.wrap(padded);
        for (int i = words.length - 1; i >= 0; i--) {
            words[i] = buffer.getLong();
        }
        Flint.fmpzSetSignedUiArray(integer, words, words.length);
    }

    private static BigInteger getLarge(long integer) {
        long[] words = new long[Math.toIntExact(Flint.fmpzSize(integer) + 1)];
        Flint.fmpzGetSignedUiArray(words, words.length, integer);
        ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(words.length, Long.BYTES));
        for (int i = words.length - 1; i >= 0; i--) {
            buffer.putLong(words[i]);
        }
        return new BigInteger(buffer.array());
    }

    /** Copies a polynomial whose last coefficient is not zero. */
    static long write(Call call, BigInteger[] f) {
        long[] small =
                Arrays.stream(f).mapToLong(c -> isSmall(c) ? c.longValue() : 0).toArray();
        long poly = call.create(address -> Flint.fmpzPolyInit2(address, f.length), Flint::fmpzPolyClear);
        long coefficients = Call.word(poly + Layout.FMPZ_POLY_COEFFS);
        new Pointer(coefficients).write(0, small, 0, small.length);
        new Pointer(poly).setLong(Layout.FMPZ_POLY_LENGTH, f.length);
        for (int i = 0; i < f.length; i++) {
            if (!isSmall(f[i])) {
                set(coefficients + (long) i * Layout.WORD, f[i]);
            }
        }
        return poly;
    }

    private static BigInteger[] read(long poly) {
        long coefficients = Call.word(poly + Layout.FMPZ_POLY_COEFFS);
        long[] raw = new Pointer(coefficients).getLongArray(0, Call.count(poly + Layout.FMPZ_POLY_LENGTH));
        BigInteger[] f = new BigInteger[raw.length];
        for (int i = 0; i < f.length; i++) {
            boolean pointer = raw[i] >> Layout.FMPZ_SMALL_BITS == 1;
            f[i] = pointer ? getLarge(coefficients + (long) i * Layout.WORD) : BigInteger.valueOf(raw[i]);
        }
        return f;
    }

    static List<Factor<BigInteger[]>> readFactors(long factors) {
        return Call.factors(
                factors + Layout.FMPZ_FACTORS_BASES,
                factors + Layout.FMPZ_FACTORS_EXPONENTS,
                factors + Layout.FMPZ_FACTORS_COUNT,
                Layout.FMPZ_POLY_SIZE,
                IntegerPolys::read);
    }
}
