package org.stockfold.report.internal;

import java.util.List;
import org.stockfold.plan.LimitUse;

/** The rows of one limit side by side. */
final class UseCharts {
    private UseCharts() {}

    /** Fills a chart that has a category for each row with a bar for its use, and a line for its limit. */
    static Chart againstLimit(Chart chart, List<LimitUse> uses) {
        boolean share = uses.get(0).isFillRate();
        chart.wide().stacked = true;
        if (uses.stream().anyMatch(LimitUse::isKept)) {
            chart.add(
                    share ? "Reached" : "Used",
                    Chart.Shape.BARS,
                    0,
                    null,
                    Chart.values(uses, use -> use.isKept() ? use.used() : Double.NaN));
        }
        if (!uses.stream().allMatch(LimitUse::isKept)) {
            chart.add(
                    share ? "Short of the target" : "Over the limit",
                    Chart.Shape.BARS,
                    Chart.RED,
                    null,
                    Chart.values(uses, use -> use.isKept() ? Double.NaN : use.used()));
        }
        String limit = share ? "Target" : "Limit";
        if (uses.stream().map(LimitUse::limit).distinct().count() == 1) {
            chart.yMarks.add(new Chart.Mark(limit, uses.get(0).limit()));
        } else {
            chart.add(limit, Chart.Shape.DASHES, Chart.NAVY, null, Chart.values(uses, LimitUse::limit));
        }
        return chart;
    }
}
