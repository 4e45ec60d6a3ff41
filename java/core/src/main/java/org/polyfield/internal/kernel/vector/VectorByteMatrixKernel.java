package org.polyfield.internal.kernel.vector;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.ByteMatrix;
import org.polyfield.internal.kernel.ByteMatrixKernel;
import org.polyfield.internal.kernel.ByteTables;

/**
 * Combines rows with two byte shuffles a vector: the nibbles of a row select from the weight's products with all
 * nibbles. The sum stays in a register. Lanes of a table beyond the first 16 are never selected.
 */
@SuppressWarnings("serial")
public final class VectorByteMatrixKernel extends Loops implements ByteMatrixKernel {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED.length() >= ByteMatrix.PADDING
            ? ByteVector.SPECIES_256
            : ByteVector.SPECIES_128;

    /** For stores; see {@link Lanes#LONG_VECTOR}. */
    private static final Class<? extends ByteVector> BYTE_VECTOR =
            BYTES.vectorType().asSubclass(ByteVector.class);

    @Override
    public byte[] combine(ByteMatrix matrix, byte[] weights, int count) {
        byte[] result = new byte[matrix.stride()];
        for (int from = 0; from < result.length; from += BYTES.length()) {
            combine(matrix.field().nibbles(), matrix.low(), matrix.high(), weights, count, result, from);
        }
        return result;
    }

    private static void combine(
            byte[] products, byte[] low, byte[] high, byte[] weights, int count, byte[] result, int from) {
        ByteVector sum = ByteVector.zero(BYTES);
        for (int row = 0; row < count; row++) {
            int table = (weights[row] & 0xFF) * ByteTables.NIBBLE_ROW;
            int at = row * result.length + from;
            ByteVector lows =
                    ByteVector.fromArray(BYTES, low, at).selectFrom(ByteVector.fromArray(BYTES, products, table));
            ByteVector highs =
                    ByteVector.fromArray(BYTES, high, at).selectFrom(ByteVector.fromArray(BYTES, products, table + 16));
            sum = lows.lanewise(VectorOperators.XOR, highs).lanewise(VectorOperators.XOR, sum);
        }
        // Storing the loop's own vector would box it once a second byte species has run.
        BYTE_VECTOR
                .cast(ByteVector.fromArray(BYTES, result, from).lanewise(VectorOperators.XOR, sum))
                .intoArray(result, from);
    }
}
