package org.stockfold.planning.internal.search;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Workers;

/** Runs one task for each item on several threads, with reports of progress and a way to stop. */
public final class ItemWork {
    /** Hears that {@code done} of {@code total} steps of a stage are finished. */
    public interface Listener {
        void progress(String stage, long done, long total);
    }

    private final Workers workers;
    private final Listener listener;
    private final BooleanSupplier stop;

    public ItemWork(Workers workers, Listener listener, BooleanSupplier stop) {
        this.workers = workers;
        this.listener = listener;
        this.stop = stop;
    }

    public boolean shouldStop() {
        return stop.getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    /** The same threads without progress reports. */
    public ItemWork quiet() {
        return new ItemWork(workers, (stage, done, total) -> {}, stop);
    }

    /** The same threads without progress reports, and with one more reason to stop. */
    public ItemWork until(BooleanSupplier ended) {
        Thread caller = Thread.currentThread();
        AtomicBoolean seen = new AtomicBoolean();
        // Only the caller's thread may ask, since a solver's termination is not made for others.
        return new ItemWork(workers, (stage, done, total) -> {}, () -> {
            if (Thread.currentThread().equals(caller) && ended.getAsBoolean()) {
                seen.set(true);
            }
            return seen.get() || stop.getAsBoolean();
        });
    }

    /** Runs every task, and then throws the problems of all bad items together. */
    public void forEach(String stage, int count, IntConsumer task) {
        SortedMap<Integer, InvalidInputException> problems = Collections.synchronizedSortedMap(new TreeMap<>());
        workers.forEach(
                count,
                i -> {
                    try {
                        task.accept(i);
                    } catch (InvalidInputException problem) {
                        problems.put(i, problem);
                    }
                },
                done -> listener.progress(stage, done, count));
        if (!problems.isEmpty()) {
            throw InvalidInputException.of(List.copyOf(problems.values()));
        }
    }
}
