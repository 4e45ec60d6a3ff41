package org.polyfield.internal.product.ntt;

import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.ring.Poly;

/**
 * Takes the coefficients of one storage to residues modulo the first transform primes, and products back. In a buffer
 * the residues for prime i start at {@code i * stride}.
 *
 * @param <A> the array type of the storage
 * @param <B> the array type of the kernel's buffers
 */
public interface ResidueCodec<A, B> {
    NttKernel<B> kernel();

    /** How many primes determine the sums of products that this codec was made for. */
    int primes();

    /** Prime i of those: the first of the list, unless a field has its own. */
    default NttPrime prime(int i) {
        return NttPrime.get(i);
    }

    /** Writes the residues of the coefficients, and zeros up to a multiple of the kernel's lanes. */
    void load(B data, int stride, Poly<A> a);

    /** Reads {@code count} coefficients of a product, which carry the factor {@code blocks}. May spoil the buffer. */
    Poly<A> recover(B data, int stride, int from, int count, int blocks);
}
