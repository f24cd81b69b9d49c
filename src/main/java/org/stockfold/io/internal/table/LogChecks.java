package org.stockfold.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.stockfold.support.internal.Words;

/** Looks among the lines that count for signs that a log is not what it was taken for. */
final class LogChecks {
    private static final Pattern CHARGE =
            Pattern.compile("(?i)(\\w+ )?(postage|shipping|freight|carriage|delivery|discount)( (charge|cost|fee)s?)?");

    private static final int MANY = 10;
    private static final int LINES_OF_AN_ORDER = 4;

    private final Table table;
    private final Layout layout;
    private final DemandLines demand;
    private final Map<String, String> units = new HashMap<>();
    private final Set<String> mixedUnits = new TreeSet<>();
    private long lines;
    private long sales;
    private long returns;
    private double unitsSold;
    private double unitsReturned;
    private long freeLines;
    private long emptyLines;

    LogChecks(Table table, DemandLines demand) {
        this.table = table;
        this.demand = demand;
        layout = table.layout();
    }

    void add(String id, LogLine line, TableRow row) {
        lines++;
        sales += line.quantity() > 0 ? 1 : 0;
        returns += line.quantity() < 0 ? 1 : 0;
        unitsSold += Math.max(0, line.quantity());
        unitsReturned += Math.max(0, -line.quantity());
        freeLines += line.price() == 0 && line.quantity() != 0 ? 1 : 0;
        emptyLines += !line.unseen() && demand.quantityCell(row).isEmpty() ? 1 : 0;
        String unit = row.text(layout.index(Field.UNIT));
        if (!unit.isEmpty() && !layout.has(Field.UNIT_FACTOR) && !layout.has(Field.BASE_QUANTITY)) {
            String stockUnit = row.text(layout.index(Field.STOCK_UNIT));
            if (!units.computeIfAbsent(id, key -> stockUnit.isEmpty() ? unit : stockUnit)
                    .equalsIgnoreCase(unit)) {
                mixedUnits.add(id);
            }
        }
    }

    void checkSigns() {
        boolean stated = table.options().get(TableOption.ISSUES) != null;
        String fix =
                " If this is a list of stock movements, give --issues negative, and leave out what is not demand with --drop HEADER=VALUE.";
        if (returns > sales && unitsReturned > unitsSold) {
            table.findings()
                    .fault(table.name() + ": most lines are returns, which leaves next to no demand."
                            + (stated ? " Change --issues." : fix) + demand.describe());
        } else if (!stated
                && !demand.hasTypes()
                && returns >= MANY
                && unitsReturned > unitsSold / 2
                && returns > sales / MANY) {
            table.findings()
                    .warn(table.name() + ": negative lines, which count as returns, take back "
                            + Words.number(100 * unitsReturned / unitsSold, 2) + "% of the units sold." + fix);
        }
    }

    void describe(List<TableItem> items) {
        Findings findings = table.findings();
        List<String> charges = items.stream()
                .filter(item -> CHARGE.matcher(item.fields().path("description").asText(item.code()))
                        .matches())
                .map(TableItem::code)
                .distinct()
                .toList();
        if (!charges.isEmpty()) {
            findings.warn(table.name() + " has items that look like charges, not goods: " + Words.someAndRest(charges)
                    + ". Leave them out with --exclude.");
        }
        if (freeLines > 0 && !demand.hasTypes()) {
            findings.warn(table.name() + ": a price of 0, which often marks a stock correction, is on "
                    + Words.count((double) freeLines, "line")
                    + ". They count as sales and returns; leave out any that are not with --drop.");
        }
        if (emptyLines > 0) {
            findings.warn(table.name() + ": the quantity is empty on " + Words.count((double) emptyLines, "line")
                    + ", and was read as 0. --blanks unknown leaves that time out.");
        }
        if (!mixedUnits.isEmpty()) {
            findings.warn(
                    table.name() + ": the lines of " + Words.items(mixedUnits) + " are not all in its stock unit, by "
                            + Words.quoted(layout.header(layout.index(Field.UNIT)))
                            + ", and were added up as they are. Name the stock units in each with --column unitFactor=HEADER.");
        }
        if (layout.hasVagueId() && items.size() >= MANY && lines < (long) LINES_OF_AN_ORDER * items.size()) {
            findings.warn(table.name() + ": " + Words.quoted(layout.header(layout.index(Field.ID))) + " names "
                    + Words.count(items.size(), "item") + " on only "
                    + Words.count((double) lines, "line")
                    + ". If it numbers the lines or the orders, give --column id=HEADER with one of "
                    + Words.someAndRest(layout.allHeaders(), 20) + ".");
        }
    }
}
