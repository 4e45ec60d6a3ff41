package org.polyfield.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.testing.NaiveMatrices.assertReduces;
import static org.polyfield.testing.NaiveMatrices.assertSameRows;
import static org.polyfield.testing.TestFields.assertEqual;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.control.Bounds;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Failures;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.binary.BinaryArithmetic;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.testing.NaiveMatrices;
import org.polyfield.testing.TestKernels;

class EliminationTest {
    private static final String FIELDS = "org.polyfield.testing.TestFields#all";

    private final SplittableRandom random = new SplittableRandom(16);

    private <A> List<Poly<A>> dense(PolyRing<A> ring, int rows, int columns) {
        List<Poly<A>> matrix = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            matrix.add(ring.random(columns, random));
        }
        return matrix;
    }

    /** Rows that start and end anywhere, with some that are zero or sums of others. */
    private <A> List<Poly<A>> ragged(PolyRing<A> ring, int rows, int columns) {
        List<Poly<A>> matrix = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            int start = random.nextInt(columns);
            matrix.add(
                    i > 0 && random.nextInt(5) == 0
                            ? ring.subtract(matrix.get(random.nextInt(i)), matrix.get(i - 1))
                            : ring.shiftUp(ring.random(random.nextInt(columns - start + 1), random), start));
        }
        return matrix;
    }

    /** The fewest rows that are reduced by products. */
    private static int recursive(PolyRing<?> ring) {
        return 2 * Elimination.leafRows(ring) + 1;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void agreesWithTheTextbookOnEveryShape(String name, PolyRing<A> ring) {
        LinearAlgebra<A> algebra = new LinearAlgebra<>(ring);
        int least = recursive(ring);
        int size = least + least / 4;
        for (int[] shape : new int[][] {{0, 0}, {2, 0}, {0, 2}, {least - 1, 5}, {least, least}, {2 * size, 11}}) {
            assertReduces(algebra, dense(ring, shape[0], shape[1]), shape[1]);
        }
        assertReduces(algebra, ragged(ring, size, size + 9), size + 9);
        List<Poly<A>> thin = Matrices.multiply(ring, dense(ring, size, size / 2), ragged(ring, size / 2, size), size);
        assertReduces(algebra, thin, size);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void takesTheSignOfScatteredPivots(String name, PolyRing<A> ring) {
        int size = recursive(ring) + 2;
        List<Poly<A>> matrix = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            matrix.add(ring.shiftUp(ring.add(ring.one(), ring.shiftUp(ring.random(size - 1 - i, random), 1)), i));
        }
        int swaps = random.nextInt(size, 2 * size);
        for (int i = 0; i < swaps; i++) {
            Collections.swap(matrix, i % size, (i + random.nextInt(1, size)) % size);
        }
        assertEqual(ring, new LinearAlgebra<>(ring).determinant(matrix), ring.integer(swaps % 2 == 0 ? 1 : -1));
    }

    @Test
    void invertsMatricesOfSeveralBatchesOnSeveralThreads() {
        Control shared = new Control(null, 0, null, ForkJoinPool.commonPool(), Bounds.DEFAULT, Failures.PLAIN);
        for (Context context : TestKernels.contexts()) {
            Context threaded = new Context(context.kernels(), shared);
            assertInverts(new PolyRing<>(Storages.residues(BigInteger.TWO, true).with(threaded)), 1100);
            assertInverts(
                    new PolyRing<>(
                            Storages.residues(BigInteger.valueOf(3), true).with(threaded)),
                    260);
        }
    }

    private <A> void assertInverts(PolyRing<A> ring, int size) {
        List<Poly<A>> lower = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            lower.add(ring.add(ring.monomial(i), ring.random(i, random)));
        }
        List<Poly<A>> matrix =
                new ArrayList<>(Matrices.multiply(ring, lower, Matrices.transpose(ring, lower, size), size));
        Collections.shuffle(matrix, new Random(size));
        List<Poly<A>> inverse = new LinearAlgebra<>(ring).inverse(matrix);
        List<Poly<A>> vectors = dense(ring, 20, size);
        assertSameRows(
                ring, NaiveMatrices.multiply(ring, NaiveMatrices.multiply(ring, vectors, matrix), inverse), vectors);
    }

    /** Limbs run from -2^(b-1) to 2^(b-1) - 1, and stacked sums are closest to each other with both extremes. */
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 5, 7, 13, 17, 31, 37, 251, 257, 509, 521, 16_777_213, 4_294_967_291L})
    void multipliesTheLargestEntriesAcrossSlices(long prime) {
        long half = Long.highestOneBit(prime);
        long[] extremes = {half % prime, half - 1, (prime - half) % prime, prime - 1, prime / 2};
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring = new PolyRing<>(WordArithmetic.of(prime, true, context));
            for (int depth : new int[] {31, 32, 256, 257}) {
                List<Poly<long[]>> left = new ArrayList<>();
                for (int i = 0; i < 23; i++) {
                    long[] row = new long[depth];
                    Arrays.fill(row, extremes[random.nextInt(extremes.length)]);
                    left.add(
                            i % 7 == 6
                                    ? ring.random(depth, random)
                                    : ring.arithmetic().wrap(row, depth));
                }
                List<Poly<long[]>> right =
                        Collections.nCopies(depth, ring.arithmetic().wrap(extremes, extremes.length));
                assertSameRows(
                        ring, Matrices.multiply(ring, left, right, 9), NaiveMatrices.multiply(ring, left, right));
            }
        }
    }

    @Test
    void transposesBitsAtTheEdgesOfWords() {
        PolyRing<long[]> ring = new PolyRing<>(BinaryArithmetic.of(Context.PLAIN));
        for (int[] shape : new int[][] {{15, 17}, {16, 16}, {64, 64}, {65, 127}, {130, 3}, {1, 300}}) {
            List<Poly<long[]>> matrix = ragged(ring, shape[0], shape[1]);
            List<Poly<long[]>> expected = new ArrayList<>(Collections.nCopies(shape[1], ring.zero()));
            for (int i = 0; i < shape[0]; i++) {
                for (int j = 0; j < shape[1]; j++) {
                    expected.set(j, ring.addShifted(expected.get(j), ring.coefficient(matrix.get(i), j), i));
                }
            }
            assertSameRows(ring, Matrices.transpose(ring, matrix, shape[1]), expected);
        }
    }

    @Test
    void namesTheFirstIndependentRowsAndTheirMinor() {
        assertProfile(new PolyRing<>(Storages.residues(BigInteger.valueOf(101), true)));
    }

    private static <A> void assertProfile(PolyRing<A> ring) {
        Poly<A> first = ring.shiftUp(ring.integer(5), 2);
        Elimination<A> elimination = Elimination.forward(
                ring, List.of(ring.zero(), first, ring.negate(first), ring.add(first, ring.integer(3))), 4);
        assertThat(elimination.pivotRows()).containsExactly(1, 3);
        assertThat(elimination.pivotColumns()).containsExactly(0, 2);
        assertEqual(ring, elimination.minor(), ring.integer(-15));
    }
}
