package org.polyfield.internal.group;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.field.Context;
import org.polyfield.internal.field.Extensions;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.field.Storages;

/** The rings of this package's tests. */
final class GroupRings {
    private GroupRings() {}

    static PolyRing<?> residues(long n) {
        return residues(BigInteger.valueOf(n));
    }

    static PolyRing<?> residues(BigInteger n) {
        return new PolyRing<>(Storages.residues(n, n.isProbablePrime(30)));
    }

    static PolyRing<?> field(long p, int k) {
        BigInteger prime = BigInteger.valueOf(p);
        return new PolyRing<>(Extensions.of(prime, DefaultModulus.of(prime, k, Context.PLAIN)));
    }

    static PolyRing<?> presented(long p, long... modulus) {
        return new PolyRing<>(Extensions.of(BigInteger.valueOf(p), codes(modulus)));
    }

    static BigInteger[] codes(long... codes) {
        return Arrays.stream(codes).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    static <A> Poly<A> element(PolyRing<A> ring, long code) {
        return ring.fromCodes(BigInteger.valueOf(code));
    }

    static <A> int code(PolyRing<A> ring, Poly<A> element) {
        return (int) ring.arithmetic().wordCode(element.data(), 0);
    }
}
