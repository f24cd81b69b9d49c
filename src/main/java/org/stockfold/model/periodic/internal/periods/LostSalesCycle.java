package org.stockfold.model.periodic.internal.periods;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Decimals;

/** Scores policies with lost sales for one review cycle: by the Markov chain where it is small, else by simulation. */
final class LostSalesCycle {
    private static final int BLOCKS = 12;
    private static final int SHORTEST_BLOCK = 512;
    private static final int LONGEST_BLOCK = 1 << 17;
    /** A block spans at least so many order cycles and lead times, so that blocks are nearly independent. */
    private static final int SPANS_PER_BLOCK = 24;
    /** Fewer stockouts than this measure nothing; but where they are so rare, it matters little that they are lost. */
    private static final int FEWEST_STOCKOUTS = 40;

    /** A precision finer than 1% lengthens the search's runs too, up to this factor. */
    private static final int MOST_LENGTHENING = 4;

    private static final int REPORT_EDGES = 60_000;

    final Cycle cycle;
    private final Terms terms;
    private final DemandPath.Slots slots;
    private final PipelineChain.@Nullable Tables tables;
    /** The common random numbers by block length, kept only while a search lasts. */
    private final Map<Integer, List<DemandPath.Block>> paths = new HashMap<>();

    LostSalesCycle(Cycle cycle) {
        this.cycle = cycle;
        terms = cycle.terms;
        DemandOverTime demand = DemandOverTime.of(terms, List.of(cycle.length));
        slots = new DemandPath.Slots(terms, demand, cycle.periods);
        CycleGrid finest = cycle.grid(0);
        tables = finest.holdsEveryDemand() && !terms.leadTimes.isRandom()
                ? new PipelineChain.Tables(cycle, demand, finest.unit)
                : null;
    }

    void dropPaths() {
        paths.clear();
    }

    /** On the random numbers that all policies share. */
    Flows compare(Policy policy) {
        OrderRule rule = terms.rule(policy);
        Flows computed = compute(policy, rule, terms.isRepriced() ? 2000 : 20_000);
        if (computed != null) {
            return computed;
        }
        List<DemandPath.Block> blocks = paths.computeIfAbsent(blockLength(rule), length -> {
            DemandPath path = new DemandPath(slots, length, "search");
            return Stream.generate(path::next).limit(BLOCKS + 1).toList();
        });
        Shelf shelf = new Shelf(terms, rule, cycle.periods, blocks.get(0));
        blocks.subList(1, blocks.size()).forEach(shelf::run);
        return flows(shelf, policy);
    }

    /** On fresh random numbers, until the cost is as precise as the settings ask. */
    Flows confirm(Policy policy) {
        OrderRule rule = terms.rule(policy);
        Flows computed = compute(policy, rule, REPORT_EDGES);
        if (computed != null) {
            return computed;
        }
        int length = Math.min(LONGEST_BLOCK, 2 * blockLength(rule));
        DemandPath path = new DemandPath(slots, length, "report");
        Shelf shelf = new Shelf(terms, rule, cycle.periods, path.next());
        double precision = terms.settings.precision();
        double mostEvents = Math.min(2e8, 400 / (precision * precision));
        int blocks = 0;
        for (int wanted = 2 * BLOCKS; blocks < wanted; ) {
            shelf.run(path.next());
            if (++blocks == wanted && (double) blocks * length < mostEvents) {
                Estimate cost = shelf.cost();
                boolean open = cost.halfWidth() > precision * cost.mean()
                        || (blocks < 32 * BLOCKS && isInDoubt(shelf.flows()));
                wanted += open ? wanted / 2 : 0;
            }
        }
        return flows(shelf, policy);
    }

    /** Whether a target lies within the noise. */
    private boolean isInDoubt(Flows flows) {
        return Math.abs(flows.unfilled() - terms.mostUnfilled) < 2.5 * flows.unfilledError()
                || Math.abs(flows.stockouts() - terms.mostStockouts) < 2.5 * flows.stockoutsError();
    }

