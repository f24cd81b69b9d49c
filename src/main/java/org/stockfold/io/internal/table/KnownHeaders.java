package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.catalog.internal.FaultCode;

/** The headers that name each field, from {@code headers.txt}. {@link Header} says how headers are spelled. */
final class KnownHeaders {
    private static final Map<String, Map<Field, Integer>> RANKS = new HashMap<>();
    private static final List<String> LINE_PREFIXES = new ArrayList<>();

    static {
        for (WordFile.Section section : WordFile.read("headers.txt")) {
            List<String> names = section.entries().stream()
                    .map(entry -> Header.spaced(entry).replace(" ", ""))
                    .toList();
            if (section.name().equals("line prefix")) {
                LINE_PREFIXES.addAll(names);
                continue;
            }
            Field field = withKey(section.name()).orElseThrow();
            // Ranks are even, which leaves room for the same header on an order's line just before each.
            names.forEach(name -> RANKS.computeIfAbsent(name, key -> new EnumMap<>(Field.class))
                    .put(field, 2 * names.indexOf(name) + 2));
        }
    }

    private KnownHeaders() {}

    /** The fields that a header may name, each with its rank; lower is better. */
    static Map<Field, Integer> candidates(Header header) {
        List<String> keys = header.keys();
        for (String key : keys) {
            if (RANKS.containsKey(key)) {
                return fitting(header, key, key, 0);
            }
        }
        for (String key : keys) {
            for (String prefix : LINE_PREFIXES) {
                if (key.startsWith(prefix) && RANKS.containsKey(key.substring(prefix.length()))) {
                    return fitting(header, key, key.substring(prefix.length()), 1);
                }
            }
        }
        return Map.of();
    }

    static Map<Field, Integer> candidates(String header) {
        return candidates(Header.of(header));
    }

    private static Map<Field, Integer> fitting(Header header, String key, String name, int bonus) {
        Map<Field, Integer> fitting = new EnumMap<>(Field.class);
        RANKS.getOrDefault(name, Map.of()).forEach((field, rank) -> {
            if (takesUnit(field, header, key)) {
                fitting.put(field, rank - bonus);
            }
        });
        return fitting;
    }

    /** "Cost per week" is no unit cost, "Sales (EUR)" no quantity, and "Min (days)" no reorder point. */
    private static boolean takesUnit(Field field, Header header, String key) {
        Field.Kind kind = field.kind();
        boolean timed = field.isDuration() || field.isRate() || field == Field.QUANTITY || field == Field.DATE;
        boolean share = kind == Field.Kind.SHARE || kind == Field.Kind.SHARE_RATE || field == Field.HOLDING_COST;
        return (header.span() == null || timed || key.equals(header.whole()))
                && (!header.percent() || share)
                && (!header.money() || kind == Field.Kind.MONEY || kind == Field.Kind.MONEY_RATE || field.isTotal())
                && (header.per() == 1 || field == Field.UNIT_COST || field == Field.PRICE);
    }

    /** The field that {@code --column} names, by its key, its path in a problem file or one of its headers. */
    static Field named(String name) {
        String whole = Header.of(name).whole();
        return withKey(whole)
                .or(() -> Stream.concat(
                                Arrays.stream(Field.values())
                                        .filter(field ->
                                                !field.path().isEmpty() && ("." + field.path()).endsWith("." + name)),
                                RANKS.getOrDefault(whole, Map.of()).keySet().stream())
                        .findFirst())
                .orElseThrow(() -> FaultCode.BAD_TABLE_OPTION.error("--column " + name
                        + ": there is no such field. Use one of: "
                        + Arrays.stream(Field.values()).map(Field::key).collect(Collectors.joining(", ")) + "."));
    }

    private static Optional<Field> withKey(String key) {
        return Arrays.stream(Field.values())
                .filter(field -> field.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
