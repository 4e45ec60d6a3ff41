package example;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.Backend;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;

/** Prints each backend that can run, with the number of factors that it finds in x^256 - 1 over GF(257). */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        Polynomial f = FiniteField.of(257).polynomials("x").parse("x^256 - 1");
        List<String> results = new ArrayList<>();
        for (Backend backend : Backend.values()) {
            if (backend.isAvailable()) {
                Options options = Options.defaults().withBackend(backend);
                results.add(backend + "=" + f.factor(options).factors().size());
            }
        }
        System.out.println(String.join(" ", results));
    }
}
