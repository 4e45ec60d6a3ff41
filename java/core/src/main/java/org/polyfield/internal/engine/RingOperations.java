package org.polyfield.internal.engine;

import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.univariate.ChineseRemainder;
import org.polyfield.internal.univariate.PartialEuclid;

/** Every operation whose algorithm depends on the kind of ring, in Java. */
interface RingOperations<A> extends Operations<A> {
    default Poly<A> add(Poly<A> a, Poly<A> b) {
        return ring().add(a, b);
    }

    default Poly<A> subtract(Poly<A> a, Poly<A> b) {
        return ring().subtract(a, b);
    }

    default Poly<A> scale(Poly<A> a, Poly<A> constant) {
        return ring().scale(a, constant);
    }

    Poly<A> resultant(Poly<A> a, Poly<A> b);

    /** The discriminant of a polynomial that is not constant. */
    Poly<A> discriminant(Poly<A> f);

    /** The inverse of a reduced {@code a} modulo {@code f}. Throws {@link ArithmeticException} if there is none. */
    Poly<A> inverseMod(Poly<A> a, Poly<A> f);

    /** Over a field; see {@link PartialEuclid#cofactor}. */
    default Poly<A> cofactor(Poly<A> m, Poly<A> a, int bound) {
        return PartialEuclid.cofactor(ring(), m, a, bound);
    }

    /** Over a field; see {@link PartialEuclid#shortestRecurrence}. */
    default Poly<A> shortestRecurrence(Poly<A> reversed, int count) {
        return PartialEuclid.shortestRecurrence(ring(), reversed, count);
    }

    /** Solves one or more congruences over a field, whose moduli are not zero. */
    default ChineseRemainder.Congruence<A> solve(List<Poly<A>> residues, List<Poly<A>> moduli) {
        return ChineseRemainder.solve(ring(), residues, moduli);
    }

    /** The square-free decomposition of a polynomial that is not zero. */
    Factored<A> squareFree(Poly<A> f);
}
