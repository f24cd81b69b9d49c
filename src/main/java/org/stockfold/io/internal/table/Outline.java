package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/**
 * Fills in what a log states once for several lines: an order's date and status on its first line, or an item as a
 * heading. The log's first rows show whether it is written so; otherwise an empty date or id stays a fault.
 */
final class Outline {
    static final int SAMPLE = 5000;

    /** A line that leaves empty so many cells that its order's first line filled has left the order's fields to it. */
    private static final int ORDER_FIELDS = 3;

    private static final Pattern OF_LINE = Pattern.compile("line|item|position|ligne");

    private final Layout layout;
    private final int date;
    private final int quantity;
    private final int document;
    private final int statedId;
    private final List<Integer> orderColumns = new ArrayList<>();
    private boolean datesCarry;
    private boolean idsCarry;

    Outline(Layout layout) {
        this.layout = layout;
        date = layout.index(Field.DATE);
        quantity = layout.index(Field.QUANTITY);
        document = layout.index(Field.DOCUMENT);
        statedId = layout.index(Field.ID);
    }

    /** Decides from the first rows that are neither headers nor totals. */
    void learn(List<TableRow> rows, List<Integer> filtered) {
        if (date < 0) {
            return;
        }
        Stream.of(
                        Field.DATE,
                        Field.YEAR,
                        Field.DOCUMENT,
                        Field.CANCELLED,
                        Field.LOCATION,
                        Field.WAREHOUSE,
                        Field.FROM_PLACE,
                        Field.TO_PLACE)
                .map(layout::index)
                .filter(column -> column >= 0)
                .forEach(orderColumns::add);
        Stream.concat(layout.labels().keySet().stream(), filtered.stream())
                .filter(column -> !OF_LINE.matcher(
                                Header.of(layout.header(column)).whole())
                        .find())
                .forEach(orderColumns::add);
        List<TableRow> lines =
                rows.stream().filter(row -> !looksLikeHeading(row)).toList();
        learnIds(rows, lines);
        int undated = 0;
        int sameItem = 0;
        for (int i = 1; i < lines.size(); i++) {
            TableRow line = lines.get(i);
            if (line.text(date).isEmpty()
                    && line.text(document).isEmpty()
                    && !line.text(statedId).isEmpty()) {
                undated++;
                sameItem += line.text(statedId).equals(lines.get(i - 1).text(statedId)) ? 1 : 0;
            }
        }
        // An undated row that repeats the item above it is rather that item's subtotal.
        datesCarry = undated >= (document >= 0 ? 1 : 2) && 2 * sameItem < undated;
    }

    private void learnIds(List<TableRow> rows, List<TableRow> lines) {
        List<String> ids = lines.stream()
                .filter(row -> !row.text(date).isEmpty())
                .map(row -> row.text(statedId))
                .toList();
        List<String> given = ids.stream().filter(id -> !id.isEmpty()).toList();
        boolean headed = !rows.isEmpty() && looksLikeHeading(rows.get(0)) && 2 * given.size() < ids.size();
        boolean onFirstLines = ids.size() - given.size() > Math.max(2, given.size())
                && !ids.get(0).isEmpty()
                && Set.copyOf(given).size() == given.size();
        idsCarry = headed || onFirstLines;
        if (idsCarry && statedId < 0) {
            layout.takeIdFromHeadings();
        }
    }

    private boolean looksLikeHeading(TableRow row) {
        boolean alone = row.texts().stream().filter(text -> !text.isEmpty()).count() == 1;
        return alone
                ? row.text(date).isEmpty() || !isDate(row.text(date))
                : row.text(quantity).isEmpty()
                        && row.text(layout.index(Field.QUANTITY_IN)).isEmpty()
                        && (row.text(date).isEmpty() || !isDate(row.text(date)));
    }

    private static boolean isDate(String text) {
        return DateText.readings(text).values().stream()
                        .anyMatch(stamp -> stamp.start() != null && !Grain.YEAR.equals(stamp.grain()))
                && !text.matches("\\d{5,6}");
    }

    /** The state of one pass over the rows. */
    final class Pass {
        private @Nullable TableRow order;
        private @Nullable TableRow item;
        private String id = "";
        private int ordersFilled;
        private int idsFilled;
        private String example = "";

        /** Whether the row only names the item of the lines below it. */
        boolean takesAsHeading(TableRow row) {
            if (!idsCarry || !looksLikeHeading(row)) {
                return false;
            }
            item = row;
            id = row.text(statedId).isEmpty() ? headingId(row) : row.text(statedId);
            return true;
        }

        /** The first text, less a label such as "Item:". */
        private String headingId(TableRow row) {
            String text = row.texts().stream().filter(each -> !each.isEmpty()).collect(Collectors.joining("\t"));
            int colon = text.indexOf(':');
            boolean labelled = colon > 0
                    && KnownHeaders.candidates(text.substring(0, colon)).containsKey(Field.ID);
            return text.substring(labelled ? colon + 1 : 0).strip().replaceFirst("\t.*", "");
        }

        TableRow filled(TableRow row) {
            TableRow line = row;
            if (order != null && continues(order, row)) {
                line = row.filledFrom(order, orderColumns);
                ordersFilled++;
            } else if (order == null
                    || document < 0
                    || !row.text(document).equals(order.text(document))
                    || row.text(document).isEmpty()) {
                order = row;
            }
            if (idsCarry && !row.text(statedId).isEmpty()) {
                item = row;
                id = row.text(statedId);
            } else if (idsCarry && item != null && !line.text(date).isEmpty()) {
                List<Integer> own = Stream.of(Field.DESCRIPTION, Field.UNIT_COST, Field.LEAD_TIME, Field.STOCK_UNIT)
                        .map(layout::index)
                        .filter(column -> column >= 0 && statedId >= 0)
                        .toList();
                line = (item.text(statedId).isEmpty() ? line : line.filledFrom(item, own))
                        .with(layout.index(Field.ID), id);
                example = idsFilled++ == 0 ? id : example;
            }
            return line;
        }

        private boolean continues(TableRow first, TableRow row) {
            String own = row.text(document);
            if (date < 0 || (!own.isEmpty() && !own.equals(first.text(document)))) {
                return false;
            }
            if (row.text(date).isEmpty()) {
                return (datesCarry || !own.isEmpty()) && !row.text(statedId).isEmpty();
            }
            return !own.isEmpty()
                    && IntStream.range(0, first.texts().size())
                                    .filter(column -> row.text(column).isEmpty()
                                            && !first.text(column).isEmpty())
                                    .count()
                            >= ORDER_FIELDS;
        }

        void describe(Table table) {
            if (document >= 0) {
                table.findings()
                        .count(
                                table.name() + ": an order's later lines take its date and status from its first",
                                ordersFilled,
                                "line");
            } else if (ordersFilled > 0) {
                table.findings()
                        .warn(table.name() + ": the date is empty on " + Words.count(ordersFilled, "line")
                                + ", and was taken from the line above. If they are not transactions, leave them out with --drop "
                                + Words.quoted(layout.header(date) + "=") + ".");
            }
            if (idsFilled > 0) {
                table.findings()
                        .warn(table.name() + ": " + Words.count(idsFilled, "line")
                                + " without an item took the one named above, such as " + Words.quoted(example)
                                + ". If that is no item, name the items' column with --column id=HEADER.");
            }
        }
    }
}
