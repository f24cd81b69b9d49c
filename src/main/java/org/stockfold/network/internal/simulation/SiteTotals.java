package org.stockfold.network.internal.simulation;

import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Supplier;

/** What happened at each site over a stretch of periods, summed. The supplier is site 0, and retailer i is site i + 1. */
public final class SiteTotals {
    final double[] stock;
    final double[] shortage;
    final double[] orders;
    final double[] demand;
    private final Network network;
    private final int periods;

    SiteTotals(Network network, int periods) {
        this.network = network;
        this.periods = periods;
        int sites = network.retailers().size() + 1;
        stock = new double[sites];
        shortage = new double[sites];
        orders = new double[sites];
        demand = new double[sites];
    }

    /** One site's figures per period. Lost units and demand are 0 at the supplier. */
    public record Rates(double holding, double shortage, double ordering, double stock, double lost, double demand) {
        public static final Rates NONE = new Rates(0, 0, 0, 0, 0, 0);

        public double cost() {
            return holding + shortage + ordering;
        }

        /** Without demand nothing is lost. */
        public double fillRate() {
            return demand > 0 ? 1 - lost / demand : 1;
        }

        public Rates plus(Rates other) {
            return plus(other, 1);
        }

        public Rates plus(Rates other, double weight) {
            return new Rates(
                    holding + weight * other.holding,
                    shortage + weight * other.shortage,
                    ordering + weight * other.ordering,
                    stock + weight * other.stock,
                    lost + weight * other.lost,
                    demand + weight * other.demand);
        }
    }

    public int periods() {
        return periods;
    }

    public Rates supplier() {
        Supplier supplier = network.supplier();
        return rates(0, supplier.holdingCost(), supplier.backorderCost(), supplier.orderCost());
    }

    public Rates retailer(int index) {
        Retailer retailer = network.retailers().get(index);
        return rates(index + 1, retailer.holdingCost(), retailer.lostSaleCost(), retailer.orderCost());
    }

    public Rates total() {
        Rates total = supplier();
        for (int i = 0; i < network.retailers().size(); i++) {
            total = total.plus(retailer(i));
        }
        return total;
    }

    private Rates rates(int site, double holdingCost, double shortageCost, double orderCost) {
        return new Rates(
                holdingCost * stock[site] / periods,
                shortageCost * shortage[site] / periods,
                orderCost * orders[site] / periods,
                stock[site] / periods,
                site == 0 ? 0 : shortage[site] / periods,
                demand[site] / periods);
    }
}
