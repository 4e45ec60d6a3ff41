package org.polyfield.internal.kernel.provider;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.polyfield.internal.kernel.Loops;

/**
 * Trains the loops that real work has asked for, on the threads that asked, in short slices between their scalar work.
 *
 * <p>Training earns a share of the time that passes, and can save up only a little of it, so no call waits long. A thread
 * that finds another one training goes on with its work. This state is shared by all calls, and changes no answer.
 */
@SuppressWarnings("serial")
final class Trainer extends Loops {
    /** The scalar work, in words, after which the clock is worth a look. A call counts for at least a sixteenth. */
    private static final int QUANTUM = 1024;

    /** Training takes at most one part in this many of the time. */
    private static final int SHARE = 3;

    private static final long MOST_SAVED_NANOS = 10_000_000;

    /** During the head start, a thread naps while the compiler has this many loops to do. */
    private static final int BACKLOG = 3;

    private static final long NAP_NANOS = 1_000_000;

    private static final ReentrantLock LOCK = new ReentrantLock();
    private static final Queue<Gate> WANTED = new ArrayDeque<>();

    /** The time that training may still take, as of the clock's reading {@link #settled}. It is negative after a long step. */
    private static long balance;

    private static long settled = System.nanoTime();

    /** The end of the head start, in which the balance may pass its usual bound. */
    private static volatile long savingUntil = settled;

    private Trainer() {}

    /** Notes scalar work that a shut gate has caused, and trains if it is time to. Tells whether the gate has opened. */
    static boolean knock(Gate gate, int work) {
        gate.backlog += Math.min(work, QUANTUM) + QUANTUM / 16;
        if (gate.backlog < QUANTUM) {
            return false;
        }
        gate.backlog = 0;
        if (LOCK.tryLock()) {
            try {
                if (!gate.wanted) {
                    gate.wanted = true;
                    WANTED.add(gate);
                }
                slice(0);
            } finally {
                LOCK.unlock();
            }
        }
        return gate.isOpen();
    }

    /** Adds to the balance, or takes from it. */
    static void grant(long nanos) {
        LOCK.lock();
        try {
            balance += nanos;
        } finally {
            LOCK.unlock();
        }
    }

    /** Adds to the balance, which may stay above its usual bound for twice as long. 0 brings the bound back. */
    static void save(long nanos) {
        savingUntil = System.nanoTime() + 2 * nanos;
        grant(nanos);
    }

    /** Trains for up to this much more, ahead of scalar work that will not knock. */
    static void sliceBefore(long nanos) {
        if (LOCK.tryLock()) {
            try {
                slice(nanos);
            } finally {
                LOCK.unlock();
            }
        }
    }

    /** Naps if this is the head start and some of it is left, and tells whether it did. */
    static boolean napInHeadStart() {
        if (System.nanoTime() - savingUntil >= 0 || !LOCK.tryLock()) {
            return false;
        }
        try {
            boolean naps = balance > 0;
            if (naps) {
                settled = nap(System.nanoTime());
            }
            return naps;
        } finally {
            LOCK.unlock();
        }
    }

    /** Sleeps at the cost of the balance, from this reading of the clock, and returns the next. */
    private static long nap(long then) {
        LockSupport.parkNanos(NAP_NANOS);
        long now = System.nanoTime();
        balance -= now - then;
        return now;
    }

    /** One round for this gate, whatever the balance. Tells whether it is open. */
    static boolean trainNow(Gate gate) {
        LOCK.lock();
        try {
            return gate.train();
        } finally {
            LOCK.unlock();
        }
    }

    /** Gives the gates a round in turn, until the time is spent or none is due. */
    private static void slice(long extra) {
        long now = System.nanoTime();
        balance += extra + (now - settled) / (SHARE - 1);
        boolean saving = now - savingUntil < 0;
        if (!saving) {
            balance = Math.min(balance, MOST_SAVED_NANOS + extra);
        }
        for (int skipped = 0; balance > 0 && skipped < WANTED.size(); skipped++) {
            Gate gate = WANTED.element();
            if (gate.isDue(now)) {
                gate.wanted = !gate.train();
                long then = now;
                now = System.nanoTime();
                balance -= now - then;
                skipped = -1;
            }
            WANTED.remove();
            if (gate.wanted) {
                WANTED.add(gate);
            }
        }
        if (saving && balance > 0 && WANTED.size() >= BACKLOG) {
            // Scalar work would now take a core from the compiler, and put its own loops ahead of ours in the queue.
            now = nap(now);
        }
        settled = now;
    }
}
