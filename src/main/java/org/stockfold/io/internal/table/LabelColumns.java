package org.stockfold.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockfold.support.internal.Words;

/**
 * Checks by their values which columns of a log give a line's type or status. A header such as "State" may mean
 * something else, and a column of receipts and issues may have a header that no list knows.
 */
final class LabelColumns {
    private static final int MOST_VALUES = 60;
    private static final int MOST_VALUES_UNNAMED = 15;
    private static final Pattern PLAINLY_NAMED = Pattern.compile("stat[u]|typ|tipo|art$|mvt|bwa");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Table table;
    private final Layout layout;
    private final Set<Integer> numbered = new HashSet<>();

    /** Changes the layout to what the first rows of data show. */
    LabelColumns(Table table, List<TableRow> sample) {
        this.table = table;
        layout = table.layout();
        new TreeMap<>(layout.labels()).forEach((column, field) -> check(column, field, values(sample, column, false)));
        for (int column = 0; column < layout.rows().width(); column++) {
            boolean spare = layout.isFree(column)
                    || column == layout.index(Field.DOCUMENT)
                    || column == layout.index(Field.DESCRIPTION);
            if (spare
                    && !table.filter().columns().contains(column)
                    && !layout.labels().containsKey(column)) {
                examine(column, values(sample, column, true));
            }
        }
    }

    /** A label's text; without its digits where the column numbers documents, as in "PO-1043". */
    String text(TableRow row, int column) {
        return numbered.contains(column) ? withoutDigits(row.text(column)) : row.text(column);
    }

    private static String withoutDigits(String text) {
        return DIGITS.matcher(text).replaceAll("").strip();
    }

    private static Map<String, Integer> values(List<TableRow> sample, int column, boolean withoutDigits) {
        Map<String, Integer> values = new TreeMap<>();
        for (int i = 0; i < sample.size() && values.size() <= MOST_VALUES; i++) {
            String text = sample.get(i).text(column);
            values.merge(withoutDigits ? withoutDigits(text) : text, 1, Integer::sum);
        }
        values.remove("");
        return values;
    }

    private static double share(Map<String, Integer> values, Predicate<String> test) {
        double all = values.values().stream().mapToInt(count -> count).sum();
        return values.entrySet().stream()
                        .filter(each -> test.test(each.getKey()))
                        .mapToInt(Map.Entry::getValue)
                        .sum()
                / Math.max(1, all);
    }

    private void check(int column, Field field, Map<String, Integer> values) {
        String header = layout.header(column);
        boolean named = table.options().columns().values().stream()
                .anyMatch(text -> layout.lookup().find(text).contains(column));
        double known = share(
                values,
                text -> field == Field.STATUS
                        ? LineStatus.of(text) != LineStatus.UNKNOWN
                        : LineType.of(text) != LineType.UNKNOWN);
        boolean plain = PLAINLY_NAMED.matcher(Header.of(header).whole()).find();
        // A short list of codes under "Movement" is still a type. A list of places under "State" is no status.
        boolean codes = field == Field.LINE_TYPE && values.size() <= MOST_VALUES_UNNAMED;
        if (!named && known < 0.5 && (values.size() >= MOST_VALUES || !(plain || codes))) {
            layout.label(column, null);
        }
    }

    private void examine(int column, Map<String, Integer> values) {
        boolean few = values.size() <= MOST_VALUES_UNNAMED;
        boolean untyped = layout.labels(Field.LINE_TYPE).isEmpty() && !layout.has(Field.TO_PLACE);
        List<String> moves = values.keySet().stream()
                .filter(text -> LineType.of(text).compareTo(LineType.INCOMING) <= 0)
                .toList();
        List<String> undone = values.keySet().stream()
                .filter(text -> LineStatus.of(text).compareTo(LineStatus.UNDONE) <= 0)
                .toList();
        double sales = share(values, text -> LineType.of(text).isDemand());
        String header = layout.header(column);
        if (few
                && !undone.isEmpty()
                && share(
                                values,
                                text -> LineStatus.of(text) == LineStatus.COUNTS
                                        && !LineType.of(text).isDemand())
                        > 0.5) {
            adopt(column, Field.STATUS, undone);
        } else if (!moves.isEmpty() && sales > 0 && sales + share(values, moves::contains) > 0.8) {
            if (untyped || (few && layout.isFree(column))) {
                adopt(column, Field.LINE_TYPE, moves);
            }
        } else if (few && layout.isFree(column)) {
            List<String> suspects = Stream.concat(untyped ? moves.stream() : Stream.empty(), undone.stream())
                    // Two letters are as likely a country or a state, and a sentence is a remark.
                    .filter(text -> text.length() > 2 && Header.spaced(text).split(" ", -1).length <= 2)
                    .distinct()
                    .toList();
            if (!suspects.isEmpty() && values.size() > 1) {
                table.findings()
                        .warn(table.name() + ": " + Words.quoted(header) + " was ignored, but it has "
                                + Words.someAndRest(suspects)
                                + ". If those lines are not demand, give --drop "
                                + Words.quoted(header + "=" + suspects.get(0))
                                + "; if they are, --ignore-columns " + Words.quoted(header) + ".");
            }
        }
    }

    private void adopt(int column, Field field, List<String> evidence) {
        String header = Words.quoted(layout.header(column));
        layout.label(column, field);
        numbered.add(column);
        table.findings()
                .warn(table.name() + ": " + header + " was read as the " + field.words() + ", since it has "
                        + Words.someAndRest(evidence) + ". If it is not, give --ignore-columns " + header + ".");
    }
}
