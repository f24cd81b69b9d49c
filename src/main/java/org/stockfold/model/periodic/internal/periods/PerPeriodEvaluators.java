package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** Chooses the evaluation of a periodic item whose demand is a quantity in each period. */
public final class PerPeriodEvaluators {
    private PerPeriodEvaluators() {}

    /** Checks the item and readies its evaluation. */
    public static ItemEvaluator prepare(Item item, Demand.PerPeriod demand, ModelSettings settings) {
        Terms terms = new Terms(item, demand, settings);
        if (!terms.hasDemand()) {
            return new DormantEvaluator(terms);
        }
        return terms.losesSales() ? new LostSalesEvaluator(terms) : new BackorderEvaluator(terms);
    }
}
