package org.polyfield.internal.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.integer.RationalRoots;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.Evaluation;

/**
 * Solves an irreducible polynomial of degree at most 4 by the quadratic formula, Cardano's and Ferrari's. The shift
 * x = t - a_(n-1) / (n a_n) first removes the second term. Signs are decided exactly, so each solution is known to be
 * real or not, and no root is taken of a negative number.
 */
final class Radicals {
    /** The highest degree that has a formula. */
    static final int HIGHEST_DEGREE = 4;

    private static final Rational HALF = Rational.of(2).inverse();

    private final Context context;
    private final LongIntegers numbers;

    /** A root, and whether it is real. */
    record Solution(Surd value, boolean real) {}

    private Radicals(Context context) {
        this.context = context;
        numbers = IntegerProducts.numbers(context);
    }

    /** All roots. */
    static List<Solution> solve(Poly<IntegerArray> f, Context context) {
        return new Radicals(context).solve(f);
    }

    private List<Solution> solve(Poly<IntegerArray> f) {
        int n = f.degree();
        Rational[] c = new Rational[n + 1];
        Arrays.setAll(c, i -> Rational.of(f.data().get(i), f.data().get(n), numbers));
        Rational shift = c[n - 1].divide(Rational.of(-n));
        RationalArray t = Evaluation.taylorShift(
                        RationalArithmetic.ring(context),
                        new Poly<>(RationalArray.of(c), n + 1),
                        new Poly<>(RationalArray.of(shift), Math.abs(shift.signum())))
                .data();
        List<Solution> depressed =
                switch (n) {
                    case 1 -> List.of(new Solution(Surd.ZERO, true));
                    case 2 -> squareRoots(new Solution(Surd.of(t.get(0).negate()), true));
                    case 3 -> cardano(t.get(1), t.get(0));
                    default ->
                        t.get(1).signum() == 0
                                ? biquadratic(t.get(2), t.get(0))
                                : ferrari(t.get(2), t.get(1), t.get(0));
                };
        return depressed.stream()
                .map(root -> new Solution(sum(Surd.of(shift), root.value), root.real))
                .toList();
    }

    private Surd sum(Surd a, Surd b) {
        return a.add(b, numbers);
    }

    private Surd half(Surd x) {
        return x.scale(HALF, numbers);
    }

    /** Both square roots of a number that is not zero, the principal one first. */
    private List<Solution> squareRoots(Solution x) {
        boolean negative = x.real && x.value.sign(context) < 0;
        Surd root = negative ? x.value.negate().root(2, numbers).multiply(Surd.I, numbers) : x.value.root(2, numbers);
        boolean real = x.real && !negative;
        return List.of(new Solution(root, real), new Solution(root.negate(), real));
    }

    /** The real cube root of a real number, and the principal one of any other. */
    private Surd cubeRoot(Surd x, boolean real) {
        if (x.terms().isEmpty()) {
            return x;
        }
        return real && x.sign(context) < 0 ? x.negate().root(3, numbers).negate() : x.root(3, numbers);
    }

    /**
     * The roots of t^3 + pt + q, the greatest real one first: t = u + v, where u^3 and v^3 are -q/2 +- sqrt(D) and uv
     * must be -p/3. For D > 0 the real cube roots have that product. For D < 0, which is the case of three real roots,
     * the principal ones do, being conjugate.
     */
    private List<Solution> cardano(Rational p, Rational q) {
        Rational middle = q.multiply(HALF).negate();
        Rational discriminant =
                middle.pow(2, numbers).add(p.divide(Rational.of(3)).pow(3, numbers), numbers);
        Solution spread = squareRoots(new Solution(Surd.of(discriminant), true)).get(0);
        Surd u = cubeRoot(sum(Surd.of(middle), spread.value), spread.real);
        Surd v = cubeRoot(sum(Surd.of(middle), spread.value.negate()), spread.real);
        Surd center = half(sum(u, v)).negate();
        Surd turn = half(Surd.of(Rational.of(3)).root(2, numbers).multiply(Surd.I, numbers));
        Surd offset = turn.multiply(sum(u, v.negate()), numbers);
        return List.of(
                new Solution(sum(u, v), true),
                new Solution(sum(center, offset), !spread.real),
                new Solution(sum(center, offset.negate()), !spread.real));
    }

    /** The roots of t^4 + pt^2 + r. */
    private List<Solution> biquadratic(Rational p, Rational r) {
        Rational middle = p.multiply(HALF).negate();
        List<Solution> roots = new ArrayList<>();
        for (Solution spread :
                squareRoots(new Solution(Surd.of(middle.pow(2, numbers).subtract(r, numbers)), true))) {
            roots.addAll(squareRoots(new Solution(sum(Surd.of(middle), spread.value), spread.real)));
        }
        return roots;
    }

    /**
     * The roots of t^4 + pt^2 + qt + r with q not zero. If s^2 is a root y of the resolvent, then 2t = s +- sqrt(-y -
     * 2p - 2q/s), for both signs of s. If y is negative, which is tried only when it is rational, no root is real: the
     * sum s of two roots is imaginary, and so is that of the other two, while conjugation swaps the two pairs.
     */
    private List<Solution> ferrari(Rational p, Rational q, Rational r) {
        Surd y = resolventRoot(p, q, r);
        Surd fixed = sum(Surd.of(p.multiply(Rational.of(-2))), y.negate());
        List<Solution> roots = new ArrayList<>();
        for (Solution s : squareRoots(new Solution(y, true))) {
            Surd radicand = sum(fixed, s.value.reciprocal().scale(q.multiply(Rational.of(-2)), numbers));
            for (Solution w : squareRoots(new Solution(radicand, s.real))) {
                roots.add(new Solution(half(sum(s.value, w.value)), w.real));
            }
        }
        return roots;
    }

    /** A real root of y^3 + 2py^2 + (p^2 - 4r)y - q^2: the greatest rational one, or else the greatest. */
    private Surd resolventRoot(Rational p, Rational q, Rational r) {
        Rational[] resolvent = {
            q.pow(2, numbers).negate(),
            p.pow(2, numbers).add(r.multiply(Rational.of(-4)), numbers),
            p.multiply(Rational.of(2)),
            Rational.ONE
        };
        Poly<IntegerArray> cleared = new RationalArithmetic(context)
                .clearDenominators(new Poly<>(RationalArray.of(resolvent), 4))
                .numerator();
        List<RationalRoots.Root> rational = RationalRoots.find(IntegerArithmetic.ring(context), cleared);
        return rational.isEmpty()
                ? solve(cleared).get(0).value
                : Surd.of(rational.get(rational.size() - 1).value());
    }
}
