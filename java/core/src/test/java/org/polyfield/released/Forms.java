package org.polyfield.released;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polyfield.Element;
import org.polyfield.Factor;
import org.polyfield.Factorization;
import org.polyfield.FiniteField;
import org.polyfield.Matrix;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialFormat;
import org.polyfield.RationalFunction;
import org.polyfield.Ring;

/** The forms in which a user can store a value, each as one line of text, and how each is read. */
final class Forms {
    static final String SERIAL = "serial";
    static final String MODULUS = "modulus";
    private static final String STRING = "toString";

    private Forms() {}

    /** The value in each form that can hold it. */
    static Map<String, String> write(Object value) throws IOException {
        Map<String, String> forms = new LinkedHashMap<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        forms.put(SERIAL, Base64.getEncoder().encodeToString(bytes.toByteArray()));
        if (value instanceof Polynomial f) {
            Ring ring = f.ring().coefficientRing();
            for (PolynomialFormat format : PolynomialFormat.values()) {
                boolean fractions = ring.equals(Ring.rationals());
                if (format == PolynomialFormat.HEX
                        ? ring.equals(FiniteField.of(2))
                        : format != PolynomialFormat.NTL || !fractions) {
                    forms.put(format.name(), format.print(f));
                }
            }
        } else if (value instanceof MultivariatePolynomial f) {
            List.of(PolynomialFormat.TEXT, PolynomialFormat.LATEX)
                    .forEach(format -> forms.put(format.name(), format.print(f)));
        } else if (!(value instanceof Ring
                || value instanceof Element
                || value instanceof Matrix
                || value instanceof RationalFunction
                || value instanceof Factorization<?>)) {
            return forms;
        }
        forms.put(STRING, value.toString());
        return forms;
    }

    static Object deserialize(String text) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return in.readObject();
        }
    }

    /** Reads text into the ring of {@code like}. */
    static Object parse(String form, String text, Object like) {
        if (like instanceof Polynomial f) {
            return form.equals(STRING)
                    ? f.ring().parse(text)
                    : PolynomialFormat.valueOf(form).parse(f.ring(), text);
        }
        if (like instanceof MultivariatePolynomial f) {
            return f.ring().parse(text);
        }
        if (like instanceof RationalFunction f) {
            return RationalFunction.parse(f.ring(), text);
        }
        if (like instanceof Matrix matrix) {
            return Matrix.parse(matrix.ring(), text);
        }
        return like instanceof Element element ? element.ring().element(text) : Ring.parse(text);
    }

    /** What the text of a value stands for: the product, for a factorisation. */
    static Object meaning(Object value) {
        if (!(value instanceof Factorization<?> factorization)) {
            return value;
        }
        Object product = null;
        for (Factor<?> factor : factorization.factors()) {
            if (factor.base() instanceof Polynomial base) {
                Polynomial power = base.pow(factor.multiplicity());
                product = product instanceof Polynomial f ? f.multiply(power) : power.multiply(factorization.unit());
            } else {
                MultivariatePolynomial power = ((MultivariatePolynomial) factor.base()).pow(factor.multiplicity());
                product = product instanceof MultivariatePolynomial f
                        ? f.multiply(power)
                        : power.multiply(factorization.unit());
            }
        }
        return product;
    }

    /** The codes of the coefficients of a field's modulus, from the constant term up. */
    static String modulus(String field) {
        return ((FiniteField) Ring.parse(field))
                .modulus().coefficients().stream().map(Element::code).toList().toString();
    }
}
