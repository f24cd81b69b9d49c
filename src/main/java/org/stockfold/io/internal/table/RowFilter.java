package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/** Keeps and drops rows by the values of their columns, as {@code --keep} and {@code --drop} say. */
final class RowFilter {
    private final List<Rule> rules = new ArrayList<>();

    /** One option. {@code values} has the pattern for each value as written. */
    private record Rule(TableOption option, int column, Map<String, Pattern> values, Set<String> found) {
        boolean matches(TableRow row) {
            boolean any = false;
            for (Map.Entry<String, Pattern> value : values.entrySet()) {
                if (value.getValue().matcher(row.text(column)).matches()) {
                    found.add(value.getKey());
                    any = true;
                }
            }
            return any;
        }
    }

    /** A rule on a column that this table lacks is left for the other table. */
    RowFilter(Layout layout, TableOptions options) {
        for (TableOption option : List.of(TableOption.KEEP, TableOption.DROP)) {
            Map<Integer, Rule> byColumn = new TreeMap<>();
            for (String text : options.all(option)) {
                for (int column : layout.lookup().find(header(option, text)).stream()
                        .limit(1)
                        .toList()) {
                    Rule rule = byColumn.computeIfAbsent(
                            column, key -> new Rule(option, column, new TreeMap<>(), new HashSet<>()));
                    for (String value : text.substring(text.indexOf('=') + 1).split("(?<!\\\\),", -1)) {
                        String plain = value.replace("\\,", ",").strip();
                        rule.values().put(plain, pattern(plain));
                    }
                }
            }
            rules.addAll(byColumn.values());
        }
    }

    static String header(TableOption option, String text) {
        if (text.indexOf('=') < 1) {
            throw FaultCode.BAD_TABLE_OPTION.error(option.flag() + " " + Words.quoted(text)
                    + " names no column. Write HEADER=VALUE, such as \"Type=Sale,Issue\".");
        }
        return text.substring(0, text.indexOf('='));
    }

    private static Pattern pattern(String value) {
        return Pattern.compile(
                Arrays.stream(value.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    boolean keeps(TableRow row) {
        boolean kept = true;
        for (Rule rule : rules) {
            kept &= rule.matches(row) == (rule.option() == TableOption.KEEP);
        }
        return kept;
    }

    /** Whether {@code --keep} has chosen among this column's values, so that every value left is wanted. */
    boolean chooses(int column) {
        return rules.stream().anyMatch(rule -> rule.option() == TableOption.KEEP && rule.column() == column);
    }

    List<Integer> columns() {
        return rules.stream().map(Rule::column).toList();
    }

    /** After a whole pass: a value that no row has is most likely mistyped. */
    void warnOfUnused(Table table) {
        for (Rule rule : rules) {
            List<String> unused = rule.values().keySet().stream()
                    .filter(value -> !rule.found().contains(value))
                    .toList();
            if (!unused.isEmpty() && !(table.source() instanceof JoinedRows)) {
                table.findings()
                        .warn(table.name() + ": " + rule.option().flag() + " names " + Words.someAndRest(unused, 12)
                                + ", which no row has as its "
                                + Words.quoted(table.layout().header(rule.column())) + ".");
            }
        }
    }
}
