package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/** A lead time as a few values in periods, with their probabilities. */
final class LeadTimes {
    private static final int MOST_VALUES = 48;

    final double[] periods;
    final double[] probabilities;

    LeadTimes(Distribution leadTime, double period) {
        double[] values = DistributionForms.values(leadTime);
        if (values.length > 0 && values.length <= MOST_VALUES) {
            periods =
                    Arrays.stream(values).map(value -> inPeriods(value, period)).toArray();
            probabilities = DistributionForms.probabilities(leadTime);
        } else {
            Pmf fine = Tabulation.of(leadTime);
            double spacing = Math.ceil(Math.max(1, fine.range(1e-6) / fine.unit / MOST_VALUES)) * fine.unit;
            Pmf coarse = fine.onto(spacing);
            int count = Math.min(coarse.mass.length, MOST_VALUES + 2);
            periods = IntStream.range(0, count)
                    .mapToDouble(k -> inPeriods(coarse.value(k), period))
                    .toArray();
            probabilities = Arrays.copyOf(coarse.mass, count);
            probabilities[count - 1] +=
                    Math.max(0, 1 - Arrays.stream(probabilities).sum());
        }
    }

    /** A duration in periods, taken as whole where a conversion of units has left it a hair off. */
    static double inPeriods(double duration, double period) {
        double periods = duration / period;
        return Math.abs(periods - Math.rint(periods)) <= 1e-7 * periods ? Math.rint(periods) : periods;
    }

    boolean isRandom() {
        return periods.length > 1;
    }

    double longest() {
        return periods[periods.length - 1];
    }

    /** The periods from a receipt to the next review, above 0 and up to a cycle. A random lead time has no such phase. */
    double untilReview(double cycle) {
        double cycles = Decimals.snap(periods[0] / cycle);
        return isRandom() || cycles == Math.rint(cycles) ? cycle : inPeriods((Math.ceil(cycles) - cycles) * cycle, 1);
    }

    /** Demand over the lead time. */
    Pmf demand(DemandOverTime demand) {
        Pmf mixed = Pmf.mixture(Arrays.stream(periods).mapToObj(demand::over).toList(), probabilities);
        return isRandom() ? mixed.approximate() : mixed;
    }
}
