package org.toile.sim.cpu;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.Loop;

/**
 * Runs numbered tasks on a few threads. The split into tasks never depends on the number of threads and sums are taken
 * in task order, so neither do the results.
 *
 * <p>Loops here last tens of microseconds, which a fork-join hand-over would double. Threads therefore spin briefly
 * before they park, and the caller works too and waits only for tasks that another thread has begun.
 */
final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;

    interface Task {
        void run(int task, int worker);
    }

    /** Works on the items from {@code from} up to {@code to} and returns their part of a sum. */
    interface Range {
        double run(int from, int to, int worker);
    }

    /**
     * Each worker has its own run of tasks, so that the same data stays in the same core's cache from loop to loop. One
     * that runs out helps the others from the far end of theirs.
     */
    private static final class Job {
        /** Longs in two cache lines. */
        private static final int APART = 16;

        final Task task;
        final AtomicInteger finished = new AtomicInteger();
        volatile @Nullable Throwable failure;

        private final int workers;
        /** For each worker, its first unclaimed task in the high half, and the end of its run in the low. */
        private final AtomicLongArray runs;

        Job(Task task, int count, int workers) {
            this.task = task;
            this.workers = workers;
            runs = new AtomicLongArray(APART * workers);
            for (int owner = 0; owner < workers; owner++) {
                runs.setPlain(
                        APART * owner, (((long) count * owner / workers) << 32) + (count * (owner + 1L) / workers));
            }
        }

        void work(int worker) {
            int done = 0;
            for (int turn = 0; turn < workers; turn++) {
                int owner = (worker + turn) % workers;
                // Neighbours work towards each other, so that what changes hands lies where their runs meet.
                boolean fromFront = (owner % 2 == 0) == (turn == 0);
                for (int next = claim(owner, fromFront); next >= 0; next = claim(owner, fromFront)) {
                    try {
                        task.run(next, worker);
                    } catch (RuntimeException | Error e) {
                        failure = e;
                    }
                    done++;
                }
            }
            finished.addAndGet(done);
        }

        private int claim(int owner, boolean fromFront) {
            while (true) {
                long run = runs.get(APART * owner);
                int first = (int) (run >> 32);
                int end = (int) run;
                if (first == end) {
                    return -1;
                }
                if (runs.compareAndSet(APART * owner, run, fromFront ? run + (1L << 32) : run - 1)) {
                    return fromFront ? first : end - 1;
                }
            }
        }
    }

    private final Thread[] helpers;
    private final AtomicInteger parked = new AtomicInteger();
    private volatile Job job = new Job((task, worker) -> {}, 0, 1);
    private volatile boolean closed;
    private double[] partial = new double[0];

    Workers(int threads) {
        helpers = new Thread[Math.max(0, threads - 1)];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = new Thread(() -> serve(worker), "toile-solver-" + worker);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    int count() {
        return helpers.length + 1;
    }

    void run(int tasks, Task task) {
        Job started = new Job(task, tasks, count());
        if (tasks > 1) {
            job = started;
            if (parked.get() > 0) {
                for (Thread helper : helpers) {
                    LockSupport.unpark(helper);
                }
            }
        }
        started.work(0);
        for (long since = System.nanoTime(); started.finished.get() < tasks; ) {
            if (System.nanoTime() - since < 2 * SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(10_000);
            }
        }
        Throwable failure = started.failure;
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Covers {@code items} in ranges of {@code grain} and adds up what they return. */
    double sum(int items, int grain, Range range) {
        int tasks = (items + grain - 1) / grain;
        if (partial.length < tasks) {
            partial = new double[2 * tasks];
        }
        double[] parts = partial;
        run(
                tasks,
                (task, worker) -> parts[task] = range.run(task * grain, Math.min(items, (task + 1) * grain), worker));
        double total = 0;
        for (int task = 0; task < tasks; task++) {
            total += parts[task];
        }
        return total;
    }

    Loop loop() {
        return (items, grain, pass) -> sum(items, grain, (from, to, worker) -> {
            pass.run(from, to);
            return 0;
        });
    }

    private void serve(int worker) {
        Job seen = job;
        long idleSince = System.nanoTime();
        while (!closed) {
            Job current = job;
            if (current != seen) {
                seen = current;
                current.work(worker);
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                parked.incrementAndGet();
                if (job == seen && !closed) {
                    LockSupport.park();
                }
                parked.decrementAndGet();
                idleSince = System.nanoTime();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }
}
