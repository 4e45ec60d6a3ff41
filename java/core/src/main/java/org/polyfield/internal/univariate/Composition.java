package org.polyfield.internal.univariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RowCombiner;

/**
 * Evaluates polynomials at a fixed residue h (Brent and Kung, "Fast algorithms for manipulating formal power series",
 * 1978).
 *
 * <p>The argument is cut into blocks of k coefficients. One matrix product with the rows 1, h, ..., h^(k-1) evaluates
 * all blocks. They are then joined with the powers of G = h^k, whose transforms are kept, so that a block costs one
 * forward transform and a whole group of blocks shares one reduction. A single use costs O(sqrt(n) M(n) + n^2); more
 * uses pay for a larger table. Immutable.
 */
public final class Composition<A> {
    /** The most heap that one table may take, in bits. */
    private static final long TABLE_BITS =
            8 * Math.min(1L << 28, Runtime.getRuntime().maxMemory() / 10);

    /** In the units of {@link Modulus}: making a power of G, and using it once. */
    private static final double GIANT_SETUP = 8;

    private static final double GIANT_USE = 2.7;

    /**
     * The matrix product costs one unit for about this many of the degree, and for twice as many on packed bits. All
     * three are terms of a cost model.
     */
    private static final double DEGREE_PER_UNIT = 50;

    /** The matrix kernels take their left rows in fours, so the blocks are rounded to that. */
    private static final int TILE_ROWS = 4;

    private final Modulus<A> modulus;
    private final PolyRing<A> ring;
    private final int blockLength;
    private final RowCombiner<A> babyPowers;
    private final ProductPlan<A> plan;
    private final List<Image<A>> giantPowers = new ArrayList<>();

    /** Prepares a reduced h for about {@code uses} arguments that are about as long as the modulus. */
    public Composition(Modulus<A> modulus, Poly<A> h, int uses) {
        this.modulus = modulus;
        this.ring = modulus.ring();
        int n = modulus.degree();
        long affordable = Math.max(2, TABLE_BITS / n / ring.arithmetic().storageBits());
        int wanted = (int) Math.min(affordable, Math.min(n, (long) Math.ceil(idealBlock(n, uses))));
        int blocks = (n + wanted - 1) / wanted;
        if (blocks > TILE_ROWS + 1) {
            blocks = (blocks + (wanted < affordable / 2 ? 1 : TILE_ROWS - 1)) & -TILE_ROWS;
        }
        blockLength = (n + blocks - 1) / blocks;
        List<Poly<A>> rows = modulus.powers(h, blockLength);
        Poly<A> giant = rows.remove(blockLength);
        // A transform takes up to eight times the room of a row.
        int group = (int)
                Math.max(1, Math.min(affordable / 8, Math.min(blocks - 1, (int) Math.sqrt((double) blocks * uses))));
        plan = ring.plan(n, n, group);
        // One thread packs the rows while another takes the powers of G.
        AtomicReference<RowCombiner<A>> packed = new AtomicReference<>();
        Parallel.run(modulus.sharing(group), 2, task -> {
            if (task == 0) {
                modulus.powers(giant, group).subList(1, group + 1).forEach(power -> giantPowers.add(plan.image(power)));
            } else {
                packed.set(ring.arithmetic().prepareRows(rows, n));
            }
        });
        babyPowers = Objects.requireNonNull(packed.get());
    }

    /** The cost of preparing and using a composition, in the units of {@link Modulus}. */
    public static double cost(Modulus<?> modulus, double uses) {
        int n = modulus.degree();
        double tables = 2 * Modulus.MULTIPLIER_COST * Math.min(n, idealBlock(n, uses));
        double matrix = n / DEGREE_PER_UNIT / (modulus.ring().arithmetic().storageBits() == 1 ? 2 : 1);
        return tables + uses * (modulus.multiplyCost() + matrix);
    }

    private static double idealBlock(int n, double uses) {
        return Math.sqrt(n * (GIANT_SETUP + GIANT_USE * uses) / Modulus.MULTIPLIER_COST);
    }

    /** The residue of g(h), for any g. */
    public Poly<A> apply(Poly<A> g) {
        int blocks = (g.length() + blockLength - 1) / blockLength;
        int group = giantPowers.size();
        Poly<A> result = ring.zero();
        // Horner's rule over groups. The top group has no carry to take in, so it has room for one more block.
        int end = blocks;
        while (end > 0) {
            int start = Math.max(0, end == blocks ? (end - 2) / group * group : end - group);
            result = joinGroup(g, start, end - start, result);
            end = start;
        }
        return result;
    }

    /** The sum of G^j times the value of block {@code start + j}, for j below {@code count}, and G^count times carry. */
    private Poly<A> joinGroup(Poly<A> g, int start, int count, Poly<A> carry) {
        int ways = modulus.ways(count);
        List<Poly<A>> sums = Parallel.map(ring.control(), ways, way -> {
            int first = count * way / ways;
            List<Poly<A>> weights = new ArrayList<>();
            for (int i = start + first; i < start + count * (way + 1) / ways; i++) {
                weights.add(ring.slice(g, i * blockLength, (i + 1) * blockLength));
            }
            List<Poly<A>> values = new ArrayList<>(babyPowers.combine(weights));
            if (way == ways - 1 && !carry.isZero()) {
                values.add(carry);
            }
            return join(values, first);
        });
        return modulus.reduce(sums.stream().reduce(ring::add).orElseThrow());
    }

    /** The sum of value j times G^(first + j), not reduced. */
    private Poly<A> join(List<Poly<A>> values, int first) {
        int plain = first == 0 ? 1 : 0;
        if (values.size() == plain) {
            return values.get(0);
        }
        try (Image<A> sum = plan.image(values.get(plain));
                Image<A> term = plan.image()) {
            sum.product(sum, giantPowers.get(first + plain - 1));
            for (int j = plain + 1; j < values.size(); j++) {
                ring.control().check();
                sum.addProduct(term.load(values.get(j)), giantPowers.get(first + j - 1));
            }
            Poly<A> products = sum.extract(0, 2 * modulus.degree() - 1);
            return plain == 0 ? products : ring.add(products, values.get(0));
        }
    }
}
