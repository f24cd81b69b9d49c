package org.stockfold.model.continuous;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/**
 * The policies of one family that an item may choose, as whole numbers of steps, within its guard rails. It leaves out reorder points above the level
 * at which nothing is ever short: they add stock and gain nothing.
 */
final class PolicySpace {
    /** A policy in steps: its span, S - s or Q, and its highest position, S or s + Q. */
    record Point(long span, long top) {}

    /** Keeps sums of levels within a long, and whole in a double. */
    private static final double MOST_STEPS = 0x1p50;

    private final Item item;
    private final Scorer scorer;
    private final Scorer cautious;
    private final boolean fixedQuantity;
    private final double step;
    /** Spans are multiples of so many steps. */
    private final long pack;

    private final long leastSpan;
    private final long mostSpan;
    private final long safeLevel;

    /** The guard rails: the lowest reorder point and the highest top. */
    private final long lowestPoint;

    private final long highestTop;
    private final boolean missesTargets;
    private final Map<Long, Long> floors = new HashMap<>();

    /** Targets are judged by {@code cautious}. A year is so many time units. The least policy stays on offer even if it passes the ceiling. */
    PolicySpace(Item item, Policy.Type family, Scorer scorer, Scorer cautious, double year) {
        this.item = item;
        this.scorer = scorer;
        this.cautious = cautious;
        fixedQuantity = family == Policy.Type.FIXED_QUANTITY;
        double packSize = fixedQuantity ? item.packSize() : 0;
        step = item.step() > 0 ? item.step() : defaultStep(scorer, packSize);
        pack = packSize == 0 ? 1 : Math.round(packSize / Decimals.gcd(packSize, step));
        GuardRails rails = GuardRails.of(item);
        if (Math.max(cautious.safeLevel(), item.minOrder() + Math.max(0, rails.lowestReorderPoint())) / step + pack
                > MOST_STEPS) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "step " + Words.number(step)
                            + " is too fine for the demand over the lead time, minOrder and packSize."
                            + " Give a larger step.");
        }
        safeLevel = (long) Math.ceil(cautious.safeLevel() / step);
        leastSpan = pack * Math.max(1, Decimals.ceil(item.minOrder() / step / pack));
        double most = item.holdingCost() == 0 ? scorer.demand() * year / step + 1e-9 : MOST_STEPS;
        Sizes sizes = scorer.sizes();
        double firstBackorder = sizes.isExact() ? -Decimals.gcd(sizes.divisor(), step) : item.step() > 0 ? 0 : -step;
        lowestPoint = Decimals.ceil(
                Math.max(-2 * MOST_STEPS, (ordersOnDemand(item) ? firstBackorder : rails.lowestReorderPoint()) / step));
        highestTop = Math.max(
                lowestTop(leastSpan), Decimals.floor(Math.min(4 * MOST_STEPS, rails.highestPosition() / step)));
        long packs = (long) (Math.min(Math.min(MOST_STEPS, most), (double) (highestTop - lowestPoint)) / pack);
        // Under a ceiling, a wider span only serves worse.
        if (rails.hasCeiling() && !item.service().isEmpty()) {
            packs = Bisection.firstWhere(leastSpan / pack, packs, each -> !meetsTargetsAtCeiling(each * pack)) - 1;
        }
        mostSpan = Math.max(leastSpan, pack * packs);
        missesTargets = rails.hasCeiling() && !meetsTargetsAtCeiling(leastSpan);
    }

    private boolean meetsTargetsAtCeiling(long span) {
        return ceiling(span) == safeTop(span) || cautious.meetsTargets(positions(span), ceiling(span) * step);
    }

    /** Whether the first backorder must cause an order, because nothing else says how long it may wait. */
    static boolean ordersOnDemand(Item item) {
        return item.costs().backorder() == 0 && !Unstocked.hasTarget(item) && item.minReorderPoint() == null;
    }

    /** Whether the ceiling leaves no policy that meets the targets. The nearest one is then the only one on offer. */
    boolean missesTargets() {
        return missesTargets;
    }

    /** The highest position of the lowest policy, in units. */
    double leastCeiling() {
        return units(lowestTop(leastSpan));
    }

    /** Whether the steps hold every level that the item allows. */
    boolean isComplete() {
        return item.step() > 0 || scorer.sizes().distribution().hasWholeValues();
    }

    /** The lowest reorder point, in steps. */
    long lowestPoint() {
        return lowestPoint;
    }

    private long lowestTop(long span) {
        return Math.max(0, span + lowestPoint);
    }

    private static double defaultStep(Scorer scorer, double packSize) {
        Sizes sizes = scorer.sizes();
        double step = sizes.isExact() ? sizes.unit() : Math.pow(10, Math.floor(Math.log10(scorer.spread() / 500)));
        step = sizes.distribution().hasWholeValues() ? 1 : step;
        return Decimals.tidy(Decimals.gcd(step, packSize));
    }

    boolean isFixedQuantity() {
        return fixedQuantity;
    }

    /** Whether a span of so many steps is allowed. */
    boolean allows(long span) {
        return span >= leastSpan && span % pack == 0;
    }

    /** The least change of span, in units, that changes the policy's orders. */
    double spanUnit() {
        return Math.max(
                pack * step,
                scorer.sizes().isExact() && !fixedQuantity ? scorer.sizes().divisor() : 0);
    }

    double step() {
        return step;
    }

    long leastSpan() {
        return leastSpan;
    }

    long mostSpan() {
        return mostSpan;
    }

    /** The allowed S - s nearest to so many units, in steps. */
    long span(double units) {
        return Math.max(leastSpan, Math.min(mostSpan, pack * Math.round(Math.min(MOST_STEPS, units / step) / pack)));
    }

    /** A first guess at S - s, in units: the economic order quantity with planned backorders. */
    double economicSpan() {
        double backorder = item.costs().backorder();
        double cheapness =
                1 / item.holdingCost() + (backorder > 0 && item.service().isEmpty() ? 1 / backorder : 0);
        double ordering = item.costs().order() * scorer.demand();
        return step * span(ordering == 0 ? scorer.sizes().mean() : Math.sqrt(2 * ordering * cheapness));
    }

    Positions positions(long span) {
        return fixedQuantity
                ? Positions.fixedQuantity(scorer.sizes(), units(span))
                : Positions.minMax(scorer.sizes(), units(span));
    }

    /** The lowest S on offer for this S - s at which nothing is ever short, whatever the ceiling. */
    long safeTop(long span) {
        return span + Math.max(safeLevel, lowestPoint);
    }

    /** The highest S for this S - s. It meets every target, unless the space {@link #missesTargets}. */
    long ceiling(long span) {
        return Math.min(highestTop, safeTop(span));
    }

    /** The lowest S that meets the targets with this S - s. Every service level rises with S. */
    long floor(long span) {
        if (item.service().isEmpty()) {
            return lowestTop(span);
        }
        if (floors.size() > 20_000) {
            floors.clear();
        }
        return floors.computeIfAbsent(span, unused -> {
            Positions positions = positions(span);
            long missing = lowestTop(span) - 1;
            long meeting = ceiling(span);
            while (meeting - missing > 1) {
                long middle = (missing + meeting) / 2;
                if (cautious.meetsTargets(positions, middle * step)) {
                    meeting = middle;
                } else {
                    missing = middle;
                }
            }
            return meeting;
        });
    }

    Policy policy(Point point) {
        double reorderPoint = units(point.top() - point.span());
        return fixedQuantity
                ? Policy.fixedQuantity(reorderPoint, units(point.span()))
                : Policy.minMax(reorderPoint, units(point.top()));
    }

    /** In decimal, so that three steps of 0.1 read 0.3. */
    private double units(long steps) {
        return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).doubleValue();
    }
}
