package org.polyfield.internal.multivariate.factor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.numbers.Congruences;

/**
 * The convex hull of a polynomial's exponents, projected to a plane.
 *
 * <p>It is the Minkowski sum of the factors' hulls (Ostrowski), and a summand is a closed walk along parts of the edges.
 * If there is no such walk, one factor projects to a point. The search gives up at a fixed size, whatever the degrees.
 * Gao and Lauder, "Decomposition of polytopes and polynomials", 2001.
 *
 * <p>A point has its two coordinates, from 0 to 2^31 - 1, in one word, so that points add and subtract as words do.
 */
final class NewtonPolygon {
    /** 2^64 over the golden ratio. */
    private static final long SCRAMBLER = 0x9E3779B97F4A7C15L;

    /** Most searches are for points that are absent, and end at once in a table that is nearly empty. */
    private static final int SLOTS_PER_POINT = 16;

    /** An edge that is {@code length} times the primitive vector (x, y). */
    private record Edge(long x, long y, int length) implements Comparable<Edge> {
        long cross(long otherX, long otherY) {
            return x * otherY - y * otherX;
        }

        /** How far a part of this length goes to the right. */
        long advance(long part) {
            return part * Math.max(0, x);
        }

        /** The longest first. */
        @Override
        public int compareTo(Edge other) {
            return Integer.compare(other.length, length);
        }
    }

    private final long[] points;
    private final long[] sorted;
    private final long[] corners;

    /** An open hash table of the points, with each one's term plus one. */
    private final int[] table;

    private NewtonPolygon(Sparse<?> f, int[] variables, long[] images) {
        points = new long[f.size()];
        for (int i = 0; i < variables.length; i++) {
            int[] powers = f.powersOf(variables[i]);
            for (int term = 0; term < points.length; term++) {
                points[term] += images[i] * powers[term];
            }
        }
        sorted = points.clone();
        Arrays.sort(sorted);
        corners = hull(sorted);
        table = new int[Integer.highestOneBit(points.length) * SLOTS_PER_POINT];
        for (int term = 0; term < points.length; term++) {
            table[slot(points[term])] = term + 1;
        }
    }

    /** The polygon in two of the variables. */
    static NewtonPolygon of(Sparse<?> f, int x, int y) {
        return new NewtonPolygon(f, new int[] {x, y}, new long[] {point(1, 0), point(0, 1)});
    }

    /** A random projection in all the variables that occur; null if the degrees leave no room for one. */
    static @Nullable NewtonPolygon projected(Sparse<?> f, int[] variables, SplittableRandom random) {
        if (variables.length == 2) {
            return of(f, variables[0], variables[1]);
        }
        long degrees = 0;
        for (int v : variables) {
            degrees += f.degree(v);
        }
        long weights = Integer.MAX_VALUE / (degrees >> (Integer.SIZE / 2) == 0 ? degrees : f.totalDegree());
        if (weights < 2) {
            return null;
        }
        long[] images = new long[variables.length];
        for (int i = 0; i < images.length; i++) {
            images[i] = point(random.nextLong(weights), random.nextLong(weights));
        }
        return new NewtonPolygon(f, variables, images);
    }

    private static long point(long x, long y) {
        return (x << Integer.SIZE) | y;
    }

    /** The first coordinate of a point or of a difference of two. */
    private static long x(long vector) {
        return (vector - y(vector)) >> Integer.SIZE;
    }

    private static long y(long vector) {
        return (int) vector;
    }

    /** The cross product of two differences of points: positive if the second is to the left of the first. */
    static long cross(long a, long b) {
        return x(a) * y(b) - y(a) * x(b);
    }

    /** Andrew's monotone chain. */
    private static long[] hull(long[] points) {
        long[] chain = new long[points.length + 2];
        long diagonal = points[points.length - 1] - points[0];
        int size = 0;
        for (int side = 1; side >= -1; side -= 2) {
            int floor = size;
            for (int i = 0; i < points.length; i++) {
                long point = points[side > 0 ? i : points.length - 1 - i];
                long height = side * cross(diagonal, point - points[0]);
                if (height < 0 || i == 0 || i == points.length - 1) {
                    while (size >= floor + 2
                            && cross(chain[size - 1] - chain[size - 2], point - chain[size - 1]) <= 0) {
                        size--;
                    }
                    chain[size++] = point;
                }
            }
            size--;
        }
        return Arrays.copyOf(chain, diagonal == 0 ? 0 : size);
    }

    /** The point of each term. */
    long[] points() {
        return points;
    }

    /** The corners, counterclockwise. */
    long[] corners() {
        return corners;
    }

