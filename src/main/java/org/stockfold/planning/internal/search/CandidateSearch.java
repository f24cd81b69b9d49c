package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Finds the policies worth choosing from, by column generation: price the limits over the options at hand, ask every
 * model for its best policies at those prices, and repeat until the models have nothing better.
 */
public final class CandidateSearch {
    private static final int SAMPLE = 600;
    /** With fewer of its items in the sample, a row would get a price by chance. */
    private static final int LEAST_SAMPLED = 30;

    public final List<ItemPool> pools;
    final List<Certificate> certificates = new ArrayList<>();

    private final ItemWork workers;
    private SharedLimits limits;
    private Effort effort;
    /** The prices from which the next search starts. */
    private @Nullable Relaxation last;

    double[] leastSd;

    public CandidateSearch(List<ItemPool> pools, SharedLimits limits, ItemWork workers) {
        this.pools = pools;
        this.limits = limits;
        this.workers = workers;
        effort = Effort.forSolve(pools.size());
        leastSd = new double[limits.rows.length];
    }

    SharedLimits limits() {
        return limits;
    }

    /** A search that starts from what this one has found, and leaves it as it is. */
    public CandidateSearch fork(SharedLimits other, Effort otherEffort) {
        return fork(other, otherEffort, Map.of());
    }

    /** The same with some items' pools replaced by empty ones. */
    public CandidateSearch fork(SharedLimits other, Effort otherEffort, Map<Integer, ItemPool> replaced) {
        RowPrices zero = RowPrices.zero(limits);
        List<RowPrices> around = last == null ? List.of(zero) : List.of(zero, last.prices());
        List<ItemPool> mixed = new ArrayList<>(pools);
        replaced.forEach((i, pool) -> {
            pool.ask(limits, around, effort.count());
            mixed.set(i, pool);
        });
        CandidateSearch fork =
                new CandidateSearch(mixed.stream().map(ItemPool::copy).toList(), other, workers);
        fork.certificates.addAll(certificates);
        fork.effort = otherEffort;
        fork.last = last;
        fork.leastSd = leastSd;
        return fork;
    }

    /** Goes on from pools that hold some options already, and from prices for the first of the rows. */
    public static Assignment resume(List<ItemPool> pools, SharedLimits limits, ItemWork workers, RowPrices known) {
        CandidateSearch search = new CandidateSearch(pools, limits, workers);
        search.effort = Effort.withoutBound(pools.size());
        search.certify(RowPrices.zero(limits), search.effort.count());
        if (!known.isZero()) {
            int rows = limits.rows.length;
            RowPrices start =
                    new RowPrices(limits, Arrays.copyOf(known.mean, rows), Arrays.copyOf(known.variance, rows));
            search.certify(start, search.effort.count());
            search.last = new Relaxation(start, 0, List.of(), new Load(limits));
        }
        return search.run(false);
    }

    /** Finds the options, the prices and the bound. */
    public Assignment run(boolean proofIsEnough) {
        if (certificates.isEmpty()) {
            open();
        }
        Relaxation free = Relaxation.free(limits, ItemPool.menus(pools));
        Scales scales = Scales.of(limits, pools, free.load());
        boolean binding = !Load.of(
                        limits,
                        Offsets.level(
                                limits,
                                scales,
                                ItemPool.menus(pools),
                                free.prices().cheapest(ItemPool.menus(pools))))
                .keepsAll();
        Relaxation relaxation = binding ? converge(scales, proofIsEnough) : free;
        double bound = binding && limits.anyPooled()
                ? new PooledBound(this, scales, leastSd).raise(relaxation, effort.boundRounds())
                : 0;
        if (limits.rows.length > 0 && effort.ladder().length > 0 && !workers.shouldStop()) {
            // An application's own constraint can make a slack limit bind, so those get a ladder too.
            RowPrices around = binding
                    ? relaxation.prices()
                    : RootLines.tangents(limits, scales, free.load().variance).prices(limits, guess(scales));
            List<RowPrices> rungs = Arrays.stream(effort.ladder())
                    .mapToObj(factor -> around.times(r -> factor))
                    .toList();
            ask(binding || pools.size() <= 50 ? rungs : List.of(), Math.max(2, effort.finalCount() / 8));
        }
        Certificate best = best();
        boolean listed = binding && effort.finalCount() > effort.count() && !workers.shouldStop();
        if (listed) {
            ask(List.of(best.prices()), effort.finalCount());
        }
        // A model that searches locally may since have found a policy that is better at these prices.
        best = new Certificate(
                best.prices(), Math.min(best.leastTotal(), best.prices().leastTotal(ItemPool.menus(pools))));
        Assignment assignment =
                new Assignment(pools, limits, scales, relaxation, best, Math.max(bound, best.bound(limits, leastSd)));
        return listed ? BranchAndBound.raiseBounds(assignment, best.bound(limits, leastSd)) : assignment;
    }

