package org.polyfield.internal.kernel.vector;

/**
 * The base of every class that holds loops on vectors. It keeps the compiler from inlining them into distant callers.
 *
 * <p>The Vector API is fast only if it is inlined completely. A loop that has itself been inlined several levels deep
 * reaches the limit on depth, and its vectors are then boxed; whether that happens depends on the order of compilation.
 * Libraries have no annotation against inlining, but HotSpot does not inline the methods of a {@link Throwable} below
 * the first level. Nothing is ever thrown, and on another JVM this only has no effect.
 */
@SuppressWarnings("serial") // No instance is ever written.
abstract class Loops extends Throwable {
    Loops() {
        super(null, null, false, false);
    }
}
