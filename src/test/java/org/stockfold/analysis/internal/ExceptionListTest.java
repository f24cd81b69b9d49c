package org.stockfold.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;
import org.stockfold.wording.internal.ExceptionWords;

class ExceptionListTest {
    /** Two units a year. */
    private static ItemPlan.Builder item(String id, double unitCost, Policy policy, double stock) {
        return ItemPlan.builder(Item.builder(id, Demand.perPeriod(1, Distribution.poisson(2)))
                        .unitCost(unitCost)
                        .build())
                .policy(policy)
                .performance(figures(stock, 0.95));
    }

    private static Performance figures(double stock, double fillRate) {
        return Performance.builder(Method.EXACT)
                .meanStock(stock)
                .service(Service.builder().fillRate(fillRate).build())
                .build();
    }

    private static Plan plan(ItemPlan.Builder... items) {
        return Plan.builder(TimeUnit.YEAR)
                .status(Plan.Status.FEASIBLE)
                .items(Stream.of(items).map(ItemPlan.Builder::build).toList())
                .build();
    }

    private static List<String> lines(ExceptionList list) {
        return list.entries().stream()
                .map(entry -> entry.rank() + " " + entry.item().id() + " " + ExceptionWords.of(entry, TimeUnit.YEAR))
                .toList();
    }

    private static DemandSeries months(double... last) {
        double[] quantities = new double[24];
        System.arraycopy(last, 0, quantities, 24 - last.length, last.length);
        return new DemandSeries(
                quantities, DoubleStream.generate(() -> 1).limit(24).toArray());
    }

    @Test
    void coverAndChangesAreRankedByMoney() {
        ExceptionList list = ExceptionList.of(plan(
                item("plain", 1000, Policy.minMax(1, 11), 6),
                item("pack", 1, Policy.minMax(0, 2), 12).packSize(24),
                item("high", 2, Policy.minMax(15, 17), 16),
                item("cut", 10, Policy.minMax(0, 2), 1).current(Candidate.of(Policy.minMax(4, 6), figures(5, 0.99))),
                item("small", 900, Policy.minMax(-1, 1), 0.3)
                        .current(Candidate.of(Policy.minMax(0, 1), figures(0.9, 0.99))),
                item("dropped", 50, Policy.none(), 0)
                        .performance(figures(0, 0))
                        .current(Candidate.of(Policy.minMax(0, 1), figures(0.9, 0.8)))));

        assertThat(lines(list))
                .containsExactly(
                        "1 cut Mean stock goes from 5 to 1.",
                        "2 dropped The fill rate falls from 80% to 0%.",
                        "3 high The mean stock of 16 is 8 years of demand.",
                        "4 pack One order of 24 is 12 years of demand.");
        assertThat(ExceptionWords.overview(list))
                .isEqualTo("4 items are worth a second look: years of cover (2), large change (2).");
    }

    @Test
    void historyCountsOnlyForTheItemsFittedToIt() {
        DemandSeries year = months(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 2);
        History history = new History(
                TimeUnit.MONTH.days(),
                Collections.nCopies(24, "a month"),
                Map.of(
                        "plain",
                        year,
                        "above",
                        year,
                        "new",
                        months(1, 2, 3),
                        "rare",
                        months(2, 0, 0),
                        "given",
                        months()));
        Plan plan = plan(
                item("plain", 5, Policy.minMax(4, 6), 5),
                item("above", 4, Policy.minMax(5, 6), 5),
                item("new", 3, Policy.minMax(1, 6), 5),
                item("rare", 2, Policy.minMax(1, 6), 5),
                item("given", 1, Policy.minMax(1, 6), 5));

        assertThat(lines(ExceptionList.of(plan, history, Set.of("plain", "above", "new", "rare"))))
                .containsExactly(
                        "1 above The reorder point of 5 is above the 4 demanded in the whole history.",
                        "2 new The history has only 3 months from the first sale on.",
                        "3 rare The history has demand in 1 of 24 periods.");
    }
}
