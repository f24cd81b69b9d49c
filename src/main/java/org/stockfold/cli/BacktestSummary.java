package org.stockfold.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.catalog.Catalog;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.BacktestWords;
import org.stockfold.wording.internal.LimitWords;

/** What the backtest command prints. */
final class BacktestSummary {
    private static final int LIMITS_SHOWN = 10;

    private BacktestSummary() {}

    static List<String> lines(BacktestResult result, Catalog catalog) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "", "Fill rate", "", "Stock value", "", ""));
        rows.add(List.of("Method", "Items", "promised", "delivered", "promised", "held", "Orders"));
        result.methods().forEach(method -> rows.add(BacktestWords.row(BacktestWords.label(method), method)));
        List<BacktestResult.Outcome> traced = result.curves().get(0).points();
        if (traced.size() > 1) {
            rows.add(Collections.nCopies(rows.get(0).size(), ""));
            traced.forEach(point -> rows.add(BacktestWords.row("Stockfold, traced", point)));
        }
        List<String> lines = new ArrayList<>();
        lines.add("");
        lines.add("Planned on " + span(result.early()) + "; replayed on " + span(result.heldOut()) + ".");
        lines.add("");
        lines.addAll(TextTable.lines(rows));
        lines.add("");
        if (!result.limits().isEmpty()) {
            LimitWords words = new LimitWords(catalog.limits(), catalog.timeUnit());
            lines.addAll(TextTable.lines(BacktestWords.limits(result, words, LIMITS_SHOWN)));
            if (result.limits().size() > LIMITS_SHOWN) {
                lines.add("... and " + Words.number(result.limits().size() - LIMITS_SHOWN) + " more in backtest.json.");
            }
            lines.add("");
        }
        lines.add(BacktestWords.method(result));
        lines.addAll(BacktestWords.equalService(result, catalog.limits()));
        lines.addAll(BacktestWords.itemsApart(result));
        return lines;
    }

    private static String span(BacktestResult.Span span) {
        return BacktestWords.span(span) + " (" + Words.count(span.periods(), "period") + ")";
    }
}
