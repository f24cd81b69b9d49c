package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.support.internal.Decimals;

/** The lots and levels that a product is offered. */
final class PolicyGrid {
    /**
     * Lots up to the scale that are tried where no proof is to be had. The cost is flat in the lot, so more would gain
     * little. A fifth as many are tried where a lot holds thousands of customer orders and takes long to score.
     */
    private static final int LOTS = 200;

    /** The order of size of a good lot, in units. */
    final double scale;
    /** Levels are multiples of this. */
    final double step;

    private final Product product;
    private final double largestLot;

    /** The finest step that the item allows; 0 if any level is allowed. */
    private final double ownStep;

    PolicyGrid(Product product) {
        this.product = product;
        Item item = product.item;
        double year = product.flow() * product.settings.timeUnit().convert(1, TimeUnit.YEAR);
        double holding = item.holdingCost();
        boolean batches = item.policies().contains(Policy.Type.FIXED_QUANTITY) && item.packSize() > 0;
        double coarsest = batches ? batchUnit(item) : Math.max(item.packSize(), item.step());
        double least = Math.max(Math.max(item.minOrder(), coarsest), product.meanSize);
        double cycleDemand = product.flow() * product.longestCycle();
        largestLot = holding == 0 ? year : 100 * Math.max(year, Math.max(least, cycleDemand));
        double sd = product.riskSd(product.longestCycle());
        scale = Math.max(Math.max(least, Math.min(largestLot, economicLot())), Math.max(cycleDemand, sd));

        double fine = Decimals.roundDown125(
                Math.max(scale / 4000, Math.min(scale / 100, product.riskSd(product.cycles.get(0)) / 20)));
        double unit = item.step() > 0 ? item.step() : product.sizeUnit;
        if (item.step() == 0 && unit > 0 && item.packSize() > 0) {
            unit = Decimals.gcd(unit, item.packSize());
        }
        double single =
                item.step() == 0 && unit > 0 && product.demand.size().hasWholeValues() ? Decimals.gcd(unit, 1) : 0;
        ownStep = item.step() > 0 ? item.step() : single;
        if (single > 0 && unit > single && scale <= 1600 * unit && partLumpsCount()) {
            step = single;
        } else {
            step = unit == 0 ? fine : Decimals.tidy(unit * Decimals.roundDown125(Math.max(1, scale / 1600 / unit)));
        }
    }

    /** Whether a level between two multiples of the size can be the best: part of an order counts as filled. */
    private boolean partLumpsCount() {
        return !product.losesSales()
                && (product.item.service().fillRate() != null
                        || product.rails.hasFloor()
                        || product.rails.hasCeiling());
    }

    /** What a ranking of these families proves about all the rules that the item allows. */
    Proposal.Claim claim(List<Family> families, Prices prices) {
        if (families.stream().anyMatch(family -> family.lots() > 1 && family.spacing() > lotUnit(family.fixed()))) {
            return Proposal.Claim.SEARCHED;
        }
        if (step == ownStep) {
            return Proposal.Claim.RANKED;
        }
        // Under min-max every cost is linear in S between two multiples of the sizes, and the other targets are level.
        boolean linear = product.item.step() == 0
                && step <= product.sizeUnit
                && !partLumpsCount()
                && prices.peakVariance() == 0
                && families.stream().noneMatch(Family::fixed);
        return linear ? Proposal.Claim.OPTIMAL : Proposal.Claim.SEARCHED;
    }

    /** The least change of lot that can change a rule. */
    private double lotUnit(boolean fixed) {
        if (fixed) {
            return product.item.packSize() > 0 ? batchUnit(product.item) : step;
        }
        // Lots within one multiple of the sizes order alike, and only a floor tells their reorder points apart.
        boolean inLumps = product.item.step() == 0
                && step < product.sizeUnit
                && Decimals.isMultiple(product.sizeUnit, step)
                && Double.isInfinite(product.lowestReorderPoint(step));
        return inLumps ? product.sizeUnit : step;
    }

    /** Whether each lot visits the positions of a smaller one just as often, and some lower ones besides. */
    boolean nests(boolean fixed) {
        double unit = lotUnit(fixed);
        return fixed
                ? Decimals.isMultiple(unit, step)
                        && (product.sizeUnit == 0 || Decimals.isMultiple(unit, product.sizeUnit))
                : !product.roundsToPacks();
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

    /**
     * The families to search, within the guard rails. Where those leave no policy, the ceiling gives way as far as it
     * must, and so does the floor for an item that is only made to order.
     *
     * @param ranked whether the rules of a fixed quantity, or of min-max, are scored by formula
     */
    List<Family> families(Predicate<Boolean> ranked) {
        List<Family> all = product.cycles.stream()
                .flatMap(cycle -> types().stream()
                        .map(type -> family(type, cycle, ranked.test(type == Policy.Type.FIXED_QUANTITY))))
                .toList();
        boolean mustOrder = !product.mayNeverOrder();
        List<Family> early = all.stream()
                .filter(family -> family.keepsFloor(0) || product.ordersOnDemand())
                .toList();
        List<Family> offered = early.isEmpty() && mustOrder ? all : early;
        double least = offered.stream().mapToDouble(Family::leastCeiling).min().orElse(0);
        double ceiling = Math.max(product.rails.highestPosition(), mustOrder ? least : 0);
        return offered.stream()
                .map(family -> family.under(ceiling))
                .filter(family -> family.hasRoom(0))
                .toList();
    }

    /** Make-to-order rules are among the min-max rules. */
    private List<Policy.Type> types() {
        List<Policy.Type> allowed = product.item.policies();
        return Stream.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY, Policy.Type.MAKE_TO_ORDER)
                .filter(allowed::contains)
                .filter(type -> type != Policy.Type.MAKE_TO_ORDER || !allowed.contains(Policy.Type.MIN_MAX))
                .toList();
    }

    /** The rules of one family at one review cycle. */
    private Family family(Policy.Type type, double cycle, boolean ranked) {
        Item item = product.item;
        boolean fixed = type == Policy.Type.FIXED_QUANTITY;
        double unit = lotUnit(fixed);
        // What must reach the minimum is the order, after it is rounded up to packs.
        double least =
                fixed ? item.minOrder() : item.minOrder() <= item.packSize() ? 0 : OrderRule.leastLot(item, unit);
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
        boolean provable = ranked && nests(fixed) && (step == ownStep || step <= product.sizeUnit);
        double spacing = provable ? unit : unit * Decimals.ceil(Math.max(1, scale / lots / unit));
        // Under min-max, all lots that every cycle's demand exceeds give the same orders as the first.
        double certain =
                product.flow() * cycle - item.packSize() - 8 * Math.sqrt(product.rate * cycle * product.meanSquare);
        int skipped = fixed || !product.demand.isPoisson() || product.losesSales()
                ? 0
                : (int) Math.max(0, (certain - first) / spacing);
        int count =
                (int) Math.min(1 << 30, 1.0 + Math.max(0, Decimals.floor((largestLot - first) / spacing) - skipped));
        boolean namesZeroStock = item.policies().contains(Policy.Type.MAKE_TO_ORDER);
        return new Family(
                product, type, cycle, first, spacing, skipped, count, step, Double.POSITIVE_INFINITY, namesZeroStock);
    }
}
