package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/**
 * The greatest common divisor in Z[x] by small primes (Brown, 1971).
 *
 * <p>Modulo a prime that keeps both degrees, the gcd has at least the true degree. The monic images of least degree are
 * combined until they settle, as fractions or scaled to the gcd of the leading coefficients. A common divisor of that
 * degree is the gcd, so the two divisions that give the cofactors also prove it. The number of primes follows the size
 * of the gcd, and coprime input usually costs one. Small input first tries {@link HeuristicGcd}.
 */
public final class ModularGcd {
    /** The gcd of a and b, with {@code first = a / gcd} and {@code second = b / gcd}; all zero for two zeros. */
    public record Result(Poly<IntegerArray> gcd, Poly<IntegerArray> first, Poly<IntegerArray> second) {}

    private final PolyRing<IntegerArray> z;
    private final Poly<IntegerArray> a;
    private final Poly<IntegerArray> b;

    /** The gcd of the leading coefficients, which coprime input never needs. */
    private @Nullable BigInteger lead;

    /** The images of a and b and their monic gcd for each prime, while there is room for them all. */
    private final Map<Long, Solved> solved = new HashMap<>();

    private long room;

    private record Solved(ModularImages.Images inputs, Poly<long[]> gcd) {}

    private ModularGcd(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        this.z = z;
        this.a = a;
        this.b = b;
    }

    /** The gcd, content included, with a positive leading coefficient; zero for two zeros. */
    public static Poly<IntegerArray> gcd(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return withCofactors(z, a, b).gcd();
    }

    /** The {@link #gcd} and the two quotients by it. */
    public static Result withCofactors(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (a.isZero() || b.isZero()) {
            Poly<IntegerArray> other = a.isZero() ? b : a;
            Poly<IntegerArray> sign = z.integer(other.data().signum(Math.max(0, other.degree())));
            Poly<IntegerArray> gcd = z.scale(other, sign);
            return a.isZero() ? new Result(gcd, a, sign) : new Result(gcd, sign, b);
        }
        IntegerArithmetic integers = Content.arithmetic(z);
        boolean firstIsShorter = Heights.bits(a) <= Heights.bits(b);
        BigInteger common = integers.gcd(integers.gcd(BigInteger.ZERO, firstIsShorter ? a : b), firstIsShorter ? b : a);
        Result primitive = ofPrimitive(z, integers.divide(a, common), integers.divide(b, common));
        return new Result(integers.times(primitive.gcd(), common), primitive.first(), primitive.second());
    }

    /**
     * The same for the primitive part of the gcd. If a or b is zero, the other must be primitive with a positive leading
     * coefficient.
     */
    static Result ofPrimitive(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? new Result(b, a, z.one()) : new Result(a, z.one(), b);
        }
        if (a.degree() == 0 || b.degree() == 0) {
            return new Result(z.one(), a, b);
        }
        ModularGcd gcd = new ModularGcd(z, a, b);
        Result guessed = HeuristicGcd.suits(a, b) ? gcd.divideBy(HeuristicGcd.guess(z, a, b), null) : null;
        return guessed != null
                ? guessed
                : Multimodular.solve(new ModularImages(z, List.of(a, b)), EarlyExit.SELDOM, gcd::modulo, gcd::confirm);
    }

    private Outcome<Result> modulo(ModularImages.Images images) {
        Poly<long[]> image = Euclid.gcd(images.ring(), images.get(0), images.get(1));
        if (solved.isEmpty()) {
            room = (long) a.length() + b.length() + (Heights.total(a) + Heights.total(b)) / Integer.SIZE;
        }
        room -= (long) a.length() + b.length();
        if (room >= 0) {
            solved.put(images.prime(), new Solved(images, image));
        }
        return image.degree() == 0
                ? new Outcome.Decided<>(new Result(z.one(), a, b))
                : Outcome.ranked(image.degree(), List.of(image));
    }

    private @Nullable Result confirm(Reconstruction known) {
        if (lead == null) {
            lead = IntegerProducts.numbers(z).gcd(Content.lead(a), Content.lead(b));
        }
        Poly<IntegerArray> multiple = known.multiple(0, lead);
        return multiple == null ? null : divideBy(Content.primitivePart(z, multiple), known);
    }

    private @Nullable Result divideBy(Poly<IntegerArray> divisor, @Nullable Reconstruction known) {
        Poly<IntegerArray> first = cofactor(0, divisor, known);
        if (first == null) {
            return null;
        }
        Poly<IntegerArray> second = cofactor(1, divisor, known);
        return second == null ? null : new Result(divisor, first, second);
    }

    /** The quotient of a or b, or null. If it is no longer than the gcd, the images at hand give it. */
    private @Nullable Poly<IntegerArray> cofactor(
            int which, Poly<IntegerArray> divisor, @Nullable Reconstruction known) {
        Poly<IntegerArray> f = which == 0 ? a : b;
        if (known != null
                && room >= 0
                && Heights.bits(f) - Heights.bits(divisor) < known.modulusBits()
                && !ExactDivision.isShort(f, divisor)) {
            Poly<IntegerArray> divisorLead = z.lead(divisor);
            Poly<IntegerArray> guess = known.integers(prime -> {
                Solved images = Objects.requireNonNull(solved.get(prime));
                PolyRing<long[]> ring = images.inputs().ring();
                Poly<long[]> image = ring.scale(images.gcd(), Reductions.reduce(ring, divisorLead));
                return image.isZero()
                        ? image
                        : Division.quotient(ring, images.inputs().get(which), image);
            });
            if (guess != null && z.equal(z.multiply(guess, divisor), f)) {
                return guess;
            }
        }
        return ExactDivision.quotient(z, f, divisor);
    }
}
