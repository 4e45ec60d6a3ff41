package org.polyfield.internal.multivariate.zippel;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.word.WordArithmetic;

/**
 * The dense images of a polynomial in variable 0 and one other, as the rest run through the powers b, b^2, ... of a
 * point.
 *
 * <p>Terms are grouped by their place in the image, so each coefficient is one dot product of weights with powers of
 * the monomials' values. A few such powers are kept, and the weights advance by the last of them. Where a place has only a
 * few words, all weights advance at each step and are added into their places.
 */
final class Progression<A> {
    /** Kept powers beyond the first take at most this many coefficients. */
    private static final int TABLE_SIZE = 1 << 20;

    /**
     * Powers of the monomials kept while evaluating along a progression: dot products against termwise products. It
     * bounds their space.
     */
    private static final int BABY_STEPS = 8;

    private final Arithmetic<A> arithmetic;
    private final int size;
    private final int width;
    private final int[] places;

    /** Where the terms of each coefficient of the image start, row by row; empty if they are not grouped. */
    private final int[] starts;

    private final int[] rowLengths;
    private final A weights;
    private final List<A> powers = new ArrayList<>();
    private int step;

    /** For about {@code count} images in variables 0 and {@code y}, which may be 0 too, given each term's monomial at the point. */
    Progression(SparseRing<A> ring, Sparse<A> a, int y, A monomialValues, int count) {
        arithmetic = ring.arithmetic();
        size = a.size();
        width = a.degree(0) + 1;
        rowLengths = new int[y == 0 ? 1 : a.degree(y) + 1];
        places = a.powersOf(0);
        if (y == 0) {
            rowLengths[0] = width;
        } else {
            int[] rows = a.powersOf(y);
            for (int term = 0; term < size; term++) {
                rowLengths[rows[term]] = Math.max(rowLengths[rows[term]], places[term] + 1);
                places[term] += rows[term] * width;
            }
        }
        int box = width * rowLengths.length;
        if (arithmetic instanceof WordArithmetic && size / box < Crossover.GROUPED_EVALUATION.value()) {
            starts = new int[0];
            weights = arithmetic.allocate(size);
            arithmetic.copy(weights, 0, a.coefficients(), 0, size);
            powers.add(monomialValues);
            return;
        }
        starts = new int[box + 1];
        int[] order = sortByPlace();
        weights = CoefficientArrays.gather(arithmetic, a.coefficients(), order);
        powers.add(CoefficientArrays.gather(arithmetic, monomialValues, order));
        int kept = Math.min(BABY_STEPS, Math.min((int) Math.sqrt(count), TABLE_SIZE / size));
        while (powers.size() < kept) {
            A power = arithmetic.allocate(size);
            arithmetic.multiplyEach(power, 0, powers.get(powers.size() - 1), 0, powers.get(0), 0, size);
            powers.add(power);
        }
    }

    private int[] sortByPlace() {
        for (int place : places) {
            starts[place]++;
        }
        for (int place = 1; place < starts.length; place++) {
            starts[place] += starts[place - 1];
        }
        int[] order = new int[size];
        for (int term = 0; term < size; term++) {
            order[--starts[places[term]]] = term;
        }
        return order;
    }

    /** The image at the next power of the point. */
    Bivariate<A> next() {
        A sums = starts.length == 0 ? byScattering() : byDotProducts();
        List<Poly<A>> rows = new ArrayList<>(rowLengths.length);
        for (int j = 0; j < rowLengths.length; j++) {
            A row = arithmetic.allocate(rowLengths[j]);
            arithmetic.copy(row, 0, sums, j * width, rowLengths[j]);
            rows.add(arithmetic.wrap(row, rowLengths[j]));
        }
        return new Bivariate<>(rows);
    }

    private A byScattering() {
        arithmetic.multiplyEach(weights, 0, weights, 0, powers.get(0), 0, size);
        return CoefficientArrays.scatter(arithmetic, weights, places, width * rowLengths.length);
    }

    private A byDotProducts() {
        if (step == powers.size()) {
            arithmetic.multiplyEach(weights, 0, weights, 0, powers.get(step - 1), 0, size);
            step = 0;
        }
        A power = powers.get(step++);
        A sums = arithmetic.allocate(starts.length);
        for (int place = 0; place + 1 < starts.length; place++) {
            int from = starts[place];
            if (starts[place + 1] > from) {
                arithmetic.dot(sums, place, weights, from, power, from, starts[place + 1] - from);
            }
        }
        return sums;
    }
}
