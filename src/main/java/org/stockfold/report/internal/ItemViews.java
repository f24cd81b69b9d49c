package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Gradient;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.io.internal.Problem;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.ExceptionWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;
import org.stockfold.wording.internal.Target;

/** What the reader sees on opening an item of a plan. */
final class ItemViews {
    /** The views of a run of items, with the names of the periods that their histories share. */
    record Block(List<String> periods, List<View> views) {}

    /**
     * @param rules the item's own rule, then those that it is compared with
     * @param figures one value for each rule
     */
    record View(
            String description,
            List<String> reasons,
            List<Rule> rules,
            List<Figures> figures,
            List<Chart> charts,
            List<String> notes) {}

    record Rule(String name, String words) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Figures(String label, Format format, double[] values) {}

    private final TimeUnit unit;
    private final boolean solved;
    private final Reasons reasons;
    private final ItemCharts charts;
    private final ExceptionList exceptions;

    ItemViews(Plan plan, Problem problem, boolean solved, ExceptionList exceptions) {
        this.exceptions = exceptions;
        unit = plan.timeUnit();
        this.solved = solved;
        reasons = new Reasons(plan, problem.catalog().limits(), solved);
        charts = new ItemCharts(problem, solved);
    }

    View of(ItemPlan planned, Item item, @Nullable Neighbours neighbours) {
        Map<String, Candidate> compared = new LinkedHashMap<>();
        compared.put(solved ? "Plan" : "In use", Candidate.of(planned.policy(), planned.performance()));
        if (solved) {
            addTo(compared, "In use", Saving.isChanged(planned) ? planned.current() : null);
            addTo(compared, "Next best", Reasons.nextBest(planned));
            addTo(compared, "Without limits", planned.withoutLimits());
        }
        List<Rule> rules = new ArrayList<>();
        compared.forEach((name, rule) -> rules.add(new Rule(name, RuleWords.of(planned, rule, unit))));
        return new View(
                planned.description(),
                reasons.of(planned, item, neighbours),
                rules,
                figures(
                        planned,
                        compared.values().stream().map(Candidate::performance).toList()),
                charts.of(planned, item, neighbours),
                notes(planned, item, neighbours));
    }

    private static void addTo(Map<String, Candidate> compared, String name, @Nullable Candidate rule) {
        if (rule != null) {
            compared.put(name, rule);
        }
    }

    private List<Figures> figures(ItemPlan item, List<Performance> rules) {
        List<Figures> rows = new ArrayList<>();
        rows.add(new Figures(Phrases.costLabel(unit), Format.AMOUNT, Chart.values(rules, Performance::cost)));
        for (CostPart part : CostPart.values()) {
            addTo(rows, "of which " + Words.key(part), Format.AMOUNT, Chart.values(rules, part::of));
        }
        for (Target target : Target.values()) {
            double[] levels = Chart.values(rules, rule -> Chart.orGap(target.of(rule.service())));
            if (target == Target.MEAN_WAIT) {
                addTo(
                        rows,
                        "Mean wait, days",
                        Format.AMOUNT,
                        Arrays.stream(levels).map(wait -> wait * unit.days()).toArray());
            } else {
                addTo(rows, Phrases.capital(target.label()), Format.SHARE, levels);
            }
        }
        addTo(
                rows,
                Models.traits(item.model()).subject() == ModelTraits.Subject.QUEUE
                        ? "Mean customers"
                        : "Mean stock, units",
                Format.AMOUNT,
                Chart.values(rules, Performance::meanStock));
        addTo(rows, "Stock value", Format.AMOUNT, Chart.values(rules, rule -> item.unitCost() * rule.meanStock()));
        addTo(rows, "Orders a " + Words.key(unit), Format.AMOUNT, Chart.values(rules, Performance::orderRate));
        addTo(
                rows,
                "Safety stock, units",
                Format.AMOUNT,
                Chart.values(rules, rule -> Chart.orGap(rule.details().get("safetyStock"))));
        addTo(
                rows,
                "Utilisation",
                Format.SHARE,
                Chart.values(rules, rule -> Chart.orGap(rule.details().get("utilisation"))));
        return rows;
    }

    private static void addTo(List<Figures> rows, String label, Format format, double[] values) {
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0)) {
            rows.add(new Figures(label, format, values));
        }
    }

    private List<String> notes(ItemPlan planned, Item item, @Nullable Neighbours neighbours) {
        Performance performance = planned.performance();
        List<String> notes = new ArrayList<>();
        if (exceptions.get(planned) != null) {
            notes.add("Worth a second look. " + ExceptionWords.of(exceptions.get(planned), unit));
        }
        notes.add(demand(item));
        notes.add("The model is " + planned.model() + ", and the figures are " + Words.key(performance.method())
                + (performance.halfWidth() > 0
                        ? "; the 95% interval of the cost is ± " + Words.number(performance.halfWidth(), 2) + "."
                        : "."));
        Gradient slope = performance.gradient();
        if (slope != null) {
            notes.add("One unit more changes the cost a " + Words.key(unit) + " by "
                    + Words.number(slope.reorderPoint(), 2) + " ± " + Words.number(slope.reorderPointHalfWidth(), 2)
                    + " on the reorder point, and by " + Words.number(slope.orderUpTo(), 2) + " ± "
                    + Words.number(slope.orderUpToHalfWidth(), 2) + " on the order-up-to level.");
        }
        notes.addAll(planned.notes());
        notes.addAll(performance.notes());
        if (neighbours == null && planned.policy().type() != Policy.Type.NONE) {
            notes.add(
                    "The cost around the rule, and which target binds, are worked out only for the items that cost most.");
        }
        return notes;
    }

    private String demand(Item item) {
        Demand demand = item.demand();
        String lead = item.leadTime().mean() > 0
                ? " The lead time is " + Durations.words(item.leadTime().mean(), unit)
                        + (item.leadTime().sd() > 0 ? " on average." : ".")
                : "";
        if (demand instanceof Demand.Orders orders) {
            return "Customers place " + Words.count(orders.rate(), "order") + " a " + Words.key(unit) + ", each for "
                    + shape(orders.size()) + lead;
        }
        Demand.PerPeriod periods = (Demand.PerPeriod) demand;
        return "Demand in " + Durations.words(periods.period(), unit) + " is " + shape(periods.quantity()) + lead;
    }

    private static String shape(Distribution quantity) {
        String family = quantity.type().equals("negativeBinomial")
                ? "negative binomial"
                : quantity.type().replace("poisson", "Poisson");
        return Words.count(quantity.mean(), "unit")
                + (quantity.sd() == 0
                        ? "."
                        : " on average (" + family + ", standard deviation " + Words.number(quantity.sd(), 3) + ").");
    }
}
