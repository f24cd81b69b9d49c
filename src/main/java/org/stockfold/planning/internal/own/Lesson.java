package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.catalog.Item;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.Additions;
import org.stockfold.planning.internal.limits.Gauge;
import org.stockfold.planning.internal.limits.ItemFigure;
import org.stockfold.planning.internal.limits.ItemPolicy;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.RowFamily;
import org.stockfold.planning.internal.search.ItemPool;

/**
 * What one constraint's penalty shows around one plan, as a gauge. A penalty that depends on each item alone becomes a
 * veto if it is hard, and a fee if it is soft. One that a group of items shares is taken to be their sum less a cap,
 * and becomes a row; while a soft one is cheaper to pay than to avoid, it is a fee instead.
 */
final class Lesson {
    /** Finding groups reads every match once for each item. Beyond this many reads, items are taken one by one. */
    private static final long MOST_READS = 50_000_000;

    private static final List<ItemFigure> PRICEABLE = List.of(
            ItemFigure.MEAN_STOCK,
            ItemFigure.TOP_STOCK,
            ItemFigure.ORDER_RATE,
            ItemFigure.UNFILLED,
            ItemFigure.CHANGED);

    /** Items whose readings must sum to at most {@code amount}. */
    private static final class Cap {
        final List<Integer> items;
        final double amount;
        boolean paid;

        Cap(List<Integer> items, double amount, boolean paid) {
            this.items = items;
            this.amount = amount;
            this.paid = paid;
        }
    }

    /** Whether each item has a penalty of its own, so that this lesson holds for every plan. */
    final boolean byItem;

    private final Repertoires items;
    private final boolean hard;
    private final boolean single;
    private boolean bends;
    private final PenaltyChanges changes;
    /** The money of one unit of a soft penalty. */
    private final double unit;
    /** What is added to an item's change in penalty to give its reading. */
    private final double[] base;

    private final Slopes[] slopes;
    private final List<Cap> caps = new ArrayList<>();
    private final int[] capOf;

    /** @param timesCapped for each item, how many earlier lessons on this constraint hold it in a group; added to */
    Lesson(OwnConstraint constraint, Repertoires items, Option[] plan, int[] timesCapped, double softUnit) {
        this.items = items;
        hard = constraint.isHard();
        unit = hard ? 1 : softUnit;
        changes = new PenaltyChanges(constraint, plan);
        base = new double[plan.length];
        capOf = new int[plan.length];
        Arrays.fill(capOf, -1);
        slopes = new Slopes[plan.length];
        Arrays.fill(slopes, Slopes.FLAT);
        OwnConstraint.Probe probe = constraint.probe(plan, true);
        List<OwnConstraint.Match> matches = probe.matches();
        single = matches.stream().allMatch(match -> match.items().length == 1);
        byItem = single || (long) matches.size() * plan.length > MOST_READS;
        if (single) {
            matches.forEach(match -> base[match.items()[0]] += (double) match.penalty());
        } else if (byItem) {
            Arrays.setAll(base, i -> -measured(i).min().orElseThrow());
        } else {
            List<Offenders> groups = Offenders.find(
                    probe,
                    plan,
                    i -> items.get(i).all().stream()
                            .filter(option -> changes.of(i, option) != 0)
                            .findFirst()
                            .orElse(null));
            learnCaps(groups, timesCapped);
        }
        for (int i = 0; i < plan.length && byItem; i++) {
            slopes[i] = fit(i, Double.NEGATIVE_INFINITY);
        }
    }

    private DoubleStream measured(int item) {
        return items.get(item).all().stream().mapToDouble(option -> (double) changes.of(item, option));
    }

    private void learnCaps(List<Offenders> found, int[] timesCapped) {
        ToIntFunction<Offenders> earlier = group ->
                group.items().stream().mapToInt(i -> timesCapped[i]).max().orElseThrow();
        List<Offenders> groups = found.stream()
                .filter(group -> group.penalty() > 0 && (hard || earlier.applyAsInt(group) == 0))
                .toList();
        List<Map<Integer, Option>> deeper = groups.stream()
                .map(group -> earlier.applyAsInt(group) == 0 ? deeper(group) : Map.<Integer, Option>of())
                .toList();
        long[] excess = IntStream.range(0, groups.size())
                .mapToLong(g ->
                        groups.get(g).penalty() + (deeper.get(g).isEmpty() ? 0 : changes.moveAnchor(deeper.get(g))))
                .toArray();
        for (int g = 0; g < excess.length; g++) {
            List<Integer> members = groups.get(g).items();
            // A penalty that bends, such as a square, outlasts its tangents, so later ones ask for more than it shows.
            double cut = (double) excess[g] * Math.max(1, Math.pow(2, earlier.applyAsInt(groups.get(g)) - 1.0));
            double[] ranges = members.stream()
                    .map(i -> measured(i).summaryStatistics())
                    .mapToDouble(range -> range.getMax() - range.getMin())
                    .toArray();
            // Any constant may be added to both sides of a row. This one gives it an amount of a natural size.
            double size = Arrays.stream(ranges).sum();
            for (int k = 0; k < ranges.length && size > 0; k++) {
                int item = members.get(k);
                base[item] = ranges[k] * (1 + cut / size);
                slopes[item] = fit(item, (double) -excess[g]);
                capOf[item] = caps.size();
                bends |= timesCapped[item]++ > 0;
            }
            if (size > 0) {
                caps.add(new Cap(members, size * unit, !hard));
            }
        }
    }

