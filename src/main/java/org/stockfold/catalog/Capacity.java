package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A limit on the units that all items order at one review, kept with a given confidence. */
@AutoValue
public abstract class Capacity implements Serializable {
    private static final long serialVersionUID = 1;

    /** What shares one amount. */
    public enum Mode {
        /** The items of each review cycle. */
        PER_CYCLE,
        /** The items reviewed in each slot of a calendar; the solver also chooses each item's offset. */
        CALENDAR
    }

    Capacity() {}

    /** A builder for a per-cycle capacity, not pooled, with confidence 0.975. */
    public static Builder builder() {
        return new AutoValue_Capacity.Builder()
                .mode(Mode.PER_CYCLE)
                .cycleAmounts(Map.of())
                .slotAmounts(List.of())
                .confidence(0.975)
                .pooled(false)
                .slot(0);
    }

    /** What shares one amount. */
    public abstract Mode mode();

    /** Units for every cycle or slot that has no amount of its own. */
    public abstract @Nullable Double amount();

    /** Units by review cycle in time units, for the per-cycle mode. */
    public abstract Map<Double, Double> cycleAmounts();

    /** Units for each slot in turn, repeating, for the calendar mode. */
    public abstract List<Double> slotAmounts();

    /** The probability with which each amount must hold, by the normal approximation. */
    public abstract double confidence();

    /** Whether a per-cycle limit adds the items' variances, not their standard deviations. A calendar always does. */
    public abstract boolean pooled();

    /** The length of a calendar slot in time units; 0 for the longest that divides every review cycle. */
    public abstract double slot();

    /** A builder that starts from this capacity. */
    public abstract Builder toBuilder();

    /** Builds a {@link Capacity}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder mode(Mode mode);

        public abstract Builder amount(@Nullable Double units);

        public abstract Builder cycleAmounts(Map<Double, Double> unitsByCycle);

        public abstract Builder slotAmounts(List<Double> units);

        public abstract Builder confidence(double share);

        public abstract Builder pooled(boolean pooled);

        public abstract Builder slot(double time);

        abstract Map<Double, Double> cycleAmounts();

        abstract List<Double> slotAmounts();

        abstract Capacity autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Capacity build() {
            Capacity capacity = cycleAmounts(Collections.unmodifiableMap(new TreeMap<>(cycleAmounts())))
                    .slotAmounts(List.copyOf(slotAmounts()))
                    .autoBuild();
            List<Double> amounts = new ArrayList<>(capacity.slotAmounts());
            amounts.addAll(capacity.cycleAmounts().values());
            if (capacity.amount() != null) {
                amounts.add(capacity.amount());
            }
            Checks.require(!amounts.isEmpty(), "limits.capacity.amount is missing. Give the units for one review.");
            amounts.forEach(amount -> Checks.notNegative("limits.capacity.amount", amount));
            Checks.confidence("limits.capacity.confidence", capacity.confidence());
            Checks.notNegative("limits.capacity.slot", capacity.slot());
            boolean calendar = capacity.mode() == Mode.CALENDAR;
            Checks.require(
                    !calendar || capacity.cycleAmounts().isEmpty(),
                    "limits.capacity.amount is given per cycle. Use the mode perCycle, or list amounts per slot.");
            Checks.require(
                    calendar || (capacity.slotAmounts().isEmpty() && capacity.slot() == 0),
                    "limits.capacity has slots but no calendar. Use the mode calendar, or give amounts per cycle.");
            return capacity;
        }
    }
}
