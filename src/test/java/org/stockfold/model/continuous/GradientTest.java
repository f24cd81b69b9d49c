package org.stockfold.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.continuous.Examples.best;
import static org.stockfold.model.continuous.Examples.costs;
import static org.stockfold.model.continuous.Examples.item;
import static org.stockfold.model.continuous.Examples.paper;
import static org.stockfold.model.continuous.Examples.paperCost;
import static org.stockfold.model.continuous.Examples.prepare;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Gradient;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Estimate;

class GradientTest {
    private static List<GradientRun> runs(Item.Builder item, double s, double top) {
        Scorer scorer = prepare(item).scorer();
        SplittableRandom random = new SplittableRandom(0);
        return Stream.generate(() -> GradientRun.of(scorer, s, top, 10_000, random))
                .limit(50)
                .toList();
    }

    /** Two half-widths are four standard errors. */
    private static void assertUnbiased(Item.Builder item, DoubleBinaryOperator cost, double s, double top) {
        double inS = (cost.applyAsDouble(s + 1e-4, top) - cost.applyAsDouble(s - 1e-4, top)) / 2e-4;
        double inTop = (cost.applyAsDouble(s, top + 1e-4) - cost.applyAsDouble(s, top - 1e-4)) / 2e-4;
        List<GradientRun> runs = runs(item, s, top);
        Gradient gradient = GradientRun.gradient(runs);
        assertThat(gradient.reorderPointHalfWidth()).isLessThan(0.02);
        assertThat(gradient.orderUpToHalfWidth()).isLessThan(0.03);
        assertThat(gradient.reorderPoint()).isCloseTo(inS, within(2 * gradient.reorderPointHalfWidth()));
        assertThat(gradient.orderUpTo()).isCloseTo(inTop, within(2 * gradient.orderUpToHalfWidth()));

        Gradient unsmoothed = GradientRun.gradient(runs.stream()
                .map(run -> new GradientRun(run.cost(), run.infinitesimal(), 0))
                .toList());
        assertThat(Math.abs(unsmoothed.reorderPoint() - inS)).isGreaterThan(20 * gradient.reorderPointHalfWidth());
        assertThat(Math.abs(unsmoothed.orderUpTo() - inTop)).isGreaterThan(20 * unsmoothed.orderUpToHalfWidth());
    }

    @ParameterizedTest
    @CsvSource({"2, 5", "0.5, 2"})
    void isUnbiasedWithLeadTimeZeroAndOnlyWithTheSmoothedTerm(double s, double top) {
        assertUnbiased(paper(1), Examples::paperCost, s, top);
    }

    /** At S - s = 0.5 a quarter of the orders are followed by another within the lead time. */
    @ParameterizedTest
    @CsvSource({"2, 5", "0.3, 0.8"})
    void isUnbiasedWithOverlappingOrdersAndOnlyWithTheSmoothedTerm(double s, double top) {
        assertUnbiased(paper(1).leadTime(1).costTiming(Item.CostTiming.CONTINUOUS), Examples::overlappingCost, s, top);
    }

    @Test
    void agreesWithFiniteDifferencesForGammaGapsAndSizes() {
        Item.Builder builder = item(Demand.renewalOrders(Distribution.gamma(2, 0.5), Distribution.gamma(3, 0.5)))
                .leadTime(2.5);
        Item item = builder.build();
        Gradient gradient = prepare(builder).report(Policy.minMax(3, 6)).gradient();
        double[] inS = new double[10];
        double[] inTop = new double[10];
        for (int i = 0; i < 10; i++) {
            long seed = i;
            DoubleBinaryOperator cost =
                    (s, top) -> EventSimulation.run(item, s, top, 100_000, seed).cost();
            inS[i] = (cost.applyAsDouble(3.1, 6) - cost.applyAsDouble(2.9, 6)) / 0.2;
            inTop[i] = (cost.applyAsDouble(3, 6.1) - cost.applyAsDouble(3, 5.9)) / 0.2;
        }
        assertAgree(gradient.reorderPoint(), gradient.reorderPointHalfWidth(), Estimate.of(inS));
        assertAgree(gradient.orderUpTo(), gradient.orderUpToHalfWidth(), Estimate.of(inTop));
    }

    private static void assertAgree(double slope, double halfWidth, Estimate differences) {
        double tolerance = halfWidth + differences.halfWidth();
        assertThat(tolerance).isLessThan(0.2 * Math.abs(slope));
        assertThat(slope).isCloseTo(differences.mean(), within(tolerance));
    }

    /** Judged by the closed form, on the search's own last point. */
    @ParameterizedTest
    @CsvSource({"2, 5", "0, 0.01", "100, 101", "0, 2000", "-50, 0", "500, 1500"})
    void searchEndsNearThePapersOptimumFromAnyStartAndAtAnyScale(double s, double top) {
        for (double scale : new double[] {1, 1000}) {
            for (int seed = 0; seed < 20; seed++) {
                Policy start = Policy.minMax(s * scale, top * scale);
                List<Policy> path = prepare(paper(scale).current(start), seed).searchPath();
                Policy end = path.get(path.size() - 1);
                assertThat(path.get(0)).isEqualTo(start);
                assertThat(paperCost(end.reorderPoint() / scale, end.orderUpTo() / scale))
                        .isCloseTo(14.654, withinPercentage(0.2));
            }
        }
    }

    static Stream<Item.Builder> others() {
        Demand gamma = Demand.renewalOrders(Distribution.gamma(2, 0.5), Distribution.gamma(3, 0.5));
        return Stream.of(
                item(gamma).leadTime(2.5),
                item(gamma).leadTime(2.5).minOrder(12),
                item(Demand.orders(5, Distribution.lognormal(10, 15)))
                        .leadTime(3)
                        .costs(costs(200, 1, 0).build())
                        .service(Service.builder().fillRate(0.98).build()),
                item(Demand.orders(1e5, Distribution.gamma(0.6, 3)))
                        .leadTime(2)
                        .costs(costs(1e4, 0.01, 1).build()));
    }

    @ParameterizedTest
    @MethodSource("others")
    void searchEndsNearTheOptimumUnderTargetsAndMinimumOrders(Item.Builder item) {
        ContinuousEvaluator evaluator = prepare(item);
        List<Policy> path = evaluator.searchPath();
        assertThat(evaluator.evaluate(path.get(path.size() - 1)).performance().cost())
                .isCloseTo(best(evaluator, Prices.none()).performance().cost(), withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"0, AFTER_DEMAND, 1.5165, 2.9307, 14.6537", "1, CONTINUOUS, 0.8858, 2.4694, 15.5602"})
    void proposesTheOptimumAndReportsHowItWasFound(
            double leadTime, Item.CostTiming timing, double s, double top, double cost) {
        ItemEvaluator evaluator = prepare(paper(1).leadTime(leadTime).costTiming(timing));
        Policy best = best(evaluator, Prices.none()).policy();
        Performance report = evaluator.report(best);
        assertThat(best.reorderPoint()).isCloseTo(s, within(0.02));
        assertThat(best.orderUpTo()).isCloseTo(top, within(0.03));
        assertThat(report.cost()).isCloseTo(cost, within(0.003));
        assertThat(report.gradient().orderUpTo()).isCloseTo(0, within(0.1));
        assertThat(report.searchPath()).hasSizeGreaterThan(10);
    }
}
