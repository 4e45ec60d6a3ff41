package org.polyfield;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.LimbMontgomery;
import org.polyfield.internal.numbers.WordMontgomery;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.wide.MontgomeryForm;
import org.polyfield.internal.storage.wide.WideArithmetic;

/**
 * How the elements of one ring hold their values, and compute with them. This class keeps a constant polynomial, which
 * serves every ring. Z/n, GF(p) and GF(2^k) have direct forms: one word, or Montgomery's limbs for an odd n. Equal
 * rings have the same form, and every operand belongs to a ring that equals this one. Immutable.
 */
sealed class ElementForm {
    final Ring ring;
    final Engine<?> engine;

    private ElementForm(Ring ring, Engine<?> engine) {
        this.ring = ring;
        this.engine = engine;
    }

    static ElementForm of(Ring ring, Engine<?> engine) {
        Arithmetic<?> arithmetic = engine.ring().arithmetic();
        BigInteger size = arithmetic.size();
        int degree = arithmetic.extensionDegree();
        if (arithmetic.kind().isFinite() && degree == 1 && size.bitLength() <= Long.SIZE) {
            long n = size.longValue();
            return size.testBit(0) ? new OddResidue(ring, engine, n) : new Residue(ring, engine, n);
        }
        if (arithmetic.characteristic().equals(BigInteger.TWO) && degree <= Long.SIZE) {
            return new Bits(ring, engine);
        }
        if (arithmetic instanceof WideArithmetic wide) {
            MontgomeryForm form = wide.montgomery();
            if (form != null) {
                return new Limbs(ring, engine, wide, form);
            }
        }
        return new ElementForm(ring, engine);
    }

    Element wrap(Poly<?> constant) {
        return new Element(this, constant);
    }

    /** The element as a constant polynomial. */
    Poly<?> value(Element a) {
        return a.constant();
    }

    /** The image of an integer. */
    Element integer(long value) {
        return wrap(engine.ring().integer(value));
    }

    boolean isZero(Element a) {
        return value(a).isZero();
    }

    boolean isOne(Element a) {
        return engine.isOne(value(a));
    }

    boolean equal(Element a, Element b) {
        return compare(a, b) == 0;
    }

    int compare(Element a, Element b) {
        return engine.compareConstants(value(a), value(b));
    }

    BigInteger numerator(Element a) {
        return engine.numerator(value(a));
    }

    Element add(Element a, Element b) {
        return wrap(engine.add(value(a), value(b)));
    }

    Element subtract(Element a, Element b) {
        return wrap(engine.subtract(value(a), value(b)));
    }

    Element negate(Element a) {
        return wrap(engine.negate(value(a)));
    }

    Element multiply(Element a, Element b) {
        return wrap(engine.scale(value(a), value(b)));
    }

    /** A direct form comes here too when there is no quotient, for the exception. */
    Element divide(Element a, Element b) {
        return wrap(engine.divideByConstant(value(a), value(b)));
    }

    Element inverse(Element a) {
        return divide(integer(1), a);
    }

    Element power(Element a, long exponent) {
        return a.pow(BigInteger.valueOf(exponent), Options.defaults());
    }

    /** A code of up to 64 bits, in one unsigned word that is 0 for zero. */
    private abstract static sealed class Word extends ElementForm {
        Word(Ring ring, Engine<?> engine) {
            super(ring, engine);
        }

        long code(Element a) {
            return a.word();
        }

        Element fromCode(long code) {
            return new Element(this, code);
        }

        @Override
        Element wrap(Poly<?> constant) {
            return fromCode(read(engine.ring().arithmetic(), constant));
        }

        private static <A> long read(Arithmetic<A> arithmetic, Poly<?> constant) {
            return arithmetic.wordCode(arithmetic.arrayType().cast(constant.data()), 0);
        }

        @Override
        Poly<?> value(Element a) {
            return constant(engine.ring().arithmetic(), code(a));
        }

        private static <A> Poly<A> constant(Arithmetic<A> arithmetic, long code) {
            A data = arithmetic.allocate(1);
            arithmetic.setWordCode(data, 0, code);
            return new Poly<>(data, code == 0 ? 0 : 1);
        }

        @Override
        boolean isZero(Element a) {
            return a.word() == 0;
        }

        @Override
        boolean isOne(Element a) {
            return code(a) == 1;
        }

        @Override
        int compare(Element a, Element b) {
            return Long.compareUnsigned(code(a), code(b));
        }

        @Override
        BigInteger numerator(Element a) {
            return WordModulus.unsigned(code(a));
        }
    }

    /** An element of GF(2^k), whose coordinates are the bits of the word. */
    private static final class Bits extends Word {
        private final Arithmetic<?> arithmetic;

        Bits(Ring ring, Engine<?> engine) {
            super(ring, engine);
            arithmetic = engine.ring().arithmetic();
        }

        @Override
        Element add(Element a, Element b) {
            return new Element(this, a.word() ^ b.word());
        }

        @Override
        Element subtract(Element a, Element b) {
            return add(a, b);
        }

        @Override
        Element negate(Element a) {
            return a;
        }

        @Override
        Element multiply(Element a, Element b) {
            return new Element(this, product(arithmetic, a.word(), b.word()));
        }

        private static <A> long product(Arithmetic<A> arithmetic, long a, long b) {
            A pair = arithmetic.allocate(2);
            arithmetic.setWordCode(pair, 0, a);
            arithmetic.setWordCode(pair, 1, b);
            arithmetic.multiplyEach(pair, 0, pair, 0, pair, 1, 1);
            return arithmetic.wordCode(pair, 0);
        }
    }

