package org.polyfield.internal.multivariate.factor;

import java.util.Arrays;
import org.polyfield.internal.multivariate.Sparse;

/** How many non-zero coefficients a polynomial has in one variable, and the terms of the shortest. */
record Census(int coefficients, int fewestTerms) {
    static Census of(Sparse<?> f, int variable) {
        int[] powers = f.powersOf(variable);
        int[] counts = new int[Math.min(f.degree(variable), powers.length) + 1];
        if (f.degree(variable) <= powers.length) {
            for (int power : powers) {
                counts[power]++;
            }
        } else {
            Arrays.sort(powers);
            int run = 0;
            for (int i = 0; i < powers.length; i++) {
                run += i > 0 && powers[i] != powers[i - 1] ? 1 : 0;
                counts[run]++;
            }
        }
        int coefficients = 0;
        int fewest = powers.length;
        for (int count : counts) {
            if (count > 0) {
                coefficients++;
                fewest = Math.min(fewest, count);
            }
        }
        return new Census(coefficients, fewest);
    }
}
