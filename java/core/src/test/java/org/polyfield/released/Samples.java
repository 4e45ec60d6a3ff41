package org.polyfield.released;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.polyfield.Backend;
import org.polyfield.Bezout;
import org.polyfield.Congruence;
import org.polyfield.Element;
import org.polyfield.EuclidStep;
import org.polyfield.Factor;
import org.polyfield.FactoringMethod;
import org.polyfield.Factorization;
import org.polyfield.FiniteField;
import org.polyfield.GcdAndCofactors;
import org.polyfield.Irreducibility;
import org.polyfield.Matrix;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.PartialFractions;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialFormat;
import org.polyfield.PolynomialRing;
import org.polyfield.QuotientAndRemainder;
import org.polyfield.RationalFunction;
import org.polyfield.Ring;
import org.polyfield.Root;
import org.polyfield.Term;
import org.polyfield.codes.Decoding;
import org.polyfield.codes.DeepHoleVerdict;
import org.polyfield.codes.DistanceBounds;
import org.polyfield.codes.ListDecoding;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;
import org.polyfield.geometry.AbsoluteIrreducibility;
import org.polyfield.geometry.ZeroEstimate;
import org.polyfield.real.ComplexDisk;
import org.polyfield.real.RealFactor;

/**
 * The values that each release stores, by name. They are built from codes and terms, so that they do not depend on the
 * readers under test. Add samples freely, but never change what a name stands for.
 */
final class Samples {
    /** Every storage, on both sides of its bounds, with default and chosen moduli. */
    private static final List<String> RINGS = List.of(
            "Z",
            "Q",
            "Z/12",
            "Z/2^64",
            "Z/10^30",
            "GF(2)",
            "GF(7)",
            "GF(2^31-1)",
            "GF(2^64-59)",
            "GF(2^64+13)",
            "GF(2^255-19)",
            "GF(4)",
            "GF(8, t^3+t^2+1)",
            "GF(2^8)",
            "GF(2^8, 0x11b)",
            "GF(2^16)",
            "GF(2^64)",
            "GF(2^65)",
            "GF(3^5)",
            "GF(257^3)",
            "GF((2^31-1)^2, a^2+1)",
            "GF((2^127-1)^2)");

    /** Names that other systems give a meaning to, and names that the formats escape. */
    private static final List<String> NAMES = List.of(
            "e", "E", "I", "O", "Z", "t", "f", "θ", "x1", "x_1", "x8", "b0", "e5", "z4", "time", "t_max", "m_e",
            "alpha", "sin", "Mod");

    private final Map<String, Object> values = new LinkedHashMap<>();

    private Samples() {}

    static Map<String, Object> all() {
        Samples samples = new Samples();
        RINGS.forEach(samples::addRing);
        List.of("Q", "GF(8, t^3+t^2+1)").forEach(samples::addNames);
        samples.addRecords();
        samples.addConstants();
        samples.addExceptions();
        return samples.values;
    }

    /** The fields whose default moduli are stored: Conway polynomials, and the first by height beyond 2^32. */
    static List<String> fieldsWithDefaultModuli() {
        List<String> fields = new ArrayList<>();
        Map<Integer, Integer> degrees = Map.of(2, 72, 3, 24, 5, 16, 7, 13, 11, 10, 13, 9, 101, 6, 251, 5, 65521, 3);
        degrees.keySet().stream().sorted().forEach(p -> {
            for (int k = 2; k <= degrees.get(p); k++) {
                fields.add(p + "^" + k);
            }
        });
        Stream.of(127, 128, 163, 233, 256, 283, 409, 571).forEach(k -> fields.add("2^" + k));
        for (String p : List.of("65537", "(2^31-1)", "(2^61-1)", "(2^64-2^32+1)", "(2^127-1)", "(2^255-19)")) {
            Stream.of(2, 3, 4, 6).forEach(k -> fields.add(p + "^" + k));
        }
        return fields.stream().map(size -> "GF(" + size + ")").toList();
    }

    private void addRing(String name) {
        Ring ring = Ring.parse(name);
        Random random = new Random(name.hashCode());
        PolynomialRing line = ring.polynomials("x");
        MultivariateRing space = MultivariateRing.of(ring, "y", "x", "z");
        Element minusOne = ring.one().negate();
        Polynomial f =
                line.of(List.of(element(ring, random), ring.zero(), minusOne, element(ring, random), ring.one()));
        MultivariatePolynomial g = space.fromTerms(List.of(
                new Term(element(ring, random), List.of(300, 0, 1)),
                new Term(minusOne, List.of(1, Integer.MAX_VALUE, 0)),
                new Term(ring.one(), List.of(0, 1, 2)),
                new Term(element(ring, random), List.of(0, 0, 0))));
        List<Element> row = List.of(element(ring, random), ring.zero(), minusOne);

        values.put(name, ring);
        values.put(name + " element", element(ring, random));
        values.put(name + " polynomial ring", line);
        values.put(name + " zero", line.zero());
        values.put(name + " polynomial", f);
        values.put(name + " factorization", factorization(minusOne, line.of(1, 1), f));
        if (ring.isField()) {
            values.put(name + " matrix", Matrix.of(ring, List.of(row, Collections.nCopies(3, ring.one()))));
        }
        values.put(name + " multivariate ring", space);
        values.put(name + " multivariate", g);
        if (ring.isField() || !ring.isFinite()) {
            values.put(
                    name + " rational function",
                    RationalFunction.of(
                            space.from(f),
                            space.variable("y").multiply(ring.element(-5)).add(space.one())));
        }
        if (ring.isFinite() && ring.size().bitLength() <= 4) {
            List<Element> many =
                    Stream.generate(() -> element(ring, random)).limit(131).toList();
            values.put(name + " long polynomial", line.of(many));
        }
    }

