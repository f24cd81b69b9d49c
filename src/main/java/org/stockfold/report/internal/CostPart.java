package org.stockfold.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** The parts of a cost. Each keeps its colour in every chart. */
enum CostPart {
    HOLDING(Performance::holdingCost),
    ORDERING(Performance::orderingCost),
    SHORTAGE(Performance::shortageCost),
    OPERATING(Performance::operatingCost);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final ToDoubleFunction<Performance> cost;

    CostPart(ToDoubleFunction<Performance> cost) {
        this.cost = cost;
    }

    String label() {
        return Phrases.capital(Words.key(this));
    }

    double of(Performance performance) {
        return cost.applyAsDouble(performance);
    }

    double of(List<ItemPlan> items) {
        return items.stream().mapToDouble(item -> of(item.performance())).sum();
    }

    /** Adds a series for each part that is not 0 throughout. */
    static Chart addAll(Chart chart, Chart.Shape shape, double @Nullable [] xs, Function<CostPart, double[]> costs) {
        chart.stacked = shape == Chart.Shape.BARS;
        for (CostPart part : values()) {
            double[] values = costs.apply(part);
            if (Arrays.stream(values).anyMatch(value -> value > 0)) {
                chart.add(part.label(), shape, part.colour(), xs, values);
            }
        }
        return chart;
    }

    @SuppressWarnings("EnumOrdinal") // Nothing is stored.
    private int colour() {
        return ordinal();
    }

    /** "Cost a year". */
    static String axis(TimeUnit unit) {
        return "Cost a " + Words.key(unit);
    }
}
