package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.SavingWords;
import org.stockfold.wording.internal.Target;

/** Why an item has its rule, in full sentences. */
final class Reasons {
    /** Levels that differ by less than this share make the same rule for a planner. */
    private static final double SAME = 0.02;

    private final TimeUnit unit;
    private final boolean solved;
    private final List<LimitUse> pressing;

    Reasons(Plan plan, boolean solved) {
        unit = plan.timeUnit();
        this.solved = solved;
        pressing = plan.limits().stream()
                .filter(use -> use.price() > 0 || !use.isKept())
                .toList();
    }

    /** The next best rule, unless it is a neighbour so near that it tells nothing. */
    static @Nullable Candidate nextBest(ItemPlan item) {
        Candidate next = item.nextBest();
        if (next == null || item.pinned()) {
            return null;
        }
        Policy own = item.policy();
        Policy other = next.policy();
        if (own.type() == Policy.Type.ORDER_UP_TO && other.type() == own.type()) {
            return Math.abs(own.reviewCycle() - other.reviewCycle()) < 0.25 * own.reviewCycle() ? null : next;
        }
        double apart = Math.max(
                Math.abs(own.reorderPoint() - other.reorderPoint()),
                Math.abs(Neighbours.size(own) - Neighbours.size(other)));
        boolean near = own.type() == other.type()
                && own.reviewCycle() == other.reviewCycle()
                && apart != 1
                && apart < SAME * Neighbours.size(own);
        return near ? null : next;
    }

    List<String> of(ItemPlan item, @Nullable Neighbours neighbours) {
        List<String> reasons = new ArrayList<>();
        boolean chosen = solved && !item.pinned();
        if (!chosen) {
            reasons.add(solved ? "The rule in use is pinned, so the plan keeps it." : "This is the rule in use.");
        }
        if (item.demandMean() == 0) {
            reasons.add("The item has no demand.");
            return reasons;
        }
        Service reached = item.performance().service();
        List<Target> missed = Target.missed(reached, item.targets());
        missed.forEach(target -> reasons.add("It misses a target: " + against(target, reached, item) + "."));
        if (missed.isEmpty()) {
            reasons.add(chosen ? choice(item, neighbours) : targetsMet(item));
        }
        Candidate free = item.withoutLimits();
        if (chosen && free != null) {
            reasons.add(limits(item, free) + " Without the shared limits the item would take a rule that "
                    + compared(free, item) + ".");
        }
        Candidate next = nextBest(item);
        if (chosen && next != null) {
            reasons.add("The next best rule " + compared(next, item)
                    + (next.performance().cost() >= item.performance().cost()
                            ? "."
                            : pressing.isEmpty()
                                    ? ", which a shared limit or simulation noise outweighs."
                                    : ", but does worse on the shared limits."));
        }
        if (chosen && Saving.isChanged(item)) {
            boolean poor = Objects.requireNonNull(item.current())
                            .performance()
                            .service()
                            .shortfall(item.targets())
                    > 0;
            reasons.add("Against the rule in use" + (poor ? ", which misses a target" : "") + ", it "
                    + SavingWords.amount(Saving.of(item), unit) + ".");
        }
        reasons.removeIf(String::isEmpty);
        return reasons;
    }

    private String choice(ItemPlan item, @Nullable Neighbours neighbours) {
        boolean free = item.withoutLimits() == null;
        if (item.targets().isEmpty()) {
            return free ? "The item has no service target of its own, and no rule found costs less." : "";
        }
        if (neighbours != null) {
            double cost = neighbours.own().performance().cost();
            List<Candidate> lower = neighbours.lower();
            // Under a shared limit a cheaper rule further off may be the limit's doing, so only the next one counts.
            for (Candidate each : free ? neighbours.others() : lower.subList(0, Math.min(1, lower.size()))) {
                Performance there = each.performance();
                List<Target> missed = Target.missed(there.service(), item.targets());
                if (there.cost() <= cost && !missed.isEmpty()) {
                    Target target = missed.get(0);
                    return "The target for the " + target.label() + " binds. With " + change(item, each.policy())
                            + " the item would save " + Phrases.perTime(cost - there.cost(), unit) + ", but "
                            + target.against("would be", there.service(), item.targets(), unit) + ".";
                }
            }
            if (!lower.isEmpty() && lower.get(0).performance().cost() > cost) {
                return "Lower levels would cost more, so no target sets the level. " + targetsMet(item);
            }
        }
        return (free ? "It is the cheapest rule found that meets the item's targets. " : "") + targetsMet(item);
    }

    /** What sets a neighbour apart from the item's own rule. */
    private String change(ItemPlan item, Policy other) {
        if (Models.traits(item.model()).subject() == ModelTraits.Subject.QUEUE) {
            return "a threshold of " + Words.number(Neighbours.size(other)) + " and room for "
                    + Words.number(other.orderUpTo());
        }
        boolean shifted =
                other.type() != Policy.Type.MAKE_TO_ORDER && Neighbours.level(other) != Neighbours.level(item.policy());
        return switch (other.type()) {
            case ORDER_UP_TO ->
                shifted
                        ? "a safety factor of " + Words.number(other.safetyFactor(), 3)
                        : "a review cycle of " + Durations.words(other.reviewCycle(), unit);
            case MIN_MAX ->
                "a reorder point of " + Words.number(other.reorderPoint()) + " and an order-up-to level of "
                        + Words.number(other.orderUpTo());
            default ->
                shifted
                        ? "a reorder point of " + Words.number(other.reorderPoint())
                        : "lots of " + Words.number(Neighbours.size(other));
        };
    }

    private String targetsMet(ItemPlan item) {
        return Target.setIn(item.targets()).stream()
                .map(target ->
                        Phrases.capital(against(target, item.performance().service(), item)) + ".")
                .collect(Collectors.joining(" "));
    }

    private String against(Target target, Service levels, ItemPlan item) {
        return target.against("is", levels, item.targets(), unit);
    }

    /** Names the priced limits from which the item's own best rule would draw more. */
    private String limits(ItemPlan item, Candidate free) {
        Performance own = item.performance();
        Performance other = free.performance();
        List<String> names = pressing.stream()
                .filter(use -> switch (use.kind()) {
                    case BUDGET ->
                        item.unitCost() > 0
                                && (other.meanStock() > own.meanStock() || other.peakMean() > own.peakMean());
                    case FILL_RATE ->
                        Chart.orGap(other.service().fillRate())
                                < Chart.orGap(own.service().fillRate());
                    case CAPACITY ->
                        free.policy().reviewCycle() != item.policy().reviewCycle()
                                || other.orderMean() > own.orderMean()
                                || other.orderVariance() > own.orderVariance();
                    case NAMED -> false;
                })
                .map(use -> switch (use.kind()) {
                    case BUDGET -> "the budget";
                    case FILL_RATE -> "the catalogue's fill rate";
                    case CAPACITY -> "the capacity";
                    case NAMED -> use.name();
                })
                .distinct()
                .toList();
        return names.isEmpty()
                ? "A shared limit binds."
                : Phrases.capital(String.join(" and ", names)) + (names.size() == 1 ? " binds." : " bind.");
    }

    private String compared(Candidate other, ItemPlan item) {
        return SavingWords.amount(
                item.performance().cost() - other.performance().cost(), unit);
    }
}
