package org.stockfold.network;

/** What to do at the close of one period, in units. Immutable. Only Stockfold implements it, so it may gain methods. */
public interface Orders {
    /** What the supplier buys from its outside source. */
    double purchase();

    /** What the supplier ships to a retailer, for this period's order or for earlier ones. */
    double shipment(int retailer);

    /** What a retailer orders, or is ordered for it. The controller remembers whatever is not shipped at once. */
    double order(int retailer);
}
