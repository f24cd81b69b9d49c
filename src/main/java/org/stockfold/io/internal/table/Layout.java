package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Which column of a table holds what. */
final class Layout {
    /** Where a unit cost comes from, best first. Only one of them is read. */
    private static final List<Field> COSTS = List.of(Field.UNIT_COST, Field.COST_TOTAL, Field.PRICE, Field.LINE_TOTAL);

    /** Dates that a table of items may well have. */
    private static final Pattern ITEM_DATE = Pattern.compile("creat|purchas|effective|entry");

    private static final Set<String> VAGUE_IDS =
            Set.of("id", "code", "reference", "referencia", "ref", "no", "nr", "n");
    private static final Pattern LIKE_ID = Pattern.compile(
            ".*(sku|(?<!line)(item|product|part|article|material|artikel)(code|no|nr|num|number|nummer|id)).{0,4}");

    private final String name;
    private final HeaderRows rows;
    private final List<Header> headers = new ArrayList<>();
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final List<Integer> idColumns = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet leftOut = new BitSet();
    private final ColumnLookup lookup;
    private final SortedMap<Integer, String> periodHeaders;
    private final NavigableMap<String, Integer> attributes = new TreeMap<>();
    private final Set<String> numberAttributes;
    private final SortedMap<Integer, Field> labels = new TreeMap<>();
    private final boolean log;
    private boolean priceStandsIn;
    private boolean idGuessed;

    /** A field's column, with the unit that its header or an option gives. */
    record Column(int index, String header, @Nullable Span span, boolean percent, int per, boolean named) {}

    /** With {@code itemsOnly}, dates and quantities are not taken for a history, which another table gives. */
    Layout(String name, HeaderRows rows, TableOptions options, boolean itemsOnly) {
        this.name = name;
        this.rows = rows;
        for (int column = 0; column < rows.width(); column++) {
            headers.add(Header.of(rows.fullText(column)));
        }
        lookup = new ColumnLookup(name, rows, headers);
        takeNamed(options);
        numberAttributes = options.attributes().numbers();
        // A column may be a field and an attribute at once, so it stays free.
        for (String attribute : options.attributes().names()) {
            lookup.findAttribute(attribute).forEach(column -> attributes.put(attribute, column));
        }
        SortedMap<Integer, String> periods =
                itemsOnly ? new TreeMap<>() : PeriodColumns.headers(rows, column -> !taken.get(column), options);
        boolean namedLog = columns.containsKey(Field.DATE) || columns.containsKey(Field.QUANTITY);
        log = !itemsOnly
                && (namedLog || periods.size() < 2)
                && mayHave(Field.QUANTITY)
                && (mayHave(Field.DATE) || mayHave(Field.YEAR))
                && (namedLog || !hasDemandAndItemDate());
        periodHeaders = log ? new TreeMap<>() : periods;
        periodHeaders.keySet().forEach(taken::set);
        for (Field field : Field.values()) {
            // Beside a history, the first column names the item, whatever minor field its header may suggest.
            if (field.isMinor() && !field.isTotal() && !has(Field.ID) && !periodHeaders.isEmpty() && !taken.get(0)) {
                take(Field.ID, 0, headers.get(0), false);
            }
            boolean fromHistory = hasHistory() && (field == Field.DEMAND_MEAN || field == Field.DEMAND_SD);
            boolean settled =
                    has(field) || (COSTS.contains(field) && COSTS.stream().anyMatch(this::has));
            if (!settled && (log ? field != Field.ACTIVE : field.kind() != Field.Kind.LINE) && !fromHistory) {
                recognise(field);
            }
        }
        settleRivals();
        guessId();
    }

    private boolean hasDemandAndItemDate() {
        return mayHave(Field.DEMAND_MEAN)
                && IntStream.range(0, headers.size())
                        .anyMatch(column -> rank(Field.DEMAND_MEAN, column) >= 0
                                && headers.get(column).span() != null)
                && IntStream.range(0, headers.size())
                        .filter(column -> rank(Field.DATE, column) >= 0)
                        .allMatch(column ->
                                ITEM_DATE.matcher(headers.get(column).whole()).find())
                && !mayHave(Field.YEAR);
    }

