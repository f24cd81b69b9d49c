package org.stockfold.report.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.wording.internal.Phrases;

/** Charts of the parts of a cost. Each part keeps its colour in all of them. */
final class CostCharts {
    private CostCharts() {}

    /** Adds a series for each part that is not 0 throughout. */
    static Chart addAll(Chart chart, Chart.Shape shape, double @Nullable [] xs, Function<CostPart, double[]> costs) {
        chart.stacked = shape == Chart.Shape.BARS;
        for (CostPart part : CostPart.values()) {
            double[] values = costs.apply(part);
            if (Arrays.stream(values).anyMatch(value -> value > 0)) {
                chart.add(Phrases.label(part), shape, colour(part), xs, values);
            }
        }
        return chart;
    }

    @SuppressWarnings("EnumOrdinal") // Nothing is stored.
    private static int colour(CostPart part) {
        return part.ordinal();
    }
}
