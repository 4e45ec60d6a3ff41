package org.polyfield.bench;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.polyfield.Backend;
import org.polyfield.Element;
import org.polyfield.Factorization;
import org.polyfield.FiniteField;
import org.polyfield.LinearRecurrence;
import org.polyfield.Matrix;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.RationalFunction;
import org.polyfield.Ring;
import org.polyfield.Root;
import org.polyfield.Term;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;
import org.polyfield.real.RealRoots;

/** The workloads in polyfield, through its public API alone. */
final class PolyfieldTasks {
    static final String THREADS_PROPERTY = "bench.threads";

    private static final int[] NO_ERASURES = {};

    private final Workload workload;
    private final Options options;
    private final Ring ring;

    private PolyfieldTasks(Workload workload, Contender contender) {
        this.workload = workload;
        this.ring = workload.domain().ring();
        Backend backend =
                switch (contender) {
                    case BRIDGE -> Backend.FLINT;
                    case AVX2 -> Backend.VECTOR;
                    case PURE -> Backend.AUTO;
                    default -> Backend.parse(contender.label());
                };
        Options defaults = Options.defaults().withBackend(backend);
        int threads = Integer.getInteger(THREADS_PROPERTY, 1);
        // The calling thread works too.
        this.options = threads > 1 ? defaults.withExecutor(new ForkJoinPool(threads - 1)) : defaults;
    }

    /** Makes a task of each problem's operands, all over one ring. */
    static Function<List<Plain>, Task<?>> of(Workload workload, Contender contender) {
        return new PolyfieldTasks(workload, contender)::task;
    }

    /** The task keeps no hold on the inputs, which would count as its heap. */
    private Task<?> task(List<Plain> inputs) {
        if (workload.isCode()) {
            return workload.domain().equals(Domain.BYTES) ? byteCode(inputs) : longCode(inputs);
        }
        if (workload.variables() > 1) {
            return inSeveral(inputs);
        }
        if (workload.operation() == Operation.DET) {
            Matrix matrix = matrix(inputs.get(0));
            return new Task<>(() -> matrix.determinant(options), det -> number(det.code()));
        }
        if (workload.operation() == Operation.SQRT || workload.operation() == Operation.RECURRENCE) {
            return onElements(
                    inputs.get(0).coefficients().stream().map(ring::element).toList());
        }
        Polynomial a = polynomial(inputs.get(0));
        Polynomial b = inputs.size() > 1 ? polynomial(inputs.get(1)) : a;
        return switch (workload.operation()) {
            case MUL -> new Task<>(() -> a.multiply(b, options), product -> List.of(export(product)));
            case GCD -> new Task<>(() -> a.gcd(b, options), gcd -> List.of(export(gcd)));
            case DIV ->
                new Task<>(
                        () -> a.divide(b, options),
                        result -> List.of(export(result.quotient()), export(result.remainder())));
            case XGCD ->
                new Task<>(
                        () -> a.bezout(b, options),
                        result -> List.of(export(result.gcd()), export(result.s()), export(result.t())));
            case RESULTANT -> new Task<>(() -> a.resultant(b, options), resultant -> number(resultant.code()));
            case ROOTS ->
                new Task<>(() -> a.roots(options), roots -> roots.stream()
                        .map(PolyfieldTasks::linearFactor)
                        .toList());
            case IRREDUCIBLE ->
                new Task<>(() -> a.isIrreducible(options), yes -> number(yes ? BigInteger.ONE : BigInteger.ZERO));
            case FACTOR -> new Task<>(() -> a.factor(options), factors -> export(factors, this::export));
            case REAL -> new Task<>(() -> realRoots(a), digits -> List.of(Plain.dense(digits)));
            default -> throw new UnsupportedOperationException("polyfield does not run " + workload.name());
        };
    }

    private Task<?> onElements(List<Element> elements) {
        if (workload.operation() == Operation.SQRT && ring instanceof FiniteField field) {
            return new Task<>(
                    () -> field.root(elements.get(0), BigInteger.TWO, options).orElseThrow(),
                    root -> number(root.code()));
        }
        PolynomialRing polynomials = ring.polynomials("x");
        return new Task<>(
                () -> LinearRecurrence.find(polynomials, elements, options).polynomial(), f -> List.of(export(f)));
    }

    private List<BigInteger> realRoots(Polynomial f) {
        return RealRoots.isolate(f, options).stream()
                .map(root -> root.decimal(Operation.ROOT_DIGITS, options).unscaledValue())
                .toList();
    }

    private static List<Plain> number(BigInteger value) {
        return List.of(Plain.dense(List.of(value)));
    }

    private static Plain linearFactor(Root root) {
        return Plain.dense(List.of(root.value().negate().code(), BigInteger.ONE))
                .times(root.multiplicity());
    }

