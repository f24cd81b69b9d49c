package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlanWords;
import org.stockfold.wording.internal.Target;

/** The sections of a plan's report on its shared limits and on the targets that it misses. */
final class PlanLimits {
    private static final int REVIEWS_SHOWN = 4;
    private static final int MISSES_SHOWN = 10;

    private final Plan plan;
    private final PlanDigest digest;
    private final TimeUnit unit;
    private final LimitWords words;

    PlanLimits(PlanDigest digest, LimitWords words) {
        this.words = words;
        this.digest = digest;
        plan = digest.plan();
        unit = plan.timeUnit();
    }

    Section limits() {
        Section section = new Section("Limits");
        List<LimitUse> shown = digest.singleLimits(REVIEWS_SHOWN);
        shown.stream().map(this::meter).forEach(section.meters::add);
        List<String> changes = words.leastChanges(plan.limits());
        if (!changes.isEmpty()) {
            section.say("The least change that would do: " + String.join("; or ", changes) + "."
                    + (changes.size() > 1
                            ? " Where the limits pull against each other, more than one may have to give."
                            : ""));
        }
        if (shown.size()
                < plan.limits().stream().filter(use -> use.group() == null).count()) {
            section.remarks.add(
                    "Of the capacity, only the tightest reviews are listed. Its chart below has all, and so has plan.json.");
        }
        return section;
    }

    private Section.Meter meter(LimitUse use) {
        double end = use.isFillRate() ? 1 : Math.max(use.used(), use.limit());
        List<String> sentences = words.remarks(use, digest).stream()
                .map(phrase -> (use.kind() == LimitUse.Kind.NAMED ? phrase : Format.typeset(phrase)) + ".")
                .toList();
        return new Section.Meter(
                LimitWords.title(use),
                Phrases.capital(words.scope(use)),
                words.use(use),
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
        String period = slot == null
                ? "review cycle"
                : (Durations.isOneUnit(slot, unit) ? "" : "slot of ") + Durations.afterEvery(slot, unit);
        Chart chart = new Chart(
                        "Units ordered at one review",
                        Phrases.capital(period) + (slot == null ? "" : " in the calendar"),
                        "Units")
                .over(uses.stream().map(this::review).toList())
                .caption("The use includes the safety margin with which the capacity must hold.");
        return new Section("Capacity by " + period).charts(List.of(UseCharts.againstLimit(chart, uses)));
    }

    private String review(LimitUse use) {
        Integer slot = use.slot();
        return slot != null
                ? String.valueOf(slot + 1)
                : Durations.words(Objects.requireNonNullElse(use.reviewCycle(), 0.0), unit);
    }

    Section missedTargets() {
        Section section = new Section("Targets missed");
        List<ItemPlan> missing = digest.missingTargets();
        if (missing.isEmpty()) {
            return section;
        }
        List<List<String>> rows = new ArrayList<>();
        for (ItemPlan item : missing.subList(0, Math.min(MISSES_SHOWN, missing.size()))) {
            Service reached = item.performance().service();
            for (Target target : Target.missed(reached, item.targets())) {
                rows.add(List.of(
                        item.id(),
                        Phrases.capital(target.label()),
                        target.words(item.targets(), unit),
                        target.words(reached, unit),
                        Format.TEXT.of(target.miss(reached, item.targets(), unit))));
            }
        }
        section.say(Words.count(missing.size(), "item") + (missing.size() == 1 ? " falls" : " fall")
                + " short of a target. " + PlanWords.adviceOnMisses(digest)
                + (missing.size() > MISSES_SHOWN ? " These miss by most; the item table can show them all." : ""));
        return section.table(List.of("Item", "Target", "Asked", "Reached", "Missed by"), 2, rows);
    }
}
