package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockfold.support.internal.Words;

/** Names the items of a table, from one column or from several. */
final class ItemIds {
    static final String SEPARATOR = " / ";

    private static final List<Field> PLACES = List.of(Field.LOCATION, Field.WAREHOUSE);
    private static final int MOST_PLACES = 10_000;
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private final Table table;
    private final List<Integer> columns = new ArrayList<>();
    private final Set<String> excluded = new HashSet<>();
    private final Set<String> exclusionsUsed = new TreeSet<>();
    private final Map<String, String> plainPlaces = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private boolean warnedOfRounding;

    /**
     * @param byPlace whether a store or warehouse is part of the id even where no item is in two
     * @param counts the rows that show where an item is
     */
    ItemIds(Table table, boolean byPlace, Predicate<TableRow> counts) {
        this.table = table;
        Layout layout = table.layout();
        table.options().all(TableOption.EXCLUDE).forEach(id -> excluded.add(fold(id.strip())));
        columns.addAll(layout.statedIdColumns());
        if (columns.isEmpty()) {
            columns.add(layout.index(Field.ID));
            List<Integer> places = PLACES.stream()
                    .map(layout::index)
                    .filter(column -> column >= 0)
                    .toList();
            if (!places.isEmpty() && (byPlace || someItemIsInTwo(places, counts))) {
                columns.addAll(places);
            }
        }
        if (columns.size() > 1) {
            table.findings()
                    .note(table.name() + ": an item's id joins "
                            + Words.someAndRest(
                                    columns.stream().map(layout::header).toList())
                            + ". --id-columns chooses the columns.");
        }
    }

    static String fold(String id) {
        return id.toLowerCase(Locale.ROOT);
    }

    /** Odoo writes an item as "[BOLT-M8] Hex bolt", where its table of items has BOLT-M8. */
    static String unbracketed(String id) {
        int close = id.indexOf("] ");
        int place = id.indexOf(SEPARATOR, close);
        return id.startsWith("[") && close > 1 ? id.substring(1, close) + (place < 0 ? "" : id.substring(place)) : id;
    }

    private boolean someItemIsInTwo(List<Integer> places, Predicate<TableRow> counts) {
        Map<String, List<String>> placeOf = new HashMap<>();
        boolean[] found = {false};
        table.survey(row -> {
            List<String> place =
                    places.stream().map(row::text).map(this::plainPlace).toList();
            found[0] = counts.test(row)
                    && !placeOf.computeIfAbsent(code(row), code -> place).equals(place);
            return !found[0] && placeOf.size() <= TableLimits.ITEMS;
        });
        return found[0];
    }

    /** A place without a closing full stop, accents or full-width letters. Two spellings of one get a warning. */
    private String plainPlace(String text) {
        String plain = plainPlaces.get(text);
        if (plain == null) {
            plain = fold(Header.withoutAccents(text)).replaceFirst("\\.$", "");
            if (plainPlaces.size() < MOST_PLACES) {
                plainPlaces.put(text, plain);
                String other = spellings.putIfAbsent(plain, text);
                if (other != null && !fold(other).equals(fold(text))) {
                    table.findings()
                            .warn(table.name() + ": " + Words.quoted(other) + " and " + Words.quoted(text)
                                    + " look like one place. If so, spell it one way.");
                }
            }
        }
        return plain;
    }

    boolean isComposite() {
        return columns.size() > 1;
    }

    /** The first part of the id: the item's own code. */
    String code(TableRow row) {
        return row.text(columns.get(0));
    }

    String id(TableRow row) {
        return isComposite()
                ? columns.stream()
                        .map(row::text)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(SEPARATOR))
                : code(row);
    }

    /** Whether the row has an id that was not excluded. One with no id is a fault. */
    boolean accepts(TableRow row) {
        String code = code(row);
        if (code.isEmpty()) {
            String header = table.layout().header(columns.get(0));
            String fault = table.place(row.number()) + ": " + Words.quoted(header)
                    + " is empty. Give the row its item's id, or ";
            if (table.layout().isLog() && !table.skipsBadRows()) {
                // Invoices have many lines for carriage and the like.
                table.findings()
                        .fault(
                                table.name() + header,
                                row.number(),
                                fault + "leave out all such rows with --drop " + Words.quoted(header + "=") + ".");
            } else {
                table.badRow(row.number(), fault + "delete the row.");
            }
            return false;
        }
        columns.subList(1, columns.size()).forEach(column -> plainPlace(row.text(column)));
        if (!warnedOfRounding && code.contains("E+") && ROUNDED.matcher(code).matches()) {
            warnedOfRounding = true;
            table.findings()
                    .warn(table.place(row.number()) + ": the id " + Words.quoted(code) + " looks like a long"
                            + " number that a spreadsheet has rounded. Export the ids again, as text.");
        }
        for (String name :
                excluded.isEmpty() ? List.<String>of() : List.of(fold(code), fold(id(row)), fold(unbracketed(code)))) {
            if (excluded.contains(name)) {
                exclusionsUsed.add(name);
                return false;
            }
        }
        return true;
    }

    /** The excluded ids that some row had, in lower case. */
    Set<String> exclusionsUsed() {
        return exclusionsUsed;
    }

    /** The parts of a composite id, and the item's location and warehouse. */
    Map<String, String> attributes(TableRow row) {
        Layout layout = table.layout();
        Map<String, String> attributes = new TreeMap<>();
        List<Integer> unnamed = new ArrayList<>(columns.subList(1, columns.size()));
        for (Field place : PLACES) {
            int column = layout.index(place);
            // The lines of a log that pools its stores have no one location.
            if (unnamed.remove(Integer.valueOf(column))
                    || !layout.isLog()
                    || layout.statedIdColumns().isEmpty()) {
                attributes.put(place.key(), row.text(column));
            }
        }
        unnamed.forEach(column -> attributes.put(layout.header(column), row.text(column)));
        attributes.put("item", isComposite() ? code(row) : "");
        attributes.values().removeIf(String::isEmpty);
        return attributes;
    }
}
