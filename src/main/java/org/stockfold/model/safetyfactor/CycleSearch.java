package org.stockfold.model.safetyfactor;

/**
 * Finds the review cycle of least cost by branch and bound, because the cost can have two local minima.
 *
 * <p>Let f be the avoidable cost as a function of u = log T. With z held fixed, or with the fill rate held at its
 * target, every term of f has a second derivative no greater than the term itself. So (log f)'' &le; 1, and taking the
 * least over z keeps that bound everywhere but at {@link PricedCost#kink()}. Between two points a and b, log f
 * therefore lies above its chord less (u - a) (b - u) / 2.
 */
final class CycleSearch {
    /** The share of the cost by which the answer may miss the least. */
    private static final double TOLERANCE = 1e-11;

    private final PricedCost cost;
    private double best = Double.POSITIVE_INFINITY;
    private double bestCycle;

    private CycleSearch(PricedCost cost) {
        this.cost = cost;
    }

    static double bestCycle(PricedCost cost, double shortest, double longest) {
        CycleSearch search = new CycleSearch(cost);
        double atLongest = search.visit(longest);
        double atShortest = search.visit(shortest);
        double kink = cost.kink();
        if (kink > shortest && kink < longest) {
            double atKink = search.visit(kink);
            search.divide(shortest, atShortest, kink, atKink, Math.log(kink / shortest));
            search.divide(kink, atKink, longest, atLongest, Math.log(longest / kink));
        } else {
            search.divide(shortest, atShortest, longest, atLongest, Math.log(longest / shortest));
        }
        return search.bestCycle;
    }

    private double visit(double cycle) {
        double value = Math.log(cost.avoidableAt(cycle));
        if (value < best || bestCycle == 0) {
            best = value;
            bestCycle = cycle;
        }
        return value;
    }

    private void divide(double low, double atLow, double high, double atHigh, double width) {
        // How far the lower bound dips below the lower end; not a number where the cost is 0, which ends the search.
        double reach = width / 2 - Math.abs(atHigh - atLow) / width;
        if (reach > 0 && Math.min(atLow, atHigh) - reach * reach / 2 < best - TOLERANCE) {
            double middle = Math.sqrt(low * high);
            double atMiddle = visit(middle);
            if (atLow < atHigh) {
                divide(low, atLow, middle, atMiddle, width / 2);
                divide(middle, atMiddle, high, atHigh, width / 2);
            } else {
                divide(middle, atMiddle, high, atHigh, width / 2);
                divide(low, atLow, middle, atMiddle, width / 2);
            }
        }
    }
}
