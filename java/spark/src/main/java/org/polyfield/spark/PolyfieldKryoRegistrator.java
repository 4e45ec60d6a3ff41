package org.polyfield.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.polyfield.Backend;
import org.polyfield.BackendUnavailableException;
import org.polyfield.Bezout;
import org.polyfield.Congruence;
import org.polyfield.DeadlineExceededException;
import org.polyfield.Element;
import org.polyfield.EuclidStep;
import org.polyfield.Factor;
import org.polyfield.FactoringMethod;
import org.polyfield.Factorization;
import org.polyfield.FiniteField;
import org.polyfield.GcdAndCofactors;
import org.polyfield.Irreducibility;
import org.polyfield.LimitExceededException;
import org.polyfield.Matrix;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.PartialFractions;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialFormat;
import org.polyfield.PolynomialRing;
import org.polyfield.QuotientAndRemainder;
import org.polyfield.RationalFunction;
import org.polyfield.ResidueRing;
import org.polyfield.Ring;
import org.polyfield.Root;
import org.polyfield.SyntaxException;
import org.polyfield.Term;
import org.polyfield.codes.Decoding;
import org.polyfield.codes.DeepHoleVerdict;
import org.polyfield.codes.DistanceBounds;
import org.polyfield.codes.ListDecoding;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.codes.SystematicCode;
import org.polyfield.geometry.AbsoluteIrreducibility;
import org.polyfield.geometry.ZeroEstimate;
import org.polyfield.real.ComplexDisk;
import org.polyfield.real.RealFactor;

/**
 * Registers every serializable class of the library with Kryo, and arrays of them. Name it in {@code
 * spark.kryo.registrator}. Values travel in their serial form, so reading one makes the same checks.
 */
public final class PolyfieldKryoRegistrator implements KryoRegistrator {
    /** Kryo numbers classes in the order of their registration, so a new one goes at the end. */
    private static final List<Class<?>> CLASSES = List.of(
            Ring.class,
            FiniteField.class,
            ResidueRing.class,
            Element.class,
            PolynomialRing.class,
            Polynomial.class,
            MultivariateRing.class,
            MultivariatePolynomial.class,
            Matrix.class,
            Bezout.class,
            Congruence.class,
            EuclidStep.class,
            Factor.class,
            Factorization.class,
            QuotientAndRemainder.class,
            Root.class,
            Term.class,
            ReedSolomonCode.class,
            SystematicCode.class,
            Decoding.class,
            ListDecoding.class,
            DistanceBounds.class,
            ZeroEstimate.class,
            ComplexDisk.class,
            RealFactor.class,
            Backend.class,
            FactoringMethod.class,
            PolynomialFormat.class,
            Irreducibility.Criterion.class,
            AbsoluteIrreducibility.Criterion.class,
            ZeroEstimate.Theorem.class,
            DeepHoleVerdict.Answer.class,
            BackendUnavailableException.class,
            DeadlineExceededException.class,
            LimitExceededException.class,
            SyntaxException.class,
            IndexRange.class,
            RationalFunction.class,
            GcdAndCofactors.class,
            PartialFractions.class,
            PartialFractions.Fraction.class);

    /** For Spark, which makes it by name. */
    public PolyfieldKryoRegistrator() {}

    @Override
    public void registerClasses(Kryo kryo) {
        // The library's answers also hold numbers, and unmodifiable lists, which Kryo by itself cannot rebuild.
        for (Class<?> number : List.of(BigInteger.class, BigDecimal.class)) {
            kryo.register(number);
        }
        JavaSerializer serialForm = new JavaSerializer();
        for (List<?> list : List.of(List.of(), List.of(0))) {
            if (kryo.getClassResolver().getRegistration(list.getClass()) == null) {
                kryo.register(list.getClass(), serialForm);
            }
        }
        for (Class<?> type : CLASSES) {
            kryo.register(type, serialForm);
            kryo.register(type.arrayType());
        }
    }
}
