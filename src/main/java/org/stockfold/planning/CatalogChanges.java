package org.stockfold.planning;

import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Item;
import org.stockfold.planning.internal.result.Study;

/**
 * Changes to the catalogue of a running solver. Only the changed item is evaluated; the others keep their candidates,
 * and the solver starts again from new prices. The bound stays valid but loosens as changes move the prices, so after
 * large ones prepare the catalogue afresh.
 */
public final class CatalogChanges {
    private CatalogChanges() {}

    /** Replaces the item of the same id, or adds it. An item that its model refuses fails the solver's job. */
    public static ProblemChange<InventorySolution> putItem(Item item) {
        return (solution, director) -> {
            List<Item> items = new ArrayList<>(solution.catalog().items());
            items.replaceAll(each -> each.id().equals(item.id()) ? item : each);
            if (!items.contains(item)) {
                items.add(item);
            }
            apply(solution, director, items);
        };
    }

    /** Removes the item of this id, if there is one. The last item cannot be removed. */
    public static ProblemChange<InventorySolution> removeItem(String id) {
        return (solution, director) -> apply(
                solution,
                director,
                solution.catalog().items().stream()
                        .filter(item -> !item.id().equals(id))
                        .toList());
    }

    /** Every entity is replaced, since the scale of the score follows the bound. */
    private static void apply(InventorySolution solution, ProblemChangeDirector director, List<Item> items) {
        Study changed = solution.study().with(items);
        List<ItemChoice> choices = solution.restart(changed);
        while (!choices.isEmpty()) {
            director.removeEntity(choices.get(choices.size() - 1), last -> choices.remove(choices.size() - 1));
        }
        InventorySolution.entities(changed).forEach(entity -> director.addEntity(entity, choices::add));
    }
}
