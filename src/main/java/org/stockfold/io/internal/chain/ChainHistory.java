package org.stockfold.io.internal.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.history.internal.DemandFitter;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.InputFiles;
import org.stockfold.io.internal.table.PlainTable;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.io.internal.table.TableOption;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.io.internal.table.TableReader;
import org.stockfold.placement.Link;
import org.stockfold.support.internal.Words;

/** Fits demand to a history, for the stages that give none. */
final class ChainHistory {
    private ChainHistory() {}

    /**
     * The demand by stage. What a stage ships to other stages is already their demand, so a stage that supplies others
     * takes its history only if a cycle service of its own marks it as selling outside too.
     */
    static Map<String, Demand> fit(ChainDraft draft, List<Path> files, TableOptions options) {
        files.forEach(InputFiles::check);
        TableOptions named = namingStages(files.get(0), options);
        TableContents contents = TableReader.read(null, named, files, named);
        History history = Objects.requireNonNull(contents.history());
        draft.notes.addAll(contents.notes());
        draft.warnings.addAll(contents.warnings());
        Set<String> supplying = draft.links.stream().map(Link::from).collect(Collectors.toSet());
        Set<String> unused = new TreeSet<>(history.series().keySet());
        List<Item> items = new ArrayList<>();
        for (ChainDraft.Entry entry : draft.entries) {
            String id = entry.stage().id();
            if (entry.demand() == null
                    && (entry.cycleService() != null || !supplying.contains(id))
                    && unused.remove(id)) {
                items.add(Item.builder(id, ChainDraft.demand(1, 0, 0))
                        .leadTime(entry.stage().leadTime())
                        .build());
            }
        }
        if (!unused.isEmpty()) {
            draft.warnings.add("The history of " + Words.someAndRest(unused)
                    + " is not used. It counts only for a stage of that name"
                    + " that gives no demand, and that is an end stage or has its own cycle service.");
        }
        if (items.isEmpty()) {
            return Map.of();
        }
        DemandFitter.Result fit = DemandFitter.fit(items, history, draft.unit);
        draft.notes.addAll(fit.notes());
        draft.warnings.addAll(fit.warnings());
        return fit.items().stream().collect(Collectors.toMap(Item::id, Item::demand));
    }

    /** The reader of histories knows the usual headers for an item, but not those for a stage. */
    private static TableOptions namingStages(Path file, TableOptions options) {
        if (options.columns().containsKey("id") || options.settings().containsKey(TableOption.ID_COLUMNS)) {
            return options;
        }
        List<String> sheet = options.settings().getOrDefault(TableOption.HISTORY_SHEET, List.of());
        PlainTable table = new PlainTable(
                file,
                options.with(TableOption.SHEET, sheet),
                Map.of("stage", List.of("Stage", "Stage name", "Stage id", "Node")));
        return table.has("stage") ? options.withColumn("id", table.header("stage")) : options;
    }
}
