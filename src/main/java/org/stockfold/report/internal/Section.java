package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A titled part of a page. It shows its sentences, meters, charts, table and remarks in that order. */
final class Section {
    /** How much of a limit is used: {@code share} of the bar is filled, and the limit lies at {@code mark}. */
    record Meter(
            String title, String scope, String use, double share, double mark, boolean kept, List<String> sentences) {}

    /** A short table. Its first {@code textColumns} columns hold text, and the others figures. */
    record Table(List<String> head, int textColumns, List<List<String>> rows) {}

    /** Charts that are shown together. Of several sets, the reader picks one by its label. */
    record ChartSet(String label, String packed) {}

    final String title;
    final List<String> sentences = new ArrayList<>();
    final List<Meter> meters = new ArrayList<>();
    final List<ChartSet> chartSets = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();

    @Nullable
    Table table;

    /** A packed {@link ChainDrawing}, which follows the sentences. */
    @Nullable
    String drawing;

    Section(String title) {
        this.title = title;
    }

    Section say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    Section remarks(List<String> more) {
        remarks.addAll(more);
        return this;
    }

    Section charts(List<Chart> charts) {
        return charts("", charts);
    }

    Section charts(String label, List<Chart> charts) {
        if (!charts.isEmpty()) {
            chartSets.add(new ChartSet(label, Packing.pack(charts)));
        }
        return this;
    }

    Section table(List<String> head, int textColumns, List<List<String>> rows) {
        table = rows.isEmpty() ? null : new Table(head, textColumns, rows);
        return this;
    }

    boolean isEmpty() {
        return sentences.isEmpty() && meters.isEmpty() && chartSets.isEmpty() && remarks.isEmpty() && table == null;
    }
}
