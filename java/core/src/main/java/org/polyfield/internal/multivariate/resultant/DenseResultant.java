package org.polyfield.internal.multivariate.resultant;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.multivariate.FieldExtension;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.recursive.MainVariable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Brings a resultant to the fields of {@link GridResultant}: a small field to an extension with enough points, and Z to
 * word primes. Their number comes from Hadamard's bound with the sums of the coefficients' sizes for the entries
 * (Goldstein and Graham, "A Hadamard-type bound on the coefficients of a determinant of polynomials", 1974), so the
 * result is proven.
 */
final class DenseResultant {
    /** With this many elements for each step of Euclid's algorithm, few lanes meet a zero by chance. */
    private static final int ELEMENTS_A_STEP = 4;

    /** What a point costs besides Euclid's algorithm, in products of that algorithm. */
    private static final int POINT_COST = 256;

    /** The same for setting up a grid. */
    private static final int GRID_COST = 1 << 17;

    /** How much dearer a grid is, beside a term product, in an extension or modulo several primes. */
    private static final int DETOUR_WEIGHT = 2;

    private DenseResultant() {}

    /** A rough cost, in products of Euclid's algorithm, over a finite field or Z. */
    static double cost(SparseRing<?> ring, Grid grid) {
        double cost = GRID_COST + grid.size() * (POINT_COST + (double) grid.m() * grid.n());
        boolean direct = ring.kind().isFinite() && ring.arithmetic().size().bitLength() > fieldBits(grid);
        return direct ? cost : DETOUR_WEIGHT * cost;
    }

    /** About how many bits a place of the grid takes, over a finite field or Z. */
    static <A> double bits(MainVariable<A> x, Sparse<A> f, Sparse<A> g) {
        return x.ring().kind().isFinite()
                ? (double) Math.max(Long.SIZE, x.ring().arithmetic().storageBits())
                : 2 * (Long.SIZE + bound(x, f, g));
    }

    /** Over a finite field or Z, on a grid that fits. */
    static <A> Sparse<A> resultant(MainVariable<A> x, Grid grid, Sparse<A> f, Sparse<A> g) {
        SparseRing<A> ring = x.ring();
        Poly<A> input = grid.pack(ring.arithmetic(), f, g);
        if (!ring.kind().isFinite()) {
            return grid.unpack(ring, overIntegers(ring, grid, input, bound(x, f, g)));
        }
        return grid.unpack(ring, inExtension(FieldExtension.withBits(ring.arithmetic(), fieldBits(grid)), grid, input));
    }

    private static int fieldBits(Grid grid) {
        int needed = ELEMENTS_A_STEP * Math.min(grid.m(), grid.n());
        for (int axis = 0; axis < grid.axes(); axis++) {
            needed = Math.max(needed, grid.points(axis));
        }
        return Lengths.bits(needed);
    }

    private static <A, B> Poly<A> inExtension(FieldExtension<A, B> extension, Grid grid, Poly<A> input) {
        Poly<B> result = GridResultant.of(new PolyRing<>(extension.field()), grid, extension.embed(input));
        return Objects.requireNonNull(extension.descend(result), "a resultant lies outside its field");
    }

    private static <A> Poly<A> overIntegers(SparseRing<A> ring, Grid grid, Poly<A> input, double bound) {
        Growth.requireDigits(ring.control(), "the digits of the resultant", bound);
        PolyRing<IntegerArray> z = IntegerForms.ring(ring).univariate();
        Poly<IntegerArray> result = Multimodular.search(
                new ModularImages(
                        z, List.of(z.adopt(input)), Primes.random(ring.control().random())),
                EarlyExit.NEVER,
                (long) bound + 2,
                images -> Outcome.of(List.of(GridResultant.of(images.ring(), grid, images.get(0)))),
                known -> known.integers(0));
        return ring.univariate().adopt(Objects.requireNonNull(result));
    }

    private static <A> double bound(MainVariable<A> x, Sparse<A> f, Sparse<A> g) {
        return x.degree(g) * rowBits(x, f) + x.degree(f) * rowBits(x, g);
    }

    /** Bounds the binary logarithm of the length of a row, where the other variables lie on the unit circle. */
    private static <A> double rowBits(MainVariable<A> x, Sparse<A> a) {
        PolyRing<IntegerArray> z = IntegerForms.ring(x.ring()).univariate();
        BigInteger[] sums = x.coefficients(a).values().stream()
                .map(coefficient -> sumOfSizes(x.ring(), coefficient))
                .toArray(BigInteger[]::new);
        return Heights.logNorm(z.fromCodes(sums));
    }

    private static <A> BigInteger sumOfSizes(SparseRing<A> ring, Sparse<A> a) {
        BigInteger sum = BigInteger.ZERO;
        for (int term = 0; term < a.size(); term++) {
            ring.control().checkAtNumber(term);
            sum = sum.add(ring.arithmetic().code(a.coefficients(), term).abs());
        }
        return sum;
    }
}
