package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.linear.Echelon;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.linear.Matrices;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/** Linear algebra over Q. Each row is brought to a common denominator, and the work is done in Z, block by block. */
public final class RationalAlgebra extends LinearAlgebra<RationalArray> {
    private final RationalArithmetic q;
    private final PolyRing<IntegerArray> z;
    private final LongIntegers numbers;

    /** A matrix over Z, and for each row the number that it is to be divided by. */
    private record Cleared(IntegerMatrix matrix, List<BigInteger> denominators) {
        boolean hasFractions() {
            return Collections.frequency(denominators, BigInteger.ONE) < denominators.size();
        }
    }

    public RationalAlgebra(Context context) {
        this(new RationalArithmetic(context));
    }

    private RationalAlgebra(RationalArithmetic q) {
        super(new PolyRing<>(q));
        this.q = q;
        z = IntegerArithmetic.ring(q.context());
        numbers = IntegerProducts.numbers(z);
    }

    @Override
    public List<Poly<RationalArray>> multiply(List<Poly<RationalArray>> a, List<Poly<RationalArray>> b, int columns) {
        if (Math.min(b.size(), Math.min(a.size(), columns)) < Crossover.CLEARED_MATRIX_PRODUCT.value()) {
            return checked(super.multiply(a, b, columns));
        }
        Cleared left = clear(a, b.size());
        Cleared right = clear(Matrices.transpose(ring(), b, columns), b.size());
        IntegerArray product = ModularProduct.withTranspose(left.matrix(), right.matrix());
        List<Poly<RationalArray>> rows = new ArrayList<>(a.size());
        for (int i = 0; i < a.size(); i++) {
            RationalArray row = q.allocate(columns);
            for (int j = 0; j < columns; j++) {
                z.control().checkAtNumber(i * columns + j);
                if (!product.isZero(i * columns + j)) {
                    BigInteger denominator = numbers.multiply(
                            left.denominators().get(i), right.denominators().get(j));
                    row.set(j, Rational.of(product.get(i * columns + j), denominator, numbers));
                }
            }
            rows.add(q.wrap(row, columns));
        }
        return checked(rows);
    }

    @Override
    public int rank(List<Poly<RationalArray>> rows, int columns) {
        IntegerMatrix matrix = clear(rows, columns).matrix();
        if (matrix.isSmall()) {
            return ModularEchelon.rank(matrix);
        }
        int rank = 0;
        for (Block block : Block.diagonal(matrix)) {
            rank += ModularEchelon.rank(block.of(matrix));
        }
        return rank;
    }

    @Override
    public Echelon<RationalArray> echelon(List<Poly<RationalArray>> rows, int columns) {
        IntegerMatrix matrix = clear(rows, columns).matrix();
        Map<Integer, Poly<RationalArray>> reduced = new TreeMap<>();
        if (matrix.isSmall()) {
            addRows(reduced, Bareiss.echelon(matrix), IntegerMatrix.range(columns));
        } else {
            for (Block block : Block.diagonal(matrix)) {
                addRows(reduced, ModularEchelon.of(block.of(matrix)), block.columns());
            }
        }
        return new Echelon<>(
                ring(), checked(new ArrayList<>(reduced.values())), new ArrayList<>(reduced.keySet()), columns);
    }

    @Override
    public Poly<RationalArray> determinant(List<Poly<RationalArray>> rows) {
        int size = rows.size();
        Cleared cleared = clear(rows, size);
        if (!cleared.matrix().isSmall() && cleared.hasFractions()) {
            cleared = shorter(cleared, Matrices.transpose(ring(), rows, size));
        }
        Rational value = Rational.of(determinant(cleared.matrix()), product(cleared.denominators()), numbers);
        return checked(List.of(q.wrap(RationalArray.of(value), 1))).get(0);
    }

    /** One dependence shows a matrix to be singular, far sooner than the echelon form beside the identity does. */
    @Override
    public List<Poly<RationalArray>> inverse(List<Poly<RationalArray>> rows) {
        if (rows.size() >= Crossover.MODULAR_ELIMINATION.value()) {
            IntegerMatrix matrix = clear(rows, rows.size()).matrix();
            if (ModularEchelon.confirmsDependence(matrix, Profile.of(matrix))) {
                throw singular();
            }
        }
        return super.inverse(rows);
    }

