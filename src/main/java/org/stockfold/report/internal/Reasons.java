package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.LimitPressure;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.OrderingRules;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.SavingWords;
import org.stockfold.wording.internal.Target;

/** Why an item has its rule, in full sentences. */
final class Reasons {
    /** Levels that differ by less than this share make the same rule for a planner. */
    private static final double SAME = 0.02;

    /** Costs that differ by less than this share are the same. */
    private static final double TIE = 1e-9;

    private final TimeUnit unit;
    private final boolean solved;
    private final LimitPressure pressure;
    private final LimitWords words;

    Reasons(Plan plan, Limits limits, boolean solved) {
        unit = plan.timeUnit();
        this.solved = solved;
        pressure = new LimitPressure(plan, limits);
        words = new LimitWords(limits, unit);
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
                && own.maxOrder() == other.maxOrder()
                && apart != 1
                && apart < SAME * Neighbours.size(own);
        return near ? null : next;
    }

    List<String> of(ItemPlan item, Item given, @Nullable Neighbours neighbours) {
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
        if (chosen) {
            reasons.addAll(rivals(item, given, neighbours));
        }
        reasons.removeIf(String::isEmpty);
        return reasons;
    }

    /** The other rules that the view shows. Each one that looks cheaper comes with the reason why it was not taken. */
    private List<String> rivals(ItemPlan item, Item given, @Nullable Neighbours neighbours) {
        List<String> reasons = new ArrayList<>();
        Candidate free = item.withoutLimits();
        if (free != null) {
            List<String> names = pressing(item, given, free);
            reasons.add((names.isEmpty()
                            ? "A shared limit binds."
                            : Phrases.capital(String.join(" and ", names)) + (names.size() == 1 ? " binds." : " bind."))
                    + " Without the shared limits the item would take a rule that "
                    + (saving(free, item) > 0 ? compared(free, item) : "was cheaper on the search's random numbers")
                    + ".");
        }
        Candidate next = nextBest(item);
        if (next != null) {
            reasons.add("The next best rule " + compared(next, item) + obstacle(item, given, next) + ".");
        }
        Candidate near = cheaperNeighbour(item, neighbours);
        if (near != null && free == null && neighbours != null) {
            reasons.add("With " + change(item, near.policy()) + " the cost curve shows a saving of "
                    + Phrases.perTime(
                            neighbours.own().performance().cost()
                                    - near.performance().cost(),
                            unit)
                    + (isSimulated(item, near)
                            ? ". The search passed it over, as simulation noise may hide a missed target or the saving."
                            : ". The search did not examine that rule."));
        }
        Candidate current = item.current();
        if (current != null && Saving.isChanged(item)) {
            boolean poor = missesTarget(item, current);
            reasons.add("Against the rule in use" + (poor ? ", which misses a target" : "") + ", it "
                    + SavingWords.amount(Saving.of(item), unit) + "."
                    + (poor || saving(current, item) <= 0
                            ? ""
                            : " The rule in use is cheaper" + obstacle(item, given, current) + "."));
        }
        return reasons;
    }

    /** ", but misses a target": why a rule was not taken; empty if it looks no cheaper. */
    private String obstacle(ItemPlan item, Item given, Candidate other) {
        if (saving(other, item) <= 0) {
            return "";
        }
        if (missesTarget(item, other)) {
            return ", but misses a target";
        }
        if (!OrderingRules.allow(given, other.policy(), item.policy())) {
            return ", but the item's terms, such as its cycles, pack or guard rails, do not allow it";
        }
        List<String> names = pressing(item, given, other);
        if (item.withoutLimits() != null && !names.isEmpty()) {
            return ", but does worse on " + String.join(" and ", names);
        }
        if (isSimulated(item, other)) {
            return ", but that may be simulation noise: it was scored on the search's random numbers, and the plan on fresh ones";
        }
        return item.withoutLimits() == null
                ? ", but the search did not rank it first"
                : ", but the plan as a whole was found cheaper or within its limits without it";
    }

    private List<String> pressing(ItemPlan item, Item given, Candidate other) {
        return pressure.against(given, item, other).stream()
                .map(words::name)
                .distinct()
                .toList();
    }

    /** Whether any rule that the view shows, in a table or on a curve, looks cheaper and meets the item's targets. */
    private static boolean showsCheaper(ItemPlan item, @Nullable Neighbours neighbours) {
        return item.withoutLimits() != null
                || cheaperNeighbour(item, neighbours) != null
                || Stream.of(nextBest(item), item.current())
                        .anyMatch(other -> other != null && saving(other, item) > 0 && !missesTarget(item, other));
    }

    private static @Nullable Candidate cheaperNeighbour(ItemPlan item, @Nullable Neighbours neighbours) {
        if (neighbours == null) {
            return null;
        }
        double cost = neighbours.own().performance().cost();
        return neighbours.others().stream()
                .filter(other -> other.performance().cost() < cost * (1 - TIE) && !missesTarget(item, other))
                .min(Comparator.comparingDouble(other -> other.performance().cost()))
                .orElse(null);
    }

    private static boolean missesTarget(ItemPlan item, Candidate rule) {
        return rule.performance().service().shortfall(item.targets()) > 0;
    }

    private static boolean isSimulated(ItemPlan item, Candidate other) {
        return item.performance().method() == Method.SIMULATED
                || other.performance().method() == Method.SIMULATED;
    }

    /** What the other rule would save; 0 if only rounding error sets the two apart. */
    private static double saving(Candidate other, ItemPlan item) {
        double cost = item.performance().cost();
        double saving = cost - other.performance().cost();
        return Math.abs(saving) <= TIE * cost ? 0 : saving;
    }

    private String choice(ItemPlan item, @Nullable Neighbours neighbours) {
        boolean free = item.withoutLimits() == null;
        boolean cheapest = !showsCheaper(item, neighbours);
        if (item.targets().isEmpty()) {
            return "The item has no service target of its own" + (cheapest ? ", and no rule found costs less." : ".");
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
        return (cheapest ? "It is the cheapest rule found that meets the item's targets. " : "") + targetsMet(item);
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
            case MIN_MAX, CAPPED ->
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

    private String compared(Candidate other, ItemPlan item) {
        return SavingWords.amount(saving(other, item), unit);
    }
}
