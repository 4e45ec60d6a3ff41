package org.polyfield.internal.product.fft;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.LastQuarter;
import org.polyfield.internal.kernel.TreeWalk;
import org.polyfield.internal.kernel.UnitRoots;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/**
 * Exact products of words through one transform over the complex numbers, whose butterflies take less than half the
 * time of modular ones. It serves only where a worst-case bound proves that every coefficient rounds rightly.
 *
 * <p>The bound follows Percival ("Rapid multiplication modulo the sum and difference of highly composite numbers",
 * 2003). In units of 2^-53, a pass has a relative error of at most 4.85: two sums, a product and its twiddle factor.
 * Forward that holds for the Euclidean length, and backward for each output against the sum of the sizes of the inputs.
 * By Cauchy and Schwarz, a coefficient of a b is then off by at most |a| |b| times the sum of the relative errors of
 * three transforms and of the steps around them. A register tracks that bound, and rounds a long sum in parts.
 *
 * <p>A plan needs room for one product of the worst operands. Where it has too little for whole sums of them, it
 * measures each operand, since the squared length of a random one is a third of the worst.
 *
 * <p>A product that leaves a quarter of the transform empty takes only three quarters of it, if the bound allows; see
 * {@link LastQuarter}. Each output then weighs up to twice as much in z and in u, and so do the errors.
 */
public final class FftPlan implements ProductPlan<long[]> {
    /** The fewest coefficients: a node of four blocks at the widest vectors. */
    public static final int SMALLEST = 64;

    /** The most coefficients; longer transforms would pin large tables. */
    private static final int LARGEST = 1 << 23;

    /** The relative error of one pass, in unit roundoffs. */
    private static final double PASS_ERROR = 4.85;

    /** The product of blocks of up to eight coefficients (16), a difference, the conversions, and higher orders. */
    private static final double OTHER_ERROR = 25;

    /** Joining three quarters takes about a dozen roundings, of numbers up to twice as large as z; and one more pass. */
    private static final double JOINING_ERROR = 35;

    /** Real pairs take u1 - w c3, where c3 is at most 1.09 times the size of z. */
    private static final double PAIRS_GROWTH = 2.1;

    /** Covers the roundings in a measured sum of squares. */
    private static final double MEASURING_SLACK = 1.001;

    private final PolyRing<long[]> ring;
    private final FftCodec codec;
    private final FftKernel kernel;
    private final TreeWalk<double[], double[]> walk;
    private final boolean wraps;
    private final int size;
    private final int places;
    /** The places of a transform that are used: all, or three quarters if there is a {@code last}. */
    private final int used;

    private final @Nullable LastQuarter last;
    private final Bound bound;
    /** The greatest Euclidean length of an operand. */
    private final double longest;

    private final boolean measures;

    private FftPlan(
            PolyRing<long[]> ring,
            FftCodec codec,
            int size,
            boolean wraps,
            boolean truncated,
            double longest,
            boolean measures) {
        this.longest = longest;
        this.measures = measures;
        this.ring = ring;
        this.codec = codec;
        this.size = size;
        this.wraps = wraps;
        kernel = codec.kernel();
        places = size * codec.places();
        walk = new TreeWalk<>(
                kernel, UnitRoots.table((codec.node() + 1) * (places / kernel.lanes() / 4)), ring.control());
        used = truncated ? places / 4 * 3 : places;
        last = truncated ? LastQuarter.of(walk.twiddles(), codec.node(), !takesPoints()) : null;
        bound = Bound.of(codec, size, truncated);
    }

    /**
     * Plans products of factors of these lengths, which may wrap around at {@code period} or later.
     *
     * @param room how many such products the bound must hold at once
     * @param wanted how many it should hold
     * @return null if the bound does not hold
     */
    public static @Nullable FftPlan of(
            PolyRing<long[]> ring, FftCodec codec, int lengthA, int lengthB, int period, double room, int wanted) {
        int length = lengthA + lengthB - 1;
        int needed = Math.max(SMALLEST, Math.min(length, period));
        if (needed > LARGEST) {
            return null;
        }
        int size = Integer.highestOneBit(needed - 1) << 1;
        double norms = codec.energy() * Math.sqrt((double) Math.min(lengthA, size) * Math.min(lengthB, size));
        double longest = Math.sqrt(codec.energy() * Math.min(size, Math.max(lengthA, lengthB)));
        // Sums of random operands take a third of the room, and should not be rounded in parts for a shorter transform.
        boolean truncated = length <= size / 4 * 3
                && size >= Crossover.TRUNCATED_FFT.value()
                && Bound.of(codec, size, true).holdsProducts(norms, Math.max(room, wanted / 3.0));
        Bound bound = Bound.of(codec, size, truncated);
        return bound.holdsProducts(norms, room)
                ? new FftPlan(ring, codec, size, size < length, truncated, longest, !bound.holdsProducts(norms, wanted))
                : null;
    }

