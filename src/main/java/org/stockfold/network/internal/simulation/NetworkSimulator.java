package org.stockfold.network.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Observation;
import org.stockfold.network.Orders;
import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.IdOrder;

/**
 * Runs a controller over one path of demand, through its public interface. In each period goods arrive, customers buy,
 * the controller reviews, the supplier buys and ships, and costs fall on the closing stock. Goods in transit are free.
 */
public final class NetworkSimulator {
    private final Controller controller;
    private final RetailDemand path;
    private final boolean seesLostSales;
    private final boolean retailersWait;
    private final Observation observation;
    private final Pipeline purchases;
    private final Pipeline[] shipments;
    private final double[] stock;
    private final int[] byId;
    private double supplierStock;
    private double owed;
    private int period;

    /** Each retailer opens with one lot beyond its mean demand over both lead times, and the supplier with nothing. */
    public NetworkSimulator(Controller controller, RetailDemand path, boolean seesLostSales) {
        this.controller = controller;
        this.path = path;
        this.seesLostSales = seesLostSales;
        retailersWait = controller.strategy() != Strategy.CENTRALIZED;
        Network network = controller.network();
        int supplierLeadTime = network.supplier().leadTime();
        byId = IdOrder.of(network.retailers(), Retailer::id);
        observation = new Observation(network);
        purchases = new Pipeline(supplierLeadTime, path.periods());
        shipments = network.retailers().stream()
                .map(retailer -> new Pipeline(retailer.leadTime(), path.periods()))
                .toArray(Pipeline[]::new);
        stock = network.retailers().stream()
                .mapToDouble(retailer -> retailer.orderQuantity()
                        + Math.floor(retailer.meanDemand() * (retailer.leadTime() + supplierLeadTime)))
                .toArray();
    }

    /** Runs the whole path, and returns what followed the warm-up in so many stretches of nearly equal length. */
    public List<SiteTotals> run(int batches) {
        advance(path.warmUp());
        long counted = (long) path.periods() - path.warmUp();
        List<SiteTotals> tallies = new ArrayList<>();
        for (int batch = 1; batch <= batches; batch++) {
            tallies.add(advance(path.warmUp() + (int) (counted * batch / batches) - period));
        }
        return tallies;
    }

    /** Runs at most so many periods, and returns them one by one for at most so many retailers. */
    public Trace trace(String name, int mostRetailers, int mostPeriods) {
        int periods = Math.min(mostPeriods, path.periods());
        double[] supplier = new double[periods];
        double[][][] series = new double[Math.min(mostRetailers, stock.length)][5][periods];
        for (int t = 0; t < periods; t++) {
            for (int i = 0; i < series.length; i++) {
                series[i][0][t] = controller.forecast(i);
            }
            advance(1);
            supplier[t] = supplierStock - (retailersWait ? owed : 0);
            for (int i = 0; i < series.length; i++) {
                series[i][1][t] = stock[i];
                series[i][2][t] = controller.reorderPoint(i);
                series[i][3][t] = controller.safetyFactor(i);
                series[i][4][t] = controller.supplierSafetyFactor(i);
            }
        }
        List<Trace.RetailerTrace> retailers = new ArrayList<>();
        for (double[][] of : series) {
            int i = retailers.size();
            String id = controller.network().retailers().get(i).id();
            double[] demand = Arrays.copyOf(path.quantities()[i], periods);
            retailers.add(new Trace.RetailerTrace(id, demand, of[0], of[1], of[2], of[3], of[4]));
        }
        return new Trace(name, Math.min(periods, path.warmUp()), supplier, retailers);
    }

    /** The units on hand or in transit anywhere in the network. */
    double units() {
        return supplierStock
                + purchases.total
                + Arrays.stream(stock).sum()
                + Arrays.stream(shipments).mapToDouble(line -> line.total).sum();
    }

    SiteTotals advance(int periods) {
        SiteTotals tally = new SiteTotals(controller.network(), periods);
        for (int end = period + periods; period < end; period++) {
            sell(tally);
            supplierStock += purchases.receive();
            carryOut(controller.review(observation.supplier(supplierStock, purchases.total)), tally);
        }
        return tally;
    }

    private void sell(SiteTotals tally) {
        for (int i = 0; i < stock.length; i++) {
            double demand = path.quantities()[i][period];
            double onSale = stock[i] + shipments[i].receive();
            double sales = demand < onSale ? demand : onSale;
            stock[i] = onSale - sales;
            if (seesLostSales) {
                observation.retailer(i, sales, stock[i], shipments[i].total, demand - sales);
            } else {
                observation.retailer(i, sales, stock[i], shipments[i].total);
            }
            if (period >= path.opens()[i]) {
                tally.stock[i + 1] += stock[i];
                tally.shortage[i + 1] += demand - sales;
                tally.demand[i + 1] += demand;
            }
        }
    }

    private void carryOut(Orders orders, SiteTotals tally) {
        if (orders.purchase() > 0) {
            tally.orders[0]++;
            supplierStock += purchases.send(orders.purchase());
        }
        for (int i : byId) {
            if (orders.order(i) > 0) {
                tally.orders[i + 1]++;
                owed += orders.order(i);
            }
            double shipped = orders.shipment(i);
            if (shipped > 0) {
                shipments[i].send(shipped);
                supplierStock = less(supplierStock, shipped);
                owed = less(owed, shipped);
            }
        }
        tally.stock[0] += supplierStock;
        tally.shortage[0] += retailersWait ? owed : 0;
    }

    /** A difference, without the rounding error that fractional lots would leave in place of 0. */
    private static double less(double units, double taken) {
        return units - taken > 1e-11 * taken ? units - taken : 0;
    }

    /** Goods on their way, in a ring with one slot for each period of the lead time. */
    private static final class Pipeline {
        private final double[] slots;
        private int now;
        private double total;

        Pipeline(int leadTime, int periods) {
            slots = new double[Math.min(leadTime, periods)];
        }

        /** Moves on by one period, and returns what arrives. */
        double receive() {
            if (slots.length == 0) {
                return 0;
            }
            now = now + 1 == slots.length ? 0 : now + 1;
            double arrived = slots[now];
            if (arrived > 0) {
                slots[now] = 0;
                total = less(total, arrived);
            }
            return arrived;
        }

        /** Returns what arrives at once, which is all or nothing. */
        double send(double units) {
            if (slots.length == 0) {
                return units;
            }
            slots[now] = units;
            total += units;
            return 0;
        }
    }
}
