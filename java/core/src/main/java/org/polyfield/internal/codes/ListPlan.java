package org.polyfield.internal.codes;

/**
 * The parameters of list decoding for length n and dimension k.
 *
 * <p>Passing through n points with multiplicity m is n m (m + 1) / 2 linear conditions. Some Q(x, y) meets them as soon
 * as there are more monomials x^i y^j with i + j (k - 1) at most D. A message that agrees in more than D / m places is
 * then a root of Q.
 *
 * @param radius every codeword with at most this many errors is found
 * @param yDegree the greatest j, which bounds the size of the list
 */
public record ListPlan(int length, int dimension, int multiplicity, int radius, int yDegree) {
    /** Far beyond what can be computed, and small enough that no count overflows. */
    public static final int MOST_MULTIPLICITY = 1000;

    /** The plan with the least multiplicity among those up to {@code multiplicity} that have the largest radius. */
    public static ListPlan of(int length, int dimension, int multiplicity) {
        return best(length, dimension, multiplicity, Double.POSITIVE_INFINITY);
    }

    /** The plan with the largest radius whose {@link #work} is at most this, or else the one of multiplicity 1. */
    public static ListPlan within(int length, int dimension, double work) {
        return best(length, dimension, MOST_MULTIPLICITY, work);
    }

    /** About how many field operations the interpolation takes. */
    public double work() {
        double rows = yDegree + 1.0;
        return rows * rows * rows * multiplicity * multiplicity * length * (length - dimension + 1.0) / 4;
    }

    private static ListPlan best(int length, int dimension, int multiplicity, double work) {
        if (dimension == 1) {
            return new ListPlan(length, 1, 1, length - 1, length);
        }
        ListPlan best = exactly(length, dimension, 1);
        for (int m = 2; m <= multiplicity; m++) {
            ListPlan plan = exactly(length, dimension, m);
            if (plan.work() > work) {
                break;
            }
            if (plan.radius > best.radius) {
                best = plan;
            }
        }
        return best;
    }

    private static ListPlan exactly(int length, int dimension, int multiplicity) {
        long conditions = (long) length * multiplicity * (multiplicity + 1) / 2;
        long weight = dimension - 1L;
        // The degrees from j weight to (j + 1) weight - 1 each bring j + 1 monomials.
        long j = Math.max(0, (long) Math.sqrt(2.0 * conditions / weight) - 2);
        while (weight * (j + 1) * (j + 2) / 2 <= conditions) {
            j++;
        }
        long degree = j * weight + (conditions - weight * j * (j + 1) / 2) / (j + 1);
        return new ListPlan(length, dimension, multiplicity, (int) (length - 1 - degree / multiplicity), (int) j);
    }
}
