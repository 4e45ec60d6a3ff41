package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.engine.NativeUse;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.RingName;
import org.polyfield.internal.text.Survey;

/**
 * A ring of coefficients: Z, Q, a {@link FiniteField} or a {@link ResidueRing}. Two rings are equal when their names
 * are, so two presentations of one field with different moduli are different rings.
 *
 * <p>Each element of a finite ring has a <em>code</em> from 0 to the size less one: its residue, or in GF(p^k) the
 * number whose base-p digits are its coordinates. In GF(2^8) the code is the byte whose bit i stands for a^i. The code
 * of an integer is itself.
 */
public sealed class Ring implements Serializable permits FiniteField, ResidueRing {
    private static final long serialVersionUID = 1;

    private final transient String name;
    private final transient Engine<?> plain;

    /** The engine of the default options. Threads may race to set it: it is immutable. */
    private transient @Nullable Engine<?> usual;

    /** Made on first use. Threads may race to set it: it is immutable. */
    private transient @Nullable ElementForm form;

    Ring(String name, Arithmetic<?> arithmetic) {
        this.name = name;
        this.plain = Engine.of(arithmetic, NativeUse.NEVER);
    }

    /** Returns Z. */
    public static Ring integers() {
        return Infinite.INTEGERS;
    }

    /** Returns Q. */
    public static Ring rationals() {
        return Infinite.RATIONALS;
    }

    /** Like {@link #integersModulo(BigInteger, Options)} with the default options. */
    public static Ring integersModulo(long modulus) {
        return integersModulo(BigInteger.valueOf(modulus), Options.defaults());
    }

    /** Like {@link #integersModulo(BigInteger, Options)} with the default options. */
    public static Ring integersModulo(BigInteger modulus) {
        return integersModulo(modulus, Options.defaults());
    }

    /**
     * Returns Z/n: a {@link FiniteField} if the modulus is prime, and a {@link ResidueRing} otherwise.
     *
     * @throws IllegalArgumentException if the modulus is below 2
     */
    public static Ring integersModulo(BigInteger modulus, Options options) {
        return residues(modulus, options.control());
    }

    private static Ring residues(BigInteger modulus, Control control) {
        if (modulus.compareTo(BigInteger.TWO) < 0) {
            throw new IllegalArgumentException("the modulus of Z/n must be at least 2, not " + modulus);
        }
        control.require(
                "the bits of the modulus",
                modulus.subtract(BigInteger.ONE).bitLength(),
                control.bounds().fieldBits());
        return Primality.isPrime(modulus, control)
                ? FiniteField.ofKnownPrime(modulus)
                : new ResidueRing(Storages.residues(modulus, false));
    }

    /** Like {@link #parse(String, Options)} with the default options. */
    public static Ring parse(String name) {
        return parse(name, Options.defaults());
    }

    /**
     * Returns the ring with a name such as {@code Z}, {@code Q}, {@code Z/12}, {@code GF(7)}, {@code GF(2^61-1)},
     * {@code GF(256)}, {@code GF(2^8, a^8+a^4+a^3+a+1)} or {@code GF(2^8, 0x11b)}. Case and spaces do not matter.
     *
     * @throws IllegalArgumentException if the name is malformed or there is no such ring
     */
    public static Ring parse(String name, Options options) {
        Control control = options.control();
        RingName parsed = RingName.parse(name, control);
        return switch (parsed.kind()) {
            case INTEGERS -> integers();
            case RATIONALS -> rationals();
            case RESIDUES -> residues(parsed.size(), control);
            case FIELD -> FiniteField.named(parsed.size(), parsed.modulus(), options, control);
        };
    }

    /** Returns the characteristic, which is 0 for Z and Q. */
    public BigInteger characteristic() {
        return arithmetic().characteristic();
    }

    /** Returns whether the ring has finitely many elements. */
    public boolean isFinite() {
        return kind().isFinite();
    }

    /**
     * Returns the number of elements.
     *
     * @throws ArithmeticException for Z and Q
     */
    public BigInteger size() {
        if (!isFinite()) {
            throw new ArithmeticException(name + " is infinite");
        }
        return arithmetic().size();
    }

    /** Returns whether every element but zero has an inverse. */
    public boolean isField() {
        return arithmetic().isField();
    }

    /** Returns 0. */
    public Element zero() {
        return form().integer(0);
    }

    /** Returns 1. */
    public Element one() {
        return form().integer(1);
    }

    /** Returns the image of an integer, which is the sum of that many ones. */
    public Element element(long value) {
        return form().integer(value);
    }

    /** Returns the image of an integer, which is the sum of that many ones. */
    public Element element(BigInteger value) {
        return wrap(plain.ring().integer(value));
    }

    /** Like {@link #element(String, Options)} with the default options. */
    public Element element(String text) {
        return element(text, Options.defaults());
    }

    /**
     * Returns the value of an expression without variables, such as {@code 3/4} or {@code a^2 + 1}.
     *
     * @throws SyntaxException if the text is malformed, or divides by an element that has no inverse
     */
    public Element element(String text, Options options) {
        return wrap(SyntaxException.reading(
                () -> engine(options, Effort.PASS, text.length()).readElement(text, options.style(this))));
    }

    /**
     * Returns the element with this code.
     *
     * @throws IllegalArgumentException if the ring is finite and the code is negative or not below its size
     */
    public Element fromCode(BigInteger code) {
        return wrap(plain.ring().fromCodes(checkedCode(code)));
    }

    /**
     * Returns the element with this code, which is unsigned in a finite ring.
     *
     * @throws IllegalArgumentException if the ring is finite and the code is not below its size
     */
    public Element fromCode(long code) {
        return wrap(Conversions.fromCodes(plain.ring(), new long[] {code}));
    }

