package org.polyfield;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.galois.DefaultModulus;
import org.polyfield.internal.galois.Galois;
import org.polyfield.internal.galois.NthRoots;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.Style;
import org.polyfield.internal.text.Survey;
import org.polyfield.internal.text.exchange.Hexadecimal;

/**
 * The field GF(p), or GF(p^k) = GF(p)[a]/(m) for an irreducible modulus m of degree k.
 *
 * <p>The default modulus is the Conway polynomial up to 2^32 elements. Beyond that it is the first irreducible monic
 * polynomial in the order of its largest coefficient, and then of its coefficients from the top down. It will never
 * change. A characteristic above 2^64 is tested as {@link Integers#isPrime} does.
 *
 * <p>A method that gets an element of another ring throws {@link IllegalArgumentException}.
 *
 * @see Units
 * @see Embedding
 * @see PolynomialFamily
 */
public final class FiniteField extends Ring {
    private static final long serialVersionUID = 1;

    /** A refused modulus is factored, to name a factor, up to this degree. */
    private static final int WITNESS_DEGREE = 4096;

    /** Null for a prime field. */
    private final transient @Nullable Polynomial modulus;

    private final transient String modulusVariable;

    private FiniteField(String name, Arithmetic<?> arithmetic, @Nullable Polynomial modulus, String modulusVariable) {
        super(name, arithmetic);
        this.modulus = modulus;
        this.modulusVariable = modulusVariable;
    }

    /** Like {@link #of(BigInteger, Options)} with the default options. */
    public static FiniteField of(long size) {
        return of(BigInteger.valueOf(size), Options.defaults());
    }

    /** Like {@link #of(BigInteger, Options)} with the default options. */
    public static FiniteField of(BigInteger size) {
        return of(size, Options.defaults());
    }

    /**
     * Returns the field of this size, with the default modulus.
     *
     * @throws IllegalArgumentException if the size is not a prime or a power of one
     */
    public static FiniteField of(BigInteger size, Options options) {
        return named(size, null, options, options.control());
    }

    /** Like {@link #of(Polynomial, Options)} with the default options. */
    public static FiniteField of(Polynomial modulus) {
        return of(modulus, Options.defaults());
    }

    /**
     * Returns the extension of a prime field by a root {@code a} of this modulus, whatever its variable is called.
     *
     * @throws IllegalArgumentException unless the modulus is over a prime field, of degree 2 or more, and irreducible
     */
    public static FiniteField of(Polynomial modulus, Options options) {
        return extension(modulus, modulus.ring().engine(options, Effort.FACTORING, modulus.degree()));
    }

    /** The field of a size, with the modulus that a text gives, or else the default. */
    static FiniteField named(BigInteger size, @Nullable String modulus, Options options, Control control) {
        requireSize(size.subtract(BigInteger.ONE).bitLength(), control);
        PerfectPowers.Power power = size.compareTo(BigInteger.TWO) < 0 ? null : PerfectPowers.decompose(size, control);
        if (power == null || !Primality.isPrime(power.base(), control)) {
            throw new IllegalArgumentException(
                    "there is no field GF(" + size + "): " + size + " is not a prime or a power of a prime");
        }
        FiniteField prime = ofKnownPrime(power.base());
        if (modulus == null && power.exponent() == 1) {
            return prime;
        }
        Context context = options.backend().context(control);
        if (modulus == null) {
            return prime.extendBy(DefaultModulus.of(power.base(), power.exponent(), context));
        }
        Engine<?> engine = prime.engine(context);
        Polynomial given = prime.readModulus(modulus, engine);
        if (given.degree() != power.exponent()) {
            throw new IllegalArgumentException("the modulus of GF(" + power.base() + "^" + power.exponent()
                    + ") must have degree " + power.exponent() + ", not " + given.degree());
        }
        return extension(given, engine);
    }

    static FiniteField ofKnownPrime(BigInteger prime) {
        return new FiniteField("GF(" + prime + ")", Storages.residues(prime, true), null, Coefficients.GENERATOR);
    }

    /** The field whose storage this is. */
    static FiniteField of(PolyRing<?> field) {
        FiniteField prime = ofKnownPrime(field.arithmetic().characteristic());
        return field.arithmetic().extensionDegree() == 1 ? prime : prime.extendBy(Galois.modulus(field));
    }

    private Polynomial readModulus(String text, Engine<?> engine) {
        try {
            Control control = engine.ring().control();
            String bits = Hexadecimal.ofNumeral(text, control);
            if (bits != null) {
                return polynomials(Coefficients.GENERATOR)
                        .wrap(Hexadecimal.read(new Coefficients<>(engine.ring()), bits));
            }
            List<String> names = Survey.names(text, control);
            String lower = text.toLowerCase(Locale.ROOT);
            if (names.size() > 1 && !lower.equals(text)) {
                return readModulus(lower, engine);
            }
            String variable = names.isEmpty() ? Coefficients.GENERATOR : names.get(0);
            return polynomials(variable).wrap(engine.read(variable, text, Style.PLAIN));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in the modulus of the field: " + e.getMessage(), e);
        }
    }

    private static FiniteField extension(Polynomial modulus, Engine<?> engine) {
        Ring base = modulus.ring().coefficientRing();
        if (!(base instanceof FiniteField prime) || prime.degree() > 1) {
            throw new IllegalArgumentException("a modulus must be over a prime field, not over " + base);
        }
        if (modulus.degree() < 2) {
            throw new IllegalArgumentException("a modulus must have degree 2 or more; a prime field takes none");
        }
        requireSize(
                (prime.size().bitLength() - 1L) * modulus.degree(),
                engine.ring().control());
        if (!engine.isIrreducible(modulus.value())) {
            throw new IllegalArgumentException("the modulus is reducible" + witness(modulus, engine));
        }
        return prime.extendBy(
                modulus.monic().coefficients().stream().map(Element::code).toArray(BigInteger[]::new),
                modulus.ring().variable());
    }

