package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.ProductTree;

/**
 * The square-free decomposition over a finite field.
 *
 * <p>Yun's algorithm ("On square-free decomposition algorithms", 1976) sees multiplicities only modulo p. What it
 * leaves over is a p-th power, whose root is decomposed in turn, and gcds then add up the two multiplicities of each
 * factor. The cost is O(M(n) log n) for each digit of the multiplicities in base p.
 */
public final class SquareFree {
    private SquareFree() {}

    /** Monic, coprime, square-free parts by rising multiplicity, whose product is f made monic. f is not zero. */
    public static <A> List<Power<A>> decompose(PolyRing<A> ring, Poly<A> f) {
        int zeros = 0;
        while (ring.arithmetic().isZero(f.data(), zeros)) {
            zeros++;
        }
        List<Power<A>> parts = decomposeMonic(ring, ring.monic(ring.shiftDown(f, zeros)));
        if (zeros > 0) {
            parts.add(new Power<>(ring.monomial(1), zeros));
        }
        if (parts.size() <= 1) {
            return parts;
        }
        Map<Integer, Poly<A>> byExponent = new TreeMap<>();
        for (Power<A> part : parts) {
            byExponent.merge(part.exponent(), part.base(), ring::multiply);
        }
        List<Power<A>> sorted = new ArrayList<>();
        byExponent.forEach((exponent, base) -> sorted.add(new Power<>(base, exponent)));
        return sorted;
    }

    private static <A> List<Power<A>> decomposeMonic(PolyRing<A> ring, Poly<A> f) {
        List<Power<A>> parts = new ArrayList<>();
        if (f.degree() == 0) {
            return parts;
        }
        Poly<A> derivative = ring.derivative(f);
        Poly<A> repeated = Euclid.gcd(ring, f, derivative);
        if (repeated.degree() == 0) {
            parts.add(new Power<>(f, 1));
            return parts;
        }
        // rest is the product of the factors a whose multiplicity e is at least i modulo p, and
        // weighted / rest is the sum of (e - i + 1) a' / a over them.
        Poly<A> rest = Division.quotient(ring, f, repeated);
        Poly<A> weighted = Division.quotient(ring, derivative, repeated);
        int explained = 0;
        for (int i = 1; rest.degree() > 0; i++) {
            ring.control().progress("square-free decomposition", explained, f.degree());
            weighted = ring.subtract(weighted, ring.derivative(rest));
            Poly<A> part = Euclid.gcd(ring, rest, weighted);
            if (part.degree() > 0) {
                parts.add(new Power<>(part, i));
                explained += i * part.degree();
                rest = Division.quotient(ring, rest, part);
                weighted = Division.quotient(ring, weighted, part);
            }
        }
        return explained == f.degree() ? parts : addPthPower(ring, parts, repeated);
    }

    /** Accounts for the p-th power that divides gcd(f, f') beside the parts found. */
    private static <A> List<Power<A>> addPthPower(PolyRing<A> ring, List<Power<A>> parts, Poly<A> repeated) {
        List<Poly<A>> known = new ArrayList<>();
        for (Power<A> part : parts) {
            known.add(ring.power(part.base(), BigInteger.valueOf(part.exponent() - 1L)));
        }
        int p = ring.arithmetic().characteristic().intValueExact();
        Poly<A> root = pthRoot(ring, Division.quotient(ring, repeated, ProductTree.product(ring, known)));
        List<Power<A>> merged = new ArrayList<>();
        for (Power<A> high : decomposeMonic(ring, root)) {
            Poly<A> unmatched = high.base();
            for (int i = 0; i < parts.size(); i++) {
                ring.control().check();
                Power<A> low = parts.get(i);
                Poly<A> common = Euclid.gcd(ring, low.base(), unmatched);
                merged.add(new Power<>(common, high.exponent() * p + low.exponent()));
                parts.set(i, new Power<>(Division.quotient(ring, low.base(), common), low.exponent()));
                unmatched = Division.quotient(ring, unmatched, common);
            }
            merged.add(new Power<>(unmatched, high.exponent() * p));
        }
        merged.addAll(parts);
        merged.removeIf(part -> part.base().degree() == 0);
        return merged;
    }

    /** The root of a polynomial in x^p. */
    public static <A> Poly<A> pthRoot(PolyRing<A> ring, Poly<A> f) {
        Poly<A> deflated = ring.deflate(f, ring.arithmetic().characteristic().intValueExact());
        return new Poly<>(pthRoots(ring.arithmetic(), deflated.data(), deflated.length()), deflated.length());
    }

    /** The p-th root of each of {@code count} elements, which is its (q/p)-th power. */
    public static <A> A pthRoots(Arithmetic<A> arithmetic, A elements, int count) {
        return Elementwise.power(arithmetic, elements, count, arithmetic.size().divide(arithmetic.characteristic()));
    }
}
