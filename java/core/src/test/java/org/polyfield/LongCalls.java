package org.polyfield;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;
import org.polyfield.geometry.AbsoluteFactorization;
import org.polyfield.geometry.AbsoluteIrreducibility;
import org.polyfield.geometry.HenselLifting;
import org.polyfield.geometry.Recombination;
import org.polyfield.geometry.Zeros;
import org.polyfield.real.ComplexRoots;
import org.polyfield.real.Radical;
import org.polyfield.real.RealRoot;
import org.polyfield.real.RealRoots;
import org.polyfield.real.SturmSequence;

/** A call, by name, of every public operation that takes {@link Options}. Its input has about n coefficients. */
final class LongCalls {
    /** One ring for each way to hold coefficients. */
    static final List<String> STORAGES = List.of(
            "GF(2)",
            "GF(2^61-1)",
            "GF(2^127-1)",
            "GF(2^8)",
            "GF(2^64)",
            "GF(2^128, a^128+a^7+a^2+a+1)",
            "GF(3^9)",
            "GF((2^31-1)^2, a^2+1)",
            "Z/2^64",
            "Z/10^30",
            "Z",
            "Q");

    private final Map<String, Consumer<Options>> calls = new LinkedHashMap<>();
    private final Random random = new Random(1);
    private final Ring ring;
    private final PolynomialRing line;
    private final int n;
    private final int root;
    private final BigInteger huge;

    private LongCalls(Ring ring, int n) {
        this.ring = ring;
        this.line = ring.polynomials("x");
        this.n = n;
        this.root = (int) Math.sqrt(n);
        this.huge = new BigInteger(8 * n, random).setBit(0);
    }

    static Map<String, Consumer<Options>> over(Ring ring, int n) {
        LongCalls all = new LongCalls(ring, n);
        all.text();
        all.oneVariable();
        all.sequences();
        all.severalVariables();
        if (ring.isField()) {
            all.matrices();
        }
        if (ring.isFinite()) {
            all.units();
        } else if (ring.isField()) {
            all.realRoots();
        } else {
            all.integers();
        }
        if (ring instanceof FiniteField field) {
            all.finiteField(field);
            all.geometry();
            all.codes(field);
        }
        return all.calls;
    }

    private void add(String name, Consumer<Options> call) {
        calls.put(name, call);
    }

    private void text() {
        Polynomial f = monic(n);
        MultivariatePolynomial g = sparse(n / 8, 1000, "x", "y", "z");
        String sum = "x^77 - x^5 + ".repeat(n) + "1";
        String list = "1, 0, ".repeat(n) + "1";
        String constant = "3^5 - 7 + ".repeat(n) + "1";
        add("parse a sum", o -> line.parse(sum, o));
        add("parse a power", o -> line.parse("(x^2 + x + 1)^" + (ring.isFinite() ? n - 1 : 8 * root), o));
        add("parse several variables", o -> g.ring().parse("(x + y + z + 1)^" + (root / 2 - 1), o));
        add("parse a list", o -> PolynomialFormat.COEFFICIENTS.parse(line, list, o));
        add("parse an element", o -> ring.element(constant, o));
        add("warm up", ring::warmUp);
        add("find the variables", o -> ring.variablesOf(sum, o));
        add("find the variables of many", o -> ring.variablesOfAll(Collections.nCopies(n, "x + y"), o));
        add("print", o -> PolynomialFormat.TEXT.print(f, o));
        add("print a list", o -> PolynomialFormat.FLINT.print(f, o));
        add("print several variables", o -> PolynomialFormat.LATEX.print(g, o));
    }

