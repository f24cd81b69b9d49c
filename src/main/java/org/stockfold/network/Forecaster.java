package org.stockfold.network;

import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.probability.internal.StandardNormal;

/**
 * A linear trend whose smoothing follows the tracking signal (Trigg and Leach, 1967): errors that keep one sign raise
 * the weight of new demand, and errors that cancel lower it.
 */
final class Forecaster {
    private static final double ERROR_SMOOTHING = 0.1;

    /** The ratio of a normal variable's standard deviation to its mean absolute deviation. */
    private static final double SD_PER_MAD = Math.sqrt(Math.PI / 2);

    /** Below this an error counts as none, which keeps a long run of exact forecasts out of subnormal numbers. */
    private static final double NO_ERROR = 1e-100;

    /** So many deviations above the forecast, the normal tail is too thin to divide by. */
    private static final double FAR_TAIL = 6;

    private final double maxSmoothing;
    private double level;
    private double trend;
    private double meanError;
    private double meanAbsoluteError;

    Forecaster(double mean, double sd, double maxSmoothing) {
        this.maxSmoothing = maxSmoothing;
        level = mean;
        meanAbsoluteError = sd / SD_PER_MAD;
    }

    void observe(double demand) {
        double expected = next();
        double error = demand - expected;
        meanError += ERROR_SMOOTHING * (error - meanError);
        meanAbsoluteError += ERROR_SMOOTHING * (Math.abs(error) - meanAbsoluteError);
        double alpha = 0;
        if (meanAbsoluteError > NO_ERROR) {
            double signal = Math.abs(meanError) / meanAbsoluteError;
            alpha = signal < maxSmoothing ? signal : maxSmoothing;
        } else {
            meanError = 0;
            meanAbsoluteError = 0;
        }
        double beta = 1 - Math.sqrt(1 - alpha);
        double newLevel = expected + alpha * error;
        trend += beta * (newLevel - level - trend);
        level = newLevel;
    }

    double next() {
        double next = level + trend;
        return next > 0 ? next : 0;
    }

    /** The demand of the coming periods together. A falling trend stops at no demand. */
    double over(int periods) {
        double counted = level + trend * periods < 0 ? Math.floor(level / -trend) : periods;
        return counted * (level + trend * (counted + 1) / 2);
    }

    /** The standard deviation of one period's forecast error. */
    double errorSd() {
        return SD_PER_MAD * meanAbsoluteError;
    }

    /** The mean demand beyond the sales of a period that sold out, if errors are normal. */
    double expectedExcess(double sales) {
        double sd = errorSd();
        double z = (sales - next()) / sd;
        if (sd == 0 || z < -FAR_TAIL) {
            return Math.max(0, next() - sales);
        }
        return z > FAR_TAIL ? sd / z : sd * StandardNormal.loss(z) / StandardNormal.survival(z);
    }

    ControllerState.Forecast state() {
        return new ControllerState.Forecast(level, trend, meanError, meanAbsoluteError);
    }

    void restore(ControllerState.Forecast state, SiteRanges ranges) {
        ranges.quantity("forecast.level", state.level());
        ranges.quantity("the size of forecast.trend", Math.abs(state.trend()));
        ranges.quantity("the size of forecast.meanError", Math.abs(state.meanError()));
        ranges.quantity("forecast.meanAbsoluteError", state.meanAbsoluteError());
        level = state.level();
        trend = state.trend();
        meanError = state.meanError();
        meanAbsoluteError = state.meanAbsoluteError();
    }
}
