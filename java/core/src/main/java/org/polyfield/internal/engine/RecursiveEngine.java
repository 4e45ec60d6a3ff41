package org.polyfield.internal.engine;

import java.util.Map;
import java.util.NavigableMap;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseDivision;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.fraction.CommonDivisors;
import org.polyfield.internal.multivariate.recursive.MainVariable;
import org.polyfield.internal.multivariate.recursive.PseudoDivision;
import org.polyfield.internal.multivariate.resultant.SparseResultant;

/** The operations in one of several variables, on values whose storage type the public API has forgotten. */
public record RecursiveEngine<A>(SparseRing<A> ring, int variable) {
    public NavigableMap<Integer, Sparse<A>> coefficients(Sparse<?> a) {
        return main().coefficients(ring.adopt(a));
    }

    public Sparse<A> coefficient(Sparse<?> a, int exponent) {
        return main().coefficient(ring.adopt(a), exponent);
    }

    public Sparse<A> fromCoefficients(Map<Integer, Sparse<?>> coefficients) {
        TermSum<A> sum = new TermSum<>(ring);
        coefficients.forEach((exponent, coefficient) -> sum.add(main().shift(ring.adopt(coefficient), exponent)));
        return sum.sum();
    }

    public Sparse<A> content(Sparse<?> a) {
        return CommonDivisors.gcd(ring, coefficients(a).values());
    }

    public Sparse<A> primitivePart(Sparse<?> a) {
        return a.isZero() ? ring.adopt(a) : ring.divideExactly(ring.adopt(a), content(a));
    }

    public SparseDivision.Result<A> pseudoDivide(Sparse<?> a, Sparse<?> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by the zero polynomial");
        }
        return new PseudoDivision<>(main(), ring.adopt(b), ring::multiply).divide(ring.adopt(a));
    }

    public Sparse<A> resultant(Sparse<?> a, Sparse<?> b) {
        return SparseResultant.resultant(ring, ring.adopt(a), ring.adopt(b), variable);
    }

    public Sparse<A> discriminant(Sparse<?> a) {
        return SparseResultant.discriminant(ring, ring.adopt(a), variable);
    }

    private MainVariable<A> main() {
        return new MainVariable<>(ring, variable);
    }
}
