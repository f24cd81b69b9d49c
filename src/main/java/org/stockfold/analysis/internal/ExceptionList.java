package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;

/** The items whose rules a planner should look at before signing a plan, with the most money at stake first. */
public final class ExceptionList {
    private static final double LONG_COVER_YEARS = 5;

    /** Mean stock that grows or shrinks by this factor is a large change. */
    private static final double LARGE_FACTOR = 2;

    /** So is a fill rate that falls by this much. */
    private static final double LARGE_FALL = 0.1;

    private static final double FEW_PERIODS = 12;
    private static final double FEW_DAYS = 90;
    private static final int FEW_SALES = 3;

    /** What can be odd about a rule, with the meaning of a {@link Flag}'s two figures. Durations are in time units. */
    public enum Kind {
        /** The least order, and the time that it takes to sell. */
        LONG_ORDER("Years of cover"),
        /** The mean stock, and the time that it takes to sell. */
        LONG_STOCK("Years of cover"),
        /** The reorder point, and the sum of the history. */
        ABOVE_HISTORY("Reorder point above all demand"),
        /** The mean stock under the plan, and under the policy in use. */
        STOCK_CHANGE("Large change"),
        /** The fill rate under the plan, and under the policy in use. */
        SERVICE_CHANGE("Large change"),
        /** The time observed since the first sale, and the same in periods. */
        RECENT_HISTORY("Short history"),
        /** The periods with a sale, and all the periods observed. */
        FEW_SALES("Short history");

        /** The heading under which it is counted. Kinds that mean the same to a planner share one. */
        public final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    /** One odd thing about a rule. */
    public record Flag(Kind kind, double figure, double against) {}

    /**
     * An item with at least one flag.
     *
     * @param rank from 1
     * @param money the item's mean stock value; after a large change, the higher of those before and after
     */
    public record Entry(int rank, ItemPlan item, double money, List<Flag> flags) {}

    private final Map<String, Entry> byId = new LinkedHashMap<>();

    private ExceptionList(List<Entry> found) {
        // Where items have no unit cost, their cost is the only money there is.
        found.sort(Comparator.comparingDouble((Entry entry) -> -entry.money())
                .thenComparingDouble(entry -> -entry.item().performance().cost())
                .thenComparing(entry -> entry.item().id()));
        found.forEach(entry ->
                byId.put(entry.item().id(), new Entry(byId.size() + 1, entry.item(), entry.money(), entry.flags())));
    }

    /** What the plan alone shows: years of cover, and large changes. */
    public static ExceptionList of(Plan plan) {
        return of(plan, null, Set.of());
    }

    /**
     * All the exceptions, with those that only the history shows.
     *
     * @param fitted the ids of the items whose demand came from that history
     */
    public static ExceptionList of(Plan plan, @Nullable History history, Set<String> fitted) {
        List<Entry> found = new ArrayList<>();
        for (ItemPlan item : plan.items()) {
            List<Flag> flags = new ArrayList<>();
            addCover(item, plan.timeUnit(), flags);
            double stock = item.performance().meanStock();
            Candidate current = item.current();
            if (current != null && Saving.isChanged(item) && addChange(item, current.performance(), flags)) {
                stock = Math.max(stock, current.performance().meanStock());
            }
            if (history != null && fitted.contains(item.id())) {
                addHistory(item, history, plan.timeUnit(), flags);
            }
            if (!flags.isEmpty()) {
                found.add(new Entry(0, item, item.unitCost() * stock, List.copyOf(flags)));
            }
        }
        return new ExceptionList(found);
    }

    private static void addCover(ItemPlan item, TimeUnit unit, List<Flag> flags) {
        double stock = item.performance().meanStock();
        double demand = item.demandMean();
        if (stock == 0 || demand == 0) {
            return;
        }
        Policy policy = item.policy();
        double lot = policy.type() == Policy.Type.ORDER_UP_TO ? 0 : Neighbours.size(policy);
        lot = policy.type() == Policy.Type.CAPPED ? Math.min(lot, policy.maxOrder()) : lot;
        double order = OrderRule.orderable(lot, item.minOrder(), item.packSize());
        double most = demand * unit.convert(LONG_COVER_YEARS, TimeUnit.YEAR);
        if (order > most) {
            flags.add(new Flag(Kind.LONG_ORDER, order, order / demand));
        } else if (stock > most) {
            flags.add(new Flag(Kind.LONG_STOCK, stock, stock / demand));
        }
    }

    private static boolean addChange(ItemPlan item, Performance before, List<Flag> flags) {
        Performance after = item.performance();
        int known = flags.size();
        double more = Math.max(before.meanStock(), after.meanStock());
        double less = Math.min(before.meanStock(), after.meanStock());
        // Less than one unit is the least step that a slow item can take.
        if (more >= LARGE_FACTOR * less && more - less >= 1) {
            flags.add(new Flag(Kind.STOCK_CHANGE, after.meanStock(), before.meanStock()));
        }
        Double old = before.service().fillRate();
        Double planned = after.service().fillRate();
        if (old != null && planned != null && old - planned >= LARGE_FALL) {
            flags.add(new Flag(Kind.SERVICE_CHANGE, planned, old));
        }
        return flags.size() > known;
    }

    private static void addHistory(ItemPlan item, History history, TimeUnit unit, List<Flag> flags) {
        DemandSeries series = Objects.requireNonNull(history.series().get(item.id()));
        double total = 0;
        double observed = 0;
        double sinceFirstSale = 0;
        int sales = 0;
        for (int t = 0; t < series.quantities().length; t++) {
            total += series.quantities()[t];
            sales += series.quantities()[t] > 0 ? 1 : 0;
            observed += series.exposures()[t];
            sinceFirstSale += sales > 0 ? series.exposures()[t] : 0;
        }
        if (item.policy().reorderPoint() > total) {
            flags.add(new Flag(Kind.ABOVE_HISTORY, item.policy().reorderPoint(), total));
        }
        if (item.demandMean() == 0) {
            return;
        }
        double days = sinceFirstSale * history.periodDays();
        if (sales < FEW_SALES) {
            flags.add(new Flag(Kind.FEW_SALES, sales, Math.ceil(observed)));
        } else if (sinceFirstSale < FEW_PERIODS || days < FEW_DAYS) {
            flags.add(new Flag(Kind.RECENT_HISTORY, unit.convert(days, TimeUnit.DAY), sinceFirstSale));
        }
    }

    /** The most money first. */
    public List<Entry> entries() {
        return List.copyOf(byId.values());
    }

    /** Null if nothing is odd about the item. */
    public @Nullable Entry get(ItemPlan item) {
        return byId.get(item.id());
    }

    /** How many items stand under each heading that has any. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        Arrays.stream(Kind.values())
                .map(kind -> kind.heading)
                .distinct()
                .forEach(heading -> counts.put(
                        heading,
                        byId.values().stream()
                                .filter(entry -> entry.flags().stream()
                                        .anyMatch(flag -> flag.kind().heading.equals(heading)))
                                .count()));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
