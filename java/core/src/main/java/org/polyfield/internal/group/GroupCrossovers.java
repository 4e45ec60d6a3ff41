package org.polyfield.internal.group;

/** Where the algorithms of this package change method. No value changes an answer. */
final class GroupCrossovers {
    /** Baby-step giant-step searches this many bits of exponent; beyond, its table leaves the cache and rho wins. */
    static final int BABY_GIANT_BITS = 36;

    /** A group order of more bits may be slow to factor, so its small primes are tried alone first. */
    static final int EASY_ORDER_BITS = 128;

    /** A Conway polynomial is searched for among polynomials, not elements, while at most this many are expected. */
    static final int CONWAY_FEW_POLYNOMIALS = 64;

    /** About how many candidate elements cost as much as one candidate polynomial in that search. */
    static final int CONWAY_ELEMENTS_A_POLYNOMIAL = 32;

    /** From this degree on, testing a candidate polynomial costs more than handing it to another thread. */
    static final int PARALLEL_SEARCH_DEGREE = 64;

    /** Most candidates fail at once, so a thread needs this many for the slow ones to be spread evenly. */
    static final int CANDIDATES_A_THREAD = 32;

    private GroupCrossovers() {}
}
