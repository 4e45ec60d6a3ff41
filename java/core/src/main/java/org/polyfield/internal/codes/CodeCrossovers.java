package org.polyfield.internal.codes;

/** Where the searches of this package change method. No value changes a decided answer. */
final class CodeCrossovers {
    /** From this length on, random probes find a closer codeword sooner than the exhaustive search does. */
    static final int PROBE_LENGTH = 64;

    /** About how many field operations a position one probe costs: a product tree, a division and an evaluation. */
    static final int PROBE_WORK = 400;

    /** The inverses of the points' differences are kept up to this length; beyond, the table would be too large. */
    static final int INVERSE_TABLE_LENGTH = 2048;

    /** About how many bulk field operations one inversion, or one node of the search, costs. */
    static final int SCALAR_WORK = 32;

    /** About how many bulk field operations it costs to count one value in a hash table. */
    static final int COUNTING_WORK = 4;

    /** List decoding is tried before an exhaustive search that would visit more subsets than this. */
    static final double FEW_SUBSETS = 1e5;

    private CodeCrossovers() {}
}
