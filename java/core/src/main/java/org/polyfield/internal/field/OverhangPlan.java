package org.polyfield.internal.field;

import java.util.function.IntFunction;
import org.polyfield.internal.control.Crossover;

/**
 * Products modulo x^k (x^N -+ 1), for results that pass a power of two N by a few coefficients.
 *
 * <p>A cyclic product of length N adds the top k coefficients to the lowest k. A short product gives those lowest
 * ones alone, and so separates the two. The cost is M(N) + M(k), where a longer transform would jump.
 *
 * @param cyclic the plan modulo x^N -+ 1
 * @param lowest the plan for the lowest {@code overhang} coefficients
 */
record OverhangPlan<A>(PolyRing<A> ring, ProductPlan<A> cyclic, ProductPlan<A> lowest, int overhang)
        implements ProductPlan<A> {
    /** The best plan for sums no longer than {@code length}, given the plans that may wrap around at a period. */
    static <A> ProductPlan<A> of(PolyRing<A> ring, int length, int terms, IntFunction<ProductPlan<A>> withPeriod) {
        int period = Integer.highestOneBit(length);
        int overhang = length - period;
        if (overhang > 0 && overhang <= period / ring.crossover(Crossover.OVERHANG_SHARE)) {
            ProductPlan<A> cyclic = withPeriod.apply(period);
            if (cyclic.period() == period) {
                ProductPlan<A> lowest = ring.arithmetic().plan(overhang, overhang, NO_WRAP, terms);
                return new OverhangPlan<>(ring, cyclic, lowest, overhang);
            }
        }
        return withPeriod.apply(length);
    }

    @Override
    public int period() {
        return NO_WRAP;
    }

    @Override
    public void addResidue(PolyRing<A> polynomials, A dst, int count, Poly<A> a) {
        Poly<A> residue =
                join(ring.fold(a, cyclic.period(), cyclic.alternates()), ring.slice(a, 0, overhang), 0, count);
        ring.arithmetic().add(dst, 0, dst, 0, residue.data(), 0, residue.length());
    }

    /** Coefficients {@code from} to {@code to - 1} of the polynomial with these two residues. */
    private Poly<A> join(Poly<A> folded, Poly<A> low, int from, int to) {
        A data = ring.arithmetic().allocate(to - from);
        place(data, from, to, low, 0, 0);
        place(data, from, to, folded, overhang, 0);
        Poly<A> mixed = ring.slice(folded, 0, overhang);
        Poly<A> wrapped = cyclic.alternates() ? ring.subtract(low, mixed) : ring.subtract(mixed, low);
        place(data, from, to, wrapped, 0, cyclic.period());
        return ring.arithmetic().wrap(data, to - from);
    }

    /** Copies what falls in the slice of {@code part} x^shift, without its first {@code skipped} coefficients. */
    private void place(A slice, int from, int to, Poly<A> part, int skipped, int shift) {
        int start = Math.max(from, shift + skipped);
        int end = Math.min(to, shift + part.length());
        if (start < end) {
            ring.arithmetic().copy(slice, start - from, part.data(), start - shift, end - start);
        }
    }

    @Override
    public Image<A> image() {
        return new Register<>(this, cyclic.image(), lowest.image());
    }

    private record Register<A>(OverhangPlan<A> plan, Image<A> folded, Image<A> low) implements Image<A> {
        private Register<A> of(Image<A> image) {
            return (Register<A>) image;
        }

        @Override
        public Image<A> load(Poly<A> a) {
            folded.load(a);
            low.load(plan.ring.slice(a, 0, plan.overhang));
            return this;
        }

        @Override
        public Image<A> difference(Image<A> a, Image<A> b) {
            folded.difference(of(a).folded, of(b).folded);
            low.difference(of(a).low, of(b).low);
            return this;
        }

        @Override
        public Image<A> product(Image<A> a, Image<A> b) {
            folded.product(of(a).folded, of(b).folded);
            low.product(of(a).low, of(b).low);
            return this;
        }

        @Override
        public Image<A> addProduct(Image<A> a, Image<A> b) {
            folded.addProduct(of(a).folded, of(b).folded);
            low.addProduct(of(a).low, of(b).low);
            return this;
        }

        @Override
        public Poly<A> extract(int from, int to) {
            int period = plan.cyclic.period();
            int end = Math.min(to, period + plan.overhang);
            return from >= end
                    ? plan.ring.zero()
                    : plan.join(folded.extract(0, period), low.extract(0, plan.overhang), from, end);
        }

        @Override
        public void close() {
            folded.close();
            low.close();
        }
    }
}
