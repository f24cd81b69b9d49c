package org.stockfold.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.Plan;

/** The limits written out again from their definitions, and the best plan by trying every combination. */
final class BruteForce {
    private BruteForce() {}

    static double optimum(Catalog catalog, Function<Item, List<Candidate>> policies) {
        return best(
                catalog,
                catalog.items().stream()
                        .map(item -> choices(catalog, item, policies.apply(item)))
                        .toList(),
                new ArrayList<>());
    }

    private static List<Candidate> choices(Catalog catalog, Item item, List<Candidate> policies) {
        Capacity capacity = catalog.limits().capacity();
        boolean calendar = capacity != null && capacity.mode() == Capacity.Mode.CALENDAR;
        return policies.stream()
                .filter(each -> !item.pinned() || each.policy().equals(item.current()))
                .filter(each -> each.performance().service().shortfall(item.service()) == 0)
                .flatMap(each -> IntStream.range(
                                0, calendar ? (int) each.policy().reviewCycle() : 1)
                        .mapToObj(
                                offset -> Candidate.of(each.policy().withOffset((double) offset), each.performance())))
                .toList();
    }

    private static double best(Catalog catalog, List<List<Candidate>> choices, List<Candidate> chosen) {
        if (chosen.size() == choices.size()) {
            return keeps(catalog, chosen)
                    ? chosen.stream()
                            .mapToDouble(each -> each.performance().cost())
                            .sum()
                    : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (Candidate candidate : choices.get(chosen.size())) {
            chosen.add(candidate);
            best = Math.min(best, best(catalog, choices, chosen));
            chosen.remove(chosen.size() - 1);
        }
        return best;
    }

    static boolean keeps(Catalog catalog, Plan plan) {
        return keeps(
                catalog,
                plan.items().stream()
                        .map(item -> Candidate.of(item.policy(), item.performance()))
                        .toList());
    }

    private static boolean keeps(Catalog catalog, List<Candidate> chosen) {
        double value = 0;
        double valueVariance = 0;
        double demanded = 0;
        double served = 0;
        Budget budget = catalog.limits().budget();
        boolean peak = budget != null && budget.basis() == Budget.Basis.PEAK;
        for (int i = 0; i < chosen.size(); i++) {
            Item item = catalog.items().get(i);
            Performance performance = chosen.get(i).performance();
            value += item.unitCost() * (peak ? performance.peakMean() : performance.meanStock());
            valueVariance += item.unitCost() * item.unitCost() * performance.peakVariance();
            demanded += item.demand().mean();
            served += item.demand().mean() * performance.service().fillRate();
        }
        FillRateLimit fillRate = catalog.limits().fillRate();
        Capacity capacity = catalog.limits().capacity();
        return (budget == null
                        || value + (peak ? z(budget.confidence()) * Math.sqrt(valueVariance) : 0)
                                <= budget.amount() * (1 + 1e-12))
                && (fillRate == null || served >= fillRate.target() * demanded * (1 - 1e-12))
                && (capacity == null || keeps(capacity, chosen))
                && catalog.limits().named().stream().allMatch(limit -> keeps(limit, catalog.items(), chosen));
    }

    private static boolean keeps(NamedLimit limit, List<Item> items, List<Candidate> chosen) {
        Map<String, double[]> sums = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            Map<String, String> has = item.attributes();
            if (limit.where().entrySet().stream()
                            .anyMatch(each -> !each.getValue().contains(has.get(each.getKey())))
                    || limit.whereNot().entrySet().stream()
                            .anyMatch(each -> each.getValue().contains(has.get(each.getKey())))) {
                continue;
            }
            double times = limit.times() == null ? 1 : Double.parseDouble(has.get(limit.times()));
            double[] sum =
                    sums.computeIfAbsent(limit.per() == null ? "" : has.get(limit.per()), group -> new double[2]);
            sum[0] += times * figure(limit.measure(), item, chosen.get(i));
            sum[1] += times * item.demand().mean();
        }
        return sums.entrySet().stream().allMatch(group -> {
            double amount = limit.groupAmounts().getOrDefault(group.getKey(), limit.amount());
            double[] sum = group.getValue();
            return limit.measure() == NamedLimit.Measure.FILL_RATE
                    ? sum[0] >= amount * sum[1] * (1 - 1e-12)
                    : sum[0] <= amount * (1 + 1e-12);
        });
    }

    static double figure(NamedLimit.Measure measure, Item item, Candidate candidate) {
        Performance performance = candidate.performance();
        return switch (measure) {
            case STOCK -> performance.meanStock();
            case STOCK_VALUE -> performance.meanStock() * item.unitCost();
            case TOP_STOCK -> candidate.policy().orderUpTo();
            case ORDER_RATE -> performance.orderRate();
            case FILL_RATE -> performance.service().fillRate() * item.demand().mean();
            case CHANGES ->
                item.current() == null
                                || item.current()
                                        .withReviewCycle(0)
                                        .equals(candidate
                                                .policy()
                                                .withOffset(null)
                                                .withReviewCycle(0))
                        ? 0
                        : 1;
        };
    }

    /** For review cycles of 1, 2 and 4 time units. */
    private static boolean keeps(Capacity capacity, List<Candidate> chosen) {
        boolean calendar = capacity.mode() == Capacity.Mode.CALENDAR;
        for (int row = 0; row < 4; row++) {
            double mean = 0;
            double sd = 0;
            double variance = 0;
            for (Candidate each : chosen) {
                Policy policy = each.policy();
                if (calendar ? row % policy.reviewCycle() == policy.offset() : policy.reviewCycle() == 1 << row) {
                    mean += each.performance().orderMean();
                    sd += Math.sqrt(each.performance().orderVariance());
                    variance += each.performance().orderVariance();
                }
            }
            if (mean + z(capacity.confidence()) * (calendar || capacity.pooled() ? Math.sqrt(variance) : sd)
                    > capacity.amount() * (1 + 1e-12)) {
                return false;
            }
        }
        return true;
    }

    private static final Map<Double, Double> QUANTILES = new java.util.concurrent.ConcurrentHashMap<>();

    private static double z(double confidence) {
        return QUANTILES.computeIfAbsent(
                confidence, share -> new NormalDistribution(null, 0, 1).inverseCumulativeProbability(share));
    }
}
