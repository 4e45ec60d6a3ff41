package org.polyfield.internal.product.ntt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.kernel.Ntt;
import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.TreeWalk;
import org.polyfield.internal.kernel.Twiddles;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Operands;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/**
 * Products through the number-theoretic transform modulo several primes, for any storage that has a {@link
 * ResidueCodec}. A plan is cyclic when that allows a shorter transform, and truncated otherwise.
 */
public final class NttPlan<A, B> implements ProductPlan<A> {
    /** The shortest transform. */
    private static final int SMALLEST = 32;

    /** A truncated transform keeps a whole number of this many parts of its outputs. */
    private static final int PARTS = 32;

    /**
     * A register of this many words takes longer to transform than a thread takes to wake. It is the grain of a
     * parallel task.
     */
    private static final int SHARED_WORDS = 1 << 16;

    private final Operands<A> ring;
    private final ResidueCodec<A, B> codec;
    private final NttKernel<B> kernel;
    private final List<Ntt<B>> transforms;
    private final boolean cyclic;
    private final int root;
    private final int size;
    private final int points;

    /** Plans products of at most {@code length} coefficients, which may wrap around at {@code period} or later. */
    public NttPlan(Operands<A> ring, ResidueCodec<A, B> codec, int length, int period) {
        this(ring, codec, length, period, false);
    }

    /** The same, where products that wrap around change sign if it {@code alternates}. */
    public NttPlan(Operands<A> ring, ResidueCodec<A, B> codec, int length, int period, boolean alternates) {
        this.ring = ring;
        this.codec = codec;
        this.kernel = codec.kernel();
        int needed = Math.max(SMALLEST, Math.min(length, period));
        ring.control().require("the length of a transform", needed, 1 << NttPrime.ORDER_BITS);
        size = Integer.highestOneBit(needed - 1) << 1;
        ring.control().require("the words of a transform", (long) size * codec.primes(), Integer.MAX_VALUE - 64);
        cyclic = size < length;
        root = cyclic && alternates ? 1 : 0;
        int part = Math.max(SMALLEST, size / PARTS);
        int truncated = (length + part - 1) & -part;
        // Truncation makes extra passes, which the last few parts do not repay.
        points = cyclic || truncated > size - size / 8 ? size : truncated;
        transforms = new ArrayList<>(codec.primes());
        for (int i = 0; i < codec.primes(); i++) {
            Twiddles<B> twiddles = kernel.twiddles(codec.prime(i), size / kernel.lanes() / 2 << root, ring.control());
            transforms.add(new Ntt<>(kernel, twiddles, root, ring.control()));
        }
    }

    /** Coefficients {@code from} to {@code to - 1} of one product. The codec covers operands of these lengths. */
    public static <A, B> Poly<A> multiply(
            PolyRing<A> ring, ResidueCodec<A, B> codec, Poly<A> a, Poly<A> b, int from, int to) {
        int length = Math.min(a.length(), to) + Math.min(b.length(), to) - 1;
        return ProductPlan.multiplyOnce(ring, a, b, from, to, period -> new NttPlan<>(ring, codec, length, period));
    }

    @Override
    public int period() {
        return cyclic ? size : NO_WRAP;
    }

    @Override
    public boolean alternates() {
        return root == 1;
    }

    /** How many coefficients a product can have. */
    public int points() {
        return points;
    }

    /** Transforms the sum in a register back, and gives its buffer, in the terms of {@link ResidueCodec#recover}. */
    public B inverse(Image<A> sum) {
        B data = dataOf(sum);
        forPrimes(true, i -> transforms.get(i).inverse(data, i * size, size, points));
        return data;
    }

    private B dataOf(Image<A> image) {
        return kernel.arrayType().cast(((Register<A, ?>) image).data());
    }

    @Override
    public Image<A> image() {
        return new Register<>(this);
    }

    /** Threads share the primes of a long plan, unless the task is a transform so long that it shares its own parts. */
    private void forPrimes(boolean transforming, IntConsumer task) {
        boolean large = (long) size * transforms.size() >= SHARED_WORDS;
        if (large) {
            ring.control().check();
        }
        boolean shared = large && !(transforming && size >= 2 * TreeWalk.SHARED);
        Parallel.run(shared ? ring.control() : Control.NONE, transforms.size(), task);
    }

    private static final class Register<A, B> implements Image<A> {
        private final NttPlan<A, B> plan;
        private @Nullable B buffer;

        Register(NttPlan<A, B> plan) {
            this.plan = plan;
            // The spare block lets a kernel read whole vectors from any position.
            buffer = plan.kernel.pool().take(plan.size * plan.transforms.size() + plan.kernel.lanes());
        }

        private B data() {
            if (buffer == null) {
                throw new IllegalStateException("the register is closed");
            }
            return buffer;
        }

        @Override
        public Image<A> load(Poly<A> a) {
            Poly<A> folded = plan.ring.fold(a, plan.size, plan.alternates());
            int lanes = plan.kernel.lanes();
            int filled = (folded.length() + lanes - 1) & -lanes;
            plan.codec.load(data(), plan.size, folded);
            plan.forPrimes(
                    true, i -> plan.transforms.get(i).forward(data(), i * plan.size, plan.size, filled, plan.points));
            return this;
        }

        /** A shorter transform is the start of a longer one, unless the operand has to be folded for it. */
        @Override
        public Image<A> load(Poly<A> a, Image<A> loaded) {
            if (!(loaded instanceof Register<A, ?> other)
                    || other.plan.points < plan.points
                    || other.plan.transforms.size() < plan.transforms.size()
                    || other.plan.root != plan.root
                    || (plan.alternates() && other.plan.size != plan.size)
                    || a.length() > plan.size) {
                return load(a);
            }
            for (int i = 0; i < plan.transforms.size(); i++) {
                System.arraycopy(plan.dataOf(loaded), i * other.plan.size, data(), i * plan.size, plan.points);
            }
            return this;
        }

        @Override
        public Image<A> difference(Image<A> a, Image<A> b) {
            for (int i = 0; i < plan.transforms.size(); i++) {
                plan.kernel.subtract(
                        data(), plan.dataOf(a), plan.dataOf(b), i * plan.size, plan.points, plan.codec.prime(i));
            }
            return this;
        }

        @Override
        public Image<A> product(Image<A> a, Image<A> b) {
            return multiply(a, b, false);
        }

        @Override
        public Image<A> addProduct(Image<A> a, Image<A> b) {
            return multiply(a, b, true);
        }

        private Image<A> multiply(Image<A> a, Image<A> b, boolean accumulate) {
            plan.forPrimes(
                    false,
                    i -> plan.kernel.multiply(
                            data(),
                            plan.dataOf(a),
                            plan.dataOf(b),
                            i * plan.size,
                            plan.points,
                            plan.root,
                            accumulate,
                            plan.transforms.get(i).twiddles()));
            return this;
        }

        @Override
        public Poly<A> extract(int from, int to) {
            int count = Math.min(to, plan.points) - from;
            if (count <= 0) {
                return plan.ring.zero();
            }
            return plan.codec.recover(plan.inverse(this), plan.size, from, count, plan.size / plan.kernel.lanes());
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
