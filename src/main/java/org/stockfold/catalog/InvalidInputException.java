package org.stockfold.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Input that cannot be planned. Each of its problems names the place, the field and the fix, for a user to read. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 2;
    private static final int SHOWN = 50;

    /** One problem. A code or place that it lacks is empty. */
    private record Entry(
            String code, String place, @Nullable String itemId, String reason) implements Serializable {
        String text() {
            String item = itemId == null ? "" : (place.isEmpty() ? "" : ", ") + "item \"" + itemId + "\"";
            return place.isEmpty() && item.isEmpty() ? reason : place + item + ": " + reason;
        }

        Entry at(String outer) {
            return new Entry(code, place.isEmpty() ? outer : outer + ": " + place, itemId, reason);
        }
    }

    private final Entry[] entries;

    /** One problem, in full sentences. */
    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    /** Several problems, each in full sentences. The message shows the first fifty. */
    public InvalidInputException(List<String> problems) {
        this(problems.stream().map(problem -> new Entry("", "", null, problem)).toArray(Entry[]::new));
    }

    private InvalidInputException(Entry[] entries) {
        super(Arrays.stream(entries).limit(SHOWN).map(Entry::text).collect(Collectors.joining("\n"))
                + (entries.length > SHOWN ? "\n... and " + (entries.length - SHOWN) + " more." : ""));
        this.entries = entries;
    }

    private static InvalidInputException from(Stream<Entry> entries) {
        return new InvalidInputException(entries.toArray(Entry[]::new));
    }

    /** A problem with one item. The text starts with the field's name and ends with the fix. */
    public static InvalidInputException forItem(String itemId, String problem) {
        return from(Stream.of(new Entry("", "", itemId, problem)));
    }

    /** The problems of several exceptions in one, each with its place, item and code. */
    public static InvalidInputException of(List<InvalidInputException> parts) {
        return from(parts.stream().flatMap(part -> Arrays.stream(part.entries)));
    }

    /** The same problems, each preceded by a place such as {@code parts.csv, row 212}. */
    public InvalidInputException at(String place) {
        return from(Arrays.stream(entries).map(entry -> entry.at(place)));
    }

    /** The same problems, marked with their kind, so that a caller can tell it without reading the text. */
    public InvalidInputException withCode(String code) {
        return from(Arrays.stream(entries).map(entry -> new Entry(code, entry.place, entry.itemId, entry.reason)));
    }

    /** Whether every problem was {@linkplain #withCode marked} with this code. */
    public boolean hasCode(String code) {
        return Arrays.stream(entries).allMatch(entry -> entry.code.equals(code));
    }

    /** Every problem found. */
    public List<String> problems() {
        return Arrays.stream(entries).map(Entry::text).toList();
    }

    /** Every problem without what {@link #at} and {@link #forItem} put before it. */
    public List<String> reasons() {
        return Arrays.stream(entries).map(Entry::reason).toList();
    }
}
