package org.polyfield.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.polyfield.Element;
import org.polyfield.FiniteField;

/** Times single operations in a prime field. Each result is kept and feeds the next, so none is optimised away. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsPrepend = "-XX:+UseSerialGC")
public class ElementBenchmark {
    @Param({"p31", "p64", "bls"})
    public String field = "";

    private BigInteger prime = BigInteger.TWO;
    private BigInteger operandCode = BigInteger.ONE;
    private BigInteger runningCode = BigInteger.ONE;
    private Element operand = FiniteField.of(2).one();
    private Element running = operand;

    @Setup
    public void prepare() {
        prime = Domain.field(field).characteristic();
        operandCode = new BigInteger(2 * prime.bitLength(), new Random(1))
                .mod(prime.subtract(BigInteger.ONE))
                .add(BigInteger.ONE);
        runningCode = operandCode;
        operand = FiniteField.of(prime).fromCode(operandCode);
        running = operand;
    }

    @Benchmark
    public void multiply() {
        running = running.multiply(operand);
    }

    @Benchmark
    public void multiplyBigIntegers() {
        runningCode = runningCode.multiply(operandCode).mod(prime);
    }

    @Benchmark
    public void add() {
        running = running.add(operand);
    }

    /** The sum keeps the operands varied. */
    @Benchmark
    public void invertAndAdd() {
        running = running.isZero() ? operand : running.inverse().add(operand);
    }

    /** The exponent is as long as the prime. */
    @Benchmark
    public void power() {
        running = running.add(operand).pow(operandCode);
    }
}
