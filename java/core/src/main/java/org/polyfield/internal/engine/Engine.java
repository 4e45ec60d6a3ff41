package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.Expressions;
import org.polyfield.internal.text.FractionExpressions;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.Style;
import org.polyfield.internal.univariate.ChineseRemainder;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Evaluation;

/**
 * The polynomial operations of one ring in one context, on values whose storage type the caller has forgotten. It
 * checks limits and preconditions, and leaves the choice of algorithm to the {@link Operations} of its kind of ring.
 * Every argument must belong to the ring. Immutable.
 *
 * @param <A> the array type of the storage
 */
public final class Engine<A> {
    private static final String ALL_ROOTS = "every element is a root of the zero polynomial";

    private final PolyRing<A> ring;
    private final RingOperations<A> java;
    private final Operations<A> fastest;

    private Engine(RingOperations<A> java, NativeUse nativeUse) {
        this.ring = java.ring();
        this.java = java;
        this.fastest = nativeUse.around(java);
    }

    public static <A> Engine<?> of(Arithmetic<A> arithmetic, NativeUse nativeUse) {
        RingOperations<?> java =
                switch (arithmetic.kind()) {
                    case FINITE_FIELD -> new FiniteFieldOperations<>(new PolyRing<>(arithmetic));
                    case RESIDUES -> new ResidueOperations<>(new PolyRing<>(arithmetic));
                    case INTEGERS -> new IntegerOperations(IntegerArithmetic.ring(arithmetic.context()));
                    case RATIONALS -> new RationalOperations(RationalArithmetic.ring(arithmetic.context()), nativeUse);
                };
        return new Engine<>(java, nativeUse);
    }

    public PolyRing<A> ring() {
        return ring;
    }

    RingOperations<A> java() {
        return java;
    }

    Operations<A> fastest() {
        return fastest;
    }

    // Values and text

    public boolean isOne(Poly<?> a) {
        return ring.isOne(ring.adopt(a));
    }

    public int compare(Poly<?> a, Poly<?> b) {
        return ring.compare(ring.adopt(a), ring.adopt(b));
    }

    /** Unlike {@link #compare}, puts negative constants before zero. */
    public int compareConstants(Poly<?> a, Poly<?> b) {
        return ring.arithmetic().compare(ring.adopt(a).data(), 0, ring.adopt(b).data(), 0);
    }

