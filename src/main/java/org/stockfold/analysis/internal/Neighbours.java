package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.planning.internal.limits.OrderingRules;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.result.ItemSettings;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Workers;

/**
 * Rules near an item's own that keep its pack, minimum order and guard rails, as its model scores them.
 * A simulation gives them all the same random numbers.
 *
 * @param own the item's rule, on those numbers
 * @param levels the rule with its levels moved together, the lowest first; with {@code own}
 * @param sizes the rule with other order sizes, or for a safety factor other review cycles; with {@code own}
 */
public record Neighbours(Candidate own, List<Candidate> levels, List<Candidate> sizes) {
    /** The items that get neighbours: so many, and one more for every {@link #SHARE} in the plan. */
    private static final int ALLOWANCE = 150;

    private static final int SHARE = 50;
    private static final int MOST = 2000;
    /** How many items a simulated one counts for. */
    private static final int SIMULATED = 15;

    private static final double[] STEPS = {-4, -3, -2, -1, 1, 2, 3, 4};
    private static final double[] FACTORS = {0.5, 0.75, 1.25, 1.5};

    /**
     * By id, for as many of the first items as the allowance covers. It depends on counts alone, so a run repeats.
     *
     * @param planned how many items the plan has
     */
    public static Map<String, Neighbours> ofDearest(
            List<ItemPlan> byCost, Map<String, Item> items, int planned, Catalog catalog, PlanRun run) {
        List<ItemPlan> chosen = new ArrayList<>();
        int left = Math.min(MOST, ALLOWANCE + planned / SHARE);
        for (int i = 0; i < byCost.size() && left > 0; i++) {
            ItemPlan item = byCost.get(i);
            if (item.policy().type() != Policy.Type.NONE) {
                chosen.add(item);
                left -= item.performance().method() == Method.SIMULATED ? SIMULATED : 1;
            }
        }
        Models models = new Models(run.models());
        ItemSettings settings =
                new ItemSettings(SharedLimits.of(catalog), catalog.timeUnit(), run.seed(), run.precision());
        List<Optional<Map.Entry<String, Neighbours>>> found = new Workers(run.threads()).map(chosen.size(), i -> {
            Item item = Objects.requireNonNull(items.get(chosen.get(i).id()));
            Policy policy = chosen.get(i).policy().withOffset(null);
            if (run.monitor().shouldStop()) {
                return Optional.empty();
            }
            // As in the run, so that the model accepts the item: evaluate pins every rule.
            Item prepared = run.solved() ? item : item.toBuilder().pinned(true).build();
            return Optional.of(Map.entry(
                    item.id(), of(item, policy, models.of(item).prepare(prepared, settings.of(item)))));
        });
        return found.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Neighbours of(Item item, Policy policy, ItemEvaluator evaluator) {
        Candidate own = evaluator.evaluate(policy);
        boolean factor = policy.type() == Policy.Type.ORDER_UP_TO;
        double stride = factor ? 0.25 : stride(item, policy);
        double least = factor ? 0.01 : leastStep(item, policy);
        double[] shifts = policy.type() == Policy.Type.MAKE_TO_ORDER
                ? new double[0]
                : DoubleStream.concat(Arrays.stream(STEPS).map(k -> k * stride), DoubleStream.of(-least))
                        .toArray();
        List<Candidate> levels =
                score(item, own, evaluator, shifts, shift -> shifted(policy, shift), Neighbours::level);
        return new Neighbours(
                own,
                levels,
                score(item, own, evaluator, sizes(item, policy), size -> resized(policy, size), Neighbours::size));
    }

    private static List<Candidate> score(
            Item item,
            Candidate own,
            ItemEvaluator evaluator,
            double[] values,
            DoubleFunction<Policy> rule,
            ToDoubleFunction<Policy> order) {
        SortedMap<Double, Candidate> scored = new TreeMap<>(Map.of(order.applyAsDouble(own.policy()), own));
        for (double value : values) {
            try {
                Policy policy = rule.apply(value);
                // Only the model knows the level that a safety factor implies, so that rule is checked once it is
                // scored.
                if (policy.type() == Policy.Type.ORDER_UP_TO || keepsRails(item, own.policy(), policy)) {
                    Candidate near = evaluator.evaluate(policy);
                    if (keepsRails(item, own.policy(), near.policy())) {
                        scored.putIfAbsent(order.applyAsDouble(policy), near);
                    }
                }
            } catch (InvalidInputException refused) {
                // A rule that the model cannot run, such as one with a negative level, is no neighbour.
            }
        }
        return List.copyOf(scored.values());
    }

    /** Where the item's own rule is past a guard rail, as one in use may be, a neighbour goes no further past it. */
    private static boolean keepsRails(Item item, Policy own, Policy other) {
        GuardRails rails = GuardRails.of(item);
        if (other.type() == Policy.Type.ORDER_UP_TO) {
            return other.orderUpTo() <= Math.max(rails.highestPosition(), own.orderUpTo());
        }
        double quantum = OrderingRules.quantum(item);
        OrderRule rule = OrderRule.of(item, own);
        return new GuardRails(
                        Math.min(rails.lowestReorderPoint(), rule.reorderPoint()),
                        Math.max(rails.highestPosition(), rule.highestPosition(quantum)))
                .allow(OrderRule.of(item, other), quantum);
    }

    /** The reorder point, or the safety factor. */
    public static double level(Policy policy) {
        return policy.type() == Policy.Type.ORDER_UP_TO ? policy.safetyFactor() : policy.reorderPoint();
    }

    /** The least that is ordered, or the review cycle under a safety factor. */
    public static double size(Policy policy) {
        return switch (policy.type()) {
            case ORDER_UP_TO -> policy.reviewCycle();
            case FIXED_QUANTITY -> policy.orderQuantity();
            default -> policy.orderUpTo() - policy.reorderPoint();
        };
    }

    /** A third of the deviation of the demand that stock must cover, so that the curve spans both of its slopes. */
    private static double stride(Item item, Policy policy) {
        double exposed = item.demand().sd() * Math.sqrt(item.leadTime().mean() + policy.reviewCycle());
        double least = leastStep(item, policy);
        return least * Math.max(1, Math.rint(Math.max(exposed / 3, size(policy) / 20) / least));
    }

    private static double leastStep(Item item, Policy policy) {
        if (item.step() > 0) {
            return item.step();
        }
        double span = Math.abs(policy.reorderPoint()) + size(policy);
        boolean whole = policy.reorderPoint() % 1 == 0 && size(policy) % 1 == 0;
        return whole ? 1 : Math.pow(10, Math.floor(Math.log10(span)) - 2);
    }

    private static double[] sizes(Item item, Policy policy) {
        if (policy.type() == Policy.Type.ORDER_UP_TO) {
            return item.reviewCycles().isEmpty()
                    ? Arrays.stream(FACTORS)
                            .map(factor -> factor * policy.reviewCycle())
                            .toArray()
                    : item.reviewCycles().stream()
                            .sorted(Comparator.comparingDouble(cycle -> Math.abs(cycle - policy.reviewCycle())))
                            .limit(9)
                            .mapToDouble(cycle -> cycle)
                            .toArray();
        }
        double step = policy.type() == Policy.Type.FIXED_QUANTITY && item.packSize() > 0
                ? item.packSize()
                : leastStep(item, policy);
        double lot = OrderRule.of(item, policy).lot();
        double stride = step * Math.max(1, Math.rint(lot / 4 / step));
        return DoubleStream.of(-2, -1, 1, 2)
                .map(k -> Decimals.tidy(lot + k * stride))
                .filter(size -> size > 0 && OrderRule.reachesMinimum(item, size))
                .toArray();
    }

    private static Policy shifted(Policy policy, double shift) {
        return (switch (policy.type()) {
                    case ORDER_UP_TO -> Policy.orderUpTo(policy.safetyFactor() + shift);
                    case FIXED_QUANTITY -> Policy.fixedQuantity(policy.reorderPoint() + shift, policy.orderQuantity());
                    case CAPPED ->
                        Policy.capped(policy.reorderPoint() + shift, policy.orderUpTo() + shift, policy.maxOrder());
                    default -> Policy.minMax(policy.reorderPoint() + shift, policy.orderUpTo() + shift);
                })
                .withReviewCycle(policy.reviewCycle());
    }

    private static Policy resized(Policy policy, double size) {
        return (switch (policy.type()) {
                    case ORDER_UP_TO -> Policy.orderUpTo(policy.safetyFactor());
                    case FIXED_QUANTITY -> Policy.fixedQuantity(policy.reorderPoint(), size);
                    case CAPPED ->
                        Policy.capped(policy.reorderPoint(), policy.reorderPoint() + size, policy.maxOrder());
                    case MAKE_TO_ORDER -> Policy.makeToOrder(size);
                    default -> Policy.minMax(policy.reorderPoint(), policy.reorderPoint() + size);
                })
                .withReviewCycle(policy.type() == Policy.Type.ORDER_UP_TO ? size : policy.reviewCycle());
    }

    /** All but {@code own}: lower levels, then higher ones, then other sizes, each with the nearest first. */
    public List<Candidate> others() {
        Stream<Candidate> resized = sizes.stream()
                .filter(rule -> !rule.equals(own))
                .sorted(Comparator.comparingDouble(rule -> Math.abs(size(rule.policy()) - size(own.policy()))));
        return Stream.of(lower().stream(), levels.stream().skip(levels.indexOf(own) + 1L), resized)
                .flatMap(rules -> rules)
                .toList();
    }

    /** The rules with lower levels, the nearest first. */
    public List<Candidate> lower() {
        List<Candidate> lower = new ArrayList<>(levels.subList(0, levels.indexOf(own)));
        Collections.reverse(lower);
        return lower;
    }
}
