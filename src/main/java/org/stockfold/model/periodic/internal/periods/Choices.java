package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * The policies of one family that one grid offers. A policy is a top (the order-up-to level, or the reorder point plus
 * the batch) and a lot (the top less the reorder point), both in points.
 */
final class Choices {
    /** Where stock is free, the reorder point stops at the level that runs out in this share of cycles. */
    private static final double FREE_STOCK_RISK = 1e-4;

    /** Min-max in packs solves a system for each lot. Past so many steps for one number of packs, it skips lots. */
    private static final int PACK_WORK = 1 << 19;

    /** The same for an item that shared limits have searched again and again. */
    private static final int REPRICED_PACK_WORK = 1 << 17;

    private static final int FEWEST_PER_PACK = 4;

    /** Stands for no bound, with room left for sums. */
    private static final long FAR = Long.MAX_VALUE / 16;

    final CycleGrid grid;
    final Policy.Type type;
    final long shortestLot;
    final long longestLot;
    final long lotStep;

    /** The lowest reorder point that the guard rails allow. */
    final long floor;

    /** The highest top that they allow. */
    final long ceiling;

    /** Whether this family's shortest lot of all is on this grid. */
    private final boolean hasLeastLot;

    private final boolean waitsForFree;
    private long highestReorderPoint = -1;
    private long packStride;

    Choices(CycleGrid grid, Policy.Type type) {
        this.grid = grid;
        this.type = type;
        Terms terms = grid.cycle.terms;
        waitsForFree = terms.waitsForFree();
        lotStep = lotStep(grid);
        shortestLot = shortestLot(grid);
        boolean first = true;
        for (int rung = 0; first && grid.cycle.grid(rung).beyond < grid.beyond; rung++) {
            first = shortestLot(grid.cycle.grid(rung)) > grid.cycle.grid(rung).longestLot;
        }
        hasLeastLot = first;
        floor = Decimals.roundUp(
                bounded(Decimals.ceil((terms.lowestReorderPoint - grid.slack) / grid.unit)), grid.levelStep);
        long top = bounded(Decimals.floor((terms.highestTop(type) - (isBatch() ? grid.slack : 0)) / grid.unit));
        ceiling = Math.floorDiv(type == Policy.Type.MAKE_TO_ORDER ? Math.min(0, top) : top, grid.levelStep)
                * grid.levelStep;
        longestLot = ceiling < 0 ? 0 : Math.min(longestUseful(terms), longestAllowedUnder(ceiling));
    }

    private static long bounded(long points) {
        return Math.max(-FAR, Math.min(FAR, points));
    }

    /** Free stock limits the lot to a year's demand. Under a ceiling, a long lot runs too deep to meet a target. */
    private long longestUseful(Terms terms) {
        double longest = terms.holdsForFree() ? terms.yearOfDemand() : Double.POSITIVE_INFINITY;
        if (terms.hasTargets() && ceiling < FAR) {
            double stocked = (double) (ceiling + 2) * grid.unit + terms.item.packSize() + grid.cycle.meanOvershoot();
            longest = Math.min(longest, stocked / (1 - Math.min(terms.mostUnfilled, terms.mostStockouts)));
        }
        return Math.min(grid.longestLot, Math.max(hasLeastLot ? shortestLot : 0, Decimals.floor(longest / grid.unit)));
    }

    private long lotStep(CycleGrid on) {
        double levels = (double) on.levelStep * on.unit;
        return isBatch() ? on.pointsIn(Decimals.lcm(on.cycle.terms.item.packSize(), levels)) : on.levelStep;
    }