    /**
     * Returns the polynomials over this ring in one variable.
     *
     * @param variable a letter, followed by any letters, digits and underscores
     * @throws IllegalArgumentException if that is no name, or is {@code a} over an extension field
     */
    public PolynomialRing polynomials(String variable) {
        return new PolynomialRing(this, variable);
    }

    /** Like {@link #variablesOf(String, Options)} with the default options. */
    public List<String> variablesOf(String text) {
        return variablesOf(text, Options.defaults());
    }

    /**
     * Returns the variables of a polynomial over this ring that is given as text, in alphabetical order. Each must be
     * one letter with optional digits, subscripts or indices: {@code x[1]} is {@code x_1}. The generator of an extension
     * field is not among them. A name that was probably meant as something else gets a {@link SyntaxWarning}.
     *
     * @throws SyntaxException if the text holds a longer name or a character that has no meaning
     */
    public List<String> variablesOf(String text, Options options) {
        return variablesOfAll(List.of(text), options);
    }

    /**
     * Like {@link #variablesOf(String, Options)} for polynomials that are to share a ring. They are judged together, and
     * if there are several, a message starts with the number of the one that it is about.
     */
    public List<String> variablesOfAll(List<String> texts, Options options) {
        Coefficients<?> styled = new Coefficients<>(plain.ring(), options.style(this));
        return SyntaxException.reading(() -> Survey.variables(texts, styled, options.control()));
    }

    /** Like {@link #warmUp(Options)} with the default options. */
    public void warmUp() {
        warmUp(Options.defaults());
    }

    /**
     * Gets the JVM to compile the code for polynomials over this ring, by sample work on the calling thread for just
     * under three seconds. A service can call it at start-up, so that its first requests run at full speed. It changes
     * no answer.
     *
     * <p>The samples run on the backend of the options, and keep within their limits. A timeout that passes ends the call
     * with its usual exception.
     */
    public void warmUp(Options options) {
        new WarmUp(this, options).run();
    }

    /** The engine for one call. It starts the clock. */
    Engine<?> engine(Options options) {
        Engine<?> engine = options.isDefault() ? usual : null;
        if (engine == null) {
            engine = Engine.of(
                    arithmetic().with(options.context()), options.backend().nativeUse());
            if (options.isDefault()) {
                usual = engine;
            }
        }
        return engine;
    }

    /** The engine for one call on operands of {@code size} coefficients, which may be too few to warm up for. */
    Engine<?> engine(Options options, Effort effort, double size) {
        return engine(effort.choose(options, this, size));
    }

    /** The engine, in Java alone, for part of a call whose clock is running. */
    Engine<?> engine(Context context) {
        return Engine.of(arithmetic().with(context), NativeUse.NEVER);
    }

    /** The engine for work on single coefficients, which needs no backend and meets no limit. */
    Engine<?> plain() {
        return plain;
    }

    Arithmetic<?> arithmetic() {
        return plain.ring().arithmetic();
    }

    RingKind kind() {
        return arithmetic().kind();
    }

    Coefficients<?> coefficients() {
        return new Coefficients<>(plain.ring());
    }

    private ElementForm form() {
        ElementForm known = form;
        if (known == null) {
            known = ElementForm.of(this, plain);
            form = known;
        }
        return known;
    }

    Element wrap(Poly<?> constant) {
        return form().wrap(constant);
    }

    /** The value of an element that must belong to this ring. */
    Poly<?> unwrap(Element element) {
        requireSame(element.ring());
        return element.value();
    }

    void requireSame(Ring other) {
        if (!equals(other)) {
            throw new IllegalArgumentException("cannot mix the rings " + this + " and " + other);
        }
    }

    List<Element> wrapAll(List<? extends Poly<?>> constants) {
        List<Element> elements = new ArrayList<>(constants.size());
        for (Poly<?> constant : constants) {
            elements.add(wrap(constant));
        }
        return List.copyOf(elements);
    }

    /** The elements as the coefficients of one polynomial, which serves as a vector. */
    Poly<?> pack(List<Element> elements) {
        List<Poly<?>> constants = new ArrayList<>(elements.size());
        for (Element element : elements) {
            constants.add(unwrap(element));
        }
        return Conversions.pack(plain.ring(), constants);
    }

    BigInteger checkedCode(BigInteger code) {
        if (isFinite() && (code.signum() < 0 || code.compareTo(size()) >= 0)) {
            throw new IllegalArgumentException("the code " + code + " is outside " + name + ", whose codes are 0 to "
                    + size().subtract(BigInteger.ONE));
        }
        return Objects.requireNonNull(code);
    }

    /** Throws unless this is a finite field; {@code operation} names what needs one. */
    FiniteField asFiniteField(String operation) {
        if (this instanceof FiniteField field) {
            return field;
        }
        throw new IllegalArgumentException(operation + " needs a finite field, and " + name + " is not one");
    }

    /** Throws unless this is a field; {@code operation} names what needs one. */
    void requireField(String operation) {
        if (!isField()) {
            throw new IllegalArgumentException(operation + " needs a field, and " + name + " is not one");
        }
    }

    Object writeReplace() {
        return new SerialForm(this);
    }

    Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Ring ring && name.equals(ring.name));
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    /** Returns the name, which {@link #parse} reads back. That of an extension field includes its modulus. */
    @Override
    public final String toString() {
        return name;
    }

    private static final class Infinite {
        static final Ring INTEGERS = new Ring("Z", IntegerArithmetic.PLAIN);
        static final Ring RATIONALS = new Ring("Q", RationalArithmetic.PLAIN);
    }
}
