package org.stockfold.planning.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.model.Prices;
import org.stockfold.plan.LimitUse;
import org.stockfold.probability.internal.StandardNormal;

/**
 * The rows of a capacity. A pattern is the set of rows on which a policy draws: one row for its review cycle, or under
 * a calendar every slot in which it is reviewed. The patterns of a cycle are numbered in the order of their offsets.
 */
public final class CapacityRows {
    static final int MOST_ROWS = 420;
    private static final double SAME = 1e-6;

    /** What an option takes from each row of one pattern, and the time of its first review under a calendar. */
    record Draw(
            double mean,
            double variance,
            int pattern,
            @Nullable Double offset) {
        static final Draw NONE = new Draw(0, 0, -1, null);
    }

    final int firstRow;
    final List<Row> rows = new ArrayList<>();
    public final int[][] patterns;
    final double[] cycles;
    /** The length of a calendar slot, or 0 without a calendar. */
    final double slot;
    /** The factor on each item's own standard deviation; 0 where variances are pooled. */
    final double itemZ;

    private final int[] firstPattern;

    CapacityRows(Capacity capacity, Catalog catalog, int firstRow) {
        this.firstRow = firstRow;
        boolean calendar = capacity.mode() == Capacity.Mode.CALENDAR;
        double z = StandardNormal.quantile(capacity.confidence());
        itemZ = calendar || capacity.pooled() ? 0 : z;
        cycles = cyclesOf(catalog);
        slot = calendar ? slotLength(capacity, catalog.timeUnit()) : 0;
        int count = calendar ? slotCount(capacity, catalog.timeUnit()) : cycles.length;
        for (int r = 0; r < count; r++) {
            LimitUse blank = calendar ? slotLimit(capacity, r) : cycleLimit(capacity, cycles[r], catalog.timeUnit());
            rows.add(new Row(blank, blank.limit(), z - itemZ, 0));
        }
        firstPattern = new int[cycles.length];
        List<int[]> all = new ArrayList<>();
        for (int c = 0; c < cycles.length; c++) {
            firstPattern[c] = all.size();
            int stride = calendar ? offsets(c) : count;
            for (int offset = 0; offset < offsets(c); offset++) {
                all.add(IntStream.iterate(
                                firstRow + (calendar ? offset : c), r -> r < firstRow + count, r -> r + stride)
                        .toArray());
            }
        }
        patterns = all.toArray(new int[0][]);
    }

    /** One draw for each offset that the candidate may take; none if no item lists its review cycle. */
    List<Draw> draws(Item item, Candidate candidate) {
        int cycle = indexOf(candidate.policy().reviewCycle());
        if (cycle < 0) {
            return List.of();
        }
        Performance performance = candidate.performance();
        double mean = performance.orderMean() + itemZ * Math.sqrt(performance.orderVariance());
        double variance = rows.get(0).isPooled() ? performance.orderVariance() : 0;
        Policy current = item.current();
        Double fixed = item.pinned() && current != null && slot > 0 ? current.offset() : null;
        if (fixed != null && !isMultiple(fixed, slot)) {
            throw InvalidInputException.forItem(
                    item.id(), "current.offset is no whole number of calendar slots. Make it one, or leave it out.");
        }
        List<Draw> draws = new ArrayList<>();
        int offsets = fixed != null || mean == 0 ? 1 : offsets(cycle);
        for (int k = 0; k < offsets; k++) {
            int offset = fixed == null ? k : (int) (Math.round(fixed / slot) % offsets(cycle));
            draws.add(new Draw(mean, variance, pattern(cycle, offset), slot > 0 ? offset * slot : null));
        }
        return draws;
    }

    /** The prices on the item's review cycles: one list for each offset, until every cycle has had all of its own. */
    List<List<Prices.OrderPrices>> orderPrices(Item item, RowPrices prices) {
        int[] own = item.reviewCycles().isEmpty()
                ? IntStream.range(0, cycles.length).toArray()
                : item.reviewCycles().stream()
                        .mapToInt(this::indexOf)
                        .filter(c -> c >= 0)
                        .toArray();
        List<List<Prices.OrderPrices>> variants = new ArrayList<>();
        int most = Arrays.stream(own).map(this::offsets).max().orElse(1);
        for (int offset = 0; offset < most; offset++) {
            List<Prices.OrderPrices> orders = new ArrayList<>();
            for (int cycle : own) {
                double mean = prices.patternMean[pattern(cycle, offset) + 1];
                double variance = prices.patternVariance[pattern(cycle, offset) + 1];
                if (mean > 0 || variance > 0) {
                    orders.add(Prices.OrderPrices.of(cycles[cycle], mean, mean * itemZ, variance));
                }
            }
            variants.add(orders);
        }
        return variants;
    }

    /** How many offsets a cycle can take. */
    int offsets(int cycle) {
        return slot == 0 ? 1 : (int) Math.round(cycles[cycle] / slot);
    }

