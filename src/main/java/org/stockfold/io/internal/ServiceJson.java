package org.stockfold.io.internal;

import org.stockfold.catalog.Service;

/** Service targets and levels as files spell them. */
final class ServiceJson {
    private ServiceJson() {}

    static Service read(JsonValue json) {
        return levels(json.object("fillRate", "cycleService", "servedAtOnce", "meanWait"));
    }

    /** Passes over keys that it does not know. */
    static Service levels(JsonValue json) {
        return Service.builder()
                .fillRate(json.get("fillRate").orNull(JsonValue::share))
                .cycleService(json.get("cycleService").orNull(JsonValue::share))
                .servedAtOnce(json.get("servedAtOnce").orNull(JsonValue::share))
                .meanWait(json.get("meanWait").orNull(JsonValue::duration))
                .build();
    }

    static JsonObject write(Service service) {
        return new JsonObject()
                .put("fillRate", service.fillRate())
                .put("cycleService", service.cycleService())
                .put("servedAtOnce", service.servedAtOnce())
                .put("meanWait", service.meanWait());
    }
}
