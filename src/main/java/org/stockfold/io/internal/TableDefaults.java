package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.model.internal.ItemField;
import org.stockfold.support.internal.Words;

/** What a planner takes for granted in a table and would have to state in a problem file, and what a table lacks. */
final class TableDefaults {
    /** The position at the first backorder. */
    private static final double FIRST_BACKORDER = -1;

    private static final int MOST_NAMED = 10;

    private final List<String> withoutUnitCost = new ArrayList<>();
    private final List<String> withoutHoldingCost = new ArrayList<>();
    private int floored;

    /** The row's item with those defaults; {@code fields} are all that it was read from. */
    Item complete(Item item, ObjectNode fields, TableContents.Row row) {
        if (row.unstocked()) {
            return item;
        }
        if (item.holdingCost() == 0 && !item.pinned()) {
            (item.costs().holdingRate() > 0 ? withoutUnitCost : withoutHoldingCost).add(item.id());
        }
        Item.Builder completed = item.toBuilder();
        if (waitingIsFree(item)
                && !item.pinned()
                && !fields.has("minReorderPoint")
                && UnfitDefaults.fits(ItemField.MIN_REORDER_POINT, fields)) {
            completed.minReorderPoint(FIRST_BACKORDER);
            floored++;
        }
        if (row.pieces()
                && item.step() == 0
                && item.packSize() % 1 == 0
                && item.demand() instanceof Demand.PerPeriod demand
                && !demand.quantity().hasWholeValues()
                && UnfitDefaults.fits(ItemField.STEP, fields)) {
            completed.step(1);
        }
        return completed.build();
    }

    private static boolean waitingIsFree(Item item) {
        return item.shortage() == Item.Shortage.BACKORDERS
                && item.costs().backorder() == 0
                && item.costs().late() == 0
                && item.service().meanWait() == null;
    }

    List<String> notes() {
        return floored == 0
                ? List.of()
                : List.of("Nothing prices waiting for " + Words.count(floored, "item")
                        + ", so a reorder point is at least -1: an order follows the first backorder at the latest."
                        + " --min-reorder-point none lifts that.");
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!withoutUnitCost.isEmpty()) {
            warnings.add(free(withoutUnitCost, "the unit cost is missing or 0")
                    + " Give it in a column, or where it is missing with --unit-cost.");
        }
        if (!withoutHoldingCost.isEmpty()) {
            warnings.add(free(withoutHoldingCost, "the holding cost is missing or 0")
                    + " Give --holding-rate 25%/year and a unit cost, or --holding-cost.");
        }
        return warnings;
    }

    private static String free(List<String> ids, String cause) {
        return "Holding stock is free for " + Words.count(ids.size(), "item") + ", because " + cause + ": "
                + Words.someAndRest(ids, MOST_NAMED) + ". Orders may come out as large as a year's demand.";
    }
}
