package org.polyfield.bench;

import static java.math.BigInteger.ONE;
import static org.polyfield.bench.Domain.INTEGERS;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the name of a workload; docs/benchmarks.md lists the patterns. */
final class Names {
    private static final Pattern BATCH = Pattern.compile("(.*?)(?:x([1-9]\\d*))?");

    /** The field of the long Reed-Solomon codes. */
    private static final Domain FERMAT = Domain.field("gf65537");

    private static final BigInteger MATRIX_ENTRIES = ONE.shiftLeft(16);

    private static final int LARGE_FIELD_BITS = 20;

    private final String name;
    private final String stem;
    private final int count;
    private final String[] parts;
    private final String last;

    private Names(String name, String stem, int count) {
        this.name = name;
        this.stem = stem;
        this.count = count;
        this.parts = stem.split("-", -1);
        this.last = parts[parts.length - 1];
    }

    static Workload workload(String name) {
        Matcher batch = BATCH.matcher(name);
        return batch.matches() && batch.group(2) != null
                ? new Names(name, batch.group(1), Integer.parseInt(batch.group(2))).read()
                : new Names(name, name, 1).read();
    }

    private Workload read() {
        if (stem.matches("(mul|gcd|div|xgcd|resultant)-(?!z)\\w+-(d|2e)?\\d+|(mul|gcd|div)-z[\\de]+-(d|2e)?\\d+")) {
            return pair();
        } else if (stem.matches("(factor|irreducible)-\\w+-\\d+")) {
            Domain field = Domain.field(parts[1]);
            return random(operation(), field, 1, s -> List.of(Inputs.monic(s, field.order(), size(last))));
        } else if (stem.matches("roots-\\w+-\\d+")) {
            return roots(Domain.field(parts[1]), size(last));
        } else if (stem.matches("sqrt-(?!z)\\w+")) {
            Domain field = integersOrPrime();
            return random(Operation.SQRT, field, 1, s -> List.of(SequenceInputs.square(s, field.order())));
        } else if (stem.matches("recurrence-(?!z)\\w+-[1-9]\\d*")) {
            return recurrence(integersOrPrime(), size(last));
        } else if (stem.matches("(mul|gcd|resultant|factor)-z-\\d+-[1-9]\\d*")) {
            return overIntegers(size(parts[2]), size(last));
        } else if (stem.matches("factor-z-random-\\d+")) {
            return planted(INTEGERS, 1, 4, i -> Inputs.signed(i, size(last) / 4, Long.SIZE));
        } else if (stem.matches("factor-bivariate-\\w+-\\d+")) {
            Domain field = Domain.field(parts[2]);
            return planted(field, 2, 3, i -> SparseInputs.bivariate(i, field.order(), size(last) / 3));
        } else if (stem.matches("factor-sparse5-\\w+")) {
            Domain domain = Domain.named(last);
            return planted(
                    domain,
                    5,
                    3,
                    i -> SparseInputs.sparse(i, domain.isIntegers() ? ONE.shiftLeft(32) : domain.order()));
        } else if (stem.matches("factor-z-sd\\d+")) {
            return fixed(INTEGERS, sources -> Families.swinnertonDyer(size(last.substring(2))));
        } else if (stem.matches("factor-z-hard-\\w+")) {
            return fixed(INTEGERS, sources -> sources.hard(last));
        } else if (stem.matches("(factor-\\w+|real)-[a-z]+-\\d+")) {
            Domain domain = parts.length == 3 ? INTEGERS : integersOrPrime();
            Function<Sources, Plain> member = Families.member(parts[parts.length - 2], size(last));
            return fixed(domain, sources -> member.apply(sources).modulo(domain.characteristic()));
        } else if (stem.matches("mdet-\\w+-[1-9]\\d*")) {
            Domain domain = integersOrPrime();
            BigInteger bound = domain.isIntegers() ? MATRIX_ENTRIES : domain.order();
            return random(
                    Operation.DET,
                    domain,
                    1,
                    s -> List.of(Inputs.symbols(s, bound, Math.multiplyExact(size(last), size(last)))));
        } else if (stem.matches("m(mul|div|gcd|factor)-\\w+-(fateman|pearce|dense3)-\\d+")) {
            return powers();
        } else if (stem.matches("m(gcd|factor)-\\w+-(uniform|sharp)-([2-9]|[1-9]\\d+)-[1-9]\\d*")
                || stem.matches("mfactor-\\w+-(uniform|sharp)-([2-9]|[1-9]\\d+)-[1-9]\\d*-prime")) {
            return scattered();
        } else if (stem.matches("mresultant-\\w+-(dense|sparse)-([2-9]|[1-9]\\d+)-[1-9]\\d*")) {
            return elimination();
        } else if (stem.matches("msum-z-([2-9]|[1-9]\\d+)-[1-9]\\d*")) {
            int variables = size(parts[2]);
            return random(
                    Operation.SUM, INTEGERS, variables, s -> EliminationInputs.fractions(s, variables, size(last)));
        } else if (stem.matches("rs-(encode|decode)-\\d+-\\d+")) {
            Operation operation = parts[1].equals("encode") ? Operation.ENCODE : Operation.DECODE;
            return code(operation, Domain.BYTES, size(parts[2]), size(last));
        } else if (stem.matches("rs-decode-\\d+")) {
            return code(Operation.DECODE, FERMAT, size(last), size(last) / 2);
        }
        throw new IllegalArgumentException("no workload is called " + name);
    }

