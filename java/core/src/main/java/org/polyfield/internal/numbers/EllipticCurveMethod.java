package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.MontgomeryCurve.Point;

/**
 * Lenstra's elliptic curve method (Ann. Math. 126, 1987) with the second stage of Montgomery (Math. Comp. 48, 1987).
 *
 * <p>A prime p of n shows itself when a point's order modulo p has no prime power above a bound B1, except for one
 * prime up to B2. The first stage multiplies the point by all those prime powers. The second writes each prime up to
 * B2 as i W + j or i W - j and multiplies up the differences x(i W Q) - x(j Q), one product for a pair of primes.
 * Suyama's curves have an order that 12 divides. B1 grows from curve to curve, so the expected time depends on the
 * least prime of n: exp(sqrt(2 ln p ln ln p)).
 */
final class EllipticCurveMethod {
    /** B1 of the first curve. The schedule follows the unknown least prime, so it has no crossover in the input. */
    private static final int FIRST_BOUND = 150;
    /** The greatest B1, which bounds the sieve of primes. */
    private static final int LAST_BOUND = 50_000_000;
    /** B2 over B1. */
    private static final int SECOND_STAGE_RATIO = 100;
    /** The two values of W: the products of the primes up to 7 and up to 11. */
    private static final int SMALL_WHEEL = 210;

    private static final int LARGE_WHEEL = 2310;
    /** No crossover: the second stage starts at B1, so the large wheel waits until B1 has passed it. */
    private static final int LARGE_WHEEL_FROM = 2500;
    /** The giant steps that share one inversion. */
    private static final int GIANT_STEPS_A_BATCH = 128;

    /** The products between two checks of the deadline, times the bits of n. */
    private static final int CHECK_WORK = 1 << 18;

    private final BigInteger n;
    private final LimbMontgomery ring;
    private final LimbMontgomery.Sum sum;
    private final Control control;
    private int[] primes = new int[0];
    private int sieved;
    private long work;

    /** Prepares to split a composite that is no perfect power and has no small prime. */
    EllipticCurveMethod(BigInteger n, Control control) {
        this.n = n;
        this.ring = new LimbMontgomery(n);
        this.sum = ring.new Sum();
        this.control = control;
    }

    /** A proper divisor, and how many curves have been tried on the number and on those that it came from. */
    record Split(BigInteger divisor, long curves) {}

    /** Tries curves, taking up the schedule after {@code curves} of them, until one splits n or it reaches {@code end}. */
    Optional<Split> split(long curves, long end, SplittableRandom random) {
        for (long curve = curves; curve < end; curve++) {
            control.progress("elliptic curves", curve, Long.MAX_VALUE);
            BigInteger divisor = tryCurve(BigInteger.valueOf(random.nextLong(6, Long.MAX_VALUE)), firstBound(curve));
            if (divisor.equals(n)) {
                // Every prime showed itself at once, so the bound is too high for them.
                curve = curve / 2 - 1;
            } else if (!divisor.equals(BigInteger.ONE)) {
                return Optional.of(new Split(divisor, curve));
            }
        }
        return Optional.empty();
    }

    /** Passes near the best bounds for 20, 25, 30 and 35 digits after the curves that these are expected to need. */
    private static int firstBound(long curve) {
        return (int) Math.min(LAST_BOUND, FIRST_BOUND + 20 * Math.pow((double) curve, 1.35));
    }

    /** A divisor of n, which may be trivial. */
    private BigInteger tryCurve(BigInteger sigma, int bound) {
        BigInteger u = sigma.pow(2).subtract(BigInteger.valueOf(5));
        BigInteger v = sigma.shiftLeft(2);
        BigInteger denominator = u.pow(3).multiply(v).shiftLeft(4);
        BigInteger divisor = denominator.gcd(n);
        if (!divisor.equals(BigInteger.ONE)) {
            return divisor;
        }
        BigInteger numerator =
                v.subtract(u).pow(3).multiply(u.multiply(BigInteger.valueOf(3)).add(v));
        MontgomeryCurve curve = new MontgomeryCurve(ring, numerator.multiply(denominator.modInverse(n)));
        Point point = firstStage(curve, new Point(ring.of(u.pow(3)), ring.of(v.pow(3))), bound);
        divisor = ring.value(point.z).gcd(n);
        return divisor.equals(BigInteger.ONE) ? secondStage(curve, point, bound) : divisor;
    }

