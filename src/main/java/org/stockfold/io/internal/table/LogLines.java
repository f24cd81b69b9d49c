package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a log. */
final class LogLines {
    private final Table table;
    private final Layout layout;
    private final Numbers numbers;
    private final DateColumn dates;
    private final @Nullable Span dateSpan;
    private final DemandLines demand;
    private final List<Integer> statusColumns;
    private final Field priceField;
    private final int pricedUnits;
    private @Nullable Stamp example;

    // What is being read, for the message if it cannot be.
    private Field field = Field.DATE;

    LogLines(Table table, Numbers numbers, DemandLines demand) {
        this.table = table;
        this.numbers = numbers;
        this.demand = demand;
        layout = table.layout();
        statusColumns = layout.labels(Field.STATUS);
        priceField = LineCosts.field(layout);
        Layout.Column price = layout.columns().get(priceField);
        pricedUnits = price == null ? 1 : price.per();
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

    /** Reads a line that {@linkplain DemandLines#counts counts}. Null if it cannot be read, which the table's findings then say. */
    @Nullable
    LogLine read(String id, TableRow row) {
        try {
            LocalDate day = day(row);
            field = Field.QUANTITY;
            Cell cell = demand.quantityCell(row);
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
            unseen |= quantity == 0
                    && statusColumns.stream()
                            .anyMatch(column -> row.cell(column).saysOutOfStock());
            double factor = factor(row, quantity);
            double price = price(row);
            Cell days = cell(Field.DAYS_OUT_OF_STOCK, row);
            double daysOut = days.hasValue() ? numbers.units(days) : 0;
            if (daysOut < 0) {
                throw BadCell.of("is negative. Write 0 or more.");
            }
            // Sales on a day that ran out are less than its demand, so they go with the day.
            double units = factor == 1
                    ? demand.demand(row, quantity)
                    : Cleaning.rounded(factor * demand.demand(row, quantity));
            return new LogLine(day, unseen ? Math.min(0, units) : units, factor, price, unseen, daysOut);
        } catch (BadCell fault) {
            table.fault(id, field.words(), row.cell(layout.index(field)), fault);
            return null;
        }
    }

    /** Adds the price of a line that is not demand, such as a receipt, if it can be read. */
    void addPrice(TableRow row, LineCosts.Sums sums) {
        try {
            double quantity = demand.lenient(demand.quantityCell(row));
            double factor = factor(row, quantity);
            sums.add(price(row), Math.abs(quantity) * factor, factor);
        } catch (BadCell unreadable) {
            // The line is left out, and its price is only a last resort.
        }
    }

    private double factor(TableRow row, double quantity) {
        Cell stated = cell(Field.UNIT_FACTOR, row);
        double factor = stated.hasValue() ? numbers.units(stated) : 0;
        if (factor < 0) {
            throw BadCell.of("is negative. Write the stock units in one of the line's units.");
        }
        Cell base = cell(Field.BASE_QUANTITY, row);
        factor = base.hasValue() && quantity != 0 ? Math.abs(numbers.units(base) / quantity) : factor;
        return factor > 0 ? factor : 1;
    }

    private double price(TableRow row) {
        Cell price = cell(priceField, row);
        double value = price.hasValue() ? Math.abs(numbers.money(price)) : Double.NaN;
        Cell units = cell(Field.PRICE_UNIT, row);
        return value / pricedUnits / (units.hasValue() ? Math.max(1, numbers.units(units)) : 1);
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
}
