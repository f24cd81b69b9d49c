package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one policy achieves for one item in the long run. Costs are money per time unit. Every figure is finite. */
@AutoValue
public abstract class Performance implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Service UNMEASURED = Service.builder().build();

    Performance() {}

    /** A builder with every figure 0 and no service measured. */
    public static Builder builder(Method method) {
        return new AutoValue_Performance.Builder()
                .method(method)
                .orderingCost(0)
                .holdingCost(0)
                .shortageCost(0)
                .operatingCost(0)
                .halfWidth(0)
                .service(UNMEASURED)
                .meanStock(0)
                .orderRate(0)
                .orderMean(0)
                .orderVariance(0)
                .peakMean(0)
                .peakVariance(0)
                .details(Map.of())
                .searchPath(List.of())
                .notes(List.of());
    }

    /** How the figures were obtained. */
    public abstract Method method();

    /** The cost of placing orders or setting up. */
    public abstract double orderingCost();

    /** The cost of stock on hand. */
    public abstract double holdingCost();

    /** The cost of backorders, late orders and lost sales. */
    public abstract double shortageCost();

    /** The cost of a line's running and idle time. */
    public abstract double operatingCost();

    /** The sum of the four parts. */
    public final double cost() {
        return orderingCost() + holdingCost() + shortageCost() + operatingCost();
    }

    /** The half-width of the 95% interval of a simulated {@link #cost()}; otherwise 0. */
    public abstract double halfWidth();

    /** The service achieved. */
    public abstract Service service();

    /** Mean units on hand. */
    public abstract double meanStock();

    /** Replenishment orders per time unit. */
    public abstract double orderRate();

    /** The mean of the units ordered at one review, counting 0 for a review that orders nothing. */
    public abstract double orderMean();

    /** The variance of the units ordered at one review. A model may leave it 0 unless there is a capacity. */
    public abstract double orderVariance();

    /** The mean of the units on hand at their peak. A model may leave it 0 unless there is a peak budget. */
    public abstract double peakMean();

    /** The variance of the units on hand at their peak. A model may leave it 0 unless there is a peak budget. */
    public abstract double peakVariance();

    /** Further figures of the model's own by name, such as {@code utilisation}, in the order of their names. */
    public abstract Map<String, Double> details();

    /** The slope of the cost at this policy, where the model estimates one. */
    public abstract @Nullable Gradient gradient();

    /** The policies that a gradient search passed, from its start; otherwise empty. */
    public abstract List<Policy> searchPath();

    /** Remarks for the planner, in full sentences. */
    public abstract List<String> notes();

    /** A builder that starts from these figures. */
    public abstract Builder toBuilder();

    /** Builds a {@link Performance}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder method(Method method);

        public abstract Builder orderingCost(double cost);

        public abstract Builder holdingCost(double cost);

        public abstract Builder shortageCost(double cost);

        public abstract Builder operatingCost(double cost);

        public abstract Builder halfWidth(double cost);

        public abstract Builder service(Service achieved);

        public abstract Builder meanStock(double units);

        public abstract Builder orderRate(double orders);

        public abstract Builder orderMean(double units);

        public abstract Builder orderVariance(double squaredUnits);

        public abstract Builder peakMean(double units);

        public abstract Builder peakVariance(double squaredUnits);

        public abstract Builder details(Map<String, Double> figures);

        public abstract Builder gradient(@Nullable Gradient gradient);

        public abstract Builder searchPath(List<Policy> path);

        public abstract Builder notes(List<String> notes);

        abstract Map<String, Double> details();

        abstract List<Policy> searchPath();

        abstract List<String> notes();

        abstract Performance autoBuild();

        /** Builds; throws {@link IllegalStateException} if a figure is not finite, which is the model's fault. */
        public final Performance build() {
            Performance built = details(
                            details().isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(details())))
                    .searchPath(List.copyOf(searchPath()))
                    .notes(List.copyOf(notes()))
                    .autoBuild();
            double sum = built.cost()
                    + built.halfWidth()
                    + built.meanStock()
                    + built.orderRate()
                    + built.orderMean()
                    + built.orderVariance()
                    + built.peakMean()
                    + built.peakVariance();
            for (double figure : built.details().values()) {
                sum += figure;
            }
            if (!Double.isFinite(sum)) {
                throw new IllegalStateException("A model gave a figure that is not finite: " + built);
            }
            return built;
        }
    }
}
