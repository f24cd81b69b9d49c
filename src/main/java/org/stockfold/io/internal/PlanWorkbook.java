package org.stockfold.io.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** Writes plan.xlsx: the table of plan.csv, in which text is stored as text and numbers as numbers. */
public final class PlanWorkbook {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int ROWS_MEASURED = 200;
    private static final int WIDEST = 60;

    /** A spreadsheet reads _x000D_ as the character of that number, and XML has no room for some characters. */
    private static final Pattern TO_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F]");

    private PlanWorkbook() {}

    /** Throws {@link InvalidInputException} if a sheet cannot hold so many items. */
    public static void check(int items) {
        if (items >= Worksheet.MAX_ROWS) {
            throw new InvalidInputException("a sheet holds " + Words.count(Worksheet.MAX_ROWS - 1, "item")
                    + " at most, and there are " + Words.number(items) + ". Use plan.csv.");
        }
    }

    /** Writes the file whole or not at all. */
    public static void write(Plan plan, ExceptionList exceptions, Path file) throws IOException {
        check(plan.items().size());
        List<PlanColumn> columns = PlanColumn.of(plan, exceptions);
        AtomicFiles.writeBytes(file, bytes -> {
            try (Workbook workbook = new Workbook(bytes, "Stockfold", null)) {
                Worksheet sheet = workbook.newWorksheet("Plan");
                sheet.freezePane(1, 1);
                sheet.setAutoFilter(0, 0, plan.items().size(), columns.size() - 1);
                for (int column = 0; column < columns.size(); column++) {
                    sheet.width(column, width(columns.get(column), plan));
                    sheet.inlineString(0, column, escaped(columns.get(column).name()));
                    sheet.style(0, column).bold().set();
                }
                int row = 0;
                for (ItemPlan item : plan.items()) {
                    row++;
                    for (int column = 0; column < columns.size(); column++) {
                        put(sheet, row, column, columns.get(column).cell().apply(item));
                    }
                    if (row % ROWS_IN_MEMORY == 0) {
                        sheet.flush();
                    }
                }
            }
        });
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Double number) {
            sheet.value(row, column, new BigDecimal(Words.plain(number)));
        } else if (value instanceof String text && !text.isEmpty()) {
            sheet.inlineString(row, column, escaped(text));
            // Without the text format, a cell that is edited turns into a number or a formula.
            if (column == 0 || !Character.isLetter(text.charAt(0))) {
                sheet.style(row, column).format("@").set();
            }
        }
    }

    private static String escaped(String text) {
        return TO_ESCAPE
                .matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    /** In characters, with room for the filter's button. */
    private static int width(PlanColumn column, Plan plan) {
        int longest = plan.items().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(
                        item -> SpreadsheetText.cell(column.cell().apply(item)).length())
                .max()
                .orElse(0);
        return Math.min(WIDEST, Math.max(column.name().length() + 4, longest + 2));
    }
}
