package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.Distribution;

/** An item's demand: a quantity in each period, or customer orders in continuous time. */
public abstract class Demand implements Serializable {
    private static final long serialVersionUID = 1;

    Demand() {}

    /** An independent {@code quantity} in each {@code period} of time. */
    public static PerPeriod perPeriod(double period, Distribution quantity) {
        Checks.finite("demand.quantity", quantity.mean() + quantity.sd());
        return new AutoValue_Demand_PerPeriod(Checks.positive("demand.period", period), quantity);
    }

    /** Poisson arrivals, {@code rate} orders per time unit. */
    public static Orders orders(double rate, Distribution size) {
        return orders(size, Checks.notNegative("demand.rate", rate), null, null, 0);
    }

    /** Independent gaps between orders. */
    public static Orders renewalOrders(Distribution interarrival, Distribution size) {
        Checks.duration("demand.interarrival", interarrival);
        return orders(
                size, 1 / Checks.positive("demand.interarrival mean", interarrival.mean()), interarrival, null, 0);
    }

    /** A number of orders drawn afresh for each month, in a catalogue whose unit is {@code timeUnit}. */
    public static Orders monthlyOrders(Distribution counts, Distribution size, TimeUnit timeUnit) {
        Checks.require(counts.hasWholeValues(), "demand.monthlyCounts has fractions. Give whole numbers of orders.");
        double month = timeUnit.convert(1, TimeUnit.MONTH);
        return orders(size, counts.mean() / month, null, counts, month);
    }

    private static Orders orders(
            Distribution size, double rate, @Nullable Distribution gaps, @Nullable Distribution counts, double month) {
        Checks.finite("demand.size", size.mean() + size.sd());
        return new AutoValue_Demand_Orders(size, Checks.finite("demand.rate", rate), gaps, counts, month);
    }

    /** Mean units per time unit. */
    public abstract double mean();

    /** The standard deviation of one time unit's demand, from the long-run variance per time unit. */
    public abstract double sd();

    /** Demand as one quantity for each period. */
    @AutoValue
    public abstract static class PerPeriod extends Demand {
        private static final long serialVersionUID = 1;

        PerPeriod() {}

        /** The length of a period, in time units. */
        public abstract double period();

        /** Units demanded in one period. */
        public abstract Distribution quantity();

        @Override
        public final double mean() {
            return quantity().mean() / period();
        }

        @Override
        public final double sd() {
            return Math.sqrt(quantity().variance() / period());
        }
    }

    /** Demand as customer orders in continuous time. */
    @AutoValue
    public abstract static class Orders extends Demand {
        private static final long serialVersionUID = 1;

        Orders() {}

        /** Units in one order. */
        public abstract Distribution size();

        /** Mean orders per time unit, whatever the form of the arrivals. */
        public abstract double rate();

        /** The time between orders, if arrivals were given so. */
        public abstract @Nullable Distribution interarrival();

        /** The number of orders in a month, if arrivals were given so. */
        public abstract @Nullable Distribution monthlyCounts();

        /** The length of a month in time units where there are {@link #monthlyCounts()}, otherwise 0. */
        public abstract double month();

        /** Whether arrivals are Poisson: given by a rate, or by exponential gaps. */
        public final boolean isPoisson() {
            Distribution gaps = interarrival();
            return monthlyCounts() == null
                    && (gaps == null
                            || gaps.type().equals("exponential")
                            || gaps.equals(Distribution.gamma(1, gaps.mean())));
        }

        @Override
        public final double mean() {
            return rate() * size().mean();
        }

        @Override
        public final double sd() {
            Distribution gaps = interarrival();
            Distribution counts = monthlyCounts();
            double countVariance = rate();
            if (gaps != null) {
                countVariance = gaps.variance() * Math.pow(rate(), 3);
            } else if (counts != null) {
                countVariance = counts.variance() / month();
            }
            return Math.sqrt(rate() * size().variance() + countVariance * size().mean() * size().mean());
        }
    }
}
