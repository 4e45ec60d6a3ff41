package org.polyfield.internal.multivariate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/** Products and quotients at every split of the variables, and at the edges of each size of sum. */
class ChunkedArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private <A> Sparse<A> polynomial(SparseRing<A> ring, int terms, int degree, IntFunction<BigInteger> coefficient) {
        Map<int[], BigInteger> chosen = new TreeMap<>(Arrays::compare);
        for (int i = 0; i < terms; i++) {
            chosen.put(random.ints(ring.variables(), 0, degree + 1).toArray(), coefficient.apply(i));
        }
        return of(ring, chosen);
    }

    private static <A> Sparse<A> of(SparseRing<A> ring, Map<int[], BigInteger> terms) {
        TermList<A> list = new TermList<>(ring, 1);
        terms.forEach((exponents, value) ->
                list.add(exponents, ring.univariate().integer(value).data(), 0));
        return list.build();
    }

    private static <A> Sparse<A> naiveProduct(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        Map<int[], BigInteger> sums = new TreeMap<>(Arrays::compare);
        Arithmetic<A> arithmetic = ring.arithmetic();
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                int[] sum = a.exponents(i, new int[ring.variables()]);
                for (int v = 0; v < sum.length; v++) {
                    sum[v] += b.exponent(j, v);
                }
                BigInteger product =
                        arithmetic.code(a.coefficients(), i).multiply(arithmetic.code(b.coefficients(), j));
                sums.merge(sum, product, BigInteger::add);
            }
        }
        return of(ring, sums);
    }

    private static <A> void check(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        Sparse<A> product = naiveProduct(ring, a, b);
        assertThat(ring.compare(ring.multiply(a, b), product)).isZero();
        assertThat(ring.compare(ring.divideExactly(product, b), a)).isZero();
        assertThat(ring.divide(ring.add(product, ring.one()), b)).isNull();
        int bits = WordFactors.bits(arithmetic, a);
        for (int first = Math.max(0, ring.variables() - 3); first <= ring.variables(); first++) {
            Chunking chunking = new Chunking(product.packing(), product.degrees(), first);
            var factors = WordFactors.orPlain(arithmetic, b, bits, a.size());
            assertThat(ring.compare(new ChunkedProduct<>(ring, chunking, factors, a, b, 0).run(), product))
                    .isZero();
            var division = new ChunkedDivision<>(
                    ring, chunking, WordFactors.orPlain(arithmetic, b, bits, a.size()), product, b, a.degrees());
            assertThat(division.run(new LeadDivisor<>(ring, b))).isEqualTo(ChunkedDivision.End.DONE);
            assertThat(ring.compare(division.quotient(), a)).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 28, 29, 30, 31, 32, 33, 41, 42, 49, 50, 51, 52, 53, 62, 63, 64, 95, 96, 97, 287, 288})
    void theLargestIntegersOfEachLength(int bits) {
        BigInteger most = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        SparseRing<IntegerArray> ring = new SparseRing<>(IntegerArithmetic.PLAIN, 2);
        List<IntFunction<BigInteger>> signs =
                List.of(i -> most, i -> most.negate(), i -> random.nextBoolean() ? most : most.not());
        for (IntFunction<BigInteger> sign : signs) {
            check(ring, polynomial(ring, 60, 3, sign), polynomial(ring, 60, 3, i -> most));
            IntFunction<BigInteger> mixed = i -> sign.apply(i).shiftRight(random.nextInt(bits));
            check(ring, polynomial(ring, 40, 4, mixed), polynomial(ring, 40, 4, mixed));
            check(ring, polynomial(ring, 9, 9, sign), polynomial(ring, 9, 9, i -> BigInteger.valueOf(i + 1)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 29, 30, 31, 32, 33, 50, 51, 52, 53, 63, 64, 65, 255, 300})
    void theLargestResidues(int bits) {
        BigInteger p = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        while (!p.isProbablePrime(30)) {
            p = p.subtract(BigInteger.TWO);
        }
        residues(new SparseRing<>(Storages.residues(p, true), 3));
    }

    private <A> void residues(SparseRing<A> ring) {
        BigInteger half = ring.arithmetic().size().shiftRight(1);
        for (BigInteger value : List.of(half, half.add(BigInteger.ONE), half.add(half))) {
            check(ring, polynomial(ring, 60, 2, i -> value), polynomial(ring, 60, 2, i -> half));
        }
    }

    @Test
    void monomialsOfSeveralWords() {
        SparseRing<IntegerArray> ring = new SparseRing<>(IntegerArithmetic.PLAIN, 30);
        Sparse<IntegerArray> a = polynomial(ring, 12, 1, i -> BigInteger.valueOf(i + 1));
        Sparse<IntegerArray> late = ring.add(ring.add(ring.variable(29), ring.variable(25)), ring.one());
        check(ring, ring.multiply(a, late), ring.multiply(a, ring.multiply(late, late)));
    }

    @Test
    void aQuotientFarLongerThanTheDividend() {
        MultivariateRing ring = MultivariateRing.of(Ring.integers(), "x", "y");
        MultivariatePolynomial quotient =
                ring.parse("x^40 - y^40").divideExact(ring.parse("x - y")).pow(30);
        assertThat(ring.parse("(x^40 - y^40)^30").divideExact(ring.parse("(x - y)^30")))
                .isEqualTo(quotient);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z", "Q", "GF(2^61-1)", "GF(3^5)"})
    void threadsChangeNoAnswer(String name) {
        MultivariateRing ring = MultivariateRing.of(Ring.parse(name), "x", "y", "z", "u");
        int power = name.equals("GF(3^5)") ? 8 : 13;
        MultivariatePolynomial a = ring.parse("(1 + x + 2y + z + u)^" + power);
        MultivariatePolynomial b = ring.parse("(1 + x + y - z + 5u)^" + power + " + x");
        AtomicInteger tasks = new AtomicInteger();
        Options shared = Options.defaults().withExecutor(task -> {
            tasks.incrementAndGet();
            new Thread(task).start();
        });
        MultivariatePolynomial product = a.multiply(b, shared);
        assertThat(tasks).hasPositiveValue();
        assertThat(product).isEqualTo(a.multiply(b));
        assertThat(product.divideExact(b, shared)).isEqualTo(a);
    }

    @Test
    void fractionsWithAndWithoutACommonDenominator() {
        MultivariateRing ring = MultivariateRing.of(Ring.rationals(), "x", "y");
        StringBuilder unrelated = new StringBuilder("1");
        for (int i = 1; i < 40; i++) {
            unrelated
                    .append(" + x^")
                    .append(i % 7)
                    .append("*y^")
                    .append(i / 7)
                    .append("/")
                    .append(100003 + i);
        }
        for (String text : List.of("(x/6 + 2y/9 + 4/15)^5", unrelated.toString())) {
            MultivariatePolynomial a = ring.parse(text);
            MultivariatePolynomial b = ring.parse("-6/7x^2 + 10/21y + 2");
            MultivariatePolynomial product = a.multiply(b);
            var point = List.of(
                    ring.coefficientRing().element("3/2"),
                    ring.coefficientRing().element("-5"));
            assertThat(product.evaluate(point)).isEqualTo(a.evaluate(point).multiply(b.evaluate(point)));
            assertThat(product.divideExact(b)).isEqualTo(a);
            assertThat(product.divideExact(a)).isEqualTo(b);
        }
    }
}
