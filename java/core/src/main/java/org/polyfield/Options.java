package org.polyfield;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.text.Names;
import org.polyfield.internal.text.Style;

/**
 * How one call runs. Options are immutable and may be shared. None of them changes an answer, except that
 * {@link #withCodes} and {@link #withGenerator} change how text is read and written.
 *
 * <p>Every operation that takes options, and its form without them, may throw:
 *
 * <ul>
 *   <li>{@link DeadlineExceededException} when the timeout passes;
 *   <li>{@link java.util.concurrent.CancellationException} when the thread is interrupted, whose flag stays set;
 *   <li>{@link LimitExceededException} when the input or the result is past the {@link Limits};
 *   <li>{@link BackendUnavailableException} when a backend that was asked for by name cannot run.
 * </ul>
 */
public final class Options {
    private static final Options DEFAULTS =
            new Options(null, null, 0, null, null, Limits.defaults(), FactoringMethod.AUTO, Style.PLAIN);

    private final @Nullable Backend backend;
    private final @Nullable Duration timeout;
    private final long seed;
    private final @Nullable ProgressListener listener;
    private final @Nullable Executor executor;
    private final Limits limits;
    private final FactoringMethod method;
    private final Style style;

    /** The context of every call, when there is no clock to start. Threads may race to set it: it is immutable. */
    private @Nullable Context untimed;

    private Options(
            @Nullable Backend backend,
            @Nullable Duration timeout,
            long seed,
            @Nullable ProgressListener listener,
            @Nullable Executor executor,
            Limits limits,
            FactoringMethod method,
            Style style) {
        this.backend = backend;
        this.timeout = timeout;
        this.seed = seed;
        this.listener = listener;
        this.executor = executor;
        this.limits = limits;
        this.method = method;
        this.style = style;
    }

    /** Returns the options with {@link Backend#configured}, default limits, and no timeout, listener or executor. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Returns a copy that runs on this backend. */
    public Options withBackend(Backend backend) {
        return new Options(Objects.requireNonNull(backend), timeout, seed, listener, executor, limits, method, style);
    }

    /**
     * Returns a copy with which each call gives up after this time. A call into FLINT cannot be cancelled, so with a
     * timeout none is made, even on {@link Backend#FLINT}.
     *
     * @throws IllegalArgumentException if the timeout is negative
     */
    public Options withTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("the timeout is negative: " + timeout);
        }
        return new Options(backend, timeout, seed, listener, executor, limits, method, style);
    }

    /** Returns a copy with another seed for the randomised algorithms. The seed changes their time only. */
    public Options withSeed(long seed) {
        return new Options(backend, timeout, seed, listener, executor, limits, method, style);
    }

    /** Returns a copy that reports the progress of long operations to this listener. */
    public Options withProgress(ProgressListener listener) {
        return new Options(backend, timeout, seed, Objects.requireNonNull(listener), executor, limits, method, style);
    }

    /** Returns a copy that spreads large jobs over this executor. Without one, all work stays on the calling thread. */
    public Options withExecutor(Executor executor) {
        return new Options(backend, timeout, seed, listener, Objects.requireNonNull(executor), limits, method, style);
    }

    /** Returns a copy with other limits. */
    public Options withLimits(Limits limits) {
        return new Options(backend, timeout, seed, listener, executor, Objects.requireNonNull(limits), method, style);
    }

    /** Returns a copy that factors over finite fields with this algorithm. */
    public Options withFactoringMethod(FactoringMethod method) {
        return new Options(backend, timeout, seed, listener, executor, limits, Objects.requireNonNull(method), style);
    }

    /**
     * Returns a copy that tells this listener of text that was probably meant otherwise than it is read, once for each
     * kind in a text. {@link Ring#variablesOf} warns of names, and the parsers of everything else. The listener is called
     * on the reading thread, and an exception that it throws ends the reading. Without one, warnings are dropped.
     */
    public Options withWarnings(Consumer<? super SyntaxWarning> listener) {
        Objects.requireNonNull(listener);
        return with(style.withListener((kind, details) -> listener.accept(new SyntaxWarning(kind, details))));
    }

    /** Returns a copy with which, if {@code strict}, each warning is thrown as a {@link SyntaxException}. */
    public Options withStrictText(boolean strict) {
        return with(style.withStrict(strict));
    }

    /**
     * Returns a copy with which, if {@code codes}, an integer in text over an extension field is the {@linkplain Ring
     * code} of an element, and {@link PolynomialFormat} prints elements so. Exponents and other rings are not affected.
     */
    public Options withCodes(boolean codes) {
        return with(style.withCodes(codes));
    }

    /**
     * Returns a copy with which the generator of an extension field is read, and printed by {@link PolynomialFormat}, by
     * this name in place of {@code a}. No variable may then have either name. Other rings are not affected.
     *
     * @param name a name as a variable has it, or a letter in LaTeX
     * @throws IllegalArgumentException if that is no name
     */
    public Options withGenerator(String name) {
        return with(style.withGenerator(Names.ofGenerator(name)));
    }

    private Options with(Style other) {
        return new Options(backend, timeout, seed, listener, executor, limits, method, other);
    }

    /**
     * Returns the backend that was set, or else {@link Backend#configured}.
     *
     * @throws IllegalArgumentException if none was set and the system property names no backend
     */
    public Backend backend() {
        return backend == null ? Backend.configured() : backend;
    }

    /** Returns the limits. */
    public Limits limits() {
        return limits;
    }

    FactoringMethod factoringMethod() {
        return method;
    }

    /** How text over this ring is read and written. */
    Style style(Ring ring) {
        return ring instanceof FiniteField field ? style.withModulusVariable(field.modulusVariable()) : style;
    }

    boolean isDefault() {
        return this == DEFAULTS;
    }

    boolean hasTimeout() {
        return timeout != null;
    }

    /** Starts the clock of one call that needs no kernels. */
    Control control() {
        ProgressListener progress = listener;
        return new Control(
                timeout,
                seed,
                progress == null ? null : progress::report,
                executor,
                limits.bounds(),
                PublicFailures.INSTANCE);
    }

    /** Starts the clock of one call. */
    Context context() {
        Context context = untimed;
        if (context == null) {
            context = backend().context(control());
            if (timeout == null) {
                untimed = context;
            }
        }
        return context;
    }
}
