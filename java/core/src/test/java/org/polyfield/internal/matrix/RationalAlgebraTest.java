package org.polyfield.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.testing.NaiveMatrices.assertReduces;
import static org.polyfield.testing.NaiveMatrices.assertSameRows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.LimitExceededException;
import org.polyfield.Limits;
import org.polyfield.Matrix;
import org.polyfield.Options;
import org.polyfield.Ring;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.linear.Matrices;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.testing.NaiveMatrices;
import org.polyfield.testing.TestKernels;

class RationalAlgebraTest {
    private static final int MODULAR = Crossover.MODULAR_ELIMINATION.value();
    private static final int LIFTED = Crossover.DETERMINANT_DIVISOR.value();

    private final Random random = new Random(16);
    private final RationalAlgebra algebra = new RationalAlgebra(Context.PLAIN);
    private final PolyRing<RationalArray> ring = algebra.ring();

    private List<Poly<RationalArray>> matrix(int rows, int columns, BiFunction<Integer, Integer, Rational> entry) {
        List<Poly<RationalArray>> matrix = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            Rational[] row = new Rational[columns];
            for (int j = 0; j < columns; j++) {
                row[j] = entry.apply(i, j);
            }
            matrix.add(ring.arithmetic().wrap(RationalArray.of(row), columns));
        }
        return matrix;
    }

    private Rational integer(int bits) {
        BigInteger size = new BigInteger(bits, random);
        return Rational.of(random.nextBoolean() ? size : size.negate());
    }

    private List<Poly<RationalArray>> integers(int rows, int columns, int bits) {
        return matrix(rows, columns, (i, j) -> integer(bits));
    }

    private List<Poly<RationalArray>> fractions(int rows, int columns) {
        return matrix(rows, columns, (i, j) -> integer(4).divide(Rational.of(random.nextInt(1, 7))));
    }

    private List<Poly<RationalArray>> times(List<Poly<RationalArray>> a, List<Poly<RationalArray>> b) {
        return NaiveMatrices.multiply(ring, a, b);
    }

    /** A dense matrix of determinant 1. */
    private List<Poly<RationalArray>> unimodular(int size) {
        return times(
                matrix(size, size, (i, j) -> i > j ? integer(2) : Rational.of(i.equals(j) ? 1 : 0)),
                matrix(size, size, (i, j) -> i < j ? integer(2) : Rational.of(i.equals(j) ? 1 : 0)));
    }

    @Test
    void agreesWithTheTextbookOnEachSideOfEachCrossover() {
        for (int size : new int[] {0, 1, 2, 3, MODULAR - 1, MODULAR, LIFTED - 1, LIFTED}) {
            assertReduces(algebra, integers(size, size, 3), size);
            assertReduces(algebra, fractions(size, size + 1), size + 1);
            assertReduces(algebra, integers(size, size + 9, 2), size + 9);
            assertReduces(algebra, fractions(size + 3, size), size);
            for (int rank : new int[] {size / 2, Math.max(0, size - 1)}) {
                assertReduces(algebra, times(integers(size, rank, 2), fractions(rank, size)), size);
                assertReduces(algebra, times(fractions(size, rank), integers(rank, size + 2, 1)), size + 2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 23, 24, 25, 46, 47, 49, 50, 62, 63, 64, 130, 5888, 5889})
    void solvesAndInvertsWithTheLargestEntriesOfEachLength(int bits) {
        int size = MODULAR + 1;
        BigInteger greatest = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        List<Poly<RationalArray>> m = matrix(size, size, (i, j) -> {
            BigInteger entry = bits > 1 ? greatest.subtract(BigInteger.valueOf(random.nextInt(2))) : greatest;
            return Rational.of(i < j ? entry.negate() : entry);
        });
        List<Poly<RationalArray>> planted = fractions(1, size);
        Poly<RationalArray> right =
                times(planted, Matrices.transpose(ring, m, size)).get(0);
        for (Context context : TestKernels.contexts()) {
            RationalAlgebra other = new RationalAlgebra(context);
            assertSameRows(ring, List.of(other.solve(m, size, right)), planted);
            if (bits < 1000) {
                List<Poly<RationalArray>> inverse = other.inverse(m);
                assertSameRows(ring, times(times(planted, m), inverse), planted);
                assertSameRows(
                        ring,
                        List.of(other.solve(m, size, ring.one())),
                        Matrices.transpose(ring, inverse, size).subList(0, 1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16, 63, 64, 200})
    void findsPlantedDeterminants(int bits) {
        int size = LIFTED + 3;
        List<Poly<RationalArray>> upper = matrix(
                size, size, (i, j) -> i > j ? Rational.ZERO : Rational.of(new BigInteger(bits, random).setBit(0)));
        Poly<RationalArray> product = ring.one();
        for (int i = 0; i < size; i++) {
            product = ring.scale(product, ring.coefficient(upper.get(i), i));
        }
        List<Poly<RationalArray>> m = times(unimodular(size), upper);
        Collections.swap(m, 0, 1);
        for (Context context : TestKernels.contexts()) {
            assertSameRows(ring, List.of(new RationalAlgebra(context).determinant(m)), List.of(ring.negate(product)));
        }
    }

    @Test
    void reachesHadamardsBound() {
        List<Poly<RationalArray>> m = matrix(32, 32, (i, j) -> Rational.of(Integer.bitCount(i & j) % 2 == 0 ? 8 : -8));
        assertSameRows(ring, List.of(algebra.determinant(m)), List.of(ring.integer(BigInteger.ONE.shiftLeft(176))));
    }

    @Test
    void knowsHilbertsMatrix() {
        int size = 40;
        List<Poly<RationalArray>> m = matrix(size, size, (i, j) -> Rational.ONE.divide(Rational.of(i + j + 1)));
        // The determinant is c(n)^4 / c(2n), where c(n) is the product of the factorials below n.
        BigInteger[] c = new BigInteger[2 * size + 1];
        c[0] = BigInteger.ONE;
        BigInteger factorial = BigInteger.ONE;
        for (int i = 1; i < c.length; i++) {
            c[i] = c[i - 1].multiply(factorial);
            factorial = factorial.multiply(BigInteger.valueOf(i));
        }
        assertThat(algebra.determinant(m).data().get(0)).isEqualTo(Rational.of(c[size].pow(4), c[2 * size]));
        assertSameRows(
                ring,
                algebra.multiply(m, algebra.inverse(m), size),
                matrix(size, size, (i, j) -> Rational.of(i.equals(j) ? 1 : 0)));
    }

    /** The first primes that any route would take for a matrix of a moderate size. */
    private static BigInteger unlucky() {
        BigInteger product = BigInteger.ONE;
        for (int bits : new int[] {23, 24, 48}) {
            LongSupplier primes = Primes.below(bits);
            for (int i = 0; i < (bits == 48 ? 3 : 1); i++) {
                product = product.multiply(BigInteger.valueOf(primes.getAsLong()));
            }
        }
        return product;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 12})
    void survivesPrimesThatHideAPivot(int extra) {
        int size = LIFTED;
        Rational hidden = Rational.of(unlucky());
        // The pivot moves to a later column, or there is none; with the last row hidden the rank falls.
        for (int place : new int[] {0, size / 2, size - 1}) {
            List<Poly<RationalArray>> steps = matrix(size, size + extra, (i, j) -> {
                Rational entry = i < j ? integer(2) : Rational.of(i.equals(j) ? 1 : 0);
                return i == place && (i.equals(j) || i == size - 1) ? entry.multiply(hidden) : entry;
            });
            List<Poly<RationalArray>> m = times(unimodular(size), steps);
            assertThat(profile(m, size + extra).columns()).doesNotContain(place);
            assertReduces(algebra, m, size + extra);
            List<Poly<RationalArray>> right = integers(1, size, 3);
            Poly<RationalArray> solution = algebra.solve(m, size + extra, right.get(0));
            assertThat(solution.length()).isLessThanOrEqualTo(size);
            assertSameRows(ring, times(List.of(solution), Matrices.transpose(ring, m, size + extra)), right);
            if (extra == 0) {
                assertSameRows(ring, times(times(right, m), algebra.inverse(m)), right);
            }
        }
    }

    private Profile profile(List<Poly<RationalArray>> rows, int columns) {
        IntegerMatrix matrix = IntegerMatrix.zero(IntegerArithmetic.ring(Context.PLAIN), rows.size(), columns);
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).length(); j++) {
                matrix.entries().set(i * columns + j, rows.get(i).data().get(j).numerator());
            }
        }
        return Profile.of(matrix);
    }

    @Test
    void doesNotTakeALongEntryForTheShortOneThatItIsCongruentTo() {
        int size = MODULAR + 2;
        Rational near = Rational.of(unlucky().pow(6).add(BigInteger.ONE));
        for (int extra : new int[] {1, 12}) {
            List<Poly<RationalArray>> form = matrix(
                    size,
                    size + extra,
                    (i, j) -> j < size ? Rational.of(i.equals(j) ? 1 : 0) : i == 3 ? near : integer(2));
            assertSameRows(
                    ring,
                    algebra.echelon(times(unimodular(size), form), size + extra).rows(),
                    form);
        }
    }

    @Test
    void refusesSingularAndInconsistentSystems() {
        int size = LIFTED + 1;
        List<Poly<RationalArray>> m = integers(size, size, 70);
        m.set(size - 1, ring.add(m.get(0), m.get(1)));
        assertThat(algebra.determinant(m).isZero()).isTrue();
        assertThatThrownBy(() -> algebra.inverse(m)).hasMessageContaining("singular");
        assertThat(algebra.solve(m, size, ring.one())).isNull();
        assertThat(algebra.solve(m, size, ring.monomial(2)).length()).isEqualTo(size - 1);
    }

    @Test
    void splitsSparseMatricesIntoBlocks() {
        int size = MODULAR + 6;
        for (int round = 0; round < 40; round++) {
            int share = 4 + round;
            boolean diagonal = round % 4 != 0;
            List<Poly<RationalArray>> m = matrix(
                    size,
                    size,
                    (i, j) -> (diagonal && i.equals(j)) || random.nextInt(share) == 0
                            ? Rational.of(random.nextInt(1, 9)).divide(Rational.of(j + 1))
                            : Rational.ZERO);
            Collections.shuffle(m, random);
            assertReduces(algebra, m, size);
        }
        assertReduces(algebra, matrix(size, size, (i, j) -> Rational.ZERO), size);
    }

    @Test
    void multipliesByEachRoute() {
        int side = Crossover.MODULAR_MATRIX_PRODUCT.value();
        for (int[] shape : new int[][] {{3, 5}, {4, 5}, {side - 1, 70}, {side, 70}, {side, 500}, {4 * side, 2}}) {
            int size = shape[0];
            Rational greatest = Rational.of(BigInteger.ONE.shiftLeft(shape[1]).subtract(BigInteger.ONE));
            List<Poly<RationalArray>> a = matrix(size, size + 1, (i, j) -> i == 0 ? greatest : integer(shape[1]));
            List<Poly<RationalArray>> b =
                    matrix(size + 1, size + 2, (i, j) -> j == 0 ? greatest.negate() : integer(shape[1]));
            assertSameRows(ring, algebra.multiply(a, b, size + 2), times(a, b));
        }
        List<Poly<RationalArray>> a = fractions(side, side);
        List<Poly<RationalArray>> b = matrix(side, side, (i, j) -> integer(80).divide(Rational.of(i + j + 1)));
        assertSameRows(ring, algebra.multiply(a, b, side), times(a, b));
    }

    @Test
    void holdsResultsToTheLimitOnDigits() {
        Options tight = Options.defaults().withLimits(Limits.defaults().withDigits(30));
        Matrix large = Matrix.parse(Ring.rationals(), "[10^20, 1; 1, 10^20]");
        assertThatThrownBy(() -> large.determinant(tight)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> large.inverse(tight)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> large.multiply(large, tight)).isInstanceOf(LimitExceededException.class);
        assertThat(Matrix.parse(Ring.rationals(), "[10^20 + 1, 10^20; 10^20, 10^20 - 1]")
                        .determinant(tight))
                .hasToString("-1");
    }
}
