package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.planning.internal.limits.ItemWeights;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.OrderingRules;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** The options found for one item so far. Its arrays are replaced and never changed, so a copy is a snapshot. */
public final class ItemPool {
    private static final Option[] NONE = {};

    /** Finds policies for an item whose model cannot be told all that they are charged for. */
    public interface Refiner {
        List<Candidate> near(ItemPool pool, SharedLimits limits, RowPrices prices);
    }

    public final Item item;
    public final ItemModel model;
    public final ItemWeights weights;
    /** The options that keep the item's own rules and targets and that no other beats, cheapest first. */
    public Option[] menu = NONE;
    /** The policy in use, once for each offset that it may take. */
    public Option[] current = NONE;
    /** The policies that the application handed in. */
    private Option[] handedIn = NONE;

    private @Nullable Refiner refiner;
    /** The best two candidates when the limits are ignored; the second may be missing. */
    public @Nullable Candidate free;

    public @Nullable Candidate freeRunnerUp;
    /** At the prices last asked, no policy that was left out has a lower priced cost than this. */
    double cutoff;
    /** Whether some proposal proved nothing about the policies that it left out. */
    public boolean searched;
    /** Whether the menu can gain nothing more. */
    boolean complete;

    public ItemPool(ItemModel model, ItemWeights weights) {
        this.weights = weights;
        this.model = model;
        item = weights.item;
    }

    public ItemPool copy() {
        return copy(weights);
    }

    private ItemPool copy(ItemWeights others) {
        ItemPool copy = new ItemPool(model, others);
        copy.menu = menu;
        copy.current = current;
        copy.handedIn = handedIn;
        copy.refiner = refiner;
        copy.free = free;
        copy.freeRunnerUp = freeRunnerUp;
        copy.cutoff = cutoff;
        copy.searched = searched;
        copy.complete = complete;
        return copy;
    }

    /** A copy whose options draw on other rows. */
    public ItemPool under(SharedLimits limits) {
        return under(limits, Arrays.stream(menu).map(option -> option.candidate).toList());
    }

    /** A copy under limits that favour other policies, so that the model is asked again even if it had listed all. */
    public ItemPool reopened(SharedLimits limits, List<Candidate> known, @Nullable Refiner finder) {
        ItemPool copy = under(limits, item.pinned() ? List.of() : known);
        copy.complete = item.pinned();
        copy.refiner = finder;
        return copy;
    }

    /** An empty pool for the same item under stricter targets. It keeps the policy in use unless that is what failed. */
    public ItemPool aimingAt(Service targets, Option failed) {
        ItemPool stricter = new ItemPool(model.aimingAt(targets), weights);
        stricter.current = isRuleInUse(failed) ? NONE : current;
        stricter.free = free;
        return stricter;
    }

    private ItemPool under(SharedLimits limits, List<Candidate> known) {
        ItemPool copy = copy(limits.weights(item));
        copy.current = current.length == 0
                ? NONE
                : limits.options(copy.weights, current[0].candidate, current[0].allowed, true)
                        .toArray(NONE);
        copy.handedIn = copy.options(
                limits, Arrays.stream(handedIn).map(option -> option.candidate).distinct());
        copy.menu = NONE;
        copy.merge(limits, known);
        return copy;
    }

    private Option[] options(SharedLimits limits, Stream<Candidate> candidates) {
        return candidates
                .flatMap(candidate -> limits.options(weights, candidate, true, false).stream())
                .toArray(Option[]::new);
    }

    /** Whether the item is pinned, or its model has listed every policy that it may have. */
    public boolean isComplete() {
        return complete;
    }

    public Item item() {
        return item;
    }

    /** The menu, the policy in use and those handed in. */
    public List<Option> range() {
        List<Option> range = Arrays.asList(menu);
        return current.length + handedIn.length == 0
                ? range
                : Stream.of(menu, current, handedIn)
                        .flatMap(Arrays::stream)
                        .distinct()
                        .toList();
    }

    /** Whether an option has the rule of the policy in use, at whatever offset. */
    public boolean isRuleInUse(Option option) {
        return current.length > 0 && current[0].sameRule(option);
    }

    /** Whether an option is the policy in use, at its own offset if it has one. */
    public boolean isCurrent(Option option) {
        return isRuleInUse(option) && OrderingRules.keepsOffset(item, option.offset);
    }

    /** Asks the model for its best {@code count} policies at each of the prices. The first call also asks at no price. */
    public void ask(SharedLimits limits, List<RowPrices> prices, int count) {
        if (item.pinned() && !complete) {
            pin(limits);
        }
        if (complete) {
            return;
        }
        merge(limits, model.use(evaluator -> {
            List<Candidate> found = new ArrayList<>();
            if (free == null) {
                open(limits, evaluator, found);
            }
            for (RowPrices each : prices) {
                cutoff = Double.POSITIVE_INFINITY;
                for (Prices variant : limits.pricesFor(weights, each)) {
                    if (!complete) {
                        found.addAll(propose(evaluator, variant, count));
                    }
                }
            }
            return found;
        }));
        for (int k = 0; refiner != null && !complete && k < prices.size(); k++) {
            merge(limits, refiner.near(this, limits, prices.get(k)));
        }
    }

