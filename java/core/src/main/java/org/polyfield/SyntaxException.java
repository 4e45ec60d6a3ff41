package org.polyfield;

import java.util.function.Supplier;
import org.polyfield.internal.text.SyntaxError;

/** Text that is malformed, or that asks for what its ring does not have. The message gives the column. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The index of the offending character. */
    private final int position;

    private SyntaxException(SyntaxError cause) {
        super(cause.getMessage(), cause);
        this.position = cause.position();
    }

    /** Runs a reader of the text layer and gives its errors the public type. */
    static <T> T reading(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (SyntaxError e) {
            throw new SyntaxException(e);
        }
    }

    /** Returns the index of the offending {@code char}, which is the length of the text if it ends too early. */
    public int position() {
        return position;
    }
}
