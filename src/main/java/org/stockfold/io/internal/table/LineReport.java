package org.stockfold.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stockfold.support.internal.Words;

/** Says what was done with the lines of each type and status, and warns of what had to be guessed. */
record LineReport(Table table, List<LineGroup> groups, boolean issuesNegative) {
    private static final int MOST_LISTED = 40;

    /** So many lines of one kind, all against the direction of the rest, are not just a few returns. */
    private static final int MANY_LINES = 10;

    /** Returns the lists of types and statuses, each as a sentence after a space. */
    String describe(List<Integer> typeColumns, List<Integer> statusColumns) {
        Layout layout = table.layout();
        StringBuilder lists = new StringBuilder(list("type", group -> group.typeText, group -> group.use.words()));
        for (int i = 0; i < statusColumns.size(); i++) {
            lists.append(describeStatus(i, statusColumns.get(i)));
        }
        if (issuesNegative) {
            table.findings().note(table.name() + ": issues are negative.");
        }
        int column = typeColumns.isEmpty() ? layout.index(Field.TO_PLACE) : typeColumns.get(0);
        if (column >= 0) {
            warnOfTypes(layout.header(column));
        }
        warnOfSigns();
        return lists.toString();
    }

    private String describeStatus(int at, int column) {
        String header = table.layout().header(column);
        Function<LineGroup, LineStatus> meaning =
                group -> table.filter().chooses(column) ? LineStatus.COUNTS : LineStatus.of(group.statusTexts.get(at));
        List<String> unknown =
                texts(group -> meaning.apply(group) == LineStatus.UNKNOWN, group -> group.statusTexts.get(at));
        if (!unknown.isEmpty()) {
            table.findings()
                    .warn(table.name() + ": lines whose " + Words.quoted(header) + " is "
                            + Words.someAndRest(unknown, 12) + " count as demand, though that status is not known."
                            + choice(header));
        }
        return list(Words.quoted(header), group -> group.statusTexts.get(at), group -> switch (meaning.apply(group)) {
            case COUNTS, UNKNOWN -> "counted";
            case UNDONE, OTHER -> group.statusCounts ? "returns" : "left out";
        });
    }

    private String list(String by, Function<LineGroup, String> text, Function<LineGroup, String> use) {
        if (groups.stream().map(text).allMatch(String::isEmpty)) {
            return "";
        }
        Map<List<String>, Long> lines = new HashMap<>();
        groups.forEach(group -> lines.merge(List.of(text.apply(group), use.apply(group)), group.lines, Long::sum));
        String listed = lines.entrySet().stream()
                .sorted(Map.Entry.<List<String>, Long>comparingByValue()
                        .reversed()
                        .thenComparing(each -> each.getKey().toString()))
                .limit(MOST_LISTED)
                .map(each -> (each.getKey().get(0).isEmpty()
                                ? "none"
                                : Words.quoted(each.getKey().get(0))) + " "
                        + Words.number(each.getValue().doubleValue()) + ", "
                        + each.getKey().get(1))
                .collect(Collectors.joining("; "));
        String rest = lines.size() > MOST_LISTED ? "; and " + Words.number(lines.size() - MOST_LISTED) + " more." : ".";
        table.findings().note(table.name() + ": lines by " + by + ": " + listed + rest);
        return " Lines by " + by + ": " + listed + rest;
    }

    private List<String> texts(Predicate<LineGroup> which, Function<LineGroup, String> text) {
        return groups.stream().filter(which).map(text).distinct().sorted().toList();
    }

    private List<String> types(Predicate<LineGroup> which) {
        return texts(which.and(group -> group.statusCounts && !group.incoming), group -> group.typeText);
    }

    private static String choice(String header) {
        return " Choose with --keep " + Words.quoted(header + "=VALUE,VALUE") + " or --drop "
                + Words.quoted(header + "=VALUE") + ".";
    }

    private void warnOfTypes(String header) {
        Findings findings = table.findings();
        boolean ledger = !types(group -> group.type == LineType.OTHER).isEmpty();
        Predicate<LineGroup> unknown = group -> group.type == LineType.UNKNOWN
                || group.type == LineType.ELSEWHERE
                || (ledger && group.typeText.isEmpty());
        List<String> counted = types(unknown.and(group -> group.use != LineGroup.Use.NONE));
        if (!counted.isEmpty()) {
            findings.warn(table.name() + ": lines of the type " + Words.someAndRest(counted, 12) + " count as demand"
                    + (issuesNegative ? " where they are negative" : "") + ", though that type is not known."
                    + choice(header));
        }
        List<String> elsewhere = types(unknown.and(group -> group.use == LineGroup.Use.NONE));
        if (!elsewhere.isEmpty()) {
            findings.warn(table.name() + ": moves " + Words.someAndRest(elsewhere, 12)
                    + " were left out as transfers, though the place is not known."
                    + choice(table.layout().header(table.layout().index(Field.TO_PLACE))));
        }
        Predicate<LineGroup> other = group -> group.type == LineType.OTHER;
        if (!issuesNegative
                && lines(other) > 2 * lines(group -> group.use != LineGroup.Use.NONE)
                && lines(other) >= MANY_LINES) {
            findings.warn(table.name() + ": most lines were left out, since their type is "
                    + Words.someAndRest(types(other), 12)
                    + ". If that means a sale here, list the types that count with --keep "
                    + Words.quoted(header + "=VALUE,VALUE") + ".");
        }
        Predicate<LineGroup> dropped = group -> group.type.isStage() && group.use == LineGroup.Use.NONE;
        Predicate<LineGroup> kept = group -> group.type.isStage() && group.use != LineGroup.Use.NONE;
        if (!types(dropped).isEmpty()) {
            findings.warn(table.name() + ": so that a sale counts once, " + Words.someAndRest(types(kept)) + " ("
                    + units(kept)
                    + ") counts and " + Words.someAndRest(types(dropped)) + " (" + units(dropped)
                    + ") does not. If they are separate sales, list both with --keep "
                    + Words.quoted(header + "=VALUE,VALUE") + ".");
        }
    }

    private long lines(Predicate<LineGroup> which) {
        return groups.stream().filter(which).mapToLong(group -> group.lines).sum();
    }

    private String units(Predicate<LineGroup> which) {
        return Words.count(
                groups.stream()
                        .filter(which.and(LineGroup::isLive))
                        .mapToDouble(group -> group.units)
                        .sum(),
                "unit");
    }

    private void warnOfSigns() {
        List<String> against = types(group -> group.type.isDemand()
                && group.use == LineGroup.Use.BOTH_WAYS
                && (issuesNegative ? group.positive - group.negative : group.negative - group.positive) >= MANY_LINES);
        if (!against.isEmpty()) {
            table.findings()
                    .warn(table.name() + ": lines of the type " + Words.someAndRest(against)
                            + " count as returns, since most are "
                            + (issuesNegative ? "positive and issues are negative" : "negative")
                            + ". If they are not, change --issues, or leave them out with --drop.");
        }
    }
}
