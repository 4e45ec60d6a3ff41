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
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;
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

    private PolyfieldTasks(Workload workload, Options options) {
        this.workload = workload;
        this.options = options;
        if (workload.order().equals(Workload.BYTES)) {
            ring = Ring.parse("GF(2^8, a^8+a^4+a^3+a^2+1)");
        } else {
            ring = workload.isOverIntegers() ? Ring.integers() : FiniteField.of(workload.order());
        }
    }

    static Task<?> of(Workload workload, List<Plain> inputs, Contender contender) {
        Backend backend = contender == Contender.BRIDGE
                ? Backend.FLINT
                : contender.isVector() ? Backend.VECTOR : Backend.parse(contender.label());
        Options options = Options.defaults().withBackend(backend);
        int threads = Integer.getInteger(THREADS_PROPERTY, 1);
        // The calling thread works too.
        return new PolyfieldTasks(workload, threads > 1 ? options.withExecutor(new ForkJoinPool(threads - 1)) : options)
                .task(inputs);
    }

    /** The task keeps no hold on the inputs, which would count as its heap. */
    private Task<?> task(List<Plain> inputs) {
        if (workload.isCode()) {
            return workload.order().equals(Workload.BYTES) ? byteCode(inputs) : longCode(inputs);
        }
        if (workload.variables() > 1) {
            return factorSeveral(inputs);
        }
        Polynomial a = polynomial(inputs.get(0));
        Polynomial b = polynomial(inputs.get(inputs.size() - 1));
        return switch (workload.operation()) {
            case MUL -> new Task<>(() -> a.multiply(b, options), product -> List.of(export(product)));
            case GCD -> new Task<>(() -> a.gcd(b, options), gcd -> List.of(export(gcd)));
            case DIV -> new Task<>(() -> a.divide(b, options), result -> List.of(export(result.remainder())));
            case FACTOR -> new Task<>(() -> a.factor(options), factors -> export(factors, this::export));
            case REAL -> new Task<>(() -> realRoots(a), digits -> List.of(Plain.dense(digits)));
            default -> throw new UnsupportedOperationException("polyfield does not run " + workload.name());
        };
    }

    private List<BigInteger> realRoots(Polynomial f) {
        return RealRoots.isolate(f, options).stream()
                .map(root -> root.decimal(Operation.ROOT_DIGITS, options).unscaledValue())
                .toList();
    }

    private Task<?> factorSeveral(List<Plain> inputs) {
        Plain plain = inputs.get(0);
        List<String> names =
                IntStream.range(0, plain.variables()).mapToObj(v -> "x" + v).toList();
        List<Term> terms = IntStream.range(0, plain.size())
                .mapToObj(i -> new Term(
                        ring.element(plain.coefficients().get(i)),
                        Arrays.stream(plain.exponents().get(i)).boxed().toList()))
                .toList();
        MultivariatePolynomial f = MultivariateRing.of(ring, names).fromTerms(terms);
        return new Task<>(() -> f.factor(options), factors -> export(factors, PolyfieldTasks::exportSeveral));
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
        return workload.isOverWords()
                ? polynomials.fromCodes(plain.words())
                : polynomials.of(plain.coefficients().stream()
                        .map(ring.isFinite() ? ring::fromCode : ring::element)
                        .toList());
    }

    private Plain export(Polynomial f) {
        return workload.isOverWords()
                ? Plain.dense(f.toCodes())
                : Plain.dense(f.coefficients().stream().map(Element::code).toList());
    }

    private static <P> List<Plain> export(Factorization<P> factorization, Function<P, Plain> export) {
        return factorization.factors().stream()
                .map(factor -> export.apply(factor.base()).times(factor.multiplicity()))
                .toList();
    }
}
