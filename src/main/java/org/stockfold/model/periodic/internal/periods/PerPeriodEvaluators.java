package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.NoDemand;

/** Chooses the evaluation of a periodic item whose demand is a quantity in each period. */
public final class PerPeriodEvaluators {
    private PerPeriodEvaluators() {}

    /** Checks the item and readies its evaluation. */
    public static ItemEvaluator prepare(
            Item item, Demand.PerPeriod demand, ModelSettings settings, ModelTraits traits) {
        Terms terms = new Terms(item, demand, settings);
        terms.check(FieldRules.of(item, traits));
        if (!terms.hasDemand()) {
            return new NoDemand(item, traits, terms::complete);
        }
        return terms.losesSales() ? new LostSalesEvaluator(terms) : new BackorderEvaluator(terms);
    }
}
