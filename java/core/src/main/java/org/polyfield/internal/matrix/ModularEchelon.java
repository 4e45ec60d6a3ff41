package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.linear.Elimination;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

/**
 * The echelon form and the rank of a matrix over Z: by {@link Dixon}'s lifting if few columns lack a pivot, and otherwise, or
 * if its prime is unlucky, from the forms modulo many primes.
 *
 * <p>An unlucky prime shows fewer pivots, or later ones. The forms of the others are multiplied by their minor, which is a
 * common denominator; rational reconstruction finds a much shorter one sooner. No bound is trusted: the work ends when
 * the candidate {@linkplain IntegerEchelon#isProven is proven}.
 */
final class ModularEchelon {
    private static final int ENTRIES = 0;
    private static final int MINOR = 1;

    private final IntegerMatrix matrix;
    private final int entryBits;
    private final long minorBits;

    /** Of the latest image. The driver asks for a candidate only after one that it keeps. */
    private int[] pivots = {};

    private double heldWords;

    private ModularEchelon(IntegerMatrix matrix, long minorBits) {
        this.matrix = matrix;
        this.minorBits = minorBits;
        entryBits = matrix.bits();
    }

    static IntegerEchelon of(IntegerMatrix matrix) {
        return matrix.isSmall() ? Bareiss.echelon(matrix) : of(matrix, Profile.of(matrix));
    }

    /** One prime proves a full rank. A lower one needs the dependences, among the rows or columns, whichever are fewer. */
    static int rank(IntegerMatrix matrix) {
        if (matrix.isSmall() && matrix.bits() < Long.SIZE) {
            return Bareiss.rank(matrix);
        }
        Profile profile = Profile.of(matrix);
        if (profile.rank() == Math.min(matrix.rows(), matrix.columns())) {
            return profile.rank();
        }
        if (matrix.isSmall()) {
            return Bareiss.rank(matrix);
        }
        return (matrix.columns() <= matrix.rows() ? of(matrix, profile) : of(matrix.transpose())).rank();
    }

    /** True if the first column that has no pivot in the profile depends on others over Q too. */
    static boolean confirmsDependence(IntegerMatrix matrix, Profile profile) {
        int[] free = IntegerEchelon.free(profile.columns(), matrix.columns());
        return free.length > 0
                && rank(matrix.select(IntegerMatrix.range(matrix.rows()), IntegerMatrix.range(free[0] + 1))) <= free[0];
    }

    private static IntegerEchelon of(IntegerMatrix matrix, Profile profile) {
        if (profile.rank() == matrix.columns()) {
            return IntegerEchelon.identity(matrix.columns());
        }
        long minorBits =
                Hadamard.maximalMinorBits(matrix.select(profile.rows(), IntegerMatrix.range(matrix.columns())));
        IntegerEchelon lifted = lift(matrix, profile, minorBits);
        if (lifted != null) {
            return lifted;
        }
        ModularEchelon search = new ModularEchelon(matrix, minorBits);
        return Multimodular.solve(
                matrix.images(List.of(matrix.flat())), EarlyExit.OFTEN, search::modulo, search::confirm);
    }

    private static @Nullable IntegerEchelon lift(IntegerMatrix matrix, Profile profile, long minorBits) {
        int[] rows = IntegerMatrix.range(matrix.rows());
        IntegerMatrix left = matrix.select(rows, profile.columns());
        IntegerMatrix right = matrix.select(rows, IntegerEchelon.free(profile.columns(), matrix.columns()));
        return Dixon.suits(left, right, profile) ? new Dixon(left, right, profile).echelon(minorBits) : null;
    }

    private Outcome<IntegerEchelon> modulo(ModularImages.Images images) {
        Elimination<long[]> elimination =
                Elimination.complete(images.ring(), matrix.rowsIn(images, 0), matrix.columns());
        pivots = elimination.pivotColumns();
        int rank = pivots.length;
        int[] free = IntegerEchelon.free(pivots, matrix.columns());
        heldWords += (double) rank * free.length;
        Growth.requireNumbers(matrix.control(), heldWords * Long.SIZE, 1);
        // A last entry of 1 becomes the denominator.
        long[] entries = new long[rank * free.length + 1];
        entries[entries.length - 1] = 1;
        List<Poly<long[]>> rows = elimination.echelon().rows();
        for (int i = 0; i < rank; i++) {
            Poly<long[]> row = rows.get(i);
            for (int j = 0; j < free.length && free[j] < row.length(); j++) {
                entries[i * free.length + j] = row.data()[free[j]];
            }
        }
        // Images agree on the minor only if they agree on its rows too.
        int[] key = new int[1 + 2 * rank];
        key[0] = -rank;
        System.arraycopy(pivots, 0, key, 1, rank);
        System.arraycopy(elimination.pivotRows(), 0, key, 1 + rank, rank);
        return new Outcome.Image<>(key, List.of(new Poly<>(entries, entries.length), elimination.minor()));
    }

    private @Nullable IntegerEchelon confirm(Reconstruction known) {
        long modulusBits = known.modulusBits();
        if (!IntegerEchelon.isDetermined(pivots.length, entryBits, 1, modulusBits)) {
            return null;
        }
        Poly<IntegerArray> minor = known.integers(MINOR);
        Poly<IntegerArray> scaled = minor != null
                        && IntegerEchelon.isDetermined(
                                pivots.length, entryBits, minor.data().bits(0), modulusBits)
                ? known.integers(ENTRIES, minor.data().get(0).abs())
                : known.fractions(ENTRIES, (double) minorBits);
        int count = pivots.length * (matrix.columns() - pivots.length);
        if (scaled == null || scaled.length() <= count) {
            return null;
        }
        BigInteger denominator = scaled.data().get(count);
        IntegerEchelon candidate = new IntegerEchelon(pivots, scaled.data(), denominator);
        return candidate.isProven(entryBits, modulusBits) ? candidate : null;
    }
}
