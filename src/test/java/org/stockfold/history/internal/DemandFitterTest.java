package org.stockfold.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.history.internal.Histories.fit;
import static org.stockfold.history.internal.Histories.quantity;
import static org.stockfold.history.internal.Histories.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

class DemandFitterTest {
    @Test
    void aSteadyHistoryGivesItsPlainMean() {
        for (int periods : new int[] {2, 4, 6, 12, 24, 60}) {
            for (int phase : new int[] {0, 1}) {
                Item item = fit(series(periods, t -> t % 2 == phase ? 800 : 0));
                assertThat(item.demand().mean()).isCloseTo(400, within(1e-9));
                assertThat(item.notes()).isEmpty();
            }
        }
        Item constant = fit(series(52, t -> 70));
        assertThat(quantity(constant)).isEqualTo(Distribution.constant(70));
    }

    @Test
    void aSteadyItemKeepsItsMeanAmongLumpyOnes() {
        Map<String, DemandSeries> all =
                new LinkedHashMap<>(Histories.drawn(100, 24, Histories::lumpy).series());
        all.put("alternating", series(24, t -> t % 2 * 800));
        assertThat(fit(Histories.of(all)).items().get(100).demand().mean()).isCloseTo(400, within(1e-9));
    }

    @Test
    void timeOutOfStockIsNotZeroDemand() {
        DemandSeries days = series(120, t -> t < 80 && t % 20 % 7 == 3 ? 1 : 0);
        Arrays.fill(days.exposures(), 80, 120, 0);
        assertThat(fit(days).demand().mean()).isCloseTo(0.15, within(1e-12));
    }

    @Test
    void anUnfinishedPeriodDoesNotPullTheMeanDown() {
        DemandSeries months = series(12, t -> t < 11 ? 100 : 10);
        months.exposures()[11] = 0.1;
        assertThat(fit(months).demand().mean()).isCloseTo(100, within(1e-9));
        assertThat(fit(months).demand().sd()).isLessThan(1);
    }

    @Test
    void outOfStockThroughoutIsUnknown() {
        DemandFitter.Result result =
                fit(Histories.of(Map.of("gone", new DemandSeries(new double[] {0, 3, 0}, new double[3]))));
        assertThat(result.items().get(0).demand().mean()).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("unknown", "\"gone\"");
    }

    @Test
    void onlyImplausibleLeadingZerosMarkALaunch() {
        DemandFitter.Result launched = fit(Histories.of(Map.of("a", series(24, t -> t < 12 ? 0 : 50))));
        assertThat(launched.items().get(0).demand().mean()).isCloseTo(50, within(1e-9));
        assertThat(launched.notes()).singleElement().asString().contains("launch", "1 item");
        assertThat(fit(series(24, t -> t % 8 == 7 ? 8 : 0)).demand().mean()).isCloseTo(1, within(1e-9));
    }

    @Test
    void allZerosAndASingleSaleAreFinite() {
        assertThat(quantity(fit(series(12, t -> 0)))).isEqualTo(Distribution.constant(0));
        for (int month = 0; month < 12; month++) {
            int sale = month;
            Item item = fit(series(12, t -> t == sale ? 6 : 0));
            assertThat(item.demand().mean()).isCloseTo(0.5, within(1e-9));
            assertThat(item.demand().sd()).isBetween(Math.sqrt(2.75), 6.0);
        }
        assertThat(fit(series(7.0)).demand().sd()).isBetween(1.0, 30.0);
    }

    @Test
    void followsAShiftInLevel() {
        Item risen = fit(series(36, t -> (t < 24 ? 10 : 50) + t % 3));
        assertThat(risen.demand().mean()).isBetween(47.0, 52.0);
        assertThat(risen.notes()).contains(FitFinding.RECENT.note());
        assertThat(fit(series(12, t -> t < 8 ? 50 : 10)).demand().mean()).isBetween(10.0, 15.0);
    }

    @Test
    void anItemThatStoppedAsksForNoMoreThanItEverSold() {
        Item item = fit(series(36, t -> t < 20 ? 100 + t % 5 : 0));
        assertThat(item.notes()).contains(FitFinding.STOPPED.note());
        assertThat(item.demand().mean()).isLessThan(5);
        assertThat(quantity(item).variance() / quantity(item).mean()).isLessThan(310);
    }

    @Test
    void choosesAFamilyForEachKindOfDemand() {
        assertThat(quantity(fit(series(60, t -> t % 4 == 0 ? 1 : 0))).type()).isEqualTo("poisson");
        assertThat(quantity(fit(series(60, t -> 10 + 15 * (t % 3)))).type()).isEqualTo("negativeBinomial");
        assertThat(quantity(fit(series(60, t -> t % 5 == 0 ? 100 + t % 3 : 0))).type())
                .isEqualTo("intermittent");
        Item fractional = fit(series(60, t -> 2.5 + t % 3));
        assertThat(quantity(fractional).type()).isEqualTo("gamma");
        assertThat(fractional.step()).isZero();
        assertThat(fit(series(60, t -> 100 + t % 3)).step()).isEqualTo(1);
    }

    @Test
    void aLongerLeadTimeOrAShorterHistoryWidensTheSpread() {
        History history = Histories.of(Map.of("a", series(24, t -> 10 + 15 * (t % 3))));
        Item distant = Histories.item("a").toBuilder().leadTime(23).build();
        double near = quantity(fit(history).items().get(0)).variance();
        double far = quantity(DemandFitter.fit(List.of(distant), history, TimeUnit.MONTH)
                        .items()
                        .get(0))
                .variance();
        assertThat(far / near).isCloseTo((1 + 24 / 24.0) / (1 + 3 / 24.0), within(0.01));
        assertThat(quantity(fit(series(6, t -> 10 + 15 * (t % 3)))).variance()).isGreaterThan(near);
    }

