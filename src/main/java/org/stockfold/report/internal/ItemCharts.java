package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.Problem;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.wording.internal.Phrases;

/** The charts of one item: its history, its cost around its rule, and the path of a gradient search. */
final class ItemCharts {
    private final Problem problem;
    private final TimeUnit unit;
    private final String ownName;

    ItemCharts(Problem problem, boolean solved) {
        this.problem = problem;
        unit = problem.catalog().timeUnit();
        ownName = solved ? "Plan" : "In use";
    }

    List<Chart> of(ItemPlan planned, Item item, @Nullable Neighbours neighbours) {
        List<Chart> charts = new ArrayList<>();
        if (neighbours != null) {
            charts.addAll(around(planned, neighbours));
        }
        List<Policy> path = planned.performance().searchPath();
        if (path.size() > 1) {
            charts.add(path(path, planned.policy()));
        }
        History history = problem.history();
        DemandSeries series = history == null ? null : history.series().get(item.id());
        if (history != null && series != null) {
            charts.add(history(item, series, unit.convert(history.periodDays(), TimeUnit.DAY)));
        }
        return charts;
    }

    private List<Chart> around(ItemPlan item, Neighbours neighbours) {
        Policy.Type type = item.policy().type();
        boolean upTo = type == Policy.Type.MIN_MAX || type == Policy.Type.CAPPED;
        if (Models.traits(item.model()).subject() == ModelTraits.Subject.QUEUE) {
            return List.of(
                    curve(
                            new Chart("Cost with other room", "Room, customers", Phrases.costLabel(unit))
                                    .caption("The threshold stays the same."),
                            item,
                            neighbours.own(),
                            neighbours.levels(),
                            Policy::orderUpTo),
                    curve(
                            new Chart("Cost at other thresholds", "Threshold, customers", Phrases.costLabel(unit))
                                    .caption("The room moves with the threshold."),
                            item,
                            neighbours.own(),
                            neighbours.sizes(),
                            Neighbours::size));
        }
        List<Chart> charts = new ArrayList<>();
        if (neighbours.levels().size() > 1) {
            boolean factor = type == Policy.Type.ORDER_UP_TO;
            Chart chart = new Chart(
                            "Cost at other levels",
                            factor ? "Safety factor" : "Reorder point, units",
                            Phrases.costLabel(unit))
                    .caption(factor ? "The review cycle stays the same." : "The order size stays the same.");
            charts.add(curve(chart, item, neighbours.own(), neighbours.levels(), Neighbours::level));
        }
        if (neighbours.sizes().size() > 1) {
            Chart chart = switch (type) {
                case ORDER_UP_TO ->
                    new Chart("Cost at other review cycles", "Review cycle, days", Phrases.costLabel(unit))
                            .caption("The safety factor stays the same.");
                case MAKE_TO_ORDER -> new Chart("Cost at other lots", "Lot, units", Phrases.costLabel(unit));
                default ->
                    new Chart(
                                    "Cost at other order sizes",
                                    upTo ? "Order-up-to level, units" : "Order quantity, units",
                                    Phrases.costLabel(unit))
                            .caption("The reorder point stays the same.");
            };
            double scale = type == Policy.Type.ORDER_UP_TO ? unit.days() : 1;
            charts.add(curve(
                    chart,
                    item,
                    neighbours.own(),
                    neighbours.sizes(),
                    policy -> upTo ? policy.orderUpTo() : scale * Neighbours.size(policy)));
        }
        return charts;
    }

    private Chart curve(Chart chart, ItemPlan item, Candidate own, List<Candidate> rules, ToDoubleFunction<Policy> x) {
        ToDoubleFunction<Candidate> at = rule -> x.applyAsDouble(rule.policy());
        ToDoubleFunction<Candidate> cost = rule -> rule.performance().cost();
        List<Candidate> missing = rules.stream()
                .filter(rule -> rule.performance().service().shortfall(item.targets()) > 0)
                .toList();
        if (item.withoutLimits() != null) {
            chart.caption += " The shared limits are not priced in.";
        }
        if (item.performance().method() == Method.SIMULATED) {
            chart.caption += " Simulated on the search's random numbers.";
        }
        return chart.add("Cost", Chart.Shape.CURVE, rules, at, cost)
                .spot(ownName, at.applyAsDouble(own), cost.applyAsDouble(own))
                .add(
                        "Misses a target",
                        Chart.Shape.CROSSES,
                        Chart.RED,
                        Chart.values(missing, at),
                        Chart.values(missing, cost));
    }

    private Chart path(List<Policy> path, Policy end) {
        Chart chart = new Chart("Path of the gradient search", "Reorder point, units", "Order-up-to level, units")
                .add("Steps", Chart.Shape.CURVE, path, Policy::reorderPoint, Policy::orderUpTo);
        if (end.type() == Policy.Type.MIN_MAX) {
            chart.spot(ownName, end.reorderPoint(), end.orderUpTo());
        }
        return chart.add("Start", Chart.Shape.DOTS, path.subList(0, 1), Policy::reorderPoint, Policy::orderUpTo);
    }

    private Chart history(Item item, DemandSeries series, double period) {
        double[] seen = new double[series.quantities().length];
        Arrays.setAll(seen, t -> series.exposures()[t] > 0 ? series.quantities()[t] : Double.NaN);
        boolean fitted = problem.fitted().contains(item.id());
        Chart chart = new Chart(fitted ? "History and fit" : "History", "Period", "Units demanded")
                .add("Demand", Chart.Shape.BARS, null, seen)
                .wide();
        chart.overPeriods = true;
        chart.yMarks.add(new Chart.Mark(
                fitted ? "Fitted mean" : "Given mean", item.demand().mean() * period));
        if (item.demand() instanceof Demand.PerPeriod demand && Math.abs(demand.period() - period) < 1e-6 * period) {
            double high = demand.quantity().quantile(0.95);
            if (high > demand.quantity().mean()) {
                chart.yMarks.add(new Chart.Mark("95% of periods within", high));
            }
        }
        return Arrays.stream(seen).anyMatch(Double::isNaN)
                ? chart.caption("Periods before the launch, or without stock, do not count as zeros.")
                : chart;
    }
}
