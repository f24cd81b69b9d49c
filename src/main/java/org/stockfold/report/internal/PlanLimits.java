package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;

/** The sections of a plan's report on its shared limits and on the targets that it misses. */
final class PlanLimits {
    private static final int METERS_SHOWN = 6;
    private static final int MISSES_SHOWN = 10;

    private final Plan plan;
    private final boolean solved;
    private final TimeUnit unit;

    PlanLimits(Plan plan, boolean solved) {
        this.plan = plan;
        this.solved = solved;
        unit = plan.timeUnit();
    }

    private boolean isPriced() {
        return solved && plan.status() == Plan.Status.FEASIBLE;
    }

    /** Of a calendar's many slots, those that are broken or dearest. */
    Section limits() {
        Section section = new Section("Limits");
        Set<LimitUse> shown = plan.limits().stream()
                .sorted(Comparator.comparing((LimitUse use) -> use.kind() == LimitUse.Kind.CAPACITY)
                        .thenComparing(LimitUse::isKept)
                        .thenComparingDouble(use -> -use.price()))
                .limit(METERS_SHOWN)
                .collect(Collectors.toSet());
        plan.limits().stream().filter(shown::contains).map(this::meter).forEach(section.meters::add);
        List<String> changes = plan.limits().stream()
                .filter(use -> use.nearestReachable() != null)
                .map(LimitUse::kind)
                .distinct()
                .map(this::leastChange)
                .toList();
        if (!changes.isEmpty()) {
            section.say("The least change that would do: " + String.join("; or ", changes) + "."
                    + (changes.size() > 1
                            ? " Where the limits pull against each other, more than one may have to give."
                            : ""));
        }
        if (shown.size() < plan.limits().size()) {
            section.remarks.add(
                    "Of the capacity, only the tightest reviews are listed. Its chart below has all, and so has plan.json.");
        }
        return section;
    }

    private String leastChange(LimitUse.Kind kind) {
        List<LimitUse> uses = plan.limits().stream()
                .filter(use -> use.kind() == kind && use.nearestReachable() != null)
                .toList();
        List<String> values = uses.stream()
                .map(use -> Objects.requireNonNull(LimitWords.nearest(use)).replaceFirst(".* ", ""))
                .distinct()
                .toList();
        if (values.size() > 1) {
            return "raise each capacity to its nearest reachable value";
        }
        return switch (kind) {
            case BUDGET -> "raise the budget to " + values.get(0);
            case CAPACITY ->
                "raise the " + (uses.size() == 1 ? uses.get(0).name() : "capacity") + " to " + values.get(0) + " units";
            case FILL_RATE -> "lower the catalogue's fill rate to " + values.get(0);
        };
    }

    private Section.Meter meter(LimitUse use) {
        double end = use.kind() == LimitUse.Kind.FILL_RATE ? 1 : Math.max(use.used(), use.limit());
        List<String> sentences = Stream.of(
                        isPriced() ? LimitWords.price(use, unit) : null,
                        LimitWords.nearest(use),
                        LimitWords.exceeded(use))
                .filter(Objects::nonNull)
                .map(phrase -> Format.typeset(phrase) + ".")
                .toList();
        return new Section.Meter(
                LimitWords.title(use),
                LimitWords.use(use),
                end > 0 ? use.used() / end : 0,
                end > 0 ? use.limit() / end : 1,
                use.isKept(),
                sentences);
    }

    Section capacity() {
        List<LimitUse> uses = plan.limits().stream()
                .filter(use -> use.kind() == LimitUse.Kind.CAPACITY)
                .toList();
        if (uses.isEmpty()) {
            return new Section("Capacity");
        }
        Double slot = uses.get(0).slotLength();
        String length = slot == null ? "" : Durations.words(slot, unit);
        String period =
                slot == null ? "review cycle" : length.startsWith("1 ") ? length.substring(2) : "slot of " + length;
        Chart chart = new Chart(
                        "Units ordered at one review",
                        Phrases.capital(period) + (slot == null ? "" : " in the calendar"),
                        "Units")
                .over(uses.stream().map(this::review).toList())
                .add(
                        "Used",
                        Chart.Shape.BARS,
                        0,
                        null,
                        Chart.values(uses, use -> use.isKept() ? use.used() : Double.NaN))
                .caption("The use includes the safety margin with which the capacity must hold.")
                .wide();
        chart.stacked = true;
        if (uses.stream().noneMatch(LimitUse::isKept)) {
            chart.series.clear();
        }
        if (!uses.stream().allMatch(LimitUse::isKept)) {
            chart.add(
                    "Over the limit",
                    Chart.Shape.BARS,
                    Chart.RED,
                    null,
                    Chart.values(uses, use -> use.isKept() ? Double.NaN : use.used()));
        }
        if (uses.stream().map(LimitUse::limit).distinct().count() == 1) {
            chart.yMarks.add(new Chart.Mark("Limit", uses.get(0).limit()));
        } else {
            chart.add("Limit", Chart.Shape.DASHES, Chart.NAVY, null, Chart.values(uses, LimitUse::limit));
        }
        return new Section("Capacity by " + period).charts(List.of(chart));
    }

    private String review(LimitUse use) {
        Integer slot = use.slot();
        return slot != null
                ? String.valueOf(slot + 1)
                : Durations.words(Objects.requireNonNullElse(use.reviewCycle(), 0.0), unit);
    }

    Section missedTargets() {
        Section section = new Section("Targets missed");
        List<ItemPlan> missing = Saving.missingTargets(plan).stream()
                .filter(PlanLimits::missesTarget)
                .sorted(Comparator.comparingDouble(
                                (ItemPlan item) -> -item.performance().service().shortfall(item.targets()))
                        .thenComparing(ItemPlan::id))
                .toList();
        if (missing.isEmpty()) {
            return section;
        }
        List<List<String>> rows = new ArrayList<>();
        for (ItemPlan item : missing.subList(0, Math.min(MISSES_SHOWN, missing.size()))) {
            Service reached = item.performance().service();
            for (Target target : Target.missed(reached, item.targets())) {
                rows.add(List.of(
                        item.id(),
                        Phrases.capital(target.label),
                        target.words(item.targets(), unit),
                        target.words(reached, unit),
                        miss(target, item)));
            }
        }
        section.say(Words.count(missing.size(), "item") + (missing.size() == 1 ? " falls" : " fall")
                + " short of a target. " + advice()
                + (missing.size() > MISSES_SHOWN ? " These miss by most; the item table can show them all." : ""));
        return section.table(List.of("Item", "Target", "Asked", "Reached", "Missed by"), 2, rows);
    }

    private String advice() {
        if (!solved) {
            return "stockfold solve looks for rules that meet them.";
        }
        return plan.status() == Plan.Status.FEASIBLE
                ? "The rules met them in the search, and the difference is simulation noise."
                : "The least change that would do is to ease each target to the level reached, or to free a rule that is pinned.";
    }

    /** An item without demand has nothing to miss. */
    static boolean missesTarget(ItemPlan item) {
        return item.demandMean() > 0 && item.performance().service().shortfall(item.targets()) > 0;
    }

    private String miss(Target target, ItemPlan item) {
        Double reached = target.of(item.performance().service());
        if (reached == null) {
            return Format.TEXT.of(null);
        }
        double miss = Math.abs(reached - Objects.requireNonNull(target.of(item.targets())));
        return target == Target.MEAN_WAIT ? Durations.words(miss, unit) : Words.count(100 * miss, "point");
    }
}
