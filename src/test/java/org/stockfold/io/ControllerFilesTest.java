package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Observation;
import org.stockfold.network.Orders;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.simulation.NetworkSimulator;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.network.internal.simulation.TestNetworks;
import org.stockfold.network.internal.simulation.Trace;

class ControllerFilesTest {
    /** Written by release 0.1.0. It must resume for ever, so never write it again. */
    private static final Path FORMAT_1 = Path.of("src/test/resources/org/stockfold/io/controller-format-1.json");

    @Property(tries = 40, seed = "1")
    void aResumedRunEqualsAnUnbrokenOne(@ForAll long seed, @ForAll Strategy strategy, @ForAll boolean seesLostSales) {
        Network network = TestNetworks.random(seed);
        RetailDemand path = TestNetworks.drifting(network, 300, seed);
        Controller resumed = new TestNetworks.Relay(
                Controller.start(network, strategy, seed),
                (controller, orders) -> controller.periods() % 23 == 0
                        ? ControllerFiles.fromJson(ControllerFiles.toJson(controller))
                        : controller);
        Trace expected =
                new NetworkSimulator(Controller.start(network, strategy, seed), path, seesLostSales).trace("", 5, 300);
        Trace actual = new NetworkSimulator(resumed, path, seesLostSales).trace("", 5, 300);
        assertThat(series(actual)).isDeepEqualTo(series(expected));
    }

    private static double[][] series(Trace trace) {
        return trace.retailers().stream()
                .flatMap(each -> Stream.of(
                        trace.supplierStock(),
                        each.stock(),
                        each.reorderPoint(),
                        each.safetyFactor(),
                        each.supplierSafetyFactor()))
                .toArray(double[][]::new);
    }

    @Test
    void format1ResumesAndIsWrittenBackUnchanged(@TempDir Path folder) throws IOException {
        Controller controller = ControllerFiles.read(FORMAT_1);
        Path copy = folder.resolve("copy.json");
        ControllerFiles.write(controller, copy);
        ObjectMapper mapper = new ObjectMapper();
        assertThat(mapper.readTree(copy.toFile())).isEqualTo(mapper.readTree(FORMAT_1.toFile()));

        // The file's backlog holds one lot for north, which goes out as soon as the supplier has it.
        Orders orders = controller.review(new Observation(controller.network())
                .supplier(500, 0)
                .retailer(0, 50, 400, 0)
                .retailer(1, 50, 900, 0));
        assertThat(controller.strategy()).isEqualTo(Strategy.DISTRIBUTED);
        assertThat(List.of(orders.shipment(0), orders.shipment(1), orders.order(0)))
                .containsExactly(500.0, 0.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"formatVersion\":1 | \"formatVersion\":2 | later release",
                "\"lotsAhead\" | \"lotAhead\" | lotsAhead",
                "\"choice\": | \"choice\":9 | choice is 9",
                "\"retailer\":0 | \"retailer\":7 | backlog.retailer is 7",
                "\"level\": | \"level\":- | forecast.level",
                "\"state\": | \"state\" | not valid JSON"
            })
    void aDamagedStateIsRefusedByName(String intact, String damaged, String message) {
        String json = ControllerFiles.toJson(ControllerFiles.read(FORMAT_1)).replace("\"choice\":0", "\"choice\":1");
        assertThatThrownBy(() -> ControllerFiles.fromJson(json.replace(intact, damaged)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
