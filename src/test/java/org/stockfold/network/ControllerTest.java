package org.stockfold.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.network.internal.simulation.TestNetworks.network;
import static org.stockfold.network.internal.simulation.TestNetworks.retailer;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.TestNetworks;
import org.stockfold.network.internal.simulation.Trace;

class ControllerTest {
    private final Network network =
            network(2, retailer("north").baseReorderPoint(20.0).supplierSafetyFactor(0.0));

    @Test
    void theSupplierBuysAheadAndShipsWhenTheRetailerOrders() {
        Controller controller = Controller.start(network, Strategy.STATIC, 1);
        assertThat(controller.reorderPoint(0)).isEqualTo(170);
        assertThat(review(controller, 271, 0, 0).purchase()).isZero();
        Orders ahead = review(controller, 270, 0, 0);
        assertThat(ahead.purchase()).isEqualTo(500);
        assertThat(ahead.order(0)).isZero();
        Orders early = review(controller, 170, 0, 500);
        assertThat(List.of(early.purchase(), early.order(0), early.shipment(0))).containsExactly(0.0, 500.0, 0.0);
        Orders shipped = review(controller, 120, 500, 0);
        assertThat(List.of(shipped.purchase(), shipped.order(0), shipped.shipment(0)))
                .containsExactly(0.0, 0.0, 500.0);
    }

    @Test
    void aShortDeliveryIsShippedInPartAndBoughtAgain() {
        Controller controller = Controller.start(network, Strategy.CENTRALIZED, 1);
        assertThat(review(controller, 100, 0, 0).purchase()).isEqualTo(500);
        Orders orders = review(controller, 50, 480, 0);
        assertThat(orders.shipment(0)).isEqualTo(480);
        assertThat(orders.purchase()).isEqualTo(20);
    }

    @Test
    void anEmptyShelfDoesNotTalkTheForecastDown() {
        Network starved =
                network(2, retailer("a").leadTime(9).baseReorderPoint(-1000.0).maxSmoothing(0.1));
        RetailDemand path = TestNetworks.steady(starved, 50, 0.2, 2000);
        Trace.RetailerTrace trace = new NetworkSimulator(Controller.start(starved, Strategy.FORECAST, 1), path, false)
                .trace("", 1, 2000)
                .retailers()
                .get(0);
        assertThat(Arrays.stream(trace.stock()).filter(stock -> stock == 0).count())
                .isGreaterThan(800);
        assertThat(Arrays.stream(trace.forecast()).average().orElseThrow()).isCloseTo(50, withinPercentage(4));
    }

    @Test
    void badReportsAreRefusedByNameAndChangeNothing() {
        Controller controller = Controller.start(network, Strategy.DISTRIBUTED, 1);
        assertThatThrownBy(() -> controller.review(new Observation(network).supplier(0, 0)))
                .hasMessageContaining("\"north\" has not reported");
        assertThatThrownBy(() -> controller.review(new Observation(network).retailer(0, 1, 1, 1)))
                .hasMessageContaining("supplier has not reported");
        assertThatThrownBy(() -> new Observation(network).retailer(0, 5, -1, 0))
                .hasMessageContaining("\"north\": stock is -1");
        assertThatThrownBy(() -> controller.review(new Observation(network(1, retailer("south")))))
                .hasMessageContaining("another network");
        assertThat(controller.periods()).isZero();
    }

    @Test
    void badNetworksAreRefusedByName() {
        assertThatThrownBy(() -> network(1, retailer("a"), retailer("a")))
                .hasMessageContaining("\"a\" is listed twice");
        assertThatThrownBy(() -> retailer("a").leadTime(0).build()).hasMessageContaining("\"a\": leadTime is 0");
        assertThatThrownBy(() -> retailer("a").orderQuantity(Double.NaN).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("orderQuantity");
    }

    private Orders review(Controller controller, double stock, double supplierStock, double onOrder) {
        return controller.review(new Observation(network)
                .supplier(supplierStock, onOrder)
                .retailer(network.indexOf("north"), 50, stock, 0));
    }
}
