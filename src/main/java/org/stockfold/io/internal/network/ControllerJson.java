package org.stockfold.io.internal.network;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.JsonObject;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.network.Controller;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.ControllerInternals;
import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.ControllerState.Debt;
import org.stockfold.network.internal.ControllerState.Delivery;
import org.stockfold.network.internal.ControllerState.Forecast;
import org.stockfold.network.internal.ControllerState.Learning;
import org.stockfold.network.internal.ControllerState.Purchase;
import org.stockfold.network.internal.ControllerState.RetailerState;

/** A saved controller. */
public final class ControllerJson {
    private static final int FORMAT_VERSION = 1;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ControllerJson() {}

    public static ObjectNode write(Controller controller) {
        ControllerInternals own = ControllerInternals.of(controller);
        return new JsonObject()
                .put("formatVersion", FORMAT_VERSION)
                .put("strategy", controller.strategy())
                // As text, since many JSON stores round a number beyond 2^53.
                .put("seed", Long.toString(own.seed()))
                .put("network", SettingsJson.write(controller.network()))
                .put("state", MAPPER.<JsonNode>valueToTree(own.state()))
                .node();
    }

    public static Controller read(String json) {
        try {
            return read(MAPPER.readTree(json));
        } catch (JsonProcessingException fault) {
            throw new InvalidInputException(
                    "The saved controller is not valid JSON (" + fault.getOriginalMessage() + "). Save it again.");
        }
    }

    public static Controller read(JsonNode node) {
        if (!node.has("strategy") && !node.has("state")) {
            throw new InvalidInputException("this is not a saved controller. Give JSON that ControllerFiles wrote.");
        }
        JsonValue root = new JsonValue(node, "", TimeUnit.DAY);
        if (root.get("formatVersion").whole() != FORMAT_VERSION) {
            throw root.get("formatVersion")
                    .wanted("format " + FORMAT_VERSION + ", or use a later release of Stockfold");
        }
        root.object("formatVersion", "strategy", "seed", "network", "state");
        JsonValue state = root.get("state").object("periods", "retailers", "backlog");
        Controller controller = Controller.start(
                SettingsJson.read(root.get("network")),
                root.get("strategy").choice(Strategy.class),
                whole(root.get("seed")));
        ControllerInternals.of(controller)
                .restore(new ControllerState(
                        whole(state.get("periods")),
                        state.get("retailers").list(ControllerJson::retailer),
                        state.get("backlog")
                                .list(debt -> new Debt(
                                        debt.object("retailer", "units")
                                                .get("retailer")
                                                .whole(),
                                        debt.get("units").number()))));
        return controller;
    }

    private static RetailerState retailer(JsonValue state) {
        state.object(
                "forecast",
                "lotsAhead",
                "owed",
                "onOrder",
                "retailerLearning",
                "supplierLearning",
                "delivery",
                "purchase");
        JsonValue forecast = state.get("forecast").object("level", "trend", "meanError", "meanAbsoluteError");
        JsonValue delivery = state.get("delivery").object("awaited", "periods", "lost");
        JsonValue purchase = state.get("purchase").object("open", "lotsUnclaimed", "periods", "cost");
        return new RetailerState(
                new Forecast(
                        forecast.get("level").number(),
                        forecast.get("trend").number(),
                        forecast.get("meanError").number(),
                        forecast.get("meanAbsoluteError").number()),
                state.get("lotsAhead").number(),
                state.get("owed").number(),
                state.get("onOrder").number(),
                learning(state.get("retailerLearning")),
                learning(state.get("supplierLearning")),
                new Delivery(
                        delivery.get("awaited").number(),
                        whole(delivery.get("periods")),
                        delivery.get("lost").number()),
                new Purchase(
                        purchase.get("open").flag(),
                        purchase.get("lotsUnclaimed").number(),
                        whole(purchase.get("periods")),
                        purchase.get("cost").number()));
    }

    private static Learning learning(JsonValue learning) {
        learning.object("choice", "meanCosts", "trials");
        return new Learning(
                learning.get("choice").whole(),
                learning.get("meanCosts").list(JsonValue::number).stream()
                        .mapToDouble(cost -> cost)
                        .toArray(),
                learning.get("trials").list(ControllerJson::whole).stream()
                        .mapToLong(count -> count)
                        .toArray());
    }

    private static long whole(JsonValue value) {
        try {
            return Long.parseLong(value.node().asText());
        } catch (NumberFormatException notWhole) {
            throw value.wanted("a whole number");
        }
    }
}
