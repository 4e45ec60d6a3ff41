package org.polyfield.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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
        byte[] text = Workload.named(name).inputs(1).get(0).text().getBytes(StandardCharsets.US_ASCII);
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
                .startsWith(digest);
    }

    @Test
    void rowsAreChosenByPatternOrByName() throws IOException {
        assertThat(Settings.parse(List.of("factor-p31-200", "^real", "mul-gf7-100"))
                        .targets()
                        .keySet())
                .containsExactly("factor-p31-200", "real-chebyshev-500", "real-mignotte-200", "mul-gf7-100");
        assertThat(Table.rows(List.of(Table.values())).keySet())
                .isNotEmpty()
                .allMatch(name -> Workload.named(name).name().equals(name));
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.parse(List.of("mul-gf6-100")));
    }

    @Test
    void rowsAreChosenByTable() throws IOException {
        assertThat(Settings.parse(List.of("--table", "release")).targets())
                .hasSize(33)
                .containsEntry("mul-p31-2e6", new Table.Target(0.5, true));
        assertThat(Settings.parse(List.of("--table", "survey")).targets()).hasSize(120);
        assertThat(Settings.parse(List.of()).targets()).hasSize(161);
        assertThat(Settings.parse(List.of("--table", "survey", "^mul-p31")).targets())
                .isEqualTo(Map.of("mul-p31-d15x500", new Table.Target(0.63, false)));
    }

    @Test
    void autoComesFirstAndTunedPeersJoinThePackagedOnes(@TempDir Path prefix) throws IOException {
        assertThat(Settings.parse(List.of()).first()).isEqualTo(Contender.AUTO);
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.parse(List.of("--tuned", prefix.toString())));
        Files.createFile(Files.createDirectories(prefix.resolve("include/NTL")).resolve("version.h"));
        assertThat(Settings.parse(List.of(
                                "--tuned", prefix.toString(), "--backends", "vector,auto", "--peers", "flint,ntl"))
                        .contenders())
                .containsExactly(Contender.AUTO, Contender.VECTOR, Contender.NTL_TUNED, Contender.NTL, Contender.FLINT);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.parse(List.of("--tuned", prefix.toString(), "--peers", "flint-tuned")));
    }

    @Test
    void everyProblemAndEveryPartOfAnAnswerCounts(@TempDir Path folder) throws IOException {
        Workload workload = Workload.named("xgcd-p17-2x2");
        Plain one = Plain.dense(new int[] {1});
        Plain two = Plain.dense(new int[] {2});
        Path right = folder.resolve("right");
        Path other = folder.resolve("other");
        Exchange.writeAnswers(right, List.of(List.of(one, one, two), List.of(one, two, two)));
        assertThat(Answers.agree(workload, right, right)).isTrue();
        Exchange.writeAnswers(other, List.of(List.of(one, one, two), List.of(one, two, one)));
        assertThat(Answers.agree(workload, right, other)).isFalse();
        Exchange.writeAnswers(other, List.of(List.of(one, one, two)));
        assertThat(Answers.agree(workload, right, other)).isFalse();
        Exchange.writeAnswers(other, List.of(List.of(), List.of()));
        assertThat(Answers.agree(workload, other, other)).isFalse();

        Plain x = new Plain(2, 1, List.of(BigInteger.ONE), List.of(new int[] {1, 0}));
        Plain y = new Plain(2, 1, List.of(BigInteger.ONE), List.of(new int[] {0, 1}));
        assertThat(Answers.agree(Workload.named("mmul-z-fateman-1"), List.of(x), List.of(y)))
                .isFalse();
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
        List<Plain> written = List.of(Inputs.signed(1, 9, 64).times(3), SparseInputs.sparse(1, BigInteger.TEN));
        Exchange.write(folder.resolve("file"), written);
        List<Plain> read = Exchange.read(folder.resolve("file"));
        assertThat(read)
                .extracting(Plain::text)
                .containsExactly(written.get(0).text(), written.get(1).text());
        assertThat(read).extracting(Plain::multiplicity).containsExactly(3, 1);
    }
}
