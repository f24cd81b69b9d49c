package org.stockfold.model.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Estimate;

class LineSimulationTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.99, 1.5})
    void agreesAtFiveHundredUnits(double load) {
        // Near a load of 1 stock wanders slowly, so a batch must be long.
        compare(Lee1991.atLoad(load), 450, 500, load == 0.99 ? 1.5e6 : 2e5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.99, 1.5})
    void aQueueAgreesCustomerByCustomer(double load) {
        compare(Lee1991.atLoad(load).toBuilder().model("queue").build(), 4, 12, 3e4);
    }

    static Stream<Distribution> durations() {
        return Stream.of(
                Distribution.constant(0),
                Distribution.constant(0.8),
                Distribution.discrete(List.of(0.0, 0.3, 4.1), List.of(0.2, 0.6, 0.2)),
                Distribution.poisson(1.1),
                Distribution.gamma(0.3, 3),
                Distribution.beta(0.5, 0.4, 0.2, 1.5),
                Distribution.normal(1, 0.2),
                Distribution.lognormal(1, 2));
    }

    @ParameterizedTest
    @MethodSource("durations")
    void agreesForAnyDurations(Distribution duration) {
        Line line = Line.builder()
                .inspectionInterval(duration.mean() == 0 ? null : duration)
                .setupTime(duration)
                .processingTime(duration)
                .build();
        Demand withEmptyOrders = Demand.orders(0.4, Distribution.geometric(1.5));
        compare(Lee1991.item().toBuilder().demand(withEmptyOrders).line(line).build(), 2, 9, 3e4);
    }

    @Test
    void agreesForInstantReplenishmentAndForALongSetup() {
        Line instant =
                Line.builder().inspectionInterval(Distribution.constant(7)).build();
        compare(Lee1991.item().toBuilder().line(instant).build(), 2, 9, 3e4);
        Line slow = Lee1991.item().line().toBuilder()
                .setupTime(Distribution.constant(3000))
                .build();
        compare(Lee1991.item().toBuilder().line(slow).build(), 1700, 2000, 2e5);
    }

    @Test
    void agreesForALongRun() {
        compare(Lee1991.item(), 3, 500, 1e5);
    }

    @Test
    void agreesForOrdersOfHundredsOfUnits() {
        Item item = Lee1991.item().toBuilder()
                .demand(Demand.orders(1, Distribution.geometric(100)))
                .line(Lee1991.item().line().toBuilder()
                        .processingTime(Distribution.constant(0.005))
                        .build())
                .build();
        compare(item, 900, 1500, 3e3);
    }

    private static void compare(Item item, int reorderPoint, int orderUpTo, double batch) {
        Performance exact = Lee1991.prepare(item).report(Policy.minMax(reorderPoint, orderUpTo));
        LineSimulator simulator = new LineSimulator(item, reorderPoint, orderUpTo, 1);
        simulator.run(batch);
        List<LineSimulator.Totals> runs =
                Stream.generate(() -> simulator.run(batch)).limit(20).toList();
        Estimate cost = check(exact.cost(), runs, run -> run.cost(item));
        assertThat(cost.halfWidth()).isLessThan(0.03 * exact.cost());
        check(exact.meanStock(), runs, run -> run.held / run.time);
        check(exact.details().get("utilisation"), runs, run -> run.busy / run.time);
        check(exact.service().fillRate(), runs, run -> 1 - run.lost / run.units);
        if (item.model().equals("queue")) {
            check(exact.details().get("meanWait"), runs, run -> run.waited / run.served);
        } else {
            check(exact.service().servedAtOnce(), runs, run -> run.covered / run.orders);
        }
    }

    /** Two half-widths allow for the number of comparisons, and 1e-5 for events too rare for a run to meet. */
    private static Estimate check(
            double exact, List<LineSimulator.Totals> runs, ToDoubleFunction<LineSimulator.Totals> figure) {
        Estimate simulated = Estimate.of(runs.stream().mapToDouble(figure).toArray());
        assertThat(exact).isCloseTo(simulated.mean(), within(2 * simulated.halfWidth() + 1e-5));
        return simulated;
    }
}
