package org.stockfold.io.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.io.internal.table.WantedAttributes;
import org.stockfold.support.internal.Words;

/** The columns of a table that named limits refer to. */
final class LimitColumns {
    private static final int MOST_LISTED = 40;

    private LimitColumns() {}

    static WantedAttributes of(Limits limits) {
        Set<String> names = new TreeSet<>();
        Set<String> numbers = new TreeSet<>();
        for (NamedLimit limit : limits.named()) {
            names.addAll(columns(limit));
            if (limit.times() != null) {
                numbers.add(limit.times());
            }
        }
        return new WantedAttributes(names, numbers);
    }

    /** Refuses a name for which neither a table, with these headers, nor the problem file has any value. */
    static void check(Limits limits, List<Item> items, List<String> headers) {
        for (NamedLimit limit : headers.isEmpty() ? List.<NamedLimit>of() : limits.named()) {
            for (String name : columns(limit)) {
                if (items.stream().noneMatch(item -> item.attributes().containsKey(name))) {
                    throw new InvalidInputException(new LimitScope(limit).place() + " needs the column "
                            + Words.quoted(name) + ", which is missing or empty. The columns are "
                            + Words.someAndRest(headers, MOST_LISTED) + ".");
                }
            }
        }
    }

    private static List<String> columns(NamedLimit limit) {
        return new LimitScope(limit)
                .attributes().stream()
                        .filter(name -> !LimitScope.OWN_FIELDS.contains(name))
                        .toList();
    }
}
