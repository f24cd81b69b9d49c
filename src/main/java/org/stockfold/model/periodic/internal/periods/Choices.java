package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * The policies of one family that one grid offers. A policy is a top (the order-up-to level, or the reorder point plus
 * the batch) and a lot (the top less the reorder point), both in points.
 */
final class Choices {
    /** Where stock is free, the reorder point stops at the level that runs out in this share of cycles. */
    private static final double FREE_STOCK_RISK = 1e-4;

    /** With packs of more points, min-max tries only one lot for each number of packs. */
    private static final int LARGE_PACK = 32;

    final CycleGrid grid;
    final Policy.Type type;
    final long shortestLot;
    final long longestLot;
    final long lotStep;
    /** Whether this family's shortest lot of all is on this grid. */
    private final boolean hasLeastLot;

    private final boolean mayNeverOrder;
    private long highestReorderPoint = -1;

    Choices(CycleGrid grid, Policy.Type type, boolean mayNeverOrder) {
        this.grid = grid;
        this.type = type;
        this.mayNeverOrder = mayNeverOrder;
        Terms terms = grid.cycle.terms;
        lotStep = lotStep(grid);
        shortestLot = shortestLot(grid);
        boolean first = true;
        for (int rung = 0; first && grid.cycle.grid(rung).beyond < grid.beyond; rung++) {
            first = shortestLot(grid.cycle.grid(rung)) > grid.cycle.grid(rung).longestLot;
        }
        hasLeastLot = first;
        long year = Math.max(hasLeastLot ? shortestLot : 0, Decimals.floor(terms.yearOfDemand() / grid.unit));
        longestLot = terms.holdsForFree() ? Math.min(grid.longestLot, year) : grid.longestLot;
    }

    private long lotStep(CycleGrid on) {
        double levels = (double) on.levelStep * on.unit;
        return isBatch() ? on.pointsIn(Decimals.lcm(on.cycle.terms.item.packSize(), levels)) : on.levelStep;
    }

    private long shortestLot(CycleGrid on) {
        double slack = isBatch() ? 0 : on.slack;
        double least = Math.max(on.cycle.terms.item.minOrder(), isOneBatch() ? on.cycle.leastSingleBatch() : 0);
        long points =
                Math.max(Decimals.ceil((least + slack) / on.unit), Decimals.floor((on.beyond + slack) / on.unit) + 1);
        if (isOneBatch() && points <= on.longestLot) {
            points = Math.max(points, on.spreads().leastBatch());
        }
        return Decimals.roundUp(Math.min(points, on.longestLot + 1L), lotStep(on));
    }

    boolean isEmpty() {
        return shortestLot > longestLot;
    }

    /** Whether coarser grids offer nothing. */
    boolean isLast() {
        return longestLot < grid.longestLot || (grid.beyond > 1e15 * grid.cycle.grid(0).unit && !hasLeastLot);
    }

    boolean isBatch() {
        return type == Policy.Type.FIXED_QUANTITY;
    }

    boolean isOneBatch() {
        return isBatch() && grid.cycle.terms.ordersOneBatch();
    }

    /** Whether a longer lot only adds lower positions and leaves the weights of the others as they were. */
    boolean isNested() {
        return isBatch() ? !isOneBatch() && grid.spreads().lattice == 1 : grid.spreads().pack == 1;
    }

    boolean offersLot(long lot) {
        if (lot < shortestLot || lot % lotStep != 0) {
            return false;
        }
        int pack = isBatch() ? 1 : grid.spreads().pack;
        return pack <= LARGE_PACK || lot == shortestLot || (lot - 1) % pack < lotStep;
    }

    Spread spread(long lot) {
        if (isOneBatch()) {
            return grid.spreads().oneBatch((int) lot);
        }
        return isBatch() ? grid.spreads().batches((double) lot) : grid.spreads().minMax((double) lot);
    }

    /**
     * The longest lot under a top. Where never ordering is a choice, a policy that spends most of its lot with nothing
     * on hand only mixes a better-stocked one with never ordering, and there is no end of them. They are left out.
     */
    long longestLotUnder(long top) {
        return mayNeverOrder
                ? Math.min(
                        longestLot,
                        Math.max(
                                hasLeastLot ? shortestLot : 0,
                                2 * (top - grid.exposure().bare())))
                : longestLot;
    }

    long lowestTop(long lot) {
        if (type == Policy.Type.MAKE_TO_ORDER) {
            return lot <= longestLotUnder(0) ? 0 : grid.levelStep;
        }
        long top = mayNeverOrder ? grid.exposure().bare() + (hasLeastLot && lot == shortestLot ? 0 : (lot + 1) / 2) : 0;
        boolean zeroIsTaken = !isBatch() && grid.cycle.terms.offers(Policy.Type.MAKE_TO_ORDER);
        return Decimals.roundUp(Math.max(top, zeroIsTaken ? 1 : 0), grid.levelStep);
    }

    long highestTop(long lot) {
        if (type == Policy.Type.MAKE_TO_ORDER) {
            return 0;
        }
        long arrears = isOneBatch() ? spread(lot).weights.length - lot : 0;
        return highestReorderPoint() + Math.max(0, arrears) + lot;
    }

    long highestReorderPoint() {
        if (highestReorderPoint < 0) {
            Exposure at = grid.exposure();
            Terms terms = grid.cycle.terms;
            long level = !terms.holdsForFree()
                    ? at.ample()
                    : Bisection.firstWhere(
                            0,
                            at.ample(),
                            y -> at.unfilled(y) <= terms.mostUnfilled
                                    && at.stockout(y) <= Math.min(FREE_STOCK_RISK, terms.mostStockouts));
            highestReorderPoint = Decimals.roundUp(level, grid.levelStep);
        }
        return highestReorderPoint;
    }

    Policy policy(long top, long lot) {
        double reorderPoint = Decimals.tidy((double) (top - lot) * grid.unit + grid.slack);
        Policy policy = switch (type) {
            case FIXED_QUANTITY -> Policy.fixedQuantity(reorderPoint, Decimals.tidy((double) lot * grid.unit));
            case MAKE_TO_ORDER -> Policy.makeToOrder(-reorderPoint);
            default -> Policy.minMax(reorderPoint, Decimals.tidy((double) top * grid.unit));
        };
        return policy.withReviewCycle(grid.cycle.length);
    }
}