    /** Prices the options at hand without asking any model. Each menu holds its item's best policy at {@code proved}. */
    public Assignment reuse(RowPrices proved) {
        Option[][] menus = ItemPool.menus(pools);
        Relaxation free = Relaxation.free(limits, menus);
        Scales scales = Scales.of(limits, pools, free.load());
        certificates.add(new Certificate(free.prices(), free.value()));
        certificates.add(new Certificate(proved, proved.leastTotal(menus)));
        last = free.load().keepsAll()
                ? free
                : new Dual(limits, scales, menus).solve(proved.mean, evenVariances(), scales::ceiling);
        return new Assignment(pools, limits, scales, last, best(), best().bound(limits, leastSd));
    }

    /** Evaluates every item once, and in a large catalogue also near the prices that a sample suggests. */
    private void open() {
        List<RowPrices> first = new ArrayList<>();
        if (pools.size() > 4 * SAMPLE && limits.rows.length > 0) {
            last = samplePrices();
        }
        Relaxation sampled = last;
        if (sampled != null) {
            first.add(sampled.prices().times(r -> 0.8));
            first.add(sampled.prices().times(r -> 1.25));
        }
        RowPrices steadiest = steadiest();
        if (steadiest != null) {
            first.add(steadiest);
        }
        workers.forEach("Evaluating items", pools.size(), i -> pools.get(i).ask(limits, first, effort.count()));
        first.add(RowPrices.zero(limits));
        Option[][] menus = ItemPool.menus(pools);
        first.forEach(prices -> certificates.add(new Certificate(prices, prices.leastTotal(menus))));
        if (steadiest != null) {
            // Another policy could have less variance only by as much as this one's whole cost buys at that price.
            Load load = Load.of(limits, steadiest.cheapest(menus));
            for (int r = 0; r < leastSd.length; r++) {
                if (steadiest.variance[r] > 0) {
                    leastSd[r] = Math.sqrt(Math.max(0, load.variance[r] - load.cost / steadiest.variance[r]));
                }
            }
        }
    }

    /** Under a peak budget, a price on variance alone, high enough to show the least variance of any plan. */
    private @Nullable RowPrices steadiest() {
        int peak = IntStream.range(0, limits.rows.length)
                .filter(r -> limits.rows[r].isPooled() && !limits.isCapacity(r))
                .findFirst()
                .orElse(-1);
        if (peak < 0) {
            return null;
        }
        double typical = pools.stream()
                .map(pool -> pool.item)
                .mapToDouble(item -> Math.pow(item.unitCost() * item.demand().sd(), 2)
                        * item.leadTime().mean())
                .sum();
        if (typical == 0) {
            return null;
        }
        double[] variance = new double[limits.rows.length];
        variance[peak] = 1e7 * Scales.of(limits, pools, new Load(limits)).cost() / typical;
        return new RowPrices(limits, new double[variance.length], variance);
    }

    private @Nullable Relaxation samplePrices() {
        int size = Math.max(SAMPLE, pools.size() / 50);
        List<ItemPool> sample = IntStream.range(0, size)
                .mapToObj(k -> pools.get((int) ((long) k * pools.size() / size)).copy())
                .toList();
        if (Arrays.stream(members(sample)).anyMatch(count -> count < LEAST_SAMPLED)) {
            return null;
        }
        double share = (double) size / pools.size();
        double[] some = limits.typicalDraws(sample.stream().map(pool -> pool.weights));
        double[] all = limits.typicalDraws(pools.stream().map(pool -> pool.weights));
        SharedLimits part = limits.times(r -> all[r] > 0 ? some[r] / all[r] : share);
        CandidateSearch search = new CandidateSearch(sample, part.withMarginsTimes(Math.sqrt(share)), workers.quiet());
        search.effort = new Effort(3, 3, 100, 1e-3, 12, new double[0], 0);
        try {
            search.open();
        } catch (InvalidInputException reportedWithAllTheOthers) {
            return null;
        }
        Relaxation free = Relaxation.free(search.limits, ItemPool.menus(sample));
        if (free.load().keepsAll()) {
            return null;
        }
        Scales scales = Scales.of(search.limits, sample, free.load());
        Relaxation found = search.converge(scales);
        // A sample that cannot keep its share of a limit says little about the whole.
        boolean sane = IntStream.range(0, limits.rows.length)
                .allMatch(r -> found.prices().mean[r] < 100 * scales.fairPrice(r));
        return sane ? found : null;
    }

