package org.polyfield.internal.product;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.product.additive.AdditiveFft;
import org.polyfield.internal.product.karatsuba.Karatsuba;
import org.polyfield.internal.ring.Poly;

/** Chooses how to multiply packed GF(2) polynomials, by the estimated cost of each method. */
public final class BinaryPlanner {
    private BinaryPlanner() {}

    /** The words of the product of two non-zero polynomials, and perhaps some zeros. */
    public static long[] multiply(BinaryKernels kernels, Control control, Poly<long[]> a, Poly<long[]> b) {
        if (a.length() < b.length()) {
            return multiply(kernels, control, b, a);
        }
        int n = Bits.words(a.length());
        int m = Bits.words(b.length());
        if (a.data() == b.data() && a.length() == b.length()) {
            return square(a.data(), n);
        }
        int logBits = m <= kernels.karatsuba() ? 0 : bestTransform(kernels, a.length(), b.length());
        if (logBits > 0) {
            try (AdditiveFft transform = new AdditiveFft(kernels, control, logBits)) {
                return byTransform(kernels, transform, (1L << logBits) - b.degree(), a, b);
            }
        }
        long[] product = new long[n + m];
        Karatsuba.multiply(kernels, product, a.data(), n, b.data(), m);
        return product;
    }

    /** About how long a product of so many bits takes without a transform, in the unit of {@link Karatsuba#cost}. */
    public static double directCost(BinaryKernels kernels, int lengthA, int lengthB) {
        return Karatsuba.cost(kernels, Bits.words(lengthA), Bits.words(lengthB));
    }

    /** The same by the better of that and three transforms. */
    public static double cost(BinaryKernels kernels, int lengthA, int lengthB) {
        return Math.min(directCost(kernels, lengthA, lengthB), 3 * transformCost(kernels, lengthA, lengthB));
    }

    /**
     * Whether planned products are best transformed. One takes about two transforms, and one as a term of a sum. At
     * the sizes that the native kernel leaves to them, transforms miss the cache, but a long sum mostly reuses both factors.
     */
    public static boolean plansTransform(BinaryKernels kernels, int lengthA, int lengthB, int terms) {
        double transforms = terms > 1 ? 1.5 : 2;
        if (kernels.clmul() != null) {
            transforms = terms > 2 ? 0.6 : 3;
        }
        return directCost(kernels, lengthA, lengthB) > transforms * transformCost(kernels, lengthA, lengthB);
    }

    private static double transformCost(BinaryKernels kernels, int lengthA, int lengthB) {
        return AdditiveFft.cost(kernels, AdditiveFft.logBits((long) lengthA + lengthB - 1));
    }

    /** The power of two to which two factors are best cut by a {@link PeeledPlan}, or 0 if they are best left whole. */
    public static int body(BinaryKernels kernels, int lengthA, int lengthB) {
        int longer = Math.max(lengthA, lengthB);
        int body = Integer.highestOneBit(longer - 1);
        if (body < 1 << (AdditiveFft.MIN_LOG_BITS - 1) || (long) lengthA + lengthB - 1 <= 2L * body) {
            return 0;
        }
        if (kernels.clmul() != null && !plansTransform(kernels, body, body, 2)) {
            return 0;
        }
        // Peeling saves about a transform and a half, and takes two lopsided products.
        double peeling = 2 * directCost(kernels, body, longer - body);
        return peeling < 1.5 * AdditiveFft.cost(kernels, AdditiveFft.logBits(2L * body)) ? body : 0;
    }

    /** Squaring is linear in characteristic 2: it puts a zero after every bit. */
    private static long[] square(long[] a, int words) {
        long[] square = new long[2 * words];
        for (int i = 0; i < words; i++) {
            square[2 * i] = Carryless.spread(a[i]);
            square[2 * i + 1] = Carryless.spread(a[i] >>> 32);
        }
        return square;
    }

    /** The size of transform, as a logarithm, that is best for cutting the longer factor to fit; 0 for none. */
    private static int bestTransform(BinaryKernels kernels, int longer, int shorter) {
        double least = directCost(kernels, longer, shorter);
        int best = 0;
        int whole = AdditiveFft.logBits((long) longer + shorter - 1);
        for (int logBits = AdditiveFft.logBits(shorter + 1L); logBits <= whole; logBits++) {
            double pieces = Math.ceil(longer / (Math.scalb(1.0, logBits) - shorter + 1));
            double cost = (2 * pieces + 1) * AdditiveFft.cost(kernels, logBits);
            if (cost < least) {
                least = cost;
                best = logBits;
            }
        }
        return best;
    }

    /** Cuts a into pieces of at most {@code room} bits, which share the transform of b. */
    private static long[] byTransform(
            BinaryKernels kernels, AdditiveFft transform, long room, Poly<long[]> a, Poly<long[]> b) {
        long[] shared = transform.forward(b.data(), 0, b.length());
        long[] product = new long[Bits.words(a.length() + b.degree())];
        int piece = (int) Math.min(a.length(), room);
        for (int from = 0; from < a.length(); from += piece) {
            int count = Math.min(piece, a.length() - from);
            long[] values = transform.allocate();
            transform.addProduct(values, shared, transform.forward(a.data(), from, count));
            Bits.xor(
                    kernels.words(),
                    product,
                    from,
                    transform.inverse(values, count + b.degree()),
                    0,
                    count + b.degree());
        }
        return product;
    }
}
