package org.polyfield.internal.kernel.reference;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.polyfield.internal.kernel.ByteKernel;
import org.polyfield.internal.kernel.ByteTables;

/** GF(2^k) on bytes: products by table, and sums eight bytes at a time. */
public final class ScalarByteKernel implements ByteKernel {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private static long word(byte[] a, int pos) {
        return (long) WORDS.get(a, pos);
    }

    @Override
    public void add(byte[] dst, int dstPos, byte[] a, int aPos, byte[] b, int bPos, int count) {
        int i = 0;
        for (; i <= count - Long.BYTES; i += Long.BYTES) {
            WORDS.set(dst, dstPos + i, word(a, aPos + i) ^ word(b, bPos + i));
        }
        for (; i < count; i++) {
            dst[dstPos + i] = (byte) (a[aPos + i] ^ b[bPos + i]);
        }
    }

    @Override
    public void scale(ByteTables field, byte[] dst, int dstPos, byte[] a, int aPos, int count, int c) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = (byte) field.multiply(c, a[aPos + i] & 0xff);
        }
    }

    @Override
    public void addScaled(ByteTables field, byte[] dst, int dstPos, byte[] a, int aPos, int count, int c) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] ^= (byte) field.multiply(c, a[aPos + i] & 0xff);
        }
    }

    @Override
    public int combWidth() {
        return 4 * Long.BYTES;
    }

    @Override
    public void comb(byte[] dst, int dstPos, byte[] table, int origin, int stride, byte[] b, int first, int end) {
        long s0 = word(dst, dstPos);
        long s1 = word(dst, dstPos + 8);
        long s2 = word(dst, dstPos + 16);
        long s3 = word(dst, dstPos + 24);
        for (int j = first; j < end; j++) {
            int low = origin - j + (b[j] & 15) * stride;
            int high = origin - j + (16 + ((b[j] >> 4) & 15)) * stride;
            s0 ^= word(table, low) ^ word(table, high);
            s1 ^= word(table, low + 8) ^ word(table, high + 8);
            s2 ^= word(table, low + 16) ^ word(table, high + 16);
            s3 ^= word(table, low + 24) ^ word(table, high + 24);
        }
        WORDS.set(dst, dstPos, s0);
        WORDS.set(dst, dstPos + 8, s1);
        WORDS.set(dst, dstPos + 16, s2);
        WORDS.set(dst, dstPos + 24, s3);
    }
}
