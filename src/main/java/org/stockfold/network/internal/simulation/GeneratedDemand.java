package org.stockfold.network.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Words;

/**
 * Random demand, with one stream for each retailer, run and purpose.
 *
 * @param patterns by retailer id, in the order of the network
 * @param periods the length of a run, warm-up included
 */
public record GeneratedDemand(Map<String, DemandPattern> patterns, int periods, int warmUp, int runs, int tuningRuns)
        implements DemandSource {
    @Override
    public List<RetailDemand> forTuning(long seed) {
        return IntStream.range(0, tuningRuns)
                .mapToObj(run -> draw(seed, "tuning", run))
                .toList();
    }

    @Override
    public RetailDemand judged(long seed, int run) {
        return draw(seed, "judging", run);
    }

    @Override
    public int batches() {
        return 1;
    }

    @Override
    public String method() {
        return "Simulated: " + Words.count(runs, "run") + " of " + Words.count(periods - warmUp, "period")
                + " after a warm-up of " + warmUp + ", on the same demand for every controller, with 95% intervals"
                + " over the runs. Tuning never sees these runs.";
    }

    private RetailDemand draw(long seed, String purpose, int run) {
        double[][] quantities = patterns.entrySet().stream()
                .map(entry -> entry.getValue()
                        .draw(
                                periods,
                                RandomStreams.of(seed, entry.getKey(), purpose + " demand", run),
                                RandomStreams.of(seed, entry.getKey(), purpose + " drift", run)))
                .toArray(double[][]::new);
        return new RetailDemand(quantities, new int[quantities.length], warmUp);
    }
}
