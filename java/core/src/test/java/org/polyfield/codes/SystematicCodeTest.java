package org.polyfield.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.common.reedsolomon.GenericGF;
import com.google.zxing.common.reedsolomon.ReedSolomonDecoder;
import com.google.zxing.common.reedsolomon.ReedSolomonEncoder;
import com.google.zxing.common.reedsolomon.ReedSolomonException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Ring;

class SystematicCodeTest {
    private static final int[] NONE = {};

    private final Random random = new Random(1);

    private static FiniteField field(String name) {
        return (FiniteField) Ring.parse(name);
    }

    @Test
    void interoperatesWithZxing() throws ReedSolomonException {
        for (int[] shape : new int[][] {{2, 1}, {26, 19}, {45, 15}, {96, 63}, {255, 223}}) {
            exchange(SystematicCode.qr(shape[0], shape[1]), GenericGF.QR_CODE_FIELD_256);
            exchange(SystematicCode.dataMatrix(shape[0], shape[1]), GenericGF.DATA_MATRIX_FIELD_256);
        }
        exchange(SystematicCode.of(field("GF(16, a^4+a+1)"), 10, 4, 1, 1), GenericGF.AZTEC_PARAM);
        exchange(SystematicCode.of(field("GF(64, a^6+a+1)"), 63, 40, 1, 1), GenericGF.AZTEC_DATA_6);
        exchange(SystematicCode.of(field("GF(1024, a^10+a^3+1)"), 300, 280, 1, 1), GenericGF.AZTEC_DATA_10);
    }

    private void exchange(SystematicCode code, GenericGF peer) throws ReedSolomonException {
        int parity = code.length() - code.dimension();
        ReedSolomonEncoder encoder = new ReedSolomonEncoder(peer);
        for (Options options : Damage.backends()) {
            for (int errors = 0; errors <= parity / 2; errors++) {
                int[] message = random.ints(code.dimension(), 0, peer.getSize()).toArray();
                int[] theirs = Arrays.copyOf(message, code.length());
                encoder.encode(theirs, parity);
                int[] positions = Damage.positions(code.length(), errors, random);
                int[] ours = Damage.apply(code.encode(message, options), positions, peer.getSize(), random);
                new ReedSolomonDecoder(peer).decode(ours, parity);
                assertThat(ours).isEqualTo(theirs);
                assertThat(code.decode(Damage.apply(theirs, positions, peer.getSize(), random), NONE, options))
                        .contains(new BlockDecoding(
                                message, Arrays.stream(positions).sorted().toArray()));
            }
        }
    }

    @Test
    void correctsEveryMixOfErrorsAndErasures() {
        List<SystematicCode> codes = List.of(
                SystematicCode.ccsds(255, 223),
                SystematicCode.ccsds(100, 84),
                SystematicCode.qr(70, 1),
                SystematicCode.of(field("GF(2^8, a^8+a^4+a^3+a+1)"), 51, 40, -7, 5),
                SystematicCode.of(field("GF(128)"), 127, 120, 3, -1),
                SystematicCode.of(field("GF(929)"), 200, 168, 1, 1),
                SystematicCode.of(field("GF(3^5)"), 121, 110, 2, 2),
                SystematicCode.of(field("GF(2^16)"), 400, 391, 0, 1),
                SystematicCode.of(field("GF(2^31-1)"), 30, 21, 1000, 1));
        for (SystematicCode code : codes) {
            int size = code.field().size().intValue();
            int parity = code.length() - code.dimension();
            for (Options options : Damage.backends()) {
                for (int erased = 0; erased <= parity; erased++) {
                    int[] message = random.ints(code.dimension(), 0, size).toArray();
                    int[] block = code.encode(message, options);
                    int[] positions = Damage.positions(code.length(), erased + (parity - erased) / 2, random);
                    int[] erasures = Arrays.copyOf(positions, erased);
                    int[] word = Damage.apply(block, positions, size, random);
                    assertThat(code.decode(word, erasures, options))
                            .as("%s with %d erasures", code, erased)
                            .contains(new BlockDecoding(message, Damage.errors(block, word, erasures)));
                }
            }
        }
    }

