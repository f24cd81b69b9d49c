package org.stockfold.network.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.network.internal.simulation.TestNetworks.network;
import static org.stockfold.network.internal.simulation.TestNetworks.retailer;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.network.Supplier;
import org.stockfold.network.internal.simulation.DemandPattern;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.simulation.GeneratedDemand;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RecordedDemand;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.TestNetworks;
import org.stockfold.network.internal.tuning.Tuner;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.StandardNormal;

class NetworkStudyTest {
    private static final Tuner TUNER = new Tuner(null, null);

    @Test
    void tuningFindsTheNewsvendorsReorderPoint() {
        Network network =
                network(0, retailer("a").leadTime(1).orderQuantity(0.001).lostSaleCost(2));
        Controller tuned = Controller.start(tune(network, 0.2, 0), Strategy.STATIC, 1);
        assertThat(tuned.reorderPoint(0)).isCloseTo(50 + 10 * StandardNormal.quantile(2.0 / 3), within(1.0));
    }

    @Test
    void tuningFindsTheEconomicOrderQuantityOnlyWhereOrdersCost() {
        Retailer.Builder shop = retailer("a").orderQuantity(1600).lostSaleCost(100);
        assertThat(tune(network(0, shop), 0.1, 0).retailers().get(0).orderQuantity())
                .isEqualTo(1600);
        assertThat(tune(network(0, shop.orderCost(400)), 0.1, 0)
                        .retailers()
                        .get(0)
                        .orderQuantity())
                .isCloseTo(Math.sqrt(2 * 400 * 50), withinPercentage(20));
    }

    @Test
    void tuningHoldsAFillRateThatCostAloneWouldGiveUp() {
        Network network = network(2, retailer("a").lostSaleCost(2));
        assertThat(fillRate(tune(network, 0.5, 0))).isLessThan(0.9);
        assertThat(fillRate(tune(network, 0.5, 0.98))).isCloseTo(0.98, within(0.01));
    }

    @Test
    void neitherThreadsNorRowOrderNorCurrencyChangeTheTunedSettings() {
        ControllerComparison one = study(pair(1, "a", "b"), 1).networks().get(0);
        ControllerComparison other = study(pair(1024, "b", "a"), 3).networks().get(0);
        for (ControllerResult controller : one.controllers()) {
            assertThat(other.controller(controller.name()).cost().mean() / 1024)
                    .isCloseTo(controller.cost().mean(), withinPercentage(1e-9));
        }
    }

    @Test
    void sitesAddUpAndSavingsArePaired() {
        NetworkResult result = study(pair(1, "a", "b"), 1);
        assertThat(result.controllers())
                .extracting(ControllerResult::name)
                .startsWith("static", "forecast", "centralized", "distributed", "tunedStatic");
        ControllerResult baseline = result.controllers().get(0);
        for (ControllerResult controller : result.controllers()) {
            assertThat(controller.sites().stream()
                            .mapToDouble(ControllerResult.Site::cost)
                            .sum())
                    .isCloseTo(controller.cost().mean(), withinPercentage(1e-9));
            assertThat(controller.saving().mean())
                    .isCloseTo(baseline.cost().mean() - controller.cost().mean(), within(1e-9));
        }
        assertThat(baseline.saving()).isEqualTo(new Estimate(0, 0));
        assertThat(result.traces()).hasSameSizeAs(result.controllers());
    }

    @Test
    void whatFollowsTheSplitOfAHistoryChangesNoSetting() {
        Network network = network(2, retailer("a"));
        RetailDemand history = TestNetworks.drifting(network, 400, 1);
        ControllerComparison before = replay(network, history);
        Arrays.fill(history.quantities()[0], 250, 400, 900);
        ControllerComparison after = replay(network, history);
        assertThat(after.tunedSettings()).isEqualTo(before.tunedSettings());
        assertThat(after.controllers()).isNotEqualTo(before.controllers());
    }

    @Test
    void generatedDemandForTuningIsNotThatForJudging() {
        GeneratedDemand demand = TestNetworks.demand(network(1, retailer("a")), DemandPattern.steady(50, 0.2), 60, 2);
        assertThat(demand.forTuning(1).get(0).quantities()[0])
                .doesNotContain(demand.judged(1, 0).quantities()[0]);
    }

    @Test
    void thePaperHas108DistinctCellsOfWhichHalfDrift() {
        assertThat(PaperExperiment.problem(true, 1, 0).scenarios().stream()
                        .map(Scenario::name)
                        .distinct())
                .hasSize(108);
        assertThat(PaperExperiment.cells().stream().filter(PaperExperiment.Cell::drifts))
                .hasSize(54);
    }

    private static ControllerComparison replay(Network network, RetailDemand history) {
        return study(new Scenario("", network, new RecordedDemand(history, 250), false, 0), 1)
                .networks()
                .get(0);
    }

    private static Scenario pair(double currency, String... ids) {
        Network network = Network.of(
                Supplier.builder()
                        .leadTime(2)
                        .holdingCost(currency)
                        .backorderCost(4 * currency)
                        .build(),
                Arrays.stream(ids)
                        .map(id -> retailer(id)
                                .holdingCost(currency)
                                .lostSaleCost(10 * currency)
                                .build())
                        .toList());
        return new Scenario("", network, TestNetworks.demand(network, new DemandPattern(50, 1, 4, 8), 200, 2), true, 0);
    }

    private static NetworkResult study(Scenario scenario, int threads) {
        return new NetworkStudy(1, threads, TUNER, false, (stage, done, total) -> {})
                .run(new NetworkProblem(1, List.of(scenario), List.of()));
    }

    private static Network tune(Network network, double cv, double minFillRate) {
        DemandSource demand = TestNetworks.demand(network, DemandPattern.steady(50, cv), 2000, 3);
        return TUNER.tune(new Scenario("", network, demand, true, minFillRate).tuning(Strategy.STATIC, 1))
                .network();
    }

    private static double fillRate(Network network) {
        return new NetworkSimulator(
                        Controller.start(network, Strategy.STATIC, 1),
                        TestNetworks.steady(network, 50, 0.5, 9000),
                        true)
                .run(1)
                .get(0)
                .total()
                .fillRate();
    }
}
