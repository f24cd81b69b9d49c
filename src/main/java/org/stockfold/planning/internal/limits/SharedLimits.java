package org.stockfold.planning.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.model.Measure;
import org.stockfold.model.Prices;

/** A catalogue's limits as rows: what each policy draws from them, and what their prices mean for one item. */
public final class SharedLimits {
    private static final int[] NO_ROWS = {};
    private static final int FEW_ROWS = 8;

    /** In the order in which a plan lists them. */
    public final Row[] rows;

    /** A capacity is no family, since the policy and not the item decides on which of its rows an option draws. */
    public final @Nullable CapacityRows capacity;

    private final List<RowFamily> families;
    private final Additions additions;
    private final int[] firstRows;
    final List<Gauge> gauges;

    /** By row, the index of the gauge of its mean and of its variance; -1 for none. */
    final int[] meanGauge;

    final int[] varianceGauge;

    public static SharedLimits of(Catalog catalog) {
        Limits limits = catalog.limits();
        List<RowFamily> families = new ArrayList<>();
        Budget budget = limits.budget();
        if (budget != null) {
            families.add(RowFamily.of(budget));
        }
        Capacity capacity = limits.capacity();
        CapacityRows capacityRows = capacity == null ? null : new CapacityRows(capacity, catalog, families.size());
        FillRateLimit fill = limits.fillRate();
        if (fill != null) {
            families.add(RowFamily.of(fill, catalog.items()));
        }
        limits.named().forEach(limit -> families.add(RowFamily.of(limit, catalog.items())));
        List<Row> rows = new ArrayList<>();
        families.forEach(family -> rows.addAll(family.rows()));
        if (capacityRows != null) {
            rows.addAll(capacityRows.firstRow, capacityRows.rows);
        }
        return new SharedLimits(rows.toArray(new Row[0]), families, capacityRows, Additions.NONE);
    }

    private SharedLimits(Row[] rows, List<RowFamily> families, @Nullable CapacityRows capacity, Additions additions) {
        this.additions = additions;
        this.rows = rows;
        this.families = families;
        this.capacity = capacity;
        gauges = families.stream()
                .flatMap(family -> Stream.concat(Stream.of(family.gauge()), Stream.ofNullable(family.variance())))
                .distinct()
                .toList();
        firstRows = new int[families.size()];
        meanGauge = new int[rows.length];
        varianceGauge = new int[rows.length];
        Arrays.fill(meanGauge, -1);
        Arrays.fill(varianceGauge, -1);
        int row = 0;
        for (int f = 0; f < firstRows.length; f++) {
            RowFamily family = families.get(f);
            firstRows[f] = capacity != null && row == capacity.firstRow ? row + capacity.rows.size() : row;
            row = firstRows[f] + family.rows().size();
            Gauge variance = family.variance();
            Arrays.fill(meanGauge, firstRows[f], row, gauges.indexOf(family.gauge()));
            Arrays.fill(varianceGauge, firstRows[f], row, variance == null ? -1 : gauges.indexOf(variance));
        }
    }

    /** These rows, followed by those of an application's own constraints. */
    public SharedLimits with(Additions more) {
        Stream<Row> added = more.families().stream().flatMap(family -> family.rows().stream());
        return new SharedLimits(
                Stream.concat(Arrays.stream(rows), added).toArray(Row[]::new),
                Stream.concat(families.stream(), more.families().stream()).toList(),
                capacity,
                more);
    }

    /** The same rows with each amount multiplied by its factor. */
    public SharedLimits times(IntToDoubleFunction factor) {
        return withAmounts(r -> rows[r].amount() * factor.applyAsDouble(r));
    }

    public SharedLimits withAmounts(IntToDoubleFunction amount) {
        Row[] changed = new Row[rows.length];
        Arrays.setAll(changed, r -> rows[r].withAmount(amount.applyAsDouble(r)));
        return new SharedLimits(changed, families, capacity, additions);
    }

    /** The same rows with every pooled safety margin multiplied by a factor. */
    public SharedLimits withMarginsTimes(double factor) {
        return new SharedLimits(
                Arrays.stream(rows).map(row -> row.pooled(row.z() * factor)).toArray(Row[]::new),
                families,
                capacity,
                additions);
    }

    /** Whether the two differ in their amounts at most, so that options and prices carry over. */
    public boolean sameShape(SharedLimits other) {
        return shape().equals(other.shape());
    }

    private List<Object> shape() {
        return List.of(
                families.stream().map(RowFamily::shape).toList(),
                Arrays.stream(rows).map(row -> row.blank().name() + row.z()).toList(),
                capacity == null ? "" : Arrays.toString(capacity.cycles) + capacity.itemZ);
    }

    /** What the limits need of an item's model, each with the name of a limit that needs it. */
    public Map<Measure, String> needs(Item item) {
        Map<Measure, String> needs = new EnumMap<>(Measure.class);
        for (RowFamily family : families) {
            if (family.gauge() instanceof ItemFigure figure
                    && figure.needs != null
                    && family.rowOf().applyAsInt(item) >= 0) {
                needs.putIfAbsent(figure.needs, family.place());
            }
        }
        if (capacity != null) {
            needs.put(Measure.ORDER_QUANTITY, "limits.capacity");
        }
        return needs;
    }

    public boolean isCalendar() {
        return capacity != null && capacity.slot > 0;
    }

