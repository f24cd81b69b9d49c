package org.stockfold.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.placement.TestChains.chain;
import static org.stockfold.placement.TestChains.part;
import static org.stockfold.placement.TestChains.shop;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Plays normal daily demand through a line of three stocking points, each with the base stock of the plan. */
class PlacementSimulationTest {
    private static final int DAYS = 400_000;
    private static final Placer PLACER = Placer.create();

    /** The share of days on which the shop has filled every order that is due. */
    private static double service(double promise, boolean suppliersExpedite) {
        PlacementPlan plan = PLACER.solve(chain(
                List.of(
                        part("part", 20, 1).fixedServiceTime(0.0),
                        part("module", 8, 1).fixedServiceTime(2.0),
                        shop("shop", 3, 1, 20, promise)),
                Link.of("part", "module"),
                Link.of("module", "shop")));
        Random random = new Random(1);
        double[] ordered = new double[DAYS];
        for (int day = 1; day < DAYS; day++) {
            ordered[day] = ordered[day - 1] + 100 + 20 * random.nextGaussian();
        }
        double[] received = ordered;
        int onTime = 0;
        for (StagePlan stage : plan.stages()) {
            double[] shipped = new double[DAYS];
            onTime = 0;
            for (int day = 0; day < DAYS; day++) {
                double due = ordered[Math.max(0, day - (int) stage.serviceTime())];
                double available = stage.baseStock()
                        + received[Math.max(0, day - (int) stage.stage().leadTime())];
                onTime += available >= due ? 1 : 0;
                shipped[day] = suppliersExpedite ? due : Math.min(due, available);
            }
            received = shipped;
        }
        return (double) onTime / DAYS;
    }

    @Test
    void theEndStageMeetsItsTargetIfSuppliersKeepTheirServiceTimes() {
        assertThat(service(1, true)).isCloseTo(0.95, within(0.003));
        assertThat(service(5, true)).isCloseTo(1, within(0.001));
    }

    /** The figures that docs/placement.md gives. */
    @Test
    void itFallsShortIfTheyLetItWait() {
        assertThat(service(1, false)).isCloseTo(0.942, within(0.003));
        assertThat(service(5, false)).isCloseTo(0.940, within(0.003));
    }
}
