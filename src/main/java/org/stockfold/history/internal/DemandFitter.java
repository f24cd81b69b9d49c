package org.stockfold.history.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Words;

/**
 * Fits each item's demand to its history.
 *
 * <p>An item's {@link Evidence} and the catalogue's {@link Pool} give a {@link Forecast}, which the {@link
 * Calibration} widens. The pool and the calibration read a sample of bounded size, so the work is linear in the items.
 */
public final class DemandFitter {
    private static final int SAMPLE = 6000;
    /** Squares of quantities must stay within the range of a double. */
    private static final double LARGEST_QUANTITY = 1e50;

    private static final Set<String> OWN_NOTES =
            Arrays.stream(FitFinding.values()).map(FitFinding::note).collect(Collectors.toUnmodifiableSet());

    /** The items in the order given, with demand and notes from the history; notes for the summary; warnings; and the spikes that count. */
    public record Result(
            List<Item> items, List<String> notes, Map<FitFinding, String> warningsByFinding, List<Spike> spikes) {
        public List<String> warnings() {
            return List.copyOf(warningsByFinding.values());
        }
    }

    private final History history;
    private final double period;
    private final Pool pool;
    private final Calibration calibration;
    private final Map<FitFinding, List<String>> found = new EnumMap<>(FitFinding.class);
    private final List<Spike> spikes = new ArrayList<>();

    private DemandFitter(List<Item> items, History history, TimeUnit timeUnit) {
        this.history = history;
        period = timeUnit.convert(history.periodDays(), TimeUnit.DAY);
        List<Calibration.Subject> subjects = new ArrayList<>();
        List<Evidence> evidence = new ArrayList<>();
        for (Item item : sample(items.stream().filter(this::hasDemand).toList())) {
            DemandSeries series = series(item);
            if (history.spikes() == History.Spikes.DROP) {
                series = SpikeSearch.without(series, spikesIn(series, observed(series)));
            }
            subjects.add(new Calibration.Subject(series, horizon(item)));
            evidence.add(Evidence.of(observed(series), horizon(item)));
        }
        pool = new Pool(evidence);
        calibration = Calibration.of(subjects, history.labels().size());
    }

    /**
     * Replaces the demand of every item given, and the notes of an earlier fit. Each item has a series in the history,
     * and all its other fields set.
     */
    public static Result fit(List<Item> items, History history, TimeUnit timeUnit) {
        DemandFitter fitter = new DemandFitter(items, history, timeUnit);
        List<Item> fitted = items.stream().map(fitter::fit).toList();
        List<String> notes = new ArrayList<>();
        Map<FitFinding, String> warnings = new EnumMap<>(FitFinding.class);
        fitter.found.forEach((finding, ids) -> {
            if (finding.isWarning()) {
                warnings.put(finding, finding.summary(ids));
            } else {
                notes.add(finding.summary(ids));
            }
        });
        Calibration factors = fitter.calibration;
        if (factors.fewSales() > 1 || factors.manySales() > 1) {
            notes.add("Tried on its own history, the fit promised too much, so its variance was multiplied by "
                    + Words.number(factors.fewSales(), 3) + " for items with few sales and by "
                    + Words.number(factors.manySales(), 3) + " for the others.");
        }
        return new Result(fitted, notes, warnings, List.copyOf(fitter.spikes));
    }

    /** Fits the items with these ids. The result has all of the catalogue's items, the others as they were. */
    public static Result fit(Catalog catalog, Set<String> ids, History history) {
        List<Item> chosen =
                catalog.items().stream().filter(item -> ids.contains(item.id())).toList();
        Result fit = fit(chosen, history, catalog.timeUnit());
        Iterator<Item> fitted = fit.items().iterator();
        List<Item> items = new ArrayList<>(catalog.items());
        items.replaceAll(item -> ids.contains(item.id()) ? fitted.next() : item);
        return new Result(items, fit.notes(), fit.warningsByFinding(), fit.spikes());
    }

    private Item fit(Item item) {
        DemandSeries series = series(item);
        Observed observed = observed(series);
        Set<FitFinding> findings = EnumSet.noneOf(FitFinding.class);
        List<Integer> peaks = spikesIn(series, observed);
        if (!peaks.isEmpty()) {
            DemandSeries rest = SpikeSearch.without(series, peaks);
            if (history.spikes() == History.Spikes.DROP) {
                findings.add(FitFinding.SPIKE_DROPPED);
                series = rest;
                observed = observed(rest);
            } else {
                findings.add(FitFinding.SPIKE);
                spikes.add(new Spike(
                        fit(item, rest, observed(rest), EnumSet.noneOf(FitFinding.class)),
                        peaks.stream().map(history.labels()::get).toList(),
                        series.quantities()[peaks.get(0)],
                        Arrays.stream(rest.quantities()).max().orElse(0)));
            }
        }
        Item fitted = fit(item, series, observed, findings);
        findings.forEach(finding ->
                found.computeIfAbsent(finding, key -> new ArrayList<>()).add(item.id()));
        return fitted;
    }