    /** In several variables, the operation has an m before it. */
    private Operation operation() {
        return Operation.valueOf(parts[0].replaceFirst("^m(?!ul)", "").toUpperCase(Locale.ROOT));
    }

    private Domain integersOrPrime() {
        Domain domain = Domain.named(parts[1]);
        if (domain.isExtension()) {
            throw new IllegalArgumentException(name + " needs z or a prime field");
        }
        return domain;
    }

    private static int size(String text) {
        return text.startsWith("2e") ? 1 << Integer.parseInt(text.substring(2)) : Integer.parseInt(text);
    }

    /** Two dense polynomials with N coefficients, or of degree N for dN. A dividend has twice that. */
    private Workload pair() {
        Operation operation = operation();
        Domain domain = parts[1].startsWith("z") ? INTEGERS : Domain.field(parts[1]);
        BigInteger bound = domain.isIntegers() ? ONE.shiftLeft(size(parts[1].substring(1))) : domain.order();
        int lead = last.startsWith("d") ? 0 : 1;
        int size = size(last.substring(1 - lead));
        LongFunction<Plain> part =
                i -> Inputs.monic(i, bound, (operation == Operation.DIV && i % 2 == 1 ? 2 * size : size) - lead);
        return random(operation, domain, 1, s -> draw(s, 2, part));
    }

    private Workload roots(Domain field, int degree) {
        if (field.isExtension() && !field.characteristic().equals(BigInteger.TWO)) {
            throw new IllegalArgumentException(name + " needs a prime field or one of characteristic 2");
        }
        if (degree < 1 || field.order().compareTo(BigInteger.valueOf(degree)) < 0) {
            throw new IllegalArgumentException(name + " needs from one root to as many as the field has elements");
        }
        return random(Operation.ROOTS, field, 1, s -> List.of(SplitInputs.of(s, field, degree)));
    }

    /** NTL needs a recurrence of at most half the length, which random terms have if the field is large. */
    private Workload recurrence(Domain field, int length) {
        boolean bits = field.equals(Domain.BITS);
        if (length % 2 != 0 || (!bits && field.order().bitLength() < LARGE_FIELD_BITS)) {
            throw new IllegalArgumentException(
                    name + " needs an even length, and gf2 or a prime of " + LARGE_FIELD_BITS + " bits or more");
        }
        return random(
                Operation.RECURRENCE,
                field,
                1,
                s -> List.of(bits ? SequenceInputs.register(s, length) : Inputs.symbols(s, field.order(), length)));
    }

