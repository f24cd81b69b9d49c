package org.stockfold.io.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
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
        AtomicFiles.write(file, writer -> {
            // Without the mark Excel reads UTF-8 as a code page; with it some scripts misread the first header.
            if (plan.items().stream().anyMatch(PlanCsv::needsMark)) {
                writer.write('\uFEFF');
            }
            try (CsvWriter csv = CsvWriter.builder().build(writer)) {
                csv.writeRecord(columns.stream().map(PlanColumn::name).toList());
                for (ItemPlan item : plan.items()) {
                    csv.writeRecord(columns.stream()
                            .map(column -> SpreadsheetText.cell(column.cell().apply(item)))
                            .toList());
                }
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        });
    }

    private static boolean needsMark(ItemPlan item) {
        return (item.id()
                        + item.description()
                        + item.model()
                        + item.attributes()
                        + item.notes()
                        + item.performance().notes())
                .chars()
                .anyMatch(letter -> letter > 127);
    }
}
