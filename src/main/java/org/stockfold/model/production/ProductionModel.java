package org.stockfold.model.production;

import java.util.Set;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.production.internal.ProductionTraits;

/**
 * One machine makes units one at a time until stock is S. At the first inspection that finds stock at or below s, it
 * sets up and starts again. Orders arrive as a Poisson process, and what stock cannot cover is lost. The cost per time
 * unit is
 *
 * <pre>order x cycles + holding x mean stock + lostSale x units lost + running x U + idle x (1 - U)</pre>
 *
 * <p>where cycles and units lost are per time unit, and U is the share of time in setup or production.
 */
public final class ProductionModel implements InventoryModel {
    private static final ModelTraits TRAITS = new ProductionTraits();

    @Override
    public String name() {
        return TRAITS.name();
    }

    /** All but order quantities, since a line has no reviews. Peak stock is S, and each run counts as an order. */
    @Override
    public Set<Measure> measures(Item item) {
        return LineEvaluator.MEASURES;
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return LineEvaluator.prepare(item, TRAITS);
    }
}
