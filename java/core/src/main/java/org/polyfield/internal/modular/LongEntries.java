package org.polyfield.internal.modular;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.LimbKernel;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;

/** The coefficients of some polynomials that are no words, as limbs, for their residues modulo one prime after another. */
sealed interface LongEntries {
    /** Their residues, in order. */
    long[] modulo(WordModulus prime, Control control);

    static LongEntries of(List<Poly<IntegerArray>> inputs, Context context) {
        List<long[]> numbers = new ArrayList<>();
        int longest = 0;
        long total = 0;
        for (Poly<IntegerArray> f : inputs) {
            for (int i = 0; i < f.length(); i++) {
                if (!f.data().isWord(i)) {
                    context.control().checkAtNumber(numbers.size());
                    long[] limbs = Remainders.limbs(f.data(), i);
                    numbers.add(limbs);
                    longest = Math.max(longest, limbs.length);
                    total += limbs.length;
                }
            }
        }
        long columns = (numbers.size() + LimbKernel.RUN - 1L) / LimbKernel.RUN * LimbKernel.RUN;
        boolean fills = longest * columns <= Panels.PADDING * total && longest <= LimbKernel.DEPTH;
        return fills && longest >= context.at(Crossover.PANEL_REMAINDERS)
                ? Panels.of(context.kernels().limbs(), numbers, longest)
                : new Runs(numbers, longest);
    }

    /** Each number by itself. */
    record Runs(List<long[]> numbers, int longest) implements LongEntries {
        @Override
        public long[] modulo(WordModulus prime, Control control) {
            long[] residues = new long[numbers.size()];
            long[] powers = Remainders.powers(prime, Math.min(longest, Remainders.RUN + 1));
            long[] scratch = new long[2];
            for (int i = 0; i < residues.length; i++) {
                control.checkAtNumber(i);
                residues[i] = Remainders.of(numbers.get(i), prime, powers, scratch);
            }
            return residues;
        }
    }

    /** Numbers side by side, which the kernel weighs with each half of the powers of 2^48. */
    record Panels<B>(LimbKernel<B> kernel, List<B> panels, int count, int limbs) implements LongEntries {
        /** Panels take at most this many times the room of their numbers: a limit on space. */
        private static final int PADDING = 3;

        private static final int RUN = LimbKernel.RUN;

        static <B> Panels<B> of(LimbKernel<B> kernel, List<long[]> numbers, int limbs) {
            List<B> panels = new ArrayList<>();
            long[] row = new long[RUN];
            for (int first = 0; first < numbers.size(); first += RUN) {
                int run = Math.min(RUN, numbers.size() - first);
                B panel = kernel.transform().pool().take(limbs * RUN);
                for (int j = 0; j < limbs; j++) {
                    for (int i = 0; i < run; i++) {
                        long[] number = numbers.get(first + i);
                        row[i] = j < number.length ? number[j] : 0;
                    }
                    kernel.gather(panel, j * RUN, row, 0, 1, RUN);
                }
                panels.add(panel);
            }
            return new Panels<>(kernel, panels, numbers.size(), limbs);
        }

        @Override
        public long[] modulo(WordModulus prime, Control control) {
            long[] powers = Remainders.powers(prime, limbs);
            long[] residues = new long[count];
            long[] weights = new long[limbs];
            long[] sums = new long[2 * RUN];
            for (int shift = prime.bits() > Limbs.BITS ? Limbs.BITS : 0; shift >= 0; shift -= Limbs.BITS) {
                for (int j = 0; j < limbs; j++) {
                    weights[j] = (powers[j] >>> shift) & Limbs.MASK;
                }
                for (int first = 0; first < count; first += RUN) {
                    control.check();
                    int run = Math.min(RUN, count - first);
                    kernel.weigh(sums, panels.get(first / RUN), weights, 0, limbs, run);
                    for (int i = 0; i < run; i++) {
                        long high = prime.add(residues[first + i], Remainders.of(sums[RUN + i], prime));
                        long raised = prime.reduce(high >>> (Long.SIZE - Limbs.BITS), high << Limbs.BITS);
                        residues[first + i] = prime.add(raised, Remainders.of(sums[i], prime));
                    }
                }
            }
            return residues;
        }
    }
}
