package org.polyfield.internal.univariate;

import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ProductPlan;

/** A residue that was prepared for many products modulo one {@link Modulus}. Immutable until it is closed. */
public sealed interface Multiplier<A> extends AutoCloseable {
    /** The product with a reduced a. */
    Poly<A> times(Poly<A> a);

    /** The product of a reduced a with the difference of this residue and another; it needs no new transform. */
    Poly<A> timesDifference(Poly<A> a, Multiplier<A> subtracted);

    /** Offers the memory for reuse. Optional. */
    @Override
    void close();

    /** For a short modulus, which has nothing to prepare. */
    record Direct<A>(Modulus<A> modulus, Poly<A> value) implements Multiplier<A> {
        @Override
        public Poly<A> times(Poly<A> a) {
            return modulus.multiply(a, value);
        }

        @Override
        public Poly<A> timesDifference(Poly<A> a, Multiplier<A> subtracted) {
            return modulus.multiply(a, modulus.ring().subtract(value, ((Direct<A>) subtracted).value));
        }

        @Override
        public void close() {}
    }

    /** For a modulus whose reduction is cheap: only the transform of the residue is kept. */
    final class Plain<A> implements Multiplier<A> {
        private final Modulus<A> modulus;
        private final ProductPlan<A> plan;
        private final Image<A> value;

        Plain(Modulus<A> modulus, Poly<A> b) {
            this.modulus = modulus;
            plan = modulus.ring().plan(modulus.degree(), modulus.degree(), 1);
            value = plan.image(b);
        }

        @Override
        public Poly<A> times(Poly<A> a) {
            return times(a, value);
        }

        private Poly<A> times(Poly<A> a, Image<A> factor) {
            try (Image<A> work = plan.image(a)) {
                return modulus.reduce(work.product(work, factor).extract(0, 2 * modulus.degree() - 1));
            }
        }

        @Override
        public Poly<A> timesDifference(Poly<A> a, Multiplier<A> subtracted) {
            try (Image<A> difference = plan.image()) {
                return times(a, difference.difference(value, ((Plain<A>) subtracted).value));
            }
        }

        @Override
        public void close() {
            value.close();
        }
    }

    /**
     * Keeps b and b' = b x^n div f. The quotient of a b by f is then the top half of a b', and the remainder needs
     * only transforms of length n: half the cost of a product and a reduction. Both parts are linear in b (Shoup, "A
     * new polynomial factorization algorithm and its implementation", 1995).
     */
    final class Shoup<A> implements Multiplier<A> {
        private final Reciprocal<A> reciprocal;
        private final int degree;
        private final Image<A> scaled;
        private final Image<A> value;

        Shoup(Reciprocal<A> reciprocal, int degree, Poly<A> b) {
            this.reciprocal = reciprocal;
            this.degree = degree;
            scaled = reciprocal.highPlan().image(reciprocal.shiftedQuotient(b));
            value = reciprocal.lowPlan().image(b);
        }

        @Override
        public Poly<A> times(Poly<A> a) {
            return times(a, scaled, value);
        }

        private Poly<A> times(Poly<A> a, Image<A> highFactor, Image<A> lowFactor) {
            try (Image<A> high = reciprocal.highPlan().image(a);
                    Image<A> low = reciprocal.lowPlan().image().load(a, high)) {
                Poly<A> quotient = high.product(high, highFactor).extract(degree, 2 * degree - 1);
                try (Image<A> quotientImage = reciprocal.lowPlan().image(quotient)) {
                    return low.product(low, lowFactor)
                            .addProduct(quotientImage, reciprocal.minusDivisor())
                            .extract(0, degree);
                }
            }
        }

        @Override
        public Poly<A> timesDifference(Poly<A> a, Multiplier<A> subtracted) {
            Shoup<A> other = (Shoup<A>) subtracted;
            try (Image<A> high = reciprocal.highPlan().image();
                    Image<A> low = reciprocal.lowPlan().image()) {
                return times(a, high.difference(scaled, other.scaled), low.difference(value, other.value));
            }
        }

        @Override
        public void close() {
            scaled.close();
            value.close();
        }
    }
}
