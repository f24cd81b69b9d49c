package org.stockfold.history.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The factors on the variance with which the fit would have kept its promises within the history itself.
 *
 * <p>The fit is repeated on the first part of the history. Each item gets a stock level for a fill rate near 95%, and
 * the units that it would have been short in the rest are compared with the units promised short.
 *
 * @param fewSales the factor for items with {@linkplain Evidence#hasFewSales few sales}, at least 1
 * @param manySales the factor for the others, at least 1
 */
record Calibration(double fewSales, double manySales) {
    /** The shares of the history on which the fit is repeated. */
    private static final double[] SPLITS = {0.6, 0.8};
    /** The factors tried rise by this ratio, up to 4. */
    private static final double RATIO = Math.pow(2, 1.0 / 8);

    private static final int STEPS = 16;
    /** The prior standard deviation of the factor's logarithm. */
    private static final double PRIOR = 0.4;
    /** Standard deviations of safety stock in the level that is tried. */
    private static final double SAFETY = 1.7;

    /** An item's history, and its lead time plus review cycle in periods. */
    record Subject(DemandSeries series, double horizon) {}

    /** Calibrates on items in an order that the caller has made independent of the file's. */
    static Calibration of(List<Subject> subjects, int periods) {
        if (subjects.size() < Pool.LEAST_ITEMS) {
            return new Calibration(1, 1);
        }
        List<Trial> few = new ArrayList<>();
        List<Trial> many = new ArrayList<>();
        for (double split : SPLITS) {
            int cut = (int) (split * periods);
            Map<Integer, Evidence> early = new LinkedHashMap<>();
            for (int i = 0; i < subjects.size(); i++) {
                Observed history = Observed.of(subjects.get(i).series(), cut);
                if (history.sales() > 0) {
                    early.put(i, Evidence.of(history, subjects.get(i).horizon()));
                }
            }
            Pool pool = new Pool(List.copyOf(early.values()));
            early.forEach((i, evidence) -> (evidence.hasFewSales() ? few : many)
                    .add(new Trial(i, subjects.get(i), cut, pool.forecast(evidence))));
        }
        return new Calibration(factor(few, subjects.size()), factor(many, subjects.size()));
    }

    double factor(Evidence item) {
        return item.hasFewSales() ? fewSales : manySales;
    }

    /**
     * Weighs the excess shortage, in its own standard errors over items, against the prior. One item alone can never
     * amount to more than one standard error, so a single freak order does not widen the catalogue.
     */
    private static double factor(List<Trial> trials, int items) {
        double best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= STEPS; step++) {
            double factor = Math.pow(RATIO, step);
            double penalty = Math.pow(Math.log(factor) / PRIOR, 2);
            if (penalty >= least) {
                break;
            }
            double[] excess = new double[items];
            for (Trial trial : trials) {
                excess[trial.item()] += trial.excessShortage(factor);
            }
            double sum = Math.max(0, Arrays.stream(excess).sum());
            double squares = Arrays.stream(excess).map(each -> each * each).sum();
            double score = (squares > 0 ? sum * sum / squares : 0) + penalty;
            if (score < least) {
                least = score;
                best = factor;
            }
        }
        return best;
    }

    /** One item, fitted on the periods before {@code cut} and topped up to one level in every period after. */
    private record Trial(int item, Subject subject, int cut, Forecast forecast) {
        /** Units short, less those that the promised fill rate allows for the demand that came. */
        double excessShortage(double factor) {
            double[] quantities = subject.series().quantities();
            int horizon = (int) Math.max(1, Math.min(Math.rint(subject.horizon()), cut));
            Forecast widened = forecast.widened(factor);
            // A unit of demand typically arrives in a lump of variance / mean, which the level must cover as well.
            double lump = widened.variance() / widened.mean();
            double level = horizon * widened.mean() + SAFETY * Math.sqrt(horizon * widened.variance() + lump * lump);
            double promisedShort = widened.over(horizon).distribution().loss(level)
                    - (horizon > 1 ? widened.over(horizon - 1).distribution().loss(level) : 0);
            double shareShort = Math.max(0, promisedShort / widened.mean());
            double onOrder = 0;
            for (int t = cut - horizon + 1; t < cut; t++) {
                onOrder += quantities[t];
            }
            double excess = 0;
            for (int t = cut; t < quantities.length; t++) {
                excess += Math.max(0, quantities[t] - Math.max(0, level - onOrder)) - shareShort * quantities[t];
                onOrder += quantities[t] - quantities[t - horizon + 1];
            }
            return excess;
        }
    }
}