    /** The denominator of the right side is kept out of the rows. So are the columns past a full set of pivots, which get zeros. */
    @Override
    public @Nullable Poly<RationalArray> solve(List<Poly<RationalArray>> rows, int columns, Poly<RationalArray> right) {
        int height = rows.size();
        if (Math.min(height, columns) < Crossover.MODULAR_ELIMINATION.value()) {
            return super.solve(rows, columns, right);
        }
        int needed = columns;
        if (columns > height) {
            Profile profile = Profile.of(clear(rows, columns).matrix());
            needed = profile.rank() == height ? profile.columns()[height - 1] + 1 : columns;
        }
        List<Poly<RationalArray>> left = new ArrayList<>(height);
        for (Poly<RationalArray> row : rows) {
            left.add(ring().slice(row, 0, needed));
        }
        Poly<RationalArray> scale = ring().integer(q.clearDenominators(right).denominator());
        Poly<RationalArray> solution = super.solve(left, needed, ring().scale(right, scale));
        return solution == null
                ? null
                : checked(List.of(ring().scale(solution, ring().invertLead(scale))))
                        .get(0);
    }

    private Cleared clear(List<Poly<RationalArray>> rows, int columns) {
        IntegerMatrix matrix = IntegerMatrix.zero(z, rows.size(), columns);
        List<BigInteger> denominators = new ArrayList<>(rows.size());
        double bits = 0;
        for (int i = 0; i < rows.size(); i++) {
            z.control().checkAtNumber(i);
            RationalArithmetic.Cleared row = q.clearDenominators(rows.get(i));
            Poly<IntegerArray> numerator = row.numerator();
            matrix.entries().copy(i * columns, numerator.data(), 0, numerator.length());
            denominators.add(row.denominator());
            if (row.denominator().bitLength() > Long.SIZE) {
                for (int j = 0; j < numerator.length(); j++) {
                    bits += numerator.data().bits(j);
                }
                Growth.requireNumbers(z.control(), bits, 1);
            }
        }
        return new Cleared(matrix, denominators);
    }

    /** The transpose cleared instead, if its denominators are shorter. The attempt ends as soon as they are not. */
    private Cleared shorter(Cleared byRows, List<Poly<RationalArray>> transpose) {
        long spare = 0;
        for (BigInteger denominator : byRows.denominators()) {
            spare += denominator.bitLength();
        }
        for (Poly<RationalArray> column : transpose) {
            BigInteger common = BigInteger.ONE;
            for (int i = 0; i < column.length() && common.bitLength() < spare; i++) {
                z.control().checkAtNumber(i);
                common = numbers.multiply(
                        common,
                        Rational.of(common, q.denominator(column.data(), i), numbers)
                                .denominator());
            }
            spare -= common.bitLength();
            if (spare <= 0) {
                return byRows;
            }
        }
        return clear(transpose, transpose.size());
    }

    private BigInteger determinant(IntegerMatrix matrix) {
        if (matrix.isSmall()) {
            return Bareiss.determinant(matrix);
        }
        List<Block> blocks = Block.triangular(matrix);
        List<BigInteger> factors = new ArrayList<>(List.of(BigInteger.valueOf(Block.sign(blocks, matrix.rows()))));
        for (int i = 0; i < blocks.size() && factors.get(i).signum() != 0; i++) {
            factors.add(ModularDeterminant.of(blocks.get(i).of(matrix)));
        }
        return product(factors);
    }

    private BigInteger product(List<BigInteger> factors) {
        int count = factors.size();
        if (count <= 1) {
            return count == 0 ? BigInteger.ONE : factors.get(0);
        }
        return numbers.multiply(product(factors.subList(0, count / 2)), product(factors.subList(count / 2, count)));
    }

    /** Adds, by their pivots, the rows of the form of a block that has these columns. */
    private void addRows(Map<Integer, Poly<RationalArray>> rows, IntegerEchelon echelon, int[] columns) {
        int[] free = IntegerEchelon.free(echelon.pivots(), columns.length);
        Poly<RationalArray> entries =
                q.over(z.arithmetic().wrap(echelon.numerators(), echelon.rank() * free.length), echelon.denominator());
        for (int i = 0; i < echelon.rank(); i++) {
            z.control().checkAtNumber(i);
            int pivot = columns[echelon.pivots()[i]];
            int length = columns[columns.length - 1] + 1;
            RationalArray row = q.allocate(length);
            row.set(pivot, Rational.ONE);
            for (int j = 0; j < free.length && i * free.length + j < entries.length(); j++) {
                q.copy(row, columns[free[j]], entries.data(), i * free.length + j, 1);
            }
            rows.put(pivot, q.wrap(row, length));
        }
    }

    /** Holds a result to the limit on digits. A bound beforehand would refuse many that are far below it. */
    private List<Poly<RationalArray>> checked(List<Poly<RationalArray>> rows) {
        int bits = 0;
        for (Poly<RationalArray> row : rows) {
            for (int j = 0; j < row.length(); j++) {
                z.control().checkAtNumber(j);
                Rational entry = row.data().get(j);
                bits = Math.max(
                        bits,
                        Math.max(
                                entry.numerator().bitLength(),
                                entry.denominator().bitLength()));
            }
        }
        Growth.requireDigits(z.control(), "the digits of an entry", bits);
        return rows;
    }
}
