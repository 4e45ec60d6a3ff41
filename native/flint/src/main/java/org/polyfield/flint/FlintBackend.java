package org.polyfield.flint;

import static org.polyfield.flint.WordPolys.empty;
import static org.polyfield.flint.WordPolys.read;
import static org.polyfield.flint.WordPolys.write;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.backend.NativeBackend;
import org.polyfield.internal.backend.Prime;
import org.polyfield.internal.backend.Words;

/**
 * The operations on a loaded FLINT. It aborts the process on a zero divisor, a failed inverse or a failed allocation.
 * Degrees are checked here, {@link Prime} and {@link WordPolys#write} make every lead a unit, and each {@link Call}
 * reserves its memory first.
 */
record FlintBackend(String version, String file, Budget budget) implements NativeBackend {
    @Override
    public boolean isKnownVersion() {
        return version.matches("(2\\.9|3\\.[0-6])\\.\\d+");
    }

    /** Opens a call on these operands, of which the last is the modulus where there is one. */
    private Call open(Work work, long extraWords, Words... operands) {
        long words = extraWords;
        for (Words operand : operands) {
            words += Math.max(0, operand.length());
        }
        return new Call(work, work.bytes(words, operands[operands.length - 1].length()), budget);
    }

    private static void requireDegree(int least, int length) {
        if (length <= least) {
            throw new IllegalArgumentException("the polynomial must have degree " + least + " or more");
        }
    }

    @Override
    public Words multiply(Prime p, Words a, Words b) {
        try (Call call = open(Work.MULTIPLY, 0, a, b)) {
            long product = empty(call, p);
            long first = write(call, p, a);
            // FLINT squares when both operands are one structure.
            Flint.nmodPolyMul(product, first, a.equals(b) ? first : write(call, p, b));
            return read(product);
        }
    }

    @Override
    public Division divide(Prime p, Words a, Words b) {
        requireDegree(0, b.length());
        try (Call call = open(Work.DIVIDE, 0, a, b)) {
            long quotient = empty(call, p);
            long remainder = empty(call, p);
            Flint.nmodPolyDivrem(quotient, remainder, write(call, p, a), write(call, p, b));
            return new Division(read(quotient), read(remainder));
        }
    }

    @Override
    public Words gcd(Prime p, Words a, Words b) {
        try (Call call = open(Work.GCD, 0, a, b)) {
            long gcd = empty(call, p);
            Flint.nmodPolyGcd(gcd, write(call, p, a), write(call, p, b));
            return read(gcd);
        }
    }

    @Override
    public Bezout bezout(Prime p, Words a, Words b) {
        requireDegree(1, Math.min(a.length(), b.length()));
        try (Call call = open(Work.BEZOUT, 0, a, b)) {
            long gcd = empty(call, p);
            long s = empty(call, p);
            long t = empty(call, p);
            Flint.nmodPolyXgcd(gcd, s, t, write(call, p, a), write(call, p, b));
            return new Bezout(read(gcd), read(s), read(t));
        }
    }

    @Override
    public Words powerMod(Prime p, Words a, BigInteger exponent, Words f) {
        requireDegree(1, f.length());
        if (exponent.signum() <= 0) {
            throw new IllegalArgumentException("the exponent must be 1 or more");
        }
        try (Call call = open(Work.POWER, IntegerPolys.words(exponent), a, f)) {
            long modulus = writeMonic(call, p, f);
            long reversed = empty(call, p);
            long inverse = empty(call, p);
            long power = empty(call, p);
            long base = writeReduced(call, p, a, modulus);
            Flint.nmodPolyReverse(reversed, modulus, f.length());
            Flint.nmodPolyInvSeries(inverse, reversed, f.length());
            Flint.nmodPolyPowmodFmpzBinexpPreinv(
                    power, base, IntegerPolys.writeInteger(call, exponent), modulus, inverse);
            return read(power);
        }
    }

    @Override
    public Words composeMod(Prime p, Words g, Words h, Words f) {
        requireDegree(1, f.length());
        try (Call call = open(Work.COMPOSE, 0, g, h, f)) {
            long modulus = writeMonic(call, p, f);
            long result = empty(call, p);
            Flint.nmodPolyComposeMod(result, write(call, p, g), writeReduced(call, p, h, modulus), modulus);
            return read(result);
        }
    }

    private static long writeMonic(Call call, Prime p, Words f) {
        long poly = write(call, p, f);
        Flint.nmodPolyMakeMonic(poly, poly);
        return poly;
    }

    private static long writeReduced(Call call, Prime p, Words a, long modulus) {
        long remainder = empty(call, p);
        Flint.nmodPolyRem(remainder, write(call, p, a), modulus);
        return remainder;
    }

    @Override
    public List<Factor<Words>> linearFactors(Prime p, Words f) {
        requireDegree(1, f.length());
        try (Call call = open(Work.ROOTS, 0, f)) {
            long factors = WordPolys.emptyFactors(call);
            Flint.nmodPolyRoots(factors, write(call, p, f), 1);
            return WordPolys.readFactors(factors);
        }
    }

    @Override
    public boolean isIrreducible(Prime p, Words f) {
        requireDegree(1, f.length());
        try (Call call = open(Work.IRREDUCIBLE, 0, f)) {
            return Flint.nmodPolyIsIrreducible(writeMonic(call, p, f)) != 0;
        }
    }

    @Override
    public List<Factor<Words>> factor(Prime p, Words f) {
        requireDegree(1, f.length());
        try (Call call = open(Work.FACTOR, 0, f)) {
            long factors = WordPolys.emptyFactors(call);
            Flint.nmodPolyFactor(factors, write(call, p, f));
            return WordPolys.readFactors(factors);
        }
    }

    @Override
    public List<Factor<BigInteger[]>> factor(BigInteger[] f) {
        requireDegree(1, f.length);
        if (f[f.length - 1].signum() == 0) {
            throw new IllegalArgumentException("the leading coefficient is zero");
        }
        // Lifting makes every coefficient as long as the longest.
        long longest = Arrays.stream(f).mapToInt(IntegerPolys::words).max().orElseThrow();
        Work work = Work.FACTOR_INTEGERS;
        try (Call call = new Call(work, work.bytes(longest * f.length, f.length), budget)) {
            long factors = call.create(Flint::fmpzPolyFactorInit, Flint::fmpzPolyFactorClear);
            Flint.fmpzPolyFactor(factors, IntegerPolys.write(call, f));
            return IntegerPolys.readFactors(factors);
        }
    }
}
