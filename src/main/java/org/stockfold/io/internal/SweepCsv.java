package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.SweepPoint;
import org.stockfold.analysis.internal.SweepResult;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.SweepWords;

/** Writes sweep.csv. */
public final class SweepCsv {
    private SweepCsv() {}

    /** Writes a row for each point. Every cell is a number or a word of ours, so none needs quoting. */
    public static void write(SweepResult result, Path file) throws IOException {
        SweepWords words = new SweepWords(result);
        AtomicFiles.write(file, writer -> {
            writer.write(
                    (result.limit().named() == null ? Words.key(result.limit().kind()) : "limit")
                            + ",status,cost,holding,ordering,shortage,operating,price,used,stockValue,fillRateReached,gap,method,halfWidth,mark\r\n");
            for (SweepPoint point : result.rising()) {
                List<String> cells = new ArrayList<>(List.of(Words.plain(point.value()), Words.key(point.status())));
                List<@Nullable Double> figures = new ArrayList<>(List.of(point.cost()));
                figures.addAll(point.parts().values());
                figures.addAll(
                        Arrays.asList(point.price(), point.used(), point.stockValue(), point.fillRate(), point.gap()));
                figures.forEach(figure -> cells.add(figure != null && point.hasPlan() ? Words.plain(figure) : ""));
                cells.addAll(
                        point.hasPlan()
                                ? List.of(Words.key(point.method()), Words.plain(point.halfWidth()))
                                : List.of("", ""));
                cells.add(words.mark(point));
                writer.write(String.join(",", cells) + "\r\n");
            }
        });
    }
}