    /** Whether no two terms share a point. Then a factor that projects to a point is a monomial. */
    boolean isFaithful() {
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                return false;
            }
        }
        return true;
    }

    /** The difference from a corner to the nearest point on its edge to another. */
    long firstStep(long corner, long neighbour) {
        long edge = neighbour - corner;
        int direction = Long.signum(edge);
        int i = Arrays.binarySearch(sorted, corner) + direction;
        while (cross(edge, sorted[i] - corner) != 0) {
            i += direction;
        }
        return sorted[i] - corner;
    }

    /** The term at a point of a faithful polygon, or -1. */
    int termAt(long point) {
        return table[slot(point)] - 1;
    }

    /** The slot that holds a point, or the empty one where it belongs. */
    private int slot(long point) {
        int slot = (int) ((point * SCRAMBLER) >>> Long.numberOfLeadingZeros(table.length - 1L));
        while (table[slot] != 0 && points[table[slot] - 1] != point) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    /** The number of pairs of points with this difference, or {@code enough} if there are more. */
    int pairs(long difference, int enough) {
        int count = 0;
        for (int term = 0; term < points.length && count < enough; term++) {
            count += table[slot(points[term] + difference)] != 0 ? 1 : 0;
        }
        return count;
    }

    /** Whether so many walks or fewer show that the polygon is no sum of two that are more than points. */
    boolean isIndecomposable(long mostWalks) {
        Edge[] edges = edges();
        int common = 0;
        for (Edge edge : edges) {
            common = Congruences.gcd(common, edge.length());
        }
        if (edges.length <= 3 || common > 1) {
            // The summands of a segment or a triangle are its scaled copies.
            return common == 1;
        }
        // The empty walk and the whole boundary always close.
        return canWalk(edges, mostWalks) && closedWalks(edges, 2, 0, 0, 0, null) == 2;
    }

    /** The widths of all summands in the first coordinate, or null if that takes more than so many walks. */
    @Nullable
    BitSet summandWidths(long mostWalks) {
        Edge[] edges = edges();
        if (edges.length < 3 || !canWalk(edges, mostWalks)) {
            return null;
        }
        BitSet widths = new BitSet();
        closedWalks(edges, 2, 0, 0, 0, widths);
        return widths;
    }

    /** The edges, the longest first. */
    private Edge[] edges() {
        Edge[] edges = new Edge[corners.length];
        for (int i = 0; i < edges.length; i++) {
            long vector = corners[(i + 1) % corners.length] - corners[i];
            int length = Congruences.gcd((int) Math.abs(x(vector)), (int) Math.abs(y(vector)));
            edges[i] = new Edge(x(vector) / length, y(vector) / length, length);
        }
        Arrays.sort(edges);
        return edges;
    }

    /** Whether the parts of the first two edges follow from those of the rest, which have no more combinations than this. */
    private static boolean canWalk(Edge[] edges, long mostWalks) {
        double walks = 1;
        for (int i = 2; i < edges.length; i++) {
            walks *= edges[i].length() + 1.0;
        }
        return walks <= (double) mostWalks && edges[0].cross(edges[1].x(), edges[1].y()) != 0;
    }

    /**
     * Counts the walks from (x, y) along parts of the edges from {@code next} on, and of the first two, that end at the
     * origin. It notes the width of each if there is a set for them, and otherwise may stop above 2.
     */
    private static int closedWalks(Edge[] edges, int next, long x, long y, long width, @Nullable BitSet widths) {
        if (next == edges.length) {
            long determinant = edges[0].cross(edges[1].x(), edges[1].y());
            long first = part(edges[1].cross(x, y), determinant, edges[0]);
            long second = first < 0 ? -1 : part(-edges[0].cross(x, y), determinant, edges[1]);
            if (second >= 0 && widths != null) {
                widths.set((int) (width + edges[0].advance(first) + edges[1].advance(second)));
            }
            return second < 0 ? 0 : 1;
        }
        Edge edge = edges[next];
        int count = 0;
        for (int k = 0; k <= edge.length() && (count <= 2 || widths != null); k++) {
            count += closedWalks(edges, next + 1, x + k * edge.x(), y + k * edge.y(), width + edge.advance(k), widths);
        }
        return count;
    }

    /** The quotient if it is the length of a part of the edge, and else -1. */
    private static long part(long numerator, long denominator, Edge edge) {
        if (numerator != 0 && (numerator ^ denominator) < 0) {
            return -1;
        }
        long quotient = numerator / denominator;
        return quotient <= edge.length() && quotient * denominator == numerator ? quotient : -1;
    }
}
