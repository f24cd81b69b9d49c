package org.stockfold.io.internal.network;

import org.stockfold.io.internal.JsonObject;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Supplier;

/** A network with every setting explicit, in periods and per period. */
final class SettingsJson {
    private SettingsJson() {}

    static JsonObject write(Network network) {
        Supplier supplier = network.supplier();
        return new JsonObject()
                .put(
                        "supplier",
                        new JsonObject()
                                .put("leadTime", supplier.leadTime())
                                .put("holdingCost", supplier.holdingCost())
                                .put("backorderCost", supplier.backorderCost())
                                .put("orderCost", supplier.orderCost()))
                .put(
                        "retailers",
                        network.retailers().stream().map(SettingsJson::write).toList());
    }

    private static JsonObject write(Retailer retailer) {
        return new JsonObject()
                .put("id", retailer.id())
                .put("leadTime", retailer.leadTime())
                .put("orderQuantity", retailer.orderQuantity())
                .put("holdingCost", retailer.holdingCost())
                .put("lostSaleCost", retailer.lostSaleCost())
                .put("orderCost", retailer.orderCost())
                .put("meanDemand", retailer.meanDemand())
                .put("demandSd", retailer.demandSd())
                .put("baseReorderPoint", retailer.baseReorderPoint())
                .put("safetyFactor", retailer.safetyFactor())
                .put("supplierSafetyFactor", retailer.supplierSafetyFactor())
                .put("maxSmoothing", retailer.maxSmoothing());
    }

    static Network read(JsonValue network) {
        network.object("supplier", "retailers");
        JsonValue supplier = network.get("supplier").object("leadTime", "holdingCost", "backorderCost", "orderCost");
        return Network.of(
                Supplier.builder()
                        .leadTime(supplier.get("leadTime").whole())
                        .holdingCost(supplier.get("holdingCost").number())
                        .backorderCost(supplier.get("backorderCost").number())
                        .orderCost(supplier.get("orderCost").number())
                        .build(),
                network.get("retailers").list(SettingsJson::retailer));
    }

    private static Retailer retailer(JsonValue retailer) {
        retailer.object(
                "id",
                "leadTime",
                "orderQuantity",
                "holdingCost",
                "lostSaleCost",
                "orderCost",
                "meanDemand",
                "demandSd",
                "baseReorderPoint",
                "safetyFactor",
                "supplierSafetyFactor",
                "maxSmoothing");
        return Retailer.builder(retailer.get("id").text())
                .leadTime(retailer.get("leadTime").whole())
                .orderQuantity(retailer.get("orderQuantity").number())
                .holdingCost(retailer.get("holdingCost").number())
                .lostSaleCost(retailer.get("lostSaleCost").number())
                .orderCost(retailer.get("orderCost").number())
                .meanDemand(retailer.get("meanDemand").number())
                .demandSd(retailer.get("demandSd").number())
                .baseReorderPoint(retailer.get("baseReorderPoint").orNull(JsonValue::number))
                .safetyFactor(retailer.get("safetyFactor").number())
                .supplierSafetyFactor(retailer.get("supplierSafetyFactor").orNull(JsonValue::number))
                .maxSmoothing(retailer.get("maxSmoothing").number())
                .build();
    }
}
