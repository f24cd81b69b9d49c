package org.stockfold.network;

import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.SiteRanges;

/**
 * Follows one lot that the supplier bought for a retailer, and tells a learner what it cost to be early or late. Only
 * that retailer's share of the supplier's cost counts, since the rest is noise to this learner.
 */
final class PurchaseTrial {
    private final Supplier supplier;
    private final double lot;
    private final Learner learner;
    private boolean open;
    private double lotsUnclaimed;
    private long periods;
    private double cost;

    PurchaseTrial(Supplier supplier, double lot, Learner learner) {
        this.supplier = supplier;
        this.lot = lot;
        this.learner = learner;
    }

    /** Closes a period, after its orders and shipments. */
    void observe(double lotsOrdered, double lotsBought, double lotsAhead, double owed) {
        if (open) {
            lotsUnclaimed = Math.max(0, lotsUnclaimed - lotsOrdered);
            periods++;
        } else if (lotsBought > 0) {
            open = true;
            lotsUnclaimed = lotsAhead;
            periods = 0;
            cost = 0;
        } else {
            return;
        }
        boolean arrived = periods >= supplier.leadTime();
        if (lotsUnclaimed > 0) {
            cost += arrived ? supplier.holdingCost() * lot : 0;
        } else if (owed > 0 && !arrived) {
            cost += supplier.backorderCost() * Math.min(owed, lot);
        } else {
            open = false;
            learner.learn(cost);
        }
    }

    ControllerState.Purchase state() {
        return new ControllerState.Purchase(open, lotsUnclaimed, periods, cost);
    }

    void restore(ControllerState.Purchase state, SiteRanges ranges) {
        ranges.quantity("purchase.lotsUnclaimed", state.lotsUnclaimed());
        ranges.quantity("purchase.periods", (double) state.periods());
        ranges.quantity("purchase.cost", state.cost());
        open = state.open();
        lotsUnclaimed = state.lotsUnclaimed();
        periods = state.periods();
        cost = state.cost();
    }
}