    private static Element element(Ring ring, Random random) {
        if (ring.isFinite()) {
            return ring.fromCode(new BigInteger(ring.size().bitLength() + 8, random).mod(ring.size()));
        }
        Element integer = ring.element(new BigInteger(80, random).subtract(BigInteger.TWO.pow(79)));
        return ring.isField() ? integer.divide(ring.element(2L + random.nextInt(100))) : integer;
    }

    private static <P> Factorization<P> factorization(Element unit, P twice, P once) {
        return new Factorization<>(unit, List.of(new Factor<>(twice, 2), new Factor<>(once, 1)));
    }

    private void addNames(String name) {
        Ring ring = Ring.parse(name);
        Element two = ring.isFinite() ? ring.fromCode(2) : ring.element(2);
        for (String variable : NAMES) {
            List<Element> coefficients = List.of(ring.element(-5), two, two.add(ring.one()));
            values.put(name + " in " + variable, ring.polynomials(variable).of(coefficients));
        }
        for (String list : List.of("x8,x4,x", "t,x", "e,x", "x1,x2,x10", "x_1,x_2", "x,y,xy", "O,sin,x")) {
            MultivariateRing space = MultivariateRing.of(ring, list.split(","));
            MultivariatePolynomial sum = space.one();
            MultivariatePolynomial product = space.constant(two);
            for (String variable : space.variables()) {
                sum = sum.add(space.variable(variable));
                product = product.multiply(space.variable(variable));
            }
            values.put(name + " in " + list, sum.subtract(product));
            values.put(
                    name + " factorization in " + list,
                    factorization(two, sum, space.variable(space.variables().get(0))));
        }
        values.put(name + " in no variable", MultivariateRing.of(ring).constant(two));
    }

    private void addRecords() {
        FiniteField field = FiniteField.of(7);
        PolynomialRing line = field.polynomials("x");
        List<Element> points = Stream.of(3, 0, 1, 5).map(field::element).toList();
        Decoding decoding = new Decoding(points.subList(0, 2), points, List.of(1));
        PartialFractions.Fraction summand = new PartialFractions.Fraction(line.of(3), line.of(1, 1), 2);
        List<Object> records = List.of(
                new Bezout<>(line.of(1, 1), line.of(2), line.of(0, 3)),
                new Congruence<>(BigInteger.TEN, BigInteger.TWO.pow(70)),
                new EuclidStep(line.of(1, 2), line.of(3), line.one(), line.zero()),
                new Factor<>(BigInteger.valueOf(7), 3),
                new GcdAndCofactors<>(line.of(1, 1), line.of(2), line.of(0, 3)),
                new PartialFractions(line.of(0, 1), List.of(summand)),
                summand,
                new QuotientAndRemainder<>(line.of(1, 2, 3), line.of(4)),
                new Root(field.element(3), 2),
                new Term(field.element(5), List.of(2, 0, 1)),
                decoding,
                new DistanceBounds(1, decoding),
                new ListDecoding(2, List.of(decoding)),
                new ZeroEstimate(BigInteger.valueOf(76), BigInteger.valueOf(126), ZeroEstimate.Theorem.WEIL),
                new ComplexDisk(new BigDecimal("-0.500"), new BigDecimal("0.866"), new BigDecimal("1e-3")),
                new RealFactor(List.of(new BigDecimal("-1.414"), BigDecimal.ONE)));
        records.forEach(value -> values.put(value.getClass().getSimpleName(), value));

        values.put("code with its own points", ReedSolomonCode.of(field, 2, points));
        values.put("standard code", ReedSolomonCode.standard(FiniteField.of(16), 5));
        values.put("QR code", SystematicCode.qr(26, 16));
        values.put("Data Matrix code", SystematicCode.dataMatrix(8, 3));
        values.put("CCSDS code", SystematicCode.ccsds(255, 223));
    }

    private void addConstants() {
        Stream.<Enum<?>[]>of(
                        Backend.values(),
                        FactoringMethod.values(),
                        PolynomialFormat.values(),
                        Irreducibility.Criterion.values(),
                        DeepHoleVerdict.Answer.values(),
                        AbsoluteIrreducibility.Criterion.values(),
                        ZeroEstimate.Theorem.values())
                .flatMap(Stream::of)
                .forEach(constant ->
                        values.put(constant.getDeclaringClass().getName() + " " + constant.name(), constant));
    }

    private void addExceptions() {
        PolynomialRing line = FiniteField.of(7).polynomials("x");
        addThrown(() -> line.parse("x + ) 1"));
        addThrown(() -> line.monomial(Integer.MAX_VALUE - 1));
        addThrown(() -> line.random(100_000, 1).factor(Options.defaults().withTimeout(Duration.ofNanos(1))));
        // The library's tests run without the bridge.
        addThrown(() -> line.of(1, 1).factor(Options.defaults().withBackend(Backend.FLINT)));
    }

    private void addThrown(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            e.setStackTrace(new StackTraceElement[0]);
            values.put(e.getClass().getSimpleName(), e);
            return;
        }
        throw new IllegalStateException("nothing was thrown");
    }
}
