package org.stockfold.analysis.internal.erp;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ItemShape;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;

/** Scores rules that are not the plan's, with the models and settings of the run. Thread-safe. */
public final class RuleScorer {
    /** The model that can score any rule at any review cycle. */
    static final String PERIODIC = "periodic";

    private final PlanRun run;
    private final Models models;
    private final TimeUnit timeUnit;

    public RuleScorer(PlanRun run, TimeUnit timeUnit) {
        this.run = run;
        this.timeUnit = timeUnit;
        models = new Models(run.models());
    }

    /** A day, in time units. */
    double day() {
        return timeUnit.convert(1, TimeUnit.DAY);
    }

    long seed() {
        return run.seed();
    }

    /** Whether the run chose the item's rule. One that the user gave is exported as it is. */
    boolean chose(Item item) {
        return run.solved() && !item.pinned();
    }

    static boolean isLine(Item item) {
        return Models.traits(item.model()).subject() == ModelTraits.Subject.LINE;
    }

    /** The item as a system orders it under {@code policy}: in that multiple, and with no other condition. */
    static Item asRun(Item item, Policy policy, double multiple) {
        Item.Builder asRun = item.toBuilder()
                .packSize(multiple)
                .minOrder(0)
                .step(0)
                .batches(Item.Batches.AS_NEEDED)
                .policies(List.of(policy.type()))
                .current(policy)
                .pinned(true)
                .service(Service.builder().build());
        if (policy.type() != Policy.Type.ORDER_UP_TO && policy.reviewCycle() > 0) {
            if (!item.model().equals(PERIODIC)) {
                asRun.stockBasis(Item.StockBasis.TIME_AVERAGE).demand(divisible(item));
            }
            asRun.model(PERIODIC).costTiming(Item.CostTiming.CONTINUOUS).reviewCycles(List.of(policy.reviewCycle()));
        }
        return asRun.build();
    }

    /** A model that takes any review cycle reads demand as a flow. A gamma quantity keeps its tail over part of a period. */
    private static Demand divisible(Item item) {
        if (item.demand() instanceof Demand.PerPeriod given
                && Models.traits(item.model()).accepts(ItemField.REVIEW_CYCLES, ItemShape.of(item))
                && !Tabulation.isDivisible(given.quantity())
                && given.quantity().mean() * given.quantity().variance() > 0) {
            double scale = given.quantity().variance() / given.quantity().mean();
            return Demand.perPeriod(
                    given.period(), Distribution.gamma(given.quantity().mean() / scale, scale));
        }
        return item.demand();
    }

    /** Scores the policies of an item from {@link #asRun}. It gives null if the model cannot, or the run was stopped. */
    Function<Policy, @Nullable ErpFigures> of(Item asRun) {
        if (run.monitor().shouldStop()) {
            return policy -> null;
        }
        ModelSettings settings = ModelSettings.builder(timeUnit)
                .seed(run.seed())
                .precision(run.precision())
                .build();
        try {
            ItemEvaluator evaluator = models.of(asRun).prepare(asRun, settings);
            return policy -> figures(evaluator, policy);
        } catch (InvalidInputException refused) {
            return policy -> null;
        }
    }

    private static @Nullable ErpFigures figures(ItemEvaluator evaluator, Policy policy) {
        try {
            Performance scored = evaluator.report(policy);
            Double fillRate = scored.service().fillRate();
            return fillRate == null ? null : new ErpFigures(fillRate, 0, scored.meanStock(), scored.method());
        } catch (InvalidInputException refused) {
            return null;
        }
    }
}