    /** A plain residue. */
    private static sealed class Residue extends Word {
        final WordModulus modulus;

        Residue(Ring ring, Engine<?> engine, long modulus) {
            super(ring, engine);
            this.modulus = new WordModulus(modulus);
        }

        @Override
        Element integer(long value) {
            return fromCode(value < 0 ? modulus.negate(modulus.reduce(-value)) : modulus.reduce(value));
        }

        @Override
        Element add(Element a, Element b) {
            return new Element(this, modulus.add(a.word(), b.word()));
        }

        @Override
        Element subtract(Element a, Element b) {
            return new Element(this, modulus.subtract(a.word(), b.word()));
        }

        @Override
        Element negate(Element a) {
            return new Element(this, modulus.negate(a.word()));
        }

        @Override
        Element multiply(Element a, Element b) {
            return new Element(this, modulus.multiply(a.word(), b.word()));
        }

        @Override
        Element divide(Element a, Element b) {
            long inverse = modulus.invert(code(b));
            return inverse == 0 ? super.divide(a, b) : new Element(this, modulus.multiply(a.word(), inverse));
        }

        @Override
        Element power(Element a, long exponent) {
            return exponent < 0 ? super.power(a, exponent) : fromCode(modulus.power(code(a), exponent));
        }
    }

    /** A residue modulo an odd word, in Montgomery's form, whose product takes half as long. */
    private static final class OddResidue extends Residue {
        private final WordMontgomery montgomery;

        /** The form of 2^64. */
        private final long radix;

        OddResidue(Ring ring, Engine<?> engine, long n) {
            super(ring, engine, n);
            montgomery = new WordMontgomery(n);
            radix = modulus.multiply(montgomery.one(), montgomery.one());
        }

        @Override
        long code(Element a) {
            return montgomery.multiply(a.word(), 1);
        }

        @Override
        Element fromCode(long code) {
            return new Element(this, montgomery.multiply(code, radix));
        }

        @Override
        Element multiply(Element a, Element b) {
            return new Element(this, montgomery.multiply(a.word(), b.word()));
        }

        @Override
        Element power(Element a, long exponent) {
            return exponent < 0 ? super.power(a, exponent) : new Element(this, montgomery.power(a.word(), exponent));
        }
    }

    /** The residue in Montgomery's form. */
    private static final class Limbs extends ElementForm {
        private final WideArithmetic arithmetic;
        private final MontgomeryForm storage;
        private final LimbMontgomery modulus;
        private final long[] zero;
        private final long[] one;

        Limbs(Ring ring, Engine<?> engine, WideArithmetic arithmetic, MontgomeryForm storage) {
            super(ring, engine);
            this.arithmetic = arithmetic;
            this.storage = storage;
            modulus = storage.ring();
            zero = modulus.zero();
            one = modulus.of(BigInteger.ONE);
        }

        @Override
        Element wrap(Poly<?> constant) {
            long[] stored = arithmetic.arrayType().cast(constant.data());
            return new Element(this, storage.enter(stored, 0, constant.length(), 1, modulus.new Sum()));
        }

        @Override
        Poly<?> value(Element a) {
            return arithmetic.wrap(storage.leave(a.limbs(), 1, modulus.new Sum()), 1);
        }

        @Override
        Element integer(long value) {
            long[] result = modulus.zero();
            result[0] = Math.abs(value) & ((1L << LimbMontgomery.BITS) - 1);
            result[1] = Math.abs(value) >>> LimbMontgomery.BITS;
            modulus.new Sum().enter(result, 0, result, 0);
            Element size = new Element(this, result);
            return value < 0 ? negate(size) : size;
        }

        @Override
        boolean isZero(Element a) {
            return Arrays.equals(a.limbs(), zero);
        }

        @Override
        boolean isOne(Element a) {
            return Arrays.equals(a.limbs(), one);
        }

        @Override
        boolean equal(Element a, Element b) {
            return Arrays.equals(a.limbs(), b.limbs());
        }

        @Override
        BigInteger numerator(Element a) {
            return modulus.value(a.limbs());
        }

        @Override
        Element add(Element a, Element b) {
            long[] result = modulus.zero();
            modulus.add(result, 0, a.limbs(), 0, b.limbs(), 0);
            return new Element(this, result);
        }

        @Override
        Element subtract(Element a, Element b) {
            return difference(a.limbs(), b.limbs());
        }

        @Override
        Element negate(Element a) {
            return difference(zero, a.limbs());
        }

        private Element difference(long[] a, long[] b) {
            long[] result = modulus.zero();
            modulus.subtract(result, 0, a, 0, b, 0);
            return new Element(this, result);
        }

        @Override
        Element multiply(Element a, Element b) {
            long[] result = modulus.zero();
            modulus.new Sum().multiply(result, a.limbs(), b.limbs());
            return new Element(this, result);
        }

        @Override
        Element divide(Element a, Element b) {
            return multiply(a, inverse(b));
        }

        @Override
        Element inverse(Element a) {
            long[] result = modulus.zero();
            return modulus.invertForm(result, a.limbs()) ? new Element(this, result) : super.divide(integer(1), a);
        }

        @Override
        Element power(Element a, long exponent) {
            return exponent <= 0 ? super.power(a, exponent) : new Element(this, modulus.power(a.limbs(), exponent));
        }
    }
}
