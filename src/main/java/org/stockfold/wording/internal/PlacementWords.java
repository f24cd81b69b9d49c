package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.StagePlan;
import org.stockfold.support.internal.Words;

/** What the summary and the report say of a placement. */
public final class PlacementWords {
    private PlacementWords() {}

    /** The stages that hold stock, the dearest first. */
    public static List<StagePlan> stockingPoints(PlacementPlan plan) {
        return dearestFirst(plan).stream().filter(StagePlan::holdsStock).toList();
    }

    /** All stages. Those without stock come last, by the value that flows through them. */
    public static List<StagePlan> dearestFirst(PlacementPlan plan) {
        return plan.stages().stream()
                .sorted(Comparator.comparingDouble((StagePlan stage) -> -stage.cost())
                        .thenComparingDouble(stage -> -stage.unitValue() * stage.demandMean())
                        .thenComparing(stage -> stage.stage().id()))
                .toList();
    }

    public static String headline(PlacementPlan plan) {
        return (plan.isFeasible()
                        ? "Hold safety stock at "
                        : "No plan was found that keeps every constraint. The nearest holds safety stock at ")
                + Words.number(stockingPoints(plan).size()) + " of "
                + Words.count(plan.stages().size(), "stage") + ", for "
                + Phrases.brief(plan.cost(), TimeUnit.YEAR) + ".";
    }

    /** What is proved about the cost. */
    public static String proof(PlacementPlan plan) {
        Double bound = plan.lowerBound();
        Double gap = plan.gap();
        if (bound == null || gap == null) {
            return bound == null
                    ? "The solver config proves no lower bound."
                    : "The lower bound does not apply to this plan.";
        }
        return plan.isOptimal()
                ? "It is proved optimal."
                : "No placement costs less than " + Phrases.perTime(bound, TimeUnit.YEAR) + ", a gap of " + gap(gap)
                        + ".";
    }

    public static String gap(double gap) {
        return Words.number(100 * gap, 2) + "%";
    }

    /** The plan against today's service times. */
    public static List<String> saving(PlacementPlan plan, PlacementPlan today) {
        double saving = today.cost() - plan.cost();
        String change = Math.abs(saving) <= 1e-9 * plan.cost()
                ? "the same"
                : Phrases.perTime(Math.abs(saving), TimeUnit.YEAR)
                        + (saving > 0 ? " less (" + Phrases.share(saving / today.cost()) + ")" : " more");
        String sentence = "Today's service times need stock at "
                + Words.count(stockingPoints(today).size(), "stage") + ", for "
                + Phrases.perTime(today.cost(), TimeUnit.YEAR) + ". This plan costs " + change + ".";
        return today.isFeasible()
                ? List.of(sentence)
                : List.of(
                        sentence,
                        "Today's service times break a promise, a fixed service time or a ban on stock, which this plan keeps.");
    }

    public static String pipeline(PlacementPlan plan) {
        return "Stock in work and in transit costs another " + Phrases.perTime(plan.pipelineCost(), TimeUnit.YEAR)
                + ", wherever the safety stock is.";
    }

    /** "Service time (days)". */
    public static String timed(String label, TimeUnit unit) {
        return label + " (" + Words.key(unit) + "s)";
    }

    /** A head, and a row for each of these stages. */
    public static List<List<String>> table(List<StagePlan> stages, TimeUnit unit) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Stage", timed("Service time", unit), timed("Net lead time", unit), "Safety stock", "Cost a year"));
        for (StagePlan stage : stages) {
            rows.add(List.of(
                    stage.stage().id(),
                    Phrases.amount(stage.serviceTime()),
                    Phrases.amount(stage.netLeadTime()),
                    Phrases.amount(stage.safetyStock()),
                    Phrases.amount(stage.cost())));
        }
        return rows;
    }
}
