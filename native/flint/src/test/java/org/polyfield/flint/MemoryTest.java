package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.backend.NativeBackend;
import org.polyfield.internal.backend.NativeBackends;
import org.polyfield.internal.backend.Prime;
import org.polyfield.internal.backend.Words;

/**
 * Resident memory stays flat over 100,000 calls, made by eight short-lived threads at a time. It runs in a JVM of its
 * own, whose heap is fixed and which compiles little, so that growth can only be native.
 */
class MemoryTest {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final int THREADS = 8;
    private static final int CALLS_A_THREAD = 250;
    private static final Prime P = new Prime(65537);

    @Test
    void residentMemoryStaysFlat() throws IOException, InterruptedException {
        TestFlint.get();
        assumeTrue(Files.exists(STATUS), "resident memory is read from Linux's /proc");
        String output = ChildJvm.run(
                MemoryTest.class,
                "-Xms32m",
                "-Xmx32m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1");
        System.out.println("Resident kB before and after 100,000 calls: " + output);
        String[] kilobytes = output.split(" ");
        // One operand that is never freed, in one of the ten operations, would take 5 MB.
        assertThat(Long.parseLong(kilobytes[1]) - Long.parseLong(kilobytes[0])).isLessThan(4096);
    }

    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        NativeBackend flint = NativeBackends.backend().orElseThrow();
        calls(flint, 20_000);
        long before = resident();
        calls(flint, 100_000);
        System.out.println(before + " " + resident());
    }

    private static void calls(NativeBackend flint, int count) throws InterruptedException, ExecutionException {
        for (int done = 0; done < count; done += THREADS * CALLS_A_THREAD) {
            List<FutureTask<?>> tasks = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                SplittableRandom random = new SplittableRandom(done + thread);
                FutureTask<?> task = new FutureTask<>(() -> work(flint, random), null);
                tasks.add(task);
                new Thread(task).start();
            }
            for (FutureTask<?> task : tasks) {
                task.get();
            }
        }
    }

    private static void work(NativeBackend flint, SplittableRandom random) {
        for (int call = 0; call < CALLS_A_THREAD; call += Work.values().length) {
            Words large = new Words(random.longs(64, 1, P.value()).toArray(), 64);
            Words small = new Words(random.longs(4, 1, P.value()).toArray(), 4);
            // Large integers fill FLINT's per-thread cache, which must not outlive the thread.
            BigInteger n = BigInteger.valueOf(random.nextLong(1, 1 << 20)).shiftLeft(call == 0 ? 70 : 0);
            Words product = flint.multiply(P, large, small);
            assertThat(flint.divide(P, product, small).quotient().data()).isEqualTo(large.data());
            assertThat(flint.gcd(P, product, small).length()).isEqualTo(small.length());
            flint.bezout(P, large, small);
            flint.powerMod(P, large, n, small);
            flint.composeMod(P, small, large, small);
            flint.linearFactors(P, small);
            flint.isIrreducible(P, small);
            flint.factor(P, small);
            assertThat(flint.factor(new BigInteger[] {n.pow(2).negate(), BigInteger.ZERO, BigInteger.ONE}))
                    .hasSize(2);
        }
    }

    private static long resident() throws IOException {
        return Files.readAllLines(STATUS).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
