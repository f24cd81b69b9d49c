package org.stockfold.network.internal.tuning;

import java.util.List;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.simulation.DemandPath;
import org.stockfold.network.internal.simulation.Simulator;
import org.stockfold.network.internal.simulation.Tally;
import org.stockfold.probability.internal.RandomStreams;

/**
 * One controller to tune.
 *
 * @param start the settings that the search starts from
 * @param paths the demand on which every candidate is scored
 * @param minFillRate the share of the network's demand that must be sold; 0 for no target
 */
public record TuningProblem(
        Network start,
        Strategy strategy,
        List<DemandPath> paths,
        boolean seesLostSales,
        double minFillRate,
        long seed) {
    /** The mean figures of the whole network under these settings. */
    Tally.Rates simulate(Network settings) {
        Tally.Rates mean = Tally.Rates.NONE;
        for (int run = 0; run < paths.size(); run++) {
            long learning = RandomStreams.of(seed, "", "tuning", run).nextLong();
            Simulator simulator =
                    new Simulator(Controller.start(settings, strategy, learning), paths.get(run), seesLostSales);
            mean = mean.plus(simulator.run(1).get(0).total(), 1.0 / paths.size());
        }
        return mean;
    }
}
