package org.polyfield.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.polyfield.Backend;
import org.polyfield.DeadlineExceededException;
import org.polyfield.Factorization;
import org.polyfield.LimitExceededException;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;

/** Factors the text of one row. What is the row's fault goes into its answer, and anything else fails the task. */
record RowFactoring(Ring ring, SerializableSupplier<Options> options) implements UDF1<@Nullable String, Row> {
    static final StructType ANSWER = new StructType()
            .add("unit", StringType)
            .add(
                    "factors",
                    createArrayType(
                            new StructType().add("factor", StringType, false).add("multiplicity", IntegerType, false),
                            false))
            .add("error", StringType)
            .add("message", StringType);

    @Override
    public Row call(@Nullable String text) {
        if (text == null) {
            return failure("invalid", "the polynomial is null");
        }
        Options given = options.get();
        // This reads the system property, so that a wrong one is not blamed on the row.
        Backend backend = given.backend();
        try {
            return answer(factor(text, given.withBackend(backend)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            return failure("invalid", e.getMessage());
        } catch (LimitExceededException e) {
            return failure("limit", e.getMessage());
        } catch (OutOfMemoryError e) {
            return failure("limit", "the work does not fit the executor's heap");
        } catch (DeadlineExceededException e) {
            return failure("timeout", e.getMessage());
        }
    }

    private Factorization<?> factor(String text, Options given) {
        List<String> variables = ring.variablesOf(text, given);
        if (variables.size() > 1) {
            return MultivariateRing.of(ring, variables).parse(text, given).factor(given);
        }
        return ring.polynomials(variables.isEmpty() ? "x" : variables.get(0))
                .parse(text, given)
                .factor(given);
    }

    private static Row answer(Factorization<?> factorization) {
        List<Row> factors = factorization.factors().stream()
                .map(factor -> RowFactory.create(factor.base().toString(), factor.multiplicity()))
                .toList();
        return RowFactory.create(factorization.unit().toString(), factors, null, null);
    }

    private static Row failure(String error, @Nullable String message) {
        return RowFactory.create(null, null, error, message);
    }
}