    int pattern(int cycle, int offset) {
        return firstPattern[cycle] + offset % offsets(cycle);
    }

    /** The index of a review cycle, or -1 if no item lists it. */
    int indexOf(double reviewCycle) {
        for (int c = 0; c < cycles.length; c++) {
            if (same(cycles[c], reviewCycle)) {
                return c;
            }
        }
        return -1;
    }

    static boolean same(double first, double second) {
        return Math.abs(first - second) <= SAME * Math.max(first, second);
    }

    private static double[] cyclesOf(Catalog catalog) {
        TreeSet<Double> listed = new TreeSet<>();
        for (Item item : catalog.items()) {
            Policy current = item.current();
            if (item.pinned() && current != null && current.reviewCycle() > 0) {
                listed.add(current.reviewCycle());
            } else if (!item.reviewCycles().isEmpty()) {
                listed.addAll(item.reviewCycles());
            } else if (item.demand() instanceof Demand.PerPeriod demand) {
                listed.add(demand.period());
            } else {
                throw InvalidInputException.forItem(
                        item.id(),
                        "reviewCycles is missing, and limits.capacity counts orders by review. List the item's cycles.");
            }
        }
        List<Double> distinct = new ArrayList<>();
        for (double cycle : listed) {
            if (distinct.isEmpty() || !same(distinct.get(distinct.size() - 1), cycle)) {
                distinct.add(cycle);
            }
        }
        if (distinct.size() > MOST_ROWS) {
            throw new InvalidInputException("limits.capacity would cover " + distinct.size()
                    + " different review cycles. Use at most " + MOST_ROWS + ".");
        }
        return distinct.stream().mapToDouble(cycle -> cycle).toArray();
    }

    private double slotLength(Capacity capacity, TimeUnit unit) {
        if (capacity.slot() > 0) {
            for (double cycle : cycles) {
                if (!isMultiple(cycle, capacity.slot())) {
                    throw new InvalidInputException("limits.capacity.slot is " + Durations.words(capacity.slot(), unit)
                            + ", which does not divide the review cycle of " + Durations.words(cycle, unit)
                            + ". Choose a slot that divides every cycle, or leave it out.");
                }
            }
            return capacity.slot();
        }
        for (int parts = 1; parts <= MOST_ROWS; parts++) {
            double length = cycles[0] / parts;
            if (Arrays.stream(cycles).allMatch(cycle -> isMultiple(cycle, length))) {
                return length;
            }
        }
        throw tooManySlots(unit);
    }

    static boolean isMultiple(double value, double unit) {
        double times = value / unit;
        return Math.abs(times - Math.rint(times)) <= SAME * Math.min(1000, Math.abs(times));
    }

    private int slotCount(Capacity capacity, TimeUnit unit) {
        long count = Math.max(1, capacity.slotAmounts().size());
        for (double cycle : cycles) {
            count = ArithmeticUtils.lcm(count, Math.min(MOST_ROWS + 1, Math.round(cycle / slot)));
            if (count > MOST_ROWS) {
                throw tooManySlots(unit);
            }
        }
        return (int) count;
    }

    private InvalidInputException tooManySlots(TimeUnit unit) {
        return new InvalidInputException("limits.capacity: the calendar of the review cycles "
                + Arrays.stream(cycles)
                        .limit(8)
                        .mapToObj(cycle -> Durations.words(cycle, unit))
                        .collect(Collectors.joining(", "))
                + " does not repeat within " + MOST_ROWS
                + " slots. Use cycles that divide each other, such as 1, 2 and 4 weeks.");
    }

    private LimitUse slotLimit(Capacity capacity, int index) {
        List<Double> amounts = capacity.slotAmounts();
        double amount =
                amounts.isEmpty() ? Objects.requireNonNull(capacity.amount()) : amounts.get(index % amounts.size());
        return LimitUse.builder(LimitUse.Kind.CAPACITY, "capacity in slot " + (index + 1))
                .slot(index)
                .slotLength(slot)
                .limit(amount)
                .used(0)
                .build();
    }

    private LimitUse cycleLimit(Capacity capacity, double cycle, TimeUnit unit) {
        Double amount = capacity.amount();
        for (Map.Entry<Double, Double> own : capacity.cycleAmounts().entrySet()) {
            if (same(own.getKey(), cycle)) {
                amount = own.getValue();
            }
        }
        String every = Durations.words(cycle, unit);
        if (amount == null) {
            throw new InvalidInputException(
                    "limits.capacity.amount has no amount for the review cycle of " + every + ". Add one.");
        }
        return LimitUse.builder(LimitUse.Kind.CAPACITY, "capacity every " + every.replaceFirst("^1 ", ""))
                .reviewCycle(cycle)
                .limit(amount)
                .used(0)
                .build();
    }
}
