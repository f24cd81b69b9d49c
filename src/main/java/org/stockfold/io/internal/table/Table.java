package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** A table whose headers have been found, and the rows of data below them. */
final class Table implements DataRows {
    private final RowSource source;
    private final TableOptions options;
    private final Findings findings;
    private final Layout layout;
    private final RowFilter filter;
    private final Outline outline;
    private final int width;
    private final int usedWidth;
    private final boolean skipsBadRows;
    private final BitSet badRows = new BitSet();
    private String firstBadRow = "";
    private BitSet repeated = new BitSet();
    private int rowsRead;

    private enum RowKind {
        DATA,
        HEADER,
        HEADING,
        TOTAL,
        REMARK,
        MISALIGNED,
        FILTERED,
        REPEATED
    }

    Table(RowSource source, TableOptions options, boolean itemsOnly, Findings findings) {
        this.source = source;
        this.options = options;
        this.findings = findings;
        layout = new Layout(source.name(), HeaderRows.find(source, options), options, itemsOnly);
        filter = new RowFilter(layout, options);
        outline = new Outline(layout);
        width = layout.rows().width();
        usedWidth = layout.usedWidth();
        skipsBadRows =
                options.choice(TableOption.SKIP_BAD_ROWS, "true", "false").equals("true");
        if (layout.isLog()) {
            List<TableRow> sample = new ArrayList<>();
            source.scan(row -> isHeader(row)
                    || Totals.isTotal(row, layout)
                    || (sample.add(row) && sample.size() < Outline.SAMPLE));
            outline.learn(sample, filter.columns());
        }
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

    RowFilter filter() {
        return filter;
    }

    /** From now on, passes leave out the rows that repeat an earlier one. */
    void dropRepeatedRows() {
        repeated = RepeatedRows.find(this);
    }

    @Override
    public void survey(Predicate<TableRow> visitor) {
        scan(outline.new Pass(), (kind, row) -> kind != RowKind.DATA || visitor.test(row));
    }

    private void scan(Outline.Pass pass, BiPredicate<RowKind, TableRow> visitor) {
        source.scan(raw -> {
            RowKind kind = kind(raw);
            boolean mayHead = kind != RowKind.HEADER && (kind != RowKind.TOTAL || raw.width() == 1);
            if (mayHead && pass.takesAsHeading(raw)) {
                return visitor.test(RowKind.HEADING, raw);
            }
            if (kind != RowKind.DATA) {
                return visitor.test(kind, raw);
            }
            TableRow row = pass.filled(raw);
            return visitor.test(
                    !filter.keeps(row) ? RowKind.FILTERED : repeated.get(row.number()) ? RowKind.REPEATED : kind, row);
        });
    }

    void requireId() {
        if (!layout.has(Field.ID)) {
            throw new InvalidInputException(name() + ": no column names the item. Give --column id=HEADER with one of "
                    + Words.someAndRest(layout.allHeaders(), 20) + ".");
        }
    }

    /** Passes every row of data to {@code visitor}, and reports the columns and the other rows. */
    void read(Consumer<TableRow> visitor) {
        requireId();
        LayoutNotes.describe(this);
        readRows(visitor);
    }

    /** Passes every row of data to {@code visitor}, and reports the other rows. */
    void readRows(Consumer<TableRow> visitor) {
        Map<RowKind, Integer> counts = new EnumMap<>(RowKind.class);
        List<String> remarks = new ArrayList<>();
        Outline.Pass pass = outline.new Pass();
        scan(pass, (kind, row) -> {
            counts.merge(kind, 1, Integer::sum);
            if (kind == RowKind.DATA) {
                visitor.accept(row);
            } else if (kind == RowKind.MISALIGNED) {
                badRow(
                        row.number(),
                        place(row.number()) + ": has "
                                + Words.count(row.texts().size(), "cell")
                                + " where the headers have " + width
                                + ". Add or remove a cell, or put quotes around text"
                                + " that has the delimiter in it.");
            } else if (kind == RowKind.REMARK && remarks.isEmpty()) {
                remarks.add("row " + row.number() + ", " + Words.quoted(row.text(0)));
            }
            return true;
        });
        rowsRead = counts.getOrDefault(RowKind.DATA, 0) + counts.getOrDefault(RowKind.MISALIGNED, 0);
        if (counts.getOrDefault(RowKind.HEADER, 0) > 1) {
            findings.note(
                    name() + ": the headers are in row " + layout.rows().main().number()
                            + ", and the data starts after row " + layout.rows().lastRow() + ".");
        }
        findings.count(
                name() + ": totals are not items, and were left out", counts.getOrDefault(RowKind.TOTAL, 0), "row");
        findings.count(name() + ": --keep and --drop left out", counts.getOrDefault(RowKind.FILTERED, 0), "row");
        findings.count(name() + ": --duplicates drop left out", counts.getOrDefault(RowKind.REPEATED, 0), "row");
        findings.count(name() + ": rows that the sheet hides were read like the others", source.hiddenRows(), "row");
        pass.describe(this);
        filter.warnOfUnused(this);
        if (!remarks.isEmpty()) {
            findings.warn(name() + ": left out " + Words.count(counts.getOrDefault(RowKind.REMARK, 0), "row")
                    + " with one text and no figures, such as " + remarks.get(0) + ".");
        }
        if (rowsRead == 0) {
            findings.fault(name()
                    + (counts.containsKey(RowKind.FILTERED)
                            ? ": --keep and --drop leave no row. Check their values against the table's."
                            : " has headers but no rows below them. Add a row for each item."));
        }
        describeBadRows();
    }

    private void describeBadRows() {
        int bad = badRows.cardinality();
        if (2L * bad > rowsRead) {
            findings.fault(name() + ": " + Words.number(bad) + " of " + Words.count(rowsRead, "row")
                    + " cannot be read, which is too many for --skip-bad-rows. The first is " + firstBadRow);
        } else if (bad > 0) {
            findings.warn(name() + ": left out " + Words.count(bad, "row") + " that cannot be read. The first is "
                    + firstBadRow);
        }
    }

    private boolean isHeader(TableRow row) {
        TableRow main = layout.rows().main();
        int id = layout.index(Field.ID);
        String last = row.text(row.width() - 1);
        // A list that was printed to a file has rules between its parts.
        boolean rule = (last.startsWith("---") || last.startsWith("==="))
                && String.join("", row.texts()).matches("[-=+| ]+");
        return rule
                || row.number() <= layout.rows().lastRow()
                || (row.text(id).equals(main.text(id)) && row.texts().equals(main.texts()));
    }

    private RowKind kind(TableRow row) {
        if (isHeader(row)) {
            return RowKind.HEADER;
        }
        int idColumn = layout.index(Field.ID);
        int cells = row.texts().size();
        boolean delimited = row.typed() == null;
        if (width > 1
                && row.width() == 1
                && (idColumn > 0
                        || layout.isLog()
                        || (delimited && cells == 1)
                        || row.text(idColumn).matches("(\\S+ ){2}.*|.*: .*"))) {
            return RowKind.REMARK;
        }
        if (Totals.isTotal(row, layout)) {
            return RowKind.TOTAL;
        }
        boolean tooLong =
                row.width() > Math.max(width, layout.rows().main().texts().size());
        return delimited && (tooLong || cells < usedWidth) ? RowKind.MISALIGNED : RowKind.DATA;
    }

    @Override
    public void badRow(int row, String message) {
        // Once the rows have been read, it is too late to leave one out.
        if (skipsBadRows && (rowsRead == 0 || badRows.get(row))) {
            firstBadRow = badRows.isEmpty() ? message : firstBadRow;
            badRows.set(row);
        } else {
            findings.fault(message);
            findings.skippable(rowsRead == 0);
        }
    }

    boolean skipsBadRows() {
        return skipsBadRows;
    }

    /** Whether {@code --skip-bad-rows} leaves the row out. */
    boolean isBad(TableRow row) {
        return badRows.get(row.number());
    }
}
