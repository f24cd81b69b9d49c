package org.stockfold.cli;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.wording.internal.NetworkWords;

/** The controllers side by side, as text. */
final class NetworkSummary {
    private NetworkSummary() {}

    static List<String> lines(NetworkResult result) {
        boolean several = result.networks().size() > 1;
        List<String> lines = new ArrayList<>();
        lines.add("Costs per period of " + Durations.words(result.periodDays(), TimeUnit.DAY)
                + (several ? ", summed over " + result.networks().size() + " networks. " : ". ") + result.method());
        lines.add("");
        lines.addAll(TextTable.lines(NetworkWords.table(result)));
        if (!result.notes().isEmpty()) {
            lines.add("");
            lines.addAll(result.notes());
        }
        return lines;
    }
}
