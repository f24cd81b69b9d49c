package org.stockfold.model.safetyfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.internal.StandardNormal;

/** Figures not from Lee and Lee's paper come from an independent solution of the same model. */
class PeakBudgetTest {
    private static Catalog under(Budget budget, List<Item> items) {
        return Catalog.builder(TimeUnit.YEAR)
                .items(items)
                .limits(Limits.builder().budget(budget).build())
                .build();
    }

    @Test
    void thePapersInvestmentBuysACheaperPlan() {
        List<Item> slipped = LeeAndLee.items().stream()
                .map(item -> item.toBuilder().current(asInThePaper(item)).build())
                .toList();
        Catalog catalog = under(Budget.peak(19_065, 0.5), slipped);
        Plan paper = Stockfold.create().evaluate(catalog);
        assertThat(paper.cost()).isCloseTo(1275.3, within(0.05));
        assertThat(paper.limits().get(0).used()).isCloseTo(19_065, within(0.5));

        Plan ours = Stockfold.create().solve(catalog);
        assertThat(ours.cost()).isCloseTo(1192.2, within(0.05));
        assertThat(ours.limits().get(0).used()).isBetween(19_000.0, 19_065.0);
        assertThat(ours.limits().get(0).price()).isCloseTo(0.026373, withinPercentage(3));
        assertThat(ours.lowerBound()).isBetween(1192.0, 1192.2006);
    }

    /** Iterates the optimality conditions at the paper's multiplier, leaving the unit cost out of the one for z. */
    private static Policy asInThePaper(Item item) {
        double multiplier = 0.0673;
        double holding = item.holdingCost();
        double charge = multiplier * item.unitCost();
        double cycle = 0.02;
        double factor = 0;
        for (int i = 0; i < 100; i++) {
            factor = -StandardNormal.quantile(
                    cycle * (holding + multiplier) / item.costs().perUnitShort());
            double sd = 500 * Math.sqrt(cycle + 0.05);
            double slope = sd / (cycle + 0.05) / 2;
            double perOrder = item.costs().order()
                    + item.costs().perUnitShort() * StandardNormal.loss(factor) * (sd - cycle * slope);
            cycle = Math.sqrt(
                    perOrder / (item.demand().mean() * (holding / 2 + charge) + (holding + charge) * factor * slope));
        }
        assertThat(cycle).isCloseTo(item.current().reviewCycle(), within(0.0005));
        assertThat(factor).isCloseTo(item.current().safetyFactor(), within(0.001));
        return Policy.orderUpTo(factor).withReviewCycle(cycle);
    }

    @Test
    void findsTheOptimumAndItsShadowPriceAtNinetyPercent() {
        Plan plan = Stockfold.create().solve(under(Budget.peak(20_000, 0.9), LeeAndLee.items()));
        assertThat(plan.cost()).isCloseTo(1355.8229, withinPercentage(0.02));
        assertThat(plan.limits().get(0).price()).isCloseTo(0.085748, withinPercentage(3));
        double[] cycles = {0.021460, 0.024818, 0.019541, 0.051486};
        double[] factors = {1.5828, 1.9053, 2.0488, 1.0979};
        for (int i = 0; i < cycles.length; i++) {
            assertThat(plan.items().get(i).policy().reviewCycle()).isCloseTo(cycles[i], withinPercentage(4));
            assertThat(plan.items().get(i).policy().safetyFactor()).isCloseTo(factors[i], within(0.04));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.99})
    void simulatedLeadTimeDemandConfirmsTheConfidence(double confidence) {
        Plan plan = Stockfold.create().solve(under(Budget.peak(20_000, confidence), LeeAndLee.items()));
        SplittableRandom random = new SplittableRandom(1);
        int draws = 400_000;
        int kept = 0;
        for (int draw = 0; draw < draws; draw++) {
            double invested = 0;
            for (ItemPlan item : plan.items()) {
                double demand = random.nextGaussian(item.demandMean() * 0.05, 500 * Math.sqrt(0.05));
                invested += item.unitCost() * (item.policy().orderUpTo() - demand);
            }
            kept += invested <= 20_000 ? 1 : 0;
        }
        double standardError = Math.sqrt(confidence * (1 - confidence) / draws);
        assertThat((double) kept / draws).isCloseTo(confidence, within(4 * standardError));
    }
}
