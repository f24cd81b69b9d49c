package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Raises the lower bound where rows pool variances. One chord over the whole range of a variance lies far below the
 * root, so the ranges are split, always in the box whose bound is lowest. The bound is the lowest over all boxes.
 */
final class PooledBound {
    private static final double CLOSE = 2e-5;

    private final CandidateSearch search;
    private final SharedLimits limits;
    private final Scales scales;
    private final List<Box> boxes = new ArrayList<>();

    /** The plans whose standard deviation in each row lies between two values. */
    private final class Box {
        final double[] low;
        final double[] high;
        double bound;
        double[] prices;
        boolean priced;

        Box(double[] low, double[] high, double inherited, double[] prices) {
            this.low = low;
            this.high = high;
            this.prices = prices;
            bound = inherited;
            search.certificates.forEach(this::learn);
        }

        void learn(Certificate certificate) {
            bound = Math.max(bound, certificate.bound(limits, low, high));
        }
    }

    PooledBound(CandidateSearch search, Scales scales, double[] leastSd) {
        this.search = search;
        this.scales = scales;
        limits = search.limits();
        boxes.add(new Box(leastSd, Certificate.widest(limits, leastSd), 0, new double[leastSd.length]));
    }

    /** Works until the bound is close to the value of {@code target}, or the rounds are spent. */
    double raise(Relaxation target, int rounds) {
        boxes.get(0).prices = target.prices().mean;
        double enough = Math.min(
                target.value() * (1 - CLOSE), Assignment.UNPAYABLE * 10 * Math.max(scales.cost(), target.load().cost));
        int spent = 0;
        while (true) {
            Box lowest = Collections.min(boxes, Comparator.comparingDouble(box -> box.bound));
            if (lowest.bound >= enough
                    || (spent >= rounds && !lowest.priced)
                    || boxes.size() > 8 * rounds
                    || search.shouldStop()) {
                return lowest.bound;
            }
            if (lowest.priced) {
                split(lowest);
            } else {
                price(lowest, enough);
                spent++;
            }
        }
    }

    private void price(Box box, double enough) {
        double[] start = box.prices;
        Relaxation relaxation = new Dual(limits, scales, ItemPool.menus(search.pools))
                .solve(
                        RootLines.chords(limits, box.low, box.high),
                        start,
                        r -> Math.min(scales.ceiling(r), 4 * start[r] + scales.fairPrice(r)));
        Certificate certificate = search.certify(relaxation.prices(), 1);
        boxes.forEach(each -> each.learn(certificate));
        box.prices = relaxation.prices().mean;
        // If the models knew better policies than those at hand, the same box is worth pricing again.
        box.priced = relaxation.value() - box.bound <= 0.5 * (enough - box.bound);
    }

    /** Halves the range in which the chord is furthest from the root, at the box's prices. */
    private void split(Box box) {
        int widest = 0;
        double worst = -1;
        for (int r = 0; r < box.low.length; r++) {
            double width = box.high[r] - box.low[r];
            double error = width == 0
                    ? 0
                    : (box.prices[r] + 1e-6 * scales.fairPrice(r)) * width * width / (box.high[r] + box.low[r]);
            if (error > worst) {
                worst = error;
                widest = r;
            }
        }
        double[] middleHigh = box.high.clone();
        double[] middleLow = box.low.clone();
        middleHigh[widest] =
                box.low[widest] == 0 ? box.high[widest] / 4 : Math.sqrt(box.low[widest] * box.high[widest]);
        middleLow[widest] = middleHigh[widest];
        boxes.remove(box);
        boxes.add(new Box(box.low, middleHigh, box.bound, box.prices));
        boxes.add(new Box(middleLow, box.high, box.bound, box.prices));
    }
}
