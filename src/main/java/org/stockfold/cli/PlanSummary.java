package org.stockfold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.ExceptionWords;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlanWords;
import org.stockfold.wording.internal.RuleWords;
import org.stockfold.wording.internal.SavingWords;

/** A plan on one screen: the answer first, then the limits, the changes and the first rules. */
final class PlanSummary {
    private static final int ITEMS_SHOWN = 5;
    private static final int REVIEWS_SHOWN = 6;
    private static final int GROUPS_SHOWN = 5;

    private final Plan plan;
    private final PlanDigest digest;
    private final TimeUnit unit;
    private final LimitWords words;
    private final List<String> lines = new ArrayList<>();

    private PlanSummary(Plan plan, boolean solved, Limits limits) {
        this.plan = plan;
        digest = new PlanDigest(plan, solved);
        unit = plan.timeUnit();
        words = new LimitWords(limits, unit);
    }

    /**
     * The summary's lines.
     *
     * @param solved whether the policies were chosen, as against those in use
     */
    static List<String> of(Plan plan, boolean solved, Problem problem, ExceptionList exceptions) {
        PlanSummary summary = new PlanSummary(plan, solved, problem.catalog().limits());
        summary.answer(problem.catalog());
        summary.limits();
        summary.missedTargets();
        summary.saving();
        summary.exceptions(exceptions);
        summary.rules();
        summary.section("How the data was read", problem.notes());
        return summary.lines;
    }

    private void answer(Catalog catalog) {
        lines.add(headline());
        figure("Cost", PlanWords.cost(plan) + parts());
        if (digest.hasStockValue()) {
            figure(
                    "Stock value",
                    Phrases.amount(plan.stockValue()) + " on average (" + PlanWords.stockBasis(catalog) + ")");
        } else if (digest.hasFillRate()) {
            figure("Stock measure", PlanWords.stockBasis(catalog));
        }
        if (digest.hasFillRate()) {
            Double byValue = digest.fillRateByValue();
            figure(
                    "Fill rate",
                    Phrases.share(plan.fillRate()) + " of all units"
                            + (byValue == null ? "" : ", " + Phrases.share(byValue) + " by value"));
        }
        if (digest.isPriced()) {
            figure("Gap to optimal", PlanWords.distance(plan));
        }
        figure("Figures", PlanWords.methods(plan));
    }

    private String headline() {
        String items = Words.count(plan.items().size(), "item");
        if (!digest.solved()) {
            return "Policies in use for " + items
                    + (plan.status() == Plan.Status.FEASIBLE ? "" : ", which miss a target or limit");
        }
        return switch (plan.status()) {
            case FEASIBLE -> "Plan for " + items;
            case INFEASIBLE -> PlanWords.noPlan(plan) + ". This is the nearest, for " + items;
            case UNRESOLVED ->
                PlanWords.noPlan(plan) + " (try --solver-config thorough). This is the nearest, for " + items;
        };
    }

    private String parts() {
        List<String> parts = Stream.of(CostPart.ORDERING, CostPart.HOLDING, CostPart.SHORTAGE, CostPart.OPERATING)
                .filter(part -> part.of(plan.items()) > 0)
                .map(part -> Words.key(part) + " " + Phrases.amount(part.of(plan.items())))
                .toList();
        return parts.size() > 1 ? " (" + String.join(", ", parts) + ")" : "";
    }

    private void figure(String label, String value) {
        lines.add(String.format(Locale.ROOT, "  %-15s %s", label, value));
    }

