package org.stockfold.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.support.internal.Words;

/** Joins an item table to a history that is a table of its own. */
final class TableJoin {
    private static final Pattern LEADING_ZEROS = Pattern.compile("(^| )0+(?=\\d)");

    private TableJoin() {}

    /** The item table's items with their series; one for each store where only the history tells stores apart. */
    static List<TableItem> join(
            TableItems items, TableItems history, Timeline timeline, boolean keepCase, Findings findings) {
        if (items.ids().isComposite() && !history.ids().isComposite()) {
            throw new InvalidInputException(items.name() + " tells items apart by several columns, but "
                    + history.name() + " has only one of them. Add the others to it, and name them with --id-columns.");
        }
        boolean byCode = history.ids().isComposite() && !items.ids().isComposite();
        Map<String, List<TableItem>> found = match(items, history, byCode, keepCase, findings);
        DemandSeries none = new DemandSeries(new double[timeline.count()], timeline.exposures());
        List<TableItem> joined = new ArrayList<>();
        Set<String> heirs = items.items().stream()
                .map(item -> loose(item.life().successor(), false))
                .collect(Collectors.toSet());
        List<String> without = new ArrayList<>();
        for (TableItem item : items.items()) {
            List<TableItem> records = found.getOrDefault(item.id(), List.of());
            records.forEach(past -> joined.add(merge(item, past, byCode)));
            if (records.isEmpty() && item.fields().has("demand")) {
                joined.add(item);
            } else if (records.isEmpty()) {
                joined.add(item.with(none));
                if (item.life().unstocked().isEmpty() && !heirs.contains(loose(item.code(), false))) {
                    without.add(item.id());
                }
            }
        }
        if (!without.isEmpty()) {
            findings.warn(history.name() + " has nothing on " + Words.count(without.size(), "item") + " of "
                    + items.name() + ", which is taken as zero demand: " + Words.someAndRest(without) + ".");
        }
        return joined;
    }

    /** The history's items by the id that the item table gives them. */
    private static Map<String, List<TableItem>> match(
            TableItems items, TableItems history, boolean byCode, boolean keepCase, Findings findings) {
        Set<String> exact = items.items().stream().map(TableItem::id).collect(Collectors.toSet());
        Map<String, String> loose = new HashMap<>();
        exact.forEach(id -> loose.merge(loose(id, keepCase), id, (one, other) -> ""));
        Map<String, List<TableItem>> found = new HashMap<>();
        Set<String> claimed = history.items().stream()
                .map(TableItem::id)
                .filter(exact::contains)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> strangers = new ArrayList<>();
        int respelled = 0;
        for (TableItem past : history.items()) {
            String key = byCode ? past.code() : past.id();
            String id = exact.contains(key) ? key : loose.getOrDefault(loose(key, keepCase), "");
            if (id.isEmpty() || (!id.equals(key) && !claimed.add(id + past.id().substring(key.length())))) {
                strangers.add(past.id());
            } else {
                found.computeIfAbsent(id, each -> new ArrayList<>(1)).add(past);
                respelled += id.equals(key) ? 0 : 1;
            }
        }
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "No id of " + history.name() + " (" + Words.someAndRest(strangers) + ") is in "
                            + items.name() + " ("
                            + Words.someAndRest(
                                    items.items().stream().map(TableItem::id).toList())
                            + "). Name the column that both have with --column id=HEADER.");
        }
        findings.count(
                "Ids that the two tables spell with another letter case or other leading zeros are matched",
                respelled,
                "item");
        if (!strangers.isEmpty()) {
            findings.warn("Left out " + Words.count(strangers.size(), "item") + " of " + history.name() + " that "
                    + items.name() + " does not list: " + Words.someAndRest(strangers) + ".");
        }
        return found;
    }

    static String loose(String id, boolean keepCase) {
        String code = ItemIds.unbracketed(id);
        return LEADING_ZEROS.matcher(keepCase ? code : ItemIds.fold(code)).replaceAll("$1");
    }

    /** The item table's fields take precedence over the history's. */
    private static TableItem merge(TableItem item, TableItem past, boolean byCode) {
        String id = byCode ? item.id() + past.id().substring(past.code().length()) : item.id();
        ObjectNode fields = past.fields();
        item.fields().deepCopy().properties().forEach(field -> {
            String key = field.getKey();
            if (Set.of("costs", "service", "attributes").contains(key) && fields.has(key)) {
                ObjectNode group = fields.withObjectProperty(key);
                // The history knows best which store a series belongs to.
                field.getValue().properties().stream()
                        .filter(inner -> !byCode || !key.equals("attributes") || !group.has(inner.getKey()))
                        .forEach(inner -> group.set(inner.getKey(), inner.getValue()));
            } else if (!key.equals("demand") && !isUnsetCost(field, fields)) {
                fields.set(key, field.getValue());
            }
        });
        fields.put("id", id);
        if (byCode) {
            fields.withObjectProperty("attributes").put("item", item.id());
        }
        return new TableItem(
                id,
                item.code(),
                item.place(),
                fields,
                item.launch() != null ? item.launch() : past.launch(),
                Math.max(item.daysOutOfStock(), past.daysOutOfStock()),
                past.series(),
                item.life().or(past.life()));
    }

    private static boolean isUnsetCost(Map.Entry<String, JsonNode> field, ObjectNode fromHistory) {
        return field.getKey().equals("unitCost") && field.getValue().asDouble() == 0 && fromHistory.has("unitCost");
    }
}
