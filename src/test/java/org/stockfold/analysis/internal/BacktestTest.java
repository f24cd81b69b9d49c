package org.stockfold.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.Histories;
import org.stockfold.history.internal.History;
import org.stockfold.history.internal.Replay;
import org.stockfold.io.internal.BacktestJson;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.probability.Distribution;

class BacktestTest {
    private static final SolveMonitor SILENT = new SolveMonitor() {};
    private static final Function<Catalog, Plan> PLANNER =
            Stockfold.builder().threads(1).build()::solve;

    private static BacktestResult run(List<Item> items, History history, int heldOut, Double... trace) {
        return run(Catalog.builder(TimeUnit.MONTH).items(items).build(), history, heldOut, trace);
    }

    private static BacktestResult run(Catalog catalog, History history, int heldOut, Double... trace) {
        return new Backtest(catalog, history, history.series().keySet(), heldOut)
                .run(PLANNER, List.of(trace), 0, SILENT);
    }

    @Test
    void steadyDemandGetsWhatWasPromisedWithoutGrossStock() {
        History history = Histories.drawn(200, 84, random -> Distribution.poisson(random.nextDouble(0.3, 20)));
        BacktestResult result = run(Histories.items(history), history, 24);
        Outcome ours = result.methods().get(0);
        assertThat(ours.deliveredFillRate()).isCloseTo(ours.promisedFillRate(), within(0.015));
        assertThat(ours.meanStockValue()).isCloseTo(ours.promisedStockValue(), withinPercentage(5));
        assertThat(ours.meanStockValue()).isLessThan(result.methods().get(1).meanStockValue());
    }

    @Test
    void lumpyDemandGetsWhatWasPromisedWhereTheTextbookFallsShort() {
        History history = Histories.drawn(300, 84, Histories::lumpy);
        List<Outcome> methods = run(Histories.items(history), history, 24).methods();
        assertThat(methods.get(0).deliveredFillRate()).isCloseTo(0.95, within(0.025));
        assertThat(methods.get(1).deliveredFillRate()).isLessThan(0.9);
    }

    @Test
    void anInterruptIsReportedAndLeavesNoHalfSolvedPointOnTheCurve(@TempDir Path folder) throws IOException {
        BacktestResult first = interruptedInSolve(1);
        assertThat(first.cutShort()).isEqualTo(BacktestResult.CutShort.PLAN);
        assertThat(first.curves().get(0).points()).containsExactly(first.ours());
        BacktestResult third = interruptedInSolve(3);
        assertThat(third.cutShort()).isEqualTo(BacktestResult.CutShort.TRACE);
        assertThat(third.curves().get(0).points()).hasSize(2);
        BacktestResult whole = interruptedInSolve(99);
        assertThat(whole.cutShort()).isNull();
        assertThat(whole.curves().get(0).points()).hasSize(4);

        Path file = folder.resolve("backtest.json");
        BacktestJson.write(first, TimeUnit.MONTH, file);
        assertThat(file).content().contains("\"cutShort\": \"plan\"", "The solve was interrupted");
        BacktestJson.write(whole, TimeUnit.MONTH, file);
        assertThat(file).content().doesNotContain("cutShort", "interrupted");
    }

    /** A backtest with three further targets, whose monitor says stop from that solve on. */
    private static BacktestResult interruptedInSolve(int last) {
        History history = Histories.drawn(3, 24, random -> Distribution.poisson(5));
        Catalog catalog =
                Catalog.builder(TimeUnit.MONTH).items(Histories.items(history)).build();
        List<Catalog> solved = new ArrayList<>();
        Function<Catalog, Plan> planner = asked -> {
            solved.add(asked);
            return PLANNER.apply(asked);
        };
        BacktestResult result = new Backtest(catalog, history, history.series().keySet(), 6)
                .run(planner, List.of(0.6, 0.7, 0.8), 0, new SolveMonitor() {
                    @Override
                    public boolean shouldStop() {
                        return solved.size() >= last;
                    }
                });
        assertThat(solved).hasSize(Math.min(last, 4));
        return result;
    }