    /** Takes the one header such as "Catalog item code" where no header, or only a vague one, names the item. */
    private void guessId() {
        List<Integer> likely = IntStream.range(0, headers.size())
                .filter(column -> !taken.get(column)
                        && LIKE_ID.matcher(headers.get(column).whole()).matches())
                .boxed()
                .toList();
        if (likely.size() == 1 && (!has(Field.ID) || (log && hasVagueId())) && periodHeaders.isEmpty()) {
            keepIf(Field.ID, false);
            take(Field.ID, likely.get(0), headers.get(likely.get(0)), false);
            idGuessed = true;
        }
    }

    /** Whether the id's header names the item in one system, and the line or the order in another. */
    boolean hasVagueId() {
        Column id = columns.get(Field.ID);
        return id != null && !id.named() && VAGUE_IDS.contains(wholeHeader(Field.ID));
    }

    boolean idGuessed() {
        return idGuessed;
    }

    /** Settles the fields whose meaning depends on which others the table has. */
    private void settleRivals() {
        Column price = columns.remove(Field.PRICE);
        if (price != null) {
            columns.putIfAbsent(Field.UNIT_COST, price);
            priceStandsIn = true;
        }
        AmbiguousHeaders.settle(this);
        for (Field field : List.of(Field.STATUS, Field.LINE_TYPE)) {
            Column first = columns.remove(field);
            if (first != null) {
                labels.put(first.index(), field);
                IntStream.range(0, headers.size())
                        .filter(column -> !first.named() && rank(field, column) >= 0)
                        .forEach(column -> label(column, field));
            }
        }
    }

    /** Frees the field's column unless it fits, or an option names it. */
    void keepIf(Field field, boolean fits) {
        Column column = columns.get(field);
        if (column != null && !column.named() && !fits) {
            taken.clear(column.index());
            columns.remove(field);
        }
    }

    /** Makes a column one of those that give a line's type or status; with null, none of them. */
    void label(int column, @Nullable Field field) {
        taken.set(column, field != null);
        labels.compute(column, (key, old) -> field);
    }

    /** Makes the id a column past the last, which {@link Outline} fills from the headings. */
    void takeIdFromHeadings() {
        columns.put(Field.ID, new Column(headers.size(), "heading above the lines", null, false, 1, true));
    }

    private void takeNamed(TableOptions options) {
        for (String header : options.all(TableOption.IGNORE_COLUMNS)) {
            for (int column : lookup.find(header)) {
                taken.set(column);
                leftOut.set(column);
            }
        }
        for (String header : options.all(TableOption.ID_COLUMNS)) {
            lookup.find(header).stream().limit(1).forEach(idColumns::add);
        }
        // The first names the item. A table without it spells its id columns otherwise, and they are recognised.
        if (!idColumns.isEmpty()
                && lookup.used(options.all(TableOption.ID_COLUMNS).get(0))) {
            take(Field.ID, idColumns.get(0), headers.get(idColumns.get(0)), true);
        } else {
            idColumns.clear();
        }
        options.columns().forEach((key, text) -> {
            Field field = KnownHeaders.named(key);
            int colon = lookup.find(text).isEmpty() ? text.lastIndexOf(':') : -1;
            List<Integer> found = lookup.find(colon < 0 ? text : text.substring(0, colon));
            if (found.size() > 1) {
                throw twice(field, found.get(0), found.get(1));
            }
            for (int column : found) {
                lookup.markUsed(text);
                take(
                        field,
                        column,
                        colon < 0 ? headers.get(column) : lookup.unit(key, text.substring(colon + 1), column),
                        true);
            }
        });
    }

    private boolean mayHave(Field field) {
        return columns.containsKey(field)
                || IntStream.range(0, headers.size()).anyMatch(column -> rank(field, column) >= 0);
    }

    /** How well a free column's header names a field: lower is better, and -1 is not at all. */
    private int rank(Field field, int column) {
        // Outside a log, a rate is as likely one of demand as a price.
        if (taken.get(column)
                || (field == Field.PRICE && !log && headers.get(column).name().equals("rate"))) {
            return -1;
        }
        Map<Field, Integer> ranks = KnownHeaders.candidates(headers.get(column));
        if (ranks.isEmpty() && !rows.below().isEmpty() && !headers.get(column).money()) {
            ranks = KnownHeaders.candidates(rows.main().text(column));
        }
        return ranks.getOrDefault(field, -1);
    }

