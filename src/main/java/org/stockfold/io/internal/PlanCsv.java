package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;

/** Writes plan.csv: one row an item. */
public final class PlanCsv {
    private PlanCsv() {}

    /** Writes the file whole or not at all. */
    public static void write(Plan plan, ExceptionList exceptions, Path file) throws IOException {
        List<PlanColumn> columns = PlanColumn.of(plan, exceptions);
        SpreadsheetCsv.write(file, plan.items().stream().map(PlanCsv::texts), csv -> {
            csv.writeRecord(columns.stream().map(PlanColumn::name).toList());
            for (ItemPlan item : plan.items()) {
                csv.writeRecord(columns.stream()
                        .map(column -> SpreadsheetText.cell(column.cell().apply(item)))
                        .toList());
            }
        });
    }

    private static String texts(ItemPlan item) {
        return item.id()
                + item.description()
                + item.model()
                + item.attributes()
                + item.notes()
                + item.performance().notes();
    }
}
