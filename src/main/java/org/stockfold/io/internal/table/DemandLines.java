package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which lines of a log are demand, and with what sign. One pass counts the lines by type and status. The counts
 * show whether issues are negative, and whether one sale is listed at several stages.
 */
final class DemandLines {
    private static final int MOST_GROUPS = 20_000;

    /** Where no column gives a type or status, only the sign is in question, and so many lines settle it. */
    private static final int LINES_FOR_SIGN = 100_000;

    /** Fewer negative lines than this may be the returns of a short log. */
    private static final int MANY_LINES = 10;

    /** Stages whose units differ by less than this share list the same sales. */
    private static final double ALIKE = 0.05;

    private final Table table;
    private final Layout layout;
    private final Numbers numbers;
    private final LabelColumns labels;
    private final List<Integer> typeColumns;
    private final List<Integer> statusColumns;
    private final Map<List<String>, LineGroup> groups = new LinkedHashMap<>();
    private final Set<LineType> stagesLeftOut = EnumSet.noneOf(LineType.class);
    private final @Nullable LineGroup onlyGroup;
    private final boolean knownDemand;
    private final boolean issuesNegative;

    DemandLines(Table table, Numbers numbers) {
        this.table = table;
        this.numbers = numbers;
        layout = table.layout();
        List<TableRow> sample = new ArrayList<>();
        table.survey(row -> sample.add(row) && sample.size() < Outline.SAMPLE);
        labels = new LabelColumns(table, sample);
        typeColumns = layout.labels(Field.LINE_TYPE);
        statusColumns = new ArrayList<>(layout.labels(Field.STATUS));
        if (layout.has(Field.CANCELLED)) {
            statusColumns.add(layout.index(Field.CANCELLED));
        }
        boolean plain = typeColumns.isEmpty()
                && statusColumns.isEmpty()
                && !layout.has(Field.TO_PLACE)
                && !layout.has(Field.QUANTITY_IN);
        onlyGroup = plain ? new LineGroup("", LineType.SILENT, List.of(), LineStatus.COUNTS, false) : null;
        if (onlyGroup != null) {
            groups.put(List.of(), onlyGroup);
        }
        table.survey(row -> {
            LineGroup group = group(row);
            group.count(lenient(quantityCell(row)));
            return !plain || group.lines < LINES_FOR_SIGN;
        });
        knownDemand = live(LineType::isDemand).findAny().isPresent();
        chooseStage();
        issuesNegative = findSign();
        groups.values().forEach(this::settle);
        settleUndone();
        if (!knownDemand && !issuesNegative && !layout.has(Field.QUANTITY_IN)) {
            new HiddenReceipts(table, sample, row -> lenient(quantityCell(row))).warn();
        }
    }

    /** The cell of the quantity that goes out, or else of the one that comes in. */
    Cell quantityCell(TableRow row) {
        return row.cell(layout.index(isIncoming(row) ? Field.QUANTITY_IN : Field.QUANTITY));
    }

    private boolean isIncoming(TableRow row) {
        if (!layout.has(Field.QUANTITY_IN)) {
            return false;
        }
        Cell out = row.cell(layout.index(Field.QUANTITY));
        return (out.isEmpty() || out.isDash() || out.text().matches("-?0+([.,]0*)?"))
                && lenient(row.cell(layout.index(Field.QUANTITY_IN))) != 0;
    }

    /** A cell that cannot be read is reported when its line is read. */
    double lenient(Cell cell) {
        try {
            return cell.hasValue() ? numbers.units(cell) : 0;
        } catch (BadCell fault) {
            return 0;
        }
    }

    /** The units demanded by a line with this quantity, negative for a return; NaN if the line is left out. */
    double demand(TableRow row, double quantity) {
        return group(row).demand(issuesNegative ? 0.0 - quantity : quantity);
    }

    boolean counts(TableRow row) {
        return (onlyGroup != null && !issuesNegative) || !Double.isNaN(demand(row, lenient(quantityCell(row))));
    }

    /** Whether the log tells its lines apart by type, so that stock corrections are not among those that count. */
    boolean hasTypes() {
        return knownDemand;
    }

    private LineGroup group(TableRow row) {
        if (onlyGroup != null) {
            return onlyGroup;
        }
        List<String> key = new ArrayList<>(statusColumns.size() + typeColumns.size() + 3);
        for (int column : statusColumns) {
            key.add(column == layout.index(Field.CANCELLED) ? cancelled(row.cell(column)) : labels.text(row, column));
        }
        typeColumns.forEach(column -> key.add(labels.text(row, column)));
        LineType route = LineType.SILENT;
        if (layout.has(Field.TO_PLACE) || layout.has(Field.FROM_PLACE)) {
            String from = row.text(layout.index(Field.FROM_PLACE));
            String to = row.text(layout.index(Field.TO_PLACE));
            route = LineType.ofRoute(from, to);
            key.add(LineType.route(from, to));
        }
        boolean incoming = isIncoming(row);
        key.add(incoming ? layout.header(layout.index(Field.QUANTITY_IN)) : "");
        key.add(route.name());
        LineGroup group = groups.get(key);
        if (group == null) {
            group = newGroup(key, route, incoming);
            settle(group);
            if (groups.size() < MOST_GROUPS) {
                groups.put(key, group);
            }
        }
        return group;
    }

    /** The column has a date, or says yes. */
    private static String cancelled(Cell cell) {
        return cell.hasValue() && !cell.saysNo() && !cell.text().startsWith("0000") ? "cancelled" : "";
    }

