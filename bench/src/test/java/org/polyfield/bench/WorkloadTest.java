package org.polyfield.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark's inputs are the stated ones, and its check of answers can fail. */
class WorkloadTest {
    /** The digests are of the same polynomials from an independent generator, written in Python and PARI/GP. */
    @ParameterizedTest
    @CsvSource({
        "factor-bivariate-gf2-120, e7fafde713eeeff7",
        "factor-bivariate-p31-120, 920241417ded8f78",
        "factor-gf2-20000, 15ea54ced3e94692",
        "factor-p17-4000, 6a355117a51dd183",
        "factor-p255-300, 7adb79325b38e413",
        "factor-p31-200, 9fa34601cbd5b43c",
        "factor-p31-2000, aa6408c9e60bbb9d",
        "factor-p60-2000, fc8a13483d0a78a6",
        "factor-sparse5-p31, f9215260c1922889",
        "factor-sparse5-z, 694b76cd13a030e3",
        "factor-z-cyclic-840, 0ee65e8e3b8c8bf0",
        "factor-z-random-1000, 9c5508f7aa1edf52",
        "factor-z-sd8, 01d03b27a9336894",
        "real-chebyshev-500, 453b14c3579ad8a1",
        "real-mignotte-200, 5a6751bfd73eb70f",
    })
    void inputsHaveTheirKnownDigests(String name, String digest) throws NoSuchAlgorithmException {
        byte[] text = Workload.named(name).inputs().apply(1).get(0).text().getBytes(StandardCharsets.US_ASCII);
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
                .startsWith(digest);
    }

    @Test
    void rowsAreChosenByPatternOrByName() throws IOException {
        assertThat(Settings.parse(List.of("factor-p31-200", "^real", "mul-gf7-100"))
                        .targets()
                        .keySet())
                .containsExactly("factor-p31-200", "real-chebyshev-500", "real-mignotte-200", "mul-gf7-100");
        assertThat(Settings.table().keySet())
                .isNotEmpty()
                .allMatch(name -> Workload.named(name).name().equals(name));
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.parse(List.of("mul-gf6-100")));
    }

    @Test
    void factorsAgreeUpToOrderAndUnitsOnly() {
        Workload workload = Workload.named("factor-p17-3");
        Plain a = Plain.dense(new int[] {1, 1});
        Plain b = Plain.dense(new int[] {2, 1});
        List<Plain> answer = List.of(a.times(2), b);
        assertThat(Answers.agree(workload, answer, List.of(Plain.dense(new int[] {6, 3}), a.times(2))))
                .isTrue();
        assertThat(Answers.agree(workload, answer, List.of(a, b.times(2)))).isFalse();
        assertThat(Answers.agree(workload, answer, List.of(a.times(2)))).isFalse();
        assertThat(Answers.agree(Workload.named("mul-p17-2"), List.of(a), List.of(b)))
                .isFalse();
        assertThat(Answers.agree(
                        Workload.named("real-chebyshev-2"), List.of(a), List.of(Plain.dense(new int[] {1, 999}))))
                .isFalse();
    }

    @Test
    void filesKeepEveryTerm(@TempDir Path folder) throws IOException {
        List<Plain> written = List.of(Inputs.signed(1, 9).times(3), Inputs.sparse(1, BigInteger.TEN));
        Exchange.write(folder.resolve("file"), written);
        List<Plain> read = Exchange.read(folder.resolve("file"));
        assertThat(read)
                .extracting(Plain::text)
                .containsExactly(written.get(0).text(), written.get(1).text());
        assertThat(read).extracting(Plain::multiplicity).containsExactly(3, 1);
    }
}
