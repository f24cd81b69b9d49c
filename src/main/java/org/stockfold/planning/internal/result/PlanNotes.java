package org.stockfold.planning.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.support.internal.Words;

/** The warnings of a plan, in words. */
final class PlanNotes {
    private PlanNotes() {}

    static List<String> of(Catalog catalog, List<ItemPool> pools, Option[] choice, boolean solved) {
        List<String> notes = new ArrayList<>();
        if (solved) {
            List<LimitScope> fillRates = catalog.limits().named().stream()
                    .filter(limit -> limit.measure() == NamedLimit.Measure.FILL_RATE)
                    .map(LimitScope::new)
                    .toList();
            IntPredicate unpriced = i -> holdsNothingForFree(pools.get(i).item, choice[i].performance());
            IntPredicate served = i -> catalog.limits().fillRate() != null
                    || fillRates.stream().anyMatch(scope -> scope.covers(pools.get(i).item, null));
            add(
                    notes,
                    ids(pools, unpriced.and(served)),
                    "Not stocked, because other items reach the shared fill rate more cheaply: %s. To stock every item, give each a fill rate as a floor (--fill-rate) or a shortage cost.");
            add(
                    notes,
                    ids(pools, unpriced.and(served.negate())),
                    "Planned to hold nothing, because they have no shortage cost and no service target, and no shared fill rate covers them: %s. Give one of the three, for instance --fill-rate 95%%.");
        } else {
            add(
                    notes,
                    catalog.items().stream()
                            .filter(item -> item.current() == null)
                            .map(Item::id)
                            .toList(),
                    "Skipped, and left out of every total and limit, because they have no policy in use: %s.");
        }
        add(
                notes,
                ids(pools, i -> choice[i].shortfall > 0),
                "Short of a service target: %s. Each item's notes say by how much.");
        catalog.limits().named().forEach(limit -> addUnlimitedGroups(notes, limit, catalog));
        return notes;
    }

    private static void addUnlimitedGroups(List<String> notes, NamedLimit limit, Catalog catalog) {
        LimitScope scope = new LimitScope(limit);
        List<String> groups = catalog.items().stream()
                .map(scope::group)
                .filter(group -> group != null && scope.amount(group) == null)
                .distinct()
                .sorted()
                .toList();
        if (!groups.isEmpty()) {
            notes.add("The " + scope.place() + " has no amount for " + Words.someAndRest(groups) + ", so it leaves "
                    + (groups.size() == 1 ? "that group" : "those groups")
                    + " free. Give each an amount, or one for all others, if it should not.");
        }
    }

    private static boolean holdsNothingForFree(Item item, Performance performance) {
        Double fillRate = performance.service().fillRate();
        Costs costs = item.costs();
        return !item.pinned()
                && item.demand().mean() > 0
                && item.service().isEmpty()
                && performance.meanStock() == 0
                && costs.backorder() + costs.perUnitShort() + costs.lostSale() + costs.late() == 0
                && (fillRate == null || fillRate == 0);
    }

    private static List<String> ids(List<ItemPool> pools, IntPredicate which) {
        return IntStream.range(0, pools.size())
                .filter(which)
                .mapToObj(i -> pools.get(i).item.id())
                .toList();
    }

    private static void add(List<String> notes, List<String> ids, String sentence) {
        if (!ids.isEmpty()) {
            notes.add(sentence.formatted(Words.countedItems(ids)));
        }
    }

    /** @param metInSearch whether the policy met the targets on the random numbers of the search */
    static List<String> missedTargets(Item item, Option scored, boolean metInSearch, TimeUnit unit) {
        if (scored.shortfall == 0) {
            return List.of();
        }
        Service has = scored.performance().service();
        Service wants = item.service();
        List<String> misses = new ArrayList<>();
        share(misses, "fill rate", has.fillRate(), wants.fillRate());
        share(misses, "cycle service", has.cycleService(), wants.cycleService());
        share(misses, "share served at once", has.servedAtOnce(), wants.servedAtOnce());
        Double wait = has.meanWait();
        Double longest = wants.meanWait();
        if (wait != null && longest != null && wait > longest) {
            misses.add("the mean wait is " + Durations.words(wait, unit) + " against a target of "
                    + Durations.words(longest, unit));
        }
        String advice = item.pinned()
                ? "That is the policy in use: let it change, or ease the target."
                : "No policy found comes nearer: ease the target.";
        return List.of("Short of its target: "
                + (misses.isEmpty() ? "the model does not measure it" : String.join("; ", misses)) + ". "
                + (metInSearch
                        ? "It met the target on the random numbers of the search, and misses it on fresh ones; a finer --precision narrows that difference."
                        : advice));
    }

    private static void share(List<String> misses, String name, @Nullable Double level, @Nullable Double target) {
        if (level != null && target != null && level < target) {
            String shown = Words.percent(level).equals(Words.percent(target))
                    ? Words.number(100 * level, 15) + "%"
                    : Words.percent(level);
            misses.add("the " + name + " is " + shown + " against a target of " + Words.percent(target));
        }
    }
}