    private Point firstStage(MontgomeryCurve curve, Point start, int bound) {
        if (bound > sieved) {
            sieved = Math.min(LAST_BOUND, 2 * bound);
            primes = PrimeSieve.upTo(sieved);
        }
        Point point = start;
        for (int i = 0; i < primes.length && primes[i] <= bound; i++) {
            long power = primes[i];
            while (power * primes[i] <= bound) {
                power *= primes[i];
            }
            point = curve.multiple(point, power);
            spend(100);
        }
        return point;
    }

    private BigInteger secondStage(MontgomeryCurve curve, Point point, int bound) {
        int wheel = bound < LARGE_WHEEL_FROM ? SMALL_WHEEL : LARGE_WHEEL;
        int[] spokes = IntStream.range(1, wheel / 2)
                .filter(j -> Congruences.gcd(j, wheel) == 1)
                .toArray();
        List<Point> babies = babySteps(curve, point, spokes);
        BigInteger divisor = normalize(babies);
        Point stride = curve.multiple(point, wheel);
        long step = Math.max(1, bound / wheel);
        long end = (long) bound * SECOND_STAGE_RATIO / wheel;
        Point giant = curve.multiple(stride, step);
        Point following = curve.multiple(stride, step + 1);
        while (step < end && divisor.equals(BigInteger.ONE)) {
            List<Point> giants = new ArrayList<>();
            while (giants.size() < Math.min(GIANT_STEPS_A_BATCH, end - step)) {
                giants.add(giant);
                Point next = curve.sum(following, stride, giant);
                giant = following;
                following = next;
                spend(6);
            }
            divisor = normalize(giants);
            if (divisor.equals(BigInteger.ONE)) {
                BitSet sieve = PrimeSieve.segment(step * wheel - wheel / 2, giants.size() * wheel);
                divisor = pairUp(giants, babies, spokes, sieve, wheel);
            }
            step += giants.size();
        }
        return divisor;
    }

    /** The multiples of the point by the ascending odd numbers {@code spokes}. */
    private List<Point> babySteps(MontgomeryCurve curve, Point point, int[] spokes) {
        List<Point> babies = new ArrayList<>();
        Point stride = curve.multiple(point, 2);
        Point previous = point;
        Point current = point;
        for (int j = 1; babies.size() < spokes.length; j += 2) {
            if (j == spokes[babies.size()]) {
                babies.add(current.copy());
            }
            Point next = curve.sum(current, stride, previous);
            previous = current;
            current = next;
            spend(6);
        }
        return babies;
    }

    private BigInteger pairUp(List<Point> giants, List<Point> babies, int[] spokes, BitSet sieve, int wheel) {
        long[] product = ring.of(BigInteger.ONE);
        long[] difference = ring.zero();
        for (int i = 0; i < giants.size(); i++) {
            int centre = i * wheel + wheel / 2;
            for (int j = 0; j < spokes.length; j++) {
                if (sieve.get(centre - spokes[j]) || sieve.get(centre + spokes[j])) {
                    ring.subtract(difference, 0, giants.get(i).x, 0, babies.get(j).x, 0);
                    sum.multiply(product, product, difference);
                    spend(1);
                }
            }
        }
        return ring.value(product).gcd(n);
    }

    /** Replaces each X by X / Z with one inversion and returns 1, or returns the divisor that prevents it. */
    private BigInteger normalize(List<Point> points) {
        long[] product = ring.of(BigInteger.ONE);
        for (Point point : points) {
            sum.multiply(point.x, point.x, product);
            sum.multiply(product, product, point.z);
            spend(2);
        }
        BigInteger total = ring.value(product);
        BigInteger divisor = total.gcd(n);
        if (divisor.equals(BigInteger.ONE)) {
            long[] inverse = ring.of(total.modInverse(n));
            for (int i = points.size() - 1; i >= 0; i--) {
                Point point = points.get(i);
                sum.multiply(point.x, point.x, inverse);
                sum.multiply(inverse, inverse, point.z);
                spend(2);
            }
        }
        return divisor;
    }

    private void spend(int products) {
        work += (long) products * n.bitLength();
        if (work >= CHECK_WORK) {
            work = 0;
            control.check();
        }
    }
}
