package org.stockfold.network.internal.study;

import java.util.List;
import org.stockfold.network.Network;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.tuning.TuningProblem;

/**
 * One network with its demand.
 *
 * @param network each retailer's mean and deviation are a fallback, for where no demand has been seen
 * @param seesLostSales false where the controllers see only sales
 * @param minFillRate the target of the tuning; 0 for none
 */
public record Scenario(String name, Network network, DemandSource demand, boolean seesLostSales, double minFillRate) {
    /** Tuning starts from the mean and deviation of all the demand that it may see. */
    public TuningProblem tuning(Strategy strategy, long seed) {
        List<RetailDemand> paths = demand.forTuning(seed);
        Network start = RetailDemand.fit(network, paths, paths.get(0).periods());
        return new TuningProblem(start, strategy, paths, seesLostSales, minFillRate, seed);
    }
}
