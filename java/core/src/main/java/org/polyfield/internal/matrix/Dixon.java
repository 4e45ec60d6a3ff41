package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.RationalReconstruction;
import org.polyfield.internal.numbers.RationalReconstruction.Fraction;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

/**
 * Dixon's p-adic lifting for A X = B, where the columns of A are independent modulo p. With the inverse of a square part of
 * A modulo p, each digit of X takes two products of a matrix and a vector. So a system of size n with short entries
 * takes O(n^3 log n) operations on words, and not the n^4 of one elimination for each prime.
 *
 * <p>A and B are written in base p too, so the residual (B - A X) / p^k is a short queue of vectors of words, with carries
 * put off until a vector's turn. It has all rows of A, and the lifting ends if one of them is not divisible.
 */
final class Dixon {
    /** A matrix product modulo a prime of up to this many bits takes one multiplication of doubles. */
    private static final int PRIME_BITS = 24;

    private static final int DOUBLE_BITS = 53;

    /** So many sums of up to 2^53 fit a word of a residual. Lifting is quadratic in them, so more would gain little. */
    private static final int MOST_DIGITS = 256;

    /** A pair this many bits shorter than the modulus is unlikely to be an accident. */
    private static final int MARGIN_BITS = 16;

    /** The length of the random weights of a probe. */
    private static final int WEIGHT_BITS = 8;

    /** A solution that this part of the steps reveals has too short a denominator to repay the rest. */
    private static final int SHORT_SHARE = 8;

    private final IntegerMatrix left;
    private final IntegerMatrix right;
    private final Profile profile;
    private final Control control;
    private final LongIntegers numbers;
    private final long prime;
    private final double reciprocal;
    private final int rank;

    /** The inverse of the pivot rows. */
    private final double[][] inverse;

    private final double[][][] leftDigits;
    private final double[][][] rightDigits;

    /** For each column of B, a ring of vectors in which that of p^k is number k modulo their count. */
    private final long[][][] residuals;

    private final double[] digitSums;
    private final double[] rowSums;

    /** For each step, the digits of each column of X. */
    private final List<int[][]> digits = new ArrayList<>();

    /** The powers p^(2^i). */
    private final List<BigInteger> powers = new ArrayList<>();

    /** The lifting for a left side that it {@link #suits}: the pivot columns of a profile. */
    Dixon(IntegerMatrix left, IntegerMatrix right, Profile profile) {
        this.left = left;
        this.right = right;
        this.profile = profile;
        control = left.control();
        numbers = left.numbers();
        prime = profile.prime();
        reciprocal = 1.0 / (double) prime;
        rank = profile.rank();
        inverse = invert();
        leftDigits = expand(left);
        rightDigits = expand(right);
        residuals = new long[right.columns()][leftDigits.length + 1][left.rows()];
        digitSums = new double[rank];
        rowSums = new double[left.rows()];
        powers.add(BigInteger.valueOf(prime));
    }

    /** The length of a prime for which a dot product of digits is exact in a double. */
    static int primeBits(IntegerMatrix matrix) {
        return Math.min(PRIME_BITS, (DOUBLE_BITS - Lengths.bits(Math.min(matrix.rows(), matrix.columns()))) / 2);
    }

    /** Whether lifting beats many primes: B has few columns, and the entries of A are not long, nor of very mixed length. */
    static boolean suits(IntegerMatrix left, IntegerMatrix right, Profile profile) {
        int rank = left.columns();
        int bits = left.bits();
        long count = digitCount(bits, profile.prime());
        return rank > 0
                && digitCount(Math.max(bits, right.bits()), profile.prime()) <= MOST_DIGITS
                && (right.columns() - 2) * count <= 2L * rank / Crossover.LIFTING_ROWS.value()
                && bits <= 2 * Long.SIZE + 4 * left.totalBits() / left.size();
    }

    private static int digitCount(int bits, long prime) {
        return Math.max(0, bits - 1) / (Lengths.bits(prime) - 1) + 1;
    }

    /** The echelon form of the matrix whose other columns are B, or null if the prime was unlucky. */
    @Nullable
    IntegerEchelon echelon(long minorBits) {
        int entryBits = Math.max(left.bits(), right.bits());
        int enough = stepsFor(minorBits);
        int steps = Math.min(enough, 4 + leftDigits.length);
        while (liftTo(steps)) {
            BigInteger modulus = numbers.pow(powers.get(0), steps);
            IntegerEchelon candidate = reconstruct(modulus);
            if (candidate != null && candidate.isProven(entryBits, modulus.bitLength() - 1)) {
                return hasSteps(candidate) ? candidate : null;
            }
            steps = steps < enough && 3L * steps > enough ? enough : Math.multiplyExact(2, steps);
        }
        return null;
    }