    private LineGroup newGroup(List<String> key, LineType route, boolean incoming) {
        RowFilter filter = table.filter();
        LineStatus status = LineStatus.COUNTS;
        for (int i = 0; i < statusColumns.size(); i++) {
            status = filter.chooses(statusColumns.get(i)) ? status : status.with(LineStatus.of(key.get(i)));
        }
        LineType type = route;
        for (int i = 0; i < typeColumns.size(); i++) {
            type = type.with(LineType.of(key.get(statusColumns.size() + i)));
        }
        if (typeColumns.stream().anyMatch(filter::chooses)
                || filter.chooses(layout.index(Field.TO_PLACE))
                || filter.chooses(layout.index(Field.FROM_PLACE))) {
            type = type.isDemand() ? LineType.DEMAND : type == LineType.RETURN ? type : LineType.KEPT;
        }
        String typeText = key.subList(statusColumns.size(), key.size() - 1).stream()
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" / "));
        return new LineGroup(typeText, type, key.subList(0, statusColumns.size()), status, incoming);
    }

    private Stream<LineGroup> live(Predicate<LineType> types) {
        return groups.values().stream().filter(group -> group.isLive() && types.test(group.type));
    }

    private double units(Set<LineType> types) {
        return live(types::contains).mapToDouble(group -> group.units).sum();
    }

    /** The number of negative lines less that of positive ones. */
    private long negativeLead(Predicate<LineType> types) {
        return live(types).mapToLong(group -> group.negative - group.positive).sum();
    }

    /** One sale may be listed as an order, a shipment and an invoice. The stage with the most units counts. */
    private void chooseStage() {
        Set<LineType> shipments = EnumSet.of(LineType.SHIPMENT);
        Set<LineType> invoices = EnumSet.of(LineType.INVOICE);
        // A stock ledger lists each movement once, under whichever document made it.
        boolean moves = layout.has(Field.QUANTITY_IN)
                || layout.has(Field.TO_PLACE)
                || (negativeLead(shipments::contains) > 0 && negativeLead(invoices::contains) > 0);
        boolean alike = Math.abs(units(shipments) - units(invoices)) <= ALIKE * units(shipments);
        Set<LineType> best = EnumSet.of(LineType.ORDER);
        for (Set<LineType> stage : moves && !alike
                ? List.of(EnumSet.of(LineType.SHIPMENT, LineType.INVOICE))
                : List.of(shipments, invoices)) {
            best = units(stage) > units(best) ? stage : best;
        }
        if (units(best) > 0) {
            stagesLeftOut.addAll(List.of(LineType.ORDER, LineType.SHIPMENT, LineType.INVOICE));
            stagesLeftOut.removeAll(best);
        }
    }

    private boolean findSign() {
        String stated = table.options().choice(TableOption.ISSUES, "positive", "negative");
        if (!stated.isEmpty()) {
            return stated.equals("negative");
        }
        if (knownDemand) {
            return negativeLead(type -> type.isDemand() && !stagesLeftOut.contains(type)) > 0;
        }
        Predicate<LineType> open = type -> type.compareTo(LineType.KEPT) >= 0;
        long negative = live(open).mapToLong(group -> group.negative).sum();
        boolean found = negativeLead(open) > 0
                && (negative >= MANY_LINES
                        || !typeColumns.isEmpty()
                        || live(open).mapToDouble(group -> group.netUnits).sum() < 0);
        if (found) {
            table.findings()
                    .warn(table.name()
                            + ": most quantities are negative, as in a list of stock movements. Those count as"
                            + " demand, and positive ones are left out as receipts. Leave out transfers and scrap with --drop"
                            + " HEADER=VALUE. --issues negative confirms this, and --issues positive undoes it.");
        }
        return found;
    }

    private void settle(LineGroup group) {
        LineType type = group.type;
        group.statusCounts = group.status.compareTo(LineStatus.UNDONE) > 0;
        if (type == LineType.OTHER
                || type == LineType.INCOMING
                || stagesLeftOut.contains(type)
                || (type == LineType.ELSEWHERE && knownDemand)) {
            group.use = LineGroup.Use.NONE;
        } else if (group.incoming) {
            group.use = type == LineType.RETURN || type.isDemand() ? LineGroup.Use.RETURNS : LineGroup.Use.NONE;
        } else if (type == LineType.RETURN) {
            // In a ledger, a return that goes out goes to a supplier.
            boolean directed = issuesNegative || layout.has(Field.QUANTITY_IN);
            group.use = directed ? LineGroup.Use.INCOMING_RETURNS : LineGroup.Use.RETURNS;
        } else {
            group.use = issuesNegative && !type.isDemand() ? LineGroup.Use.OUTGOING : LineGroup.Use.BOTH_WAYS;
        }
    }

    /** A status such as Cancelled that marks only returns marks the cancellations themselves, and they count. */
    private void settleUndone() {
        Set<List<String>> onSales = new HashSet<>();
        for (LineGroup group : groups.values()) {
            boolean takesSales = group.use == LineGroup.Use.BOTH_WAYS || group.use == LineGroup.Use.OUTGOING;
            if (takesSales && (issuesNegative ? group.negative : group.positive) > 0) {
                onSales.add(group.statusTexts);
            }
        }
        for (LineGroup group : groups.values()) {
            // A cancelled credit note is no return, but a refunded one is.
            boolean voided = group.type == LineType.RETURN
                    && group.statusTexts.stream()
                            .noneMatch(text -> Header.spaced(text).matches(".*\\b(re|erst|dev).*"));
            group.statusCounts |= group.status == LineStatus.UNDONE && !onSales.contains(group.statusTexts) && !voided;
        }
    }

    /** Lists every type and status with what was done with it. It returns those lists too, for a refusal to quote. */
    String describe() {
        return new LineReport(table, List.copyOf(groups.values()), issuesNegative).describe(typeColumns, statusColumns);
    }
}
