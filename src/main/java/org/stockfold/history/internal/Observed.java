package org.stockfold.history.internal;

import java.util.Arrays;

/**
 * The periods of a series in which demand could be seen, from the item's launch, with running totals.
 *
 * <p>Periods without exposure are left out, so that their neighbours become adjacent.
 */
final class Observed {
    /** Leading zeros precede a launch if chance alone would put every sale so late less often than this. */
    private static final double IMPLAUSIBLE = 0.005;
    /** Fewer sales than this say too little about the rate to date a launch. */
    private static final int SALES_TO_DATE_A_LAUNCH = 3;

    private final double[] quantities;
    private final double[] exposures;
    private final double[] quantityBefore;
    private final double[] exposureBefore;
    private final int sales;
    private final boolean launched;
    private final boolean whole;

    private Observed(double[] quantities, double[] exposures, int sales, boolean launched) {
        this.quantities = quantities;
        this.exposures = exposures;
        this.sales = sales;
        this.launched = launched;
        quantityBefore = new double[quantities.length + 1];
        exposureBefore = new double[quantities.length + 1];
        boolean allWhole = true;
        for (int t = 0; t < quantities.length; t++) {
            quantityBefore[t + 1] = quantityBefore[t] + quantities[t];
            exposureBefore[t + 1] = exposureBefore[t] + exposures[t];
            allWhole &= quantities[t] == Math.rint(quantities[t]);
        }
        whole = allWhole;
    }

    /** Reads the first {@code periods} periods, and nothing after them. */
    static Observed of(DemandSeries series, int periods) {
        double[] quantities = new double[periods];
        double[] exposures = new double[periods];
        int length = 0;
        int sales = 0;
        int firstSale = 0;
        for (int t = 0; t < periods; t++) {
            if (series.exposures()[t] > 0) {
                quantities[length] = series.quantities()[t];
                exposures[length] = series.exposures()[t];
                if (quantities[length] > 0 && sales++ == 0) {
                    firstSale = length;
                }
                length++;
            }
        }
        boolean launched = isImplausibleGap(firstSale, length, sales);
        int start = launched ? firstSale : 0;
        return new Observed(
                Arrays.copyOfRange(quantities, start, length),
                Arrays.copyOfRange(exposures, start, length),
                sales,
                launched);
    }

    /** The chance that sales scattered at random all miss one end is C(length - gap, sales) / C(length, sales). */
    private static boolean isImplausibleGap(int gap, int length, int sales) {
        if (gap == 0 || sales < SALES_TO_DATE_A_LAUNCH) {
            return false;
        }
        double chance = 1;
        for (int i = 0; i < sales && chance >= IMPLAUSIBLE; i++) {
            chance *= (double) (length - gap - i) / (length - i);
        }
        return chance < IMPLAUSIBLE;
    }

    int length() {
        return quantities.length;
    }

    double quantity(int period) {
        return quantities[period];
    }

    /** The units in the periods from {@code from} up to, but without, {@code to}. */
    double quantity(int from, int to) {
        return quantityBefore[to] - quantityBefore[from];
    }

    double exposure(int period) {
        return exposures[period];
    }

    /** The time observed, in periods, from {@code from} up to, but without, {@code to}. */
    double exposure(int from, int to) {
        return exposureBefore[to] - exposureBefore[from];
    }

    /** Units per period, with every period weighing alike. */
    double plainMean() {
        return quantity(0, length()) / exposure(0, length());
    }

    /** The number of periods with demand. */
    int sales() {
        return sales;
    }

    /** Whether leading zeros were dropped as the time before a launch. */
    boolean launched() {
        return launched;
    }

    /** Whether the closing run of zeros is as implausible as one that marks a launch. */
    boolean stopped() {
        int end = length();
        while (end > 0 && quantities[end - 1] == 0) {
            end--;
        }
        return isImplausibleGap(length() - end, length(), sales);
    }

    /** Whether every quantity is a whole number. */
    boolean whole() {
        return whole;
    }
}
