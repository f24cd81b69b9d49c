package org.stockfold.network.internal.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Observation;
import org.stockfold.network.Orders;
import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.network.Supplier;

/** Networks and demand for the tests. */
public final class TestNetworks {
    private TestNetworks() {}

    public static Retailer.Builder retailer(String id) {
        return Retailer.builder(id)
                .leadTime(3)
                .orderQuantity(500)
                .holdingCost(1)
                .lostSaleCost(10)
                .meanDemand(50)
                .demandSd(10);
    }

    public static Network network(int supplierLeadTime, Retailer.Builder... retailers) {
        return Network.of(
                Supplier.builder()
                        .leadTime(supplierLeadTime)
                        .holdingCost(0.5)
                        .backorderCost(5)
                        .build(),
                Arrays.stream(retailers).map(Retailer.Builder::build).toList());
    }

    /** Up to five retailers with fractional lots from a tenth of a period's demand to twenty periods'. */
    public static Network random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return network(
                random.nextInt(5),
                IntStream.range(0, random.nextInt(1, 6))
                        .mapToObj(i -> retailer("shop " + i)
                                .leadTime(random.nextInt(1, 13))
                                .orderQuantity(5 * Math.pow(200, random.nextDouble()))
                                .baseReorderPoint(random.nextBoolean() ? null : random.nextDouble(-100, 100))
                                .maxSmoothing(random.nextBoolean() ? 1 : random.nextDouble()))
                        .toArray(Retailer.Builder[]::new));
    }

    public static GeneratedDemand demand(Network network, DemandPattern pattern, int periods, int runs) {
        Map<String, DemandPattern> patterns = new LinkedHashMap<>();
        network.retailers().forEach(retailer -> patterns.put(retailer.id(), pattern));
        return new GeneratedDemand(patterns, periods, 50, runs, runs);
    }

    public static RetailDemand drifting(Network network, int periods, long seed) {
        return demand(network, new DemandPattern(50, 1, 8, 8), periods, 1).judged(seed, 0);
    }

    public static RetailDemand steady(Network network, double mean, double cv, int periods) {
        return demand(network, DemandPattern.steady(mean, cv), periods, 1).judged(1, 0);
    }

    /** A controller that passes everything on, and lets a test watch its orders or swap it after a review. */
    public static final class Relay implements Controller {
        private final BiFunction<Controller, Orders, Controller> afterReview;
        private Controller controller;

        public Relay(Controller controller, BiFunction<Controller, Orders, Controller> afterReview) {
            this.controller = controller;
            this.afterReview = afterReview;
        }

        @Override
        public Orders review(Observation observation) {
            Orders orders = controller.review(observation);
            controller = afterReview.apply(controller, orders);
            return orders;
        }

        @Override
        public Network network() {
            return controller.network();
        }

        @Override
        public Strategy strategy() {
            return controller.strategy();
        }

        @Override
        public long periods() {
            return controller.periods();
        }

        @Override
        public double forecast(int retailer) {
            return controller.forecast(retailer);
        }

        @Override
        public double reorderPoint(int retailer) {
            return controller.reorderPoint(retailer);
        }

        @Override
        public double safetyFactor(int retailer) {
            return controller.safetyFactor(retailer);
        }

        @Override
        public double supplierSafetyFactor(int retailer) {
            return controller.supplierSafetyFactor(retailer);
        }
    }
}