    /** A matrix needs a field, so integers are taken as rationals. */
    private Matrix matrix(Plain entries) {
        int n = (int) Math.round(Math.sqrt(entries.size()));
        List<Plain> rows = IntStream.range(0, n)
                .mapToObj(i -> Plain.dense(entries.coefficients().subList(i * n, (i + 1) * n)))
                .toList();
        Ring field = ring.isField() ? ring : Ring.rationals();
        return workload.domain().isWords()
                ? Matrix.fromCodes(field, rows.stream().map(Plain::words).toArray(long[][]::new))
                : Matrix.of(
                        field,
                        rows.stream()
                                .map(row -> row.coefficients().stream()
                                        .map(field::element)
                                        .toList())
                                .toList());
    }

    private Task<?> inSeveral(List<Plain> inputs) {
        MultivariatePolynomial a = several(inputs.get(0));
        MultivariatePolynomial b = inputs.size() > 1 ? several(inputs.get(1)) : a;
        Function<MultivariatePolynomial, List<Plain>> alone = f -> List.of(exportSeveral(f));
        return switch (workload.operation()) {
            case MUL -> new Task<>(() -> a.multiply(b, options), alone);
            case DIV -> new Task<>(() -> a.divideExact(b, options), alone);
            case GCD -> new Task<>(() -> a.gcd(b, options), alone);
            case RESULTANT -> new Task<>(() -> a.in("x0").resultant(b, options), alone);
            case SUM -> sum(inputs);
            case FACTOR ->
                new Task<>(() -> a.factor(options), factors -> export(factors, PolyfieldTasks::exportSeveral));
            default -> throw new UnsupportedOperationException("polyfield does not run " + workload.name());
        };
    }

    private Task<RationalFunction> sum(List<Plain> inputs) {
        List<RationalFunction> fractions = IntStream.range(0, inputs.size() / 2)
                .mapToObj(i -> RationalFunction.of(several(inputs.get(2 * i)), several(inputs.get(2 * i + 1))))
                .toList();
        return new Task<>(
                () -> fractions.stream().reduce((a, b) -> a.add(b, options)).orElseThrow(),
                sum -> List.of(exportSeveral(sum.numerator()), exportSeveral(sum.denominator())));
    }

    private MultivariatePolynomial several(Plain plain) {
        List<String> names =
                IntStream.range(0, plain.variables()).mapToObj(v -> "x" + v).toList();
        List<Term> terms = IntStream.range(0, plain.size())
                .mapToObj(i -> new Term(
                        ring.element(plain.coefficients().get(i)),
                        Arrays.stream(plain.exponents().get(i)).boxed().toList()))
                .toList();
        return MultivariateRing.of(ring, names).fromTerms(terms);
    }

    private static Plain exportSeveral(MultivariatePolynomial f) {
        SortedMap<int[], BigInteger> terms = Plain.terms();
        for (Term term : f.terms()) {
            terms.put(
                    term.exponents().stream().mapToInt(Integer::intValue).toArray(),
                    term.coefficient().code());
        }
        return Plain.sparse(terms);
    }

    /** Symbols are ints, as they are for ZXing. */
    private Task<int[]> byteCode(List<Plain> inputs) {
        int[] message = inputs.get(0).ints();
        int[] errors = inputs.get(1).ints();
        SystematicCode code = SystematicCode.qr(errors.length, message.length);
        int[] received = code.encode(message, options);
        Arrays.setAll(received, i -> received[i] ^ errors[i]);
        return new Task<>(
                workload.operation() == Operation.ENCODE
                        ? () -> code.encode(message, options)
                        : () -> code.decode(received, NO_ERASURES, options)
                                .orElseThrow()
                                .message(),
                symbols -> List.of(Plain.dense(symbols)));
    }

    /** The points are 1 to n. */
    private Task<List<Element>> longCode(List<Plain> inputs) {
        long[] errors = inputs.get(1).words();
        List<Element> points =
                IntStream.rangeClosed(1, errors.length).mapToObj(ring::element).toList();
        ReedSolomonCode code = ReedSolomonCode.of(
                FiniteField.of(workload.order()), inputs.get(0).size(), points);
        List<Element> codeword = code.encode(code.symbols(inputs.get(0).words()), options);
        List<Element> received = IntStream.range(0, errors.length)
                .mapToObj(i -> codeword.get(i).add(ring.element(errors[i])))
                .toList();
        return new Task<>(
                () -> code.decode(received, NO_ERASURES, options).orElseThrow().message(),
                message ->
                        List.of(Plain.dense(message.stream().map(Element::code).toList())));
    }

    private Polynomial polynomial(Plain plain) {
        PolynomialRing polynomials = ring.polynomials("x");
        return workload.domain().isWords()
                ? polynomials.fromCodes(plain.words())
                : polynomials.of(plain.coefficients().stream()
                        .map(ring.isFinite() ? ring::fromCode : ring::element)
                        .toList());
    }

    private Plain export(Polynomial f) {
        return workload.domain().isWords()
                ? Plain.dense(f.toCodes())
                : Plain.dense(f.coefficients().stream().map(Element::code).toList());
    }

    private static <P> List<Plain> export(Factorization<P> factorization, Function<P, Plain> export) {
        return factorization.factors().stream()
                .map(factor -> export.apply(factor.base()).times(factor.multiplicity()))
                .toList();
    }
}
