package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;

/** One stocked item. Durations and rates are in the catalogue's time unit; quantities are in the item's own units. */
@AutoValue
public abstract class Item implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Item BLANK = new AutoValue_Item.Builder()
            .id("")
            .description("")
            .model("periodic")
            .unitCost(0)
            .leadTime(0)
            .demand(Demand.perPeriod(1, Distribution.constant(0)))
            .costs(Costs.builder().build())
            .service(Service.builder().build())
            .reviewCycles(List.of())
            .policies(List.of(Policy.Type.MIN_MAX))
            .batches(Batches.AS_NEEDED)
            .shortage(Shortage.BACKORDERS)
            .minOrder(0)
            .packSize(0)
            .step(0)
            .costTiming(CostTiming.CONTINUOUS)
            .stockBasis(StockBasis.CLOSING)
            .pinned(false)
            .attributes(Map.of())
            .notes(List.of())
            .autoBuild();

    /** How often a fixed quantity may be ordered at one review. */
    public enum Batches {
        /** As often as it takes to pass the reorder point. */
        AS_NEEDED,
        /** Once. */
        ONE
    }

    /** What becomes of demand that stock cannot cover. */
    public enum Shortage {
        /** It waits for a replenishment. */
        BACKORDERS,
        /** It is lost. */
        LOST_SALES
    }

    /** When the continuous model charges for stock and backorders. */
    public enum CostTiming {
        /** At every instant. */
        CONTINUOUS,
        /** Each gap between demands, at the level just after the demand that opens it. */
        AFTER_DEMAND
    }

    /** How the periodic model measures stock and backorders when demand is given per period. */
    public enum StockBasis {
        /** At the close of each period, or of the item's shortest review cycle if that is shorter. */
        CLOSING,
        /** As the average over time, with demand spread through each period. */
        TIME_AVERAGE
    }

    Item() {}

    /** A builder for a periodic min-max item with backorders, no lead time, no costs and no targets. */
    public static Builder builder(String id, Demand demand) {
        return BLANK.toBuilder().id(id).demand(demand);
    }

    /** Unique in the catalogue. */
    public abstract String id();

    /** Free text; may be empty. */
    public abstract String description();

    /** The name of the model that scores this item's policies. */
    public abstract String model();

    /** The value of one unit, which budgets and the holding rate use. */
    public abstract double unitCost();

    /** The time from order to receipt; a constant unless it is random. */
    public abstract Distribution leadTime();

    /** The demand. */
    public abstract Demand demand();

    /** The cost rates. */
    public abstract Costs costs();

    /** The service targets. */
    public abstract Service service();

    /** The review cycles to choose from, in time units; empty leaves it to the model. */
    public abstract List<Double> reviewCycles();

    /** The policy families to choose from. */
    public abstract List<Policy.Type> policies();

    /** How often a fixed quantity may be ordered at one review. */
    public abstract Batches batches();

    /** What becomes of demand that stock cannot cover. */
    public abstract Shortage shortage();

    /** The least quantity of an order; 0 for none. */
    public abstract double minOrder();

    /** Orders are whole multiples of this quantity; 0 for none. */
    public abstract double packSize();

    /** Policy levels are multiples of this quantity; 0 leaves it to the model. */
    public abstract double step();

    /** The lowest reorder point to choose, in units; null for no limit. -1 reorders at the first backorder. */
    public abstract @Nullable Double minReorderPoint();

    /** The most units on hand and on order, less backorders, that any order may leave; null for no limit. */
    public abstract @Nullable Double maxStock();

    /** The same limit as a duration of mean demand, in time units; null for none. */
    public abstract @Nullable Double maxCover();

    /** The time from receipt within which mean demand must use up any order, in time units; null for no limit. */
    public abstract @Nullable Double shelfLife();

    /** How the periodic model measures stock when demand is given per period. Other models average over time. */
    public abstract StockBasis stockBasis();

    /** The production line or server, for the models that have one. */
    public abstract @Nullable Line line();

    /** When the continuous model charges for stock and backorders. */
    public abstract CostTiming costTiming();

    /** The policy in use, if known. */
    public abstract @Nullable Policy current();

    /** Whether the policy in use must stay. */
    public abstract boolean pinned();

    /** Free text by name, such as a location, for exports and for an application's own models and constraints. */
    public abstract Map<String, String> attributes();

    /** Remarks on the item's data, which the plan repeats. */
    public abstract List<String> notes();

    /** The cost of holding one unit for one time unit, whether it was given as an amount or as a rate. */
    public final double holdingCost() {
        return costs().holding() + costs().holdingRate() * unitCost();
    }

    /** A builder that starts from this item. */
    public abstract Builder toBuilder();

    /** Builds an {@link Item}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder description(String description);

        public abstract Builder model(String name);

        public abstract Builder unitCost(double cost);

        public abstract Builder leadTime(Distribution time);

        /** A fixed lead time, in time units. */
        public final Builder leadTime(double time) {
            return leadTime(Distribution.constant(Checks.notNegative("leadTime", time)));
        }

        public abstract Builder demand(Demand demand);

        public abstract Builder costs(Costs costs);

        public abstract Builder service(Service targets);

        public abstract Builder reviewCycles(List<Double> cycles);

        public abstract Builder policies(List<Policy.Type> types);

        public abstract Builder batches(Batches batches);

        public abstract Builder shortage(Shortage shortage);

        public abstract Builder minOrder(double units);

        public abstract Builder packSize(double units);

        public abstract Builder step(double units);

        public abstract Builder minReorderPoint(@Nullable Double units);

        public abstract Builder maxStock(@Nullable Double units);

        public abstract Builder maxCover(@Nullable Double time);

        public abstract Builder shelfLife(@Nullable Double time);

        public abstract Builder stockBasis(StockBasis basis);

        public abstract Builder line(@Nullable Line line);

        public abstract Builder costTiming(CostTiming timing);

        public abstract Builder current(@Nullable Policy policy);

        public abstract Builder pinned(boolean pinned);

        public abstract Builder attributes(Map<String, String> attributes);

        public abstract Builder notes(List<String> notes);

        abstract List<Double> reviewCycles();

        abstract List<Policy.Type> policies();

        abstract Map<String, String> attributes();

        abstract List<String> notes();

        abstract Item autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Item build() {
            Item item = reviewCycles(List.copyOf(reviewCycles()))
                    .policies(List.copyOf(policies()))
                    .attributes(
                            attributes().isEmpty()
                                    ? Map.of()
                                    : Collections.unmodifiableMap(new TreeMap<>(attributes())))
                    .notes(List.copyOf(notes()))
                    .autoBuild();
            Checks.require(!item.id().isBlank(), "id is empty. Give every item an id.");
            try {
                Checks.notNegative("unitCost", item.unitCost());
                Checks.duration("leadTime", item.leadTime());
                Checks.notNegative("minOrder", item.minOrder());
                Checks.notNegative("packSize", item.packSize());
                Checks.notNegative("step", item.step());
                checkGuardRails(item);
                item.reviewCycles().forEach(cycle -> Checks.positive("reviewCycles", cycle));
                Checks.require(!item.policies().isEmpty(), "policies is empty. List at least one, such as minMax.");
                Checks.require(
                        !item.pinned() || item.current() != null,
                        "pinned is set but there is no policy in use. Give current, or unpin the item.");
            } catch (InvalidInputException problem) {
                throw InvalidInputException.forItem(
                        item.id(), problem.problems().get(0));
            }
            return item;
        }

        private static void checkGuardRails(Item item) {
            Double lowest = item.minReorderPoint();
            Double most = item.maxStock();
            Checks.ifSet("minReorderPoint", lowest, Checks::finite);
            Checks.ifSet("maxStock", most, Checks::notNegative);
            Checks.ifSet("maxCover", item.maxCover(), Checks::positive);
            Checks.ifSet("shelfLife", item.shelfLife(), Checks::positive);
            if (lowest != null && most != null && lowest >= most) {
                throw new InvalidInputException(
                        "minReorderPoint " + Words.number(lowest) + " is not below maxStock " + Words.number(most)
                                + ", which leaves no room for an order. Lower the one or raise the other.");
            }
        }
    }
}
