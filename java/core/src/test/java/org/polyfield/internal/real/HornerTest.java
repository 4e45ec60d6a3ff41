package org.polyfield.internal.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/** Every proof about roots rests on these error bounds, so they are checked against exact values. */
class HornerTest {
    private static final Context CONTEXT = Context.PLAIN;

    private final Random random = new Random(8);

    private BigInteger integer(int bits) {
        return new BigInteger(bits + 1, random)
                .subtract(BigInteger.ONE.shiftLeft(bits))
                .setBit(0);
    }

    private Dyadic dyadic(int bits, int size) {
        return new Dyadic(integer(bits), (long) size - bits);
    }

    private static void assertHolds(Ball ball, Complex value) {
        Complex offset = ball.center().subtract(value);
        assertThat(offset.multiply(offset.conjugate(), CONTEXT).re())
                .isLessThanOrEqualTo(Dyadic.power(2 * ball.radius()));
    }

    @Test
    void valuesAreWithinTheirRadius() {
        for (int trial = 0; trial < 600; trial++) {
            int step = random.nextInt(1, 4);
            int lowest = random.nextInt(3);
            IntegerArray data = IntegerArithmetic.PLAIN.allocate(lowest + step * random.nextInt(30) + 1);
            for (int i = lowest; i < data.size(); i += step) {
                boolean kept = i == data.size() - 1 || random.nextInt(10) > trial % 9;
                data.set(i, kept ? integer(random.nextInt(1, 90)) : BigInteger.ZERO);
            }
            int size = random.nextInt(-9, 9);
            Complex x =
                    new Complex(dyadic(random.nextInt(1, 200), size), trial % 2 == 0 ? Dyadic.ZERO : dyadic(99, size));
            Complex exact = Complex.ZERO;
            for (int i = data.size() - 1; i >= 0; i--) {
                exact = exact.multiply(x, CONTEXT).add(Complex.of(Dyadic.of(data.get(i))));
            }
            Horner f = Horner.of(new Poly<>(data, data.size()));
            assertHolds(f.at(x, exact.magnitude() + 20 - random.nextInt(1500), CONTEXT), exact);
            Ball relative = f.relative(x, 70, Long.MAX_VALUE, CONTEXT);
            assertHolds(relative, exact);
            assertThat(relative.accuracy()).isGreaterThanOrEqualTo(70);
        }
    }

    @Test
    void ballsHoldTheResultsOfTheirPoints() {
        for (int trial = 0; trial < 600; trial++) {
            Complex w = new Complex(dyadic(80, 0).abs().add(Dyadic.ONE), dyadic(80, 0)).shift(random.nextInt(-50, 50));
            Complex square = w.multiply(w, CONTEXT);
            Complex cube = square.multiply(w, CONTEXT);
            assertHolds(around(w).multiply(around(square), CONTEXT), cube);
            assertHolds(around(w).add(around(square)), w.add(square));
            assertHolds(Objects.requireNonNull(around(square).root(2, CONTEXT)), w);
            assertHolds(Objects.requireNonNull(around(cube).root(3, CONTEXT)), w);
            assertHolds(Objects.requireNonNull(around(w).reciprocal(CONTEXT)), w.reciprocal(400, CONTEXT));
        }
    }

    /** A ball that has the point on its very edge. */
    private Ball around(Complex point) {
        long radius = point.magnitude() - random.nextInt(20, 70);
        Dyadic offset = random.nextBoolean()
                ? Dyadic.power(radius)
                : Dyadic.power(radius).negate();
        return new Ball(
                point.add(random.nextBoolean() ? Complex.of(offset) : new Complex(Dyadic.ZERO, offset)), radius);
    }
}
