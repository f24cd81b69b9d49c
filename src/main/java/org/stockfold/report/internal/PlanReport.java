package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlanWords;
import org.stockfold.wording.internal.RuleWords;
import org.stockfold.wording.internal.SavingWords;

/** The report of {@code solve} and {@code evaluate}. */
public final class PlanReport {
    private static final int LARGEST_SHOWN = 8;
    private static final int CHANGES_SHOWN = 5;

    private final Plan plan;
    private final PlanRun run;
    private final TimeUnit unit;
    private final @Nullable Saving saving;

    private PlanReport(Plan plan, PlanRun run) {
        this.plan = plan;
        this.run = run;
        unit = plan.timeUnit();
        saving = run.solved() ? Saving.of(plan) : null;
    }

    public static void write(Plan plan, Problem problem, PlanRun run, Path file) throws IOException {
        Html.write(new PlanReport(plan, run).page(problem), file);
    }

    private Page page(Problem problem) {
        List<ItemPlan> byCost = new ArrayList<>(plan.items());
        byCost.sort(Comparator.comparingDouble(
                        (ItemPlan item) -> -item.performance().cost())
                .thenComparing(ItemPlan::id));
        PlanLimits limits = new PlanLimits(plan, run.solved());
        List<String> warnings = new ArrayList<>(plan.notes());
        warnings.addAll(problem.warnings());
        if (run.monitor().shouldStop()) {
            warnings.add(0, "The solve was interrupted, so this is the best plan found until then.");
        }
        return new Page(
                run.solved() ? "Inventory plan" : "Policies in use",
                run.source(),
                headline(),
                plan.status() != Plan.Status.FEASIBLE,
                figures(),
                List.of(
                        limits.limits(),
                        limits.missedTargets(),
                        changes(),
                        costs(byCost),
                        limits.capacity(),
                        new Section("To check").remarks(warnings)),
                new ItemGrid(plan, problem, run).of(byCost),
                List.of(new Section("How the figures were obtained")
                        .say("The figures are " + Format.typeset(PlanWords.methods(plan))
                                + ". They are long-run averages, and money is in the currency of the input.")
                        .remarks(problem.notes())));
    }

    private String headline() {
        String items = Words.count(plan.items().size(), "item");
        if (!run.solved()) {
            return "The policies in use for " + items
                    + (plan.status() == Plan.Status.FEASIBLE
                            ? " keep every target and limit"
                            : " miss a target or limit");
        }
        return switch (plan.status()) {
            case FEASIBLE -> "The plan for " + items + " costs " + Format.brief(plan.cost(), unit);
            case INFEASIBLE -> "No plan can keep every target and limit; this is the nearest";
            case UNRESOLVED ->
                "No plan was found that keeps every target and limit, though one may exist; this is the nearest";
        };
    }

    private List<Page.Figure> figures() {
        String perTime = "a " + Words.key(unit);
        double halfWidth = plan.halfWidth();
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Cost",
                Format.brief(plan.cost()),
                perTime + (halfWidth > 0 ? ", ± " + Words.number(halfWidth, 2) + " (simulated)" : "")));
        if (plan.items().stream().anyMatch(item -> item.unitCost() > 0)) {
            figures.add(new Page.Figure("Stock value", Format.brief(plan.stockValue()), "on hand, on average"));
        }
        if (plan.items().stream().anyMatch(item -> item.performance().service().fillRate() != null)) {
            figures.add(
                    new Page.Figure("Fill rate", Phrases.share(plan.fillRate()), "of all units are served from stock"));
        }
        if (saving != null) {
            figures.add(new Page.Figure(
                    saving.amount() < 0 ? "Extra cost" : "Saving",
                    Format.brief(Math.abs(saving.amount())),
                    perTime + ", against the policies in use"));
        }
        if (run.solved() && plan.status() == Plan.Status.FEASIBLE) {
            // The phrase gives the distance, and after a comma or semicolon the policies over which it holds.
            String[] distance = PlanWords.distance(plan).split("[,;] ", 2);
            figures.add(new Page.Figure(
                    "Gap to optimal", Phrases.capital(distance[0]).replace("At most", "≤"), distance[1]));
        }
        return figures;
    }

    private Section changes() {
        Section section = new Section("Against the policies in use");
        if (saving == null) {
            return section;
        }
        section.say(Format.typeset(String.join(" ", SavingWords.sentences(saving))));
        if (saving.amount() < 0 && !plan.limits().isEmpty()) {
            section.say("The policies in use may break a shared limit; stockfold evaluate shows whether they do.");
        }
        return section.table(
                List.of(
                        saving.changes().size() > CHANGES_SHOWN ? "Largest changes" : "Item",
                        "In use",
                        "Planned",
                        "Saving a " + Words.key(unit)),
                3,
                saving.changes().stream()
                        .limit(CHANGES_SHOWN)
                        .map(item -> List.of(
                                item.id(),
                                RuleWords.of(item.model(), Objects.requireNonNull(item.current()), unit),
                                RuleWords.of(item, unit),
                                Phrases.amount(Saving.of(item))))
                        .toList());
    }

    private Section costs(List<ItemPlan> byCost) {
        Section section = new Section("Cost by part");
        double total = plan.cost();
        if (total == 0) {
            return section;
        }
        List<CostPart> parts = Arrays.stream(CostPart.values())
                .filter(part -> part.of(plan.items()) > 0
                        || (saving != null && part.of(saving.inUse().items()) > 0))
                .toList();
        section.say(parts.stream()
                .map(part -> part.label() + " costs " + Format.brief(part.of(plan.items()), unit) + " ("
                        + Words.number(100 * part.of(plan.items()) / total, 3) + "%).")
                .collect(Collectors.joining(" ")));
        Chart whole = new Chart("All items", "Part of the cost", CostPart.axis(unit))
                .over(parts.stream().map(CostPart::label).toList());
        if (saving != null && saving.planned().items().size() == plan.items().size()) {
            whole.add(
                    "In use",
                    Chart.Shape.BARS,
                    Chart.GREY,
                    null,
                    Chart.values(parts, part -> part.of(saving.inUse().items())));
        }
        whole.add(
                run.solved() ? "Plan" : "In use",
                Chart.Shape.BARS,
                Chart.NAVY,
                null,
                Chart.values(parts, part -> part.of(plan.items())));
        List<ItemPlan> largest = byCost.subList(0, Math.min(LARGEST_SHOWN, byCost.size()));
        Chart items = new Chart(
                        largest.size() < byCost.size() ? "The items that cost most" : "Each item",
                        "Item",
                        CostPart.axis(unit))
                .down(largest.stream().map(ItemPlan::id).toList());
        CostPart.addAll(
                items, Chart.Shape.BARS, null, part -> Chart.values(largest, item -> part.of(item.performance())));
        return section.charts(List.of(whole, items));
    }
}
