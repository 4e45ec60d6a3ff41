package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.ByteTables;

/** GF(2^k) on whole vectors of bytes. A product with a constant is two shuffles, one for each half of a byte. */
@SuppressWarnings("serial")
final class ByteLoops extends Loops {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    static final int LANES = BYTES.length();

    /** At most 256 bits: a wider byte shuffle is not compiled on every processor that has such vectors. */
    private static final VectorSpecies<Byte> SHUFFLED = LANES > 32 ? ByteVector.SPECIES_256 : BYTES;

    /** For stores; see {@link Lanes#LONG_VECTOR}. */
    private static final Class<? extends ByteVector> BYTE_VECTOR =
            BYTES.vectorType().asSubclass(ByteVector.class);

    private static final Class<? extends ByteVector> SHUFFLED_VECTOR =
            SHUFFLED.vectorType().asSubclass(ByteVector.class);

    static final int SHUFFLED_LANES = SHUFFLED.length();

    private ByteLoops() {}

    static void add(byte[] dst, int dstPos, byte[] a, int aPos, byte[] b, int bPos, int count) {
        for (int i = 0; i < count; i += LANES) {
            BYTE_VECTOR
                    .cast(ByteVector.fromArray(BYTES, a, aPos + i)
                            .lanewise(XOR, ByteVector.fromArray(BYTES, b, bPos + i)))
                    .intoArray(dst, dstPos + i);
        }
    }

    /** Sets {@code dst[i] = (dst[i] & keep) + a[i] * c} on whole vectors. */
    static void shuffle(byte[] nibbles, int c, byte[] dst, int dstPos, byte keep, byte[] a, int aPos, int count) {
        ByteVector low = ByteVector.fromArray(SHUFFLED, nibbles, c * ByteTables.NIBBLE_ROW);
        ByteVector high = ByteVector.fromArray(SHUFFLED, nibbles, c * ByteTables.NIBBLE_ROW + 16);
        for (int i = 0; i < count; i += SHUFFLED_LANES) {
            ByteVector x = ByteVector.fromArray(SHUFFLED, a, aPos + i);
            // Processors shift no lanes narrower than shorts.
            ByteVector upper = x.reinterpretAsShorts().lanewise(LSHR, 4).reinterpretAsBytes();
            SHUFFLED_VECTOR
                    .cast(ByteVector.fromArray(SHUFFLED, dst, dstPos + i)
                            .and(keep)
                            .lanewise(XOR, x.and((byte) 15).selectFrom(low))
                            .lanewise(XOR, upper.and((byte) 15).selectFrom(high)))
                    .intoArray(dst, dstPos + i);
        }
    }

    static void comb(byte[] dst, int dstPos, byte[] table, int origin, int stride, byte[] b, int first, int end) {
        ByteVector s0 = ByteVector.zero(BYTES);
        ByteVector s1 = s0;
        for (int j = first; j < end; j++) {
            int low = origin - j + (b[j] & 15) * stride;
            int high = origin - j + (16 + ((b[j] >> 4) & 15)) * stride;
            s0 = ByteVector.fromArray(BYTES, table, low)
                    .lanewise(XOR, s0)
                    .lanewise(XOR, ByteVector.fromArray(BYTES, table, high));
            s1 = ByteVector.fromArray(BYTES, table, low + LANES)
                    .lanewise(XOR, s1)
                    .lanewise(XOR, ByteVector.fromArray(BYTES, table, high + LANES));
        }
        // Storing a loop's variable directly would box it: the compiler would not know which of our two species it is.
        BYTE_VECTOR
                .cast(ByteVector.fromArray(BYTES, dst, dstPos).lanewise(XOR, s0))
                .intoArray(dst, dstPos);
        BYTE_VECTOR
                .cast(ByteVector.fromArray(BYTES, dst, dstPos + LANES).lanewise(XOR, s1))
                .intoArray(dst, dstPos + LANES);
    }
}