    /** How many of these items draw on each row. */
    private int[] members(List<ItemPool> items) {
        int[] members = new int[limits.rows.length];
        items.forEach(pool -> Arrays.stream(pool.weights.rows).forEach(r -> members[r]++));
        Arrays.setAll(members, r -> limits.isCapacity(r) ? items.size() : members[r]);
        return members;
    }

    /** Low prices to start from: together a quarter of the cost, shared among the rows by their items. */
    private double[] guess(Scales scales) {
        int[] members = members(pools);
        return IntStream.range(0, limits.rows.length)
                .mapToDouble(
                        r -> 0.25 * scales.fairPrice(r) / limits.overlap() * (Math.max(1.0, members[r]) / pools.size()))
                .toArray();
    }

    /** Alternates between the prices and the models. A price may only grow by steps, which themselves grow. */
    public Relaxation converge(Scales scales) {
        return converge(scales, false);
    }

    /** With {@code proofIsEnough}, it ends as soon as the limits are out of reach, and seeks no nearest plan. */
    private Relaxation converge(Scales scales, boolean proofIsEnough) {
        double[] reach = guess(scales);
        double[] start = last == null ? reach.clone() : last.prices().mean;
        Arrays.setAll(reach, r -> Math.max(reach[r], 2 * start[r]));
        double[] variance = evenVariances();
        double growth = 4;
        Relaxation relaxation = null;
        for (int round = 0; ; round++) {
            boolean complete = pools.stream().allMatch(pool -> pool.complete);
            Dual dual = new Dual(limits, scales, ItemPool.menus(pools));
            relaxation = dual.solve(
                    relaxation == null ? start : relaxation.prices().mean,
                    relaxation == null || round < 3 ? variance : relaxation.load().variance,
                    r -> complete ? scales.ceiling(r) : Math.min(scales.ceiling(r), reach[r]));
            last = relaxation;
            RowPrices prices = relaxation.prices();
            boolean held = false;
            for (int r = 0; r < reach.length && !complete; r++) {
                held |= prices.mean[r] >= 0.999 * reach[r] && reach[r] < scales.ceiling(r);
            }
            double enough = effort.tolerance() * Math.abs(relaxation.value());
            double bound = best().bound(limits, leastSd);
            if ((!held && !limits.anyPooled() && relaxation.value() - bound <= enough)
                    || (proofIsEnough && Assignment.isUnpayable(bound, scales, relaxation))) {
                return relaxation;
            }
            double before = prices.leastTotal(ItemPool.menus(pools));
            double gain = before - certify(prices, effort.count()).leastTotal();
            if ((gain <= enough && !held) || round >= effort.rounds() || workers.shouldStop()) {
                return relaxation;
            }
            growth = held ? 2 * growth : 4;
            for (int r = 0; r < reach.length; r++) {
                reach[r] = Math.max(reach[r], growth * prices.mean[r]);
            }
        }
    }

    /** The variances of the cheapest plan, spread evenly over the capacity rows so that no row starts out shunned. */
    private double[] evenVariances() {
        Option[][] menus = ItemPool.menus(pools);
        double[] variance =
                Load.of(limits, (last == null ? RowPrices.zero(limits) : last.prices()).cheapest(menus)).variance;
        int[] capacity =
                IntStream.range(0, variance.length).filter(limits::isCapacity).toArray();
        double mean =
                Arrays.stream(capacity).mapToDouble(r -> variance[r]).average().orElse(0);
        Arrays.stream(capacity).forEach(r -> variance[r] = mean);
        return variance;
    }

    /** Asks every model at these prices, which makes them a certificate. */
    Certificate certify(RowPrices prices, int count) {
        ask(List.of(prices), count);
        Certificate certificate = new Certificate(prices, prices.leastTotal(ItemPool.menus(pools)));
        certificates.add(certificate);
        RowPrices best = best().prices();
        pools.forEach(pool -> pool.prune(prices, best, effort.menuSize() * (limits.isCalendar() ? 4 : 1)));
        return certificate;
    }

    private void ask(List<RowPrices> prices, int count) {
        if (!prices.isEmpty() && !pools.stream().allMatch(pool -> pool.complete)) {
            workers.forEach(
                    "Pricing the limits", pools.size(), i -> pools.get(i).ask(limits, prices, count));
        }
    }

    public boolean shouldStop() {
        return workers.shouldStop();
    }

    private Certificate best() {
        return Collections.max(
                certificates, Comparator.comparingDouble(certificate -> certificate.bound(limits, leastSd)));
    }
}
