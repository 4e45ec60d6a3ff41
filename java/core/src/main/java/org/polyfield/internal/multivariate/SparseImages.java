package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Lets {@link Multimodular} work on sparse polynomials: gives each monomial of an unknown polynomial a fixed place in a
 * vector when it first occurs, since a prime may divide a coefficient and hide its term. One for each search.
 */
public final class SparseImages {
    private final SparseRing<IntegerArray> ring;

    /** For each part, its monomials so far, each with its place plus one as the coefficient. */
    private final List<Sparse<long[]>> places = new ArrayList<>();

    public SparseImages(SparseRing<IntegerArray> ring) {
        this.ring = ring;
    }

    /** Random primes that divide none of the {@code avoided} numbers. */
    public ModularImages primes(SplittableRandom random, BigInteger... avoided) {
        PolyRing<IntegerArray> z = ring.univariate();
        List<Poly<IntegerArray>> constants = new ArrayList<>();
        for (BigInteger number : avoided) {
            constants.add(z.integer(number));
        }
        return new ModularImages(z, constants, Primes.random(random));
    }

    /** The ring modulo one of them. */
    public SparseRing<long[]> field(ModularImages.Images prime) {
        return new SparseRing<>(prime.ring().arithmetic(), ring.variables());
    }

    /** The vectors of the parts' images, which are not zero, each made monic. */
    public List<Poly<long[]>> vectors(SparseRing<long[]> field, List<Sparse<long[]>> images) {
        List<Poly<long[]>> vectors = new ArrayList<>();
        for (int part = 0; part < images.size(); part++) {
            if (part == places.size()) {
                places.add(field.zero());
            }
            vectors.add(vector(field, part, field.monic(images.get(part))));
        }
        return vectors;
    }

    private Poly<long[]> vector(SparseRing<long[]> field, int part, Sparse<long[]> image) {
        Sparse<long[]> known = places.get(part);
        Packing packing = image.packing().holding(known.packing().capacity());
        long[] old = known.monomials(packing);
        long[] monomials = image.monomials(packing);
        TermList<long[]> added = new TermList<>(field, packing, known.isZero() ? image.size() : 0);
        long[] vector = new long[known.size() + image.size()];
        long[] count = {known.size()};
        int next = 0;
        for (int term = 0; term < image.size(); term++) {
            while (next < known.size() && packing.compare(old, next, monomials, term) > 0) {
                next++;
            }
            if (next < known.size() && packing.compare(old, next, monomials, term) == 0) {
                vector[(int) known.coefficients()[next++] - 1] = image.coefficients()[term];
            } else {
                vector[(int) count[0]++] = image.coefficients()[term];
                added.add(monomials, term, count, 0, 1);
            }
        }
        if (added.size() > 0) {
            places.set(part, known.isZero() ? added.build() : field.add(known, added.build()));
        }
        return field.univariate().copyOf(vector, 0, (int) count[0]);
    }

    /** The polynomial of a part's vector over Z; null for null. */
    public @Nullable Sparse<IntegerArray> polynomial(int part, @Nullable Poly<IntegerArray> vector) {
        if (vector == null) {
            return null;
        }
        Sparse<long[]> known = places.get(part);
        IntegerArray coefficients = ring.arithmetic().allocate(known.size());
        for (int term = 0; term < known.size(); term++) {
            int place = (int) known.coefficients()[term] - 1;
            if (place < vector.length()) {
                coefficients.set(term, vector.data().get(place));
            }
        }
        return ring.withCoefficients(known, coefficients);
    }

    /** The primitive polynomial of a part, whose leading coefficient divides {@code lead}; null if it is not settled. */
    public @Nullable Sparse<IntegerArray> primitive(Reconstruction known, int part, BigInteger lead) {
        Sparse<IntegerArray> multiple = polynomial(part, known.multiple(part, lead));
        return multiple == null ? null : Normal.form(ring, multiple);
    }
}
