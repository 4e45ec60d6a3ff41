package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/** Whether a polynomial is irreducible over Q, with a reason that a person can check. A content does not count. */
public sealed interface Verdict {
    default boolean irreducible() {
        return true;
    }

    /** The reason in words, with polynomials written by {@code printer}. */
    String describe(Function<Poly<IntegerArray>, String> printer);

    /** Constants are not irreducible. */
    record Constant() implements Verdict {
        @Override
        public boolean irreducible() {
            return false;
        }

        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return "it is a constant";
        }
    }

    /** The degree is 1. */
    record Linear() implements Verdict {
        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return "it has degree 1";
        }
    }

    /** Eisenstein's criterion holds for the primitive part at x + shift, or for its coefficients in reverse. */
    record Eisenstein(BigInteger prime, int shift, boolean reversed) implements Verdict {
        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            Poly<IntegerArray> argument = new Poly<>(IntegerArray.of(BigInteger.valueOf(shift), BigInteger.ONE), 2);
            return "Eisenstein's criterion at " + prime
                    + (shift == 0 ? "" : " after substituting " + printer.apply(argument))
                    + (reversed ? " on the reversed coefficients" : "")
                    + ": in the primitive part, " + prime + " divides every coefficient but the "
                    + (reversed ? "constant" : "leading") + " one, and " + prime + "^2 does not divide the "
                    + (reversed ? "leading" : "constant") + " one";
        }
    }

    /** The primitive part keeps its degree modulo the prime, and is irreducible there. */
    record ModuloPrime(long prime) implements Verdict {
        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return "its primitive part is irreducible modulo " + prime
                    + ", which does not divide the leading coefficient";
        }
    }

    /** No degree of a proper factor is a sum of the factor degrees modulo each of these primes. */
    record DegreePatterns(SortedMap<Long, List<Integer>> degrees) implements Verdict {
        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return degrees.entrySet().stream()
                    .map(entry -> entry.getValue().stream().map(String::valueOf).collect(Collectors.joining(" + "))
                            + " modulo " + entry.getKey())
                    .collect(Collectors.joining(
                            " and ",
                            "its primitive part has factors of the degrees ",
                            ", and no proper factor has a degree that is a partial sum of each"));
        }
    }

    /** The primitive part is the cyclotomic polynomial of this index. */
    record CyclotomicIndex(long index) implements Verdict {
        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return "its primitive part is the cyclotomic polynomial of index " + index;
        }
    }

    /** The complete factorization of the primitive part. */
    record Factored(List<Power<IntegerArray>> factors) implements Verdict {
        @Override
        public boolean irreducible() {
            return factors.size() == 1 && factors.get(0).exponent() == 1;
        }

        @Override
        public String describe(Function<Poly<IntegerArray>, String> printer) {
            return irreducible()
                    ? "its complete factorization, by Hensel lifting and lattice recombination, has one factor"
                    : "it has the proper factor " + printer.apply(factors.get(0).base());
        }
    }
}
