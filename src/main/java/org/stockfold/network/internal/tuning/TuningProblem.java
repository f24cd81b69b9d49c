package org.stockfold.network.internal.tuning;

import java.util.List;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.SiteTotals;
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
        List<RetailDemand> paths,
        boolean seesLostSales,
        double minFillRate,
        long seed) {
    /** The mean figures of the whole network under these settings. */
    SiteTotals.Rates simulate(Network settings) {
        SiteTotals.Rates mean = SiteTotals.Rates.NONE;
        for (int run = 0; run < paths.size(); run++) {
            long learning = RandomStreams.of(seed, "", "tuning", run).nextLong();
            NetworkSimulator simulator =
                    new NetworkSimulator(Controller.start(settings, strategy, learning), paths.get(run), seesLostSales);
            mean = mean.plus(simulator.run(1).get(0).total(), 1.0 / paths.size());
        }
        return mean;
    }
}
