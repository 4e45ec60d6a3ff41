package org.polyfield.internal.storage.wide;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.LimbBasis;
import org.polyfield.internal.kernel.LimbKernel;
import org.polyfield.internal.kernel.LimbPanel;
import org.polyfield.internal.product.kronecker.LimbProducts;
import org.polyfield.internal.product.ntt.LimbCodec;
import org.polyfield.internal.product.ntt.NttPlan;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.DirectCombiner;
import org.polyfield.internal.ring.DirectPlan;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.ShortModulus;

/** Picks and runs the method for products of polynomials and of matrices modulo a multi-word n. */
record WideProducts(Arithmetic<long[]> arithmetic, WideModulus modulus) {
    /** Coefficients of a product between two looks at the clock. */
    private static final int CHECK_INTERVAL = 128;

    private static final int MEASURED_LIMBS = 6;

    Poly<long[]> multiplySlice(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        int lengthA = Math.min(a.length(), to);
        int lengthB = Math.min(b.length(), to);
        if (suitsRns(mean(lengthA, lengthB), Crossover.RNS_PRODUCT, Crossover.RNS_TRANSFORM)) {
            PolyRing<long[]> ring = new PolyRing<>(arithmetic);
            return new RnsPlan(arithmetic, modulus.rns())
                    .multiply(ring.slice(a, 0, to), ring.slice(b, 0, to), from, to);
        }
        if (usesResidues(lengthA, lengthB)) {
            LimbKernel<?> loops = arithmetic.context().kernels().limbs(((long) lengthA + lengthB) * modulus.limbs());
            return NttPlan.multiply(
                    new PolyRing<>(arithmetic), codec(loops, Math.min(lengthA, lengthB)), a, b, from, to);
        }
        int limbs = modulus.limbs();
        long[] result = arithmetic.allocate(to - from);
        MontgomeryForm form = modulus.montgomery();
        if (form != null && !reachesTransform(lengthA, lengthB)) {
            Control control = arithmetic.context().control();
            if (lengthA <= lengthB) {
                form.multiply(result, a.data(), lengthA, b.data(), lengthB, from, to, control);
            } else {
                form.multiply(result, b.data(), lengthB, a.data(), lengthA, from, to, control);
            }
            return arithmetic.wrap(result, to - from);
        }
        WideModulus.Sum sum = modulus.new Sum(arithmetic.context());
        if (reachesTransform(lengthA, lengthB) || limbs >= arithmetic.context().at(Crossover.NUMBER_TRANSFORM)) {
            int bits = modulus.value().bitLength();
            LimbProducts.Numbers left = new LimbProducts.Numbers(a.data(), lengthA, limbs, bits);
            LimbProducts.Numbers right = a.equals(b) ? left : new LimbProducts.Numbers(b.data(), lengthB, limbs, bits);
            LimbProducts.Numbers exact = LimbProducts.multiply(left, right, from, to, arithmetic.context());
            for (int k = 0; k < to - from; k++) {
                checkAt(k);
                sum.start(exact.data, k * exact.limbs, exact.limbs).reduceTo(result, k * limbs);
            }
        } else {
            // A square has each product of two different coefficients twice.
            boolean square = a.equals(b);
            for (int k = from; k < to; k++) {
                checkAt(k - from);
                for (int i = Math.max(0, k - lengthB + 1); i < Math.min(lengthA, square ? (k + 1) / 2 : k + 1); i++) {
                    sum.add(a.data(), i * limbs, b.data(), (k - i) * limbs);
                }
                if (square) {
                    sum.twice();
                    if (k % 2 == 0) {
                        sum.add(a.data(), k / 2 * limbs, a.data(), k / 2 * limbs);
                    }
                }
                sum.reduceTo(result, (k - from) * limbs);
            }
        }
        return arithmetic.wrap(result, to - from);
    }

    private void checkAt(int coefficient) {
        if (coefficient % CHECK_INTERVAL == CHECK_INTERVAL - 1) {
            arithmetic.context().control().check();
        }
    }

    ProductPlan<long[]> plan(int lengthA, int lengthB, int period, int terms) {
        if (suitsRns(mean(lengthA, lengthB), Crossover.RNS_PRODUCT, Crossover.RNS_TRANSFORM)) {
            return new RnsPlan(arithmetic, modulus.rns());
        }
        PolyRing<long[]> ring = new PolyRing<>(arithmetic);
        if (!usesResidues(lengthA, lengthB)) {
            return new DirectPlan<>(ring);
        }
        return new NttPlan<>(ring, codec((long) Math.min(lengthA, lengthB) * terms), lengthA + lengthB - 1, period);
    }

    @Nullable
    ShortModulus<long[], ?> shortModulus(Poly<long[]> f) {
        MontgomeryForm form = modulus.montgomery();
        if (form == null) {
            return null;
        }
        if (f.degree() < RnsBasis.MOST_TERMS
                && suitsRns(f.degree(), Crossover.RNS_MODULUS, Crossover.RNS_LONG_MODULUS)) {
            return new RnsShortModulus(arithmetic, modulus.rns(), form, f);
        }
        return isShort(f.degree(), Crossover.WIDE_SHORT_MODULUS)
                ? new MontgomeryShortModulus(arithmetic, form, f)
                : null;
    }

    /** Other moduli than primes mostly come from lifting, and are used too little to repay the tables. */
    private boolean suitsRns(long length, Crossover from, Crossover to) {
        return length * modulus.limbs() >= arithmetic.context().at(from)
                && length < arithmetic.context().at(to)
                && modulus.limbs() <= RnsBasis.MOST_LIMBS
                && arithmetic.isField();
    }

