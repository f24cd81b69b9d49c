package org.stockfold.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/** Finds the columns that a user's options name in one table, and remembers which names it has found. */
final class ColumnLookup {
    private final String name;
    private final HeaderRows rows;
    private final List<Header> headers;
    private final Set<String> optionsUsed = new HashSet<>();

    ColumnLookup(String name, HeaderRows rows, List<Header> headers) {
        this.name = name;
        this.rows = rows;
        this.headers = headers;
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

    /** The columns with this header, or else the column with these letters. */
    List<Integer> find(String header) {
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
                && KnownHeaders.candidates(header).isEmpty()) {
            found = List.of(HeaderRows.columnOf(header));
        }
        if (!found.isEmpty()) {
            optionsUsed.add(header);
        }
        return found;
    }

    /** The one column that an attribute names, or none. A part of a header is enough. */
    List<Integer> findAttribute(String attribute) {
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
        return found;
    }

    /** A column's header with the unit that {@code --column} gives after a colon. */
    Header unit(String key, String text, int column) {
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
                unit.money(),
                Math.max(unit.per(), own.per()));
    }

    void markUsed(String optionValue) {
        optionsUsed.add(optionValue);
    }

    /** Whether this table has the column that an option's value names. */
    boolean used(String optionValue) {
        return optionsUsed.contains(optionValue);
    }
}
