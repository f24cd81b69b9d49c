package org.stockfold.report.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows, from the top down.
 *
 * @param kind the kind of report, such as "Inventory plan"
 * @param source the name of the problem
 * @param alarming whether the headline is bad news
 * @param sections the findings, before the grid
 * @param appendix what follows the grid
 */
record Page(
        String kind,
        String source,
        String headline,
        boolean alarming,
        List<Figure> figures,
        List<Section> sections,
        @Nullable DataGrid grid,
        List<Section> appendix) {
    /** One of the few figures that answer the question. */
    record Figure(String label, String value, String detail) {}
}
