package org.stockfold.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.network.internal.simulation.TestNetworks.network;
import static org.stockfold.network.internal.simulation.TestNetworks.retailer;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.network.internal.Selection;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.TestNetworks;
import org.stockfold.probability.internal.StandardNormal;

class LearnerTest {
    private static final int ROUNDS = 20_000;

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e6})
    void itChoosesTheNewsvendorsFactorMostOften(double scale) {
        long[] trials = newsvendorTrials(Selection.SCALE_FREE, scale);
        assertThat(mostFrequent(trials)).isEqualTo(3);
        assertThat(trials).isEqualTo(newsvendorTrials(Selection.SCALE_FREE, 1));
    }

    @Test
    void thePapersRuleIsUniformOnceCostsAreLarge() {
        assertThat(mostFrequent(newsvendorTrials(Selection.RECIPROCAL, 0.1))).isEqualTo(3);
        for (long count : newsvendorTrials(Selection.RECIPROCAL, 1e6)) {
            assertThat(count / (double) ROUNDS).isCloseTo(0.2, within(0.01));
        }
    }

    /** Demand is standard normal, and the costs put the best stock at 0.5, the fourth of five factors. */
    private static long[] newsvendorTrials(Selection selection, double scale) {
        double shortage = 1 / StandardNormal.survival(0.5) - 1;
        Learner learner = new Learner(0, 2, 1);
        learner.selectBy(selection);
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < ROUNDS; round++) {
            double left = learner.factor() - random.nextGaussian();
            learner.learn(scale * (left > 0 ? left : -shortage * left));
        }
        return learner.state().trials();
    }

    /** The best factor is found by simulating each one fixed. These costs put it beyond each end of the range. */
    @ParameterizedTest
    @CsvSource({"1, 0.02, -1", "1e6, 0.02, -1", "1, 400, 1", "1e6, 400, 1"})
    void inANetworkARetailerChoosesTheCheapestFactorMostOften(double scale, double lostSale, double best) {
        Retailer.Builder shop = retailer("a")
                .leadTime(1)
                .orderQuantity(10)
                .holdingCost(scale)
                .lostSaleCost(lostSale * scale)
                .baseReorderPoint(-5.0)
                .maxSmoothing(0);
        RetailDemand path = TestNetworks.steady(network(0, shop), 50, 0.2, ROUNDS);
        double cheapest = IntStream.rangeClosed(-4, 4)
                .mapToObj(step -> step / 4.0)
                .min(Comparator.comparingDouble(factor -> {
                    Network fixed = network(0, shop.build().toBuilder().safetyFactor(factor));
                    return new NetworkSimulator(Controller.start(fixed, Strategy.FORECAST, 1), path, true)
                            .run(1)
                            .get(0)
                            .total()
                            .cost();
                }))
                .orElseThrow();
        NetworkController learning = new NetworkController(network(0, shop), Strategy.DISTRIBUTED, 1);
        new NetworkSimulator(learning, path, true).run(1);
        assertThat(mostFrequent(learning.state()
                                        .retailers()
                                        .get(0)
                                        .retailerLearning()
                                        .trials())
                                / 4.0
                        - 1)
                .isEqualTo(cheapest)
                .isEqualTo(best);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "0, 1, 4"})
    void theSupplierLearnsToBeLateIfOnlyStockCostsAndEarlyIfOnlyDelayDoes(double holding, double delay, int best) {
        Network network = Network.of(
                Supplier.builder()
                        .leadTime(3)
                        .holdingCost(holding)
                        .backorderCost(delay)
                        .build(),
                List.of(retailer("a").demandSd(25).maxSmoothing(0).build()));
        NetworkController controller = new NetworkController(network, Strategy.DISTRIBUTED, 1);
        new NetworkSimulator(controller, TestNetworks.steady(network, 50, 0.5, 5 * ROUNDS), true).run(1);
        assertThat(mostFrequent(
                        controller.state().retailers().get(0).supplierLearning().trials()))
                .isEqualTo(best);
    }

    private static int mostFrequent(long[] trials) {
        return IntStream.range(0, trials.length)
                .boxed()
                .max(Comparator.comparingLong(i -> trials[i]))
                .orElseThrow();
    }
}
