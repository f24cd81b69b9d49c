package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.wording.internal.BacktestWords;

/** Writes backtest.json. */
public final class BacktestJson {
    private BacktestJson() {}

    /** Writes the file whole or not at all; {@code timeUnit} is that of the policies' review cycles. */
    public static void write(BacktestResult result, TimeUnit timeUnit, Path file) throws IOException {
        BacktestResult.NewItems apart = result.newItems();
        JsonObject head = JsonObject.file(timeUnit)
                .put("early", span(result.early()))
                .put("heldOut", span(result.heldOut()))
                .put("status", result.status())
                .put("cutShort", result.cutShort())
                .put("weighting", result.weighting())
                .put(
                        "methods",
                        result.methods().stream()
                                .map(method -> figures(named(method.name()).put("items", method.items()), method))
                                .toList())
                .put("textbookAtEqualFillRate", equalService(result.equalService()))
                .put(
                        "noEarlyDemand",
                        new JsonObject()
                                .put("items", apart.items())
                                .put("demanded", apart.demanded())
                                .put("demand", apart.demand())
                                .put("share", apart.share()))
                .put("limits", result.limits().stream().map(BacktestJson::limit).toList())
                .put("curves", result.curves().stream().map(BacktestJson::curve).toList())
                .put(
                        "notes",
                        Stream.concat(result.notes().stream(), BacktestWords.warnings(result).stream())
                                .toList());
        JsonFiles.write(
                file, head.node(), "items", result.items(), item -> item(item).node());
    }

    private static JsonObject named(String name) {
        return new JsonObject().put("name", name);
    }

    private static JsonObject span(BacktestResult.Span span) {
        return new JsonObject()
                .put("first", span.first())
                .put("last", span.last())
                .put("periods", span.periods());
    }

    private static JsonObject figures(JsonObject json, BacktestResult.Outcome outcome) {
        return json.put("promisedFillRate", outcome.promisedFillRate())
                .put("deliveredFillRate", outcome.deliveredFillRate())
                .put("halfWidth", outcome.halfWidth())
                .put("deliveredFillRateByValue", outcome.deliveredByValue())
                .put("promisedStockValue", outcome.promisedStockValue())
                .put("meanStockValue", outcome.meanStockValue())
                .put("orders", outcome.orders());
    }

    private static @Nullable JsonObject equalService(BacktestResult.@Nullable EqualService equal) {
        return equal == null
                ? null
                : new JsonObject()
                        .put("safetyFactor", equal.safetyFactor())
                        .put("deliveredFillRate", equal.deliveredFillRate())
                        .put("deliveredFillRateByValue", equal.deliveredByValue())
                        .put("meanStockValue", equal.meanStockValue())
                        .put("saving", equal.saving());
    }

    private static JsonObject limit(BacktestResult.LimitOutcome limit) {
        return named(limit.use().name())
                .put("measure", limit.use().measure())
                .put("group", limit.use().group())
                .put("limit", limit.use().limit())
                .put("promised", limit.promised())
                .put("delivered", limit.delivered());
    }

    private static JsonObject curve(BacktestResult.Curve curve) {
        return named(curve.name())
                .put(
                        "points",
                        curve.points().stream()
                                .map(point -> figures(new JsonObject(), point))
                                .toList());
    }

    private static JsonObject item(BacktestResult.ItemOutcome item) {
        return new JsonObject()
                .put("id", item.id())
                .put("policy", PolicyJson.write(item.policy()))
                .put("promisedFillRate", item.promisedFillRate())
                .put("deliveredFillRate", item.deliveredFillRate())
                .put("expectedDemand", item.expectedDemand())
                .put("demand", item.demand())
                .put("served", item.served())
                .put("meanStock", item.meanStock())
                .put("meanStockValue", item.meanStock() * item.unitCost());
    }
}
