package org.polyfield.internal.factor;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polyfield.Ring;
import org.polyfield.internal.access.Access;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Modulus;
import org.polyfield.testing.TestFields;

/** Compositions give the same x^q as squares do. */
class PrimePowersTest {
    /** The longest modulus makes squares pay for the first steps. */
    @ParameterizedTest
    @CsvSource({"GF(65537^2), 1", "GF(65537^3), 4", "GF(65537^7), 5", "GF(32771^5), 150", "GF((2^89-1)^2), 6"})
    void agreesWithThePlainPower(String field, int degree) {
        check(Access.get().plainRing(Ring.parse(field)), degree);
    }

    private static <A> void check(PolyRing<A> ring, int degree) {
        Modulus<A> modulus = new Modulus<>(ring, TestFields.monic(ring, degree, new SplittableRandom(1)));
        TestFields.assertEqual(
                ring,
                PrimePowers.ofX(modulus),
                modulus.powerOfX(ring.arithmetic().size()));
    }
}