    public int hash(Poly<?> a) {
        A data = ring.adopt(a).data();
        long hash = 0;
        for (int i = 0; i < a.length(); i++) {
            long word = ring.arithmetic().wordCode(data, i)
                    + ring.arithmetic().denominator(data, i).hashCode() * 1_000_003L;
            hash = (hash + word) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }

    public BigInteger numerator(Poly<?> constant) {
        return ring.arithmetic().code(ring.adopt(constant).data(), 0);
    }

    public BigInteger denominator(Poly<?> constant) {
        return ring.arithmetic().denominator(ring.adopt(constant).data(), 0);
    }

    public Poly<A> coefficient(Poly<?> a, int exponent) {
        return ring.coefficient(ring.adopt(a), exponent);
    }

    public Poly<A> read(String variable, String text, Style style) {
        return Expressions.read(new Coefficients<>(ring, style), variable, text, this::exactQuotient);
    }

    /** Like {@link #read}, but clears the denominators that hold the variable, and leaves out their zeros. */
    public Poly<A> readEquation(String variable, String text, Style style) {
        return FractionExpressions.hasDenominator(text, variable, new Coefficients<>(ring, style))
                ? FractionEngine.of(new SparseRing<>(ring.arithmetic(), 1)).readEquation(variable, text, style)
                : read(variable, text, style);
    }

    public Poly<A> readElement(String text, Style style) {
        return Expressions.readElement(new Coefficients<>(ring, style), text);
    }

    public String print(Poly<?> a, String variable) {
        return Expressions.print(ring, ring.adopt(a), variable, Notation.PLAIN);
    }

    // Ring operations

    public Poly<A> add(Poly<?> a, Poly<?> b) {
        return java.add(ring.adopt(a), ring.adopt(b));
    }

    public Poly<A> subtract(Poly<?> a, Poly<?> b) {
        return java.subtract(ring.adopt(a), ring.adopt(b));
    }

    public Poly<A> negate(Poly<?> a) {
        return ring.negate(ring.adopt(a));
    }

    public Poly<A> scale(Poly<?> a, Poly<?> constant) {
        return java.scale(ring.adopt(a), ring.adopt(constant));
    }

    public Poly<A> divideByConstant(Poly<?> a, Poly<?> constant) {
        return new Coefficients<>(ring).divide(ring.adopt(a), ring.adopt(constant));
    }

    public Poly<A> powerOfConstant(Poly<?> constant, BigInteger exponent) {
        return new Coefficients<>(ring).power(ring.adopt(constant), exponent);
    }

    public Poly<A> multiply(Poly<?> a, Poly<?> b) {
        Poly<A> left = ring.adopt(a);
        Poly<A> right = isSame(a, b) ? left : ring.adopt(b);
        Growth.requireProduct(ring, left, right);
        return fastest.multiply(left, right);
    }

    /** Whether a product is a square. The storages save a transform when they get one object twice. */
    static boolean isSame(Poly<?> a, Poly<?> b) {
        return a.length() == b.length() && a.data().equals(b.data());
    }

    public Poly<A> power(Poly<?> a, BigInteger exponent) {
        Growth.requirePower(ring, ring.adopt(a), exponent);
        return ring.power(ring.adopt(a), exponent);
    }

    public Poly<A> derivative(Poly<?> a) {
        return ring.derivative(ring.adopt(a));
    }

    public Poly<A> evaluate(Poly<?> a, Poly<?> point) {
        Growth.requireComposition(ring, ring.adopt(a), ring.adopt(point));
        return Evaluation.at(ring, ring.adopt(a), ring.adopt(point));
    }

    public Division.Result<A> syntheticDivision(Poly<?> a, Poly<?> point) {
        Growth.requireComposition(ring, ring.adopt(a), ring.adopt(point));
        return Evaluation.syntheticDivision(ring, ring.adopt(a), ring.adopt(point));
    }

    public Poly<A> compose(Poly<?> a, Poly<?> b) {
        Growth.requireComposition(ring, ring.adopt(a), ring.adopt(b));
        return Evaluation.compose(ring, ring.adopt(a), ring.adopt(b));
    }

    // Division and factoring

    public Division.Result<A> divide(Poly<?> a, Poly<?> b) {
        return fastest.divide(ring.adopt(a), divisor(b));
    }

    public Poly<A> exactQuotient(Poly<?> a, Poly<?> b) {
        // No division over Z or Q is bridged, and Java's need not compute a quotient that it would throw away.
        Poly<A> quotient = (Growth.hasHeights(ring) ? java : fastest).exactQuotient(ring.adopt(a), divisor(b));
        if (quotient == null) {
            throw new ArithmeticException("the division leaves a remainder, so the result is not a polynomial");
        }
        return quotient;
    }

    private Poly<A> divisor(Poly<?> b) {
        if (b.isZero()) {
            throw new ArithmeticException("division by the zero polynomial");
        }
        return ring.adopt(b);
    }

    public Poly<A> gcd(Poly<?> a, Poly<?> b) {
        return fastest.gcd(ring.adopt(a), ring.adopt(b));
    }

    public Euclid.Bezout<A> bezout(Poly<?> a, Poly<?> b) {
        return fastest.bezout(ring.adopt(a), ring.adopt(b));
    }

    public ChineseRemainder.Congruence<A> solve(List<Poly<A>> residues, List<Poly<A>> moduli) {
        return java.solve(residues, moduli);
    }

    public Poly<A> resultant(Poly<?> a, Poly<?> b) {
        return a.isZero() || b.isZero() ? ring.zero() : java.resultant(ring.adopt(a), ring.adopt(b));
    }

    public Poly<A> discriminant(Poly<?> f) {
        if (f.degree() < 1) {
            throw new IllegalArgumentException("a constant has no discriminant");
        }
        return java.discriminant(ring.adopt(f));
    }

    public Factored<A> squareFree(Poly<?> f) {
        return java.squareFree(nonZero(f, "the zero polynomial has no square-free decomposition"));
    }

    public Factored<A> factor(Poly<?> f, Factoring.Method method) {
        return fastest.factor(nonZero(f, "cannot factor the zero polynomial"), method);
    }

    public boolean isIrreducible(Poly<?> f) {
        ring.control().check();
        return fastest.isIrreducible(ring.adopt(f));
    }

    /** The roots as constants, ascending. */
    public List<Power<A>> roots(Poly<?> f) {
        List<Power<A>> roots = new ArrayList<>(fastest.roots(nonZero(f, ALL_ROOTS)));
        roots.sort((a, b) -> compareConstants(a.base(), b.base()));
        return roots;
    }

    /** The same without multiplicities, and so also over Z/n. */
    public List<Poly<A>> distinctRoots(Poly<?> f) {
        return switch (ring.arithmetic().kind()) {
            case RESIDUES -> ResidueRoots.find(ring, nonZero(f, ALL_ROOTS));
            case FINITE_FIELD, INTEGERS, RATIONALS ->
                roots(f).stream().map(Power::base).toList();
        };
    }

    private Poly<A> nonZero(Poly<?> f, String message) {
        if (f.isZero()) {
            throw new IllegalArgumentException(message);
        }
        ring.control().check();
        return ring.adopt(f);
    }
}
