package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * An {@link Engine} for recurrent sequences and fractions of series.
 *
 * <p>A sequence with the monic recurrence f is held as the numerator P of P/f = s(0)/x + s(1)/x^2 + ... So skipping n
 * terms multiplies P by x^n modulo f, and the terms themselves are a quotient by f.
 */
public record SequenceEngine<A>(Engine<A> engine) {
    /** A numerator and a denominator. */
    public record Fraction<A>(Poly<A> numerator, Poly<A> denominator) {}

    /** The shortest recurrence, over a field, of the first {@code count} coefficients. */
    public Poly<A> shortestRecurrence(Poly<?> terms, int count) {
        PolyRing<A> ring = engine.ring();
        Growth.requireProductOfDegree(ring, count);
        return count == 0
                ? ring.one()
                : engine.java().shortestRecurrence(ring.reverse(ring.adopt(terms), count), count);
    }

    /** The P of the sequence that starts with these coefficients. */
    public Poly<A> numerator(Poly<?> f, Poly<?> terms) {
        PolyRing<A> ring = engine.ring();
        int order = f.degree();
        if (order == 0) {
            return ring.zero();
        }
        return ring.multiplySlice(ring.adopt(f), ring.reverse(ring.adopt(terms), order), order, 2 * order);
    }

    /** The {@code count} terms from an index on. */
    public List<Poly<A>> terms(Poly<?> f, Poly<?> numerator, BigInteger from, int count) {
        PolyRing<A> ring = engine.ring();
        Growth.requireProductOfDegree(ring, (long) f.degree() + count);
        if (numerator.isZero() || count == 0) {
            return Conversions.unpack(ring, ring.zero(), count);
        }
        ModularEngine<A> modular = new ModularEngine<>(engine, f);
        if (Growth.hasHeights(ring)) {
            requireRoom(modular.power(ring.monomial(1), BigInteger.valueOf(count)), count);
        }
        Poly<A> skipped = modular.multiply(numerator, modular.power(ring.monomial(1), from));
        Poly<A> reversed = engine.divide(ring.shiftUp(skipped, count), f).quotient();
        return Conversions.unpack(ring, ring.reverse(reversed, count), count);
    }

    /** Over Z and Q, {@code count} terms grow about as much as {@code power}, which is x^count modulo f. */
    private void requireRoom(Poly<A> power, int count) {
        long bits = 0;
        for (int i = 0; i < power.length(); i++) {
            bits = Math.max(bits, Growth.bits(engine.ring().arithmetic(), power.data(), i));
        }
        Growth.requireNumbers(engine.ring().control(), count / 2.0, (double) bits);
    }

    /** The r = t a modulo m, of degree at most {@code degree}, whose t is monic and of least degree. Needs a field. */
    public Fraction<A> shortFraction(Poly<?> a, Poly<?> m, int degree) {
        PolyRing<A> ring = engine.ring();
        Growth.requireProductOfDegree(ring, m.degree());
        Poly<A> reduced = engine.divide(a, m).remainder();
        Poly<A> t = engine.java().cofactor(ring.adopt(m), reduced, degree + 1);
        return new Fraction<>(engine.divide(ring.multiply(t, reduced), m).remainder(), t);
    }
}