    private void oneVariable() {
        Polynomial f = monic(n);
        Polynomial g = monic(n / 2);
        Polynomial small = monic(root);
        Element point = ring.isFinite() ? small.coefficient(1) : ring.element(3);
        add("multiply", o -> f.multiply(g, o));
        add("multiply by a short one", o -> f.multiply(small, o));
        Polynomial tiny = monic(30);
        add("multiply by a tiny one", o -> f.multiply(tiny, o));
        add("divide by a tiny one", o -> f.divide(tiny, o));
        add("pow", o -> small.pow(root - 1, o));
        add("divide", o -> f.divide(g, o));
        add("divide by a short one", o -> f.divide(small, o));
        Polynomial multiple = f.multiply(line.monomial(root).add(line.one()));
        add("divideExact", o -> multiple.divideExact(f, o));
        Polynomial swelling = ring.isFinite() ? f : monic(16 * root);
        add("syntheticDivision", o -> swelling.syntheticDivision(point, o));
        add("evaluate", o -> f.evaluate(point, o));
        Polynomial outer = ring.isFinite() ? small : monic(root / 4);
        add("compose", o -> outer.compose(outer, o));
        add("power of an element", o -> point.pow(ring.isFinite() ? huge : BigInteger.valueOf(32L * n), o));
        List<Element> points = distinct(n / 4);
        add("evaluate at many points", o -> Interpolation.evaluate(swelling, points.subList(0, few(points)), o));
        if (ring.isFinite() || ring.isField()) {
            add("power modulo", o -> QuotientRing.of(g, o).pow(f, huge));
            add("compose modulo", o -> QuotientRing.of(g, o).compose(g, f));
        }
        if (ring.isFinite() && !ring.isField()) {
            return;
        }
        add("gcd", o -> f.gcd(g, o));
        add("resultant", o -> f.resultant(g, o));
        add("discriminant", f::discriminant);
        add("squareFreeDecomposition", f::squareFreeDecomposition);
        add("factor", f::factor);
        add("isIrreducible", f::isIrreducible);
        add("roots", f::roots);
        Polynomial binomial = line.monomial(n / 2 - 1).subtract(line.one());
        Polynomial repeated = line.monomial(n / 6 * 6).subtract(line.one()).multiply(small);
        add("factor a binomial", binomial::factor);
        add("roots of a binomial", binomial::roots);
        add("repeated factors", repeated::squareFreeDecomposition);
        add("gcd with a short one", o -> f.gcd(small, o));
        add("explain irreducibility", o -> Irreducibility.of(f, o));
        if (ring.isField()) {
            List<Element> values = elements(points.size());
            List<Congruence<Polynomial>> system = List.of(new Congruence<>(small, f), new Congruence<>(line.one(), g));
            Polynomial first = monic(4 * root);
            add("bezout", o -> f.bezout(g, o));
            add("Euclid's table", o -> EuclidStep.table(first, small, o));
            add("interpolate", o -> Interpolation.interpolate(line, points, values, o));
            add("Chinese remainders", o -> ChineseRemainders.solve(system, o));
        }
    }

    private void sequences() {
        Polynomial f = monic(n / 4);
        Polynomial g = monic(n / 4 - 1);
        List<Element> terms = elements(n / 4);
        LinearRecurrence sequence = LinearRecurrence.of(monic(root), elements(root));
        add("a far term", o -> sequence.term(huge, o));
        add("many terms", o -> sequence.terms(BigInteger.ONE, n, o));
        add("distinctRoots", f::distinctRoots);
        if (ring.isFinite()) {
            add("order of a polynomial", f::order);
            add("order with known factors", o -> g.order(List.of(BigInteger.TEN), o));
            add("inverse modulo", o -> QuotientRing.of(f, o).inverse(g));
        }
        if (ring.isField()) {
            add("find a recurrence", o -> LinearRecurrence.find(line, terms, o));
            add("pade", o -> Approximant.pade(f, n / 8, n / 8, o));
            add("reconstruct", o -> Approximant.reconstruct(g, f, n / 8, o));
        }
        if (ring instanceof FiniteField field) {
            BigInteger index = BigInteger.valueOf(3L * 5 * 7 * 17 * 257 * 641);
            Element power = f.coefficient(0).pow(index);
            add("n-th root", o -> field.root(power, index, o));
        }
    }

