package org.polyfield.codes;

import java.util.Optional;

/**
 * Whether a word is a deep hole: as far from the code as any word can be, at distance n - k.
 *
 * @param answer the verdict
 * @param reason a sentence for people that says what proves it, or what is known
 * @param closer a codeword nearer than n - k; present for {@link Answer#NO} unless counting proved it
 */
public record DeepHoleVerdict(Answer answer, String reason, Optional<Decoding> closer) {
    /** The possible verdicts. */
    public enum Answer {
        /** It is proven to be a deep hole. */
        YES,
        /** It is proven to be none. */
        NO,
        /** The work limit was reached first. */
        UNDECIDED
    }
}