    /** A peak that comes back every year is a season. */
    private List<Integer> spikesIn(DemandSeries series, Observed observed) {
        List<Integer> peaks = history.spikes() == History.Spikes.KEEP ? List.of() : SpikeSearch.in(series, observed);
        return peaks.size() > 1 && Patterns.hasSeason(series, observed, history.periodDays()) ? List.of() : peaks;
    }

    /** Adds what it finds to {@code findings}, and notes all of those on the item. */
    private Item fit(Item item, DemandSeries series, Observed observed, Set<FitFinding> findings) {
        Item.Builder fitted = item.toBuilder();
        Distribution quantity = Distribution.constant(0);
        if (observed.sales() == 0) {
            findings.add(observed.length() == 0 ? FitFinding.UNKNOWN : FitFinding.NO_DEMAND);
        } else {
            Evidence evidence = Evidence.of(observed, horizon(item));
            Forecast forecast = forecast(evidence);
            noteMean(observed, evidence, forecast, findings);
            if (observed.quantity(observed.length() - 1) == 0) {
                // Closing zeros widen the spread faster than they lower the mean, and that would add stock.
                Observed untilLastSale = Observed.of(series, periodsToLastSale(series));
                forecast = forecast.atMost(forecast(Evidence.of(untilLastSale, horizon(item))));
            }
            quantity = forecast.distribution();
            if (observed.whole() && !quantity.hasWholeValues() && item.step() == 0 && item.packSize() % 1 == 0) {
                // Counts steadier than Poisson counts get a gamma distribution, but their levels stay whole.
                fitted.step(1);
            }
            notePatterns(series, observed, findings);
        }
        List<String> notes = new ArrayList<>(item.notes());
        notes.removeAll(OWN_NOTES);
        findings.forEach(finding -> notes.add(finding.note()));
        return fitted.demand(Demand.perPeriod(period, quantity)).notes(notes).build();
    }

    private Forecast forecast(Evidence evidence) {
        return pool.forecast(evidence).widened(calibration.factor(evidence));
    }

    private int periodsToLastSale(DemandSeries series) {
        int periods = history.labels().size();
        while (series.quantities()[periods - 1] <= 0 || series.exposures()[periods - 1] <= 0) {
            periods--;
        }
        return periods;
    }

    private static void noteMean(Observed observed, Evidence evidence, Forecast forecast, Set<FitFinding> findings) {
        if (observed.launched()) {
            findings.add(FitFinding.LAUNCH);
        }
        if (evidence.weighted()) {
            findings.add(FitFinding.RECENT);
        }
        if (Math.abs(forecast.mean() / evidence.mean() - 1) > 0.1) {
            findings.add(FitFinding.BORROWED);
        }
    }

    private void notePatterns(DemandSeries series, Observed observed, Set<FitFinding> findings) {
        int trend = Patterns.trend(observed);
        if (Patterns.hasSeason(series, observed, history.periodDays())) {
            findings.add(FitFinding.SEASON);
        } else if (observed.stopped()) {
            findings.add(FitFinding.STOPPED);
        } else if (trend != 0) {
            findings.add(trend > 0 ? FitFinding.RISING : FitFinding.FALLING);
        }
    }

    /** About {@link #SAMPLE} items, chosen and ordered by their ids alone. */
    private static List<Item> sample(List<Item> items) {
        double share = (double) SAMPLE / items.size();
        return items.stream()
                .filter(item -> RandomStreams.of(0, item.id(), "fit", 0).nextDouble() < share)
                .sorted(Comparator.comparing(Item::id))
                .toList();
    }

    private boolean hasDemand(Item item) {
        DemandSeries series = series(item);
        boolean any = false;
        for (int t = 0; t < series.quantities().length; t++) {
            double quantity = series.quantities()[t];
            if (quantity > 0 && series.exposures()[t] > 0) {
                if (quantity > LARGEST_QUANTITY || quantity < 1 / LARGEST_QUANTITY) {
                    throw InvalidInputException.forItem(
                            item.id(),
                            "demand in " + history.labels().get(t) + " is " + Words.number(quantity)
                                    + ", which is out of range. Correct it, or count the item in another unit.");
                }
                any = true;
            }
        }
        return any;
    }

    /** The lead time plus the mean of the review cycles on offer, in periods: the time that stock must cover. */
    private double horizon(Item item) {
        double cycles = 0;
        for (double cycle : item.reviewCycles()) {
            cycles += cycle / item.reviewCycles().size();
        }
        double periods = (item.leadTime().mean() + (cycles > 0 ? cycles : period)) / period;
        // Rounded, so that the time unit's rounding error cannot change the fit.
        return Math.max(1, Math.rint(periods * 1e6) / 1e6);
    }

    private Observed observed(DemandSeries series) {
        return Observed.of(series, history.labels().size());
    }

    private DemandSeries series(Item item) {
        return Objects.requireNonNull(history.series().get(item.id()));
    }
}
