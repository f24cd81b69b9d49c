package org.stockfold.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;

/** Collects what an item sets that its model cannot honour, so that the user sees every such field at once. */
public final class FieldRules {
    private final Item item;
    private final List<InvalidInputException> problems = new ArrayList<>();

    public FieldRules(Item item) {
        this.item = item;
    }

    /** Refuses a field that is set, saying what to do instead. */
    public FieldRules refuse(boolean isSet, String field, String fix) {
        return require(!isSet, field + " has no meaning in the model " + item.model() + ". " + fix);
    }

    /** Notes a problem, which starts with the field's name and ends with the fix, unless the condition holds. */
    public FieldRules require(boolean holds, String problem) {
        if (!holds) {
            problems.add(InvalidInputException.forItem(item.id(), problem));
        }
        return this;
    }

    /** Refuses the costs of waiting, and the options on order sizes and timing, that only other models have. */
    public FieldRules refuseOrderOptions() {
        String fix = "Remove it, or use the model periodic.";
        return refuse(item.costs().backorder() > 0, "costs.backorder", fix)
                .refuse(item.costs().late() > 0, "costs.late", fix)
                .refuse(item.packSize() > 0, "packSize", fix)
                .refuse(item.batches() != Item.Batches.AS_NEEDED, "batches", fix)
                .refuse(
                        item.costTiming() != Item.CostTiming.CONTINUOUS,
                        "costTiming",
                        "Remove it, or use the model continuous.");
    }

    /** Throws {@link InvalidInputException} if there was any problem. */
    public void check() {
        if (!problems.isEmpty()) {
            throw InvalidInputException.of(problems);
        }
    }
}
