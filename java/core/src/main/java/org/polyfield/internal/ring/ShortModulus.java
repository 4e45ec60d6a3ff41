package org.polyfield.internal.ring;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Products modulo one monic f whose degree is so low that a storage takes them faster by itself, in place, than as
 * whole products and divisions. Immutable: a register holds a residue in any form, and all the scratch space that a
 * product into it needs.
 *
 * @param <A> the array type of the storage
 * @param <R> the type of a register
 */
public interface ShortModulus<A, R> {
    /** A new register that holds a reduced a, which may be zero. */
    R load(Poly<A> a);

    /** The residue that a register holds. The register stays as it is. */
    Poly<A> unload(R register);

    /** Sets {@code dst} to a b. Any of the three may be the same register, and {@code a == b} asks for a square. */
    void multiply(R dst, R a, R b);

    /** The product of two reduced polynomials, which may be zero. */
    default Poly<A> product(Poly<A> a, Poly<A> b) {
        R product = load(a);
        multiply(product, product, a.equals(b) ? product : load(b));
        return unload(product);
    }

    /** Squares a register and multiplies it by one that holds a polynomial of degree 1, which is often x. */
    default void squareTimesLinear(R register, R linear) {
        multiply(register, register, register);
        multiply(register, register, linear);
    }

    /** The residue of an a that is no shorter than f, or null to leave it to a division. */
    default @Nullable Poly<A> reduce(Poly<A> a) {
        return null;
    }

    /**
     * The map g -> g(h) on residues, as a matrix that costs about deg h half products to fill and one to apply, or null
     * if the storage has none.
     */
    default @Nullable UnaryOperator<Poly<A>> substitution(Poly<A> h) {
        return null;
    }

    /** The residue a squared so many times, or null to leave it to {@link #multiply}. */
    default @Nullable Poly<A> squareRepeatedly(Poly<A> a, int times) {
        return null;
    }

    /**
     * Consecutive q-th powers of a residue over GF(q).
     *
     * @param differences each of the powers less x, not always reduced
     * @param product of the differences
     */
    record Run<A>(Poly<A> lastPower, Poly<A> product, List<Poly<A>> differences) {}

    /** The run of the next 1 to {@code most} powers, or null if the storage takes it no faster than step by step. */
    default @Nullable Run<A> frobeniusRun(Poly<A> power, int most) {
        return null;
    }

    /** Whether set-up and calls count for more than the number of products. */
    default boolean isShort() {
        return true;
    }

    /** What the reduction of a product costs, where the product itself costs 6. */
    default double reduceCost() {
        return 6;
    }
}
