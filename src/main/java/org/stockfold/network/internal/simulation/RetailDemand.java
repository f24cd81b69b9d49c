package org.stockfold.network.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;

/**
 * One run's demand.
 *
 * @param quantities units by retailer and period
 * @param opens each retailer's first period of trade; it has no costs before
 * @param warmUp the number of first periods whose cost is not counted
 */
public record RetailDemand(double[][] quantities, int[] opens, int warmUp) {
    public int periods() {
        return quantities[0].length;
    }

    /** The network with each retailer's starting mean and deviation taken from the first periods of these paths. */
    public static Network fit(Network network, List<RetailDemand> paths, int periods) {
        List<Retailer> fitted = new ArrayList<>();
        for (Retailer retailer : network.retailers()) {
            SummaryStatistics demand = new SummaryStatistics();
            int i = fitted.size();
            for (RetailDemand path : paths) {
                for (int t = path.opens[i]; t < periods; t++) {
                    demand.addValue(path.quantities[i][t]);
                }
            }
            fitted.add(
                    demand.getN() == 0
                            ? retailer
                            : retailer.toBuilder()
                                    .meanDemand(demand.getMean())
                                    .demandSd(demand.getStandardDeviation())
                                    .build());
        }
        return Network.of(network.supplier(), fitted);
    }
}
