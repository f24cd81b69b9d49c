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

    private static double order(Item item, Policy policy, double position) {
        double order = 0;
        if (policy.type() == Policy.Type.FIXED_QUANTITY) {
            while (position + order <= policy.reorderPoint() && (order == 0 || item.batches() != Item.Batches.ONE)) {
                order += policy.orderQuantity();
            }
        } else if (position <= policy.reorderPoint()) {
            order = policy.orderUpTo() - position;
        }
        return item.packSize() > 0 ? Math.ceil(order / item.packSize()) * item.packSize() : order;
    }
}
