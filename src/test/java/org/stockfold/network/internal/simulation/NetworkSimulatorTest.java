package org.stockfold.network.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.network.internal.simulation.TestNetworks.network;
import static org.stockfold.network.internal.simulation.TestNetworks.retailer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.probability.internal.StandardNormal;

class NetworkSimulatorTest {
    @Property(tries = 150, seed = "1")
    void unitsAreConserved(@ForAll long seed, @ForAll Strategy strategy, @ForAll boolean seesLostSales) {
        Network network = TestNetworks.random(seed);
        int count = network.retailers().size();
        double[] bought = new double[1];
        double[] owed = new double[count];
        Controller watched = new TestNetworks.Relay(Controller.start(network, strategy, seed), (controller, orders) -> {
            bought[0] += orders.purchase();
            for (int i = 0; i < count; i++) {
                owed[i] += orders.order(i) - orders.shipment(i);
                assertThat(owed[i]).isGreaterThan(-1e-6);
            }
            return controller;
        });
        NetworkSimulator simulator =
                new NetworkSimulator(watched, TestNetworks.drifting(network, 200, seed), seesLostSales);
        double opening = simulator.units();
        SiteTotals.Rates rates = simulator.advance(200).total();
        double sold = 200 * (rates.demand() - rates.lost());
        assertThat(sold).isPositive();
        assertThat(simulator.units()).isCloseTo(opening + bought[0] - sold, within(1e-6));
    }

    @Property(tries = 100, seed = "2")
    void theCentralizedSupplierNeverHoldsStock(@ForAll long seed, @ForAll boolean seesLostSales) {
        Network network = TestNetworks.random(seed);
        Controller controller = Controller.start(network, Strategy.CENTRALIZED, seed);
        SiteTotals tally =
                new NetworkSimulator(controller, TestNetworks.drifting(network, 300, seed), seesLostSales).advance(300);
        assertThat(tally.orders[0]).isPositive();
        assertThat(tally.supplier().stock()).isZero();
        assertThat(tally.supplier().cost()).isZero();
    }

    @Property(tries = 40, seed = "3")
    void theOrderOfRetailersChangesNothing(@ForAll long seed, @ForAll Strategy strategy) {
        Network network = TestNetworks.random(seed);
        List<Retailer> reversed = new ArrayList<>(network.retailers());
        Collections.reverse(reversed);
        Network other = Network.of(network.supplier(), reversed);
        assertThat(run(other, strategy, TestNetworks.drifting(other, 200, seed)).retailer(reversed.size() - 1))
                .isEqualTo(run(network, strategy, TestNetworks.drifting(network, 200, seed))
                        .retailer(0));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void constantDemandCostsOnlyItsCycleStock(Strategy strategy) {
        Network network = network(3, retailer("a").demandSd(0).orderCost(70));
        SiteTotals.Rates rates = run(network, strategy, TestNetworks.steady(network, 50, 0, 1050))
                .total();
        // Each lot of 500 arrives one period before it is needed at the latest: closing stock runs 500, 450, ... 50.
        assertThat(rates.holding()).isCloseTo(275, within(1e-9));
        assertThat(rates.ordering()).isCloseTo(7, within(1e-9));
        assertThat(rates.shortage()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void zeroDemandCostsOnlyTheOpeningStock(Strategy strategy) {
        Network network = network(3, retailer("a").meanDemand(0).demandSd(0));
        SiteTotals.Rates rates =
                run(network, strategy, TestNetworks.steady(network, 0, 1, 500)).total();
        assertThat(rates.cost()).isEqualTo(500);
        assertThat(rates.fillRate()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void demandThatStopsOrIsExtremeGivesFiniteFigures(Strategy strategy) {
        Network network =
                network(2, retailer("a").leadTime(10_000).orderQuantity(1e-3).lostSaleCost(1e12), retailer("b"));
        for (double mean : new double[] {0, 1e-9, 1e9}) {
            for (boolean seesLostSales : new boolean[] {true, false}) {
                RetailDemand path = TestNetworks.steady(network, mean, 1, 12_000);
                NetworkSimulator simulator =
                        new NetworkSimulator(Controller.start(network, strategy, 1), path, seesLostSales);
                assertThat(simulator.run(1).get(0).total().cost()).isFinite();
            }
        }
    }

    @Test
    void orderingUpEveryPeriodCostsWhatTheNewsvendorFormulaSays() {
        Network network =
                network(0, retailer("a").leadTime(1).orderQuantity(0.001).baseReorderPoint(5.0));
        SiteTotals.Rates rates = run(network, Strategy.STATIC, TestNetworks.steady(network, 50, 0.2, 100_000))
                .total();
        double lost = 10 * StandardNormal.loss(0.5);
        assertThat(rates.lost()).isCloseTo(lost, withinPercentage(2));
        assertThat(rates.holding()).isCloseTo(5 + lost, withinPercentage(1));
    }

    @Test
    void aSupplierThatBuysOnlyOnAnOrderOwesEachLotForItsLeadTime() {
        Network network = network(3, retailer("a").baseReorderPoint(300.0).supplierSafetyFactor(-100.0));
        SiteTotals tally = run(network, Strategy.STATIC, TestNetworks.steady(network, 50, 0, 1050));
        assertThat(tally.supplier().shortage()).isCloseTo(5 * 500 * 3 / 10.0, within(1e-9));
        assertThat(tally.supplier().holding()).isZero();
    }

    @Test
    void theMeanOfDriftingDemandSpreadsAsARandomWalk() {
        double squares = 0;
        for (int run = 0; run < 1000; run++) {
            double last = new DemandPattern(1000, 0, 4, 8)
                    .draw(601, new SplittableRandom(0), RandomStreams.of(1, "", "drift", run))[600];
            squares += Math.pow(last - 1000, 2) / 1000;
        }
        // A step every 6 periods on average, each of variance 4^2 / 3.
        assertThat(squares).isCloseTo(100 * 16 / 3.0, withinPercentage(15));
    }

    private static SiteTotals run(Network network, Strategy strategy, RetailDemand path) {
        return new NetworkSimulator(Controller.start(network, strategy, 1), path, true)
                .run(1)
                .get(0);
    }
}
