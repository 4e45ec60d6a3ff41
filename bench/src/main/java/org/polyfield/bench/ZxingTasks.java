package org.polyfield.bench;

import com.google.zxing.common.reedsolomon.GenericGF;
import com.google.zxing.common.reedsolomon.ReedSolomonDecoder;
import com.google.zxing.common.reedsolomon.ReedSolomonEncoder;
import com.google.zxing.common.reedsolomon.ReedSolomonException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The Reed-Solomon workloads in ZXing. It works in place, so each call starts with a copy. */
final class ZxingTasks {
    private ZxingTasks() {}

    static Task<int[]> of(Workload workload, List<Plain> inputs) {
        int[] message = inputs.get(0).ints();
        int[] errors = inputs.get(1).ints();
        int checks = errors.length - message.length;
        ReedSolomonEncoder encoder = new ReedSolomonEncoder(GenericGF.QR_CODE_FIELD_256);
        Supplier<int[]> encode = () -> {
            int[] word = Arrays.copyOf(message, errors.length);
            encoder.encode(word, checks);
            return word;
        };
        if (workload.operation() == Operation.ENCODE) {
            return new Task<>(encode, word -> List.of(Plain.dense(word)));
        }
        int[] received = encode.get();
        Arrays.setAll(received, i -> received[i] ^ errors[i]);
        ReedSolomonDecoder decoder = new ReedSolomonDecoder(GenericGF.QR_CODE_FIELD_256);
        return new Task<>(
                () -> decode(decoder, received.clone(), checks),
                word -> List.of(Plain.dense(Arrays.copyOf(word, message.length))));
    }

    private static int[] decode(ReedSolomonDecoder decoder, int[] word, int checks) {
        try {
            decoder.decode(word, checks);
            return word;
        } catch (ReedSolomonException e) {
            throw new IllegalStateException(e);
        }
    }
}
