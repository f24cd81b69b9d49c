package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/** Which column of a table holds what. */
final class Layout {
    private static final Map<Field, String> LOOKS_LIKE = new EnumMap<>(Map.of(
            Field.LEAD_TIME, "lead|deliv|deltime",
            Field.UNIT_COST, "cost|price",
            Field.MIN_ORDER, "moq|minorder",
            Field.FILL_RATE, "fillrate|servicelevel"));

    private final String name;
    private final HeaderRows rows;
    private final List<Header> headers = new ArrayList<>();
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final List<Integer> idColumns = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final BitSet leftOut = new BitSet();
    private final Set<String> optionsUsed = new HashSet<>();
    private final SortedMap<Integer, String> periodHeaders;
    private final SortedMap<String, Integer> attributes = new TreeMap<>();
    private final Set<String> numberAttributes;
    private final boolean log;

    /** A field's column, with the unit that its header or an option gives. */
    record Column(int index, String header, @Nullable Span span, boolean percent, boolean named) {}

    /** With {@code itemsOnly}, dates and quantities are not taken for a history, which another table gives. */
    Layout(String name, HeaderRows rows, TableOptions options, boolean itemsOnly) {
        this.name = name;
        this.rows = rows;
        for (int column = 0; column < rows.width(); column++) {
            headers.add(Header.of(rows.fullText(column)));
        }
        takeNamed(options);
        numberAttributes = options.attributes().numbers();
        options.attributes().names().forEach(this::carry);
        SortedMap<Integer, String> periods =
                itemsOnly ? new TreeMap<>() : PeriodColumns.headers(rows, column -> !taken.get(column), options);
        boolean namedLog = columns.containsKey(Field.DATE) || columns.containsKey(Field.QUANTITY);
        log = !itemsOnly
                && (namedLog || periods.size() < 2)
                && mayHave(Field.QUANTITY)
                && (mayHave(Field.DATE) || mayHave(Field.YEAR));
        periodHeaders = log ? new TreeMap<>() : periods;
        periodHeaders.keySet().forEach(taken::set);
        for (Field field : Field.values()) {
            boolean fromHistory = hasHistory() && (field == Field.DEMAND_MEAN || field == Field.DEMAND_SD);
            if (!columns.containsKey(field) && (log || field.kind() != Field.Kind.LINE) && !fromHistory) {
                recognise(field);
            }
        }
        int firstFree = taken.nextClearBit(0);
        if (!columns.containsKey(Field.ID) && !periodHeaders.isEmpty() && firstFree == 0) {
            take(Field.ID, firstFree, headers.get(firstFree), false);
        }
    }

    /** The headers that the options name, as {@link Header#whole()} spells them. */
    static List<String> namedHeaders(TableOptions options) {
        return Stream.concat(
                        options.all(TableOption.ID_COLUMNS).stream(),
                        options.columns().values().stream()
                                .flatMap(text -> Stream.of(text, text.replaceFirst(":[^:]*$", ""))))
                .map(text -> Header.of(text).whole())
                .toList();
    }

    private void takeNamed(TableOptions options) {
        for (String header : options.all(TableOption.IGNORE_COLUMNS)) {
            for (int column : find(header)) {
                taken.set(column);
                leftOut.set(column);
            }
        }
        for (String header : options.all(TableOption.ID_COLUMNS)) {
            find(header).stream().limit(1).forEach(idColumns::add);
        }
        // The first names the item. A table without it spells its id columns otherwise, and they are recognised.
        if (!idColumns.isEmpty()
                && optionsUsed.contains(options.all(TableOption.ID_COLUMNS).get(0))) {
            take(Field.ID, idColumns.get(0), headers.get(idColumns.get(0)), true);
        } else {
            idColumns.clear();
        }
        options.columns().forEach((key, text) -> {
            Field field = Field.named(key);
            int colon = find(text).isEmpty() ? text.lastIndexOf(':') : -1;
            List<Integer> found = find(colon < 0 ? text : text.substring(0, colon));
            if (found.size() > 1) {
                throw twice(field, found.get(0), found.get(1));
            }
            for (int column : found) {
                optionsUsed.add(text);
                take(
                        field,
                        column,
                        colon < 0 ? headers.get(column) : unit(key, text.substring(colon + 1), column),
                        true);
            }
        });
    }

    /** A column may be a field and an attribute at once, so it stays free. */
    private void carry(String attribute) {
        List<Integer> found = find(attribute);
        String wanted = Header.of(attribute).whole();
        if (found.isEmpty() && !wanted.isEmpty()) {
            found = IntStream.range(0, headers.size())
                    .filter(column -> headers.get(column).keys().contains(wanted))
                    .boxed()
                    .toList();
        }
        if (found.size() > 1) {
            throw new InvalidInputException(name + ": columns " + HeaderRows.letters(found.get(0)) + " and "
                    + HeaderRows.letters(found.get(1)) + " both match the attribute " + Words.quoted(attribute)
                    + ". Give the whole header, or the column's letter.");
        }
        found.forEach(column -> attributes.put(attribute, column));
    }

