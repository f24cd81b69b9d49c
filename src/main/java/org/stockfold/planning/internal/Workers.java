package org.stockfold.planning.internal;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.planning.SolveMonitor;

/** Runs one task for each item on several threads, which end with the call. */
public final class Workers {
    private final int threads;
    private final SolveMonitor monitor;

    public Workers(int threads, SolveMonitor monitor) {
        this.threads = threads;
        this.monitor = monitor;
    }

    boolean shouldStop() {
        return monitor.shouldStop() || Thread.currentThread().isInterrupted();
    }

    /** The same threads without progress reports. */
    Workers quiet() {
        return new Workers(threads, new SolveMonitor() {
            @Override
            public boolean shouldStop() {
                return monitor.shouldStop();
            }
        });
    }

    /** Runs every task, and then throws the problems of all bad items together. */
    void forEach(String stage, int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        SortedMap<Integer, InvalidInputException> problems = Collections.synchronizedSortedMap(new TreeMap<>());
        int batch = Math.max(1, Math.min(64, count / (16 * threads)));
        Runnable work = () -> {
            try {
                for (int from = next.getAndAdd(batch);
                        from < count && failure.get() == null;
                        from = next.getAndAdd(batch)) {
                    int to = Math.min(count, from + batch);
                    for (int i = from; i < to; i++) {
                        try {
                            task.accept(i);
                        } catch (InvalidInputException problem) {
                            problems.put(i, problem);
                        }
                    }
                    monitor.progress(stage, done.addAndGet(to - from), count);
                }
            } catch (RuntimeException | Error fault) {
                failure.compareAndSet(null, fault);
            }
        };
        List<Thread> others = IntStream.range(1, Math.min(threads, count))
                .mapToObj(k -> new Thread(work, "stockfold-" + k))
                .toList();
        others.forEach(Thread::start);
        work.run();
        others.forEach(Workers::await);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (!problems.isEmpty()) {
            throw InvalidInputException.of(List.copyOf(problems.values()));
        }
    }

    /** Waits for a thread, and keeps an interrupt for the caller. */
    public static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interrupt) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
