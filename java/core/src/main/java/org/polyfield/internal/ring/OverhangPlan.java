package org.polyfield.internal.ring;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;

/**
 * Products modulo A B, where A = x^N -+ 1, for results that pass a power of two N by at most k = deg B coefficients.
 * The cost is M(N) + M(k), where a longer transform would jump.
 *
 * <p>A result is u + A t, where u is its residue modulo A, and its residue v modulo B gives t = (v - u) / A modulo B.
 * For a few coefficients B is x^k, so that A is -+1 modulo B. For more, B = x^k -+ 1 with k a power of two halves the
 * second transform. Then A has to be x^N + 1, which is 2 modulo B.
 *
 * @param main the plan modulo A
 * @param minor the plan modulo B
 * @param overhang k
 * @param half the constant 1/2 if the products of the minor plan wrap around at k, and null if B is x^k
 */
record OverhangPlan<A>(
        PolyRing<A> ring,
        ProductPlan<A> main,
        ProductPlan<A> minor,
        int overhang,
        @Nullable Poly<A> half) implements ProductPlan<A> {
    /** The best plan for sums of up to {@code terms} products that are no longer than {@code length}. */
    static <A> ProductPlan<A> of(PolyRing<A> ring, int length, int terms, Planner<A> planner) {
        int period = Integer.highestOneBit(length);
        int overhang = length - period;
        if (overhang == 0 || overhang > period / ring.crossover(Crossover.OVERHANG_SHARE)) {
            return planner.wrapping(length);
        }
        if (overhang > period / Crossover.WRAPPED_OVERHANG_SHARE.value()) {
            ProductPlan<A> whole = planner.wrapping(length);
            ProductPlan<A> plan = whole.isTruncated()
                    ? whole
                    : wrappingTwice(ring, period, Integer.highestOneBit(2 * overhang - 1), planner);
            if (plan != null) {
                return plan;
            }
        }
        ProductPlan<A> main = planner.wrapping(period);
        return main.period() == period
                ? new OverhangPlan<>(
                        ring, main, ring.arithmetic().plan(overhang, overhang, NO_WRAP, terms), overhang, null)
                : planner.wrapping(length);
    }

    private static <A> @Nullable ProductPlan<A> wrappingTwice(
            PolyRing<A> ring, int period, int overhang, Planner<A> planner) {
        BigInteger characteristic = ring.arithmetic().characteristic();
        if (!characteristic.testBit(0)) {
            return null;
        }
        ProductPlan<A> main = planner.alternating(period);
        if (main.period() != period || !main.alternates()) {
            return null;
        }
        ProductPlan<A> minor = planner.wrapping(overhang);
        Poly<A> half = ring.integer(characteristic.add(BigInteger.ONE).shiftRight(1));
        return minor.period() == overhang ? new OverhangPlan<>(ring, main, minor, overhang, half) : null;
    }

    @Override
    public int period() {
        return NO_WRAP;
    }

    @Override
    public void addResidue(PolyRing<A> polynomials, A dst, int count, Poly<A> a) {
        Poly<A> residue = join(ring.fold(a, main.period(), main.alternates()), minorResidue(a), 0, count);
        ring.arithmetic().add(dst, 0, dst, 0, residue.data(), 0, residue.length());
    }

    private Poly<A> minorResidue(Poly<A> a) {
        return half == null ? ring.slice(a, 0, overhang) : ring.fold(a, overhang, minor.alternates());
    }

    /** Coefficients {@code from} to {@code to - 1} of the polynomial with the residues u and v. */
    private Poly<A> join(Poly<A> u, Poly<A> v, int from, int to) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        A gap = ring.mutableCopy(v, overhang);
        ring.addFolded(gap, overhang, u, half == null ? NO_WRAP : overhang, minor.alternates(), true);
        if (half != null) {
            arithmetic.scale(gap, 0, gap, 0, overhang, half.data(), 0);
        }
        A data = arithmetic.allocate(to - from);
        if (from < u.length()) {
            arithmetic.copy(data, 0, u.data(), from, Math.min(to, u.length()) - from);
        }
        if (from < overhang) {
            arithmetic.add(data, 0, data, 0, gap, from, Math.min(to, overhang) - from);
        }
        int start = Math.max(from, main.period());
        int count = Math.min(to, main.period() + overhang) - start;
        if (count > 0 && main.alternates()) {
            arithmetic.copy(data, start - from, gap, start - main.period(), count);
        } else if (count > 0) {
            arithmetic.negate(data, start - from, gap, start - main.period(), count);
        }
        return arithmetic.wrap(data, to - from);
    }

    /** Without this plan's registers, which would cost a short product a tenth of its time. */
    @Override
    public Poly<A> multiply(Poly<A> a, Poly<A> b, int from, int to) {
        Poly<A> left = minorResidue(a);
        Poly<A> v = minor.multiply(left, a.equals(b) ? left : minorResidue(b), 0, overhang);
        return join(main.multiply(a, b, 0, main.period()), v, from, to);
    }

    @Override
    public Image<A> image() {
        return new Register<>(this, main.image(), minor.image());
    }

    private record Register<A>(OverhangPlan<A> plan, Image<A> major, Image<A> minor) implements Image<A> {
        private Register<A> of(Image<A> image) {
            return (Register<A>) image;
        }

        @Override
        public Image<A> load(Poly<A> a) {
            major.load(a);
            minor.load(plan.minorResidue(a));
            return this;
        }

        @Override
        public Image<A> difference(Image<A> a, Image<A> b) {
            major.difference(of(a).major, of(b).major);
            minor.difference(of(a).minor, of(b).minor);
            return this;
        }

        @Override
        public Image<A> product(Image<A> a, Image<A> b) {
            major.product(of(a).major, of(b).major);
            minor.product(of(a).minor, of(b).minor);
            return this;
        }

        @Override
        public Image<A> addProduct(Image<A> a, Image<A> b) {
            major.addProduct(of(a).major, of(b).major);
            minor.addProduct(of(a).minor, of(b).minor);
            return this;
        }

        @Override
        public Poly<A> extract(int from, int to) {
            int period = plan.main.period();
            int end = Math.min(to, period + plan.overhang);
            return from >= end
                    ? plan.ring.zero()
                    : plan.join(major.extract(0, period), minor.extract(0, plan.overhang), from, end);
        }

        @Override
        public void close() {
            major.close();
            minor.close();
        }
    }
}
