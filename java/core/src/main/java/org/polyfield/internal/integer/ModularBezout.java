package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Bezout's identity for coprime a and b in Z[x]. Cramer's rule makes the least cofactors integral once they are
 * multiplied by the resultant. Those integers are put together from word primes until they settle, and the identity
 * confirms them. Cofactors that are far shorter than the resultant settle sooner, as fractions.
 */
final class ModularBezout {
    /** The identity s a + t b = constant, which is not zero. */
    record Identity(Poly<IntegerArray> s, Poly<IntegerArray> t, BigInteger constant) {}

    private final PolyRing<IntegerArray> z;
    private final Poly<IntegerArray> a;
    private final Poly<IntegerArray> b;

    /** One vector carries s, then t, then the constant, which has this place. */
    private final int top;

    private final double resultantBits;
    private long primes;

    private ModularBezout(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        this.z = z;
        this.a = a;
        this.b = b;
        top = a.degree() + b.degree();
        resultantBits = (double) b.degree() * Heights.bits(a) + (double) a.degree() * Heights.bits(b);
    }

    static Identity of(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (b.degree() == 0) {
            return new Identity(z.zero(), z.one(), Content.lead(b));
        }
        if (a.degree() == 0) {
            return new Identity(z.one(), z.zero(), Content.lead(a));
        }
        ModularBezout bezout = new ModularBezout(z, a, b);
        return Multimodular.solve(
                new ModularImages(z, List.of(a, b)), EarlyExit.SELDOM, bezout::modulo, bezout::confirm);
    }

    private Outcome<Identity> modulo(ModularImages.Images images) {
        Growth.requireNumbers(z.control(), top + 1.0, (double) ++primes * Primes.LONG_BITS);
        PolyRing<long[]> ring = images.ring();
        Poly<long[]> resultant = Euclid.resultant(ring, images.get(0), images.get(1));
        if (resultant.isZero()) {
            return new Outcome.Unlucky<>();
        }
        Euclid.Bezout<long[]> image = Euclid.bezout(ring, images.get(0), images.get(1));
        return Outcome.of(List.of(
                ring.addShifted(ring.addShifted(image.s(), image.t(), b.degree()), ring.one(), top), resultant));
    }

    private @Nullable Identity confirm(Reconstruction known) {
        Poly<IntegerArray> resultant = known.integers(1);
        Poly<IntegerArray> guess =
                resultant == null ? known.fractions(0, resultantBits) : known.integers(0, Content.lead(resultant));
        if (guess == null) {
            return null;
        }
        Poly<IntegerArray> s = z.slice(guess, 0, b.degree());
        Poly<IntegerArray> t = z.slice(guess, b.degree(), top);
        return z.equal(z.add(z.multiply(s, a), z.multiply(t, b)), z.lead(guess))
                ? new Identity(s, t, Content.lead(guess))
                : null;
    }
}