    private Workload overIntegers(int degree, int bits) {
        return random(operation(), INTEGERS, 1, s -> switch (operation()) {
            case FACTOR ->
                List.of(Inputs.multiplyDense(
                        Inputs.signed(2L * s - 1, degree / 3, bits), Inputs.signed(2L * s, degree - degree / 3, bits)));
            case GCD -> withCommonFactor(draw(s, 3, i -> Inputs.signed(i, degree / 2, bits)), Inputs::multiplyDense);
            default -> draw(s, 2, i -> Inputs.signed(i, degree, bits));
        });
    }

    private static List<Plain> withCommonFactor(List<Plain> three, BinaryOperator<Plain> multiply) {
        return List.of(multiply.apply(three.get(0), three.get(2)), multiply.apply(three.get(1), three.get(2)));
    }

    private Workload powers() {
        Domain domain = integersOrPrime();
        PowerInputs family = PowerInputs.named(parts[2]);
        return new Workload(
                name,
                operation(),
                domain,
                family.variables(),
                false,
                count,
                (s, sources) -> modulo(domain, family.operands(operation(), size(last))));
    }

    private Workload scattered() {
        Domain domain = integersOrPrime();
        int variables = size(parts[3]);
        LongFunction<Plain> part = i -> SparseInputs.scattered(i, variables, size(parts[4]), parts[2].equals("sharp"));
        return random(operation(), domain, variables, s -> {
            List<Plain> three = draw(s, 3, part);
            if (operation() == Operation.GCD) {
                return modulo(domain, withCommonFactor(three, SparseInputs::multiply));
            }
            Plain product = SparseInputs.multiply(three.get(0), three.get(1));
            return modulo(domain, List.of(last.equals("prime") ? SparseInputs.add(product, three.get(2)) : product));
        });
    }

    private Workload elimination() {
        Domain domain = integersOrPrime();
        int variables = size(parts[3]);
        LongFunction<Plain> part = i -> parts[2].equals("dense")
                ? EliminationInputs.dense(i, variables, size(last))
                : EliminationInputs.sparse(i, variables, size(last));
        return random(Operation.RESULTANT, domain, variables, s -> modulo(domain, draw(s, 2, part)));
    }

    private static List<Plain> modulo(Domain domain, List<Plain> operands) {
        return operands.stream().map(f -> f.modulo(domain.order())).toList();
    }

    private static List<Plain> draw(int seed, int count, LongFunction<Plain> part) {
        return LongStream.rangeClosed(count * (seed - 1L) + 1, (long) count * seed)
                .mapToObj(part)
                .toList();
    }

    private Workload planted(Domain domain, int variables, int factors, LongFunction<Plain> part) {
        BinaryOperator<Plain> multiply = variables == 1 ? Inputs::multiplyDense : SparseInputs::multiply;
        return random(
                Operation.FACTOR,
                domain,
                variables,
                s -> modulo(
                        domain,
                        List.of(draw(s, factors, part).stream().reduce(multiply).orElseThrow())));
    }

    private Workload code(Operation operation, Domain field, int length, int dimension) {
        return random(
                operation,
                field,
                1,
                s -> List.of(
                        Inputs.symbols(2L * s - 1, field.order(), dimension),
                        Inputs.errors(2L * s, field.order(), length, (length - dimension) / 2)));
    }

    private Workload random(Operation operation, Domain domain, int variables, IntFunction<List<Plain>> operands) {
        return new Workload(name, operation, domain, variables, true, count, (s, sources) -> operands.apply(s));
    }

    private Workload fixed(Domain domain, Function<Sources, Plain> input) {
        return new Workload(name, operation(), domain, 1, false, count, (s, sources) -> List.of(input.apply(sources)));
    }
}
