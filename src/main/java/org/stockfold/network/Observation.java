package org.stockfold.network;

import java.util.Arrays;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.internal.SiteRanges;

/**
 * What every site reports at the close of a period, after its receipts and sales and before any new order. All figures
 * are in units. One observation can be filled in again for each period. Setters throw {@link InvalidInputException} for
 * a figure that is negative or not a number.
 */
public final class Observation {
    private final Network network;
    private final double[] sales;
    private final double[] lostSales;
    private final double[] stock;
    private final double[] inTransit;
    private double supplierStock = Double.NaN;
    private double supplierOnOrder = Double.NaN;

    /** An observation in which no site has reported yet. */
    public Observation(Network network) {
        this.network = network;
        sales = new double[network.retailers().size()];
        Arrays.fill(sales, Double.NaN);
        lostSales = sales.clone();
        stock = sales.clone();
        inTransit = sales.clone();
    }

    /** Reports the supplier's stock on hand, and what it has bought and not yet received. */
    public Observation supplier(double stock, double onOrder) {
        if (!SiteRanges.isQuantity(stock) || !SiteRanges.isQuantity(onOrder)) {
            SiteRanges ranges = new SiteRanges("supplier");
            ranges.quantity("stock", stock);
            ranges.quantity("onOrder", onOrder);
        }
        supplierStock = stock;
        supplierOnOrder = onOrder;
        return this;
    }

    /** Reports a retailer's sales, its stock on hand, and what was shipped to it and has not arrived. */
    public Observation retailer(int retailer, double sales, double stock, double inTransit) {
        if (!SiteRanges.isQuantity(sales) || !SiteRanges.isQuantity(stock) || !SiteRanges.isQuantity(inTransit)) {
            ranges(retailer).quantity("sales", sales);
            ranges(retailer).quantity("stock", stock);
            ranges(retailer).quantity("inTransit", inTransit);
        }
        this.sales[retailer] = sales;
        this.stock[retailer] = stock;
        this.inTransit[retailer] = inTransit;
        lostSales[retailer] = Double.NaN;
        return this;
    }

    /** The same, where the demand that was lost is known too. Otherwise the controller estimates it. */
    public Observation retailer(int retailer, double sales, double stock, double inTransit, double lostSales) {
        if (!SiteRanges.isQuantity(lostSales)) {
            ranges(retailer).quantity("lostSales", lostSales);
        }
        retailer(retailer, sales, stock, inTransit);
        this.lostSales[retailer] = lostSales;
        return this;
    }

    /** The network observed. */
    public Network network() {
        return network;
    }

    /** As reported, or NaN. */
    public double supplierStock() {
        return supplierStock;
    }

    /** As reported, or NaN. */
    public double supplierOnOrder() {
        return supplierOnOrder;
    }

    /** As reported, or NaN. */
    public double sales(int retailer) {
        return sales[retailer];
    }

    /** As reported, or NaN. */
    public double lostSales(int retailer) {
        return lostSales[retailer];
    }

    /** As reported, or NaN. */
    public double stock(int retailer) {
        return stock[retailer];
    }

    /** As reported, or NaN. */
    public double inTransit(int retailer) {
        return inTransit[retailer];
    }

    private SiteRanges ranges(int retailer) {
        return SiteRanges.ofRetailer(network.retailers().get(retailer).id());
    }
}
