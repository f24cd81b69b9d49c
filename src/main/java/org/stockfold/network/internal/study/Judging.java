package org.stockfold.network.internal.study;

import java.util.List;
import java.util.Map;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.internal.ControllerInternals;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.SiteTotals;
import org.stockfold.network.internal.simulation.Trace;
import org.stockfold.probability.internal.RandomStreams;

/** Runs every contender of one scenario over the same held-out demand. */
final class Judging {
    /** A trace is for the eye, and a report must stay small. */
    private static final int TRACED_RETAILERS = 12;

    private static final int TRACED_PERIODS = 2000;

    private final Scenario scenario;
    private final List<Contender> contenders;
    private final Map<String, Network> tuned;
    private final long seed;

    Judging(Scenario scenario, List<Contender> contenders, Map<String, Network> tuned, long seed) {
        this.scenario = scenario;
        this.contenders = contenders;
        this.tuned = tuned;
        this.seed = seed;
    }

    /** One element for each contender. */
    List<Samples> samples() {
        DemandSource demand = scenario.demand();
        List<Samples> samples = contenders.stream()
                .map(contender -> new Samples(demand.runs() * demand.batches()))
                .toList();
        for (int run = 0; run < demand.runs(); run++) {
            RetailDemand path = demand.judged(seed, run);
            Network untuned = untuned(path);
            double periods = (double) demand.runs() * (path.periods() - path.warmUp());
            for (int c = 0; c < contenders.size(); c++) {
                int sample = run * demand.batches();
                for (SiteTotals tally :
                        simulator(contenders.get(c), untuned, path, run).run(demand.batches())) {
                    samples.get(c).add(sample++, tally.periods() / periods, untuned, tally);
                }
            }
        }
        return samples;
    }

    /** The start of each contender's first run. */
    List<Trace> traces() {
        RetailDemand path = scenario.demand().judged(seed, 0);
        Network untuned = untuned(path);
        return contenders.stream()
                .map(contender -> simulator(contender, untuned, path, 0)
                        .trace(contender.name(), TRACED_RETAILERS, TRACED_PERIODS))
                .toList();
    }

    /** As in the paper, an untuned controller knows only the demand of the warm-up. */
    private Network untuned(RetailDemand path) {
        return RetailDemand.fit(scenario.network(), List.of(path), path.warmUp());
    }

    private NetworkSimulator simulator(Contender contender, Network untuned, RetailDemand path, int run) {
        Controller controller = Controller.start(
                tuned.getOrDefault(contender.name(), untuned),
                contender.strategy(),
                RandomStreams.of(seed, "", "judging", run).nextLong());
        ControllerInternals.of(controller).selectBy(contender.selection());
        return new NetworkSimulator(controller, path, scenario.seesLostSales());
    }
}
