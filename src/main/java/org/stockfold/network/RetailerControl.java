package org.stockfold.network;

import java.util.Objects;
import java.util.SplittableRandom;
import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.Selection;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.network.internal.StartingPoint;
import org.stockfold.probability.internal.RandomStreams;

/** The decisions that concern one retailer: when it orders, and when the supplier buys for it. */
final class RetailerControl {
    /** A share of a lot that is too small to be anything but rounding. */
    static final double DUST = 1e-9;

    /** The paper's safety factor for a reorder point that is set once. */
    private static final double SAFETY_FACTOR = 1.2;

    private final String id;
    private final StartingPoint start;
    private final Strategy strategy;
    private final double lot;
    private final double base;
    private final int leadTime;
    private final int supplierLeadTime;
    private final Forecaster forecaster;
    private final Learner retailerLearner;
    private final Learner supplierLearner;
    private final DeliveryTrial delivery;
    private final PurchaseTrial purchase;
    private double lotsAhead;
    private double owed;
    private double onOrder;
    private double lotsOrdered;
    private double lotsBought;

    RetailerControl(Supplier supplier, Retailer retailer, Strategy strategy, long seed) {
        this.strategy = strategy;
        id = retailer.id();
        lot = retailer.orderQuantity();
        start = startOf(supplier, retailer, strategy);
        base = start.baseReorderPoint();
        leadTime = start.leadTime();
        supplierLeadTime = supplier.leadTime();
        forecaster = new Forecaster(retailer.meanDemand(), retailer.demandSd(), retailer.maxSmoothing());
        SplittableRandom streams = RandomStreams.of(seed, id, "learning", 0);
        retailerLearner = new Learner(retailer.safetyFactor(), 4, streams.nextLong());
        supplierLearner = new Learner(start.supplierSafetyFactor(), 2, streams.nextLong());
        delivery = new DeliveryTrial(retailer, strategy == Strategy.CENTRALIZED ? supplierLearner : retailerLearner);
        purchase = new PurchaseTrial(supplier, lot, supplierLearner);
    }

    private static StartingPoint startOf(Supplier supplier, Retailer retailer, Strategy strategy) {
        int covered = retailer.leadTime() + (strategy == Strategy.CENTRALIZED ? supplier.leadTime() : 0);
        return new StartingPoint(
                covered,
                Objects.requireNonNullElse(
                        retailer.baseReorderPoint(), SAFETY_FACTOR * retailer.demandSd() * Math.sqrt(covered)),
                Objects.requireNonNullElse(
                        retailer.supplierSafetyFactor(),
                        strategy == Strategy.STATIC ? SAFETY_FACTOR * Math.sqrt(supplier.leadTime()) : 0));
    }

    StartingPoint startingPoint() {
        return start;
    }

    void selectBy(Selection selection) {
        retailerLearner.selectBy(selection);
        supplierLearner.selectBy(selection);
    }

    /** Takes in one period, with NaN for lost sales that nobody saw, and returns the units ordered. */
    double review(double sales, double lostSales, double stock, double inTransit) {
        boolean learns = strategy == Strategy.CENTRALIZED || strategy == Strategy.DISTRIBUTED;
        if (strategy != Strategy.STATIC) {
            double lost = updateForecast(sales, lostSales, stock);
            if (learns) {
                delivery.observe(Math.max(0, onOrder - owed - inTransit), stock, lost, forecaster.next());
            }
        }
        double position = stock + inTransit + owed;
        double reorderPoint = reorderPoint();
        lotsOrdered = lotsToPass(reorderPoint, position);
        double ordered = lotsOrdered * lot;
        owed += ordered;
        onOrder = owed + inTransit;
        if (learns && ordered > 0) {
            delivery.ordered(onOrder);
        }
        if (strategy != Strategy.CENTRALIZED) {
            // The supplier keeps ahead by the lots that the retailer is forecast to order within its lead time.
            double ahead = Math.max(
                    lotsAhead - lotsOrdered, lotsToPass(reorderPoint + supplierLookAhead(), position + ordered));
            lotsBought = ahead - (lotsAhead - lotsOrdered);
            lotsAhead = ahead;
        }
        return ordered;
    }

    /** Returns the lost sales, as seen or as estimated. */
    private double updateForecast(double sales, double lostSales, double stock) {
        double lost = lostSales;
        if (Double.isNaN(lost)) {
            if (stock == 0 && sales == 0) {
                // An empty shelf says nothing about demand.
                return forecaster.next();
            }
            lost = stock > 0 ? 0 : forecaster.expectedExcess(sales);
        }
        forecaster.observe(sales + lost);
        return lost;
    }

    /**
     * The paper's safety lead time is the time in which the forecast uses up a safety stock, so it is added here as that
     * stock. The floor of 0 means that a retailer with nothing on hand or on order always orders.
     */
    double reorderPoint() {
        double factor = retailerLearner.factor() + (strategy == Strategy.CENTRALIZED ? supplierLearner.factor() : 0);
        double point = base + forecaster.over(leadTime) + factor * forecaster.errorSd();
        return point > 0 ? point : 0;
    }

    /** How far the position is expected to fall within the supplier's lead time and its safety lead time. */
    private double supplierLookAhead() {
        return forecaster.over(leadTime + supplierLeadTime)
                - forecaster.over(leadTime)
                + supplierLearner.factor() * forecaster.errorSd();
    }

    private double lotsToPass(double level, double position) {
        double missing = level - position + DUST * lot;
        return missing < 0 ? 0 : Math.floor(missing / lot) + 1;
    }

    void shipped(double units) {
        owed = owed - units > DUST * lot ? owed - units : 0;
    }

    /** Ends the period, once its shipments are known. */
    void close() {
        if (strategy == Strategy.DISTRIBUTED) {
            purchase.observe(lotsOrdered, lotsBought, lotsAhead, owed);
        }
    }

    /** The units that the supplier should have on hand or on order for this retailer. */
    double claim() {
        return owed + lotsAhead * lot;
    }

    double forecast() {
        return forecaster.next();
    }

    double safetyFactor() {
        return retailerLearner.factor();
    }

    double supplierSafetyFactor() {
        return supplierLearner.factor();
    }

    ControllerState.RetailerState state() {
        return new ControllerState.RetailerState(
                forecaster.state(),
                lotsAhead,
                owed,
                onOrder,
                retailerLearner.state(),
                supplierLearner.state(),
                delivery.state(),
                purchase.state());
    }

    void restore(ControllerState.RetailerState state) {
        SiteRanges ranges = SiteRanges.ofRetailer(id);
        ranges.quantity("lotsAhead", state.lotsAhead());
        ranges.quantity("owed", state.owed());
        ranges.quantity("onOrder", state.onOrder());
        lotsAhead = state.lotsAhead();
        owed = state.owed();
        onOrder = state.onOrder();
        forecaster.restore(state.forecast(), ranges);
        retailerLearner.restore(state.retailerLearning(), ranges);
        supplierLearner.restore(state.supplierLearning(), ranges);
        delivery.restore(state.delivery(), ranges);
        purchase.restore(state.purchase(), ranges);
    }
}
