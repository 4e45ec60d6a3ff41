package org.polyfield;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.RecentResults;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.text.BinaryForm;

/**
 * What stands for a value in a serial stream: a version, a tag, its ring as an object that the stream shares, and its
 * data in {@link BinaryForm}. Reading goes through the checks of the public factories, under the default limits.
 */
final class SerialForm implements Externalizable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    private static final int RING = 0;
    private static final int ELEMENT = 1;
    private static final int POLYNOMIAL_RING = 2;
    private static final int POLYNOMIAL = 3;
    private static final int MATRIX = 4;
    private static final int MULTIVARIATE_RING = 5;
    private static final int MULTIVARIATE_POLYNOMIAL = 6;
    private static final int RATIONAL_FUNCTION = 7;

    private static final int LONGEST_NAME = 1 << 20;

    /** Checking a ring takes a primality or irreducibility test, and one ring tends to come in many streams. */
    private static final RecentResults<String, Ring> RINGS = new RecentResults<>(8);

    private static final String TERM = "(?:\\d++\\*)?+a(?:\\^\\d++)?+|\\d++";

    /** The names that rings print. Another spelling could ask for a long search or expansion in a few bytes. */
    private static final Pattern RING_NAME = Pattern.compile(
            "Z|Q|Z/\\d++|GF\\(\\d++(?:\\^(?<degree>\\d{1,5}), a\\^\\k<degree>(?: \\+ (?:" + TERM + "))*+)?+\\)");

    private transient @Nullable Object value;

    /** For the stream, which demands a public constructor. */
    public SerialForm() {}

    SerialForm(Object value) {
        this.value = value;
    }

    /** What a value throws when a stream holds it in any other form. */
    static InvalidObjectException bypassed() {
        return new InvalidObjectException("a polyfield value can be read from its serial form only");
    }

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeByte(VERSION);
        if (value instanceof Ring ring) {
            out.writeByte(RING);
            writeName(out, ring.toString());
        } else if (value instanceof Element element) {
            start(out, ELEMENT, element.ring());
            write(out, element.ring(), element.value());
        } else if (value instanceof PolynomialRing ring) {
            start(out, POLYNOMIAL_RING, ring.coefficientRing());
            writeName(out, ring.variable());
        } else if (value instanceof Polynomial f) {
            start(out, POLYNOMIAL, f.ring());
            write(out, f.ring().coefficientRing(), f.value());
        } else if (value instanceof Matrix matrix) {
            start(out, MATRIX, matrix.ring());
            BinaryForm.writeCount(out, matrix.rowCount());
            BinaryForm.writeCount(out, matrix.columnCount());
            for (Poly<?> row : matrix.rows()) {
                write(out, matrix.ring(), row);
            }
        } else if (value instanceof MultivariateRing ring) {
            start(out, MULTIVARIATE_RING, ring.coefficientRing());
            writeName(out, String.join(",", ring.variables()));
        } else if (value instanceof RationalFunction function) {
            start(out, RATIONAL_FUNCTION, function.ring());
            MultivariateRing stored = RationalFunction.storedRing(function.ring());
            writeTerms(out, stored.wrap(function.value().numerator()));
            writeTerms(out, stored.wrap(function.value().denominator()));
        } else {
            MultivariatePolynomial f = (MultivariatePolynomial) Objects.requireNonNull(value);
            start(out, MULTIVARIATE_POLYNOMIAL, f.ring());
            writeTerms(out, f);
        }
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new InvalidObjectException(
                    "the serial form has version " + version + ", and this release reads version " + VERSION);
        }
        try {
            value = read(in, in.readUnsignedByte());
        } catch (RuntimeException | InternalError e) {
            // The factories refuse a value in this way, and so does the JDK a damaged reference or list.
            InvalidObjectException invalid = new InvalidObjectException(String.valueOf(e.getMessage()));
            invalid.initCause(e);
            throw invalid;
        }
    }

    private Object readResolve() throws InvalidObjectException {
        if (value == null) {
            throw bypassed();
        }
        return value;
    }

    private static Object read(ObjectInput in, int tag) throws IOException, ClassNotFoundException {
        return switch (tag) {
            case RING -> {
                String name = readName(in);
                yield RINGS.get(name, () -> parseRing(name));
            }
            case ELEMENT -> {
                Ring ring = expect(in, Ring.class);
                yield ring.wrap(read(in, ring, 1));
            }
            case POLYNOMIAL_RING -> expect(in, Ring.class).polynomials(readName(in));
            case POLYNOMIAL -> {
                PolynomialRing ring = expect(in, PolynomialRing.class);
                yield ring.wrap(
                        read(in, ring.coefficientRing(), Limits.defaults().degree() + 1));
            }
            case MATRIX -> readMatrix(in, expect(in, Ring.class));
            case MULTIVARIATE_RING -> {
                Ring ring = expect(in, Ring.class);
                String names = readName(in);
                yield MultivariateRing.of(ring, names.isEmpty() ? List.of() : List.of(names.split(",", -1)));
            }
            case MULTIVARIATE_POLYNOMIAL -> readTerms(in, expect(in, MultivariateRing.class));
            case RATIONAL_FUNCTION -> {
                MultivariateRing ring = expect(in, MultivariateRing.class);
                MultivariateRing stored = RationalFunction.storedRing(ring);
                yield new RationalFunction(
                        ring,
                        RationalFunction.of(readTerms(in, stored), readTerms(in, stored))
                                .value());
            }
            default -> throw new InvalidObjectException("unknown kind of value " + tag);
        };
    }

    private static Ring parseRing(String name) {
        Matcher matcher = RING_NAME.matcher(name);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("the name of a ring is damaged");
        }
        String degree = matcher.group("degree");
        Limits limits = Limits.defaults().withDegree(degree == null ? 1 : Integer.parseInt(degree));
        return Ring.parse(name, Options.defaults().withLimits(limits));
    }

    private static Matrix readMatrix(ObjectInput in, Ring field) throws IOException {
        field.requireField("a matrix");
        int entries = Limits.defaults().terms();
        int rowCount = BinaryForm.readCount(in, entries);
        int columns = BinaryForm.readCount(in, entries / Math.max(1, rowCount));
        List<Poly<?>> rows = new ArrayList<>();
        for (int i = 0; i < rowCount; i++) {
            rows.add(read(in, field, columns));
        }
        return new Matrix(field, rows, columns);
    }

    private static void writeTerms(ObjectOutput out, MultivariatePolynomial f) throws IOException {
        Ring ring = f.ring().coefficientRing();
        List<Term> terms = f.terms();
        write(out, ring, ring.pack(terms.stream().map(Term::coefficient).toList()));
        for (Term term : terms) {
            for (int exponent : term.exponents()) {
                BinaryForm.writeCount(out, exponent);
            }
        }
    }

    private static MultivariatePolynomial readTerms(ObjectInput in, MultivariateRing polynomials) throws IOException {
        Ring ring = polynomials.coefficientRing();
        Poly<?> coefficients = read(in, ring, Limits.defaults().terms());
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < coefficients.length(); i++) {
            List<Integer> exponents = new ArrayList<>();
            while (exponents.size() < polynomials.variables().size()) {
                exponents.add(BinaryForm.readCount(in, Integer.MAX_VALUE));
            }
            terms.add(new Term(ring.wrap(ring.plain().coefficient(coefficients, i)), exponents));
        }
        return polynomials.fromTerms(terms);
    }

    private static void start(ObjectOutput out, int tag, Object ring) throws IOException {
        out.writeByte(tag);
        out.writeObject(ring);
    }

    private static <T> T expect(ObjectInput in, Class<T> type) throws IOException, ClassNotFoundException {
        Object found = in.readObject();
        if (!type.isInstance(found)) {
            throw new InvalidObjectException("a value lacks its " + type.getSimpleName());
        }
        return type.cast(found);
    }

    private static void write(ObjectOutput out, Ring ring, Poly<?> coefficients) throws IOException {
        BinaryForm.write(out, ring.plain().ring(), coefficients);
    }

    private static Poly<?> read(ObjectInput in, Ring ring, int longest) throws IOException {
        return BinaryForm.read(in, ring.plain().ring(), longest);
    }

    private static void writeName(ObjectOutput out, String name) throws IOException {
        BinaryForm.writeBytes(out, name.getBytes(UTF_8));
    }

    private static String readName(ObjectInput in) throws IOException {
        return new String(BinaryForm.readBytes(in, LONGEST_NAME), UTF_8);
    }
}
