package org.stockfold.network.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.stockfold.support.internal.Words;

/**
 * A history, split in two. The judged run warms up on the last periods before the split.
 *
 * @param whole the full history, whose warm-up is at most {@code split}
 * @param split the number of first periods that tuning may see
 */
public record RecordedDemand(RetailDemand whole, int split) implements DemandSource {
    /** Few enough that a stretch spans several order cycles, so that neighbours are nearly independent. */
    public static final int BATCHES = 10;

    @Override
    public List<RetailDemand> forTuning(long seed) {
        return List.of(slice(0, split));
    }

    @Override
    public int runs() {
        return 1;
    }

    @Override
    public RetailDemand judged(long seed, int run) {
        return slice(split - whole.warmUp(), whole.periods());
    }

    @Override
    public int batches() {
        return BATCHES;
    }

    @Override
    public String method() {
        return "Replayed: the last " + Words.count(whole.periods() - split, "period") + " of the history. Settings"
                + " come from the " + Words.number(split) + " before. The 95% intervals are over " + BATCHES
                + " consecutive stretches, and are approximate, since demand that drifts links them.";
    }

    private RetailDemand slice(int from, int to) {
        return new RetailDemand(
                Arrays.stream(whole.quantities())
                        .map(series -> Arrays.copyOfRange(series, from, to))
                        .toArray(double[][]::new),
                Arrays.stream(whole.opens())
                        .map(open -> Math.max(0, open - from))
                        .toArray(),
                whole.warmUp());
    }
}
