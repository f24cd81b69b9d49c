package org.stockfold.benchmark;

import java.util.Locale;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.network.internal.study.NetworkStudy;
import org.stockfold.network.internal.study.PaperExperiment;

/** Times the paper's 108 cells, untuned, from a cold start. The one argument is the number of threads, by default 1. */
public final class NetworkCells {
    private NetworkCells() {}

    public static void main(String[] arguments) {
        int threads = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1;
        long began = System.nanoTime();
        NetworkResult result = new NetworkStudy(0, threads, null, true, (stage, done, total) -> {})
                .run(PaperExperiment.problem(true, 1, 0));
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%d cells, %d controllers, threads: %d, %.2f s%n",
                result.networks().size(),
                result.controllers().size(),
                threads,
                seconds);
    }
}
