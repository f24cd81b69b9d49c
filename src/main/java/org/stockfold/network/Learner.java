package org.stockfold.network;

import java.util.SplittableRandom;
import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.Selection;
import org.stockfold.network.internal.SiteRanges;

/** Keeps a running mean of the cost that followed each safety factor, and draws the next factor by softmax. */
final class Learner {
    private static final double STEP_SIZE = 0.1;

    /** The dearest factor is drawn exp(-5) times as often as the cheapest, so none is ever given up. */
    private static final double SHARPNESS = 5;

    /** Means that differ by less than this share differ only by rounding, which must not steer the choice. */
    private static final double TIE = 1e-9;

    private final double start;
    private final int stepsEachWay;
    private final long stream;
    private final double[] meanCosts;
    private final long[] trials;
    private final double[] weights;
    private Selection selection = Selection.SCALE_FREE;
    private int choice;
    private double factor;

    /** Chooses among evenly spaced factors from {@code start - 1} to {@code start + 1}, beginning in the middle. */
    Learner(double start, int stepsEachWay, long stream) {
        this.start = start;
        this.stepsEachWay = stepsEachWay;
        this.stream = stream;
        meanCosts = new double[2 * stepsEachWay + 1];
        trials = new long[meanCosts.length];
        weights = new double[meanCosts.length];
        choose(stepsEachWay);
    }

    void selectBy(Selection rule) {
        selection = rule;
    }

    double factor() {
        return factor;
    }

    /** Credits a cost to the factor in use, and draws the next. */
    void learn(double cost) {
        // A plain mean at first, so that no made-up starting value lingers.
        meanCosts[choice] += Math.max(STEP_SIZE, 1.0 / ++trials[choice]) * (cost - meanCosts[choice]);
        long draws = 0;
        boolean allTried = true;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < trials.length; i++) {
            draws += trials[i];
            allTried &= trials[i] > 0;
            least = Math.min(least, meanCosts[i]);
            most = Math.max(most, meanCosts[i]);
        }
        double total = 0;
        for (int i = 0; i < trials.length; i++) {
            total += allTried ? weight(meanCosts[i], least, most) : trials[i] == 0 ? 1 : 0;
            weights[i] = total;
        }
        // The number depends only on the count of draws, so a saved state needs no generator.
        double drawn = total * new SplittableRandom(stream + draws).nextDouble();
        int next = 0;
        while (next < weights.length - 1 && weights[next] <= drawn) {
            next++;
        }
        choose(next);
    }

    private double weight(double cost, double least, double most) {
        if (cost == least || most - least <= TIE * most) {
            return 1;
        }
        if (selection == Selection.SCALE_FREE) {
            return Math.exp(-SHARPNESS * (cost - least) / (most - least));
        }
        return least < Double.MIN_NORMAL ? 0 : Math.exp(1 / cost - 1 / least);
    }

    private void choose(int index) {
        choice = index;
        factor = start + (double) (index - stepsEachWay) / stepsEachWay;
    }

    ControllerState.Learning state() {
        return new ControllerState.Learning(choice, meanCosts.clone(), trials.clone());
    }

    void restore(ControllerState.Learning state, SiteRanges ranges) {
        int count = trials.length;
        ranges.between("choice", state.choice(), 0, count - 1);
        ranges.between("the length of meanCosts", state.meanCosts().length, count, count);
        ranges.between("the length of trials", state.trials().length, count, count);
        for (int i = 0; i < count; i++) {
            ranges.quantity("meanCosts", state.meanCosts()[i]);
            ranges.quantity("trials", (double) state.trials()[i]);
            meanCosts[i] = state.meanCosts()[i];
            trials[i] = state.trials()[i];
        }
        choose(state.choice());
    }
}
