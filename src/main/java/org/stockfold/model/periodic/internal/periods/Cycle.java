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
    /** Demand from an order to the close of a period picked at random between those two receipts. */
    final Pmf closing;

    /** The standard deviation of {@link #review}, in units of stock. */
    final double reviewSd;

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
        if (periods <= 1) {
            closing = cover;
        } else {
            closing = fixed ? demand.toClosings(leadTime, periods) : lead.plus(demand.toClosings(0, periods));
        }
    }

    static List<Cycle> allOf(Terms terms) {
        DemandOverTime demand = new DemandOverTime(terms.quantity);
        return terms.cycles.stream()
                .map(length -> new Cycle(terms, demand, length))
                .toList();
    }

    static Cycle of(Terms terms, double length) {
        return new Cycle(terms, new DemandOverTime(terms.quantity), length);
    }

    boolean lasts(double time) {
        return Math.abs(length - time) <= 1e-9 * time;
    }

    /** Mean units demanded between two reviews. */
    double demand() {
        return demandPerReview;
    }

    /** Ordered once a review, a smaller batch than this takes too long to clear its arrears. */
    double leastSingleBatch() {
        return Math.min(review.value(review.mass.length - 1), demand() + reviewSd / 8);
    }

    /** Scores a policy that orders, with backorders, on the grid that takes its lot. */
    Performance score(Policy policy) {
        OrderRule rule = terms.rule(policy);
        if (Math.abs(rule.reorderPoint()) + Math.abs(rule.top()) > 1e18 * grid(0).unit) {
            throw terms.invalid("the levels of the policy are out of all proportion to the demand. Check their unit.");
        }
        return grid(rungOf(rule.lot())).score(policy);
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
        double range = Math.max(item.packSize() * 2, Math.max(cover.range(1e-7), closing.range(1e-7)));
        double common = Decimals.gcd(terms.quantum, Decimals.gcd(item.step(), item.packSize()));
        double tabulated = Math.max(cover.unit, closing.unit);
        if (terms.quantum > 0 && tabulated <= terms.quantum && range <= EXACT_RANGE * common) {
            boolean costly = terms.ordersOneBatch() && terms.offers(Policy.Type.FIXED_QUANTITY);
            return new CycleGrid(this, common, 0, costly ? COARSE_LOTS : EXACT_LOTS);
        }
        double spread = cover.sd();
        return new CycleGrid(
                this, unitNear(Math.max(Math.max(tabulated, spread / 64), range / EXACT_RANGE * 2)), 0, COARSE_LOTS);
    }

    /** A unit from 0.4 times {@code wanted} up, that divides the step and the pack or is a multiple of them. */
    private double unitNear(double wanted) {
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
