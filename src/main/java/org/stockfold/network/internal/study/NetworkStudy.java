package org.stockfold.network.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.network.Network;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.tuning.NetworkTuning;
import org.stockfold.network.internal.tuning.Tuner;
import org.stockfold.support.internal.Words;
import org.stockfold.support.internal.Workers;

/**
 * Tunes the controllers of each network, then compares them on demand that the tuning never saw.
 *
 * @param tuner null to leave the tuned controllers out
 * @param paperRule whether to add the learners with the paper's rule of choice
 */
public record NetworkStudy(long seed, int threads, @Nullable Tuner tuner, boolean paperRule, Progress progress) {
    /** Hears of finished steps, from any of the threads. */
    @FunctionalInterface
    public interface Progress {
        void report(String stage, long done, long total);
    }

    public NetworkResult run(NetworkProblem problem) {
        List<Scenario> scenarios = problem.scenarios();
        List<Contender> contenders = Contender.all(paperRule, tuner != null);
        List<String> warnings = new ArrayList<>();
        List<Map<String, Network>> tuned = tune(scenarios, warnings);
        List<Judging> judgings = IntStream.range(0, scenarios.size())
                .mapToObj(i -> new Judging(scenarios.get(i), contenders, tuned.get(i), seed))
                .toList();
        List<List<Samples>> samples =
                inParallel("Comparing", judgings.size(), i -> judgings.get(i).samples());

        DemandSource demand = scenarios.get(0).demand();
        List<Samples> sums = contenders.stream()
                .map(contender -> new Samples(demand.runs() * demand.batches()))
                .toList();
        List<ControllerComparison> comparisons = new ArrayList<>();
        for (int i = 0; i < scenarios.size(); i++) {
            comparisons.add(new ControllerComparison(
                    scenarios.get(i).name(), results(contenders, samples.get(i)), tuned.get(i)));
            for (int c = 0; c < contenders.size(); c++) {
                sums.get(c).add(samples.get(i).get(c));
            }
        }
        int dearest = IntStream.range(0, scenarios.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> comparisons.get(i).controllers().get(0).cost().mean()))
                .orElseThrow();
        return new NetworkResult(
                problem.periodDays(),
                demand.method(),
                results(contenders, sums),
                comparisons,
                scenarios.get(dearest).name(),
                judgings.get(dearest).traces(),
                problem.notes(),
                warnings);
    }

    /** For each scenario, the tuned settings by controller name. */
    private List<Map<String, Network>> tune(List<Scenario> scenarios, List<String> warnings) {
        List<Map<String, Network>> settings = new ArrayList<>();
        scenarios.forEach(scenario -> settings.add(new LinkedHashMap<>()));
        Tuner search = tuner;
        if (search == null) {
            return settings;
        }
        Strategy[] strategies = Strategy.values();
        List<Tuner.Tuned> results = inParallel(
                "Tuning",
                scenarios.size() * strategies.length,
                task -> search.tune(
                        scenarios.get(task / strategies.length).tuning(strategies[task % strategies.length], seed)));
        for (int task = 0; task < results.size(); task++) {
            settings.get(task / strategies.length)
                    .put(
                            Contender.tuned(strategies[task % strategies.length])
                                    .name(),
                            results.get(task).network());
        }
        long timedOut = results.stream().filter(Tuner.Tuned::timedOut).count();
        if (timedOut > 0) {
            warnings.add("The time limit ended " + timedOut + " of " + results.size()
                    + " tunings, so another run may differ. Allow more with --time.");
        }
        // The first strategy's tuning of each network stands for all, since they see the same demand.
        int newcomers = IntStream.range(0, scenarios.size())
                .map(i -> results.get(i * strategies.length).newcomers())
                .sum();
        if (newcomers > 0) {
            warnings.add(Words.count(newcomers, "retailer") + " traded for fewer than "
                    + NetworkTuning.FEWEST_PERIODS + " of the periods tuned on. Each gets the settings that its network"
                    + " shares, or stays untuned if the whole network is so new.");
        }
        long missed = results.stream().filter(result -> !result.metTarget()).count();
        if (missed > 0) {
            warnings.add(missed + " of " + results.size() + " tunings found no settings that reach the fill rate on the"
                    + " tuning demand; each keeps the nearest.");
        }
        return settings;
    }

    private static List<ControllerResult> results(List<Contender> contenders, List<Samples> samples) {
        int tunedStatic = contenders.indexOf(Contender.tuned(Strategy.STATIC));
        Samples tunedBaseline = tunedStatic < 0 ? null : samples.get(tunedStatic);
        return IntStream.range(0, contenders.size())
                .mapToObj(c -> samples.get(c).result(contenders.get(c).name(), samples.get(0), tunedBaseline))
                .toList();
    }

    private <T> List<T> inParallel(String stage, int count, IntFunction<T> task) {
        return new Workers(threads).map(count, task, done -> progress.report(stage, done, count));
    }
}
