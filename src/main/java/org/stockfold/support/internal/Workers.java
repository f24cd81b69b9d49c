package org.stockfold.support.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered tasks on several threads, the caller's among them. The other threads end with the call. */
public final class Workers {
    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
    }

    /** The results for 0 to {@code count} - 1, in that order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        return map(count, task, done -> {});
    }

    /** The same, telling {@code progress} how many tasks are done. It is called from any of the threads. */
    public <T> List<T> map(int count, IntFunction<T> task, IntConsumer progress) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)), progress);
        return IntStream.range(0, count)
                .mapToObj(i -> Objects.requireNonNull(results.get(i)))
                .toList();
    }

    /** Runs the tasks 0 to {@code count} - 1. If one fails, the threads take no more, and its exception is thrown. */
    public void forEach(int count, IntConsumer task, IntConsumer progress) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        int batch = Math.max(1, Math.min(64, count / (16 * threads)));
        Runnable work = () -> {
            try {
                for (int from = next.getAndAdd(batch);
                        from < count && failure.get() == null;
                        from = next.getAndAdd(batch)) {
                    int to = Math.min(count, from + batch);
                    for (int i = from; i < to; i++) {
                        task.accept(i);
                    }
                    progress.accept(done.addAndGet(to - from));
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
