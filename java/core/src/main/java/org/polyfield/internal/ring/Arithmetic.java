package org.polyfield.internal.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A ring of coefficients on its own flat storage: the seam between algorithms and storage.
 *
 * <p>Positions and counts are in coefficients, whatever a coefficient takes: a bit, a byte, a word or several. A
 * scalar is an array and a position, so a count of one is scalar arithmetic. The destination of a bulk operation may
 * be the very range of a source, but must not overlap it otherwise, and a scalar is read before anything is written.
 * Instances are immutable and thread-safe. Arguments are not validated.
 *
 * <p>Each element of a finite ring has a <em>code</em> below {@link #size}: its residue, or in GF(p^k) the number
 * whose base-p digits are its coordinates. The code of an integer is itself, and of a fraction its numerator.
 *
 * @param <A> the array type of the storage
 */
public interface Arithmetic<A> {
    RingKind kind();

    /** The characteristic; 0 for Z and Q. */
    BigInteger characteristic();

    /** The number of elements; 0 for Z and Q. */
    BigInteger size();

    /** The k of GF(p^k), and 1 for every other ring. */
    default int extensionDegree() {
        return 1;
    }

    default boolean isField() {
        return kind().isField();
    }

    Context context();

    /** The same ring and storage in another context. It shares all tables, so it is cheap. */
    Arithmetic<A> with(Context context);

    Tuning tuning();

    // Storage

    Class<A> arrayType();

    /** Zeroed storage for {@code count} coefficients, and for at least one. */
    A allocate(int count);

    /** About how many bits of heap one coefficient takes, for sizing tables. */
    long storageBits();

    /** The same within a long product, which may spread a coefficient over a slot. */
    default long productBits() {
        return storageBits();
    }

    /** Bulk operations run fastest on a multiple of this count, a power of two, even if that takes in some zeros. */
    default int granule() {
        return 1;
    }

    /** The count to scale in place of this one, where less than a granule of zeros follows. */
    default int padded(int count) {
        return count;
    }

    /** Copies like {@link System#arraycopy}: the ranges may overlap. */
    void copy(A dst, int dstPos, A a, int aPos, int count);

    void clear(A dst, int dstPos, int count);

    /** Sets {@code dst[i * dstStep + dstPos] = a[i * aStep + aPos]} between different arrays; a step may be negative. */
    default void copyStrided(A dst, int dstPos, int dstStep, A a, int aPos, int aStep, int count) {
        for (int i = 0; i < count; i++) {
            copy(dst, dstPos + i * dstStep, a, aPos + i * aStep, 1);
        }
    }

    // Single coefficients

    boolean isZero(A a, int pos);

    boolean isOne(A a, int pos);

    /** How many of the first {@code count} coefficients remain when the zeros at their end are dropped. */
    default int significant(A a, int count) {
        int length = count;
        while (length > 0 && isZero(a, length - 1)) {
            length--;
        }
        return length;
    }

    /** Orders elements by code in a finite ring, and by value in Z and Q. */
    int compare(A a, int aPos, A b, int bPos);

    BigInteger code(A a, int pos);

    void setCode(A dst, int pos, BigInteger code);

    /** The low 64 bits of the code. */
    default long wordCode(A a, int pos) {
        return code(a, pos).longValue();
    }

    /** Sets a code that is given as an unsigned word. */
    default void setWordCode(A dst, int pos, long code) {
        setCode(dst, pos, new BigInteger(Long.toUnsignedString(code)));
    }

    /** The positive denominator in Q, and 1 in every other ring. */
    default BigInteger denominator(A a, int pos) {
        return BigInteger.ONE;
    }

    /** Sets the image of an integer, the sum of that many ones. */
    default void setInteger(A dst, int pos, BigInteger value) {
        setCode(
                dst,
                pos,
                switch (kind()) {
                    case FINITE_FIELD, RESIDUES -> value.mod(characteristic());
                    case INTEGERS, RATIONALS -> value;
                });
    }

    /** Sets the inverse, or throws an {@link ArithmeticException} that names the element if it has none. */
    void invert(A dst, int dstPos, A a, int aPos);

    /** Sets the power by an exponent that is not negative. */
    default void power(A dst, int dstPos, A a, int aPos, BigInteger exponent) {
        A base = allocate(1);
        copy(base, 0, a, aPos, 1);
        copy(dst, dstPos, Elementwise.power(this, base, 1, exponent), 0, 1);
    }

    // Bulk operations

    /** Fills the range with random elements, uniform in a finite ring. */
    void randomize(A dst, int dstPos, int count, SplittableRandom random);

    void add(A dst, int dstPos, A a, int aPos, A b, int bPos, int count);

    void subtract(A dst, int dstPos, A a, int aPos, A b, int bPos, int count);

    void negate(A dst, int dstPos, A a, int aPos, int count);

    /** Sets {@code dst[i] = a[i] * b[i]}. */
    void multiplyEach(A dst, int dstPos, A a, int aPos, A b, int bPos, int count);

    /** Sets {@code dst[i] = a[i] * c} for the scalar {@code c[cPos]}. */
    void scale(A dst, int dstPos, A a, int aPos, int count, A c, int cPos);

    /** Sets {@code dst[i] += a[i] * c} for the scalar {@code c[cPos]}. */
    void addScaled(A dst, int dstPos, A a, int aPos, int count, A c, int cPos);

    /** Sets the one coefficient {@code dst[dstPos]} to the sum of all {@code a[i] * b[i]}. */
    void dot(A dst, int dstPos, A a, int aPos, A b, int bPos, int count);

    // Whole polynomials

    /** The product of two non-zero polynomials, in quasi-linear time. Passing one object twice asks for a square. */
    Poly<A> multiply(Poly<A> a, Poly<A> b);

    /** Coefficients {@code from} to {@code to - 1} of a product of non-zero polynomials, moved down to position 0. */
    default Poly<A> multiplySlice(Poly<A> a, Poly<A> b, int from, int to) {
        PolyRing<A> ring = new PolyRing<>(this);
        return ring.slice(ring.multiply(ring.slice(a, 0, to), ring.slice(b, 0, to)), from, to);
    }

    /**
     * Plans products that reuse an operand or are summed.
     *
     * @param lengthA the greatest length of one factor
     * @param lengthB the greatest length of the other
     * @param period results may be taken modulo x^N -+ 1 for any N of at least this
     * @param terms the most products in one sum
     */
    default ProductPlan<A> plan(int lengthA, int lengthB, int period, int terms) {
        return new DirectPlan<>(new PolyRing<>(this));
    }

    /** Such plans for every period. */
    default Planner<A> planner(int lengthA, int lengthB, int terms) {
        return period -> plan(lengthA, lengthB, period, terms);
    }

    /** Products in place modulo a monic f of degree 1 or more, or null where whole products and divisions are as fast. */
    default @Nullable ShortModulus<A, ?> shortModulus(Poly<A> f) {
        return null;
    }

    /** The transform on the powers of {@code root}, a constant of this field whose order is {@code size}, a power of two. */
    default FieldTransform<A> transform(Poly<A> root, int size) {
        return new BulkTransform<>(new PolyRing<>(this), root, size);
    }

    /** Prepares the matrix with these rows, none longer than {@code columns}, as the right factor of products. */
    default RowCombiner<A> prepareRows(List<Poly<A>> rows, int columns) {
        return new DirectCombiner<>(this, rows, columns);
    }

    /**
     * A quick bound on the bits of the largest numerator and the largest denominator together, in a ring whose
     * elements grow.
     */
    default long heightBound(Poly<A> a) {
        return Long.MAX_VALUE;
    }

    /** The same for {@code columns} columns from {@code from} on, of arrays that have room for them and may change later. */
    default RowCombiner<A> prepareColumns(List<A> rows, int from, int columns) {
        PolyRing<A> ring = new PolyRing<>(this);
        List<Poly<A>> slices = new ArrayList<>(rows.size());
        for (A row : rows) {
            slices.add(ring.copyOf(row, from, columns));
        }
        return prepareRows(slices, columns);
    }

    /** The derivative of a polynomial of degree 1 or more. */
    default Poly<A> derivative(Poly<A> a) {
        int count = a.degree();
        A result = allocate(count);
        setWordCode(result, 0, 1);
        // Doubles the run 1, 2, ..., filled by adding its last value to all of it.
        for (int filled = 1; filled < count; filled *= 2) {
            int step = Math.min(filled, count - filled);
            copyStrided(result, filled, 1, new PolyRing<>(this).integer(filled).data(), 0, 0, step);
            add(result, filled, result, filled, result, 0, step);
        }
        multiplyEach(result, 0, result, 0, a.data(), 1, count);
        return wrap(result, count);
    }

    /** Takes over {@code data}, which is zero from {@code count} on, as a polynomial. */
    default Poly<A> wrap(A data, int count) {
        return new Poly<>(data, significant(data, count));
    }
}
