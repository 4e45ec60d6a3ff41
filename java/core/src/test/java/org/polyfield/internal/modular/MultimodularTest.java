package org.polyfield.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.control.Bounds;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Failures;
import org.polyfield.internal.integer.Samples;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.testing.TestKernels;

/** The driver on planted vectors, with primes that are lucky or not as a script says. */
class MultimodularTest {
    private static final PolyRing<IntegerArray> Z = IntegerArithmetic.ring(Context.PLAIN);

    private int primes;
    private int tries;

    private static Poly<IntegerArray> planted(int bits) {
        Random random = new Random(bits);
        return Z.fromCodes(
                Stream.generate(() -> Samples.integer(bits, random)).limit(7).toArray(BigInteger[]::new));
    }

    private static ModularImages source() {
        return new ModularImages(Z, List.of());
    }

    private Outcome<Poly<IntegerArray>> image(ModularImages.Images prime, int rank, Poly<IntegerArray> f) {
        primes++;
        return Outcome.ranked(rank, List.of(Reductions.reduce(prime.ring(), f)));
    }

    private Poly<IntegerArray> confirm(Reconstruction known, Poly<IntegerArray> expected) {
        tries++;
        Poly<IntegerArray> guess = known.integers(0);
        return guess != null && Z.equal(guess, expected) ? guess : null;
    }

    /** A dot is a lucky prime, a digit the rank of a wrong image, and x a prime that is known to be unlucky. */
    @ParameterizedTest
    @ValueSource(strings = {"....", "1....", "x....", "...1.", "...x.", "11111111....", "3322x11.2.111xx..", ".1.2.1."})
    void leavesOutUnluckyPrimes(String script) {
        Poly<IntegerArray> answer = planted(200);
        Multimodular.solve(
                source(),
                EarlyExit.OFTEN,
                prime -> {
                    char luck = script.charAt(primes);
                    if (luck == 'x') {
                        primes++;
                        return new Outcome.Unlucky<>();
                    }
                    return luck == '.' ? image(prime, 0, answer) : image(prime, luck - '0', planted(luck));
                },
                known -> confirm(known, answer));
        assertThat(primes).isEqualTo(script.length());
    }

    @ParameterizedTest
    @EnumSource(names = {"SELDOM", "OFTEN"})
    void stopsSoonAfterTheAnswerIsDetermined(EarlyExit exit) {
        for (int bits : new int[] {1, 45, 51, 700, 20_000}) {
            Poly<IntegerArray> answer = planted(bits);
            primes = 0;
            tries = 0;
            assertThat(Multimodular.<Poly<IntegerArray>>search(
                            source(), exit, 1_000_000, prime -> image(prime, 0, answer), k -> confirm(k, answer)))
                    .isNotNull();
            int needed = (bits + 12) / 62 + 1;
            assertThat(primes).isLessThanOrEqualTo(needed + needed / (exit == EarlyExit.OFTEN ? 32 : 4));
            assertThat(tries).isLessThanOrEqualTo(exit == EarlyExit.OFTEN ? 130 : 25);
        }
    }

    @Test
    void recoversTheExtremesOfABoundInOneTry() {
        for (int bits = 1; bits < 260; bits++) {
            BigInteger extreme = BigInteger.ONE.shiftLeft(bits);
            Poly<IntegerArray> answer = Z.fromCodes(extreme, BigInteger.ZERO, extreme.negate());
            tries = 0;
            assertThat(Multimodular.<Poly<IntegerArray>>search(
                            source(), EarlyExit.NEVER, bits, prime -> image(prime, 0, answer), k -> confirm(k, answer)))
                    .isNotNull();
            assertThat(tries).isOne();
        }
    }

    @Test
    void endsAtTheBoundOrAtADecision() {
        Poly<IntegerArray> answer = planted(900);
        assertThat(Multimodular.<Poly<IntegerArray>>search(
                        source(), EarlyExit.SELDOM, 300, prime -> image(prime, 0, answer), k -> confirm(k, answer)))
                .isNull();
        assertThat(primes).isEqualTo(5);
        primes = 0;
        assertThat(Multimodular.<Poly<IntegerArray>>solve(
                        source(),
                        EarlyExit.SELDOM,
                        prime -> primes == 2 ? new Outcome.Decided<>(answer) : image(prime, 0, answer),
                        known -> confirm(known, answer)))
                .isSameAs(answer);
        assertThat(primes).isEqualTo(2);
    }