    /** Takes the policy in use as the only option. */
    private void pin(SharedLimits limits) {
        Candidate inUse = model.use(evaluator ->
                evaluator.evaluate(Objects.requireNonNull(item.current()).withOffset(null)));
        current = limits.options(weights, inUse, true, true).toArray(NONE);
        menu = current;
        complete = true;
        cutoff = Double.POSITIVE_INFINITY;
    }

    private void open(SharedLimits limits, ItemEvaluator evaluator, List<Candidate> found) {
        cutoff = Double.POSITIVE_INFINITY;
        found.addAll(propose(evaluator, Prices.none(), 2));
        found.sort(Comparator.<Candidate>comparingDouble(
                        each -> each.performance().service().shortfall(item.service()))
                .thenComparingDouble(each -> each.performance().cost()));
        free = found.get(0);
        freeRunnerUp = found.size() > 1 && found.get(1).performance().service().shortfall(item.service()) == 0
                ? found.get(1)
                : null;
        Policy given = item.current();
        if (given != null) {
            Candidate inUse = evaluator.evaluate(given.withOffset(null));
            boolean allowed = OrderingRules.allow(item, inUse.policy(), free.policy());
            current = limits.options(weights, inUse, allowed, true).toArray(NONE);
        }
        if (!model.handedIn.isEmpty()) {
            Policy proposed = free.policy();
            handedIn = options(
                    limits,
                    model.handedIn.stream()
                            .map(policy -> checked(evaluator.evaluate(policy.withOffset(null)), proposed))
                            .filter(each ->
                                    current.length == 0 || !each.policy().equals(current[0].candidate.policy()))
                            .distinct());
        }
    }

    private Candidate checked(Candidate candidate, Policy proposed) {
        if (!OrderingRules.allow(item, candidate.policy(), proposed)) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "the candidate " + candidate.policy() + " breaks the item's own rules, such as its policies, "
                            + "reviewCycles, minOrder or step. Leave it out, or change those.");
        }
        return candidate;
    }

    private List<Candidate> propose(ItemEvaluator evaluator, Prices prices, int count) {
        Proposal proposal = evaluator.propose(prices, count);
        DoubleStream priced = proposal.candidates().stream().mapToDouble(prices::pricedCost);
        searched |= proposal.claim() == Proposal.Claim.SEARCHED;
        complete = proposal.claim() == Proposal.Claim.COMPLETE;
        cutoff = switch (proposal.claim()) {
            case COMPLETE -> Double.POSITIVE_INFINITY;
            case RANKED -> Math.min(cutoff, priced.max().orElseThrow());
            case OPTIMAL, SEARCHED -> Math.min(cutoff, priced.min().orElseThrow());
        };
        return proposal.candidates();
    }

    private void merge(SharedLimits limits, List<Candidate> found) {
        // The policy in use comes first, so that it wins a tie and stands for its own rule.
        List<Option> all = new ArrayList<>(Arrays.asList(current));
        all.addAll(Arrays.asList(handedIn));
        all.addAll(Arrays.asList(menu));
        Set<Policy> known = new HashSet<>();
        all.stream().filter(option -> option.allowed).forEach(option -> known.add(option.candidate.policy()));
        for (Candidate candidate : found) {
            if (known.add(candidate.policy())) {
                all.addAll(limits.options(weights, candidate, true, false));
            }
        }
        all.removeIf(option -> !option.allowed);
        double nearest = all.stream()
                .mapToDouble(option -> option.shortfall)
                .min()
                .orElseThrow(
                        () -> InvalidInputException.forItem(
                                item.id(),
                                "reviewCycles is missing, and limits.capacity counts orders by review. List the item's cycles."));
        all.removeIf(option -> option.shortfall > nearest);
        double leastVeto = all.stream().mapToDouble(option -> option.veto).min().orElseThrow();
        all.removeIf(option -> option.veto > leastVeto);
        all.sort(Comparator.comparingDouble(option -> option.cost));
        List<Option> kept = new ArrayList<>();
        for (Option option : all) {
            if (!isBeaten(option, kept)) {
                kept.add(option);
            }
        }
        menu = kept.toArray(NONE);
    }

    private static boolean isBeaten(Option option, List<Option> cheaper) {
        for (int k = cheaper.size() - 1; k >= 0; k--) {
            if (cheaper.get(k).dominates(option)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps about {@code most} options: the best at {@code prices}, and the cheapest at no price and at {@code also}. */
    void prune(RowPrices prices, RowPrices also, int most) {
        if (menu.length > most && !complete) {
            double worst = Arrays.stream(menu).mapToDouble(prices::of).sorted().toArray()[most - 1];
            Option first = menu[0];
            Option other = also.cheapest(menu);
            menu = Arrays.stream(menu)
                    .filter(option -> prices.of(option) <= worst || option.sameRule(first) || option.sameRule(other))
                    .toArray(Option[]::new);
            cutoff = Math.min(cutoff, worst);
        }
    }

    public static Option[][] menus(List<ItemPool> pools) {
        return pools.stream().map(pool -> pool.menu).toArray(Option[][]::new);
    }
}
