package org.stockfold.io.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of one table, and the periods of their series if it has a history. */
record TableItems(
        String name,
        List<TableItem> items,
        ItemIds ids,
        @Nullable Timeline timeline) {}
