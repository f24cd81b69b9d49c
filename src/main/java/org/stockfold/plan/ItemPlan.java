package org.stockfold.plan;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.internal.Demands;
import org.stockfold.probability.Distribution;

/** One item's part of a plan. */
@AutoValue
public abstract class ItemPlan implements Serializable {
    private static final long serialVersionUID = 1;

    ItemPlan() {}

    /** An empty builder. */
    public static Builder builder() {
        return new AutoValue_ItemPlan.Builder()
                .description("")
                .unitCost(0)
                .minOrder(0)
                .packSize(0)
                .targets(Service.builder().build())
                .pinned(false)
                .attributes(Map.of())
                .notes(List.of());
    }

    /** A builder that has what the item itself says, and lacks the policy and its performance. */
    public static Builder builder(Item item) {
        Demand demand = item.demand();
        Distribution shape = Demands.quantity(demand);
        return builder()
                .id(item.id())
                .description(item.description())
                .model(item.model())
                .unitCost(item.unitCost())
                .leadTime(item.leadTime().mean())
                .minOrder(item.minOrder())
                .packSize(item.packSize())
                .demandMean(demand.mean())
                .demandSd(demand.sd())
                .demandDistribution(shape.type())
                .targets(item.service())
                .pinned(item.pinned())
                .attributes(item.attributes())
                .notes(item.notes());
    }

    /** The item's id. */
    public abstract String id();

    /** The item's description; may be empty. */
    public abstract String description();

    /** The name of the item's model. */
    public abstract String model();

    /** The value of one unit. */
    public abstract double unitCost();

    /** The mean time from order to receipt, in time units; null in a saved plan that does not say. */
    public abstract @Nullable Double leadTime();

    /** The least quantity of an order; 0 for none. */
    public abstract double minOrder();

    /** Orders are whole multiples of this quantity; 0 for none. */
    public abstract double packSize();

    /** Mean units demanded per time unit. */
    public abstract double demandMean();

    /** The standard deviation of one time unit's demand. */
    public abstract double demandSd();

    /** The family of the quantity per period, or of the size of a customer order. */
    public abstract String demandDistribution();

    /** The item's service targets. */
    public abstract Service targets();

    /** Whether the policy in use had to stay. */
    public abstract boolean pinned();

    /** The item's free attributes. */
    public abstract Map<String, String> attributes();

    /** The rule to follow. */
    public abstract Policy policy();

    /** What the rule achieves. */
    public abstract Performance performance();

    /** The policy in use, if one was given. */
    public abstract @Nullable Candidate current();

    /** The other policy that comes nearest once the shared limits are priced in, if any meets the targets. */
    public abstract @Nullable Candidate nextBest();

    /** The policy that the item would take if it shared no limit, where that is another one. */
    public abstract @Nullable Candidate withoutLimits();

    /** Remarks on the item's data and plan. Those of the model are in {@link Performance#notes()}. */
    public abstract List<String> notes();

    /** A builder that starts from this item's plan. */
    public abstract Builder toBuilder();

    /** Builds an {@link ItemPlan}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder description(String description);

        public abstract Builder model(String name);

        public abstract Builder unitCost(double cost);

        public abstract Builder leadTime(@Nullable Double time);

        public abstract Builder minOrder(double units);

        public abstract Builder packSize(double units);

        public abstract Builder demandMean(double units);

        public abstract Builder demandSd(double units);

        public abstract Builder demandDistribution(String family);

        public abstract Builder targets(Service targets);

        public abstract Builder pinned(boolean pinned);

        public abstract Builder attributes(Map<String, String> attributes);

        public abstract Builder policy(Policy policy);

        public abstract Builder performance(Performance performance);

        public abstract Builder current(@Nullable Candidate current);

        public abstract Builder nextBest(@Nullable Candidate nextBest);

        public abstract Builder withoutLimits(@Nullable Candidate withoutLimits);

        public abstract Builder notes(List<String> notes);

        abstract Map<String, String> attributes();

        abstract List<String> notes();

        abstract ItemPlan autoBuild();

        public final ItemPlan build() {
            return attributes(
                            attributes().isEmpty()
                                    ? Map.of()
                                    : Collections.unmodifiableMap(new TreeMap<>(attributes())))
                    .notes(List.copyOf(notes()))
                    .autoBuild();
        }
    }
}
