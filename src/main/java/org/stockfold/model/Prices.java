package org.stockfold.model;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;

/**
 * What one item is charged for its use of the shared limits, in money per time unit. No price is negative. They are
 * already in the item's own units: its unit cost and its weight in the catalogue's fill rate are included.
 */
@AutoValue
public abstract class Prices implements Serializable {
    private static final long serialVersionUID = 1;

    Prices() {}

    /** A builder with every price 0. */
    public static Builder builder() {
        return new AutoValue_Prices.Builder()
                .meanStock(0)
                .unfilled(0)
                .peakMean(0)
                .peakVariance(0)
                .orderRate(0)
                .topStock(0)
                .orders(List.of());
    }

    /** No charge at all. */
    public static Prices none() {
        return builder().build();
    }

    /** Per unit of mean stock on hand. */
    public abstract double meanStock();

    /** Per unit of one minus the fill rate. */
    public abstract double unfilled();

    /** Per unit of mean peak stock. */
    public abstract double peakMean();

    /** Per squared unit of the variance of peak stock. */
    public abstract double peakVariance();

    /** Per replenishment order, on top of the item's own order cost. */
    public abstract double orderRate();

    /** Per unit of the policy's {@linkplain Policy#topStock() highest level}. */
    public abstract double topStock();

    /** The prices on the quantity ordered at a review, for each review cycle that has any. */
    public abstract List<OrderPrices> orders();

    /** The prices on the quantity ordered at a review of this cycle. */
    public final OrderPrices orders(double reviewCycle) {
        for (OrderPrices prices : orders()) {
            if (Math.abs(prices.reviewCycle() - reviewCycle) <= 1e-6 * reviewCycle) {
                return prices;
            }
        }
        return OrderPrices.of(reviewCycle, 0, 0, 0);
    }

    /**
     * What a model minimizes: the cost, plus {@code meanStock} times mean stock, {@code unfilled} times (1 - fill
     * rate), {@code peakMean} and {@code peakVariance} times the moments of peak stock, {@code orderRate} times orders per time unit, {@code topStock} times the highest level, and the charge of {@link
     * #orders(double)} for the policy's review cycle.
     */
    public final double pricedCost(Candidate candidate) {
        Performance performance = candidate.performance();
        Double fillRate = performance.service().fillRate();
        double cost = performance.cost()
                + meanStock() * performance.meanStock()
                + (fillRate == null ? 0 : unfilled() * (1 - fillRate))
                + peakMean() * performance.peakMean()
                + peakVariance() * performance.peakVariance()
                + orderRate() * performance.orderRate()
                + topStock() * candidate.policy().topStock();
        return orders().isEmpty()
                ? cost
                : cost
                        + orders(candidate.policy().reviewCycle())
                                .charge(performance.orderMean(), performance.orderVariance());
    }

    /** Prices on the quantity ordered at one review of one review cycle. */
    @AutoValue
    public abstract static class OrderPrices implements Serializable {
        private static final long serialVersionUID = 1;

        OrderPrices() {}

        /** The prices on the quantity's mean, standard deviation and variance. */
        public static OrderPrices of(double reviewCycle, double mean, double sd, double variance) {
            return new AutoValue_Prices_OrderPrices(reviewCycle, mean, sd, variance);
        }

        /** The review cycle, in time units. */
        public abstract double reviewCycle();

        /** Per unit of the mean. */
        public abstract double mean();

        /** Per unit of the standard deviation. */
        public abstract double sd();

        /** Per squared unit of the variance. */
        public abstract double variance();

        /** The charge for a quantity with these moments. */
        public final double charge(double orderMean, double orderVariance) {
            return mean() * orderMean + sd() * Math.sqrt(orderVariance) + variance() * orderVariance;
        }
    }

    /** Builds {@link Prices}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder meanStock(double price);

        public abstract Builder unfilled(double price);

        public abstract Builder peakMean(double price);

        public abstract Builder peakVariance(double price);

        public abstract Builder orderRate(double price);

        public abstract Builder topStock(double price);

        public abstract Builder orders(List<OrderPrices> prices);

        abstract List<OrderPrices> orders();

        abstract Prices autoBuild();

        public final Prices build() {
            return orders(List.copyOf(orders())).autoBuild();
        }
    }
}
