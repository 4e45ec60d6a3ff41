package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.LatticeKernel;

/** Row operations on doubles with fused multiply-adds. */
@SuppressWarnings("serial")
public final class VectorLatticeKernel extends Loops implements LatticeKernel {
    private static final VectorSpecies<Double> SPECIES = Lanes.DOUBLES;
    private static final int LANES = SPECIES.length();

    @Override
    public double dot(double[] a, double[] b, int count) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            sums = DoubleVector.fromArray(SPECIES, a, i).fma(DoubleVector.fromArray(SPECIES, b, i), sums);
        }
        double sum = sums.reduceLanes(VectorOperators.ADD);
        for (; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void addScaled(double[] dst, double[] a, double c, int count) {
        DoubleVector scalar = DoubleVector.broadcast(SPECIES, c);
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            DOUBLE_VECTOR
                    .cast(DoubleVector.fromArray(SPECIES, a, i).fma(scalar, DoubleVector.fromArray(SPECIES, dst, i)))
                    .intoArray(dst, i);
        }
        for (; i < count; i++) {
            dst[i] += c * a[i];
        }
    }
}
