package org.stockfold.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.probability.Distribution;

class NeighboursTest {
    /** The periodic model under a name that only the builder knows, which keeps the settings that it is given. */
    private record Watched(List<ModelSettings> seen) implements InventoryModel {
        @Override
        public String name() {
            return "watched";
        }

        @Override
        public ItemEvaluator prepare(Item item, ModelSettings settings) {
            seen.add(settings);
            return new PeriodicModel()
                    .prepare(item.toBuilder().model("periodic").build(), settings);
        }
    }

    @Test
    void curvesUseTheModelAndTheSettingsOfTheSolve() {
        Item item = Item.builder("a", Demand.perPeriod(1, Distribution.poisson(4)))
                .model("watched")
                .unitCost(10)
                .leadTime(Distribution.constant(1))
                .costs(Costs.builder().holding(1).backorder(9).order(5).build())
                .build();
        Catalog catalog = Catalog.builder(TimeUnit.WEEK)
                .items(List.of(item))
                .limits(Limits.builder()
                        .budget(Budget.average(1000))
                        .fillRate(FillRateLimit.of(0.9))
                        .build())
                .build();
        Watched model = new Watched(new CopyOnWriteArrayList<>());
        Plan plan = Stockfold.builder()
                .model(model)
                .seed(7)
                .precision(0.02)
                .threads(1)
                .build()
                .solve(catalog);
        ModelSettings ofSolve = model.seen().get(0);
        model.seen().clear();

        PlanRun run = new PlanRun("made up", true, 7, 0.02, List.of(model), 1, new SolveMonitor() {});
        Neighbours neighbours = Neighbours.ofDearest(plan.items(), Map.of("a", item), 1, catalog, run)
                .get("a");

        assertThat(ofSolve.measures()).containsExactlyInAnyOrder(Measure.MEAN_STOCK, Measure.FILL_RATE);
        assertThat(model.seen()).containsExactly(ofSolve);
        assertThat(neighbours.own().performance().cost()).isEqualTo(plan.cost());
    }

    @Test
    void curvesStayWithinTheMinimumOrderAndTheGuardRails() {
        Item item = Item.builder("a", Demand.perPeriod(1, Distribution.poisson(4)))
                .leadTime(1)
                .costs(Costs.builder().holding(1).backorder(9).order(5).build())
                .minOrder(10)
                .minReorderPoint(5.0)
                .maxStock(18.0)
                .current(Policy.minMax(6, 16))
                .build();
        Catalog catalog = Catalog.builder(TimeUnit.WEEK).items(List.of(item)).build();
        PlanRun run = new PlanRun("made up", false, 0, 0.01, List.of(), 1, new SolveMonitor() {});

        Neighbours neighbours = Neighbours.ofDearest(
                        Stockfold.create().evaluate(catalog).items(), Map.of("a", item), 1, catalog, run)
                .get("a");

        assertThat(neighbours.levels())
                .extracting(rule -> rule.policy().reorderPoint())
                .containsExactly(5.0, 6.0, 7.0, 8.0);
        assertThat(neighbours.sizes())
                .extracting(rule -> rule.policy().orderUpTo())
                .containsExactly(16.0, 18.0);
    }
}
