package org.stockfold.io.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockfold.catalog.Item;
import org.stockfold.support.internal.Words;

/** What the planner should know about an export. */
public final class ExportRemarks {
    private final List<String> opening = new ArrayList<>();
    private final Map<String, List<String>> ids = new LinkedHashMap<>();
    private final List<String> closing = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    ExportRemarks() {}

    /** A line before those on single items. */
    void say(String line) {
        opening.add(line);
    }

    /** A sentence without its full stop, which is said once with all the items that it holds for. */
    void add(String sentence, Item item) {
        ids.computeIfAbsent(sentence, key -> new ArrayList<>()).add(item.id());
    }

    /** A line after those on single items. */
    void conclude(String line) {
        closing.add(line);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** For the summary. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(opening);
        ids.forEach((sentence, all) ->
                lines.add(sentence + " (" + Words.count(all.size(), "item") + ": " + Words.some(all) + ")."));
        lines.addAll(closing);
        return lines;
    }

    /** What could cost service, money or data if it were missed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
