package org.stockfold.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.internal.Models;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.StandardNormal;

/** Fixed candidate lists for any number of steel products, to give to every solver alike. */
final class SteelCandidates implements InventoryModel {
    private static final int EVALUATED = 200;
    private static final int PER_CYCLE = 11;

    private final List<List<Candidate>> base;
    private final Map<String, List<Candidate>> lists = new HashMap<>();

    /** Evaluates 200 made-up products, and keeps for each cycle the best policies at rising prices on capacity. */
    SteelCandidates() {
        ModelSettings settings = ModelSettings.builder(TimeUnit.YEAR)
                .measures(Set.of(Measure.ORDER_QUANTITY))
                .build();
        Models models = new Models(List.of());
        base = MadeUpCatalogs.steelMill(EVALUATED, 1000, 1).items().parallelStream()
                .map(item -> item.reviewCycles().stream()
                        .flatMap(cycle -> {
                            ItemEvaluator evaluator = models.of(item)
                                    .prepare(
                                            item.toBuilder()
                                                    .reviewCycles(List.of(cycle))
                                                    .build(),
                                            settings);
                            return frontier(evaluator, cycle).stream();
                        })
                        .toList())
                .toList();
    }

    private static List<Candidate> frontier(ItemEvaluator evaluator, double cycle) {
        Set<Candidate> found = new HashSet<>();
        for (double price : new double[] {0, 50, 100, 200, 400, 800, 1600, 3200}) {
            Prices prices = Prices.builder()
                    .orders(List.of(Prices.OrderPrices.of(cycle, price, price * StandardNormal.quantile(0.975), 0)))
                    .build();
            found.addAll(evaluator.propose(prices, 6).candidates());
        }
        List<Candidate> frontier = new ArrayList<>();
        for (Candidate each : found.stream()
                .sorted(Comparator.comparingDouble(one -> one.performance().cost()))
                .toList()) {
            if (frontier.isEmpty() || load(each) < load(frontier.get(frontier.size() - 1))) {
                frontier.add(each);
            }
        }
        int kept = Math.min(PER_CYCLE, frontier.size());
        return IntStream.range(0, kept)
                .mapToObj(k -> frontier.get(k * (frontier.size() - 1) / Math.max(1, kept - 1)))
                .toList();
    }

    static double load(Candidate candidate) {
        return candidate.performance().orderMean()
                + StandardNormal.quantile(0.975)
                        * Math.sqrt(candidate.performance().orderVariance());
    }

    /**
     * A catalogue of rescaled copies of the evaluated products, so that all differ.
     *
     * @param perProduct the capacity of each cycle, for each product in the catalogue
     */
    Catalog catalog(int products, double perProduct, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Item> items = new ArrayList<>();

        for (int i = 0; i < products; i++) {
            double money = random.nextDouble(0.8, 1.25);
            double size = random.nextDouble(0.8, 1.25);
            List<Candidate> list = base.get(i % EVALUATED).stream()
                    .map(each -> scaled(each, money, size))
                    .toList();
            lists.put("grade-" + i, list);

            items.add(Item.builder("grade-" + i, Demand.perPeriod(1, Distribution.constant(1)))
                    .model(name())
                    .reviewCycles(list.stream()
                            .map(each -> each.policy().reviewCycle())
                            .distinct()
                            .toList())
                    .build());
        }
        Capacity capacity = Capacity.builder().amount(perProduct * products).build();
        return Catalog.builder(TimeUnit.YEAR)
                .items(items)
                .limits(Limits.builder().capacity(capacity).build())
                .build();
    }

    private static Candidate scaled(Candidate candidate, double money, double size) {
        Performance given = candidate.performance();
        return Candidate.of(
                candidate.policy(),
                Performance.builder(given.method())
                        .holdingCost(money * given.cost())
                        .orderMean(size * given.orderMean())
                        .orderVariance(size * size * given.orderVariance())
                        .build());
    }

    List<Candidate> of(Item item) {
        return lists.get(item.id());
    }

    @Override
    public String name() {
        return "listed";
    }

    @Override
    public Set<Measure> measures(Item item) {
        return Set.of(Measure.ORDER_QUANTITY);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return new ItemEvaluator() {
            @Override
            public Candidate evaluate(Policy policy) {
                return of(item).stream()
                        .filter(each -> each.policy().equals(policy))
                        .findFirst()
                        .orElseThrow();
            }

            @Override
            public Proposal propose(Prices prices, int count) {
                return Proposal.of(of(item), Proposal.Claim.COMPLETE);
            }
        };
    }
}