    private static String witness(Polynomial modulus, Engine<?> engine) {
        if (modulus.degree() > WITNESS_DEGREE) {
            return "";
        }
        Poly<?> least = engine.factor(modulus.value(), Factoring.Method.AUTO)
                .factors()
                .get(0)
                .base();
        return ": it has the factor " + modulus.ring().wrap(least);
    }

    /** This prime field, extended by a monic modulus that is known to be irreducible. */
    private FiniteField extendBy(BigInteger[] codes) {
        return extendBy(codes, Coefficients.GENERATOR);
    }

    private FiniteField extendBy(BigInteger[] codes, String variable) {
        Polynomial monic = polynomials(Coefficients.GENERATOR).of(codes);
        String name = "GF(" + size() + "^" + monic.degree() + ", " + monic + ")";
        return new FiniteField(name, Storages.extension(size(), codes), monic, variable);
    }

    private static void requireSize(long bits, Control control) {
        control.require("the bits of the field's size", bits, control.bounds().fieldBits());
    }

    /** Returns the k of GF(p^k), which is 1 for a prime field. */
    public int degree() {
        return arithmetic().extensionDegree();
    }

    /** Returns GF(p). */
    public FiniteField primeField() {
        return modulus == null ? this : (FiniteField) modulus.ring().coefficientRing();
    }

    /** Returns the monic minimal polynomial of the {@link #generator}, over GF(p) and in the variable {@code a}. */
    public Polynomial modulus() {
        return modulus == null ? polynomials(Coefficients.GENERATOR).of(-1, 1) : modulus;
    }

    /**
     * Returns the variable in which the modulus was given, or else {@code a}. Unless it is {@code x}, text may call the
     * generator so where no variable has that name. It is no part of the field's name, equality or serial form.
     */
    public String modulusVariable() {
        return modulusVariable;
    }

    /**
     * Returns {@code a}, whose first k powers are a basis over GF(p), or 1 in a prime field. It need not generate the
     * multiplicative group: for that see {@link Units#primitiveElement}.
     */
    public Element generator() {
        return modulus == null ? one() : wrap(coefficients().generator());
    }

    /** Returns the power of an element by p^times. A negative {@code times} takes roots. */
    public Element frobenius(Element element, int times) {
        return wrap(frobenius(usualRing(), unwrap(element), times));
    }

    /** Returns the sum of the k conjugates of an element, in the {@link #primeField}. */
    public Element trace(Element element) {
        return primeField().fromCode(wrap(trace(usualRing(), unwrap(element))).code());
    }

    /** Returns the product of the k conjugates of an element, in the {@link #primeField}. */
    public Element norm(Element element) {
        return primeField().fromCode(wrap(norm(usualRing(), unwrap(element))).code());
    }

    /** Like {@link #minimalPolynomial(Element, Options)} with the default options. */
    public Polynomial minimalPolynomial(Element element) {
        return minimalPolynomial(element, Options.defaults());
    }

    /** Returns the monic irreducible polynomial in {@code x} over the {@link #primeField} that has this root. */
    public Polynomial minimalPolynomial(Element element, Options options) {
        return primeField().polynomials("x").of(minimal(engine(options).ring(), unwrap(element)));
    }

    /** Like {@link #root(Element, BigInteger, Options)} for n = 2, with the default options. */
    public Optional<Element> squareRoot(Element element) {
        return root(element, BigInteger.TWO);
    }

    /** Like {@link #root(Element, BigInteger, Options)} with the default options. */
    public Optional<Element> root(Element element, BigInteger n) {
        return root(element, n, Options.defaults());
    }

    /**
     * Returns the n-th root with the least code, if the element has any. A power other than 0 has g = gcd(n, q - 1)
     * roots. The least is found among g or about (q - 1)/g candidates, whichever are fewer, and those must be within
     * {@link Limits#terms}.
     *
     * @throws IllegalArgumentException if n is not positive
     */
    public Optional<Element> root(Element element, BigInteger n, Options options) {
        if (n.signum() <= 0) {
            throw new IllegalArgumentException("the n of an n-th root must be at least 1, not " + n);
        }
        Engine<?> engine = engine(options, Effort.PASS, size().bitLength());
        return Optional.ofNullable(leastRoot(engine.ring(), unwrap(element), n)).map(this::wrap);
    }

    private static <A> @Nullable Poly<A> leastRoot(PolyRing<A> field, Poly<?> a, BigInteger n) {
        return NthRoots.least(field, field.adopt(a), n);
    }

    private PolyRing<?> usualRing() {
        return engine(Options.defaults()).ring();
    }

    private static <A> Poly<A> frobenius(PolyRing<A> field, Poly<?> a, int times) {
        return Galois.frobenius(field, field.adopt(a), times);
    }

    private static <A> Poly<A> trace(PolyRing<A> field, Poly<?> a) {
        return Galois.trace(field, field.adopt(a));
    }

    private static <A> Poly<A> norm(PolyRing<A> field, Poly<?> a) {
        return Galois.norm(field, field.adopt(a));
    }

    private static <A> BigInteger[] minimal(PolyRing<A> field, Poly<?> a) {
        return Galois.minimalPolynomial(field, field.adopt(a));
    }
}
