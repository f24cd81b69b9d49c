package org.stockfold.analysis.internal.erp;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One item's rule in a system's own terms. */
public interface ErpRule {
    /** Empty if the system orders as the plan does. */
    Set<Departure> departures();

    /** Null if there is no departure, or if no model can score the rule. */
    @Nullable
    ErpFigures figures();

    /** The decimal places that the system must keep of a quantity. */
    int decimals();
}