    @Test
    void theReplayAgreesWithTheModelOnKnownDemand() {
        Distribution law = Distribution.negativeBinomial(6, 7);
        History history = Histories.drawn(1, 100_000, random -> law);
        for (double[] timing : new double[][] {{0, 1}, {2, 3}, {1.4, 1}, {0.6, 0.25}}) {
            Item item = Histories.item("item-0").toBuilder()
                    .demand(Demand.perPeriod(1, law))
                    .leadTime(timing[0])
                    .reviewCycles(List.of(timing[1]))
                    .costs(Costs.builder().holding(0.2).order(5).build())
                    .packSize(4)
                    .build();
            ItemPlan plan = PLANNER.apply(
                            Catalog.builder(TimeUnit.MONTH).items(List.of(item)).build())
                    .items()
                    .get(0);
            Replay.Tally tally = Replay.run(
                    item, plan.policy(), history.series().get("item-0").quantities(), 10, 1, 0);
            assertThat(tally.served() / tally.demand())
                    .as("lead time and cycle %s", Arrays.toString(timing))
                    .isCloseTo(plan.performance().service().fillRate(), within(0.01));
        }
    }

    @Test
    void warningsComeFromTheEarlyPartAndSpareItemsLaunchedLater() {
        double[] onSale = Histories.series(36, t -> t < 24 ? 0 : 1).quantities();
        History history = Histories.of(Map.of(
                "early", Histories.series(36, t -> 10 + 5 * Math.min(t, 24)),
                "late", Histories.series(36, t -> 10 + t % 2 + 20 * Math.max(0, t - 24)),
                "new", new DemandSeries(onSale, onSale)));

        assertThat(run(Histories.items(history), history, 12).warnings())
                .anyMatch(warning -> warning.contains("rising for 1 item (\"early\")"))
                .noneMatch(warning -> warning.contains("unknown"));
    }

    @Test
    void nothingHeldOutReachesThePlan() {
        History history = Histories.drawn(60, 36, Histories::lumpy);
        Map<String, DemandSeries> other = new LinkedHashMap<>();
        history.series()
                .forEach((id, series) ->
                        other.put(id, Histories.series(36, t -> t < 24 ? series.quantities()[t] : 99.5)));
        List<Catalog> planned = new ArrayList<>();
        for (History each : List.of(history, Histories.of(other))) {
            Catalog fittedToAll = Catalog.builder(TimeUnit.MONTH)
                    .items(Histories.fit(each).items())
                    .build();
            new Backtest(fittedToAll, each, each.series().keySet(), 12)
                    .run(
                            catalog -> {
                                planned.add(catalog);
                                return PLANNER.apply(catalog);
                            },
                            List.of(),
                            0,
                            SILENT);
        }
        assertThat(planned.get(1)).isEqualTo(planned.get(0));
    }

    @Test
    void itemsWithoutEarlyDemandAreReportedApart() {
        History history = Histories.of(Map.of(
                "old", Histories.series(12, t -> 10),
                "new", Histories.series(12, t -> t < 10 ? 0 : 5),
                "never", Histories.series(12, t -> 0)));
        BacktestResult result = run(Histories.items(history), history, 4);
        assertThat(result.newItems()).isEqualTo(new BacktestResult.NewItems(2, 1, 10, 0.2));
        assertThat(result.items()).extracting(BacktestResult.ItemOutcome::id).containsExactly("old");
        assertThat(result.methods().get(1).deliveredFillRate()).isEqualTo(1);
    }

