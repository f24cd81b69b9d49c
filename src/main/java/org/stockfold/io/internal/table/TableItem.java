package org.stockfold.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.stockfold.history.internal.DemandSeries;

/**
 * One item as one table has it.
 *
 * @param code the first part of the id
 * @param fields as a problem file would give them
 * @param daysOutOfStock days of the history without stock, where the table does not say which
 */
record TableItem(
        String id,
        String code,
        String place,
        ObjectNode fields,
        @Nullable LocalDate launch,
        double daysOutOfStock,
        @Nullable DemandSeries series,
        ItemLife life) {
    TableItem with(DemandSeries newSeries) {
        return new TableItem(id, code, place, fields, launch, daysOutOfStock, newSeries, life);
    }

    TableItem with(ItemLife newLife) {
        return new TableItem(id, code, place, fields, launch, daysOutOfStock, series, newLife);
    }
}
