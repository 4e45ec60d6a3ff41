package org.polyfield.internal.real;

import java.math.BigDecimal;

/** The complex numbers within one last decimal place of a centre, whose two parts have the same places. */
public record Disk(BigDecimal re, BigDecimal im) {
    public BigDecimal radius() {
        return re.ulp();
    }

    Disk conjugate() {
        return new Disk(re, im.negate());
    }

    /** False only if the two have no point in common. It compares the squares around them. */
    boolean mayMeet(Disk other) {
        BigDecimal reach = radius().add(other.radius());
        return re.subtract(other.re).abs().compareTo(reach) <= 0
                && im.subtract(other.im).abs().compareTo(reach) <= 0;
    }
}
