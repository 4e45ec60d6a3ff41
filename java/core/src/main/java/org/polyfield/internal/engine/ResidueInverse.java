package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * The inverse of a modulo a monic f over Z/n, with no hard factoring of n.
 *
 * <p>Call 1 - a v the error of v. If v has the error e, and w the error d, then v + w e has the error d e. So inverses
 * modulo divisors of n are joined until every prime of n divides the error, and then w = v is Newton's iteration. Modulo
 * a divisor that is not prime, Euclid's algorithm either succeeds or finds a smaller one.
 */
final class ResidueInverse<A> {
    private static final int TRIAL_LIMIT = 1 << 12;

    private final PolyRing<A> ring;
    private final Control control;
    private final Poly<A> a;
    private final Modulus<A> modulus;
    private Poly<A> inverse;
    private Poly<A> error;

    /** The part of n whose primes are not yet known to divide the error. */
    private BigInteger rest;

    private ResidueInverse(PolyRing<A> ring, Poly<A> a, Poly<A> f) {
        this.ring = ring;
        this.control = ring.control();
        this.a = a;
        this.modulus = new Modulus<>(ring, f);
        inverse = ring.zero();
        error = ring.one();
        rest = ring.arithmetic().size();
    }

    /** Throws {@link ArithmeticException} if the reduced {@code a} has no inverse. */
    static <A> Poly<A> of(PolyRing<A> ring, Poly<A> a, Poly<A> f) {
        return new ResidueInverse<>(ring, a, f).find();
    }

    private Poly<A> find() {
        List<BigInteger> easy = rest.bitLength() < Long.SIZE
                ? IntegerFactoring.factor(rest.longValue()).primes()
                : IntegerFactoring.smoothPart(rest, TRIAL_LIMIT, control).primes();
        easy.forEach(this::solveModulo);
        while (!rest.equals(BigInteger.ONE)) {
            solveModulo(PerfectPowers.decompose(rest, control).base());
        }
        while (!error.isZero()) {
            improve(inverse);
        }
        return inverse;
    }

    private void solveModulo(BigInteger divisor) {
        solveIn(new PolyRing<>(Storages.residues(divisor, Primality.isPrime(divisor, control))
                .with(ring.arithmetic().context())));
    }

    /** Deals with the primes of this ring's size, or at least with some of them. */
    private <B> void solveIn(PolyRing<B> local) {
        BigInteger size = local.arithmetic().size();
        Poly<B> upper = Conversions.map(ring, modulus.polynomial(), local);
        Poly<B> lower = Conversions.map(ring, a, local);
        if (local.arithmetic().isField()) {
            Euclid.Bezout<B> bezout = Euclid.bezout(local, upper, lower);
            accept(local, bezout.gcd(), bezout.t());
            return;
        }
        Poly<B> upperCofactor = local.zero();
        Poly<B> lowerCofactor = local.one();
        while (!lower.isZero()) {
            control.check();
            BigInteger common =
                    local.arithmetic().code(lower.data(), lower.degree()).gcd(size);
            if (!common.equals(BigInteger.ONE)) {
                solveModulo(common);
                return;
            }
            Division.Result<B> step = Division.divide(local, upper, lower);
            Poly<B> next = local.subtract(upperCofactor, local.multiply(step.quotient(), lowerCofactor));
            upper = lower;
            lower = step.remainder();
            upperCofactor = lowerCofactor;
            lowerCofactor = next;
        }
        accept(local, upper, local.scale(upperCofactor, local.invertLead(upper)));
    }

    private <B> void accept(PolyRing<B> local, Poly<B> gcd, Poly<B> localInverse) {
        BigInteger size = local.arithmetic().size();
        if (gcd.degree() > 0) {
            throw new ArithmeticException("the residue has no inverse: modulo " + size
                    + " it shares a factor of degree " + gcd.degree() + " with the modulus");
        }
        improve(Conversions.map(local, localInverse, ring));
        for (BigInteger part = rest.gcd(size); !part.equals(BigInteger.ONE); part = rest.gcd(part.multiply(part))) {
            control.check();
            rest = rest.divide(part);
        }
    }

    private void improve(Poly<A> other) {
        control.check();
        inverse = ring.add(inverse, modulus.multiply(other, error));
        error = ring.subtract(ring.one(), modulus.multiply(a, inverse));
    }
}
