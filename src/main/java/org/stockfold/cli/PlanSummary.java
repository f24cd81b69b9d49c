package org.stockfold.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlanWords;
import org.stockfold.wording.internal.RuleWords;
import org.stockfold.wording.internal.SavingWords;

/** A plan on one screen: the answer first, then the limits, the changes and the first rules. */
final class PlanSummary {
    private static final int ITEMS_SHOWN = 5;
    private static final int LIMITS_SHOWN = 8;

    private final Plan plan;
    private final boolean solved;
    private final TimeUnit unit;
    private final List<String> lines = new ArrayList<>();

    private PlanSummary(Plan plan, boolean solved) {
        this.plan = plan;
        this.solved = solved;
        unit = plan.timeUnit();
    }

    /**
     * The summary's lines.
     *
     * @param solved whether the policies were chosen, as against those in use
     * @param notes how the tables were understood
     */
    static List<String> of(Plan plan, boolean solved, List<String> notes) {
        PlanSummary summary = new PlanSummary(plan, solved);
        summary.answer();
        summary.limits();
        summary.missedTargets();
        summary.saving();
        summary.rules();
        summary.section("How the data was read", notes);
        return summary.lines;
    }

    private void answer() {
        lines.add(headline());
        figure("Cost", PlanWords.cost(plan) + parts());
        if (plan.items().stream().anyMatch(item -> item.unitCost() > 0)) {
            figure("Stock value", Phrases.amount(plan.stockValue()) + " on average");
        }
        if (plan.items().stream().anyMatch(item -> item.performance().service().fillRate() != null)) {
            figure("Fill rate", Phrases.share(plan.fillRate()) + " of all units");
        }
        if (isPriced()) {
            figure("Gap to optimal", PlanWords.distance(plan));
        }
        figure("Figures", PlanWords.methods(plan));
    }

    private String headline() {
        String items = Words.count(plan.items().size(), "item");
        if (!solved) {
            return "Policies in use for " + items
                    + (plan.status() == Plan.Status.FEASIBLE ? "" : ", which miss a target or limit");
        }
        return switch (plan.status()) {
            case FEASIBLE -> "Plan for " + items;
            case INFEASIBLE -> "No plan can keep every target and limit. This is the nearest, for " + items;
            case UNRESOLVED ->
                "No plan was found that keeps every target and limit, though one may exist (try --solver-config thorough). This is the nearest, for "
                        + items;
        };
    }

    private boolean isPriced() {
        return solved && plan.status() == Plan.Status.FEASIBLE;
    }

    private String parts() {
        List<String> parts = new ArrayList<>();
        part(parts, "ordering", Performance::orderingCost);
        part(parts, "holding", Performance::holdingCost);
        part(parts, "shortage", Performance::shortageCost);
        part(parts, "operating", Performance::operatingCost);
        return parts.size() > 1 ? " (" + String.join(", ", parts) + ")" : "";
    }

    private void part(List<String> parts, String name, ToDoubleFunction<Performance> cost) {
        double sum = plan.items().stream()
                .map(ItemPlan::performance)
                .mapToDouble(cost)
                .sum();
        if (sum > 0) {
            parts.add(name + " " + Phrases.amount(sum));
        }
    }

    private void figure(String label, String value) {
        lines.add(String.format(Locale.ROOT, "  %-15s %s", label, value));
    }

    /** Of a calendar's many slots, those that are broken or dearest. */
    private void limits() {
        Set<LimitUse> shown = plan.limits().stream()
                .sorted(Comparator.comparing((LimitUse use) -> use.kind() == LimitUse.Kind.CAPACITY)
                        .thenComparing(LimitUse::isKept)
                        .thenComparing(LimitUse::price, Comparator.reverseOrder()))
                .limit(LIMITS_SHOWN)
                .collect(Collectors.toSet());
        List<String> limits =
                plan.limits().stream().filter(shown::contains).map(this::limit).toList();
        section("Limits", limits);
        more(plan.limits().size() - limits.size(), "plan.json");
    }

    private String limit(LimitUse use) {
        return LimitWords.title(use) + ": "
                + Stream.of(
                                LimitWords.use(use),
                                isPriced() ? LimitWords.price(use, unit) : null,
                                LimitWords.nearest(use),
                                LimitWords.exceeded(use))
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(". "))
                + ".";
    }

    private void missedTargets() {
        List<ItemPlan> missing = Saving.missingTargets(plan);
        section(
                "Targets missed",
                missing.stream()
                        .sorted(Comparator.comparingDouble(
                                item -> -item.performance().service().shortfall(item.targets())))
                        .limit(ITEMS_SHOWN)
                        .map(item -> name(item) + ": "
                                + (item.notes().isEmpty()
                                        ? ""
                                        : item.notes().get(item.notes().size() - 1)))
                        .toList());
        more(missing.size() - ITEMS_SHOWN, "plan.csv");
    }

    private void saving() {
        Saving saving = solved ? Saving.of(plan) : null;
        if (saving == null) {
            return;
        }
        section("Against the policies in use", SavingWords.sentences(saving));
        if (saving.amount() < 0 && !plan.limits().isEmpty()) {
            lines.add("  The policies in use may break a shared limit; evaluate shows whether they do.");
        }
        List<String> changes = new ArrayList<>();
        for (ItemPlan item : saving.changes().stream().limit(3).toList()) {
            changes.add(name(item) + " " + SavingWords.amount(Saving.of(item), unit));
            changes.add("  from: " + RuleWords.of(item.model(), Objects.requireNonNull(item.current()), unit));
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
        return item.id().replace('\n', ' ');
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
