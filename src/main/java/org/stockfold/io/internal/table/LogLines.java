package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a log. */
final class LogLines {
    private static final Pattern CANCELLED = Pattern.compile("cancel.*|void.*|storn.*|annul.*");
    private static final Pattern RETURNED = Pattern.compile(".*(return|refund|credit|retour|gutschrift).*");
    private static final int MOST_TYPES = 12;

    private final Table table;
    private final Layout layout;
    private final Numbers numbers;
    private final DateColumn dates;
    private final @Nullable Span dateSpan;
    private final Set<String> demandTypes = new TreeSet<>();
    private @Nullable Stamp example;

    // What is being read, for the message if it cannot be.
    private Field field = Field.DATE;

    LogLines(Table table, Numbers numbers) {
        this.table = table;
        this.numbers = numbers;
        layout = table.layout();
        dates = new DateColumn(table, this::dateText);
        Layout.Column date = layout.columns().get(Field.DATE);
        Header header = Header.of(date == null ? "" : date.header());
        dateSpan = date == null
                ? null
                : header.whole().contains("week")
                        ? Span.WEEK
                        : header.whole().contains("month") ? Span.MONTH : date.span();
    }

    /** A bare number under the header "Week" is a week, and a column of years completes it. */
    private String dateText(TableRow row) {
        String date = row.text(layout.index(Field.DATE));
        String year = row.text(layout.index(Field.YEAR));
        if (dateSpan == Span.WEEK && date.matches("(19|20)\\d\\d[-/ ]?\\d\\d")) {
            return "week " + date;
        }
        boolean bare = date.length() <= 3 && Numbers.whole(date) >= 0;
        String named = bare && dateSpan != null ? dateSpan.word() + " " + date : date;
        return !year.isEmpty() && !date.matches(".*(\\d{4}|\\d\\D+\\d).*") ? year + " " + named : named;
    }

    /** Null if the line cannot be read, which the table's findings then say. */
    @Nullable
    LogLine read(String id, TableRow row) {
        try {
            LocalDate day = day(row);
            Cell cell = cell(Field.QUANTITY, row);
            boolean unseen = cell.saysOutOfStock()
                    || cell.saysUnknown()
                    || (cell.isEmpty()
                            && table.options()
                                    .choice(TableOption.BLANKS, "zero", "unknown")
                                    .equals("unknown"));
            double quantity = unseen || !cell.hasValue() ? 0 : numbers.units(cell);
            Cell out = cell(Field.OUT_OF_STOCK, row);
            unseen |= out.hasValue() && (out.saysOutOfStock() || out.flag());
            Cell in = cell(Field.IN_STOCK, row);
            unseen |= in.hasValue() && !in.flag();
            Cell status = cell(Field.STATUS, row);
            unseen |= status.saysOutOfStock() && quantity == 0;
            String type = cell(Field.LINE_TYPE, row).lower();
            if (!type.isEmpty()
                    && (RETURNED.matcher(type).matches()
                            || CANCELLED.matcher(type).matches())) {
                quantity = -Math.abs(quantity);
            } else if (!type.isEmpty() && demandTypes.size() < MOST_TYPES) {
                demandTypes.add(type);
            }
            Cell price = cell(Field.UNIT_COST, row);
            double value = price.hasValue() ? Math.abs(numbers.money(price)) : Double.NaN;
            Cell days = cell(Field.DAYS_OUT_OF_STOCK, row);
            double daysOut = days.hasValue() ? numbers.units(days) : 0;
            if (daysOut < 0) {
                throw BadCell.of("is negative. Write 0 or more.");
            }
            // Sales on a day that ran out are less than its demand, so they go with the day.
            return new LogLine(
                    day,
                    unseen ? Math.min(0, quantity) : quantity,
                    value,
                    !status.isEmpty() && CANCELLED.matcher(status.lower()).matches(),
                    unseen,
                    daysOut);
        } catch (BadCell fault) {
            table.fault(id, field.words(), row.cell(layout.index(field)), fault);
            return null;
        }
    }

    private Cell cell(Field next, TableRow row) {
        field = next;
        return row.cell(layout.index(next));
    }

    private LocalDate day(TableRow row) {
        field = layout.index(Field.DATE) >= 0 ? Field.DATE : Field.YEAR;
        Stamp stamp = dates.read(dateText(row));
        if (example == null) {
            example = stamp;
        }
        LocalDate start = stamp.start();
        if (!Objects.equals(stamp.grain(), example.grain()) || (start == null) != (example.start() == null)) {
            throw BadCell.of("is a " + stamp.kind() + ", but the first line has a " + example.kind()
                    + ". Write all dates alike.");
        }
        return start != null ? start : grain().plus(Stamp.UNDATED_START, stamp.number() - 1L);
    }

    /** The length of the period that each line's date names. */
    Grain grain() {
        Grain grain = example == null ? Grain.DAY : example.grain();
        grain = grain != null ? grain : Grain.stated(table.options());
        if (grain == null) {
            throw BadCell.ofColumn("does not say how long a period is. Give --period day, week or month.");
        }
        return grain;
    }

    boolean dated() {
        return example == null || example.start() != null;
    }

    /** The kinds of line that were taken for demand, where the log names kinds. */
    Set<String> demandTypes() {
        return demandTypes;
    }
}
