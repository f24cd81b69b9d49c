package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A whole problem: the items, and the limits that they share. */
@AutoValue
public abstract class Catalog implements Serializable {
    private static final long serialVersionUID = 1;

    Catalog() {}

    /** A builder for a catalogue without limits, whose durations and rates are in {@code timeUnit}. */
    public static Builder builder(TimeUnit timeUnit) {
        return new AutoValue_Catalog.Builder()
                .timeUnit(timeUnit)
                .items(List.of())
                .limits(Limits.builder().build());
    }

    /** The unit of every duration and rate. */
    public abstract TimeUnit timeUnit();

    /** The items, in the order in which a plan lists them. */
    public abstract List<Item> items();

    /** The shared limits. */
    public abstract Limits limits();

    /** A builder that starts from this catalogue. */
    public abstract Builder toBuilder();

    /** Builds a {@link Catalog}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder timeUnit(TimeUnit unit);

        public abstract Builder items(List<Item> items);

        public abstract Builder limits(Limits limits);

        abstract List<Item> items();

        abstract Catalog autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Catalog build() {
            Checks.require(!items().isEmpty(), "items is empty. Give at least one item.");
            Set<String> seen = new HashSet<>();
            List<InvalidInputException> problems = new ArrayList<>();
            for (Item item : items()) {
                if (!seen.add(item.id())) {
                    problems.add(InvalidInputException.forItem(
                            item.id(), "id is used more than once. Give each item its own id."));
                }
            }
            if (!problems.isEmpty()) {
                throw InvalidInputException.of(problems);
            }
            return items(List.copyOf(items())).autoBuild();
        }
    }
}
