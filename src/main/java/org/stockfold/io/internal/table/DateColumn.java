package org.stockfold.io.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one column. One like 03/04/2024 is settled by the option, else by the column's other dates. */
final class DateColumn {
    private static final int REMEMBERED = 100_000;

    private final DataRows table;
    private final Function<TableRow, String> text;
    private final @Nullable DateOrder stated;
    private final Map<String, Stamp> remembered = new HashMap<>();
    private @Nullable Set<DateOrder> possible;

    /** {@code text} gives a row's date as written. */
    DateColumn(DataRows table, Function<TableRow, String> text) {
        this.table = table;
        this.text = text;
        stated = DateOrder.stated(table.options());
    }

    /** Throws {@link BadCell}. */
    Stamp read(String written) {
        String date = DateText.withoutTime(written);
        Stamp stamp = remembered.get(date);
        if (stamp == null) {
            stamp = parse(date);
            if (remembered.size() < REMEMBERED) {
                remembered.put(date, stamp);
            }
        }
        return stamp;
    }

    private Stamp parse(String date) {
        Map<DateOrder, Stamp> readings = DateText.readings(date);
        if (readings.isEmpty()) {
            throw BadCell.of("is not a date from 1950 to 2099. Write it like 2024-01-31.");
        }
        if (dependsOnOrder(readings)) {
            readings.keySet().retainAll(stated != null ? Set.of(stated) : possibleOrders(date));
        }
        Set<Stamp> meanings = new HashSet<>(readings.values());
        if (meanings.size() == 1) {
            return meanings.iterator().next();
        }
        if (meanings.isEmpty()) {
            throw BadCell.ofColumn(
                    stated != null
                            ? "is not a date in the order " + stated.words() + ". Correct it, or change --date-order."
                            : "is in a column that has dates in more than one order. Write them all like 2024-01-31.");
        }
        throw BadCell.ofColumn(
                "may have the day or the month first, and the other dates do not tell. " + DateOrder.FIX);
    }

    static boolean dependsOnOrder(Map<DateOrder, Stamp> readings) {
        return readings.size() < DateOrder.values().length || new HashSet<>(readings.values()).size() > 1;
    }

    private Set<DateOrder> possibleOrders(String example) {
        if (possible == null) {
            Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
            Set<String> seen = new HashSet<>();
            table.survey(row -> {
                String date = DateText.withoutTime(text.apply(row));
                if (seen.add(date)) {
                    Set<DateOrder> fitting = DateText.readings(date).keySet();
                    orders.retainAll(fitting.isEmpty() ? EnumSet.allOf(DateOrder.class) : fitting);
                }
                return seen.size() < REMEMBERED;
            });
            if (!Collections.disjoint(orders, DateOrder.usualFor(example))) {
                orders.retainAll(DateOrder.usualFor(example));
            }
            if (orders.size() == 1) {
                table.findings().note(orders.iterator().next().note(table.name()));
            }
            possible = orders;
        }
        return possible;
    }
}
