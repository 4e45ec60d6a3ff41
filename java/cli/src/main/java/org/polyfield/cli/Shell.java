package org.polyfield.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polyfield.Backend;
import org.polyfield.Options;
import org.polyfield.Ring;
import picocli.CommandLine;

/** Turns words into a command and runs it. It keeps what the lines of a batch can share, none of which grows. */
final class Shell implements AutoCloseable {
    private static final int RINGS_KEPT = 16;

    private final Terminal terminal;
    private final Map<Commands, CommandLine> parsers = new HashMap<>();
    private final Map<List<Object>, Ring> rings = new ConcurrentHashMap<>();

    private @Nullable ForkJoinPool pool;

    Shell(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    /** Runs the command of the process, and returns its exit status. */
    int run(List<String> words) {
        return run(new Session(this, new Settings(), false), () -> words);
    }

    /** Runs one line of a batch, which prints exactly one line even if getting the words fails. */
    void runLine(Settings batch, Supplier<List<String>> words) {

        run(new Session(this, batch.forLine(), true), words);
    }

    private int run(Session session, Supplier<List<String>> words) {
        session.attempt("", () -> dispatch(session, session.settings().extract(words.get())));
        return session.finish();
    }

    private void dispatch(Session session, List<String> words) {
        Settings settings = session.settings();
        if (settings.wantsVersion()) {
            String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unknown");
            session.answer(new Answer().put("version", version).line("polyfield ", version));
            return;
        }
        boolean askedByName = !words.isEmpty() && words.get(0).equals("help");
        List<String> rest = askedByName ? words.subList(1, words.size()) : words;
        if (askedByName || settings.wantsHelp()) {
            session.show("help", Commands.help(rest));
            return;
        }
        Commands name = Commands.find(rest);
        CommandLine parser = parsers.get(name);
        if (parser == null) {
            parser = name.parser();
            parsers.put(name, parser);
        }
        Command command = name.fill(parser, rest);
        Backend backend = settings.options().backend();
        if (!name.computes()) {
            command.run(session);
        } else if (backend.isAvailable()) {
            session.supervise(() -> command.run(session));
        } else {
            throw new Failure(Failure.Kind.UNAVAILABLE, "the " + backend + " backend cannot run: " + backend.status());
        }
    }

    /** Adds the progress display, and the threads if there are to be several. */
    synchronized Options equip(Options options, int threads) {
        Options equipped = terminal.watch(options);
        if (threads == 1) {
            return equipped;
        }
        ForkJoinPool current = pool;
        if (current == null || current.getParallelism() != threads) {
            close();
            current = new ForkJoinPool(threads);
            pool = current;
        }
        return equipped.withExecutor(current);
    }

    /** The ring of this name. A few are kept, since building one may test a large prime or fill tables. */
    Ring ring(String name, Options options) {
        List<Object> key = List.of(name, options.limits());
        Ring ring = rings.get(key);
        if (ring == null) {
            ring = Ring.parse(name, options);
            if (rings.size() >= RINGS_KEPT) {
                rings.clear();
            }
            rings.put(key, ring);
        }
        return ring;
    }

    @Override
    public synchronized void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
