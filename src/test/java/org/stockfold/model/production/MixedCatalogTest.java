package org.stockfold.model.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.StandardNormal;

/** A periodic item, a safety-factor item and a production line under one budget, against brute force. */
class MixedCatalogTest {
    private static final Item PERIODIC = Item.builder("periodic", Demand.perPeriod(1, Distribution.poisson(2)))
            .unitCost(10)
            .leadTime(1)
            .reviewCycles(List.of(1.0))
            .costs(Costs.builder().order(20).holding(0.5).backorder(6).build())
            .build();
    private static final Item SAFETY = Item.builder("safety", Demand.perPeriod(1, Distribution.normal(5, 2)))
            .model("safetyFactor")
            .unitCost(4)
            .leadTime(2)
            .reviewCycles(List.of(2.0, 4.0, 7.0))
            .costs(Costs.builder().order(15).holding(0.2).perUnitShort(8).build())
            .build();
    private static final Item LINE = Lee1991.item().toBuilder()
            .unitCost(15)
            .costs(Lee1991.item().costs().toBuilder().lostSale(60).build())
            .build();

    static Stream<Budget> budgets() {
        return Stream.of(Budget.average(180), Budget.average(110), Budget.peak(400, 0.9), Budget.peak(300, 0.95));
    }

    @ParameterizedTest
    @MethodSource("budgets")
    void matchesBruteForce(Budget budget) {
        Plan plan = Stockfold.create()
                .solve(Catalog.builder(TimeUnit.DAY)
                        .items(List.of(PERIODIC, SAFETY, LINE))
                        .limits(Limits.builder().budget(budget).build())
                        .build());
        double least = bruteForce(budget);
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.limits().get(0).price()).isPositive();
        assertThat(plan.cost()).isCloseTo(least, withinPercentage(0.01));
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(least * (1 + 1e-9));
    }

    /** Tries every pair of whole policies and every cycle, with the best safety factor that the money left buys. */
    private static double bruteForce(Budget budget) {
        boolean peak = budget.basis() == Budget.Basis.PEAK;
        double quantile = StandardNormal.quantile(budget.confidence());
        List<Performance> lines = everyPolicy(LINE, 0);
        double least = Double.POSITIVE_INFINITY;
        for (Performance periodic : everyPolicy(PERIODIC, -12)) {
            double margin = quantile * Math.sqrt(10 * 10 * periodic.peakVariance() + 4 * 4 * (2 * 2 * 2));
            for (Performance line : lines) {
                double used = peak
                        ? 10 * periodic.peakMean() + 15 * line.peakMean() + margin
                        : 10 * periodic.meanStock() + 15 * line.meanStock();
                for (double cycle : SAFETY.reviewCycles()) {
                    double sd = 2 * Math.sqrt(cycle + 2);
                    double affordable = ((budget.amount() - used) / 4 - 5 * cycle * (peak ? 1 : 0.5)) / sd;
                    if (affordable >= 0) {
                        double factor = Math.min(affordable, -StandardNormal.quantile(cycle * 0.2 / 8));
                        double safety = 15 / cycle
                                + 0.2 * (5 * cycle / 2 + factor * sd)
                                + 8 * sd * StandardNormal.loss(factor) / cycle;
                        least = Math.min(least, periodic.cost() + line.cost() + safety);
                    }
                }
            }
        }
        return least;
    }

    private static List<Performance> everyPolicy(Item item, int leastPoint) {
        ModelSettings settings = ModelSettings.builder(TimeUnit.DAY)
                .measures(Set.of(Measure.PEAK_STOCK))
                .build();
        ItemEvaluator evaluator = new Models(List.of()).of(item).prepare(item, settings);
        List<Performance> all = new ArrayList<>();
        if (item.line() != null) {
            all.add(evaluator.evaluate(Policy.none()).performance());
        }
        for (int level = 0; level <= 24; level++) {
            for (int point = leastPoint; point < level; point++) {
                all.add(evaluator.evaluate(Policy.minMax(point, level)).performance());
            }
        }
        return all;
    }
}