    private long shortestLot(CycleGrid on) {
        double slack = isBatch() ? 0 : on.slack;
        Item item = on.cycle.terms.item;
        long points = Decimals.floor((on.beyond + slack) / on.unit) + 1;
        if (!isBatch() && item.packSize() > 0) { // Any lot above the packs below the minimum is rounded up to it.
            points = Math.max(
                    points, Decimals.floor((OrderRule.orderable(item, 0) - item.packSize() + slack) / on.unit) + 1);
        } else {
            double least = Math.max(item.minOrder(), isOneBatch() ? on.cycle.leastSingleBatch() : 0);
            points = Math.max(points, Decimals.ceil((least + slack) / on.unit));
        }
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

    /** Whether the item allows policies with these lots that are not among the choices, or are scored more finely. */
    boolean isThinned() {
        return grid.skipsLevels() || grid.cycle.scoring.isTooCoarse(grid) || packStride() > 1;
    }

    private long packStride() {
        if (packStride == 0) {
            Spreads spreads = grid.spreads();
            long stride = 1;
            int work = grid.cycle.terms.isRepriced() ? REPRICED_PACK_WORK : PACK_WORK;
            if (!isBatch() && spreads.pack > 1 && spreads.packWork() > work) {
                double apart = Math.min(spreads.packWork() / work, (double) spreads.lotsPerPack() / FEWEST_PER_PACK);
                stride = (long) Math.ceil(apart * spreads.packGap() / (double) lotStep);
            }
            packStride = Math.max(1, stride);
        }
        return packStride;
    }

    boolean offersLot(long lot) {
        if (lot < shortestLot || lot % lotStep != 0) {
            return false;
        }
        Spreads spreads = grid.spreads();
        return packStride() == 1
                || lot == shortestLot
                || (lot - 1) % spreads.pack < lotStep
                || spreads.spare((int) lot) > 0
                || lot / lotStep % packStride() == 0;
    }

    Spread spread(long lot) {
        if (isOneBatch()) {
            return grid.spreads().oneBatch((int) lot);
        }
        return isBatch() ? grid.spreads().batches((double) lot) : grid.spreads().minMax((double) lot);
    }

    /** The longest lot under a top. */
    long longestLotUnder(long top) {
        return Math.min(longestLot, longestAllowedUnder(top));
    }

    /** Where waiting is free, a lower reorder point always saves orders. So s stays at or above -S, but for the least lot. */
    private long longestAllowedUnder(long top) {
        return waitsForFree ? Math.min(top - floor, Math.max(hasLeastLot ? shortestLot : 0, 2 * top)) : top - floor;
    }

    long lowestTop(long lot) {
        long top = Math.max(lot + floor, waitsForFree && !(hasLeastLot && lot == shortestLot) ? (lot + 1) / 2 : 0);
        boolean zeroIsTaken = type == Policy.Type.MIN_MAX && grid.cycle.terms.offers(Policy.Type.MAKE_TO_ORDER);
        return Decimals.roundUp(Math.max(top, zeroIsTaken ? 1 : 0), grid.levelStep);
    }

    long highestTop(long lot) {
        if (type == Policy.Type.MAKE_TO_ORDER) {
            return ceiling;
        }
        long arrears = isOneBatch() ? spread(lot).weights.length - lot : 0;
        return Math.min(ceiling, highestReorderPoint() + Math.max(0, arrears) + lot);
    }

    /** Above this top, a shorter lot with the same reorder point places the same orders. */
    long highestDistinctTop(long lot) {
        Spreads spreads = grid.spreads();
        if (isBatch() || spreads.pack == 1) {
            return FAR;
        }
        long shift = (long) Decimals.lcm((double) spreads.lattice, (double) lotStep);
        boolean repeats = lot - shift >= shortestLot && spreads.spare((int) lot) >= shift;
        return repeats ? lowestTop(lot - shift) + shift - 1 : FAR;
    }

    long highestReorderPoint() {
        if (highestReorderPoint < 0) {
            highestReorderPoint = Math.max(floor, ampleReorderPoint(grid));
        }
        return highestReorderPoint;
    }

    /** A reorder point above this one adds stock and no service. */
    static long ampleReorderPoint(CycleGrid grid) {
        Exposure at = grid.exposure();
        Terms terms = grid.cycle.terms;
        long level = !terms.holdsForFree()
                ? at.ample()
                : Bisection.firstWhere(
                        0,
                        at.ample(),
                        y -> at.unfilled(y) <= terms.mostUnfilled
                                && at.stockout(y) <= Math.min(FREE_STOCK_RISK, terms.mostStockouts));
        return Decimals.roundUp(level, grid.levelStep);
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
