package org.stockfold.planning;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

/** A model whose policies are a list for each item, so that brute force can cover them all. */
final class ListedModel implements InventoryModel {
    final Map<String, List<Candidate>> policies = new HashMap<>();
    final List<String> prepared = Collections.synchronizedList(new ArrayList<>());

    /** The policy numbered {@code level}, with figures that the test picks. */
    static Candidate candidate(
            int level, double cycle, double cost, double stock, double fillRate, double ordered, double variance) {
        return Candidate.of(
                Policy.minMax(level - 1, level).withReviewCycle(cycle),
                Performance.builder(Method.EXACT)
                        .holdingCost(cost)
                        .meanStock(stock)
                        .peakMean(stock)
                        .peakVariance(variance)
                        .orderRate(1 / (cycle + stock))
                        .orderMean(ordered)
                        .orderVariance(variance)
                        .service(Service.builder().fillRate(fillRate).build())
                        .build());
    }

    Item.Builder item(String id, List<Candidate> candidates) {
        policies.put(id, candidates);
        return Item.builder(id, Demand.perPeriod(1, Distribution.constant(1)))
                .model("listed")
                .unitCost(1)
                .reviewCycles(candidates.stream()
                        .map(each -> each.policy().reviewCycle())
                        .distinct()
                        .toList());
    }

    /** Items with made-up trade-offs between cost, stock, service and the size of orders. */
    List<Item> randomItems(Random random, int count, int choices, double money) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double size = Math.exp(random.nextGaussian());
            List<Candidate> candidates = new ArrayList<>();
            for (int k = 1; k <= choices; k++) {
                double cycle = 1 << random.nextInt(3);
                double stock = random.nextDouble(0.2, 4);
                double cost = money * size * (stock + 4 / stock + 2 / cycle + random.nextDouble());
                double fillRate = 1 - Math.exp(-stock * random.nextDouble(0.7, 1.3));
                candidates.add(candidate(
                        k,
                        cycle,
                        cost,
                        size * stock,
                        fillRate,
                        size * cycle,
                        size * size * stock * random.nextDouble(0.3, 1)));
            }
            items.add(item("item-" + i, candidates)
                    .unitCost(money * random.nextDouble(0.5, 2))
                    .demand(Demand.perPeriod(1, Distribution.constant(size)))
                    .build());
        }
        return items;
    }

    Stockfold.Builder facade() {
        return Stockfold.builder().model(this);
    }

    /** With a local search of a few steps, for tests of what comes before and after it. */
    Stockfold brief() {
        SolverConfig config = Stockfold.create().solverConfig();
        config.getPhaseConfigList().get(2).getTerminationConfig().setStepCountLimit(10);
        return facade().solverConfig(config).threads(1).build();
    }

    @Override
    public String name() {
        return "listed";
    }

    @Override
    public Set<Measure> measures(Item item) {
        return EnumSet.allOf(Measure.class);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        prepared.add(item.id());
        List<Candidate> all = policies.get(item.id());
        return new ItemEvaluator() {
            @Override
            public Candidate evaluate(Policy policy) {
                return all.stream()
                        .filter(each -> each.policy().equals(policy.withOffset(null)))
                        .findFirst()
                        .orElseThrow();
            }

            @Override
            public Proposal propose(Prices prices, int count) {
                ToDoubleFunction<Candidate> shortfall =
                        each -> each.performance().service().shortfall(item.service());
                double nearest = all.stream().mapToDouble(shortfall).min().orElseThrow();
                List<Candidate> ranked = all.stream()
                        .filter(each -> shortfall.applyAsDouble(each) == nearest)
                        .sorted(Comparator.comparingDouble(prices::pricedCost))
                        .limit(count)
                        .toList();
                return Proposal.of(ranked, Proposal.Claim.RANKED);
            }
        };
    }
}
