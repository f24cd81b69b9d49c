package org.stockfold.planning.internal.own;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stockfold.catalog.Item;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.Assignment;

/** The repertoire of every item of a catalogue, in the order of the solver's entities. */
final class Repertoires {
    final List<Repertoire> all;
    private final Map<String, Integer> indices = new HashMap<>();

    Repertoires(Assignment problem) {
        all = problem.pools.stream()
                .map(pool -> new Repertoire(pool, problem.limits))
                .toList();
        problem.pools.forEach(pool -> indices.put(pool.item.id(), indices.size()));
    }

    Repertoire get(int item) {
        return all.get(item);
    }

    int size() {
        return all.size();
    }

    int indexOf(Item item) {
        return Objects.requireNonNull(indices.get(item.id()));
    }

    /** The option that the solver can assign in place of one that was made under the application's rows. */
    Option assignable(int item, Option option) {
        return get(item).option(option.candidate, option.offset);
    }
}
