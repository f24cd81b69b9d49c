package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockfold.history.internal.DemandSeries;

/** The rules that turn recorded sales into demand, and the count of what each changed. */
final class Cleaning {
    private static final double RESOLUTION = 1e9;
    private static final double RESOLVED_BELOW = 1e6;

    private int cancelled;
    private double netted;
    private double unmatched;
    private int launched;
    private double beforeLaunch;
    private int partlyOut;

    /** Removes the dust that sums of decimals leave, which would depend on the order of the rows. */
    static double rounded(double value) {
        return Math.abs(value) < RESOLVED_BELOW ? Math.rint(value * RESOLUTION) / RESOLUTION + 0.0 : value;
    }

    /** An exposure less a share of its period; exactly 0 once all of it is gone. */
    static double less(double exposure, double share) {
        return rounded(exposure - share) > 0 ? exposure - share : 0;
    }

    void countCancelled() {
        cancelled++;
    }

    /** Takes each negative period out of the latest earlier one of just that size, else out of the latest sales. */
    void netReturns(double[] quantities) {
        for (int period = 0; period < quantities.length; period++) {
            double owed = -quantities[period];
            if (owed <= 0) {
                continue;
            }
            quantities[period] = 0;
            int match = period - 1;
            while (match >= 0 && quantities[match] != owed) {
                match--;
            }
            for (int earlier = match >= 0 ? match : period - 1; earlier >= 0 && owed > 0; earlier--) {
                double taken = Math.min(owed, quantities[earlier]);
                quantities[earlier] = rounded(quantities[earlier] - taken);
                owed = rounded(owed - taken);
            }
            unmatched += owed;
        }
    }

    void countReturned(double units) {
        netted += units;
    }

    /** The series without the time before {@code launch}. */
    DemandSeries from(LocalDate launch, DemandSeries series, Timeline timeline) {
        if (!launch.isAfter(timeline.from())) {
            return series;
        }
        double[] quantities = series.quantities().clone();
        double[] exposures = series.exposures().clone();
        int first = timeline.index(launch);
        for (int period = 0; period <= first && period < exposures.length; period++) {
            exposures[period] =
                    period < first ? 0 : Math.min(exposures[period], timeline.share(period, launch, timeline.to()));
            if (exposures[period] == 0) {
                beforeLaunch += quantities[period];
                quantities[period] = 0;
            }
        }
        launched++;
        return new DemandSeries(quantities, exposures);
    }

    /** The series with so many days out of stock, which fall first on the periods without sales. */
    DemandSeries lessDays(double days, DemandSeries series, Timeline timeline) {
        double[] quantities = series.quantities();
        double[] exposures = series.exposures().clone();
        double total = Arrays.stream(exposures).sum();
        double idle = IntStream.range(0, exposures.length)
                .filter(period -> quantities[period] == 0)
                .mapToDouble(period -> exposures[period])
                .sum();
        double periods = days / timeline.grain().days();
        // Whatever was sold took at least a day.
        double leastKept = total > idle ? Math.min(1, 1 / timeline.grain().days()) : 0;
        for (int period = 0; period < exposures.length; period++) {
            if (exposures[period] > 0) {
                exposures[period] *= quantities[period] == 0
                        ? Math.max(0, rounded(1 - periods / idle))
                        : Math.max(leastKept, 1 - Math.max(0, periods - idle) / (total - idle));
            }
        }
        partlyOut++;
        return new DemandSeries(quantities, exposures);
    }

    void describe(Findings findings) {
        findings.count("An order and its cancellation vanish together", cancelled, "pair");
        findings.count("Returns are netted against the sales before them", netted - unmatched, "unit");
        findings.count("Returns with no earlier sale to net against are dropped", unmatched, "unit");
        findings.count("Periods before an item's launch do not count", launched, "item");
        findings.count("Sales dated before the launch are dropped", beforeLaunch, "unit");
        findings.count(
                "Days out of stock do not count, and are taken first from periods without sales", partlyOut, "item");
    }
}
