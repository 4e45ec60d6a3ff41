package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.ModularResultant;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Euclid;

/** Z/n for a composite n. Determinants are taken over Z and reduced; whatever needs a field is refused. */
record ResidueOperations<A>(PolyRing<A> ring) implements RingOperations<A> {
    @Override
    public Poly<A> resultant(Poly<A> a, Poly<A> b) {
        PolyRing<IntegerArray> z = integers();
        return ring.integer(ModularResultant.resultant(z, Conversions.map(ring, a, z), Conversions.map(ring, b, z)));
    }

    @Override
    public Poly<A> discriminant(Poly<A> f) {
        PolyRing<IntegerArray> z = integers();
        return ring.integer(ModularResultant.discriminant(z, Conversions.map(ring, f, z)));
    }

    @Override
    public Poly<A> inverseMod(Poly<A> a, Poly<A> f) {
        return ResidueInverse.of(ring, a, f);
    }

    @Override
    public Poly<A> gcd(Poly<A> a, Poly<A> b) {
        throw needsField("a gcd");
    }

    @Override
    public Euclid.Bezout<A> bezout(Poly<A> a, Poly<A> b) {
        throw needsField("a gcd");
    }

    @Override
    public List<Power<A>> roots(Poly<A> f) {
        throw needsField("finding multiplicities, which distinctRoots leaves out,");
    }

    @Override
    public boolean isIrreducible(Poly<A> f) {
        throw needsField("irreducibility");
    }

    @Override
    public Factored<A> squareFree(Poly<A> f) {
        throw needsField("factoring");
    }

    @Override
    public Factored<A> factor(Poly<A> f, Factoring.Method method) {
        throw needsField("factoring");
    }

    private PolyRing<IntegerArray> integers() {
        return IntegerArithmetic.ring(ring.arithmetic().context());
    }

    private IllegalArgumentException needsField(String operation) {
        BigInteger n = ring.arithmetic().size();
        return new IllegalArgumentException(
                operation + " needs a field, and Z/" + n + " is not one because " + n + " is not prime");
    }
}
