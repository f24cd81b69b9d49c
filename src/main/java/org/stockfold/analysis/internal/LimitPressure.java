package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;

/** Which of a plan's limits stand between an item and a cheaper rule. */
public final class LimitPressure {
    private final List<LimitUse> builtIn;
    private final NamedRows named;

    /** @param limits those of the problem that the plan solves */
    public LimitPressure(Plan plan, Limits limits) {
        builtIn = plan.limits().stream()
                .filter(use -> use.kind() != LimitUse.Kind.NAMED)
                .toList();
        named = new NamedRows(plan, limits);
    }

    /**
     * The limits that have a price, or are broken, and from which the other rule would draw more than the planned one.
     * Among few items a limit can bind without a price, so failing that, the only limit from which it would.
     */
    public List<LimitUse> against(Item item, ItemPlan planned, Candidate other) {
        Candidate own = Candidate.of(planned.policy(), planned.performance());
        List<LimitUse> drawn = new ArrayList<>();
        builtIn.stream().filter(use -> drawsMore(use, planned, own, other)).forEach(drawn::add);
        for (NamedRows.Share share : named.of(item)) {
            if (share.times() > 0 && draw(share.measure(), planned, other) > draw(share.measure(), planned, own)) {
                drawn.add(share.row());
            }
        }
        List<LimitUse> pressing =
                drawn.stream().filter(use -> use.price() > 0 || !use.isKept()).toList();
        return pressing.isEmpty() && drawn.stream().map(LimitId::of).distinct().count() == 1 ? drawn : pressing;
    }

    private static boolean drawsMore(LimitUse use, ItemPlan item, Candidate own, Candidate other) {
        Performance here = own.performance();
        Performance there = other.performance();
        if (use.kind() == LimitUse.Kind.BUDGET) {
            return item.unitCost() > 0 && (there.meanStock() > here.meanStock() || there.peakMean() > here.peakMean());
        }
        if (use.kind() == LimitUse.Kind.CAPACITY) {
            return other.policy().reviewCycle() != own.policy().reviewCycle()
                    || there.orderMean() > here.orderMean()
                    || there.orderVariance() > here.orderVariance();
        }
        return draw(NamedLimit.Measure.FILL_RATE, item, other) > draw(NamedLimit.Measure.FILL_RATE, item, own);
    }

    private static double draw(NamedLimit.Measure measure, ItemPlan item, Candidate rule) {
        Performance figures = rule.performance();
        return switch (measure) {
            case STOCK -> figures.meanStock();
            case TOP_STOCK -> rule.policy().topStock();
            case STOCK_VALUE -> item.unitCost() * figures.meanStock();
            case ORDER_RATE -> figures.orderRate();
            case FILL_RATE -> 1 - Objects.requireNonNullElse(figures.service().fillRate(), 1.0);
            case CHANGES ->
                Saving.isChanged(item.toBuilder().policy(rule.policy()).build()) ? 1 : 0;
        };
    }
}
