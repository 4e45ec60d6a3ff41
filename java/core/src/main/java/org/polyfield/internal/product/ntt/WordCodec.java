package org.polyfield.internal.product.ntt;

import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.WordCrt;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;

/** Words to residues and back. */
public record WordCodec<B>(Arithmetic<long[]> arithmetic, NttKernel<B> kernel, WordCrt crt)
        implements ResidueCodec<long[], B> {
    @Override
    public int primes() {
        return crt.primes();
    }

    @Override
    public NttPrime prime(int i) {
        return crt.prime(i);
    }

    @Override
    public void load(B data, int stride, Poly<long[]> a) {
        int bits = crt.weights().modulus().bits();
        for (int i = 0; i < primes(); i++) {
            kernel.load(data, i * stride, a.data(), a.length(), bits, prime(i));
        }
    }

    @Override
    public Poly<long[]> recover(B data, int stride, int from, int count, int blocks) {
        return arithmetic.wrap(kernel.recover(data, from, stride, count, blocks, crt), count);
    }
}
