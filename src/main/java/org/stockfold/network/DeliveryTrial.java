package org.stockfold.network;

import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.SiteRanges;

/** Follows one order to its delivery, and tells a learner what the retailer paid for its timing. */
final class DeliveryTrial {
    private final Retailer retailer;
    private final Learner learner;
    private double awaited;
    private long periods;
    private double lost;

    DeliveryTrial(Retailer retailer, Learner learner) {
        this.retailer = retailer;
        this.learner = learner;
    }

    /** Follows the order just placed, which is the last of {@code onOrder} units, unless one is being followed. */
    void ordered(double onOrder) {
        if (awaited == 0) {
            awaited = onOrder;
            periods = 0;
            lost = 0;
        }
    }

    void observe(double received, double stock, double lostSales, double demandRate) {
        if (awaited == 0) {
            return;
        }
        awaited -= received;
        periods++;
        lost += lostSales;
        if (awaited > retailer.orderQuantity() / 2) {
            return;
        }
        awaited = 0;
        // The stock at delivery sets the level for a whole order cycle, so lost sales are spread over one too.
        double perPeriod = Math.min(1.0 / periods, demandRate / retailer.orderQuantity());
        learner.learn(retailer.holdingCost() * stock + retailer.lostSaleCost() * lost * perPeriod);
    }

    ControllerState.Delivery state() {
        return new ControllerState.Delivery(awaited, periods, lost);
    }

    void restore(ControllerState.Delivery state, SiteRanges ranges) {
        ranges.quantity("delivery.awaited", state.awaited());
        ranges.quantity("delivery.periods", (double) state.periods());
        ranges.quantity("delivery.lost", state.lost());
        awaited = state.awaited();
        periods = state.periods();
        lost = state.lost();
    }
}
