package org.polyfield.internal.multivariate.zippel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;

/** The way down from all variables to a plane, which a series of {@link ZippelStep} climbs back. */
public final class Restrictions {
    private Restrictions() {}

    /** Entry j is {@code a} with every variable after j + 1 at its value, so the first lies in a plane. */
    public static <A> List<Sparse<A>> of(SparseRing<A> ring, Sparse<A> a, A point) {
        List<Sparse<A>> chain = new ArrayList<>(List.of(a));
        long terms = 0;
        for (int variable = ring.variables() - 1; variable >= 2; variable--) {
            Sparse<A> last = chain.get(chain.size() - 1);
            terms += last.size();
            SizeLimits.requireTerms(ring, terms, last);
            chain.add(Substitution.restrict(ring, last, new int[] {variable}, point));
        }
        Collections.reverse(chain);
        return chain;
    }

    /** The main variable, then the others by falling degree: the plane, which is solved once, takes the largest. */
    public static int[] order(int[] variables, int main, IntUnaryOperator degree) {
        return Arrays.stream(variables)
                .boxed()
                .sorted(Comparator.comparingLong(v -> v == main ? Long.MIN_VALUE : -degree.applyAsInt(v)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same, refusing degrees whose images would be too large. */
    public static int[] order(SparseRing<?> ring, int[] variables, int main, IntUnaryOperator degree) {
        int[] order = order(variables, main, degree);
        SizeLimits.requireImage(
                ring.arithmetic(), degree.applyAsInt(main), order.length > 1 ? degree.applyAsInt(order[1]) : 0);
        return order;
    }
}
