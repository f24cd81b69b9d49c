package org.stockfold.model.internal;

import java.util.function.Predicate;
import org.stockfold.catalog.Item;

/** The fields of an item that not every model can honour. */
public enum ItemField {
    LEAD_TIME("leadTime", item -> item.leadTime().mean() > 0),
    REVIEW_CYCLES("reviewCycles", item -> !item.reviewCycles().isEmpty()),
    LOST_SALES("shortage", "lostSales", item -> item.shortage() != Item.Shortage.BACKORDERS),
    ONE_BATCH("batches", "one", item -> item.batches() != Item.Batches.AS_NEEDED),
    MIN_ORDER("minOrder", item -> item.minOrder() > 0),
    PACK_SIZE("packSize", item -> item.packSize() > 0),
    STEP("step", item -> item.step() > 0),
    MIN_REORDER_POINT("minReorderPoint", item -> item.minReorderPoint() != null),
    MAX_STOCK("maxStock", item -> item.maxStock() != null),
    MAX_COVER("maxCover", item -> item.maxCover() != null),
    SHELF_LIFE("shelfLife", item -> item.shelfLife() != null),
    LINE("line", item -> item.line() != null),
    COST_TIMING("costTiming", item -> item.costTiming() != Item.CostTiming.CONTINUOUS),
    BACKORDER_COST("costs.backorder", item -> item.costs().backorder() > 0),
    LATE_COST("costs.late", item -> item.costs().late() > 0),
    LOST_SALE_COST("costs.lostSale", item -> item.costs().lostSale() > 0),
    RUNNING_COST("costs.running", item -> item.costs().running() > 0),
    IDLE_COST("costs.idle", item -> item.costs().idle() > 0),
    CYCLE_SERVICE("service.cycleService", item -> item.service().cycleService() != null),
    SERVED_AT_ONCE("service.servedAtOnce", item -> item.service().servedAtOnce() != null),
    MEAN_WAIT("service.meanWait", item -> item.service().meanWait() != null);

    private final String path;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final Predicate<Item> isSet;

    ItemField(String path, Predicate<Item> isSet) {
        this(path, "", isSet);
    }

    ItemField(String path, String value, Predicate<Item> isSet) {
        this.path = path;
        this.label = value.isEmpty() ? path : path + " " + value;
        this.isSet = isSet;
    }

    /** The name in a problem file, with a dot after its group. */
    public String path() {
        return path;
    }

    /** The name in a message, with the value where only that one is at fault. */
    String label() {
        return label;
    }

    /** Whether the item has another value than the one that every model accepts. */
    boolean isSet(Item item) {
        return isSet.test(item);
    }
}
