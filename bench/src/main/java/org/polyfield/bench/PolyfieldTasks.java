package org.polyfield.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.polyfield.Backend;
import org.polyfield.Element;
import org.polyfield.Factorization;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;

/** The workloads in polyfield, through its public API alone. */
final class PolyfieldTasks {
    private final Workload workload;
    private final List<Plain> inputs;
    private final Options options;
    private final Ring ring;

    private PolyfieldTasks(Workload workload, List<Plain> inputs, Backend backend) {
        this.workload = workload;
        this.inputs = inputs;
        this.options = Options.defaults().withBackend(backend);
        if (workload.order().equals(Workload.BYTES)) {
            ring = Ring.parse("GF(2^8, a^8+a^4+a^3+a^2+1)");
        } else {
            ring = workload.isOverIntegers() ? Ring.integers() : FiniteField.of(workload.order());
        }
    }

    static Task<?> of(Workload workload, List<Plain> inputs, Contender contender) {
        Backend backend = contender == Contender.BRIDGE ? Backend.FLINT : Backend.parse(contender.label());
        return new PolyfieldTasks(workload, inputs, backend).task();
    }

    private Task<?> task() {
        if (workload.isCode() || workload.variables() > 1) {
            throw new UnsupportedOperationException("polyfield does not run " + workload.name());
        }
        Polynomial a = polynomial(inputs.get(0));
        Polynomial b = polynomial(inputs.get(inputs.size() - 1));
        return switch (workload.operation()) {
            case MUL -> new Task<>(() -> a.multiply(b, options), product -> List.of(export(product)));
            case GCD -> new Task<>(() -> a.gcd(b, options), gcd -> List.of(export(gcd)));
            case FACTOR -> new Task<>(() -> a.factor(options), factors -> export(factors, this::export));
            default -> throw new UnsupportedOperationException("polyfield does not run " + workload.name());
        };
    }

    private Polynomial polynomial(Plain plain) {
        PolynomialRing polynomials = ring.polynomials("x");
        return workload.isOverWords()
                ? polynomials.fromCodes(plain.words())
                : polynomials.of(plain.coefficients().toArray(BigInteger[]::new));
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
