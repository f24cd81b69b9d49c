package org.stockfold.history.internal;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.stockfold.catalog.TimeUnit;

/** Tests for movements in demand that are both too regular for chance and large enough to defeat a fixed policy. */
final class Patterns {
    /** A pattern counts if chance would show it less often than this. */
    private static final double SIGNIFICANCE = 0.001;

    private static final int LEAST_SALES = 8;
    private static final int TREND_BLOCKS = 12;
    /** A trend matters if over the history it moves demand by this share of its mean. */
    private static final double LARGE_TREND = 0.5;
    /** A season matters if its best sixth of the year runs at this multiple of the mean. */
    private static final double LARGE_SEASON = 1.4;

    private static final int MOST_YEARS = 5;

    private Patterns() {}

    /** 1 for a rise, -1 for a fall and otherwise 0, by a regression on the means of blocks of periods. */
    static int trend(Observed history) {
        if (history.sales() < LEAST_SALES) {
            return 0;
        }
        int blocks = Math.min(TREND_BLOCKS, history.length());
        SimpleRegression line = new SimpleRegression();
        for (int block = 0; block < blocks; block++) {
            int from = block * history.length() / blocks;
            int to = (block + 1) * history.length() / blocks;
            line.addData(block, history.quantity(from, to) / history.exposure(from, to));
        }
        boolean found = Math.abs(line.getSlope()) * blocks >= LARGE_TREND * history.plainMean()
                && isSignificant(line.getRegressionSumSquares(), 1, line.getSumSquaredErrors(), blocks - 2);
        return found ? (int) Math.signum(line.getSlope()) : 0;
    }

    /** Whether the last whole years, two at least, share a season: an analysis of variance by year and month. */
    static boolean hasSeason(DemandSeries series, Observed history, double periodDays) {
        double perYear = TimeUnit.YEAR.days() / periodDays;
        // 104 weeks count as two years.
        int years = (int) Math.min(MOST_YEARS, history.length() / perYear + 0.02);
        int months = (int) Math.min(12, Math.rint(perYear));
        if (years < 2 || months < 4 || history.sales() < Math.max(LEAST_SALES, 3 * years)) {
            return false;
        }
        double[][] rates = monthlyRates(series, perYear, years, months);
        return hasLargePeak(rates) && monthsDiffer(rates);
    }

    /** Units per period, by year and month, counted back from the end. An unobserved month takes the mean. */
    private static double[][] monthlyRates(DemandSeries series, double perYear, int years, int months) {
        double[] units = new double[years * months];
        double[] time = new double[years * months];
        int periods = series.quantities().length;
        for (int t = 0; t < periods; t++) {
            int cell = (int) ((periods - t - 0.5) / perYear * months);
            if (cell < units.length && series.exposures()[t] > 0) {
                units[cell] += series.quantities()[t];
                time[cell] += series.exposures()[t];
            }
        }
        double mean = sum(units) / Math.max(Double.MIN_NORMAL, sum(time));
        double[][] rates = new double[years][months];
        for (int cell = 0; cell < units.length; cell++) {
            rates[cell / months][cell % months] = time[cell] > 0 ? units[cell] / time[cell] : mean;
        }
        return rates;
    }

    private static boolean hasLargePeak(double[][] rates) {
        int months = rates[0].length;
        double[] totals = new double[months];
        for (double[] year : rates) {
            for (int month = 0; month < months; month++) {
                totals[month] += year[month];
            }
        }
        double peak = 0;
        for (int month = 0; month < months; month++) {
            peak = Math.max(peak, months > 6 ? (totals[month] + totals[(month + 1) % months]) / 2 : totals[month]);
        }
        return peak > LARGE_SEASON * sum(totals) / months;
    }

    /** Works on square roots, which even out the variance of counts, and takes out the trend within each year. */
    private static boolean monthsDiffer(double[][] rates) {
        int years = rates.length;
        int months = rates[0].length;
        double[] yearMeans = new double[years];
        double[] monthMeans = new double[months];
        for (int year = 0; year < years; year++) {
            for (int month = 0; month < months; month++) {
                double root = Math.sqrt(rates[year][month]);
                yearMeans[year] += root / months;
                monthMeans[month] += root / years;
            }
        }
        double mean = sum(yearMeans) / years;
        double slope = (yearMeans[years - 1] - yearMeans[0]) / (years - 1) / months;
        double explained = 0;
        double residual = 0;
        for (int month = 0; month < months; month++) {
            explained += years * Math.pow(monthMeans[month] - mean - slope * (month - (months - 1) / 2.0), 2);
            for (int year = 0; year < years; year++) {
                residual += Math.pow(Math.sqrt(rates[year][month]) - yearMeans[year] - monthMeans[month] + mean, 2);
            }
        }
        return isSignificant(explained, months - 1, residual, (years - 1) * (months - 1));
    }

    /** The F test on two sums of squares. No F below 2 is significant, which spares most of the work. */
    private static boolean isSignificant(double explained, int degrees, double residual, int residualDegrees) {
        return explained / degrees > 2 * residual / residualDegrees
                && Beta.regularizedBeta(residual / (residual + explained), residualDegrees / 2.0, degrees / 2.0)
                        < SIGNIFICANCE;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
