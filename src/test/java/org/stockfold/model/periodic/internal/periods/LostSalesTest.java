package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.periodic.internal.periods.Items.best;
import static org.stockfold.model.periodic.internal.periods.Items.fillRate;
import static org.stockfold.model.periodic.internal.periods.Items.prepare;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;

class LostSalesTest {
    private static Item.Builder shop(Distribution demand, double leadTime, double order, double lostSale) {
        return Items.item(demand, leadTime, 0, 1, 0)
                .shortage(Item.Shortage.LOST_SALES)
                .costs(Costs.builder()
                        .order(order)
                        .holding(1)
                        .lostSale(lostSale)
                        .build());
    }

    /** The best base-stock policies of Zipkin (2008), and last the best (s, S) of Bijvank and others (2015). */
    @ParameterizedTest
    @CsvSource({
        "poisson, 1, 0, 4, 11, 12, 4.16",
        "poisson, 2, 0, 4, 15, 16, 4.64",
        "poisson, 1, 0, 9, 12, 13, 5.55",
        "poisson, 2, 0, 9, 18, 19, 6.32",
        "geometric, 1, 0, 4, 11, 12, 10.04",
        "poisson, 2, 5, 14, 17, 23, 11.62"
    })
    void meetsThePublishedCosts(String type, int lead, double order, double lostSale, int low, int high, double cost) {
        Item.Builder item = shop(
                type.equals("poisson") ? Distribution.poisson(5) : Distribution.geometric(5), lead, order, lostSale);
        Performance published = prepare(item).report(Policy.minMax(low, high));
        assertThat(published.cost()).isCloseTo(cost, within(0.006));
        assertThat(published.method()).isEqualTo(Method.EXACT);
        assertThat(best(item).performance().cost()).isLessThanOrEqualTo(published.cost() + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.5, 1", "0.7, 0.5", "1.25, 2.5", "3, 2"})
    void theSimulationAgreesWithTheChain(double lead, double cycle) {
        Item.Builder item =
                shop(Distribution.negativeBinomial(1.5, 2), lead, 3, 6).reviewCycles(List.of(cycle));
        Performance chain = prepare(item).report(Policy.minMax(4, 8));
        // A level a hair off the whole units has no chain.
        Performance simulated = prepare(item).report(Policy.minMax(4.000001, 8.000001));
        assertThat(chain.method()).isEqualTo(Method.EXACT);
        assertThat(simulated.method()).isEqualTo(Method.SIMULATED);
        assertThat(simulated.halfWidth()).isBetween(1e-9, 0.01 * simulated.cost());
        assertThat(simulated.cost()).isCloseTo(chain.cost(), within(2 * simulated.halfWidth()));
        assertThat(simulated.service().fillRate()).isCloseTo(chain.service().fillRate(), within(0.006));
        assertThat(simulated.service().cycleService()).isCloseTo(chain.service().cycleService(), within(0.006));
    }

    @ParameterizedTest
    @CsvSource({"MIN_MAX", "FIXED_QUANTITY"})
    void theSearchComesNearTheBestOfAllPolicies(Policy.Type type) {
        Item.Builder item = shop(Distribution.negativeBinomial(1, 2), 2, 12, 14).policies(List.of(type));
        ItemEvaluator evaluator = prepare(item);
        double least = Double.POSITIVE_INFINITY;
        for (int low = 0; low < 10; low++) {
            for (int lot = 1; lot < 14; lot++) {
                Policy policy =
                        type == Policy.Type.MIN_MAX ? Policy.minMax(low, low + lot) : Policy.fixedQuantity(low, lot);
                least = Math.min(least, evaluator.evaluate(policy).performance().cost());
            }
        }
        assertThat(best(item).performance().cost()).isCloseTo(least, withinPercentage(0.2));
    }

    @Test
    void aSimulatedTargetHoldsOnFreshNumbers() {
        for (int i = 0; i < 6; i++) {
            Item.Builder item = shop(Distribution.negativeBinomial(20, 30), 5, 50, 0)
                    .id("part " + i)
                    .service(fillRate(0.95));
            Candidate best = best(item);
            Performance fresh = prepare(item).report(best.policy());
            assertThat(fresh.cost()).isNotEqualTo(best.performance().cost());
            assertThat(fresh.service().fillRate()).isBetween(0.95, 0.96);
        }
    }

    @Test
    void earlierSearchesChangeNoResult() {
        Item.Builder item = shop(Distribution.gamma(0.5, 20), 4, 50, 9);
        ItemEvaluator used = prepare(item);
        used.propose(Prices.builder().unfilled(500).build(), 4);
        assertThat(used.propose(Prices.none(), 4)).isEqualTo(prepare(item).propose(Prices.none(), 4));
    }
}
