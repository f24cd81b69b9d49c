package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.periodic.internal.periods.Items.best;
import static org.stockfold.model.periodic.internal.periods.Items.fillRate;
import static org.stockfold.model.periodic.internal.periods.Items.item;
import static org.stockfold.model.periodic.internal.periods.Items.prepare;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Pmf;

class ExtremesTest {
    private static final Distribution FIVE = Distribution.poisson(5);

    @Test
    void aBillionAPeriodGetsTheNewsvendorLevel() {
        Candidate best = best(item(Distribution.poisson(1e9), 3, 0, 1, 9));
        double sd = Math.sqrt(4e9);
        assertThat(best.policy().orderUpTo()).isCloseTo(4e9 + 1.28155 * sd, within(0.02 * sd));
        assertThat(best.performance().cost()).isCloseTo(1.75498 * sd, withinPercentage(0.05));
        assertThat(best.performance().method()).isEqualTo(Method.APPROXIMATE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e6, 1e12, 1e21})
    void dearOrdersGetTheEconomicLotWithPlannedBackorders(double order) {
        Candidate best = best(item(FIVE, 1, order, 1, 9));
        assertThat(best.performance().cost()).isCloseTo(Math.sqrt(2 * order * 5 * 0.9), withinPercentage(0.3));
    }

    @Test
    void aLeadTimeOfTenThousandPeriodsStaysExact() {
        Candidate best = best(item(FIVE, 9999, 0, 1, 9));
        assertThat(best.performance().cost()).isCloseTo(1.75498 * Math.sqrt(5e4), withinPercentage(0.2));
        assertThat(best.performance().method()).isEqualTo(Method.EXACT);
    }

    @Test
    void aCoarseGridAgreesWithTheExactOne() {
        double exact = best(item(Distribution.negativeBinomial(200, 100), 2, 900, 1, 9))
                .performance()
                .cost();
        double coarse = best(item(Distribution.gamma(4, 5e7), 2, 9e8, 1, 9))
                .performance()
                .cost();
        assertThat(coarse / 1e6).isCloseTo(exact, withinPercentage(0.2));
    }

