package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stockfold.support.internal.Words;

/** Says how each column of a table was understood, and which were not. */
final class LayoutNotes {
    private static final Map<Field, String> LOOKS_LIKE = new EnumMap<>(Map.of(
            Field.LEAD_TIME, "lead|deliv|deltime",
            Field.UNIT_COST, "cost|price",
            Field.MIN_ORDER, "moq|minorder",
            Field.FILL_RATE, "fillrate|servicelevel",
            Field.SHELF_LIFE, "shelflife",
            Field.SUCCESSOR, "supersed|replaced|successor"));

    private LayoutNotes() {}

    static void describe(Table table) {
        Layout layout = table.layout();
        Findings findings = table.findings();
        List<String> understood = new ArrayList<>();
        layout.columns().forEach((field, column) -> {
            understood.add(Words.quoted(column.header()) + " is the " + field.words() + unit(field, column));
            if (field == Field.FILL_RATE
                    && !column.named()
                    && !layout.wholeHeader(field).contains("fill")) {
                findings.warn(
                        table.name() + ": " + Words.quoted(column.header()) + " was read as a fill rate. If it is the"
                                + " share of cycles without a shortage, give --column cycleService="
                                + Words.quoted(column.header()) + ".");
            }
        });
        layout.labels()
                .forEach((column, field) ->
                        understood.add(Words.quoted(layout.header(column)) + " is the " + field.words()));
        layout.attributes().values().stream()
                .distinct()
                .forEach(column -> understood.add(Words.quoted(layout.header(column)) + " is an attribute"
                        + (layout.isLog() ? ", from each item's latest line" : "")));
        findings.note(table.name() + ": " + String.join("; ", understood) + ".");
        if (layout.isLog() && (layout.priceStandsIn() || layout.has(Field.LINE_TOTAL))) {
            findings.note(
                    table.name()
                            + ": no column gives a cost, so the price stands in for it. A selling price overstates the value of stock.");
        }
        if (layout.idGuessed()) {
            findings.warn(table.name() + ": " + Words.quoted(layout.header(layout.index(Field.ID)))
                    + " was taken to name the item. --column id=HEADER confirms that, or chooses another column.");
        }
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < layout.rows().width(); column++) {
            if ((layout.isFree(column) || layout.isLeftOut(column))
                    && !layout.rows().fullText(column).isEmpty()) {
                ignored.add(layout.header(column));
            }
            if (layout.isFree(column)) {
                warnOfLikeness(table, layout.header(column));
            }
        }
        if (!ignored.isEmpty()) {
            findings.note(table.name() + ": ignored "
                    + Words.someAndRest(ignored.stream().distinct().toList(), 20)
                    + ". --column FIELD=HEADER reads a column.");
        }
    }

    private static String unit(Field field, Layout.Column column) {
        Span span = column.span();
        if (span == null) {
            return column.per() > 1 ? " per " + column.per() : "";
        }
        return field.isDuration() ? " in " + span.word() + "s" : field.isRate() ? " per " + span.word() : "";
    }

    private static void warnOfLikeness(Table table, String header) {
        Layout layout = table.layout();
        String whole = Header.of(header).whole();
        LOOKS_LIKE.forEach((field, hint) -> {
            boolean given = layout.has(field)
                    || (field == Field.UNIT_COST && (layout.has(Field.COST_TOTAL) || layout.has(Field.LINE_TOTAL)));
            // A log is full of columns on a line's delivery, and none of them is a supplier's lead time.
            String words = field == Field.LEAD_TIME && layout.isLog() ? "lead|deliv.*time|deltime" : hint;
            if (!given && whole.matches(".*(" + words + ").*") && !whole.contains("date")) {
                table.findings()
                        .warn(table.name() + ": " + Words.quoted(header) + " was ignored. If it is the " + field.words()
                                + ", give --column " + field.key() + "="
                                + Words.quoted(header + (field.isDuration() ? ":days" : "")) + ".");
            }
        });
    }
}