    @Test
    void everyWordOfTinyCodesDecodesAsExhaustiveSearchSays() {
        checkEveryWord(SystematicCode.of(field("GF(4)"), 3, 1, 0, 1));
        checkEveryWord(SystematicCode.of(field("GF(8)"), 5, 1, 2, 3));
        checkEveryWord(SystematicCode.of(field("GF(8)"), 4, 1, 0, 1));
        checkEveryWord(SystematicCode.of(field("GF(5)"), 4, 2, 1, 1));
        checkEveryWord(SystematicCode.of(field("GF(7)"), 5, 1, 0, 1));
    }

    private void checkEveryWord(SystematicCode code) {
        int size = code.field().size().intValue();
        int n = code.length();
        int k = code.dimension();
        List<int[]> blocks = IntStream.range(0, (int) Math.pow(size, k))
                .mapToObj(index -> code.encode(Damage.digits(index, size, k)))
                .toList();
        for (int index = 0; index < Math.pow(size, n); index++) {
            int[] word = Damage.digits(index, size, n);
            for (int[] erasures : List.of(NONE, Damage.positions(n, 1 + random.nextInt(n), random))) {
                Optional<BlockDecoding> expected = blocks.stream()
                        .map(block -> new BlockDecoding(Arrays.copyOf(block, k), Damage.errors(block, word, erasures)))
                        .filter(found -> 2 * found.errors().length + erasures.length <= n - k)
                        .findFirst();
                assertThat(code.decode(word, erasures)).isEqualTo(expected);
            }
        }
    }

    @Test
    void ccsdsBlocksVanishAtTheStandardsRoots() {
        SystematicCode code = SystematicCode.ccsds(255, 223);
        int[] block = code.encode(random.ints(223, 0, 256).toArray());
        for (int j = 112; j <= 143; j++) {
            Element root = code.field().fromCode(2).pow(11L * j);
            Element value = code.field().zero();
            for (int symbol : block) {
                value = value.multiply(root).add(code.field().fromCode(symbol));
            }
            assertThat(value).isEqualTo(code.field().zero());
            assertThat(code.generatorPolynomial().evaluate(root))
                    .isEqualTo(code.field().zero());
        }
    }

    @Test
    void bytesRoundTripInAnyFieldThatFits() {
        byte[] message = {1, 2, (byte) 200, 4};
        for (SystematicCode code : List.of(SystematicCode.qr(9, 4), SystematicCode.of(field("GF(251)"), 9, 4, 1, 1))) {
            byte[] block = code.encode(message);
            block[2] = 7;
            block[8] = -1;
            BlockDecoding decoding = code.decode(block, 8).orElseThrow();
            assertThat(decoding.messageBytes()).isEqualTo(message);
            assertThat(decoding.errors()).containsExactly(2);
            assertThat(block[2]).isEqualTo((byte) 7);
        }
    }

    @Test
    void badInputIsRefusedAndLeftUnchanged() {
        SystematicCode code = SystematicCode.of(field("GF(16)"), 6, 2, 0, 1);
        byte[] block = {1, 2, 3, 4, 5, 7};
        assertThat(code.decode(block, 0, 1, 2, 3, 4)).isEmpty();
        assertThat(code.decode(block)).isEmpty();
        assertThatThrownBy(() -> code.decode(block, 3, 1, 3)).hasMessageContaining("erasure at 3 is repeated");
        assertThatThrownBy(() -> code.decode(block, 6)).hasMessageContaining("outside the positions 0 to 5");
        assertThat(block).containsExactly(1, 2, 3, 4, 5, 7);
        assertThatThrownBy(() -> code.decode(new byte[5])).hasMessageContaining("has length 5, but the code needs 6");
        assertThatThrownBy(() -> code.encode(new byte[] {1, 16})).hasMessageContaining("16 at position 1 is outside");
        assertThatThrownBy(() -> code.encode(new int[] {-1, 0})).hasMessageContaining("-1 at position 0 is outside");
        assertThatThrownBy(() -> SystematicCode.qr(256, 200)).hasMessageContaining("too long");
        assertThatThrownBy(() -> SystematicCode.qr(20, 20)).hasMessageContaining("no parity");
        assertThatThrownBy(() -> SystematicCode.ccsds(255, 200)).hasMessageContaining("32 or 16");
        assertThatThrownBy(() -> SystematicCode.of(field("GF(16)"), 6, 2, 0, 3)).hasMessageContaining("has order 5");
        assertThatThrownBy(() -> SystematicCode.of(field("GF(929)"), 6, 2, 0, 1).encode(new byte[2]))
                .hasMessageContaining("do not fit a byte");
    }
}