    private @Nullable Flows compute(Policy policy, OrderRule rule, int mostEdges) {
        if (rule.reorderPoint() < 0 || rule.top() == 0) { // The position never falls below 0, so it never orders.
            return Flows.computed(Method.EXACT, 0, 1, cycle.review.positive(), 0, 0);
        }
        double lot = rule.lot();
        if (lot / terms.perPeriod * slots.eventsPerPeriod() > (double) LONGEST_BLOCK / SPANS_PER_BLOCK
                && rule.cap() >= lot
                && lot > 100 * cycle.cover.mean() * cycle.cover.unit) {
            return asIfWaiting(policy); // Too few orders would fit in a run, and shortages are a sliver of each.
        }
        if (tables == null) {
            return null;
        }
        double unit = cycle.grid(0).unit;
        return PipelineChain.solve(tables, rule, Decimals.ceil(rule.highestPosition(terms.quantum) / unit), mostEdges);
    }

    private Flows asIfWaiting(Policy policy) {
        Performance waiting = cycle.score(policy);
        return Flows.computed(
                Method.APPROXIMATE,
                waiting.meanStock(),
                1 - Objects.requireNonNull(waiting.service().fillRate()),
                1 - Objects.requireNonNull(waiting.service().cycleService()),
                waiting.orderRate() * cycle.length,
                waiting.orderVariance() + waiting.orderMean() * waiting.orderMean());
    }

    private int blockLength(OrderRule rule) {
        double span =
                Math.max(rule.lot(), rule.leastOrder()) / terms.perPeriod + terms.leadTimes.longest() + cycle.periods;
        // A target's margin shrinks with the noise, and an item that is priced only once can afford a longer run.
        int length = SHORTEST_BLOCK * (terms.hasTargets() ? 4 : 1) * (terms.isRepriced() ? 1 : 2);
        double finer = 0.01 / terms.settings.precision();
        length *= Integer.highestOneBit((int) Math.max(1, Math.min(MOST_LENGTHENING, finer * finer)));
        while (length < LONGEST_BLOCK && length < SPANS_PER_BLOCK * span * slots.eventsPerPeriod()) {
            length *= 2;
        }
        return length;
    }

    private Flows flows(Shelf shelf, Policy policy) {
        Flows flows = shelf.flows();
        boolean mayFallBehind = policy.type() == Policy.Type.FIXED_QUANTITY
                && terms.ordersOneBatch()
                && policy.orderQuantity() < cycle.leastSingleBatch();
        if (shelf.stockouts() >= FEWEST_STOCKOUTS || mayFallBehind) {
            return flows;
        }
        Flows waiting = asIfWaiting(policy);
        // With backorders one shortage can spoil many cycles, and then the formula is the worse estimate.
        boolean overstates = shelf.reviews() * waiting.stockouts() > 10 * FEWEST_STOCKOUTS;
        if (policy.type() == Policy.Type.CAPPED) { // The formula knows no cap, so it gives only a floor.
            return overstates || waiting.unfilled() <= flows.unfilled()
                    ? flows
                    : flows.withService(waiting.unfilled(), Math.max(waiting.stockouts(), flows.stockouts()));
        }
        return overstates ? flows : flows.withService(waiting.unfilled(), waiting.stockouts());
    }

    Performance performance(Policy policy, Flows flows) {
        OrderRule rule = terms.rule(policy);
        CycleGrid grid = cycle.grid(0);
        double[] peak = grid.exposure().peak(flows.orders() == 0 ? 0 : rule.highestPosition(terms.quantum) / grid.unit);
        double ordered = cycle.demand() * Math.max(0, 1 - flows.unfilled());
        return terms.performance(
                        flows.method(), cycle, flows.orders(), flows.stock(), flows.unfilled(), flows.stockouts())
                .halfWidth(flows.halfWidth())
                .orderMean(ordered)
                .orderVariance(Math.max(0, flows.orderSquare() - ordered * ordered))
                .peakMean(peak[0] * grid.unit)
                .peakVariance(peak[1] * grid.unit * grid.unit)
                .build();
    }

    double[] simulateOrders(Policy policy, int reviews) {
        OrderRule rule = terms.rule(policy);
        DemandPath path = new DemandPath(slots, blockLength(rule), "orders");
        // A start at random keeps items with steady demand from ordering in step.
        int skipped = RandomStreams.of(terms.settings.seed(), terms.item.id(), "orders", 0)
                .nextInt(1000);
        return new Shelf(terms, rule, cycle.periods, path.next()).orders(path, reviews, skipped + 1);
    }
}
