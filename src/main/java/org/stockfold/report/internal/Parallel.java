package org.stockfold.report.internal;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs work on the run's threads, which end with the call. */
final class Parallel {
    private Parallel() {}

    /** The results for 0 to {@code count} - 1, in that order. */
    static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() ->
                            IntStream.range(0, count).parallel().mapToObj(task).toList())
                    .join();
        } finally {
            pool.shutdownNow();
        }
    }
}