    private void recognise(Field field) {
        // In a log, a column called just ID numbers the lines if any other column can name the item.
        IntFunction<Integer> order =
                column -> log && headers.get(column).whole().equals("id") ? Integer.MAX_VALUE : rank(field, column);
        List<Integer> ranked = IntStream.range(0, headers.size())
                .filter(column -> rank(field, column) >= 0)
                .boxed()
                .sorted(Comparator.comparing(order::apply))
                .toList();
        boolean several = field.isMinor() || field == Field.STATUS || field == Field.LINE_TYPE;
        if (!several && ranked.size() > 1 && order.apply(ranked.get(0)).equals(order.apply(ranked.get(1)))) {
            throw twice(field, ranked.get(0), ranked.get(1));
        }
        if (!ranked.isEmpty()) {
            take(field, ranked.get(0), headers.get(ranked.get(0)), false);
        }
    }

    private InvalidInputException twice(Field field, int one, int other) {
        return new InvalidInputException(name + ": columns " + HeaderRows.letters(one) + " "
                + Words.quoted(header(one))
                + " and " + HeaderRows.letters(other) + " " + Words.quoted(header(other)) + " both look like the "
                + field.words() + ". Choose one, as in --column " + field.key() + "=" + HeaderRows.letters(one) + ".");
    }

    private void take(Field field, int column, Header unit, boolean named) {
        columns.put(field, new Column(column, header(column), unit.anySpan(), unit.percent(), unit.per(), named));
        taken.set(column);
    }

    String header(int column) {
        String text = rows.fullText(column);
        return text.isEmpty() ? HeaderRows.letters(column) : text;
    }

    HeaderRows rows() {
        return rows;
    }

    /** Whether each row is a transaction. */
    boolean isLog() {
        return log;
    }

    boolean hasHistory() {
        return log || !periodHeaders.isEmpty();
    }

    SortedMap<Integer, String> periodHeaders() {
        return periodHeaders;
    }

    Map<Field, Column> columns() {
        return columns;
    }

    /** The column of each wanted attribute that this table has. */
    SortedMap<String, Integer> attributes() {
        return attributes;
    }

    boolean isNumber(String attribute) {
        return numberAttributes.contains(attribute);
    }

    /** The columns that give a line's type or status, each with that field. */
    SortedMap<Integer, Field> labels() {
        return labels;
    }

    List<Integer> labels(Field field) {
        return labels.keySet().stream()
                .filter(column -> labels.get(column) == field)
                .toList();
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    /** The field's header as {@link Header#whole()} spells it; empty if the table lacks the field. */
    String wholeHeader(Field field) {
        Column column = columns.get(field);
        return column == null ? "" : Header.of(column.header()).whole();
    }

    /** Whether the unit cost is a price, for want of a cost. */
    boolean priceStandsIn() {
        return priceStandsIn;
    }

    /** Whether nothing is read from the column, though no option says so. */
    boolean isFree(int column) {
        return !taken.get(column) && !idColumns.contains(column) && !attributes.containsValue(column);
    }

    boolean isLeftOut(int column) {
        return leftOut.get(column);
    }

    /** The field's column, or -1. */
    int index(Field field) {
        Column column = columns.get(field);
        return column == null ? -1 : column.index();
    }

    /** The columns that {@code --id-columns} names; empty if it names none of this table's. */
    List<Integer> statedIdColumns() {
        return idColumns;
    }

    ColumnLookup lookup() {
        return lookup;
    }

    /** The number of columns up to the last that is read. */
    int usedWidth() {
        BitSet used = (BitSet) taken.clone();
        used.andNot(leftOut);
        columns.forEach((field, column) -> used.set(column.index(), !field.isMinor()));
        idColumns.forEach(used::set);
        return used.length();
    }

    List<Integer> numberColumns() {
        return Stream.of(
                        periodHeaders.keySet().stream(),
                        columns.keySet().stream().filter(Field::isNumber).map(this::index),
                        attributes.keySet().stream().filter(this::isNumber).map(attributes::get))
                .flatMap(each -> each)
                .toList();
    }

    List<String> allHeaders() {
        return IntStream.range(0, headers.size())
                .mapToObj(rows::fullText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    List<String> otherThanPeriods() {
        return IntStream.range(0, headers.size())
                .filter(column -> !periodHeaders.containsKey(column))
                .mapToObj(rows::fullText)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
