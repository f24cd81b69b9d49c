package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import org.stockfold.network.internal.simulation.SiteTotals;

/**
 * Scores settings by simulating the whole network, since retailers share the supplier's stock. Hard is the shortfall in
 * fill rate, and soft the cost as a share of the starting cost, both in millionths.
 */
public final class SimulatedScore implements EasyScoreCalculator<NetworkTuning, HardSoftLongScore> {
    private static final double MILLION = 1e6;

    /** Leaves room in a long for Timefold's differences of scores. */
    private static final double WORST = 1e18;

    @Override
    public HardSoftLongScore calculateScore(NetworkTuning tuning) {
        SiteTotals.Rates rates = tuning.problem().simulate(tuning.network());
        double shortfall = Math.max(0, tuning.problem().minFillRate() - rates.fillRate());
        double cost = rates.cost() == 0 ? 0 : MILLION * rates.cost() / tuning.startingCost();
        return HardSoftLongScore.of(-(long) Math.ceil(MILLION * shortfall), -Math.round(Math.min(WORST, cost)));
    }
}
