package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptionsTest {
    private static final Polynomial F = FiniteField.of(65537).polynomials("x").random(150, 1);
    private static final Options REFERENCE = Options.defaults().withBackend(Backend.REFERENCE);

    @Test
    void aPassedDeadlineStopsOnlyThatCall() {
        assertThatExceptionOfType(DeadlineExceededException.class)
                .isThrownBy(() -> F.factor(REFERENCE.withTimeout(Duration.ZERO)));
        assertThat(F.factor(REFERENCE.withTimeout(Duration.ofSeconds(Long.MAX_VALUE))))
                .isEqualTo(F.factor(REFERENCE));
        assertThatIllegalArgumentException().isThrownBy(() -> REFERENCE.withTimeout(Duration.ofSeconds(-1)));
    }

    @Test
    void anInterruptStopsTheWorkAndKeepsItsFlag() {
        Polynomial lengthy = Ring.integers().polynomials("x").parse("10^60000");
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(F::factor);
            assertThat(F.toString()).startsWith("x^150");
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> PolynomialFormat.TEXT.print(lengthy));
            assertThat(lengthy.toString()).isEqualTo("1" + "0".repeat(60_000));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void reportsProgress() {
        Set<String> stages = ConcurrentHashMap.newKeySet();
        F.factor(REFERENCE
                .withFactoringMethod(FactoringMethod.CANTOR_ZASSENHAUS)
                .withProgress((stage, done, total) -> stages.add(stage)));
        assertThat(stages).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aBackendAgreesOrSaysWhyItCannotRun(Backend backend) {
        Options options = Options.defaults().withBackend(backend);
        assertThat(Backend.parse(backend.toString())).isEqualTo(backend);
        if (backend.isAvailable()) {
            assertThat(F.multiply(F, options)).isEqualTo(F.pow(2, REFERENCE));
        } else {
            assertThatExceptionOfType(BackendUnavailableException.class)
                    .isThrownBy(() -> F.multiply(F, options))
                    .withMessageContaining(backend.status());
        }
    }
}
