package org.stockfold.model.continuous;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.Words;

/**
 * The min-max policies that an item may choose, as whole numbers of steps. It leaves out reorder points above the level
 * at which nothing is ever short: they add stock and gain nothing.
 */
final class PolicySpace {
    /** A policy: S - s and S, in steps. */
    record Point(long span, long top) {}

    /** Keeps sums of levels within a long, and whole in a double. */
    private static final double MOST_STEPS = 0x1p50;

    private final Item item;
    private final Scorer scorer;
    private final Scorer cautious;
    private final double step;
    private final long leastSpan;
    private final long mostSpan;
    private final long safeLevel;
    private final Map<Long, Long> floors = new HashMap<>();

    /** Targets are judged by {@code cautious}. A year is so many time units. */
    PolicySpace(Item item, Scorer scorer, Scorer cautious, double year) {
        this.item = item;
        this.scorer = scorer;
        this.cautious = cautious;
        step = item.step() > 0 ? item.step() : defaultStep(scorer);
        if (Math.max(cautious.safeLevel(), item.minOrder()) / step > MOST_STEPS) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "step " + Words.number(step) + " is too fine for the demand over the lead time and minOrder."
                            + " Give a larger step.");
        }
        safeLevel = (long) Math.ceil(cautious.safeLevel() / step);
        leastSpan = Math.max(1, (long) Math.ceil(item.minOrder() / step - 1e-9));
        double most = item.holdingCost() == 0 ? scorer.demand() * year / step + 1e-9 : MOST_STEPS;
        mostSpan = Math.max(leastSpan, (long) Math.min(MOST_STEPS, most));
    }

    private static double defaultStep(Scorer scorer) {
        Sizes sizes = scorer.sizes();
        if (sizes.distribution().hasWholeValues()) {
            return 1;
        }
        return sizes.isExact() ? sizes.unit() : Math.pow(10, Math.floor(Math.log10(scorer.spread() / 500)));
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
        return Math.max(leastSpan, Math.min(mostSpan, Math.round(units / step)));
    }

    /** A first guess at S - s, in units: the economic order quantity with planned backorders. */
    double economicSpan() {
        double backorder = item.costs().backorder();
        double cheapness = 1 / item.holdingCost() + (backorder > 0 && item.service().isEmpty() ? 1 / backorder : 0);
        double ordering = item.costs().order() * scorer.demand();
        return step * span(ordering == 0 ? scorer.sizes().mean() : Math.sqrt(2 * ordering * cheapness));
    }

    Positions positions(long span) {
        return new Positions(scorer.sizes(), span * step);
    }

    /** The highest S for this S - s. It meets every target. */
    long ceiling(long span) {
        return span + safeLevel;
    }

    /** The lowest S that meets the targets with this S - s. Every service level rises with S. */
    long floor(long span) {
        if (item.service().isEmpty()) {
            return 0;
        }
        if (floors.size() > 20_000) {
            floors.clear();
        }
        return floors.computeIfAbsent(span, unused -> {
            Positions positions = positions(span);
            long missing = -1;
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
        return Policy.minMax(units(point.top() - point.span()), units(point.top()));
    }

    /** In decimal, so that three steps of 0.1 read 0.3. */
    private double units(long steps) {
        return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).doubleValue();
    }
}
