package org.polyfield.clmul;

import static org.polyfield.clmul.CheckedKernel.require;
import static org.polyfield.clmul.CheckedKernel.requireWords;
import static org.polyfield.internal.backend.ClmulKernel.MOST_FIELD_DEGREE;
import static org.polyfield.internal.backend.ClmulKernel.MOST_MATRIX_PRODUCTS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_MATRIX_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_SQUARED_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_WORDS;

import java.util.Objects;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernel.Range;

/** A modulus that a kernel has prepared, behind the checks of every length and bound. Immutable. */
final class CheckedResidues implements ClmulKernel.Residues {
    private final long kernel;
    private final long[] prepared;
    private final int degree;
    private final int words;

    CheckedResidues(long kernel, long[] prepared, int degree) {
        this.kernel = kernel;
        this.prepared = prepared;
        this.degree = degree;
        words = CheckedKernel.words(degree);
    }

    @Override
    public void square(long[] dst, long[] a, int n, int times) {
        requireResidue(dst);
        requireWords(a, 0, n, 0, 2 * words);
        require("the words of all squares", (long) times * words, 0, MOST_SQUARED_WORDS);
        Clmul.square(kernel, prepared, degree, dst, a, n, times);
    }

    @Override
    public void multiply(long[] dst, long[] a, long[] b) {
        requireResidue(dst);
        requireResidue(a);
        requireResidue(b);
        Clmul.multiplyModulo(kernel, prepared, degree, dst, a, b);
    }

    private void requireResidue(long[] a) {
        Objects.checkFromIndexSize(0, words, a.length);
    }

    @Override
    public long[] differences(long[] a, int n, int count) {
        requireWords(a, 0, n, 0, words);
        require("the words of all squares", (long) count * words, 1, MOST_SQUARED_WORDS);
        long[] table = new long[(count + 2) * words];
        Clmul.differences(kernel, prepared, degree, table, a, n, count);
        return table;
    }

    @Override
    public void addProduct(Range dst, Range a, Range b, int from) {
        require("the first coefficient", from, 0, (long) a.count() + b.count() - 1 - dst.count());
        run(
                Clmul.PRODUCT,
                true,
                requireRange(dst, 2 * MOST_WORDS),
                requireRange(a, MOST_WORDS),
                requireRange(b, MOST_WORDS),
                from);
    }

    @Override
    public void multiplyEach(Range dst, Range a, Range b) {
        require("the count of the first factors", a.count(), dst.count(), dst.count());
        require("the count of the second factors", b.count(), dst.count(), dst.count());
        run(
                Clmul.EACH,
                false,
                requireRange(dst, MOST_WORDS),
                requireRange(a, MOST_WORDS),
                requireRange(b, MOST_WORDS),
                0);
    }

    @Override
    public void multiplyMatrices(Range dst, boolean adds, Range a, Range b, int inner) {
        requireRange(dst, MOST_MATRIX_WORDS);
        requireRange(a, MOST_MATRIX_WORDS);
        requireRange(b, MOST_MATRIX_WORDS);
        require("the rows of the second matrix", inner, 1, b.count());
        long rows = a.count() / inner;
        long columns = b.count() / inner;
        require("the entries of the first matrix", a.count(), rows * inner, rows * inner);
        require("the entries of the second matrix", b.count(), columns * inner, columns * inner);
        require("the entries of the product", dst.count(), rows * columns, rows * columns);
        require("the products of words", rows * b.count() * words * words, 1, MOST_MATRIX_PRODUCTS);
        run(Clmul.MATRICES, adds, dst, a, b, inner);
    }

    private Range requireRange(Range a, int mostWords) {
        require("the words of an operand", (long) a.count() * words, 1, mostWords);
        long pitch = Math.max(Long.SIZE, degree);
        Objects.checkFromIndexSize(a.position() * pitch, a.count() * pitch, 64L * a.words().length);
        return a;
    }

    private void run(int operation, boolean adds, Range dst, Range a, Range b, int parameter) {
        require("the degree of a field", degree, 1, MOST_FIELD_DEGREE);
        Clmul.field(
                kernel,
                operation,
                prepared,
                degree,
                adds,
                dst.words(),
                dst.position(),
                dst.count(),
                a.words(),
                a.position(),
                a.count(),
                b.words(),
                b.position(),
                b.count(),
                parameter);
    }
}