    /** The errors of one plan, and how large they may become. */
    private record Bound(double relativeError, double tolerance) {
        static Bound of(FftCodec codec, int size, boolean truncated) {
            double error = FftPlan.relativeError(codec.kernel(), size * codec.places());
            double growth = codec instanceof FftCodec.Points ? 2 : 2 * PAIRS_GROWTH;
            return truncated
                    ? new Bound(error + 0x1p-53 * JOINING_ERROR, codec.tolerance() / growth)
                    : new Bound(error, codec.tolerance());
        }

        boolean holdsProducts(double norms, double count) {
            return holds(count * norms, Math.ceil(count));
        }

        /** Each term is one more rounding of the sum. */
        boolean holds(double norms, double terms) {
            return norms * (relativeError + 0x1p-53 * terms) < tolerance;
        }
    }

    /** The error of a coefficient of a product over the lengths of its factors, for a transform of so many places. */
    static double relativeError(FftKernel kernel, int places) {
        int levels = Integer.numberOfTrailingZeros(places / kernel.lanes());
        int passes = (levels + 1) / 2;
        return 0x1p-53 * (3 * passes * PASS_ERROR + OTHER_ERROR);
    }

    @Override
    public int period() {
        return wraps ? size : NO_WRAP;
    }

    @Override
    public boolean alternates() {
        return codec.node() != 0;
    }

    @Override
    public boolean isTruncated() {
        return last != null;
    }

    @Override
    public Image<long[]> image() {
        return new Register(this);
    }

    /** If the upper half is empty, the first level only copies; that saves a pass where the levels are odd. */
    private void forward(double[] data, int filled) {
        int half = places / 2;
        int quarter = places / 4;
        int node = codec.node();
        if (filled <= half && walk.hasOddLevel(places)) {
            Arrays.fill(data, filled, half, 0);
            System.arraycopy(data, 0, data, half, half);
            if (last == null) {
                walk.forward(data, half, half, 2 * node + 1);
            } else {
                kernel.forward2(data, half, quarter, quarter, 2 * node + 1, walk.twiddles());
                walk.forward(data, half, quarter, 4 * node + 2);
            }
            walk.forward(data, 0, half, 2 * node);
            return;
        }
        Arrays.fill(data, filled, places, 0);
        if (last == null) {
            walk.forward(data, 0, places, node);
        } else {
            kernel.forward4(data, 0, quarter, places, node, walk.twiddles());
            for (int i = 0; i < 3; i++) {
                walk.forward(data, i * quarter, quarter, 4 * node + i);
            }
        }
    }

    /** Transforms back, and tells what the result has to be scaled by. */
    private double inverse(double[] data) {
        if (last == null) {
            walk.inverse(data, 0, places, codec.node());
            return (double) kernel.lanes() / places;
        }
        walk.inverse(data, 0, places / 2, 2 * codec.node());
        walk.inverse(data, places / 2, places / 4, 4 * codec.node() + 2);
        kernel.joinQuarters(data, places / 4, last);
        return 2.0 * kernel.lanes() / places;
    }

    /** Whether each residue becomes a point of a lattice, and not one part of a complex number. */
    public boolean takesPoints() {
        return codec instanceof FftCodec.Points;
    }

    /** The coefficients of the transform. */
    int size() {
        return size;
    }