    @Test
    void policiesInUseAreComparedOnTheirOwnItems() {
        History history = Histories.of(Map.of("a", Histories.series(12, t -> 10), "b", Histories.series(12, t -> 20)));
        Item inUse =
                Histories.item("a").toBuilder().current(Policy.minMax(26, 27)).build();
        List<Outcome> methods =
                run(List.of(inUse, Histories.item("b")), history, 4).methods();
        assertThat(methods)
                .extracting(Outcome::name)
                .containsExactly("stockfold", "textbook", "current", "stockfoldOnCurrentItems");
        assertThat(methods).extracting(Outcome::items).containsExactly(2, 2, 1, 1);
        assertThat(methods.get(2).deliveredFillRate()).isCloseTo(0.7, within(1e-9));
        assertThat(methods.get(2).promisedFillRate()).isCloseTo(0.7, within(1e-9));
    }

    @Test
    void theTextbookFormulaIsTheNormalOneWithTheEconomicOrderQuantity() {
        Item item = Histories.item("a").toBuilder()
                .leadTime(3)
                .costs(Costs.builder().holding(0.2).order(25).build())
                .build();
        // Mean 10 and deviation 4: a level of 40 + 1.645 * 4 * 2 = 53.2, and a lot of sqrt(2 * 25 * 10 / 0.2) = 50.
        assertThat(Textbook.of(item, Histories.series(6, 10, 14), 1, 1).policy(1.645))
                .isEqualTo(Policy.minMax(53, 103).withReviewCycle(1));
    }

    @Test
    void curvesRiseAndBracketThePointOfEqualService() {
        History history = Histories.drawn(40, 48, Histories::lumpy);
        List<Item> items = new ArrayList<>();
        for (Item item : Histories.items(history)) {
            items.add(item.toBuilder()
                    .service(Service.builder().build())
                    .unitCost(1 + items.size())
                    .costs(Costs.builder().holdingRate(0.02).build())
                    .build());
        }
        Limits limits = Limits.builder().fillRate(FillRateLimit.of(0.9)).build();
        BacktestResult result =
                run(Catalog.builder(TimeUnit.MONTH).items(items).limits(limits).build(), history, 12, 0.97, 0.8, 0.9);
        assertThat(result.curves().get(0).points()).hasSize(3);
        for (BacktestResult.Curve curve : result.curves()) {
            assertThat(curve.points()).extracting(Outcome::meanStockValue).isSorted();
            assertThat(curve.points()).extracting(Outcome::deliveredFillRate).isSorted();
        }
        double delivered = result.methods().get(0).deliveredFillRate();
        assertThat(result.equalService().deliveredFillRate()).isBetween(delivered, delivered + 0.002);
        for (Outcome point : result.curves().get(1).points()) {
            assertThat(point.meanStockValue() >= result.equalService().meanStockValue())
                    .isEqualTo(point.deliveredFillRate() >= delivered);
        }
    }

    @Test
    void fillRatesAreWeightedAsTheLimitIs() {
        Map<FillRateLimit.Weighting, Double> expected = Map.of(
                FillRateLimit.Weighting.UNITS, 20 / 30.0,
                FillRateLimit.Weighting.VALUE, 110 / 210.0,
                FillRateLimit.Weighting.EQUAL, 0.75);
        expected.forEach((weighting, fillRate) -> {
            Scoreboard board = new Scoreboard(weighting);
            board.add(Histories.item("a"), null, null, new Replay.Tally(20, 10, 0, 0));
            board.add(Histories.item("b").toBuilder().unitCost(1).build(), null, null, new Replay.Tally(10, 10, 0, 0));
            assertThat(board.outcome("x").deliveredFillRate()).isCloseTo(fillRate, within(1e-12));
        });
    }

    @Test
    void refusesAHoldOutThatLeavesNothingToPlanOnOrToCompare() {
        History history = Histories.of(Map.of("a", Histories.series(12, t -> t < 6 ? 3 : 0)));
        for (int heldOut : new int[] {0, 4, 11, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> run(Histories.items(history), history, heldOut))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("--holdout");
        }
    }
}
