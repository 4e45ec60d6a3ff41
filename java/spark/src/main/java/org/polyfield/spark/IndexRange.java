package org.polyfield.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** The indices from {@code from} up to but excluding {@code to}. */
record IndexRange(BigInteger from, BigInteger to) implements Serializable {
    /** Cuts it into ascending ranges of nearly equal length, one a partition. None is empty unless this one is. */
    JavaRDD<IndexRange> distribute(JavaSparkContext spark, int tasks) {
        BigInteger length = to.subtract(from);
        BigInteger parts = length.min(BigInteger.valueOf(tasks)).max(BigInteger.ONE);
        List<IndexRange> ranges = new ArrayList<>();
        BigInteger start = from;
        for (long part = 1; part <= parts.intValueExact(); part++) {
            BigInteger end = from.add(length.multiply(BigInteger.valueOf(part)).divide(parts));
            ranges.add(new IndexRange(start, end));
            start = end;
        }
        return spark.parallelize(ranges, ranges.size());
    }
}
