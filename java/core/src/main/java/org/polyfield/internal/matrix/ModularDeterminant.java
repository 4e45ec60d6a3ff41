package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The determinant over Z by the method of Abbott, Bronstein and Mulders. The denominator of the solution of a random system
 * divides the determinant, and is usually nearly all of it. So only the quotient is taken modulo primes, up to Hadamard's
 * bound. Chance can change the number of primes, but not the answer.
 */
final class ModularDeterminant {
    /** The entries of the random right side are below this in absolute value. */
    private static final int SPREAD = 16;

    private ModularDeterminant() {}

    static BigInteger of(IntegerMatrix matrix) {
        if (matrix.isSmall()) {
            return Bareiss.determinant(matrix);
        }
        BigInteger divisor = divisor(matrix);
        if (divisor.signum() == 0) {
            return divisor;
        }
        // The images leave out the primes that divide a constant.
        List<Poly<IntegerArray>> inputs = List.of(matrix.flat(), matrix.z().integer(divisor));
        Poly<IntegerArray> quotient = Multimodular.search(
                matrix.images(inputs),
                EarlyExit.NEVER,
                Hadamard.maximalMinorBits(matrix) - divisor.bitLength() + 1,
                images -> {
                    PolyRing<long[]> field = images.ring();
                    Poly<long[]> determinant = new LinearAlgebra<>(field).determinant(matrix.rowsIn(images, 0));
                    return Outcome.of(List.of(field.scale(determinant, field.invertLead(images.get(1)))));
                },
                known -> known.integers(0));
        return matrix.numbers().multiply(Objects.requireNonNull(quotient).data().get(0), divisor);
    }

    /** A positive divisor of the determinant, or 0 if the matrix is shown to be singular. */
    private static BigInteger divisor(IntegerMatrix matrix) {
        int size = matrix.rows();
        if (size < Crossover.DETERMINANT_DIVISOR.value()) {
            return BigInteger.ONE;
        }
        Profile profile = Profile.of(matrix);
        if (profile.rank() < size) {
            return ModularEchelon.confirmsDependence(matrix, profile) ? BigInteger.ZERO : BigInteger.ONE;
        }
        SplittableRandom random = matrix.control().random();
        IntegerMatrix right = IntegerMatrix.zero(matrix.z(), size, 1);
        IntegerMatrix both = IntegerMatrix.zero(matrix.z(), size, size + 1);
        for (int i = 0; i < size; i++) {
            right.entries().set(i, random.nextInt(1 - SPREAD, SPREAD));
            both.entries().copy(i * (size + 1), matrix.entries(), i * size, size);
            both.entries().set(i * (size + 1) + size, right.entries(), i);
        }
        return Dixon.suits(matrix, right, profile)
                ? new Dixon(matrix, right, profile).divisor(Hadamard.maximalMinorBits(both))
                : BigInteger.ONE;
    }
}
