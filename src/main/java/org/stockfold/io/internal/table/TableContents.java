package org.stockfold.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.history.internal.History;

/**
 * What a planner's tables hold.
 *
 * @param notes for the summary: how each column was understood, and what each cleaning rule changed
 * @param warnings what the planner should check
 * @param headers of the columns that are not periods, for a message that has to list them
 */
public record TableContents(
        List<Row> items, @Nullable History history, List<String> notes, List<String> warnings, List<String> headers) {
    /**
     * One item.
     *
     * @param place where it stands, such as {@code parts.csv, row 212}
     * @param fields its id and whatever else the table gives, as a problem file would, with units on durations and rates
     * @param pieces whether its unit cannot be split
     * @param unstocked whether it is discontinued, replaced or no stock item, so that its fields give it no demand
     */
    public record Row(String place, ObjectNode fields, boolean pieces, boolean unstocked) {}
}
