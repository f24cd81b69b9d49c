package org.stockfold.io.internal.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.io.internal.JsonObject;
import org.stockfold.network.Network;
import org.stockfold.network.internal.study.ControllerComparison;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;

/** Writes network.json, in which costs are per period. */
public final class NetworkResultWriter {
    private NetworkResultWriter() {}

    public static void write(NetworkResult result, Path file) throws IOException {
        JsonObject head = new JsonObject()
                .put("formatVersion", JsonFiles.FORMAT_VERSION)
                .put("periodDays", result.periodDays())
                .put("method", "simulated")
                .put("description", result.method())
                .put("notes", result.notes())
                .put("warnings", result.warnings())
                .put(
                        "controllers",
                        result.controllers().stream()
                                .map(NetworkResultWriter::controller)
                                .toList());
        JsonFiles.write(
                file,
                head.node(),
                "networks",
                result.networks(),
                network -> network(network).node());
    }

    private static JsonObject network(ControllerComparison network) {
        List<JsonObject> controllers = new ArrayList<>();
        for (ControllerResult controller : network.controllers()) {
            Network tuned = network.tunedSettings().get(controller.name());
            controllers.add(controller(controller).put("settings", tuned == null ? null : SettingsJson.write(tuned)));
        }
        return new JsonObject().put("name", network.name()).put("controllers", controllers);
    }

    private static JsonObject controller(ControllerResult controller) {
        return new JsonObject()
                .put("name", controller.name())
                .put("cost", controller.cost().mean())
                .put("halfWidth", controller.cost().halfWidth())
                .put("saving", estimate(controller.saving()))
                .put("savingOverTunedStatic", estimate(controller.savingOverTunedStatic()))
                .put("fillRate", controller.fillRate().mean())
                .put("fillRateHalfWidth", controller.fillRate().halfWidth())
                .put(
                        "sites",
                        controller.sites().stream()
                                .map(NetworkResultWriter::site)
                                .toList());
    }

    private static @Nullable JsonObject estimate(@Nullable Estimate estimate) {
        return estimate == null
                ? null
                : new JsonObject().put("mean", estimate.mean()).put("halfWidth", estimate.halfWidth());
    }

    private static JsonObject site(ControllerResult.Site site) {
        return new JsonObject()
                .put("id", site.id())
                .put(
                        "cost",
                        new JsonObject()
                                .put("total", site.cost())
                                .put("holding", site.holding())
                                .put("shortage", site.shortage())
                                .put("ordering", site.ordering()))
                .put("meanStock", site.meanStock())
                .put("fillRate", site.fillRate());
    }
}