    /**
     * A divisor of the determinant of a square A: the denominator of a combination of the entries of X, or 1. No minor of
     * A and B in all rows reaches 2^minorBits, so by Cramer's rule the combination is the only short fraction with its residue.
     */
    BigInteger divisor(long minorBits) {
        int enough = stepsFor(minorBits);
        if (enough > 2 * SHORT_SHARE
                && liftTo(enough / SHORT_SHARE)
                && probe(numbers.pow(powers.get(0), digits.size())) != null) {
            return BigInteger.ONE;
        }
        Fraction fraction = liftTo(enough) ? probe(numbers.pow(powers.get(0), enough)) : null;
        return fraction == null
                ? BigInteger.ONE
                : numbers.divide(fraction.denominator(), numbers.gcd(fraction.numerator(), fraction.denominator()));
    }

    private int stepsFor(long minorBits) {
        double bits = 2.0 * (minorBits + WEIGHT_BITS + Lengths.bits((long) rank * right.columns())) + MARGIN_BITS;
        return (int) (bits / (Math.log((double) prime) / Math.log(2)) + 2);
    }

    private double[][] invert() {
        List<Poly<long[]>> square = new ArrayList<>(rank);
        for (int row : profile.rows()) {
            Poly<long[]> image = profile.image().get(row);
            long[] entries = new long[rank];
            for (int j = 0; j < rank && profile.columns()[j] < image.length(); j++) {
                entries[j] = image.data()[profile.columns()[j]];
            }
            square.add(profile.field().arithmetic().wrap(entries, rank));
        }
        double[][] columns = DigitMatrix.allocate(rank, rank);
        int i = 0;
        for (Poly<long[]> row : new LinearAlgebra<>(profile.field()).inverse(square)) {
            for (int j = 0; j < row.length(); j++) {
                columns[j][i] = (double) row.data()[j];
            }
            i++;
        }
        return columns;
    }

