package org.stockfold.io.internal.table;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;

/** Reads items and their demand history from a planner's CSV or xlsx tables. */
public final class TableReader {
    private TableReader() {}

    /** Reads one table or two with the same options; throws {@link InvalidInputException} with every fault found. */
    public static TableContents read(@Nullable Path itemTable, @Nullable Path history, TableOptions options) {
        return read(itemTable, options, history, options);
    }

    /** Reads one table or two, each with its own options. */
    public static TableContents read(
            @Nullable Path itemTable, TableOptions itemOptions, @Nullable Path history, TableOptions historyOptions) {
        throw new InvalidInputException("Tables cannot be read yet.");
    }
}