    /**
     * A penalty stops falling at 0, which hides how much a policy saves if one item can remove most of it. Such a group
     * is measured from its worst options instead, which this returns.
     */
    private Map<Integer, Option> deeper(Offenders group) {
        Map<Integer, Option> worst = new TreeMap<>();
        if (group.items().stream().anyMatch(i -> -2 * measured(i).min().orElseThrow() >= (double) group.penalty())) {
            group.items()
                    .forEach(i -> worst.put(
                            i,
                            Collections.max(
                                    items.get(i).all(), Comparator.comparingLong(option -> changes.of(i, option)))));
        }
        return worst;
    }

    /** @param floor a change of this much has removed the whole penalty, and so may hide more */
    private Slopes fit(int item, double floor) {
        ItemPool pool = items.get(item).pool;
        List<Option> all = items.get(item).all();
        List<Option> seen = all.stream()
                .filter(option -> (double) changes.of(item, option) > floor)
                .toList();
        Slopes fitted = Slopes.fit(
                PRICEABLE.stream()
                        .filter(figure -> figure.needs == null || pool.model.measures(figure.needs))
                        .toList(),
                seen.stream()
                        .map(option ->
                                new ItemPolicy(pool.item, option.candidate, option.offset, !pool.isCurrent(option)))
                        .toList(),
                seen.stream()
                        .mapToDouble(option -> unit * (double) changes.of(item, option))
                        .toArray());
        return seen.size() == all.size() ? fitted : new Slopes(fitted.byFigure(), false);
    }

    /** The sets of items that share a penalty. */
    Stream<List<Integer>> groups() {
        return caps.stream().map(cap -> cap.items);
    }

    boolean isEmpty() {
        return !byItem && caps.isEmpty();
    }

    /** Whether the penalty may be other than this lesson takes it to be, away from the plan where it was measured. */
    boolean mayMislead() {
        return !single && (byItem || !hard || bends);
    }

    /** Whether the item's model cannot be told all that this lesson charges it for. */
    boolean needsSearch(int item) {
        return !slopes[item].exact() || (byItem && hard);
    }

    private double read(int item, Option option) {
        return unit * (base[item] + (double) changes.of(item, option));
    }

    /** Makes rows of the fees that have taken their group below its cap, where there is nothing more to save. */
    boolean capOverpaid(Option[] plan) {
        boolean any = false;
        for (Cap cap : caps) {
            if (cap.paid
                    && cap.items.stream().mapToDouble(i -> read(i, plan[i])).sum() < cap.amount * (1 - 1e-9)) {
                cap.paid = false;
                any = true;
            }
        }
        return any;
    }

    /** Adds this lesson's row family, fee or veto. */
    void addTo(Additions additions) {
        if (byItem) {
            (hard ? additions.vetoes() : additions.fees()).add(gauge(item -> true));
            return;
        }
        List<Cap> kept = caps.stream().filter(cap -> !cap.paid).toList();
        int[] rowOf = new int[base.length];
        Arrays.fill(rowOf, -1);
        IntStream.range(0, kept.size()).forEach(row -> kept.get(row).items.forEach(item -> rowOf[item] = row));
        if (kept.size() < caps.size()) {
            additions.fees().add(gauge(item -> capOf[item] >= 0 && rowOf[item] < 0));
        }
        if (!kept.isEmpty()) {
            String name = "an application's constraint";
            List<Row> rows = kept.stream()
                    .map(cap -> Row.atMost(LimitUse.builder(LimitUse.Kind.NAMED, name), cap.amount))
                    .toList();
            additions
                    .families()
                    .add(new RowFamily(
                            name,
                            rows,
                            gauge(item -> true),
                            null,
                            item -> rowOf[items.indexOf(item)],
                            item -> 1,
                            this));
        }
    }

    private Gauge gauge(IntPredicate covers) {
        return new Gauge() {
            @Override
            public double read(ItemPolicy run) {
                int item = items.indexOf(run.item());
                return covers.test(item)
                        ? Lesson.this.read(item, items.get(item).option(run.candidate(), run.offset()))
                        : 0;
            }

            @Override
            public void charge(Item item, double price, double[] prices) {
                int index = items.indexOf(item);
                if (covers.test(index)) {
                    slopes[index].charge(item, price, prices);
                }
            }

            @Override
            public double typical(Item item) {
                return unit * base[items.indexOf(item)];
            }
        };
    }
}
