package org.polyfield.bench;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * One row of the benchmark. Its name says everything, so sizes and primes outside the table can be run too.
 *
 * @param order the size of the field of coefficients, or 0 for the integers
 * @param seeded whether the inputs depend on the seed
 * @param inputs the inputs for a seed; with k random parts, seed s draws on streams k(s - 1) + 1 to ks
 */
record Workload(
        String name,
        Operation operation,
        BigInteger order,
        int variables,
        boolean seeded,
        IntFunction<List<Plain>> inputs) {
    /** GF(2^8) modulo a^8 + a^4 + a^3 + a^2 + 1, a byte's bits being the element. */
    static final BigInteger BYTES = BigInteger.valueOf(256);

    /** The field of the long Reed-Solomon codes. */
    static final BigInteger FERMAT = BigInteger.valueOf(65537);

    static Workload named(String name) {
        String[] parts = name.split("-");
        String last = parts[parts.length - 1];
        if (name.matches("(mul|gcd|div)-(p|gf|z)[\\de]+-(2e)?\\d+")) {
            return pair(name, Operation.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1], size(last));
        } else if (name.matches("factor-(p|gf)[\\de]+-\\d+")) {
            BigInteger order = field(parts[1]);
            return planted(name, order, 1, 1, i -> Inputs.monic(i, order, size(last)));
        } else if (name.matches("factor-z-random-\\d+")) {
            return planted(name, ZERO, 1, 4, i -> Inputs.signed(i, size(last) / 4));
        } else if (name.matches("factor-bivariate-\\w+-\\d+")) {
            return planted(name, field(parts[2]), 2, 3, i -> Inputs.bivariate(i, field(parts[2]), size(last) / 3));
        } else if (name.matches("factor-sparse5-\\w+")) {
            BigInteger order = last.equals("z") ? ZERO : field(last);
            return planted(name, order, 5, 3, i -> Inputs.sparse(i, last.equals("z") ? ONE.shiftLeft(32) : order));
        } else if (name.matches("factor-z-sd\\d+")) {
            return fixed(name, Operation.FACTOR, size(last.substring(2)), Inputs::swinnertonDyer);
        } else if (name.matches("factor-z-cyclic-\\d+")) {
            return fixed(name, Operation.FACTOR, size(last), Inputs::cyclic);
        } else if (name.matches("real-chebyshev-\\d+")) {
            return fixed(name, Operation.REAL, size(last), Inputs::chebyshev);
        } else if (name.matches("real-mignotte-\\d+")) {
            return fixed(name, Operation.REAL, size(last), Inputs::mignotte);
        } else if (name.matches("rs-(encode|decode)-\\d+-\\d+")) {
            Operation operation = parts[1].equals("encode") ? Operation.ENCODE : Operation.DECODE;
            return code(name, operation, BYTES, size(parts[2]), size(last));
        } else if (name.matches("rs-decode-\\d+")) {
            return code(name, Operation.DECODE, FERMAT, size(last), size(last) / 2);
        }
        throw new IllegalArgumentException("no workload is called " + name);
    }

    /** Two dense polynomials with this many coefficients; a dividend has twice as many. */
    private static Workload pair(String name, Operation operation, String ring, int length) {
        BigInteger order = ring.startsWith("z") ? ZERO : field(ring);
        BigInteger bound = order.signum() == 0 ? ONE.shiftLeft(size(ring.substring(1))) : order;
        LongFunction<Plain> part =
                i -> Inputs.monic(i, bound, (operation == Operation.DIV && i % 2 == 1 ? 2 * length : length) - 1);
        return new Workload(name, operation, order, 1, true, s -> draw(s, 2, part));
    }

    private static BigInteger field(String name) {
        if (name.equals("p17") || name.equals("gf256")) {
            return new BigInteger(name.replaceAll("\\D", ""));
        }
        if (name.matches("p\\d+") && size(name.substring(1)) > 1) {
            BigInteger candidate = TWO.pow(size(name.substring(1))).subtract(ONE);
            while (!isPrime(candidate)) {
                candidate = candidate.subtract(TWO);
            }
            return candidate;
        }
        String[] power = (name.replace("gf", "") + "e1").split("e");
        if (!name.matches("gf\\d+(e[1-9]\\d*)?") || !isPrime(new BigInteger(power[0]))) {
            throw new IllegalArgumentException(name + " is no field such as p31, gf7, gf256 or gf3e5");
        }
        return new BigInteger(power[0]).pow(size(power[1]));
    }

    private static boolean isPrime(BigInteger n) {
        return n.isProbablePrime(30);
    }

    private static int size(String text) {
        return text.startsWith("2e") ? 1 << Integer.parseInt(text.substring(2)) : Integer.parseInt(text);
    }

    private static List<Plain> draw(int seed, int count, LongFunction<Plain> part) {
        return LongStream.rangeClosed(count * (seed - 1L) + 1, (long) count * seed)
                .mapToObj(part)
                .toList();
    }

    private static Workload planted(String name, BigInteger order, int variables, int count, LongFunction<Plain> part) {
        BinaryOperator<Plain> multiply =
                variables == 1 ? Inputs::multiplyDense : (a, b) -> Inputs.multiplySparse(a, b, order);
        return new Workload(
                name,
                Operation.FACTOR,
                order,
                variables,
                true,
                s -> List.of(draw(s, count, part).stream().reduce(multiply).orElseThrow()));
    }

    private static Workload fixed(String name, Operation operation, int size, IntFunction<Plain> family) {
        return new Workload(name, operation, ZERO, 1, false, s -> List.of(family.apply(size)));
    }

    private static Workload code(String name, Operation operation, BigInteger order, int length, int dimension) {
        return new Workload(
                name,
                operation,
                order,
                1,
                true,
                s -> List.of(
                        Inputs.symbols(2L * s - 1, order, dimension),
                        Inputs.errors(2L * s, order, length, (length - dimension) / 2)));
    }

    boolean isCode() {
        return operation == Operation.ENCODE || operation == Operation.DECODE;
    }

    /** Whether the peers' drivers know this work. The other workloads serve to set crossovers. */
    boolean hasPeers() {
        boolean unusualRing = name.matches("\\w+-(z\\d+|gf\\d+e\\d+)-.*");
        return operation != Operation.DIV && !unusualRing;
    }

    boolean isOverIntegers() {
        return order.signum() == 0;
    }

    boolean isOverWords() {
        return !isOverIntegers() && order.bitLength() <= Long.SIZE;
    }
}