    private void severalVariables() {
        MultivariatePolynomial f = sparse(4 * root, 100, "x", "y", "z");
        MultivariatePolynomial g = sparse(root / 4, root / 16 + 2, "x", "y", "z")
                .add(f.ring().variable("x").pow(root / 4));
        MultivariatePolynomial h = sparse(root / 4, root / 16 + 2, "x", "y", "z");
        MultivariatePolynomial product = g.multiply(h);
        MultivariatePolynomial other = g.multiply(h.add(f.ring().one()));
        MultivariatePolynomial divisor = f.ring().parse("x + y + z + 1");
        List<Element> point = elements(3);
        add("multiply in three variables", o -> f.multiply(product, o));
        add("pow in three variables", o -> g.pow(3, o));
        add("divide in three variables", o -> f.divide(divisor, o));
        add("divideExact in three variables", o -> product.divideExact(g, o));
        add("evaluate in three variables", o -> product.evaluate(point, o));
        add("substitute", o -> f.substitute("x", divisor, o));
        add("substitute at once", o -> f.substitute(Map.of("x", divisor, "y", divisor), o));
        add("pseudoDivide", o -> f.in("y").pseudoDivide(h, o));
        add("a sparse resultant", o -> f.in("x").resultant(g, o));
        add("a dense discriminant", o -> h.in("z").discriminant(o));
        add("build a sum", o -> {
            MultivariateBuilder builder = f.ring().builder(o);
            IntStream.range(0, 8 * n).forEach(i -> builder.add(1, i % root, i, 0));
        });
        if (ring.isField() || !ring.isFinite()) {
            add("content", o -> product.in("x").content(o));
            add("primitivePart", o -> product.in("x").primitivePart(o));
            add("gcd of many", o -> f.ring().gcd(List.of(product, other, f), o));
            add("gcdAndCofactors", o -> product.gcdAndCofactors(other, o));
            add("lcm", o -> product.lcm(other, o));
            fractions(product, other, point);
            add("gcd in three variables", o -> product.gcd(other, o));
            add("squareFreeDecomposition in three variables", product::squareFreeDecomposition);
            add("factor in three variables", product::factor);
            add("isIrreducible in three variables", product::isIrreducible);
        }
        if (ring.isField()) {
            add("absolute factors", o -> AbsoluteFactorization.of(product, o));
            add("count absolute factors", o -> AbsoluteFactorization.countOf(product, o));
            add("absolute irreducibility", o -> AbsoluteIrreducibility.of(product, o));
        }
    }

    private void fractions(MultivariatePolynomial a, MultivariatePolynomial b, List<Element> point) {
        RationalFunction f = RationalFunction.of(a).inverse();
        RationalFunction g = RationalFunction.of(b).inverse();
        RationalFunction h = RationalFunction.of(b);
        String sum = IntStream.range(1, root)
                .mapToObj(i -> "1/(x^" + i + " + x + 1)")
                .collect(joining(" + "));
        add("make a fraction", o -> RationalFunction.of(a, b, o));
        add("parse a fraction", o -> RationalFunction.parse(a.ring(), sum, o));
        add("parse an equation", o -> line.parseEquation(sum, o));
        add("print a fraction", o -> PolynomialFormat.TEXT.print(f, o));
        add("add fractions", o -> f.add(g, o));
        add("subtract fractions", o -> f.subtract(g, o));
        add("multiply fractions", o -> f.multiply(h, o));
        add("divide fractions", o -> f.divide(g, o));
        add("power of a fraction", o -> f.pow(-2, o));
        add("derivative of a fraction", o -> f.derivative("x", o));
        add("evaluate a fraction", o -> f.evaluate(point, o));
        add("substitute a fraction", o -> f.substitute(Map.of("x", g), o));
        if (ring.isField()) {
            RationalFunction reciprocal =
                    RationalFunction.of(a.ring().from(monic(n / 8))).inverse();
            add("partialFractions", o -> reciprocal.partialFractions("x", o));
        }
    }

    private void matrices() {
        // The rows of a Hankel matrix share their elements.
        List<Element> entries = elements(2 * root);
        Matrix m = Matrix.of(
                ring,
                IntStream.range(0, root)
                        .mapToObj(i -> entries.subList(i, i + root))
                        .toList());
        List<Element> right = elements(root);
        String text = String.join("; ", Collections.nCopies(root, "1, ".repeat(root) + "0"));
        add("parse a matrix", o -> Matrix.parse(ring, text, o));
        add("multiply matrices", o -> m.multiply(m, o));
        add("rank", m::rank);
        add("echelonForm", m::echelonForm);
        add("nullSpace", m::nullSpace);
        add("determinant", m::determinant);
        add("inverse", m::inverse);
        add("solve", o -> m.solve(right, o));
    }

    private void units() {
        Element base = ring.fromCode(ring.size().subtract(BigInteger.valueOf(3)).abs());
        Element value = base.pow(ring.size().shiftRight(1).add(BigInteger.valueOf(n)));
        add("logarithm", o -> Units.of(ring, o).log(base, value));
    }

