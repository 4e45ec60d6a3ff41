package org.polyfield.clmul;

/** The functions of jni.c. They trust their arguments, so only {@link CheckedKernel} and {@link CheckedResidues} pass arrays. */
final class Clmul {
    /** The operations of {@link #field}. */
    static final int PRODUCT = 0;

    static final int EACH = 1;
    static final int MATRICES = 2;

    private Clmul() {}

    /** The handle of a kernel that this processor runs, from the slowest on, or 0 after the last. */
    static native long find(int index);

    static native String name(long kernel);

    static native int products(long kernel);

    static native void multiply(
            long kernel, long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m);

    static native void multiplyShort(
            long kernel,
            long[] dst,
            int dstPos,
            int count,
            long a0,
            long a1,
            long a2,
            long a3,
            long b0,
            long b1,
            long b2,
            long b3);

    static native void divide(long kernel, long[] a, int aPos, int n, long[] b, int degree);

    static native void euclid(
            long kernel, long[] dst, int each, long[] a, int n, long[] b, int m, int bound, boolean cofactors);

    static native void prepare(long kernel, long[] dst, long[] f, int degree);

    static native void square(long kernel, long[] prepared, int degree, long[] dst, long[] a, int n, int times);

    static native void multiplyModulo(long kernel, long[] prepared, int degree, long[] dst, long[] a, long[] b);

    static native void differences(long kernel, long[] prepared, int degree, long[] dst, long[] a, int n, int count);

    static native void field(
            long kernel,
            int operation,
            long[] prepared,
            int degree,
            boolean adds,
            long[] dst,
            int dstPos,
            int count,
            long[] a,
            int aPos,
            int n,
            long[] b,
            int bPos,
            int m,
            int parameter);
}
