package org.stockfold.network.internal.study;

import java.util.List;
import java.util.Map;
import org.stockfold.network.Network;

/**
 * The controllers of one network, side by side.
 *
 * @param tunedSettings by the name of each tuned controller, the network to start it from
 */
public record ControllerComparison(
        String name, List<ControllerResult> controllers, Map<String, Network> tunedSettings) {
    /** The controller of that name, which must be among them. */
    public ControllerResult controller(String controllerName) {
        return controllers.stream()
                .filter(controller -> controller.name().equals(controllerName))
                .findFirst()
                .orElseThrow();
    }
}
