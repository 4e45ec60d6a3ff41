package org.polyfield.internal.text;

import java.math.BigInteger;
import java.util.Set;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.ring.Growth;

/**
 * Bounds the total degree of each subexpression as if nothing cancelled, and refuses one that passes the limit. If it
 * {@code allowsPoles}, it is an estimate that leaves common denominators out, and the arithmetic checks the rest.
 */
record DegreeBound(Set<String> variables, long limit, Control control, boolean allowsPoles) implements Algebra<Long> {
    /** For polynomials. */
    DegreeBound(Set<String> variables, long limit, Control control) {
        this(variables, limit, control, false);
    }

    @Override
    public Long integer(BigInteger value) {
        return 0L;
    }

    @Override
    public Long variable(String name) {
        return checked(variables.contains(name) ? 1 : 0);
    }

    @Override
    public Long add(Long a, Long b) {
        return Math.max(a, b);
    }

    @Override
    public Long negate(Long a) {
        return a;
    }

    @Override
    public Long multiply(Long a, Long b) {
        return checked(a + b);
    }

    @Override
    public Long divide(Long a, Long b) {
        return allowsPoles ? Math.max(a, b) : a;
    }

    @Override
    public Long power(Long base, BigInteger exponent) {
        if (base == 0 || (exponent.signum() < 0 && !allowsPoles)) {
            return 0L;
        }
        return checked(Growth.saturate(exponent.abs().multiply(BigInteger.valueOf(base))));
    }

    @Override
    public boolean hasVariable(Long a) {
        return a > 0;
    }

    private long checked(long degree) {
        control.require("the degree", degree, limit);
        return degree;
    }
}
