package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.polyfield.Backend;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;

/** {@code auto} calls FLINT inside its ranges, on the scalar kernels and without a deadline, and at no other time. */
class AutomaticChoiceTest {
    private static final Options AUTO = Options.defaults().withBackend(Backend.AUTO);

    /** Prints the native calls of a product in range, the same with a deadline, a short one and a long one. */
    public static void main(String[] args) {
        warmUp();
        Options timed = AUTO.withTimeout(Duration.ofHours(1));
        System.out.println(
                calls(4000, AUTO) + " " + calls(4000, timed) + " " + calls(8, AUTO) + " " + calls(20_000, AUTO));
    }

    /** The self-test's calls must not count, and until a large call comes {@code auto} keeps to scalar Java. */
    private static void warmUp() {
        TestFlint.get();
        assertThat(FiniteField.of(17)
                        .polynomials("x")
                        .monomial(10_000)
                        .factor(AUTO)
                        .factors())
                .hasSize(1);
    }

    private static long calls(int degree, Options options) {
        Polynomial f = FiniteField.of(17).polynomials("x").random(degree, 1);
        long before = Work.MULTIPLY.calls().sum();
        assertThat(f.multiply(f, options)).isEqualTo(f.multiply(f, options.withBackend(Backend.REFERENCE)));
        return Work.MULTIPLY.calls().sum() - before;
    }

    @Test
    void withoutTheVectorApi() throws IOException, InterruptedException {
        String expected = TestFlint.get().isKnownVersion() ? "1 0 0 0" : "0 0 0 0";
        assertThat(ChildJvm.run(AutomaticChoiceTest.class)).isEqualTo(expected);
    }

    @Test
    void withTheVectorApi() {
        warmUp();
        assumeTrue(Backend.AUTO.javaBackend() == Backend.VECTOR || TestFlint.isRequired("vector"));
        assertThat(calls(4000, AUTO)).isZero();
    }
}
