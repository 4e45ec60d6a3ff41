package org.polyfield.clmul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.internal.backend.ClmulKernel.MOST_EUCLID_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_SQUARED_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_WORDS;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernel.Range;

/** A wrong length or position is an exception before the native call, and a wrong answer fails the self-test. */
class GuardsTest {
    private static final int HUGE = Integer.MAX_VALUE;

    private final ClmulKernel kernel = TestClmul.get();
    private final long[] ones = new long[4 * MOST_WORDS];
    private final long[] small = {1, 1};

    GuardsTest() {
        Arrays.fill(ones, -1);
    }

    private static void refused(List<ThrowingCallable> calls) {
        for (int i = 0; i < calls.size(); i++) {
            assertThatThrownBy(calls.get(i), "call %d", i)
                    .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class)
                    .satisfies(refusal -> assertThat(refusal.getStackTrace()[0].isNativeMethod())
                            .isFalse());
        }
    }

    @Test
    void productsDivisionsAndGcds() {
        refused(List.of(
                () -> kernel.multiply(ones, 0, ones, 0, 0, ones, 0, 9),
                () -> kernel.multiply(ones, 0, ones, 0, 9, ones, 0, MOST_WORDS + 1),
                () -> kernel.multiply(ones, 0, ones, -1, 9, ones, 0, 9),
                () -> kernel.multiply(ones, 0, ones, 0, 9, ones, HUGE, 9),
                () -> kernel.multiply(ones, 0, small, 1, 2, ones, 0, 9),
                () -> kernel.multiply(small, 0, ones, 0, 2, ones, 0, 1),
                () -> kernel.divide(new long[9], 0, 9, small, 0),
                () -> kernel.divide(new long[9], 0, 9, small, 63),
                () -> kernel.divide(new long[9], 0, 9, small, HUGE),
                () -> kernel.divide(new long[9], 0, 1, small, 64),
                () -> kernel.divide(new long[9], 1, 9, small, 64),
                () -> kernel.divide(ones, 0, 9, ones, 63),
                () -> kernel.gcd(small, 65, ones, 128),
                () -> kernel.gcd(small, 129, small, 65),
                () -> kernel.gcd(ones, 100, small, 65),
                () -> kernel.gcd(ones, 128, small, 0),
                () -> kernel.gcd(ones, 64 * MOST_EUCLID_WORDS + 64, small, 65),
                () -> kernel.cofactors(ones, 128, small, 65, -1),
                () -> kernel.cofactors(ones, 128, small, 65, 65),
                () -> kernel.modulo(small, 0),
                () -> kernel.modulo(small, 128),
                () -> kernel.modulo(ones, 64 * MOST_WORDS - 1)));
    }

    @Test
    void residuesAndFields() {
        ClmulKernel.Residues residues = kernel.modulo(ones, 191);
        Range two = new Range(ones, 0, 2);
        Range six = new Range(ones, 0, 6);
        Range many = new Range(ones, 0, 4900);
        refused(List.of(
                () -> residues.square(small, ones, 3, 1),
                () -> residues.square(ones, ones, 7, 1),
                () -> residues.square(ones, small, 3, 1),
                () -> residues.square(ones, ones, 3, -1),
                () -> residues.square(ones, ones, 3, MOST_SQUARED_WORDS),
                () -> residues.multiply(ones, ones, small),
                () -> residues.differences(ones, 4, 1),
                () -> residues.differences(ones, 3, 0),
                () -> residues.differences(ones, 3, HUGE),
                () -> residues.addProduct(two, two, two, 2),
                () -> residues.addProduct(two, two, two, -1),
                () -> residues.addProduct(two, many, two, 0),
                () -> residues.addProduct(two, new Range(ones, HUGE, 2), two, 0),
                () -> residues.multiplyEach(two, two, six),
                () -> residues.multiplyEach(new Range(small, 0, 2), two, two),
                () -> residues.multiplyEach(two, new Range(ones, -1, 2), two),
                () -> residues.multiplyMatrices(six, true, two, six, 0),
                () -> residues.multiplyMatrices(six, true, two, six, 2),
                () -> residues.multiplyMatrices(two, true, two, six, 3),
                () -> kernel.modulo(ones, 1087).multiplyEach(two, two, two)));
    }

    @Test
    void aKernelWithOneWrongBitFailsTheSelfTest() {
        for (String broken : List.of("multiply", "divide", "gcd")) {
            ClmulKernel faulty = (ClmulKernel) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {ClmulKernel.class}, (proxy, method, arguments) -> {
                        Object result = method.invoke(kernel, arguments);
                        if (method.getName().equals(broken)) {
                            ((long[]) (result == null ? arguments[0] : result))[0] ^= 4;
                        }
                        return result;
                    });
            assertThatThrownBy(() -> SelfTest.run(faulty)).hasMessageContaining("failed its self-test");
        }
    }
}