    /** The matrices of the digits, which have the sign of their entry. */
    private double[][][] expand(IntegerMatrix matrix) {
        double[][][] planes = new double[digitCount(matrix.bits(), prime)][][];
        Growth.requireNumbers(control, (double) planes.length * matrix.size() * Double.SIZE, 1);
        Arrays.setAll(planes, place -> DigitMatrix.allocate(matrix.rows(), matrix.columns()));
        IntegerArray entries = matrix.entries();
        BigInteger square = BigInteger.valueOf(prime * prime);
        for (int i = 0, pos = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++, pos++) {
                control.checkAtNumber(pos);
                int place = 0;
                long word = entries.word(pos);
                if (!entries.isWord(pos)) {
                    BigInteger rest = entries.get(pos);
                    while (rest.bitLength() >= Long.SIZE - 1) {
                        BigInteger[] parts = rest.divideAndRemainder(square);
                        planes[place++][j][i] = (int) (parts[1].longValue() % prime);
                        planes[place++][j][i] = (int) (parts[1].longValue() / prime);
                        rest = parts[0];
                    }
                    word = rest.longValue();
                }
                for (; Math.abs(word) >= prime; word /= prime) {
                    planes[place++][j][i] = (int) (word % prime);
                }
                planes[place][j][i] = (int) word;
            }
        }
        return planes;
    }

    /** False if the rows contradict each other. */
    private boolean liftTo(int steps) {
        Growth.requireNumbers(control, (double) steps * rank * right.columns() * Integer.SIZE, 1);
        while (digits.size() < steps) {
            control.progress("lifting", digits.size(), steps);
            int[][] next = new int[right.columns()][inverse.length];
            for (int column = 0; column < next.length; column++) {
                if (!step(column, digits.size(), next[column])) {
                    return false;
                }
            }
            digits.add(next);
        }
        return true;
    }

    private boolean step(int column, int place, int[] solution) {
        long[][] queue = residuals[column];
        long[] low = queue[place % queue.length];
        for (int i = 0; place < rightDigits.length && i < low.length; i++) {
            low[i] += (long) rightDigits[place][column][i];
        }
        int[] rows = profile.rows();
        for (int i = 0; i < rank; i++) {
            solution[i] = (int) (low[rows[i]] - quotient(low[rows[i]]) * prime);
        }
        Arrays.fill(digitSums, 0);
        DigitMatrix.addProduct(digitSums, inverse, solution);
        for (int i = 0; i < rank; i++) {
            long sum = (long) digitSums[i];
            solution[i] = (int) (sum - quotient(sum) * prime);
        }
        for (int j = 0; j < leftDigits.length; j++) {
            control.check();
            Arrays.fill(rowSums, 0);
            DigitMatrix.addProduct(rowSums, leftDigits[j], solution);
            long[] residual = queue[(place + j) % queue.length];
            for (int i = 0; i < residual.length; i++) {
                residual[i] -= (long) rowSums[i];
            }
        }
        long[] next = queue[(place + 1) % queue.length];
        long remainders = 0;
        for (int i = 0; i < low.length; i++) {
            long carry = quotient(low[i]);
            remainders |= low[i] - carry * prime;
            next[i] += carry;
        }
        Arrays.fill(low, 0);
        return remainders == 0;
    }

    /** The quotient is below 2^45, so its estimate is right to 2^-6: exact for a multiple, and else leaves about p / 2 at most. */
    private long quotient(long value) {
        return (long) Math.rint((double) value * reciprocal);
    }

    /** The short fraction that a random combination of all entries is congruent to, if there is one. */
    private @Nullable Fraction probe(BigInteger modulus) {
        SplittableRandom random = control.random();
        int[] weights = new int[rank];
        long[] sums = new long[digits.size()];
        for (int column = 0; column < right.columns(); column++) {
            control.check();
            Arrays.setAll(weights, i -> random.nextInt(1, 1 << WEIGHT_BITS));
            for (int place = 0; place < sums.length; place++) {
                int[] vector = digits.get(place)[column];
                for (int i = 0; i < rank; i++) {
                    sums[place] += (long) weights[i] * vector[i];
                }
            }
        }
        return fraction(numbers.divisor(modulus).mod(value(sums, 0, sums.length)), modulus);
    }

    private @Nullable Fraction fraction(BigInteger residue, BigInteger modulus) {
        return RationalReconstruction.of(residue, modulus, shortBits(modulus), numbers);
    }

    private static int shortBits(BigInteger modulus) {
        return (modulus.bitLength() - MARGIN_BITS) / 2;
    }

    /** Short numerators on a common denominator that are congruent to X. A probe gives nearly all of the denominator. */
    private @Nullable IntegerEchelon reconstruct(BigInteger modulus) {
        Fraction probe = probe(modulus);
        if (probe == null) {
            return null;
        }
        LongDivisor divisor = numbers.divisor(modulus);
        BigInteger denominator = probe.denominator();
        IntegerArray numerators = new IntegerArray(rank * right.columns());
        long[] places = new long[digits.size()];
        for (int pos = 0; pos < numerators.size(); pos++) {
            control.check();
            for (int place = 0; place < places.length; place++) {
                places[place] = digits.get(place)[pos % right.columns()][pos / right.columns()];
            }
            BigInteger numerator = divisor.symmetric(numbers.multiply(value(places, 0, places.length), denominator));
            if (numerator.bitLength() > shortBits(modulus)) {
                Fraction rest = fraction(divisor.mod(numerator), modulus);
                if (rest == null || denominator.bitLength() > shortBits(modulus)) {
                    return null;
                }
                numerator = rest.numerator();
                denominator = numbers.multiply(denominator, rest.denominator());
                left.z().arithmetic().scale(numerators, 0, numerators, 0, pos, IntegerArray.of(rest.denominator()), 0);
            }
            numerators.set(pos, numerator);
        }
        return new IntegerEchelon(profile.columns(), numerators, denominator);
    }

    /** The number with these digits, by halves. */
    private BigInteger value(long[] places, int from, int count) {
        if (count == 1) {
            return BigInteger.valueOf(places[from]);
        }
        if (count == 2 && Math.abs(places[from + 1]) < prime) {
            return BigInteger.valueOf(places[from] + places[from + 1] * prime);
        }
        int level = Lengths.bits(count - 1L) - 1;
        while (powers.size() <= level) {
            BigInteger last = powers.get(powers.size() - 1);
            powers.add(numbers.multiply(last, last));
        }
        int half = 1 << level;
        return numbers.multiply(value(places, from + half, count - half), powers.get(level))
                .add(value(places, from, half));
    }

    /** Whether each row is zero before its pivot. If not, a column that is independent of those before it has no pivot. */
    private boolean hasSteps(IntegerEchelon candidate) {
        int[] free = IntegerEchelon.free(candidate.pivots(), rank + right.columns());
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j < free.length && free[j] < candidate.pivots()[i]; j++) {
                if (!candidate.numerators().isZero(i * free.length + j)) {
                    return false;
                }
            }
        }
        return true;
    }
}
