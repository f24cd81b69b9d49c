package org.stockfold.report.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.plan.LimitUse;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.MeasureWords;
import org.stockfold.wording.internal.Phrases;

/** The section of a plan's report on a limit that has an amount for each group. */
final class GroupedLimit {
    private static final int MOST_GROUPS = 1000;

    private final List<LimitUse> all;
    private final List<LimitUse> rows;
    private final LimitUse first;
    private final PlanDigest digest;
    private final LimitWords words;

    /** @param all the limit's rows, the tightest first */
    GroupedLimit(List<LimitUse> all, PlanDigest digest, LimitWords words) {
        this.all = all;
        this.digest = digest;
        this.words = words;
        rows = all.subList(0, Math.min(MOST_GROUPS, all.size()));
        first = all.get(0);
    }

    Section section() {
        String scope = words.scope(first);
        Section section = new Section("Limit " + Words.quoted(first.name()))
                .say((scope.isEmpty() ? "" : Phrases.capital(scope) + ". ") + "There "
                        + (all.size() == 1 ? "is " : "are ") + LimitWords.groups(all, digest) + ".");
        if (digest.isPriced() && first.price() > 0) {
            section.say("Easing it pays most for " + words.per(first) + " " + Words.quoted(group(first)) + ". "
                    + words.price(first) + ".");
        }
        if (rows.size() < all.size()) {
            section.remarks.add(
                    "Only the " + Words.number(rows.size()) + " tightest groups are shown; plan.json has all.");
        }
        return table(section.charts(List.of(chart())));
    }

    /** By amount, so that the line of the limits runs one way however many groups there are. */
    private Chart chart() {
        List<LimitUse> byAmount = rows.stream()
                .sorted(Comparator.comparingDouble(LimitUse::limit)
                        .thenComparingDouble(LimitUse::used)
                        .reversed())
                .toList();
        Chart chart = new Chart(
                        "Each group against its " + (first.isFillRate() ? "target" : "limit"),
                        new Chart.Axis(words.per(first), Format.TEXT),
                        new Chart.Axis(
                                withUnit(
                                        Phrases.capital(MeasureWords.measure(Objects.requireNonNull(first.measure())))),
                                first.isFillRate() ? Format.SHARE : Format.AMOUNT))
                .over(byAmount.stream().map(GroupedLimit::group).toList());
        return UseCharts.againstLimit(chart, byAmount);
    }

    private Section table(Section section) {
        boolean share = first.isFillRate();
        Map<String, Function<LimitUse, String>> columns = new LinkedHashMap<>();
        columns.put("Group", GroupedLimit::group);
        columns.put("State", this::state);
        columns.put(share ? "Reached" : withUnit("Used"), use -> LimitWords.figure(use, use.used()));
        columns.put(share ? "Target" : "Limit", use -> LimitWords.figure(use, use.limit()));
        if (digest.isPriced()) {
            columns.put(
                    "Saving a " + Words.key(digest.plan().timeUnit()) + " from "
                            + (share ? "1 point less" : "1 more" + words.unit(first, 1)),
                    use -> Words.number(share ? use.price() / 100 : use.price(), 3));
        }
        if (rows.stream().anyMatch(use -> use.nearestReachable() != null)) {
            columns.put("Nearest reachable", use -> Format.TEXT.of(LimitWords.nearestValue(use)));
        }
        return section.table(
                List.copyOf(columns.keySet()),
                2,
                rows.stream()
                        .map(use -> columns.values().stream()
                                .map(cell -> cell.apply(use))
                                .toList())
                        .toList());
    }

    private String state(LimitUse use) {
        return !use.isKept() ? "Not kept" : digest.isPriced() && use.price() > 0 ? "Binds" : "Kept";
    }

    private String withUnit(String label) {
        String unit = words.unit(first, 0);
        return unit.isEmpty() ? label : label + "," + unit;
    }

    private static String group(LimitUse use) {
        return Objects.requireNonNull(use.group());
    }
}