    private Header unit(String key, String text, int column) {
        Header unit = Header.of(text);
        if (!unit.name().matches("(units?)?")) {
            throw FaultCode.BAD_TABLE_OPTION.error("--column " + key + ": the unit " + Words.quoted(text)
                    + " is not known. Use hours, days, working days, weeks, months or years, with % for a percentage.");
        }
        Header own = headers.get(column);
        return new Header(
                "",
                "",
                "",
                unit.span() != null ? unit.span() : own.anySpan(),
                unit.percent() || own.percent(),
                unit.money());
    }

    /** The columns with this header, or else the column with these letters. */
    private List<Integer> find(String header) {
        String whole = Header.of(header).whole();
        List<Integer> found = IntStream.range(0, headers.size())
                .filter(column -> rows.main().text(column).equalsIgnoreCase(header.strip()))
                .boxed()
                .toList();
        if (found.isEmpty() && !whole.isEmpty()) {
            found = IntStream.range(0, headers.size())
                    .filter(column -> headers.get(column).whole().equals(whole))
                    .boxed()
                    .toList();
        }
        if (found.isEmpty()
                && header.matches("[A-Z]{1,3}")
                && HeaderRows.columnOf(header) < headers.size()
                && Field.candidates(Header.of(header)).isEmpty()) {
            found = List.of(HeaderRows.columnOf(header));
        }
        if (!found.isEmpty()) {
            optionsUsed.add(header);
        }
        return found;
    }

    private boolean mayHave(Field field) {
        return columns.containsKey(field)
                || IntStream.range(0, headers.size()).anyMatch(column -> rank(field, column) >= 0);
    }

    /** How well a free column's header names a field: lower is better, and -1 is not at all. */
    private int rank(Field field, int column) {
        if (taken.get(column)) {
            return -1;
        }
        Map<Field, Integer> ranks = Field.candidates(headers.get(column));
        if (ranks.isEmpty() && !rows.below().isEmpty() && !headers.get(column).money()) {
            ranks = Field.candidates(Header.of(rows.main().text(column)));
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
        if (ranked.size() > 1 && order.apply(ranked.get(0)).equals(order.apply(ranked.get(1)))) {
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
        columns.put(field, new Column(column, header(column), unit.anySpan(), unit.percent(), named));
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

    /** The field's column, or -1. */
    int index(Field field) {
        Column column = columns.get(field);
        return column == null ? -1 : column.index();
    }

    /** The columns that {@code --id-columns} names; empty if it names none of this table's. */
    List<Integer> statedIdColumns() {
        return idColumns;
    }

    /** Whether this table has the column that an option's value names. */
    boolean used(String optionValue) {
        return optionsUsed.contains(optionValue);
    }

    /** The number of columns up to the last that is read. */
    int usedWidth() {
        BitSet used = (BitSet) taken.clone();
        used.andNot(leftOut);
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

    /** Says how each column was understood, and which were not. */
    void describe(Findings findings) {
        List<String> understood = new ArrayList<>();
        columns.forEach((field, column) -> {
            Span span = column.span();
            String unit = span == null
                    ? ""
                    : field.isDuration() ? " in " + span.word() + "s" : field.isRate() ? " per " + span.word() : "";
            understood.add(Words.quoted(column.header()) + " is the " + field.words() + unit);
            if (field == Field.FILL_RATE
                    && !column.named()
                    && !Header.of(column.header()).whole().contains("fill")) {
                findings.warn(name + ": " + Words.quoted(column.header()) + " was read as a fill rate. If it is the"
                        + " share of cycles without a shortage, give --column cycleService="
                        + Words.quoted(column.header()) + ".");
            }
        });
        attributes.values().stream()
                .distinct()
                .forEach(column -> understood.add(Words.quoted(header(column)) + " is an attribute"
                        + (log ? ", from each item's latest line" : "")));
        findings.note(name + ": " + String.join("; ", understood) + ".");
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < headers.size(); column++) {
            boolean free = !taken.get(column) && !idColumns.contains(column) && !attributes.containsValue(column);
            if ((free || leftOut.get(column)) && !rows.fullText(column).isEmpty()) {
                ignored.add(header(column));
            }
            if (free) {
                warnOfLikeness(column, findings);
            }
        }
        if (!ignored.isEmpty()) {
            findings.note(
                    name + ": ignored " + Words.someAndRest(ignored, 20) + ". --column FIELD=HEADER reads a column.");
        }
    }

    private void warnOfLikeness(int column, Findings findings) {
        LOOKS_LIKE.forEach((field, hint) -> {
            if (!columns.containsKey(field)
                    && headers.get(column).whole().matches(".*(" + hint + ").*")
                    && !headers.get(column).whole().contains("date")) {
                findings.warn(name + ": " + Words.quoted(header(column)) + " was ignored. If it is the "
                        + field.words() + ", give --column " + field.key() + "="
                        + Words.quoted(header(column) + (field.isDuration() ? ":days" : "")) + ".");
            }
        });
    }
}
