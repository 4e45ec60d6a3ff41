package org.polyfield.internal.kernel.provider;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntPredicate;

/**
 * What a process does once before it can take vector kernels: it finds out whether they pay, and links the Vector API.
 * That takes about a tenth of a second, so it comes in steps, of which a short call need take only one.
 */
public final class Startup {
    /** The most that the first large call spends on training and waiting, while the compiler's queue is still short. */
    private static final long HEAD_START_NANOS = 750_000_000;

    /** The training that is put off after the last step, since the next call has the classes of its plans to load. */
    private static final long RESPITE_NANOS = 20_000_000;

    private static final ReentrantLock LOCK = new ReentrantLock();
    private static int linkingSteps;
    private static boolean linked;
    private static volatile boolean done;

    /** Threads may race on it; that moves some training from one call to another. */
    private static volatile Stage stage = Stage.FRESH;

    private enum Stage {
        FRESH,
        /** From the first large call to the next call of any size. */
        HEAD_START,
        OVER
    }

    private Startup() {}

    public static boolean isDone() {
        return done;
    }

    /** Takes the next step, unless another thread is at it. */
    public static void step() {
        if (LOCK.tryLock()) {
            try {
                done = done || advance();
            } finally {
                LOCK.unlock();
            }
        }
    }

    private static boolean advance() {
        if (!VectorSupport.advance()) {
            return false;
        }
        if (VectorSupport.slowness().isPresent()) {
            return true;
        }
        if (!linked) {
            linked = KernelSet.load(IntPredicate.class, "loops.Linking").test(linkingSteps++);
            return false;
        }
        KernelSet.GATED.words();
        Trainer.grant(-RESPITE_NANOS);
        return true;
    }

    /** Takes all steps that are left, for a call that is long enough to bear them. */
    public static void finish() {
        LOCK.lock();
        try {
            while (!done) {
                step();
            }
        } finally {
            LOCK.unlock();
        }
    }

    /** Lets training take more than its share, until the next call or for twice that time. */
    public static void beginHeadStart() {
        Trainer.save(HEAD_START_NANOS);
        stage = Stage.HEAD_START;
    }

    public static boolean hasHeadStart() {
        return stage == Stage.HEAD_START;
    }

    /** From now on calls are not weighed, and training takes its usual share. */
    public static void end() {
        Trainer.save(0);
        stage = Stage.OVER;
    }

    public static boolean isOver() {
        return stage == Stage.OVER;
    }
}