    /** Whether there are so many groups that prices and a first plan need the methods for sparse rows. */
    public boolean hasManyGroups() {
        return rows.length - (capacity == null ? 0 : capacity.rows.size()) > FEW_ROWS;
    }

    /** How many rows one item can draw on. */
    public int overlap() {
        return families.size() + (capacity == null ? 0 : capacity.rows.size());
    }

    public boolean isCapacity(int row) {
        return meanGauge[row] < 0;
    }

    public boolean anyPooled() {
        return Arrays.stream(rows).anyMatch(Row::isPooled);
    }

    /** The capacity rows on which an option draws. */
    public int[] capacityRows(Option option) {
        return capacity == null || option.pattern < 0 ? NO_ROWS : capacity.patterns[option.pattern];
    }

    public ItemWeights weights(Item item) {
        int[] own = new int[families.size()];
        double[] weights = new double[own.length];
        int count = 0;
        for (int f = 0; f < own.length; f++) {
            int row = families.get(f).rowOf().applyAsInt(item);
            weights[count] = row < 0 ? 0 : families.get(f).weight().applyAsDouble(item);
            if (weights[count] > 0) {
                own[count++] = firstRows[f] + row;
            }
        }
        return new ItemWeights(item, Arrays.copyOf(own, count), Arrays.copyOf(weights, count));
    }

    /** What an option adds to the mean of the {@code k}-th row of its item. */
    public double mean(Option option, int k) {
        return option.weights.weights[k] * option.readings[meanGauge[option.weights.rows[k]]];
    }

    /** The same for the variance. */
    public double variance(Option option, int k) {
        int gauge = varianceGauge[option.weights.rows[k]];
        double weight = option.weights.weights[k];
        return gauge < 0 ? 0 : weight * weight * option.readings[gauge];
    }

    /** What an option adds to the mean of any row. */
    public double draw(Option option, int row) {
        int k = Arrays.binarySearch(option.weights.rows, row);
        if (k >= 0) {
            return mean(option, k);
        }
        return Arrays.binarySearch(capacityRows(option), row) >= 0 ? option.orderMean : 0;
    }

    /** A rough size of what these items draw from each row, for when no policy is known yet. */
    public double[] typicalDraws(Stream<ItemWeights> items) {
        double[] draws = new double[rows.length];
        double[] demand = new double[1];
        items.forEach(each -> {
            demand[0] += each.item.demand().mean();
            for (int k = 0; k < each.rows.length; k++) {
                draws[each.rows[k]] +=
                        each.weights[k] * gauges.get(meanGauge[each.rows[k]]).typical(each.item);
            }
        });
        Arrays.setAll(draws, r -> isCapacity(r) ? demand[0] : draws[r]);
        return draws;
    }

    /**
     * The candidate as options: one, or under a calendar one for each offset that it may take.
     *
     * @param inUse whether it is the rule of the item's policy in use
     */
    public List<Option> options(ItemWeights weights, Candidate candidate, boolean allowed, boolean inUse) {
        Item item = weights.item;
        List<CapacityRows.Draw> draws = capacity == null ? List.of() : capacity.draws(item, candidate);
        boolean unlisted =
                capacity != null && draws.isEmpty() && candidate.performance().orderMean() > 0;
        List<Option> options = new ArrayList<>(Math.max(1, draws.size()));
        for (CapacityRows.Draw draw : draws.isEmpty() ? List.of(CapacityRows.Draw.NONE) : draws) {
            boolean changed = item.current() != null && !(inUse && OrderingRules.keepsOffset(item, draw.offset()));
            ItemPolicy run = new ItemPolicy(item, candidate, draw.offset(), changed);
            options.add(new Option(weights, run, allowed && !unlisted, read(weights, run), draw, additions));
        }
        return options;
    }

    private double[] read(ItemWeights weights, ItemPolicy run) {
        double[] readings = new double[gauges.size()];
        for (int row : weights.rows) {
            readings[meanGauge[row]] = gauges.get(meanGauge[row]).read(run);
            if (varianceGauge[row] >= 0) {
                readings[varianceGauge[row]] = gauges.get(varianceGauge[row]).read(run);
            }
        }
        return readings;
    }

    /** The prices as one item sees them: one set, or under a calendar as many as it takes to cover every offset. */
    public Set<Prices> pricesFor(ItemWeights weights, RowPrices prices) {
        return pricesFor(weights, prices, 0);
    }

    /** The same, with a price on each unit of veto that steers the model away from it. */
    public Set<Prices> pricesFor(ItemWeights weights, RowPrices prices, double vetoPrice) {
        double[] byGauge = prices.byGauge(weights);
        double[] byFigure = ItemFigure.noPrices();
        for (int g = 0; g < byGauge.length; g++) {
            if (byGauge[g] > 0) {
                gauges.get(g).charge(weights.item, byGauge[g], byFigure);
            }
        }
        additions.fees().forEach(fee -> fee.charge(weights.item, 1, byFigure));
        if (vetoPrice > 0) {
            additions.vetoes().forEach(veto -> veto.charge(weights.item, vetoPrice, byFigure));
        }
        Prices.Builder builder = ItemFigure.toPrices(byFigure);
        if (capacity == null) {
            return Set.of(builder.build());
        }
        Set<Prices> variants = new LinkedHashSet<>();
        capacity.orderPrices(weights.item, prices)
                .forEach(orders -> variants.add(builder.orders(orders).build()));
        return variants;
    }
}
