package org.stockfold.planning.internal.search;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;

/** One item with its model. It lends the evaluator to one thread at a time, and keeps it only while memory allows. */
public final class ItemModel {
    public final Item item;

    /** Policies that the application wants considered, whatever the model proposes. */
    final List<Policy> handedIn;

    private final InventoryModel model;
    private final ModelSettings settings;
    private final boolean keep;
    private SoftReference<@Nullable ItemEvaluator> kept = new SoftReference<>(null);

    public ItemModel(Item item, InventoryModel model, ModelSettings settings, boolean keep, List<Policy> handedIn) {
        this.handedIn = List.copyOf(handedIn);
        this.item = item;
        this.model = model;
        this.settings = settings;
        this.keep = keep;
    }

    /** The same item and model, aiming at other service targets. */
    public ItemModel aimingAt(Service targets) {
        return new ItemModel(item.toBuilder().service(targets).build(), model, settings, keep, List.of());
    }

    public boolean measures(Measure measure) {
        return model.measures(item).contains(measure);
    }

    /** Refuses a limit that has no meaning for this item's model. */
    public void check(Map<Measure, String> needs) {
        needs.forEach((measure, limit) -> {
            if (!model.measures(item).contains(measure)) {
                throw InvalidInputException.forItem(
                        item.id(),
                        limit + " has no meaning for this item under the model " + model.name()
                                + ". Drop the limit, change the model, or plan the item apart.");
            }
        });
    }

    public synchronized <T> T use(Function<ItemEvaluator, T> work) {
        ItemEvaluator evaluator = kept.get();
        if (evaluator == null) {
            evaluator = model.prepare(item, settings);
            if (keep) {
                kept = new SoftReference<>(evaluator);
            }
        }
        return work.apply(evaluator);
    }
}