    private void finiteField(FiniteField field) {
        Polynomial f = monic(n);
        Polynomial dense = monic(2 * root);
        add("distinctDegree", o -> FactoringStages.distinctDegree(f, o));
        add("equalDegree", o -> FactoringStages.equalDegree(f, n / 2, o));
        add("Berlekamp's algebra", o -> BerlekampAlgebra.of(dense, o));
        for (FactoringMethod method : FactoringMethod.values()) {
            add("factor by " + method, o -> dense.factor(o.withFactoringMethod(method)));
        }
        add("find an irreducible", o -> PolynomialFamily.irreducible(line, root, o)
                .find());
        add("find a primitive", o -> PolynomialFamily.primitive(line, root / 2 + 1, o)
                .find());
        add("minimalPolynomial", o -> field.minimalPolynomial(dense.coefficient(0), o));
        if (field.degree() == 1) {
            int degree = Math.min(4 * root, 60_000 / field.size().bitLength());
            Polynomial modulus = monic(degree);
            add("make a field of a size", o -> FiniteField.of(field.size().pow(degree), o));
            add("make a field of a modulus", o -> FiniteField.of(modulus, o));
            add("parse a field", o -> Ring.parse("GF(" + field.size() + "^" + degree + ")", o));
        } else {
            FiniteField target = FiniteField.of(field.size().pow(2));
            add("embed", o -> Embedding.of(field, target, o));
        }
    }

    private void geometry() {
        MultivariatePolynomial surface = sparse(root, root, "x", "y", "z");
        MultivariatePolynomial curve = sparse(root, root, "x", "y");
        Zeros zeros = Zeros.of(surface);
        // A count has a fibre for each value of the other variables.
        Zeros countable = ring.size().bitLength() < Short.SIZE ? zeros : Zeros.of(sparse(root, n, "x"));
        add("count zeros", countable::count);
        add("count zeros in fibres", o -> zeros.countInFibres(BigInteger.ZERO, few(zeros.fibreCount()), o));
        add("list zeros", o -> zeros.stream(o).limit(n).count());
        add("find a zero", zeros::find);
        add("estimate zeros", zeros::estimate);
        MultivariatePolynomial x = curve.ring().variable("x");
        MultivariatePolynomial y = curve.ring().variable("y");
        MultivariatePolynomial lifted = x.pow(root + 1).add(x).add(curve.multiply(y));
        List<Polynomial> factors = List.of(line.monomial(1), line.monomial(root).add(line.one()));
        add("lift", o -> HenselLifting.lift(lifted, ring.zero(), factors, root, o));
        add("recombine", o -> Recombination.of(lifted, "x", o));
    }

    private void codes(FiniteField field) {
        List<Element> points = distinct(n / 4);
        int length = points.size();
        ReedSolomonCode code = ReedSolomonCode.of(field, length / 2, points);
        ReedSolomonCode thin = ReedSolomonCode.of(field, Math.min(length / 2, root / 8), points);
        List<Element> word = elements(length);
        add("generatorMatrix", thin::generatorMatrix);
        add("encode", o -> code.encode(word.subList(0, length / 2), o));
        add("interpolate a word", o -> code.interpolate(word, o));
        add("decode", o -> code.decode(word, new int[0], o));
        add("listDecode", o -> code.listDecode(word, 2, new int[0], o));
        add("distance", o -> code.distance(word, Long.MAX_VALUE, o));
        add("deepHole", o -> thin.deepHole(word, Long.MAX_VALUE, o));
        ReedSolomonCode brief = ReedSolomonCode.of(field, Math.min(length / 2, 5), distinct(root / 16 + 2));
        add("hypersurface", o -> brief.hypersurface(word.subList(0, brief.length()), o));
        if (field.degree() > 1 && field.size().bitLength() < Integer.SIZE) {
            int size = field.size().intValue();
            SystematicCode blocks = SystematicCode.of(field, size - 1, size / 2, 0, 1);
            int[] block = random.ints(size - 1, 0, size).toArray();
            int[] message = random.ints(size / 2, 0, size).toArray();
            add("encode a block", o -> blocks.encode(message, o));
            add("decode a block", o -> blocks.decode(block, new int[0], o));
            if (size == 256) {
                add("encode bytes", o -> blocks.encode(new byte[size / 2], o));
                add("decode bytes", o -> blocks.decode(new byte[size - 1], new int[] {1}, o));
            }
        }
    }

