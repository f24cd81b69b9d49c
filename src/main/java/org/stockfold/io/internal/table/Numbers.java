package org.stockfold.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/** Reads the numbers of one table. One like 1.234 is settled by the option, else by the table's other numbers. */
final class Numbers {
    private static final int PLAIN_DIGITS = 15;
    private static final int REMEMBERED = 20_000;
    private static final Set<String> COUNTING_WORDS =
            Set.of("", "unit", "units", "pc", "piece", "pieces", "ea", "stk", "st", "kg", "l", "m", "lb", "lbs", "x");

    private final DataRows table;
    private final char stated;
    private final Set<String> currencies = new TreeSet<>();
    private final Map<String, Amount> remembered = new HashMap<>();
    private @Nullable Map<Integer, Set<Character>> marksByColumn;
    private final Set<Character> marks = new HashSet<>();

    /** A number with what its cell says of its unit. */
    record Amount(double value, @Nullable Span span, boolean percent, boolean money) {}

    Numbers(DataRows table) {
        this.table = table;
        String mark = table.options().choice(TableOption.DECIMAL_MARK, "point", "comma", ".", ",");
        stated = mark.isEmpty() ? 0 : mark.equals("point") || mark.equals(".") ? '.' : ',';
    }

    /** The value of a short run of digits, which most cells are; otherwise -1. */
    static long whole(String text) {
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9' || i == PLAIN_DIGITS) {
                return -1;
            }
            value = 10 * value + digit - '0';
        }
        return text.isEmpty() ? -1 : value;
    }

    /** A quantity; throws {@link BadCell}. */
    double units(Cell cell) {
        return plain(cell, false);
    }

    /** A sum of money; throws {@link BadCell}. */
    double money(Cell cell) {
        return plain(cell, true);
    }

    private double plain(Cell cell, boolean money) {
        long whole = whole(cell.text());
        if (whole >= 0) {
            return (double) whole;
        }
        Amount amount = amount(cell);
        if (amount.money() && !money) {
            throw BadCell.ofColumn("is a sum of money, where units are needed. Export the quantities.");
        }
        if (amount.span() != null || amount.percent()) {
            throw BadCell.of("has a unit that does not belong here. Write the number alone.");
        }
        return amount.value();
    }

    /** A number that may have a unit; throws {@link BadCell}. */
    Amount amount(Cell cell) {
        Amount known = cell.typed() ? null : remembered.get(cell.text());
        if (known != null) {
            return known;
        }
        NumberText number = NumberText.of(cell.text());
        Header unit = Header.of(number == null ? "" : number.unit());
        if (number == null || !COUNTING_WORDS.contains(unit.name())) {
            throw notANumber(cell);
        }
        char mark = cell.typed() ? '.' : stated != 0 ? stated : number.provenMark();
        boolean ambiguous = mark == 0 && Math.abs(number.value('.') - number.value(',')) > 0;
        double value = number.value(ambiguous ? settle(cell) : mark == 0 ? '.' : mark);
        if (Double.isNaN(value)) {
            throw stated != 0 && number.provenMark() != 0
                    ? BadCell.ofColumn("does not have the decimal mark that --decimal-mark names. Change one of them.")
                    : notANumber(cell);
        }
        if (Math.abs(value) > TableLimits.NUMBER) {
            throw BadCell.of("is above the limit of " + Words.number(TableLimits.NUMBER) + ". Check the cell.");
        }
        if (!number.currency().isEmpty() && currencies.add(number.currency()) && currencies.size() == 2) {
            table.findings()
                    .warn(table.name() + " has amounts in " + String.join(" and ", currencies)
                            + ", which were taken as one currency. Convert them if they are not.");
        }
        Amount amount = new Amount(
                value,
                unit.span(),
                unit.percent(),
                unit.money() || !number.currency().isEmpty());
        if (!ambiguous && !cell.typed() && remembered.size() < REMEMBERED) {
            remembered.put(cell.text(), amount);
        }
        return amount;
    }

    private static BadCell notANumber(Cell cell) {
        return BadCell.of(
                cell.text().startsWith("#")
                        ? "is a spreadsheet's error, or a formula that was never calculated. Put it right and save again."
                        : "is not a number. Write one such as 12 or 12.5.");
    }

    private char settle(Cell cell) {
        if (marksByColumn == null) {
            marksByColumn = survey();
            marksByColumn.values().forEach(marks::addAll);
        }
        Set<Character> evidence = marksByColumn.getOrDefault(cell.column(), marks);
        if (evidence.size() == 1) {
            return evidence.iterator().next();
        }
        if (evidence.isEmpty() && table.source().commaSeparated()) {
            marks.add('.');
            table.findings()
                    .warn(table.place(cell.row()) + ": " + Words.quoted(cell.text()) + " and numbers like it"
                            + " were read with a decimal point, since commas separate the cells. If that is wrong, give"
                            + " --decimal-mark comma.");
            return '.';
        }
        throw BadCell.ofColumn("may have a decimal mark or a thousands mark, and the other numbers do not tell."
                + " Give --decimal-mark point or --decimal-mark comma.");
    }

    private Map<Integer, Set<Character>> survey() {
        Map<Integer, Set<Character>> found = new HashMap<>();
        List<Integer> columns = table.numberColumns();
        table.survey(row -> {
            for (int column : columns) {
                Cell cell = row.cell(column);
                NumberText number = cell.typed() || whole(cell.text()) >= 0 ? null : NumberText.of(cell.text());
                char mark = number == null ? 0 : number.provenMark();
                if (mark != 0) {
                    found.computeIfAbsent(column, key -> new HashSet<>()).add(mark);
                }
            }
            return true;
        });
        return found;
    }
}
