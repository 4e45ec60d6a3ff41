package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.numbers.Congruences.Congruence;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.PrimeFactors;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.univariate.Evaluation;

/**
 * The roots of a polynomial over Z/n, from those modulo each prime power p^k of n.
 *
 * <p>A simple root modulo p lifts by Newton's iteration. For a repeated one r, the polynomial becomes f(r + p x) without
 * its content, whose degree modulo p is at most the multiplicity. So the roots form at most deg f classes, however many
 * they are, and are counted before any is listed.
 */
final class ResidueRoots<A, B> {
    /** About what the objects of one listed root take, besides its digits. */
    private static final double OBJECT_BITS = 512;

    private final PolyRing<A> ring;
    private final PolyRing<B> field;
    private final BigInteger prime;
    private final Deque<Branch<A>> open = new ArrayDeque<>();
    private final List<Congruence> classes = new ArrayList<>();

    /** The roots start + step y, for each y with g(y) = 0 modulo p^precision. */
    private record Branch<A>(Poly<A> g, int precision, BigInteger start, BigInteger step) {}

    private ResidueRoots(PolyRing<A> ring, PolyRing<B> field) {
        this.ring = ring;
        this.field = field;
        this.prime = field.arithmetic().size();
    }

    /** The roots of an f that is not zero, as ascending constants. */
    static <A> List<Poly<A>> find(PolyRing<A> ring, Poly<A> f) {
        Control control = ring.control();
        BigInteger n = ring.arithmetic().size();
        if (f.degree() == 0) {
            return List.of();
        }
        if (f.degree() == 1 && ring.arithmetic().code(f.data(), 1).gcd(n).equals(BigInteger.ONE)) {
            return List.of(ring.negate(ring.coefficient(ring.monic(f), 0)));
        }
        PrimeFactors factors = IntegerFactoring.factor(n, control);
        List<BigInteger> powers = new ArrayList<>();
        List<List<Congruence>> parts = new ArrayList<>();
        BigInteger count = BigInteger.ONE;
        for (BigInteger prime : factors.primes()) {
            int exponent = factors.exponent(prime);
            BigInteger power = prime.pow(exponent);
            List<Congruence> part = new ResidueRoots<>(
                            residues(ring, power, exponent == 1), residues(ring, prime, true))
                    .classes(ring, f, exponent);
            if (part.isEmpty()) {
                return List.of();
            }
            powers.add(power);
            parts.add(part);
            count = count.multiply(
                    part.stream().map(c -> power.divide(c.modulus())).reduce(BigInteger.ZERO, BigInteger::add));
        }
        control.require(
                "the number of roots", Growth.saturate(count), control.bounds().terms());
        Growth.requireNumbers(control, count.doubleValue() * (1 + OBJECT_BITS / n.bitLength()), n.bitLength());
        List<BigInteger> codes = List.of(BigInteger.ZERO);
        for (int i = 0; i < parts.size(); i++) {
            codes = combine(codes, parts.get(i), powers.get(i), n, control);
        }
        return ascending(ring, codes);
    }

    private static PolyRing<?> residues(PolyRing<?> like, BigInteger size, boolean prime) {
        return new PolyRing<>(
                Storages.residues(size, prime).with(like.arithmetic().context()));
    }

    /** Gives each of some multiples of {@code power} each residue of the classes, and keeps it modulo the rest of n. */
    private static List<BigInteger> combine(
            List<BigInteger> known, List<Congruence> classes, BigInteger power, BigInteger n, Control control) {
        BigInteger others = n.divide(power);
        BigInteger selector = others.multiply(others.modInverse(power));
        List<BigInteger> all = new ArrayList<>();
        for (Congruence part : classes) {
            for (BigInteger root = part.solution(); root.compareTo(power) < 0; root = root.add(part.modulus())) {
                BigInteger offset = root.multiply(selector).mod(n);
                for (BigInteger code : known) {
                    control.checkAtNumber(all.size());
                    all.add(code.add(offset).mod(n));
                }
            }
        }
        return all;
    }

    private static <A> List<Poly<A>> ascending(PolyRing<A> ring, List<BigInteger> codes) {
        BigInteger[] sorted = codes.toArray(new BigInteger[0]);
        int[] comparisons = {0};
        Arrays.sort(sorted, (a, b) -> {
            ring.control().checkAt(comparisons[0]++);
            return a.compareTo(b);
        });
        List<Poly<A>> roots = new ArrayList<>(sorted.length);
        for (BigInteger code : sorted) {
            ring.control().checkAtNumber(roots.size());
            roots.add(ring.fromCodes(code));
        }
        return roots;
    }

    /** The roots modulo p^exponent, as disjoint classes. */
    private List<Congruence> classes(PolyRing<?> source, Poly<?> f, int exponent) {
        open.push(new Branch<>(Conversions.map(source, f, ring), exponent, BigInteger.ZERO, BigInteger.ONE));
        while (!open.isEmpty()) {
            ring.control().check();
            follow(open.pop());
        }
        return classes;
    }

    private void follow(Branch<A> branch) {
        Poly<A> g = branch.g();
        Poly<B> image = Conversions.map(ring, g, field);
        if (branch.precision() == 0 || g.isZero()) {
            classes.add(new Congruence(branch.start(), branch.step()));
        } else if (image.isZero()) {
            BigInteger[] codes = ring.codes(g);
            Arrays.setAll(codes, i -> codes[i].divide(prime));
            open.push(new Branch<>(ring.fromCodes(codes), branch.precision() - 1, branch.start(), branch.step()));
        } else if (image.degree() > 0) {
            List<BigInteger> simple = new ArrayList<>();
            for (Power<B> root : Roots.find(field, image)) {
                BigInteger digit = field.arithmetic().code(root.base().data(), 0);
                if (root.exponent() == 1 || branch.precision() == 1) {
                    simple.add(digit);
                } else {
                    open.push(new Branch<>(
                            Evaluation.compose(ring, g, ring.fromCodes(digit, prime)),
                            branch.precision(),
                            branch.start().add(branch.step().multiply(digit)),
                            branch.step().multiply(prime)));
                }
            }
            if (!simple.isEmpty()) {
                lift(branch, simple);
            }
        }
    }

    /** Lifts roots modulo p, all at once, to the precision of their branch. */
    private void lift(Branch<A> branch, List<BigInteger> digits) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int count = digits.size();
        A roots = ring.mutableCopy(ring.fromCodes(digits.toArray(new BigInteger[0])), count);
        A steps = arithmetic.allocate(count);
        Poly<A> derivative = ring.derivative(branch.g());
        for (long known = 1; known < branch.precision(); known *= 2) {
            A slopes = Evaluation.atEach(ring, derivative, roots, count);
            for (int i = 0; i < count; i++) {
                ring.control().check();
                arithmetic.invert(steps, i, slopes, i);
            }
            arithmetic.multiplyEach(steps, 0, steps, 0, Evaluation.atEach(ring, branch.g(), roots, count), 0, count);
            arithmetic.subtract(roots, 0, roots, 0, steps, 0, count);
        }
        BigInteger power = prime.pow(branch.precision());
        for (int i = 0; i < count; i++) {
            BigInteger root = arithmetic.code(roots, i).mod(power);
            classes.add(new Congruence(
                    branch.start().add(branch.step().multiply(root)),
                    branch.step().multiply(power)));
        }
    }
}