    @Test
    void warnsOfTrendAndSeason() {
        SplittableRandom random = new SplittableRandom(1);
        IntToDoubleFunction rising = t -> Distribution.poisson(20 + 2 * t).sample(random);
        assertThat(fit(series(36, rising)).notes()).contains(FitFinding.RISING.note());
        assertThat(fit(series(36, t -> rising.applyAsDouble(36 - t))).notes()).contains(FitFinding.FALLING.note());
        assertThat(fit(series(
                                36,
                                t -> Distribution.poisson(t % 12 >= 10 ? 90 : 30)
                                        .sample(random)))
                        .notes())
                .contains(FitFinding.SEASON.note());
    }

    @Test
    void steadyCataloguesAreSeldomRemarkedOnOrWidened() {
        History history = Histories.drawn(1000, 48, random -> Distribution.poisson(random.nextDouble(1, 40)));
        List<Item> items = fit(history).items();
        assertThat(items.stream().filter(item -> !item.notes().isEmpty()).count())
                .isLessThan(50);
        double dispersion = items.stream()
                .mapToDouble(item -> quantity(item).variance() / quantity(item).mean())
                .average()
                .orElseThrow();
        assertThat(dispersion).isBetween(1.0, 1.3);
    }

    @Test
    void borrowsHowOftenRareSellersSell() {
        History history = Histories.drawn(500, 48, random -> Distribution.intermittent(0.1, Distribution.constant(1)));
        double fittedError = 0;
        double plainError = 0;
        for (Item item : fit(history).items()) {
            double plain =
                    Arrays.stream(history.series().get(item.id()).quantities()).sum() / 48;
            fittedError += Math.pow(item.demand().mean() - 0.1, 2);
            plainError += Math.pow(plain - 0.1, 2);
        }
        assertThat(fittedError).isLessThan(0.8 * plainError);
    }

    @Test
    void oneFreakSaleIsNotTakenAtFaceValue() {
        Map<String, DemandSeries> all =
                new LinkedHashMap<>(Histories.drawn(100, 24, Histories::lumpy).series());
        all.put("freak", series(24, t -> t == 9 ? 48_000 : 0));
        Distribution fitted = quantity(fit(Histories.of(all)).items().get(100));
        assertThat(fitted.mean() / fitted.survival(0)).isBetween(15_000.0, 30_000.0);
    }

    @Test
    void calibrationWidensWhereTailsAreHeavyButNotForOneFreakOrder() {
        History heavy =
                Histories.drawn(1500, 48, random -> Distribution.intermittent(0.12, Distribution.lognormal(10, 25)));
        assertThat(calibrate(heavy).fewSales()).isGreaterThan(1.2);
        History light = Histories.drawn(300, 48, random -> Distribution.poisson(20));
        light.series().get("item-0").quantities()[47] = 1e6;
        assertThat(calibrate(light)).isEqualTo(new Calibration(1, 1));
    }

    private static Calibration calibrate(History history) {
        return Calibration.of(
                history.series().values().stream()
                        .map(each -> new Calibration.Subject(each, 3))
                        .toList(),
                48);
    }

    @Test
    void dependsOnNeitherRowOrderNorTimeUnit() {
        History history = Histories.drawn(7000, 12, Histories::lumpy);
        List<Item> inYears = new ArrayList<>();
        for (Item item : Histories.items(history)) {
            inYears.add(item.toBuilder().leadTime(2 / 12.0).build());
        }
        Collections.reverse(inYears);
        List<Item> other = new ArrayList<>(
                DemandFitter.fit(inYears, history, TimeUnit.YEAR).items());
        Collections.reverse(other);
        assertThat(other.stream().map(Histories::quantity).toList())
                .isEqualTo(
                        fit(history).items().stream().map(Histories::quantity).toList());
    }

    @Test
    void anyHistoryGivesAFiniteFitWithinItsOwnRange() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 200; round++) {
            int periods = random.nextInt(1, 40);
            Map<String, DemandSeries> all = new LinkedHashMap<>();
            for (int i = round % 4 == 0 ? 60 : 3; i > 0; i--) {
                all.put("item-" + i, wild(random, periods));
            }
            History history = Histories.of(all);
            double leadTime = round % 3 == 0 ? 10_000 : round % 5;
            List<Item> items = Histories.items(history).stream()
                    .map(item -> item.toBuilder().leadTime(leadTime).build())
                    .toList();
            for (Item item : DemandFitter.fit(items, history, TimeUnit.MONTH).items()) {
                double most =
                        Arrays.stream(all.get(item.id()).quantities()).max().orElseThrow();
                assertThat(item.demand().mean()).isBetween(0.0, 100.001 * most);
                assertThat(item.demand().sd()).isFinite();
            }
        }
    }

    private static DemandSeries wild(SplittableRandom random, int periods) {
        double scale = Math.pow(10, random.nextInt(-9, 13));
        double chance = random.nextDouble(1.5);
        int sizes = random.nextInt(1, 5);
        DemandSeries series =
                series(periods, t -> random.nextDouble() < chance ? scale * (1 + random.nextInt(sizes)) : 0);
        for (int gaps = random.nextInt(4); gaps > 0; gaps--) {
            series.exposures()[random.nextInt(periods)] = random.nextBoolean() ? 0 : random.nextDouble(0.01, 1);
        }
        return series;
    }

    @Test
    void refusesAQuantityBeyondArithmetic() {
        assertThatThrownBy(() -> fit(series(1, 1e200, 3)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("item \"a\": demand in M2");
    }
}
