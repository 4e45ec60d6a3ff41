package org.polyfield.internal.product;

import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.product.IntegerProducts.Route;
import org.polyfield.internal.product.fft.DigitProducts;
import org.polyfield.internal.product.kronecker.LimbProducts;
import org.polyfield.internal.ring.Context;

/**
 * The time of one product over Z by each route, in about nanoseconds. The constants are the terms of that model, which
 * is tuned through the crossovers {@code LIMB_TRANSFORM_COST} and {@code DIGIT_TRANSFORM_COST}.
 */
record IntegerCosts(IntegerShape a, IntegerShape b, Context context) {
    /** A product of words that is summed in one word, ... */
    private static final double NARROW_TERM = 0.33;

    /** ... in three words, ... */
    private static final double WIDE_TERM = 1.1;

    /** ... and of short integers that are objects. */
    private static final double BOXED_TERM = 30;

    /** The part of that product for each pair of words, ... */
    private static final double WORD_PAIR = 0.9;

    /** ... and for each word of a result. */
    private static final double RESULT_WORD = 2;

    /** Storing a long coefficient of a result, with the reading of its share of the factors. */
    private static final double STORE = 30;

    /** Cutting off or carrying one digit. */
    private static final double DIGIT = 3.3;

    /** Those two, and a limb of a transform, cost this share where all coefficients of the factors are words. */
    private static final double WORD_SHARE = 0.6;

    /** A place of a complex transform costs a quarter more for every level past these, as it leaves the caches. */
    private static final int CACHED_LEVELS = 16;

    /** What the transforms modulo primes cost however short they are, in limbs of a result. */
    private static final double RESIDUES_SETUP = 150;

    /** The limbs of a whole coefficient at which its conversions cost as much as its transforms. */
    private static final double CONVERSION_LIMBS = 100;

    /** A limb in a piece costs this many times one of a short coefficient. */
    private static final double PIECE = 2.5;

    Route cheapest() {
        Route schoolbook = of(Route.WORDS) <= of(Route.TERMS) ? Route.WORDS : Route.TERMS;
        double digits = of(Route.DIGITS);
        double residues = of(Route.RESIDUES);
        if (of(schoolbook) <= Math.min(digits, residues)) {
            return schoolbook;
        }
        return digits < residues ? Route.DIGITS : Route.RESIDUES;
    }

    Route cheapestTransform() {
        return of(Route.DIGITS) < of(Route.RESIDUES) ? Route.DIGITS : Route.RESIDUES;
    }

    /** Infinite if the route cannot take the product. */
    double of(Route route) {
        return switch (route) {
            case WORDS -> inWords() + storing();
            case TERMS -> byTerms();
            case DIGITS -> byDigits() + storing();
            case RESIDUES -> byResidues() + storing();
        };
    }

    private double length() {
        return (double) a.length() + b.length() - 1;
    }

    private double storing() {
        long bits = a.productBits(b);
        return bits < Long.SIZE ? 0 : length() * (share() * STORE + RESULT_WORD * (double) bits / Long.SIZE);
    }

    private boolean hasWords() {
        return a.bits() < Long.SIZE && b.bits() < Long.SIZE;
    }

    private double share() {
        return hasWords() ? WORD_SHARE : 1;
    }

    private double inWords() {
        if (!hasWords()) {
            return Double.POSITIVE_INFINITY;
        }
        return a.productBits(b) < Long.SIZE
                ? NARROW_TERM * Math.min(rows(a) * b.length(), rows(b) * a.length())
                : WIDE_TERM * a.length() * b.length();
    }

    /** Rows are skipped four at a time, and the last three never. */
    private static double rows(IntegerShape f) {
        return Math.min(f.length(), 4.0 * f.terms() + 3);
    }

    private double byTerms() {
        double wordsA = a.terms() + (double) a.totalBits() / Long.SIZE;
        double wordsB = b.terms() + (double) b.totalBits() / Long.SIZE;
        double resultWords = wordsA * b.terms() + wordsB * a.terms();
        double transforms = 2 * PIECE * context.at(Crossover.LIMB_TRANSFORM_COST) * resultWords;
        return BOXED_TERM * a.terms() * b.terms()
                + RESULT_WORD * resultWords
                + Math.min(WORD_PAIR * wordsA * wordsB, transforms);
    }

    private double byDigits() {
        FftKernel kernel = context.kernels().words().fourierKernel();
        DigitProducts plan = kernel == null ? null : a.digitPlan(b, kernel);
        if (plan == null) {
            return Double.POSITIVE_INFINITY;
        }
        double place = context.at(Crossover.DIGIT_TRANSFORM_COST) / 100.0;
        double misses = Math.max(0, Lengths.log2(plan.size()) - CACHED_LEVELS) / 4.0;
        return place * (1 + misses) * (double) plan.places() + share() * DIGIT * (double) plan.digits();
    }

    private double byResidues() {
        int limbs = Limbs.needed(a.productBits(b));
        boolean whole = LimbProducts.takesWhole(
                Limbs.needed(a.bits()), Limbs.needed(b.bits()), (long) a.length() + b.length(), context);
        double each = whole ? 1 + limbs / CONVERSION_LIMBS : PIECE;
        return context.at(Crossover.LIMB_TRANSFORM_COST) * share() * (RESIDUES_SETUP + each * length() * limbs);
    }
}
