package org.stockfold.cli;

import java.util.List;
import java.util.Locale;

/** Rows of cells as aligned text: the first column to the left, and the others to the right. */
final class TextTable {
    private TextTable() {}

    static List<String> lines(List<List<String>> rows) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            int width =
                    rows.stream().mapToInt(row -> row.get(index).length()).max().orElse(0);
            for (int row = 0; row < rows.size() && width > 0; row++) {
                String format = column == 0 ? "%-" + width + "s" : "  %" + width + "s";
                lines.get(row)
                        .append(String.format(Locale.ROOT, format, rows.get(row).get(column)));
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