    /** The harmonic mean. */
    private static long mean(long lengthA, long lengthB) {
        return 2 * lengthA * lengthB / Math.max(1, lengthA + lengthB);
    }

    RowCombiner<long[]> prepareRows(List<Poly<long[]>> rows, int columns) {
        if (Math.min(rows.size(), columns) < Crossover.MATRIX_SIDE.value()
                || rows.size() > LimbKernel.DEPTH
                || modulus.limbs()
                        > Math.min(
                                arithmetic.context().at(Crossover.MODULAR_RESIDUES),
                                (long) Crossover.LIMBS_PER_COLUMN.value() * columns)) {
            return new DirectCombiner<>(arithmetic, rows, columns);
        }
        return new WideRows<>(arithmetic, codec(rows.size()), rows, columns);
    }

    private boolean reachesTransform(long lengthA, long lengthB) {
        long mean = mean(lengthA, lengthB);
        return modulus.montgomery() == null
                ? mean >= arithmetic.context().at(Crossover.WIDE_TRANSFORM)
                : !isShort(mean, Crossover.MONTGOMERY_TRANSFORM);
    }

    /** Whether a length is below a crossover. That is measured on 6 limbs, and falls to a third on very many. */
    private boolean isShort(long length, Crossover crossover) {
        int limbs = Math.max(MEASURED_LIMBS, modulus.limbs());
        return 3 * length * limbs < (long) arithmetic.context().at(crossover) * (limbs + 2 * MEASURED_LIMBS);
    }

    private boolean usesResidues(int lengthA, int lengthB) {
        long columns = (long) lengthA + lengthB;
        return reachesTransform(lengthA, lengthB)
                && modulus.limbs()
                        <= Math.min(
                                arithmetic.context().at(Crossover.MODULAR_RESIDUES),
                                Crossover.LIMBS_PER_COLUMN.value() * columns);
    }

    /** The codec for coefficients that are sums of {@code summands} products of two residues. */
    private LimbCodec<?> codec(long summands) {
        return codec(arithmetic.context().kernels().limbs(), summands);
    }

    private LimbCodec<?> codec(LimbKernel<?> loops, long summands) {
        LimbBasis basis = LimbBasis.of(LimbCodec.primesFor(2L * modulus.value().bitLength(), summands));
        return new LimbCodec<>(
                loops,
                basis,
                modulus.remainders(basis),
                modulus.limbs(),
                modulus.limbs(),
                arithmetic.context().control());
    }

    /** Sets {@code results} consecutive sums, each of {@code terms} consecutive products. Positions are in limbs. */
    void sumProducts(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int results, int terms) {
        MontgomeryForm form = modulus.montgomery();
        if (form != null) {
            form.sumProducts(
                    dst,
                    dstPos,
                    a,
                    aPos,
                    b,
                    bPos,
                    results,
                    terms,
                    arithmetic.context().control());
            return;
        }
        int limbs = modulus.limbs();
        WideModulus.Sum sum = modulus.new Sum(arithmetic.context());
        for (int k = 0, at = 0; k < results; k++) {
            for (int term = 0; term < terms; term++, at += limbs) {
                sum.add(a, aPos + at, b, bPos + at);
            }
            sum.reduceTo(dst, dstPos + k * limbs);
        }
    }

    /** Sets or adds {@code a[i] * c}. Positions are in limbs, and c is a copy. */
    void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, boolean accumulate) {
        int limbs = modulus.limbs();
        MontgomeryForm form = modulus.montgomery();
        if (count >= Math.max(arithmetic.context().at(Crossover.PANEL_SCALE), limbs / 2)
                && limbs <= Crossover.PANEL_SCALE_LIMBS.value()) {
            scaleOnPanels(dst, dstPos, a, aPos, count, c, accumulate);
            return;
        }
        if (form != null) {
            form.scale(
                    dst,
                    dstPos,
                    a,
                    aPos,
                    count,
                    c,
                    accumulate,
                    arithmetic.context().control());
            return;
        }
        WideModulus.Sum sum = modulus.new Sum(arithmetic.context());
        for (int i = 0; i < count * limbs; i += limbs) {
            sum.start(dst, dstPos + i, accumulate ? limbs : 0)
                    .add(a, aPos + i, c, 0)
                    .reduceTo(dst, dstPos + i);
        }
    }

    /** The product with c is a matrix whose rows are windows on its reversed limbs; a second matrix reduces it. */
    private void scaleOnPanels(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, boolean accumulate) {
        int limbs = modulus.limbs();
        long[] reversed = new long[3 * limbs];
        for (int j = 0; j < limbs; j++) {
            reversed[2 * limbs - 1 - j] = c[j];
        }
        long[] products = new long[2 * limbs * Math.min(count, LimbKernel.RUN)];
        try (LimbPanel<?> panel = new LimbPanel<>(arithmetic.context().kernels().limbs(), 2 * limbs)) {
            for (int done = 0; done < count; done += LimbKernel.RUN) {
                arithmetic.context().control().check();
                int run = Math.min(LimbKernel.RUN, count - done);
                panel.readLimbs(a, aPos + done * limbs, limbs, run);
                panel.writeLimbs(products, 0, 2 * limbs, reversed, 2 * limbs - 1, -1, limbs, run);
                for (int i = 0; accumulate && i < run; i++) {
                    for (int j = 0; j < limbs; j++) {
                        products[2 * limbs * i + j] += dst[dstPos + (done + i) * limbs + j];
                    }
                }
                panel.readLimbs(products, 0, 2 * limbs, run);
                panel.writeSums(dst, dstPos + done * limbs, limbs, modulus.powers(), run);
            }
        }
    }
}
