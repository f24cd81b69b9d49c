package org.stockfold.placement;

import org.stockfold.support.internal.Words;

/** What one stage promises and holds. Times are in the chain's time unit, and stock is in the stage's own units. */
public final class StagePlan {
    private final ChainModel model;
    private final int number;
    private final double inbound;
    private final double quoted;

    /** Both times are in ticks. */
    StagePlan(ChainModel model, int number, double inbound, double quoted) {
        this.model = model;
        this.number = number;
        this.inbound = inbound;
        this.quoted = quoted;
    }

    /** The stage. */
    public Stage stage() {
        return model.stages.get(number);
    }

    /** The time within which the stage fills every order (S). */
    public double serviceTime() {
        return model.time(quoted);
    }

    /** The longest service time among its suppliers, or 0 if it has none (SI). */
    public double inboundServiceTime() {
        return model.time(inbound);
    }

    /** The time that its stock must cover: inbound service time plus lead time less service time, and at least 0. */
    public double netLeadTime() {
        return model.time(netTicks());
    }

    /** Whether the net lead time is above 0, which makes the stage a stocking point. */
    public boolean holdsStock() {
        return netTicks() > 0;
    }

    /** The units held beyond mean demand. */
    public double safetyStock() {
        return model.safetyStock(number, netTicks());
    }

    /** Safety stock plus mean demand over the net lead time: on hand plus on order, less orders not yet due. */
    public double baseStock() {
        return safetyStock() + netLeadTime() * demandMean();
    }

    /** The mean units in work or in transit: demand over the lead time. No service time changes it. */
    public double pipelineStock() {
        return stage().leadTime() * demandMean();
    }

    /** Units per time unit, its customers' needs included. */
    public double demandMean() {
        return model.mean[number];
    }

    /** The cost added here and at all stages before, for one unit. */
    public double unitValue() {
        return model.value[number];
    }

    /** What holding the safety stock costs a year. */
    public double cost() {
        return model.problem.cost(number, inbound, quoted);
    }

    private double netTicks() {
        return model.problem.netLeadTime(number, inbound, quoted);
    }

    @Override
    public String toString() {
        return stage().id() + " quotes " + Words.number(serviceTime()) + " and holds " + Words.number(safetyStock());
    }
}
