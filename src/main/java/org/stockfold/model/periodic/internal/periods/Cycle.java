package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/**
 * One review cycle of an item: the demands that a position must cover, and a ladder of grids on which to score it. The
 * first grid is the finest that is affordable. Each further one is coarser and takes the lots that are too long for
 * the one before, so the work never grows with the size of the quantities.
 */
final class Cycle {
    private static final int EXACT_RANGE = 4096;
    private static final int EXACT_LOTS = 2048;
    private static final int COARSE_LOTS = 400;
    /** A coarser grid's shortest lot spans about this many of its points, or up to 2.5 times as many. */
    private static final int SHORTEST_COARSE_LOT = 64;

    final Terms terms;
    /** In time units. */
    final double length;
    /** The same in periods. */
    final double periods;
    /** Demand between two reviews. */
    final Pmf review;
    /** Demand from an order to its receipt. */
    final Pmf lead;
    /** Demand from an order to the receipt of the next review's. */
    final Pmf cover;
    /** Demand from an order to a count of the stock, picked at random between those two receipts. */
    final Pmf closing;

    /** The standard deviation of {@link #review}, in units of stock. */
    final double reviewSd;

    /** The greatest quantity of which all these demands are multiples; 0 if they are not known exactly. */
    final double lump;

    final ScoringGrids scoring;

    private final double demandPerReview;
    private final List<CycleGrid> grids = new ArrayList<>();

    private Cycle(Terms terms, DemandOverTime demand, double length) {
        this.terms = terms;
        this.length = length;
        periods = LeadTimes.inPeriods(length, terms.period);
        review = demand.over(periods);
        demandPerReview = review.mean() * review.unit;
        if (demandPerReview == 0) {
            throw terms.invalid("demand is too rare to plan. Give it for a longer period, or make it 0.");
        }
        reviewSd = review.sd();
        lead = terms.leadTimes.demand(demand);
        boolean fixed = !terms.leadTimes.isRandom();
        double leadTime = terms.leadTimes.periods[0];
        cover = fixed ? demand.over(leadTime + periods) : lead.plus(review);
        if (periods <= terms.tick * (1 + 1e-7)) {
            closing = cover;
        } else {
            closing = fixed
                    ? Closings.of(terms, demand, leadTime, periods)
                    : lead.plus(Closings.of(terms, demand, 0, periods));
        }
        lump = lumpOf(review, lead, cover, closing);
        scoring = new ScoringGrids(this);
    }

    private static double lumpOf(Pmf... demands) {
        double lump = 0;
        for (Pmf demand : demands) {
            if (!demand.exact) {
                return 0;
            }
            lump = Decimals.gcd(lump, demand.last() == 0 ? 0 : Decimals.tidy((double) demand.lattice() * demand.unit));
        }
        return lump;
    }

    static List<Cycle> allOf(Terms terms) {
        DemandOverTime demand = DemandOverTime.of(terms, terms.cycles);
        return terms.cycles.stream()
                .map(length -> new Cycle(terms, demand, length))
                .toList();
    }

    static Cycle of(Terms terms, double length) {
        return new Cycle(terms, DemandOverTime.of(terms, List.of(length)), length);
    }

    boolean lasts(double time) {
        return Math.abs(length - time) <= 1e-9 * time;
    }

    /** Mean units demanded between two reviews. */
    double demand() {
        return demandPerReview;
    }

    /** Lorden's bound on the mean by which demand passes a lot before a review sees it, in units. */
    double meanOvershoot() {
        return demand() + reviewSd * reviewSd / demand();
    }

    /** How widely the demands that a position must cover vary, in units. */
    double range() {
        return Math.max(cover.range(1e-7), closing.range(1e-7));
    }

    /** No finer grid knows more about the demand. */
    double tabulated() {
        return lump > 0 && terms.quantum > 0 ? terms.quantum : Math.max(cover.unit, closing.unit);
    }

    /** Ordered once a review, a smaller batch than this takes too long to clear its arrears. */
    double leastSingleBatch() {
        return Math.min(review.value(review.mass.length - 1), demand() + reviewSd / 8);
    }

    /** Scores a policy that orders, with backorders. */
    Performance score(Policy policy) {
        OrderRule rule = terms.rule(policy);
        if (Math.abs(rule.reorderPoint()) + Math.abs(rule.top()) > 1e18 * grid(0).unit) {
            throw terms.invalid("the levels of the policy are out of all proportion to the demand. Check their unit.");
        }
        return scoring.of(rule).score(policy);
    }

    CycleGrid grid(int rung) {
        while (grids.size() <= rung) {
            if (grids.isEmpty()) {
                grids.add(finest());
            } else {
                double beyond = grids.get(grids.size() - 1).reach();
                grids.add(new CycleGrid(this, unitNear(beyond / SHORTEST_COARSE_LOT), beyond, COARSE_LOTS));
            }
        }
        return grids.get(rung);
    }

    /** The grid that takes a lot of so many units. */
    int rungOf(double lot) {
        int rung = 0;
        while (Decimals.snap(lot / grid(rung).reach()) > 1) {
            rung++;
        }
        return rung;
    }

    private CycleGrid finest() {
        Item item = terms.item;
        double range = Math.max(item.packSize() * 2, range());
        double common = Decimals.gcd(terms.quantum, Decimals.gcd(item.step(), item.packSize()));
        double tabulated = tabulated();
        if (terms.quantum > 0 && tabulated <= terms.quantum && range <= EXACT_RANGE * common) {
            boolean costly = terms.ordersOneBatch() && terms.offers(Policy.Type.FIXED_QUANTITY);
            return new CycleGrid(this, common, 0, costly ? COARSE_LOTS : EXACT_LOTS);
        }
        double spread = cover.sd();
        return new CycleGrid(
                this, unitNear(Math.max(Math.max(tabulated, spread / 64), range / EXACT_RANGE * 2)), 0, COARSE_LOTS);
    }

    /** A unit from 0.4 times {@code wanted} up, that divides the step and the pack or is a multiple of them. */
    double unitNear(double wanted) {
        double least = 0.401 * wanted;
        double multipleOf = terms.quantum;
        double divides = 0;
        for (double size : new double[] {terms.item.step(), terms.item.packSize()}) {
            if (size > wanted) {
                divides = Decimals.gcd(divides, size);
            } else {
                multipleOf = Decimals.lcm(multipleOf, size);
            }
        }
        if (divides >= least) {
            if (multipleOf == 0) {
                return Decimals.tidy(divides / Math.max(1, Decimals.roundUp125(divides / wanted)));
            }
            for (double parts = Math.min(1e5, Math.floor(divides / least)); parts > 1; parts--) {
                if (Decimals.isWhole(divides / parts / multipleOf)) {
                    return Decimals.tidy(divides / parts);
                }
            }
            return divides;
        }
        return multipleOf == 0
                ? Decimals.roundUp125(least)
                : Decimals.tidy(multipleOf * Math.max(1, Decimals.roundUp125(least / multipleOf)));
    }
}
