package org.polyfield.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.internal.integer.Samples.Z;
import static org.polyfield.internal.integer.Samples.list;
import static org.polyfield.internal.integer.Samples.of;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.factor.Irreducibility;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

class IntegerIrreducibilityTest {
    private static Verdict test(Poly<IntegerArray> f) {
        return IntegerIrreducibility.test(Z, f);
    }

    @Test
    void givesTheSimplestReason() {
        assertThat(test(of(7))).isEqualTo(new Verdict.Constant());
        assertThat(test(of(2, 2))).isEqualTo(new Verdict.Linear());
        assertThat(test(of(-6, 0, 0, 3))).isEqualTo(new Verdict.Eisenstein(BigInteger.TWO, 0, false));
        assertThat(test(of(1, 0, 0, 5))).isEqualTo(new Verdict.Eisenstein(BigInteger.valueOf(5), 0, true));
        assertThat(test(of(1, 0, 0, 0, 1))).isEqualTo(new Verdict.Eisenstein(BigInteger.TWO, 1, false));
        assertThat(test(of(7, 3, 0, 0, 1))).isEqualTo(new Verdict.ModuloPrime(2));
        assertThat(test(of(1, 0, -1, 0, 1))).isEqualTo(new Verdict.CyclotomicIndex(12));
        // The Galois group A4 has no 4-cycle.
        assertThat(test(of(12, 8, 0, 0, 1))).isInstanceOfSatisfying(Verdict.DegreePatterns.class, verdict -> assertThat(
                        verdict.degrees().values())
                .containsExactly(List.of(1, 3), List.of(2, 2)));
    }

    @Test
    void givesUpOnPrimesWhenAllOfThemSplit() {
        Verdict verdict = test(Samples.swinnertonDyer(2, 3, 5));
        assertThat(verdict).isInstanceOf(Verdict.Factored.class);
        assertThat(verdict.irreducible()).isTrue();
    }

    @Test
    void findsAnEisensteinPrimeBeyondAWord() {
        BigInteger prime = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE);
        assertThat(test(Z.add(Z.monomial(9), Z.integer(prime.shiftLeft(70)))))
                .isEqualTo(new Verdict.Eisenstein(prime, 0, false));
    }

    @Test
    void namesAFactor() {
        Verdict verdict = test(of(1, 0, 2, 0, 1));
        assertThat(verdict.irreducible()).isFalse();
        assertThat(verdict.describe(f -> list(f).toString())).contains("[1, 0, 1]");
    }

    @Test
    void everyReasonChecksOut() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Poly<IntegerArray> f = Content.primitivePart(Z, Samples.random(2 + random.nextInt(4), 2, random));
            Verdict verdict = test(f);
            List<Power<IntegerArray>> factors = IntegerFactorizer.factor(Z, f);
            assertThat(verdict.irreducible()).isEqualTo(factors.get(0).base().degree() == f.degree());
            if (verdict instanceof Verdict.Eisenstein reason) {
                Poly<IntegerArray> g = reason.reversed() ? Z.reverse(f, f.length()) : Samples.shift(f, reason.shift());
                assertThat(list(g).subList(0, g.degree()))
                        .allMatch(c -> c.mod(reason.prime()).signum() == 0);
                assertThat(g.data().get(0).mod(reason.prime().pow(2))).isNotZero();
            } else if (verdict instanceof Verdict.ModuloPrime reason) {
                PolyRing<long[]> field = Reductions.primeField(Z, reason.prime());
                assertThat(Reductions.reduce(field, f).degree()).isEqualTo(f.degree());
                assertThat(Irreducibility.test(field, Reductions.reduce(field, f)))
                        .isTrue();
            }
        }
    }
}
