package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** A table whose headers have been found, and the rows of data below them. */
final class Table implements DataRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand|sub)[- ]?)?(totals?|sum|summe|gesamt|gesamtergebnis|totaal)( ?:| \\(\\d+\\))?");
    private static final int LONGEST_TOTAL = 20;

    private final RowSource source;
    private final TableOptions options;
    private final Findings findings;
    private final Layout layout;
    private final int idColumn;
    private final int width;
    private final int usedWidth;

    private enum RowKind {
        DATA,
        HEADER,
        TOTAL,
        REMARK,
        MISALIGNED
    }

    Table(RowSource source, TableOptions options, boolean itemsOnly, Findings findings) {
        this.source = source;
        this.options = options;
        this.findings = findings;
        layout = new Layout(source.name(), HeaderRows.find(source, options), options, itemsOnly);
        idColumn = layout.index(Field.ID);
        width = layout.rows().width();
        usedWidth = layout.usedWidth();
    }

    @Override
    public RowSource source() {
        return source;
    }

    @Override
    public TableOptions options() {
        return options;
    }

    @Override
    public Findings findings() {
        return findings;
    }

    Layout layout() {
        return layout;
    }

    @Override
    public List<Integer> numberColumns() {
        return layout.numberColumns();
    }

    @Override
    public void survey(Predicate<TableRow> visitor) {
        source.scan(row -> kind(row) != RowKind.DATA || visitor.test(row));
    }

    /** Passes every row of data to {@code visitor}, and reports the other rows. */
    void read(Consumer<TableRow> visitor) {
        if (idColumn < 0) {
            throw new InvalidInputException(name() + ": no column names the item. Give --column id=HEADER with one of "
                    + Words.someAndRest(layout.allHeaders(), 12) + ".");
        }
        layout.describe(findings);
        Map<RowKind, Integer> counts = new EnumMap<>(RowKind.class);
        List<String> remarks = new ArrayList<>();
        source.scan(row -> {
            RowKind kind = kind(row);
            counts.merge(kind, 1, Integer::sum);
            if (kind == RowKind.DATA) {
                visitor.accept(row);
            } else if (kind == RowKind.MISALIGNED) {
                findings.fault(place(row.number()) + ": has "
                        + Words.count(row.texts().size(), "cell")
                        + " where the headers have " + width + ". Add or remove a cell, or put quotes around text"
                        + " that has the delimiter in it.");
            } else if (kind == RowKind.REMARK && remarks.isEmpty()) {
                remarks.add("row " + row.number() + ", " + Words.quoted(row.text(0)));
            }
            return true;
        });
        if (counts.getOrDefault(RowKind.HEADER, 0) > 1) {
            findings.note(
                    name() + ": the headers are in row " + layout.rows().main().number()
                            + ", and the data starts after row " + layout.rows().lastRow() + ".");
        }
        findings.count(
                name() + ": totals are not items, and were left out", counts.getOrDefault(RowKind.TOTAL, 0), "row");
        if (!remarks.isEmpty()) {
            findings.warn(name() + ": left out " + Words.count(counts.getOrDefault(RowKind.REMARK, 0), "row")
                    + " with one text and no figures, such as " + remarks.get(0) + ".");
        }
        if (!counts.containsKey(RowKind.DATA) && !counts.containsKey(RowKind.MISALIGNED)) {
            findings.fault(name() + " has headers but no rows below them. Add a row for each item.");
        }
    }

    private RowKind kind(TableRow row) {
        HeaderRows headers = layout.rows();
        String id = row.text(idColumn);
        if (row.number() <= headers.lastRow()
                || (id.equals(headers.main().text(idColumn))
                        && row.texts().equals(headers.main().texts()))) {
            return RowKind.HEADER;
        }
        int cells = row.texts().size();
        boolean delimited = row.typed() == null;
        if (width > 1
                && row.width() == 1
                && (idColumn > 0 || layout.isLog() || (delimited && cells == 1) || id.matches("(\\S+ ){2}.*|.*: .*"))) {
            return RowKind.REMARK;
        }
        boolean unnamed = id.isEmpty() || (layout.isLog() && isTotal(row.text(0)));
        if (unnamed ? row.texts().stream().anyMatch(Table::isTotal) : isTotal(id) && !describes(row)) {
            return RowKind.TOTAL;
        }
        boolean tooLong = row.width() > Math.max(width, headers.main().texts().size());
        return delimited && (tooLong || cells < usedWidth) ? RowKind.MISALIGNED : RowKind.DATA;
    }

    // An item may be called TOTAL. Unlike a sum, it has a description or a date.
    private boolean describes(TableRow row) {
        return !row.text(layout.index(Field.DESCRIPTION)).isEmpty()
                || !row.text(layout.index(Field.DATE)).isEmpty();
    }

    private static boolean isTotal(String text) {
        return text.length() <= LONGEST_TOTAL
                && !text.isEmpty()
                && "tTsSgG".indexOf(text.charAt(0)) >= 0
                && TOTAL.matcher(text).matches();
    }
}