    private void limits() {
        List<LimitUse> single = digest.singleLimits(REVIEWS_SHOWN);
        List<String> entries = new ArrayList<>();
        single.forEach(use -> entries.add(title(use) + ": " + limit(use)));
        long reviews = plan.limits().stream().filter(use -> use.group() == null).count() - single.size();
        if (reviews > 0) {
            entries.add("... and " + Words.count((double) reviews, "more review") + " of the capacity in plan.json.");
        }
        for (List<LimitUse> rows : digest.groupedLimits()) {
            entries.add(title(rows.get(0)) + ": " + LimitWords.groups(rows, digest) + ".");
            rows.stream()
                    .limit(GROUPS_SHOWN)
                    .forEach(use ->
                            entries.add("  " + oneLine(Objects.requireNonNull(use.group())) + ": " + limit(use)));
            if (rows.size() > GROUPS_SHOWN) {
                entries.add("  ... and " + Words.number(rows.size() - GROUPS_SHOWN)
                        + " more in report.html and plan.json.");
            }
        }
        section("Limits", entries);
    }

    private String title(LimitUse use) {
        String scope = words.scope(use);
        return oneLine(LimitWords.title(use) + (scope.isEmpty() ? "" : " (" + scope + ")"));
    }

    private String limit(LimitUse use) {
        return words.use(use) + "."
                + words.remarks(use, digest).stream()
                        .map(remark -> " " + remark + ".")
                        .collect(Collectors.joining());
    }

    private void exceptions(ExceptionList exceptions) {
        List<ExceptionList.Entry> entries = exceptions.entries();
        if (entries.isEmpty()) {
            return;
        }
        section("Exceptions, the most money first", List.of(ExceptionWords.overview(exceptions)));
        for (ExceptionList.Entry entry : entries.subList(0, Math.min(ITEMS_SHOWN, entries.size()))) {
            lines.add("  " + name(entry.item())
                    + (entry.money() > 0 ? " (stock worth " + Phrases.amount(entry.money()) + ")" : "") + ": "
                    + ExceptionWords.of(entry, unit));
        }
        more(entries.size() - ITEMS_SHOWN, "plan.csv");
    }

    private void missedTargets() {
        List<ItemPlan> missing = digest.missingTargets();
        if (missing.isEmpty()) {
            return;
        }
        section(
                "Targets missed",
                missing.stream()
                        .limit(ITEMS_SHOWN)
                        .map(item -> name(item) + ": " + Phrases.capital(PlanWords.misses(item, unit)) + ".")
                        .toList());
        more(missing.size() - ITEMS_SHOWN, "plan.csv");
        lines.add("  " + PlanWords.adviceOnMisses(digest));
    }

    private void saving() {
        Saving saving = digest.saving();
        if (saving == null) {
            return;
        }
        section("Against the policies in use", SavingWords.sentences(saving));
        String caveat = SavingWords.caveat(saving);
        if (caveat != null) {
            lines.add("  " + caveat);
        }
        List<String> changes = new ArrayList<>();
        for (ItemPlan item : saving.changes().stream().limit(3).toList()) {
            changes.add(name(item) + " " + SavingWords.amount(Saving.of(item), unit));
            changes.add("  from: " + RuleWords.of(item, Objects.requireNonNull(item.current()), unit));
            changes.add("  to:   " + RuleWords.of(item, unit));
        }
        section("Changes that matter most", changes);
    }

    private void rules() {
        section(
                "Rules",
                plan.items().stream()
                        .limit(ITEMS_SHOWN)
                        .map(item -> name(item) + ": " + RuleWords.of(item, unit) + ".")
                        .toList());
        more(plan.items().size() - ITEMS_SHOWN, "plan.csv");
        long noted = plan.items().stream()
                .filter(item ->
                        !item.notes().isEmpty() || !item.performance().notes().isEmpty())
                .count();
        if (noted > 0) {
            lines.add("  plan.csv has notes on " + Words.count((double) noted, "item") + ".");
        }
    }

    private static String name(ItemPlan item) {
        return oneLine(item.id());
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ');
    }

    private void section(String title, List<String> entries) {
        if (!entries.isEmpty()) {
            lines.add("");
            lines.add(title);
            entries.forEach(entry -> lines.add("  " + entry));
        }
    }

    private void more(int count, String file) {
        if (count > 0) {
            lines.add("  ... and " + Words.number(count) + " more in " + file + ".");
        }
    }
}
