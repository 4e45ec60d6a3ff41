package org.polyfield.internal.engine;

/** When an engine hands an operation to the native library. */
public enum NativeUse {
    NEVER,
    /** Where it was measured to win. */
    WHERE_FASTER,
    /** For every operation that the bridge covers. */
    ALWAYS;

    /** What {@link #WHERE_FASTER} hands over on this machine, as a clause that continues a sentence, or nothing. */
    public static String automaticPolicy() {
        return "";
    }

    /** The operations that use the native library in this way, and {@code java} for the rest. */
    <A> Operations<A> around(RingOperations<A> java) {
        return java;
    }
}
