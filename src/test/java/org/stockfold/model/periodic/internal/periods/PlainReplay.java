package org.stockfold.model.periodic.internal.periods;

import java.util.SplittableRandom;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

/** A period-by-period simulation that shares no code with the model. Lead time and review cycle are whole periods. */
final class PlainReplay {
    double stock;
    double backlog;
    double fillRate;
    double cycleService;
    double orderRate;
    double orderMean;
    double orderVariance;

    PlainReplay(Item item, Policy policy, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        Distribution quantity = ((Demand.PerPeriod) item.demand()).quantity();
        int cycle = (int) Math.max(1, policy.reviewCycle());
        int phase = (int) item.leadTime().min();
        double[] arriving = new double[periods + 1000];
        double net = Math.max(policy.orderUpTo(), policy.reorderPoint() + policy.orderQuantity());
        double position = net;
        double demanded = 0;
        boolean wentShort = false;
        int lastArrival = 0;
        for (int t = 0; t < periods; t++) {
            double order = t % cycle == 0 ? order(item, policy, position) : 0;
            if (order > 0) {
                position += order;
                lastArrival = Math.max(lastArrival, t + (int) item.leadTime().sample(random));
                arriving[lastArrival] += order;
                orderRate += 1.0 / periods;
                orderMean += order * cycle / periods;
                orderVariance += order * order * cycle / periods;
            }
            net += arriving[t];
            double demand = Math.max(0, quantity.sample(random));
            double served = Math.min(demand, Math.max(0, net));
            double taken = item.shortage() == Item.Shortage.LOST_SALES ? served : demand;
            net -= taken;
            position -= taken;
            demanded += demand;
            fillRate += served;
            stock += Math.max(0, net) / periods;
            backlog += Math.max(0, -net) / periods;
            wentShort |= taken < demand;
            if (Math.floorMod(t + 1 - phase, cycle) == 0) {
                cycleService += wentShort || net < 0 ? 0 : (double) cycle / periods;
                wentShort = false;
            }
        }
        fillRate /= demanded;
        orderVariance -= orderMean * orderMean;
    }

    static double order(Item item, Policy policy, double position) {
        if (position > policy.reorderPoint()) {
            return 0;
        }
        double pack = item.packSize();
        if (policy.type() == Policy.Type.FIXED_QUANTITY) {
            double batch = orderable(item, policy.orderQuantity());
            return item.batches() == Item.Batches.ONE
                    ? batch
                    : batch * (Math.floor((policy.reorderPoint() - position) / batch) + 1);
        }
        double order = policy.orderUpTo() - position;
        if (policy.type() == Policy.Type.CAPPED) {
            order = Math.min(
                    order, pack > 0 ? Math.max(1, Math.floor(policy.maxOrder() / pack)) * pack : policy.maxOrder());
        }
        return order > 0 ? orderable(item, order) : 0;
    }

    private static double orderable(Item item, double units) {
        double raised = Math.max(units, item.minOrder());
        return item.packSize() > 0 ? Math.ceil(raised / item.packSize()) * item.packSize() : raised;
    }
}
