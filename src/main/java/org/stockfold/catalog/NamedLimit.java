package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/**
 * A limit of the user's own on one figure, summed over the whole catalogue, a part of it, or each group of items.
 *
 * <pre>{@code
 * NamedLimit.builder("racking", NamedLimit.Measure.STOCK).times("litres").per("site").atMost(32_000).build()
 * }</pre>
 *
 * <p>An attribute is a key of {@link Item#attributes()}. Unless an item has attributes of those names, {@code id},
 * {@code unitCost} and {@code leadTime} stand for its own fields.
 */
@AutoValue
public abstract class NamedLimit implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a limit measures. Later releases may add more. */
    public enum Measure {
        /** Mean units on hand. */
        STOCK,
        /** The policies' {@linkplain Policy#topStock() highest levels}, in units. */
        TOP_STOCK,
        /** Mean units on hand times unit cost. */
        STOCK_VALUE,
        /** Replenishment orders per time unit. */
        ORDER_RATE,
        /** The share of the units demanded that is served from stock. The only measure that has a least value. */
        FILL_RATE,
        /** The number of items that leave their policy in use. An item that has none does not count. */
        CHANGES
    }

    NamedLimit() {}

    /** A builder for a limit on all items together. It still needs an amount. */
    public static Builder builder(String name, Measure measure) {
        return new AutoValue_NamedLimit.Builder()
                .name(name)
                .measure(measure)
                .where(Map.of())
                .whereNot(Map.of())
                .groupAmounts(Map.of());
    }

    /** What the plan calls it. */
    public abstract String name();

    /** What it measures. */
    public abstract Measure measure();

    /** The numeric attribute by which each item's figure, or for a fill rate its demand, is multiplied. */
    public abstract @Nullable String times();

    /** An item counts only if it has, for each of these attributes, one of the values. */
    public abstract Map<String, List<String>> where();

    /** An item does not count if it has one of these values for any of these attributes. */
    public abstract Map<String, List<String>> whereNot();

    /** The attribute each of whose values has a limit of its own. */
    public abstract @Nullable String per();

    /** The most, or for a fill rate the least, for every group that has no amount of its own. */
    public abstract @Nullable Double amount();

    /** Amounts by the value of {@link #per()}. Without an {@link #amount()}, a group that is left out has no limit. */
    public abstract Map<String, Double> groupAmounts();

    /** A builder that starts from this limit. */
    public abstract Builder toBuilder();

    /** Builds a {@link NamedLimit}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder name(String name);

        abstract Builder measure(Measure measure);

        public abstract Builder times(@Nullable String attribute);

        public abstract Builder where(Map<String, List<String>> valuesByAttribute);

        /** Only the items that have one of these values. It adds to the conditions on other attributes. */
        public final Builder where(String attribute, String... values) {
            return where(with(where(), attribute, values));
        }

        public abstract Builder whereNot(Map<String, List<String>> valuesByAttribute);

        /** Only the items that have none of these values. It adds to the conditions on other attributes. */
        public final Builder whereNot(String attribute, String... values) {
            return whereNot(with(whereNot(), attribute, values));
        }

        public abstract Builder per(@Nullable String attribute);

        public abstract Builder amount(@Nullable Double amount);

        public abstract Builder groupAmounts(Map<String, Double> amountsByGroup);

        /** Sets the amount of any measure but the fill rate. */
        public final Builder atMost(double amount) {
            Checks.require(measure() != Measure.FILL_RATE, place() + "a fill rate has no atMost. Give atLeast.");
            return amount(amount);
        }

        /** Sets the amount of a fill rate, from 0 to 1. */
        public final Builder atLeast(double share) {
            Checks.require(measure() == Measure.FILL_RATE, place() + "only a fill rate has an atLeast. Give atMost.");
            return amount(share);
        }

        abstract String name();

        abstract Measure measure();

        abstract Map<String, List<String>> where();

        abstract Map<String, List<String>> whereNot();

        abstract Map<String, Double> groupAmounts();

        abstract NamedLimit autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final NamedLimit build() {
            Checks.require(!name().isBlank(), "limits.named: a limit has no name. Give each one a name.");
            NamedLimit limit = where(checked("where", where()))
                    .whereNot(checked("whereNot", whereNot()))
                    .groupAmounts(Collections.unmodifiableMap(new TreeMap<>(groupAmounts())))
                    .autoBuild();
            boolean share = measure() == Measure.FILL_RATE;
            String field = place() + (share ? "atLeast" : "atMost");
            Checks.require(
                    limit.amount() != null || !groupAmounts().isEmpty(), field + " is missing. Give the amount.");
            Checks.require(
                    limit.per() != null || groupAmounts().isEmpty(),
                    field + " has amounts by group, but per is missing. Name the attribute that holds the group.");
            BiConsumer<String, Double> check = share ? Checks::share : Checks::notNegative;
            groupAmounts().forEach((group, amount) -> check.accept(field + " for " + Words.quoted(group), amount));
            if (limit.amount() != null) {
                check.accept(field, limit.amount());
            }
            return limit;
        }

        private String place() {
            return "limit " + Words.quoted(name()) + ": ";
        }

        private Map<String, List<String>> checked(String field, Map<String, List<String>> conditions) {
            Map<String, List<String>> copy = new TreeMap<>();
            conditions.forEach((attribute, values) -> {
                Checks.require(
                        !values.isEmpty(),
                        place() + field + " has no value for " + Words.quoted(attribute) + ". Give one.");
                copy.put(attribute, List.copyOf(values));
            });
            return Collections.unmodifiableMap(copy);
        }

        private static Map<String, List<String>> with(
                Map<String, List<String>> conditions, String attribute, String... values) {
            Map<String, List<String>> more = new TreeMap<>(conditions);
            more.put(attribute, List.of(values));
            return more;
        }
    }
}
