package org.stockfold.network;

import org.stockfold.catalog.InvalidInputException;

/**
 * Decides a network's orders, one period at a time.
 *
 * <pre>{@code
 * Controller controller = Controller.start(network, Strategy.DISTRIBUTED, 1);
 * Orders orders = controller.review(new Observation(network).supplier(0, 500).retailer(0, 48, 310, 0));
 * }</pre>
 *
 * <p>A controller assumes that its shipments are made, and is not thread-safe. {@code org.stockfold.io.ControllerFiles}
 * saves and resumes it. Only Stockfold implements this interface, so it may gain methods.
 */
public interface Controller {
    /** A controller that has seen nothing yet. The same seed and observations give the same orders. */
    static Controller start(Network network, Strategy strategy, long seed) {
        return new NetworkController(network, strategy, seed);
    }

    /**
     * Learns from one period and returns the orders to place. Call it once for every period, in order.
     *
     * @throws InvalidInputException if a site has not reported; the controller is then unchanged
     */
    Orders review(Observation observation);

    /** The network under control. */
    Network network();

    /** The strategy that it follows. */
    Strategy strategy();

    /** The number of periods reviewed so far. */
    long periods();

    /** A retailer's expected demand in the next period, in units. */
    double forecast(int retailer);

    /** The position, in units on hand and on order, at or below which a retailer's next order falls. */
    double reorderPoint(int retailer);

    /** The {@linkplain Retailer#safetyFactor() safety factor} that a retailer now uses. */
    double safetyFactor(int retailer);

    /** The {@linkplain Retailer#supplierSafetyFactor() safety factor} that the supplier now uses for a retailer. */
    double supplierSafetyFactor(int retailer);
}