    @Test
    void largeLevelsAreWholeStepsAndPacks() {
        Item.Builder item = item(Distribution.gamma(4, 250_000), 1.5, 5e6, 1, 0)
                .service(fillRate(0.97))
                .step(7)
                .packSize(12)
                .minOrder(2e6)
                .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY));
        for (Candidate candidate : prepare(item).propose(Prices.none(), 50).candidates()) {
            Policy policy = candidate.policy();
            assertThat(Math.abs(policy.reorderPoint() % 7) + policy.orderUpTo() % 7 + policy.orderQuantity() % 84)
                    .isZero();
            assertThat(Math.max(policy.orderQuantity(), policy.orderUpTo() - policy.reorderPoint()))
                    .isGreaterThanOrEqualTo(2e6);
            assertThat(candidate.performance().service().fillRate()).isGreaterThanOrEqualTo(0.97);
        }
    }

    @Test
    void neitherTimeUnitNorCurrencyChangesThePolicy() {
        Distribution lumpy = Distribution.intermittent(0.2, Distribution.negativeBinomial(8, 9));
        Policy weekly = best(item(lumpy, 3, 30, 0.1, 2)).policy();
        double week = 7 / 365.0;
        Item yearly = Item.builder("part", Demand.perPeriod(week, lumpy))
                .leadTime(21 / 365.0)
                .costs(Costs.builder()
                        .order(30e-6)
                        .holding(0.1e-6 / week)
                        .backorder(2e-6 / week)
                        .build())
                .build();
        Proposal proposal = new PeriodicModel()
                .prepare(yearly, ModelSettings.builder(TimeUnit.YEAR).build())
                .propose(Prices.none(), 1);
        assertThat(proposal.candidates().get(0).policy().withReviewCycle(1)).isEqualTo(weekly);
    }

    @Test
    void withUnpricedBackordersAnItemIsBoughtOnDemandAndSaysSo() {
        ItemEvaluator evaluator = prepare(item(Distribution.constant(5), 4, 0, 1, 0));
        Candidate best = evaluator.propose(Prices.none(), 1).candidates().get(0);
        assertThat(best.policy()).isEqualTo(Policy.minMax(-1, 0).withReviewCycle(1));
        assertThat(best.performance().orderMean()).isEqualTo(5);
        assertThat(evaluator.report(best.policy()).notes())
                .singleElement()
                .asString()
                .contains("Nothing prices its shortages");
    }

    @Test
    void noneIsForLostSalesAndForItemsThatListIt() {
        assertThat(best(item(FIVE, 1, 10, 1, 0)).performance().orderingCost()).isPositive();
        assertThat(best(item(FIVE, 1, 10, 1, 0).shortage(Item.Shortage.LOST_SALES))
                        .policy()
                        .type())
                .isEqualTo(Policy.Type.NONE);
        assertThat(best(item(FIVE, 1, 10, 1, 0).policies(List.of(Policy.Type.MIN_MAX, Policy.Type.NONE)))
                        .policy()
                        .type())
                .isEqualTo(Policy.Type.NONE);
    }

    @Test
    void freeStockIsAYearsOrderAndTheLeastThatMeetsTheTarget() {
        ItemEvaluator evaluator = prepare(item(FIVE, 4, 10, 0, 0).service(fillRate(0.99)));
        Policy policy = evaluator.propose(Prices.none(), 1).candidates().get(0).policy();
        assertThat(policy.orderUpTo() - policy.reorderPoint()).isEqualTo(260);
        Policy lower = Policy.minMax(policy.reorderPoint() - 1, policy.orderUpTo() - 1);
        assertThat(evaluator.report(lower).service().fillRate()).isLessThan(0.99);
        assertThat(evaluator.report(policy).notes()).singleElement().asString().contains("costs nothing");
    }

    @Test
    void fullServiceOfUnboundedDemandShowsAsMissed() {
        for (Item.Shortage shortage : Item.Shortage.values()) {
            Item.Builder item = item(FIVE, 3, 10, 1, 0).service(fillRate(1)).shortage(shortage);
            Performance reported = prepare(item).report(best(item).policy());
            assertThat(reported.service().shortfall(fillRate(1))).isBetween(1e-12, 1e-6);
            assertThat(reported.notes()).singleElement().asString().contains("No finite stock");
        }
    }

    @Test
    void refusesEveryFieldThatItCannotHonour() {
        Item.Builder item = item(FIVE, 1, 0, 1, 0)
                .costs(Costs.builder().idle(3).late(1).build())
                .service(Service.builder().meanWait(1.0).build());
        assertThatThrownBy(() -> prepare(item))
                .hasMessageContainingAll("part", "costs.idle", "costs.late", "service.meanWait");
        ItemEvaluator oneBatch = prepare(item(FIVE, 1, 0, 1, 9).batches(Item.Batches.ONE));
        assertThatThrownBy(() -> oneBatch.evaluate(Policy.fixedQuantity(9, 5))).hasMessageContaining("cannot keep up");
    }

    @Test
    void partsOfPeriodsKeepTheMeanAndVarianceOfAnyDemand() {
        Distribution quantity = Distribution.lognormal(40, 15);
        Pmf demand = new DemandOverTime(quantity).over(2.4);
        assertThat(demand.mean() * demand.unit).isCloseTo(96, withinPercentage(1e-3));
        assertThat(demand.sd()).isCloseTo(15 * Math.sqrt(2.4), withinPercentage(0.01));
    }

    @Test
    void lumpsMixedByTheirNumberEqualPeriodsAddedUp() {
        Distribution quantity = Distribution.intermittent(0.3, Distribution.negativeBinomial(6, 5));
        Pmf period = Tabulation.of(quantity);
        Pmf added = period.plus(period).plus(period);
        Pmf mixed = new DemandOverTime(quantity).over(3);
        for (int units = 0; units < 200; units++) {
            assertThat(mixed.at(units)).isCloseTo(added.at(units), within(1e-12));
        }
    }
}
