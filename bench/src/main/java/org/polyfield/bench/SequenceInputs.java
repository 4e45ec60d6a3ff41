package org.polyfield.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/** Generates squares, and the output of shift registers. */
final class SequenceInputs {
    private SequenceInputs() {}

    static Plain square(long seed, BigInteger prime) {
        return Plain.dense(
                List.of(Inputs.below(new SplittableRandom(seed), prime).pow(2).mod(prime)));
    }

    /** The first bits of a register that is half as long, with random taps and a random state. */
    static Plain register(long seed, int length) {
        int cells = length / 2;
        SplittableRandom random = new SplittableRandom(seed);
        BigInteger taps = Inputs.below(random, BigInteger.ONE.shiftLeft(cells));
        BigInteger state = Inputs.below(random, BigInteger.ONE.shiftLeft(cells));
        int[] bits = new int[length];
        for (int i = 0; i < length; i++) {
            bits[i] = state.testBit(0) ? 1 : 0;
            state = bits[i] == 0 ? state.shiftRight(1) : state.shiftRight(1).xor(taps);
        }
        return Plain.dense(bits);
    }
}
