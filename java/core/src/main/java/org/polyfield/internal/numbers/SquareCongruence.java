package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Combines squares that are smooth modulo n into x^2 = y^2 (mod n), where gcd(x - y, n) splits n at least half the time.
 *
 * <p>Each relation is reduced on arrival against an echelon basis of the exponents modulo 2. Pivots are the largest
 * primes, which are the rarest, so rows stay sparse for long. Two relations with the same cofactor count as one.
 */
final class SquareCongruence {
    private final BigInteger n;
    private final int[] base;
    private final List<Relation> relations = new ArrayList<>();
    private final Map<Long, Relation> byCofactor = new HashMap<>();
    private final Map<Integer, Row> byPivot = new HashMap<>();

    /** Modulo n, root^2 is the cofactor (squared, once it is paired) times the base's numbers at these indices. */
    private record Relation(BigInteger root, long cofactor, List<Integer> indices) {}

    /** The odd exponents in a product of relations, and which relations those are. */
    private record Row(BitSet odd, BitSet members) {}

    /** Takes the numbers, -1 and primes, that relations refer to by index. */
    SquareCongruence(BigInteger n, int[] base) {
        this.n = n;
        this.base = base;
    }

    /** The number of independent relations; a divisor is due when it nears the size of the base. */
    int rank() {
        return byPivot.size();
    }

    /** Notes that root^2 is the cofactor times the base's numbers at these indices, and may find a proper divisor. */
    Optional<BigInteger> add(BigInteger root, long cofactor, List<Integer> indices) {
        Relation relation = new Relation(root, cofactor, indices);
        if (cofactor == 1) {
            return reduce(relation);
        }
        Relation partner = byCofactor.putIfAbsent(cofactor, relation);
        if (partner == null) {
            return Optional.empty();
        }
        List<Integer> both = new ArrayList<>(indices);
        both.addAll(partner.indices());
        return reduce(new Relation(root.multiply(partner.root()), cofactor, both));
    }

    private Optional<BigInteger> reduce(Relation relation) {
        Row row = new Row(new BitSet(), new BitSet());
        relation.indices().forEach(row.odd()::flip);
        row.members().set(relations.size());
        relations.add(relation);
        while (!row.odd().isEmpty()) {
            Row pivot = byPivot.putIfAbsent(row.odd().length(), row);
            if (pivot == null) {
                return Optional.empty();
            }
            row.odd().xor(pivot.odd());
            row.members().xor(pivot.members());
        }
        return divisor(row.members().stream());
    }

    private Optional<BigInteger> divisor(IntStream members) {
        BigInteger x = BigInteger.ONE;
        BigInteger y = BigInteger.ONE;
        int[] exponents = new int[base.length];
        for (Relation relation : members.mapToObj(relations::get).toList()) {
            x = x.multiply(relation.root()).mod(n);
            y = y.multiply(BigInteger.valueOf(relation.cofactor())).mod(n);
            relation.indices().forEach(index -> exponents[index]++);
        }
        for (int i = 0; i < base.length; i++) {
            y = y.multiply(BigInteger.valueOf(base[i]).pow(exponents[i] / 2)).mod(n);
        }
        return Optional.of(x.subtract(y).gcd(n)).filter(d -> !d.equals(BigInteger.ONE) && !d.equals(n));
    }
}
