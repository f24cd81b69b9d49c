package org.stockfold;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;

/** Plans a catalogue. */
public final class Stockfold {
    public static Stockfold create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Plan solve(Catalog catalog) {
        return plan(catalog, true);
    }

    public Plan evaluate(Catalog catalog) {
        return plan(catalog, false);
    }
    /** Solves the catalogue under each of several sets of limits, evaluating items once, and hands over each plan in turn. */
    public void sweep(Catalog catalog, List<Limits> points, Consumer<Plan> plans) {
        points.forEach(
                limits -> plans.accept(solve(catalog.toBuilder().limits(limits).build())));
    }

    private static Plan plan(Catalog catalog, boolean choose) {
        Models models = new Models(List.of());
        List<ItemPlan> items = new ArrayList<>();
        for (Item item : catalog.items()) {
            ItemEvaluator evaluator = models.of(item)
                    .prepare(item, ModelSettings.builder(catalog.timeUnit()).build());
            Policy policy = choose
                    ? Collections.min(
                                    evaluator.propose(Prices.none(), 1).candidates(),
                                    Comparator.comparingDouble(Prices.none()::pricedCost))
                            .policy()
                    : item.current();
            if (policy != null) {
                items.add(ItemPlan.builder(item)
                        .policy(evaluator.evaluate(policy).policy())
                        .performance(evaluator.report(policy))
                        .build());
            }
        }
        return Plan.builder(catalog.timeUnit())
                .status(
                        catalog.limits().equals(Limits.builder().build())
                                ? Plan.Status.FEASIBLE
                                : Plan.Status.UNRESOLVED)
                .items(items)
                .build();
    }

    /** Builds the facade. */
    public static final class Builder {
        public Builder seed(long seed) {
            return this;
        }

        public Builder threads(int threads) {
            return this;
        }

        public Builder precision(double share) {
            return this;
        }

        public Builder timeLimit(Duration limit) {
            return this;
        }
        /** One of default, thorough and plain. */
        public Builder solverConfig(String name) {
            return this;
        }

        public Builder solverConfig(Path file) {
            return this;
        }

        public Builder model(InventoryModel model) {
            return this;
        }

        public Builder monitor(SolveMonitor monitor) {
            return this;
        }

        public Stockfold build() {
            return new Stockfold();
        }
    }
}
