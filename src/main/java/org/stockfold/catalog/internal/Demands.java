package org.stockfold.catalog.internal;

import org.stockfold.catalog.Demand;
import org.stockfold.probability.Distribution;

/** What the kinds of demand have in common. */
public final class Demands {
    private Demands() {}

    /** The quantity that is demanded at once: in one period, or by one customer order. */
    public static Distribution quantity(Demand demand) {
        return demand instanceof Demand.Orders orders ? orders.size() : ((Demand.PerPeriod) demand).quantity();
    }
}