    private void integers() {
        BigInteger other = new BigInteger(8 * n, random).setBit(0);
        BigInteger rough = BigInteger.ONE.shiftLeft(32_768).add(BigInteger.ONE);
        List<Congruence<BigInteger>> system =
                List.of(new Congruence<>(BigInteger.ONE, huge), new Congruence<>(BigInteger.ONE, other));
        add("make Z/n", o -> Ring.integersModulo(rough, o));
        add("isPrime", o -> Integers.isPrime(rough, o));
        add("factor an integer", o -> Integers.factor(huge, o));
        add("phi", o -> Integers.phi(rough, o));
        add("mu", o -> Integers.mu(rough, o));
        add("bezout of integers", o -> Integers.bezout(huge, other, o));
        add("Chinese remainders of integers", o -> ChineseRemainders.solveIntegers(system, o));
        Polynomial f = monic(n);
        Polynomial g = monic(root);
        Polynomial near = g.multiply(g.add(line.one())).add(line.of(7));
        add("cyclotomic", o -> IntegerPolynomials.cyclotomic(line, 255_255L * (n / 65_536 + 1), o));
        add("explainFactoring", o -> IntegerPolynomials.explainFactoring(f, o));
        List<Polynomial> factors = List.of(g, g.add(line.one()));
        add("henselLift", o -> IntegerPolynomials.henselLift(near, factors, BigInteger.valueOf(7), 16 * root, o));
    }

    private void realRoots() {
        Polynomial f = monic(n / 8);
        Polynomial g = monic(root);
        Element close =
                ring.element(huge.shiftRight(4 * n)).divide(ring.element(2).pow(4L * n));
        Polynomial cubic = line.parse("x^3 - x - 1");
        RealRoot real = RealRoots.isolate(line.parse("2x^99 - x - 2")).get(0);
        Radical radical = ComplexRoots.solve(cubic, 5).get(0).radical().orElseThrow();
        SturmSequence sturm = SturmSequence.of(monic(30));
        add("isolate", o -> RealRoots.isolate(f, o));
        add("isolate between", o -> RealRoots.isolate(g, ring.zero(), close, o));
        add("decimal", o -> real.decimal(n, o));
        add("refine", o -> real.refine(n, o));
        add("compareWith", o -> real.compareWith(close, o));
        add("evaluate a radical", o -> radical.evaluate(n, o));
        add("approximate", o -> ComplexRoots.approximate(f, 30, o));
        add("solve in radicals", o -> ComplexRoots.solve(cubic, n, o));
        add("splitOverReals", o -> ComplexRoots.splitOverReals(g, root, o));
        add("Sturm's sequence", o -> SturmSequence.of(f, o));
        add("variationsAt", o -> sturm.variationsAt(close, o));
        add("count roots", o -> sturm.count(ring.zero(), close, o));
    }

    /** Over Z and Q, a value at a point is as long as the polynomial, so there are few points. */
    private int few(List<Element> points) {
        return ring.isFinite() ? points.size() : root;
    }

    private BigInteger few(BigInteger fibres) {
        return fibres.min(BigInteger.valueOf(n));
    }

    private Polynomial monic(int degree) {
        Polynomial tail = ring.isFinite()
                ? line.random(degree - 1, random.nextLong())
                : line.of(random.longs(degree, -1000, 1000).toArray());
        return tail.add(line.monomial(degree));
    }

    private List<Element> elements(int count) {
        return monic(count).coefficients().subList(0, count);
    }

    private List<Element> distinct(int most) {
        int count = ring.isFinite() ? ring.size().min(BigInteger.valueOf(most)).intValue() : most;
        return IntStream.range(0, count)
                .mapToObj(i -> ring.isFinite() ? ring.fromCode(i) : ring.element(i))
                .toList();
    }

    private MultivariatePolynomial sparse(int count, int degree, String... variables) {
        List<Term> terms = new ArrayList<>();
        for (Element coefficient : elements(count)) {
            terms.add(new Term(
                    coefficient,
                    random.ints(variables.length, 0, degree).boxed().toList()));
        }
        return MultivariateRing.of(ring, variables).fromTerms(terms);
    }
}