    @Test
    void findsFractionsLongBeforeAKnownDenominatorWouldDo() {
        Poly<IntegerArray> answer = Z.fromCodes(
                BigInteger.ONE,
                BigInteger.TWO.pow(300).negate(),
                BigInteger.valueOf(5).pow(90),
                BigInteger.TEN.pow(90));
        BigInteger denominator = BigInteger.TEN.pow(100_000);
        Poly<IntegerArray> found = Multimodular.solve(
                source(),
                EarlyExit.SELDOM,
                prime -> {
                    primes++;
                    return Outcome.of(List.of(prime.ring().monic(Reductions.reduce(prime.ring(), answer))));
                },
                known -> known.multiple(0, denominator));
        assertThat(Z.codes(found)).isEqualTo(Z.codes(answer));
        assertThat(primes).isLessThan(25);
    }

    @Test
    void reducesLongCoefficientsModuloPrimesOfAnyLength() {
        Random random = new Random(1);
        for (Context context : TestKernels.contexts()) {
            for (int bits : new int[] {63, 64, 48 * 65, 48 * 130, 100_000}) {
                BigInteger power = BigInteger.ONE.shiftLeft(bits);
                Poly<IntegerArray> f = Z.fromCodes(Stream.concat(
                                Stream.of(power.negate(), power.subtract(BigInteger.ONE), BigInteger.ZERO),
                                Stream.generate(() -> Samples.integer(bits, random))
                                        .limit(bits < 9000 ? 67 : 1))
                        .toArray(BigInteger[]::new));
                for (int length : new int[] {20, 48, 49, 62, 63}) {
                    ModularImages source =
                            new ModularImages(IntegerArithmetic.ring(context), List.of(f), Primes.below(length));
                    for (ModularImages.Images images : source.upcoming(3)) {
                        BigInteger prime = BigInteger.valueOf(source.next().prime());
                        Object[] expected = f.data().stream(f.length())
                                .map(c -> c.mod(prime))
                                .toArray();
                        assertThat(images.ring().codes(images.get(0))).isEqualTo(expected);
                        assertThat(images.ring().codes(Reductions.reduce(images.ring(), f)))
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    @Test
    void keepsTheDeadlineAmongUnluckyPrimes() {
        Control control = new Control(Duration.ofMillis(30), 0, null, null, Bounds.DEFAULT, Failures.PLAIN);
        PolyRing<IntegerArray> z = IntegerArithmetic.ring(new Context(Context.PLAIN.kernels(), control));
        assertThatThrownBy(() -> Multimodular.solve(
                        new ModularImages(z, List.of()), EarlyExit.OFTEN, prime -> new Outcome.Unlucky<>(), known -> 1))
                .hasMessage(Failures.PLAIN.timeout(Duration.ofMillis(30)).getMessage());
    }

    @Test
    void takesDistinctPrimesThatKeepTheDegrees() {
        List<Long> greatest = new ArrayList<>();
        for (long n = 1L << 62; greatest.size() < 20; n--) {
            if (BigInteger.valueOf(n).isProbablePrime(60)) {
                greatest.add(n);
            }
        }
        assertThat(LongStream.generate(Primes.descending()).limit(20)).containsExactlyElementsOf(greatest);
        long[] random = LongStream.generate(Primes.random(new SplittableRandom(1)))
                .limit(50)
                .toArray();
        assertThat(Arrays.stream(random)).doesNotHaveDuplicates().allMatch(p -> BigInteger.valueOf(p)
                .isProbablePrime(60));
        BigInteger lead = BigInteger.valueOf(random[0]).multiply(BigInteger.valueOf(random[1]));
        LongSupplier again = Primes.random(new SplittableRandom(1));
        assertThat(new ModularImages(Z, List.of(Z.integer(lead)), again).next().prime())
                .isEqualTo(random[2]);
    }
}
