package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.support.internal.Words;

/** Hands the demand of each replaced item to its successor, and takes it from the items that hold no stock. */
final class Successions {
    private final List<TableItem> items;
    private final Findings findings;
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<Integer, Integer> successors = new TreeMap<>();

    private Successions(List<TableItem> items, Findings findings) {
        this.items = new ArrayList<>(items);
        this.findings = findings;
    }

    /** The listed items, and after them the predecessors that only the history still has. */
    static TableItems withPredecessors(TableItems listed, TableItems history) {
        Set<String> wanted = new HashSet<>();
        listed.items().stream()
                .map(item -> item.life().predecessor())
                .filter(code -> !code.isEmpty())
                .forEach(code -> wanted.add(loose(code)));
        if (wanted.isEmpty()) {
            return listed;
        }
        listed.items().forEach(item -> wanted.remove(loose(item.code())));
        List<TableItem> all = new ArrayList<>(listed.items());
        Set<String> added = new HashSet<>();
        for (TableItem past : history.items()) {
            String id = listed.ids().isComposite() ? past.id() : past.code();
            if (wanted.contains(loose(past.code())) && added.add(id)) {
                all.add(new TableItem(
                        id,
                        past.code(),
                        past.place(),
                        past.fields().objectNode().put("id", id),
                        null,
                        0,
                        null,
                        ItemLife.PLAIN));
            }
        }
        return new TableItems(listed.name(), all, listed.ids(), listed.timeline());
    }

    /** The items in the same order. Their series must already be cleaned. */
    static List<TableItem> apply(List<TableItem> items, Findings findings) {
        Successions successions = new Successions(items, findings);
        if (items.stream()
                .anyMatch(item -> !(item.life().successor() + item.life().predecessor()).isEmpty())) {
            successions.link();
            successions.handOn();
        }
        List<String> unstocked = new ArrayList<>();
        for (TableItem item : successions.items) {
            if (!item.life().unstocked().isEmpty()) {
                unstocked.add(item.id());
                item.fields().withArrayProperty("notes").add(item.life().unstocked());
                item.fields()
                        .putObject("demand")
                        .put("type", "perPeriod")
                        .put("period", "1 month")
                        .putObject("quantity")
                        .put("type", "constant")
                        .put("value", 0);
            }
        }
        if (!unstocked.isEmpty()) {
            findings.note("Discontinued, replaced or not a stock item, and so planned with no stock: "
                    + Words.items(unstocked) + ". --ignore-columns on the column that says so changes that.");
        }
        return successions.items;
    }

    private static String loose(String id) {
        return TableJoin.loose(id, false);
    }

    /** The item with this code in the same store as {@code beside}. */
    private @Nullable Integer find(String code, TableItem beside) {
        return byId.get(loose(code
                + beside.id()
                        .substring(Math.min(beside.code().length(), beside.id().length()))));
    }

    private void link() {
        IntStream.range(0, items.size())
                .forEach(i -> byId.putIfAbsent(loose(items.get(i).id()), i));
        Set<String> missing = new TreeSet<>();
        for (int i = 0; i < items.size(); i++) {
            TableItem item = items.get(i);
            Integer next = item.life().successor().isEmpty()
                    ? Integer.valueOf(i)
                    : find(item.life().successor(), item);
            Integer previous = item.life().predecessor().isEmpty()
                    ? null
                    : find(item.life().predecessor(), item);
            if (next == null) {
                missing.add(item.id());
            } else if (next != i) {
                link(i, next);
            }
            if (previous != null && previous != i) {
                link(previous, i);
            }
        }
        if (!missing.isEmpty()) {
            findings.warn("No row has the successor of " + Words.items(missing)
                    + ", so nothing inherits that demand. Add a row for each successor.");
        }
    }

    private void link(int old, int next) {
        Integer other = successors.put(old, next);
        if (other != null && other != next) {
            findings.fault(items.get(old).place() + ", item "
                    + Words.quoted(items.get(old).id()) + ": both "
                    + Words.quoted(items.get(other).id()) + " and "
                    + Words.quoted(items.get(next).id()) + " replace it. Keep one successor.");
        }
    }

    private void handOn() {
        for (int old : successors.keySet()) {
            TableItem item = items.get(old);
            int heir = old;
            for (int steps = 0; successors.containsKey(heir) && steps <= successors.size(); steps++) {
                heir = successors.get(heir);
            }
            if (successors.containsKey(heir)) {
                findings.fault(
                        item.place() + ", item " + Words.quoted(item.id())
                                + ": its successors replace each other in a circle. Clear the successor of the one that is in use.");
                continue;
            }
            TableItem last = items.get(heir);
            items.set(heir, inherit(last, item));
            String reason = "Replaced by " + Words.quoted(last.id())
                    + ", which takes over its demand. It is planned with no stock.";
            items.set(old, item.with(new ItemLife(false, reason, "", "").or(item.life())));
        }
        findings.throwFaults();
    }

    private static TableItem inherit(TableItem heir, TableItem old) {
        DemandSeries own = heir.series();
        DemandSeries past = old.series();
        if (own != null && past != null) {
            heir.fields()
                    .withArrayProperty("notes")
                    .add("Its history includes that of " + Words.quoted(old.id()) + ", which it replaces.");
            return heir.with(sum(own, past));
        }
        if (own == null
                && old.fields().has("demand")
                && heir.fields().at("/demand/quantity/mean").asDouble()
                                + heir.fields().at("/demand/quantity/value").asDouble()
                        == 0) {
            heir.fields()
                    .withArrayProperty("notes")
                    .add("Its demand is that of " + Words.quoted(old.id()) + ", which it replaces.");
            heir.fields().set("demand", old.fields().get("demand"));
        }
        return heir;
    }

    /** Once the successor is on sale, its own stock-outs say when demand went unseen. */
    private static DemandSeries sum(DemandSeries own, DemandSeries past) {
        double[] quantities = own.quantities().clone();
        double[] exposures = own.exposures().clone();
        boolean selling = false;
        for (int t = 0; t < quantities.length; t++) {
            selling |= quantities[t] > 0;
            if (!selling || past.quantities()[t] > 0) {
                exposures[t] = selling ? Math.max(exposures[t], past.exposures()[t]) : past.exposures()[t];
            }
            quantities[t] += past.quantities()[t];
        }
        return new DemandSeries(quantities, exposures);
    }
}
