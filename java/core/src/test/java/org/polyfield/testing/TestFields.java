package org.polyfield.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.field.Context;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.field.Storages;
import org.polyfield.internal.field.WordArithmetic;

/** One field for each kind of storage and each of its methods, on every kernel set. */
public final class TestFields {
    private TestFields() {}

    /** A name and a {@link PolyRing}, as the arguments of a parameterized test. */
    public static Stream<Arguments> all() {
        Map<String, Arithmetic<?>> fields = new LinkedHashMap<>();
        fields.put("GF(2) in words", WordArithmetic.of(2, true, Context.PLAIN));
        for (String p : List.of("2", "3", "17", "2147483647", "1152921504606846883", "18446744073709551557")) {
            fields.put("GF(" + p + ")", Storages.residues(new BigInteger(p), true));
        }
        return fields.entrySet().stream().flatMap(field -> TestKernels.contexts().stream()
                .map(context -> Arguments.of(
                        field.getKey() + " " + context.kernels(),
                        new PolyRing<>(field.getValue().with(context)))));
    }

    /** A random monic polynomial. */
    public static <A> Poly<A> monic(PolyRing<A> ring, int degree, SplittableRandom random) {
        return ring.add(ring.monomial(degree), ring.random(degree, random));
    }

    /** The schoolbook product, which uses no product kernel. */
    public static <A> Poly<A> schoolbook(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        A product = ring.arithmetic().allocate(a.length() + b.length());
        for (int i = 0; i < a.length(); i++) {
            ring.arithmetic().addScaled(product, i, b.data(), 0, b.length(), a.data(), i);
        }
        return ring.arithmetic().wrap(product, a.length() + b.length());
    }

    public static <A> void assertEqual(PolyRing<A> ring, Poly<A> actual, Poly<A> expected) {
        assertThat(ring.codes(actual)).isEqualTo(ring.codes(expected));
    }
}