    /** Reads the sum in a register, of which nothing has been settled, with this plan's codec or one like it. */
    Poly<long[]> extract(Image<long[]> sum, int from, int to, FftCodec reader) {
        double[] data = ((Register) sum).data();
        double scale = inverse(data);
        int width = kernel.lanes() / 2;
        int start = from & -width;
        long[] words = reader.recover(data, size, start, (to + width - 1) & -width, scale);
        if (start < from) {
            System.arraycopy(words, from - start, words, 0, to - from);
        }
        Arrays.fill(words, to - from, words.length, 0);
        return ring.arithmetic().wrap(words, to - from);
    }

    private static final class Register implements Image<long[]> {
        private final FftPlan plan;
        private double @Nullable [] buffer;

        /** For an operand, a bound on its Euclidean length. For a sum, the sum of the products of those. */
        private double norm;

        private int terms;

        /** The part of a sum that has been rounded already. */
        private @Nullable Poly<long[]> settled;

        Register(FftPlan plan) {
            this.plan = plan;
            buffer = plan.kernel.pool().take(plan.places);
        }

        private double[] data() {
            if (buffer == null) {
                throw new IllegalStateException("the register is closed");
            }
            return buffer;
        }

        @Override
        public Image<long[]> load(Poly<long[]> a) {
            Poly<long[]> folded = plan.ring.fold(a, plan.size, plan.alternates());
            int filled = plan.codec.load(data(), plan.size, folded);
            double squared = plan.codec.energy() * folded.length();
            if (plan.measures) {
                squared = Math.min(squared, MEASURING_SLACK * plan.kernel.sumOfSquares(data(), filled));
            }
            norm = Math.sqrt(squared);
            plan.forward(data(), filled);
            return this;
        }

        /** A shorter cyclic transform is the start of a longer one, if the operand is short enough to be only copied. */
        @Override
        public Image<long[]> load(Poly<long[]> a, Image<long[]> loaded) {
            if (loaded instanceof Register other
                    && other.plan.codec.getClass() == plan.codec.getClass()
                    && other.plan.codec.node() == plan.codec.node()
                    && (other.plan.size == plan.size || (other.plan.size == 2 * plan.size && !plan.alternates()))
                    && other.plan.used >= plan.used
                    && a.length() <= plan.size) {
                System.arraycopy(other.data(), 0, data(), 0, plan.used);
                norm = other.norm;
                return this;
            }
            return load(a);
        }

        @Override
        public Image<long[]> difference(Image<long[]> a, Image<long[]> b) {
            Register x = (Register) a;
            Register y = (Register) b;
            plan.kernel.subtract(data(), x.data(), y.data(), plan.used);
            norm = x.norm + y.norm;
            // A difference that may be too long for its other factor is reduced to an ordinary operand.
            return isExact(norm * plan.longest, 1) ? this : load(plan.extract(this, 0, plan.size, plan.codec));
        }

        @Override
        public Image<long[]> product(Image<long[]> a, Image<long[]> b) {
            settled = null;
            return multiply((Register) a, (Register) b, false);
        }

        @Override
        public Image<long[]> addProduct(Image<long[]> a, Image<long[]> b) {
            Register x = (Register) a;
            Register y = (Register) b;
            boolean accumulate = isExact(norm + x.norm * y.norm, terms + 1);
            if (!accumulate) {
                settled = extract(0, plan.size);
            }
            return multiply(x, y, accumulate);
        }

        private boolean isExact(double norms, int count) {
            return plan.bound.holds(norms, count);
        }

        private Image<long[]> multiply(Register x, Register y, boolean accumulate) {
            norm = x.norm * y.norm + (accumulate ? norm : 0);
            terms = accumulate ? terms + 1 : 1;
            if (!isExact(norm, terms)) {
                throw new IllegalStateException("the factors are longer than the plan allows");
            }

            plan.kernel.multiply(
                    data(), x.data(), y.data(), plan.used, plan.codec.node(), accumulate, plan.walk.twiddles());
            return this;
        }

        @Override
        public Poly<long[]> extract(int from, int to) {
            int end = Math.min(to, plan.size);
            if (from >= end) {
                return plan.ring.zero();
            }
            Poly<long[]> open = plan.extract(this, from, end, plan.codec);
            return settled == null ? open : plan.ring.add(open, plan.ring.slice(settled, from, end));
        }

        @Override
        public void close() {
            if (buffer != null) {
                plan.kernel.pool().give(buffer);
                buffer = null;
            }
        }
    }
}
