package org.polyfield.internal.product.fft;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.FftKernel;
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

    /** Covers the roundings in a measured sum of squares. */
    private static final double MEASURING_SLACK = 1.001;

    private final PolyRing<long[]> ring;
    private final FftCodec codec;
    private final FftKernel kernel;
    private final TreeWalk<double[], double[]> walk;
    private final boolean wraps;
    private final int size;
    private final int places;
    private final double relativeError;
    /** The greatest Euclidean length of an operand. */
    private final double longest;

    private final boolean measures;

    private FftPlan(PolyRing<long[]> ring, FftCodec codec, int size, boolean wraps, double longest, boolean measures) {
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
        relativeError = relativeError(codec, size);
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
        DoublePredicate holds = count -> isExact(codec, relativeError(codec, size), count * norms, Math.ceil(count));
        double longest = Math.sqrt(codec.energy() * Math.min(size, Math.max(lengthA, lengthB)));
        return holds.test(room) ? new FftPlan(ring, codec, size, size < length, longest, !holds.test(wanted)) : null;
    }

    /** Each term is one more rounding of the sum. */
    private static boolean isExact(FftCodec codec, double relativeError, double norms, double terms) {
        return norms * (relativeError + 0x1p-53 * terms) < codec.tolerance();
    }

    private static double relativeError(FftCodec codec, int size) {
        return relativeError(codec.kernel(), size * codec.places());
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
    public Image<long[]> image() {
        return new Register(this);
    }

    /** If the upper half is empty, the first level only copies; that saves a pass where the levels are odd. */
    private void forward(double[] data, int filled) {
        int half = places / 2;
        if (filled <= half && walk.hasOddLevel(places)) {
            Arrays.fill(data, filled, half, 0);
            System.arraycopy(data, 0, data, half, half);
            walk.forward(data, half, half, 2 * codec.node() + 1);
            walk.forward(data, 0, half, 2 * codec.node());
        } else {
            Arrays.fill(data, filled, places, 0);
            walk.forward(data, 0, places, codec.node());
        }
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
        walk.inverse(data, 0, places, codec.node());
        int width = kernel.lanes() / 2;
        int start = from & -width;
        long[] words = reader.recover(data, size, start, (to + width - 1) & -width, (double) kernel.lanes() / places);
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
                    && a.length() <= plan.size) {
                System.arraycopy(other.data(), 0, data(), 0, plan.places);
                norm = other.norm;
                return this;
            }
            return load(a);
        }

        @Override
        public Image<long[]> difference(Image<long[]> a, Image<long[]> b) {
            Register x = (Register) a;
            Register y = (Register) b;
            plan.kernel.subtract(data(), x.data(), y.data(), plan.places);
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
            return FftPlan.isExact(plan.codec, plan.relativeError, norms, count);
        }

        private Image<long[]> multiply(Register x, Register y, boolean accumulate) {
            norm = x.norm * y.norm + (accumulate ? norm : 0);
            terms = accumulate ? terms + 1 : 1;
            if (!isExact(norm, terms)) {
                throw new IllegalStateException("the factors are longer than the plan allows");
            }
            plan.kernel.multiply(
                    data(), x.data(), y.data(), plan.places, plan.codec.node(), accumulate, plan.walk.twiddles());
            return this;
        }

        @Override
        public Poly<long[]> extract(int from, int to) {
            int end = Math.min(to, plan.size);
            if (from >= end) {
                return plan.ring.zero();
            }
            Poly<long[]> last = plan.extract(this, from, end, plan.codec);
            return settled == null ? last : plan.ring.add(last, plan.ring.slice(settled, from, end));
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
