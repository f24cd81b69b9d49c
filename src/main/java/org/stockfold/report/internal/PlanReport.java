package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.ExceptionWords;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlanWords;
import org.stockfold.wording.internal.RuleWords;
import org.stockfold.wording.internal.SavingWords;

/** The report of {@code solve} and {@code evaluate}. */
public final class PlanReport {
    private static final int LARGEST_SHOWN = 8;
    private static final int CHANGES_SHOWN = 5;
    private static final int EXCEPTIONS_SHOWN = 10;

    private final Plan plan;
    private final PlanRun run;
    private final PlanDigest digest;
    private final TimeUnit unit;
    private final @Nullable Saving saving;

    private PlanReport(Plan plan, PlanRun run) {
        this.plan = plan;
        this.run = run;
        unit = plan.timeUnit();
        digest = new PlanDigest(plan, run.solved());
        saving = digest.saving();
    }

    public static void write(Plan plan, Problem problem, PlanRun run, Path file) throws IOException {
        Html.write(new PlanReport(plan, run).page(problem), file);
    }

    private Page page(Problem problem) {
        List<ItemPlan> byCost = digest.byCost();
        LimitWords words = new LimitWords(problem.catalog().limits(), unit);
        PlanLimits limits = new PlanLimits(digest, words);
        ExceptionList exceptions = ExceptionList.of(plan, problem.history(), problem.fitted());
        List<String> warnings = new ArrayList<>(plan.notes());
        warnings.addAll(problem.warnings());
        if (run.monitor().shouldStop()) {
            warnings.add(0, PlanWords.INTERRUPTED);
        }
        List<Section> sections = new ArrayList<>(List.of(limits.limits()));
        digest.groupedLimits().forEach(rows -> sections.add(new GroupedLimit(rows, digest, words).section()));
        sections.addAll(List.of(
                limits.missedTargets(),
                new Section("To check").remarks(warnings),
                changes(),
                exceptions(exceptions),
                costs(byCost),
                limits.capacity()));
        return new Page(
                run.solved() ? "Inventory plan" : "Policies in use",
                run.source(),
                headline(),
                plan.status() != Plan.Status.FEASIBLE,
                figures(problem.catalog()),
                sections,
                new ItemGrid(plan, problem, run).of(byCost, exceptions),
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
        return plan.status() == Plan.Status.FEASIBLE
                ? "The plan for " + items + " costs " + Phrases.brief(plan.cost(), unit)
                : PlanWords.noPlan(plan) + "; this is the nearest";
    }

    private List<Page.Figure> figures(Catalog catalog) {
        String perTime = "a " + Words.key(unit);
        double halfWidth = plan.halfWidth();
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Cost",
                Phrases.brief(plan.cost()),
                perTime + (halfWidth > 0 ? ", ± " + Words.number(halfWidth, 2) + " (simulated)" : "")));
        if (digest.hasStockValue()) {
            figures.add(new Page.Figure(
                    "Stock value",
                    Phrases.brief(plan.stockValue()),
                    "on hand, on average (" + PlanWords.stockBasis(catalog) + ")"));
        }
        if (digest.hasFillRate()) {
            Double byValue = digest.fillRateByValue();
            figures.add(new Page.Figure(
                    "Fill rate",
                    Phrases.share(plan.fillRate()),
                    "of all units are served from stock"
                            + (byValue == null ? "" : "; " + Phrases.share(byValue) + " by value")));
        }
        if (saving != null) {
            figures.add(new Page.Figure(
                    saving.amount() < 0 ? "Extra cost" : "Saving",
                    Phrases.brief(Math.abs(saving.amount())),
                    perTime + ", against the policies in use"));
        }
        if (digest.isPriced()) {
            figures.add(new Page.Figure("Gap to optimal", PlanWords.gap(plan), PlanWords.gapBasis(plan)));
        }
        return figures;
    }

    private Section changes() {
        Section section = new Section("Against the policies in use");
        if (saving == null) {
            return section;
        }
        section.say(Format.typeset(String.join(" ", SavingWords.sentences(saving))));
        String caveat = SavingWords.caveat(saving);
        if (caveat != null) {
            section.say(caveat);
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
                                RuleWords.of(item, Objects.requireNonNull(item.current()), unit),
                                RuleWords.of(item, unit),
                                Phrases.amount(Saving.of(item))))
                        .toList());
    }

    private Section exceptions(ExceptionList exceptions) {
        Section section = new Section("Exceptions");
        List<ExceptionList.Entry> entries = exceptions.entries();
        if (entries.isEmpty()) {
            return section;
        }
        section.say(ExceptionWords.overview(exceptions)
                + (entries.size() > EXCEPTIONS_SHOWN
                        ? " These have most money at stake; the item table can show them all."
                        : ""));
        return section.table(
                List.of("Item", "What stands out", "Stock value at stake"),
                2,
                entries.stream()
                        .limit(EXCEPTIONS_SHOWN)
                        .map(entry -> List.of(
                                entry.item().id(), ExceptionWords.of(entry, unit), Phrases.amount(entry.money())))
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
                .map(part -> Phrases.label(part) + " costs " + Phrases.brief(part.of(plan.items()), unit) + " ("
                        + Words.number(100 * part.of(plan.items()) / total, 3) + "%).")
                .collect(Collectors.joining(" ")));
        Chart whole = new Chart("All items", "Part of the cost", Phrases.costLabel(unit))
                .over(parts.stream().map(Phrases::label).toList());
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
                        Phrases.costLabel(unit))
                .down(largest.stream().map(ItemPlan::id).toList());
        CostCharts.addAll(
                items, Chart.Shape.BARS, null, part -> Chart.values(largest, item -> part.of(item.performance())));
        return section.charts(List.of(whole, items));
    }
}
