package org.stockfold.network.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The order in which sites take turns, so that the order of their list changes no result. */
public final class IdOrder {
    private IdOrder() {}

    /** The sites' indexes in the order of their ids. */
    public static <T> int[] of(List<T> sites, Function<T, String> id) {
        return IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparing(index -> id.apply(sites.get(index))))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
