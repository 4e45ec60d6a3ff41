package org.polyfield.internal.field;

import org.polyfield.internal.kernel.TransformKernel;
import org.polyfield.internal.kernel.TransformPrime;
import org.polyfield.internal.kernel.WordCrt;

/** Words to residues and back. */
record WordCodec<B>(Arithmetic<long[]> arithmetic, TransformKernel<B> kernel, WordCrt crt)
        implements ResidueCodec<long[], B> {
    @Override
    public int primes() {
        return crt.primes();
    }

    @Override
    public void load(B data, int stride, Poly<long[]> a) {
        int bits = crt.weights().modulus().bits();
        for (int i = 0; i < primes(); i++) {
            kernel.load(data, i * stride, a.data(), a.length(), bits, TransformPrime.get(i));
        }
    }

    @Override
    public Poly<long[]> recover(B data, int stride, int from, int count, int blocks) {
        return arithmetic.wrap(kernel.recover(data, from, stride, count, blocks, crt), count);
    }
}
