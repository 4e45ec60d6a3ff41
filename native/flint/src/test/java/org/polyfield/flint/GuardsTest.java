package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.backend.NativeBackend.TooLargeException;
import org.polyfield.internal.backend.Prime;
import org.polyfield.internal.backend.Words;

/** Arguments on which FLINT would abort are stopped in the bridge, whatever its caller has checked. */
class GuardsTest {
    private static final Prime P = new Prime(7);
    private static final Words ZERO = new Words(new long[1], 0);
    private static final Words CONSTANT = words(3);
    private static final Words LINE = words(1, 1);

    private static Words words(long... coefficients) {
        return new Words(coefficients, coefficients.length);
    }

    @Test
    void compositeModuliCannotBeNamed() {
        for (long n : new long[] {0, 1, 4, 561, 3215031751L, -1}) {
            assertThatIllegalArgumentException().isThrownBy(() -> new Prime(n)).withMessageContaining("not prime");
        }
    }

    @Test
    void brokenPreconditionsAreExceptions() {
        FlintBackend flint = TestFlint.get();
        List<ThrowingCallable> calls = List.of(
                () -> flint.divide(P, LINE, ZERO),
                () -> flint.divide(P, LINE, words(1, 7)),
                () -> flint.divide(P, LINE, words(1, 0)),
                () -> flint.multiply(P, LINE, words(-1)),
                () -> flint.multiply(P, LINE, new Words(new long[1], 5)),
                () -> flint.gcd(P, new Words(new long[1], -1), LINE),
                () -> flint.bezout(P, LINE, ZERO),
                () -> flint.powerMod(P, LINE, BigInteger.TWO, ZERO),
                () -> flint.powerMod(P, LINE, BigInteger.ONE.negate(), LINE),
                () -> flint.composeMod(P, LINE, LINE, ZERO),
                () -> flint.linearFactors(P, ZERO),
                () -> flint.isIrreducible(P, CONSTANT),
                () -> flint.factor(P, ZERO),
                () -> flint.factor(new BigInteger[0]),
                () -> flint.factor(new BigInteger[] {BigInteger.ONE, BigInteger.ZERO}));
        calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call));
    }

    @Test
    void workBeyondTheBudgetIsRefusedAndFailuresGiveTheirShareBack() {
        FlintBackend loaded = TestFlint.get();
        FlintBackend flint = new FlintBackend(loaded.version(), loaded.file(), new Budget(Work.MULTIPLY.bytes(4, 2)));
        assertThatThrownBy(() -> flint.multiply(P, LINE, words(1, 1, 1))).isInstanceOf(TooLargeException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> flint.multiply(P, LINE, words(9, 1)));
        for (int i = 0; i < 2; i++) {
            assertThat(flint.multiply(P, LINE, LINE).data()).containsExactly(1, 2, 1);
        }
    }

    @Test
    void factoringAtAHugeDegreeIsRefused() {
        long[] ones = new long[1 << 20];
        Arrays.fill(ones, 1);
        FlintBackend flint = TestFlint.get();
        assertThatThrownBy(() -> flint.factor(P, words(ones))).isInstanceOf(TooLargeException.class);
    }

    @Test
    void memoryThatTheSystemLacksIsRefused() {
        TestFlint.get();
        assertThatThrownBy(() -> new Budget(Long.MAX_VALUE).reserve(1L << 60)).hasMessageContaining("system refuses");
    }

    @Test
    void onlyReleasesFrom29To36AreKnown() {
        assertThat(List.of("2.8.5", "2.9.0", "3.0.1", "3.6.0", "3.7.0", "3.10.0", "3.6.0-dev", "4.0.0", ""))
                .filteredOn(version -> new FlintBackend(version, "", new Budget(0)).isKnownVersion())
                .containsExactly("2.9.0", "3.0.1", "3.6.0");
    }
}
