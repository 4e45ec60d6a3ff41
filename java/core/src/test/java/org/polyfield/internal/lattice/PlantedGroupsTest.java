package org.polyfield.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.ring.Context;
import org.polyfield.testing.TestKernels;

class PlantedGroupsTest {
    /** Factor i lies in group i modulo their number. One group's sum is at the very bound, and the others' are 0. */
    private static void assertFinds(Recombination search, int size, int groups, int modulusBits, int boundBits) {
        Random random = new Random(size);
        BigInteger modulus = new BigInteger(modulusBits, random).setBit(modulusBits - 1);
        List<List<Integer>> planted = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (i < groups) {
                planted.add(new ArrayList<>());
            }
            planted.get(i % groups).add(i);
        }
        for (int column = 0; column < 12; column++) {
            BigInteger[] values = new BigInteger[size];
            for (List<Integer> group : planted) {
                BigInteger rest = BigInteger.valueOf(group.get(0) == column % groups ? 1 - 2 * random.nextInt(2) : 0)
                        .shiftLeft(boundBits);
                for (int i : group.subList(1, group.size())) {
                    values[i] = new BigInteger(modulusBits + 8, random).mod(modulus);
                    rest = rest.subtract(values[i]);
                }
                values[group.get(0)] = rest.mod(modulus);
            }
            search.feed(values, modulus, boundBits);
        }
        assertThat(search.groups()).isEqualTo(planted);
        assertThat(search.looksSolved()).isTrue();
    }

    @Test
    void subsetsFindPlantedGroups() {
        for (int size = 2; size <= 16; size++) {
            for (int[] bits : new int[][] {{20, 11}, {63, 2}, {64, 40}, {500, 491}, {500, 3}}) {
                assertFinds(new SubsetSums(size), size, 1 + size % 4 % size, bits[0], bits[1]);
            }
        }
    }

    @Test
    void theLatticeFindsPlantedGroups() {
        for (Context context : TestKernels.contexts()) {
            for (int size : new int[] {2, 7, 33, 70}) {
                assertFinds(new Knapsack(size, context), size, 1 + size / 6, 200 + size, 100);
            }
        }
    }
}
