package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import java.util.stream.Stream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Decimals;

/** The lots and levels that a product is offered. */
final class PolicyGrid {
    /** Lots up to the scale that are tried at most. The cost is flat in the lot, so more would gain nothing.
     * A fifth as many are tried where a lot holds thousands of customer orders and takes long to score. */
    private static final int LOTS = 200;

    /** The order of size of a good lot, in units. */
    final double scale;
    /** Levels are multiples of this. */
    final double step;

    private final Product product;
    private final double largestLot;

    PolicyGrid(Product product) {
        this.product = product;
        Item item = product.item;
        double year = product.flow() * product.settings.timeUnit().convert(1, TimeUnit.YEAR);
        double holding = item.holdingCost();
        boolean batches = item.policies().contains(Policy.Type.FIXED_QUANTITY) && item.packSize() > 0;
        double coarsest = batches ? batchUnit(item) : Math.max(item.packSize(), item.step());
        double least = Math.max(Math.max(item.minOrder(), coarsest), product.meanSize);
        double cycleDemand = product.flow() * product.longestCycle();
        double limit = holding == 0 ? year : 100 * Math.max(year, Math.max(least, cycleDemand));
        double sd = product.riskSd(product.longestCycle());
        scale = Math.max(Math.max(least, Math.min(limit, economicLot())), Math.max(cycleDemand, sd));
        // Where waiting is free, ever larger lots approach never ordering, which is offered in their place.
        largestLot = product.mayNeverOrder() ? Math.min(limit, 4 * scale) : limit;
        double fine = Decimals.roundDown125(
                Math.max(scale / 4000, Math.min(scale / 100, product.riskSd(product.cycles.get(0)) / 20)));
        double unit = item.step() > 0 ? item.step() : product.sizeUnit;
        if (item.step() == 0 && unit > 0 && item.packSize() > 0) {
            unit = Decimals.gcd(unit, item.packSize());
        }
        step = unit == 0 ? fine : Decimals.tidy(unit * Decimals.roundDown125(Math.max(1, scale / 1600 / unit)));
    }

    /** A fixed quantity is a multiple of the pack, and of the step too unless that would make it enormous. */
    private static double batchUnit(Item item) {
        double pack = item.packSize();
        double common = item.step() > 0 ? pack * item.step() / Decimals.gcd(pack, item.step()) : pack;
        return common <= 1000 * Math.max(pack, item.step()) ? common : pack;
    }

    /** The economic order quantity, with planned backorders where no target restrains them. */
    double economicLot() {
        Item item = product.item;
        double holding = item.holdingCost();
        double waiting = product.waitingCost();
        if (item.costs().order() == 0) {
            return 0;
        }
        double share = Math.max(product.leastShare(), waiting / (holding + waiting + Double.MIN_NORMAL));
        Double wait = item.service().meanWait();
        double effective = holding * (share == 0 ? 1 : share);
        if (item.policies().equals(List.of(Policy.Type.MAKE_TO_ORDER)) && waiting > 0) {
            effective = waiting;
        }
        double lot = Math.sqrt(2 * item.costs().order() * product.flow() / effective);
        // A mean wait that is the only restraint lets orders collect for twice that time.
        return wait != null && share == 0 ? Math.max(lot, 2 * wait * product.flow()) : lot;
    }

    /** The families to search. Make-to-order rules are among the min-max rules. */
    List<Policy.Type> families() {
        List<Policy.Type> allowed = product.item.policies();
        return Stream.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY, Policy.Type.MAKE_TO_ORDER)
                .filter(allowed::contains)
                .filter(type -> type != Policy.Type.MAKE_TO_ORDER || !allowed.contains(Policy.Type.MIN_MAX))
                .toList();
    }

    /** The rules of one family at one review cycle. */
    Family family(Policy.Type type, double cycle) {
        Item item = product.item;
        boolean fixed = type == Policy.Type.FIXED_QUANTITY;
        double unit = fixed && item.packSize() > 0 ? batchUnit(item) : step;
        double least = item.minOrder();
        if (fixed && product.ordersOneBatch()) {
            // One batch a review must outrun demand, and by enough for a simulation to settle.
            least = Math.max(least, 1.05 * product.flow() * cycle);
        }
        // A lot of 0 orders after any demand, as does a lot of one size unit.
        if (fixed || step <= product.sizeUnit) {
            least = Math.max(least, unit);
        }
        double first = unit * Decimals.ceil(least / unit);
        int lots = scale > 1000 * product.meanSize ? LOTS / 5 : LOTS;
        double spacing = unit * Decimals.ceil(Math.max(1, scale / lots / unit));
        // Under min-max, all lots that every cycle's demand exceeds give the same orders as the first.
        double certain =
                product.flow() * cycle - item.packSize() - 8 * Math.sqrt(product.rate * cycle * product.meanSquare);
        int skipped = fixed || !product.demand.isPoisson() || product.losesSales()
                ? 0
                : (int) Math.max(0, (certain - first) / spacing);
        int count =
                (int) Math.min(1 << 30, 1.0 + Math.max(0, Decimals.floor((largestLot - first) / spacing) - skipped));
        boolean namesZeroStock = item.policies().contains(Policy.Type.MAKE_TO_ORDER);
        return new Family(product, type, cycle, first, spacing, skipped, count, step, namesZeroStock);
    }
}
