package org.stockfold.analysis.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockfold.catalog.Performance;
import org.stockfold.plan.ItemPlan;

/** The parts of a cost.  */
public enum CostPart {
    HOLDING(Performance::holdingCost),
    ORDERING(Performance::orderingCost),
    SHORTAGE(Performance::shortageCost),
    OPERATING(Performance::operatingCost);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final ToDoubleFunction<Performance> cost;

    CostPart(ToDoubleFunction<Performance> cost) {
        this.cost = cost;
    }

    public double of(Performance performance) {
        return cost.applyAsDouble(performance);
    }

    public double of(List<ItemPlan> items) {
        return items.stream().mapToDouble(item -> of(item.performance())).sum();
    }
}
