package org.polyfield.internal.storage.wide;

import static org.polyfield.internal.kernel.RnsKernel.BLOCK;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/**
 * Schoolbook products in an {@link RnsBasis}. An image keeps its operand converted, and a sum of products is converted
 * back once. Converted residues are below n, so the basis has room for sums of any length.
 */
record RnsPlan(Arithmetic<long[]> arithmetic, RnsBasis basis) implements ProductPlan<long[]> {
    private static final class Operand {
        final Poly<long[]> value;
        final double[][] numbers;

        Operand(Poly<long[]> value, RnsSums sums) {
            this.value = value;
            this.numbers = sums.load(value);
        }
    }

    @Override
    public int period() {
        return NO_WRAP;
    }

    @Override
    public Image<long[]> image() {
        return new Register();
    }

    @Override
    public Poly<long[]> multiply(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        RnsSums sums = new RnsSums(basis, arithmetic.context());
        Operand left = new Operand(a, sums);
        return extract(sums, List.of(left, a.equals(b) ? left : new Operand(b, sums)), from, to);
    }

    private Poly<long[]> extract(RnsSums sums, List<Operand> factors, int from, int to) {
        long[] result = arithmetic.allocate(to - from);
        for (int k = from; k < to; k += BLOCK) {
            for (int i = 0; i < factors.size(); i += 2) {
                // The shorter factor goes first, since the kernel runs into the margins of the other.
                int swap =
                        factors.get(i).value.length() > factors.get(i + 1).value.length() ? 1 : 0;
                Operand a = factors.get(i + swap);
                Operand b = factors.get(i + 1 - swap);
                sums.addColumns(k, a.numbers, a.value.length(), b.numbers, b.value.length());
            }
            sums.storeTo(result, (k - from) * basis.limbs, to - k);
        }
        return arithmetic.wrap(result, to - from);
    }

    private final class Register implements Image<long[]> {
        /** One operand, or the two factors of each product in turn. */
        private List<Operand> held = List.of();

        private static Operand operand(Image<long[]> image) {
            return ((Register) image).held.get(0);
        }

        @Override
        public Image<long[]> load(Poly<long[]> a) {
            held = List.of(new Operand(a, new RnsSums(basis, arithmetic.context())));
            return this;
        }

        @Override
        public Image<long[]> load(Poly<long[]> a, Image<long[]> loaded) {
            if (!(loaded instanceof Register other)) {
                return load(a);
            }
            held = other.held;
            return this;
        }

        @Override
        public Image<long[]> difference(Image<long[]> a, Image<long[]> b) {
            return load(new PolyRing<>(arithmetic).subtract(operand(a).value, operand(b).value));
        }

        @Override
        public Image<long[]> product(Image<long[]> a, Image<long[]> b) {
            held = new ArrayList<>(List.of(operand(a), operand(b)));
            return this;
        }

        @Override
        public Image<long[]> addProduct(Image<long[]> a, Image<long[]> b) {
            held.add(operand(a));
            held.add(operand(b));
            return this;
        }

        @Override
        public Poly<long[]> extract(int from, int to) {
            List<Operand> factors = held;
            close();
            return RnsPlan.this.extract(new RnsSums(basis, arithmetic.context()), factors, from, to);
        }

        @Override
        public void close() {
            held = List.of();
        }
    }
}
