package org.polyfield.internal.modular;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one loop over primes: solves a problem over Z or Q from its images modulo word primes.
 *
 * <p>Only the images of the least rank so far are kept, so unlucky primes may come at any time. Now and then the caller
 * is asked to confirm what they give, and the number of primes follows the size of the answer, not a bound on it. A
 * bound, if there is one, ends the search. The deadline is checked at every prime.
 */
public final class Multimodular {
    /** For a search that only an answer ends. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** When an answer is looked for before the bound. */
    public enum EarlyExit {
        /** For an answer that only the bound proves. */
        NEVER,
        /** Each time the primes have grown by a quarter, for images that cost about as much as their remaindering. */
        SELDOM,
        /** After each of the first primes, and then with 3% more, for images that cost far more. */
        OFTEN;

        private int after(int primes) {
            return switch (this) {
                case NEVER -> Integer.MAX_VALUE;
                case SELDOM -> primes + 1 + primes / 4;
                case OFTEN -> primes + 1 + primes / 32;
            };
        }
    }

    /** The work modulo one prime. */
    @FunctionalInterface
    public interface Solver<R> {
        Outcome<R> modulo(ModularImages.Images inputs);
    }

    /** The way back. */
    @FunctionalInterface
    public interface Verifier<R> {
        /** The answer, if the images so far give one that is proven; else null. */
        @Nullable
        R confirm(Reconstruction known);
    }

    private Multimodular() {}

    /** The answer of a problem that has one. */
    public static <R> R solve(ModularImages source, EarlyExit exit, Solver<R> solver, Verifier<R> verifier) {
        return Objects.requireNonNull(search(source, exit, UNBOUNDED, solver, verifier));
    }

    /**
     * The answer, or null if the solver decides that there is none, or if none is confirmed by the time that the images
     * determine integers of up to 2^bound in absolute value.
     */
    public static <R> @Nullable R search(
            ModularImages source, EarlyExit exit, long bound, Solver<R> solver, Verifier<R> verifier) {
        Reconstruction known = null;
        int[] rank = {};
        int nextTry = 0;
        while (true) {
            ModularImages.Images inputs = source.next();
            Outcome<R> outcome = solver.modulo(inputs);
            if (outcome instanceof Outcome.Decided<R> decided) {
                return decided.answer();
            }
            if (!(outcome instanceof Outcome.Image<R> image)) {
                continue;
            }
            if (known == null || Arrays.compare(image.rank(), rank) < 0) {
                known = new Reconstruction(source.integers(), bound);
                rank = image.rank();
                nextTry = exit.after(0);
            } else if (!Arrays.equals(image.rank(), rank)) {
                continue;
            }
            known.add(inputs.prime(), image.parts());
            if (known.isComplete() || known.primes() >= nextTry || known.isPromising()) {
                R answer = verifier.confirm(known);
                if (answer != null || known.isComplete()) {
                    return answer;
                }
                nextTry = exit.after(known.primes());
            }
        }
    }
}
