package org.stockfold.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.Units;
import org.stockfold.io.internal.network.NetworkOptions;
import org.stockfold.io.internal.network.NetworkOptions.Given;
import org.stockfold.network.internal.study.NetworkProblem;
import org.stockfold.network.internal.study.PaperExperiment;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that complete a network problem. Those of a retailer apply to each that has no figure of its own. */
final class NetworkFlags {
    @Option(
            names = "--lead-time",
            paramLabel = "DURATION",
            description = "From the supplier to a retailer, such as \"3 days\".")
    private @Nullable String leadTime;

    @Option(
            names = "--order-quantity",
            paramLabel = "UNITS",
            description = "A retailer's lot. Default: ten periods of its demand.")
    private @Nullable String orderQuantity;

    @Option(
            names = "--holding-cost",
            paramLabel = "RATE",
            description = "The cost of one unit at a retailer, such as 0.4/month.")
    private @Nullable String holdingCost;

    @Option(
            names = "--holding-rate",
            paramLabel = "RATE",
            description = "The same as a share of the unit cost, such as 25%%/year.")
    private @Nullable String holdingRate;

    @Option(names = "--unit-cost", paramLabel = "MONEY", description = "The value of one unit.")
    private @Nullable String unitCost;

    @Option(names = "--lost-sale-cost", paramLabel = "MONEY", description = "The cost of each unit lost.")
    private @Nullable String lostSaleCost;

    @Option(names = "--order-cost", paramLabel = "MONEY", description = "The cost of a retailer's order.")
    private @Nullable String orderCost;

    @Option(
            names = "--max-smoothing",
            paramLabel = "SHARE",
            description = "The most weight that a forecast gives one period, before tuning. Default: 1.")
    private @Nullable String maxSmoothing;

    @Option(
            names = "--supplier-lead-time",
            paramLabel = "DURATION",
            description = "From the outside source to the supplier.")
    private @Nullable String supplierLeadTime;

    @Option(
            names = "--supplier-holding-cost",
            paramLabel = "RATE",
            description = "The cost of one unit at the supplier.")
    private @Nullable String supplierHoldingCost;

    @Option(
            names = "--supplier-backorder-cost",
            paramLabel = "RATE",
            description = "The cost of one unit owed to a retailer.")
    private @Nullable String supplierBackorderCost;

    @Option(names = "--supplier-order-cost", paramLabel = "MONEY", description = "The cost of a purchase.")
    private @Nullable String supplierOrderCost;

    @Option(
            names = "--tune-on",
            paramLabel = "DURATION",
            description =
                    "The start of a history to tune on; the rest is judged on. Default: 2 years or 100 periods if that is more, but at most half.")
    private @Nullable String tuneOn;

    @Option(
            names = "--fill-rate",
            paramLabel = "SHARE",
            description = "The least share of each network's demand that tuned controllers should sell.")
    private @Nullable String fillRate;

    @Option(names = "--sales-only", description = "Controllers see sales, and not the demand that was lost.")
    private boolean salesOnly;

    @Mixin
    private TableFlags tables = new TableFlags();

    NetworkOptions options() {
        List<Given> given = Stream.of(
                        text("--lead-time", "defaults.leadTime", leadTime),
                        number("--order-quantity", "defaults.orderQuantity", orderQuantity),
                        text("--holding-cost", "defaults.costs.holding", holdingCost),
                        text("--holding-rate", "defaults.costs.holdingRate", holdingRate),
                        number("--unit-cost", "defaults.unitCost", unitCost),
                        number("--lost-sale-cost", "defaults.costs.lostSale", lostSaleCost),
                        number("--order-cost", "defaults.costs.order", orderCost),
                        text("--max-smoothing", "defaults.maxSmoothing", maxSmoothing),
                        text("--supplier-lead-time", "supplier.leadTime", supplierLeadTime),
                        text("--supplier-holding-cost", "supplier.costs.holding", supplierHoldingCost),
                        text("--supplier-backorder-cost", "supplier.costs.backorder", supplierBackorderCost),
                        number("--supplier-order-cost", "supplier.costs.order", supplierOrderCost),
                        text("--tune-on", "tuning.length", tuneOn),
                        text("--fill-rate", "tuning.fillRate", fillRate),
                        text("--sales-only", "observe", salesOnly ? "sales" : null))
                .flatMap(Optional::stream)
                .toList();
        if (tables.history().size() > 1) {
            throw new InvalidInputException("--history is given more than once. A network takes one file.");
        }
        return new NetworkOptions(given, tables.history().stream().findFirst().orElse(null), tables.options());
    }

    /** The paper's cells, which fix everything but what the controllers see, their forecast and the target. */
    NetworkProblem paper() {
        NetworkOptions options = options();
        List<String> allowed = List.of("--sales-only", "--max-smoothing", "--fill-rate");
        if (options.history() != null
                || !options.tables().isEmpty()
                || !options.given().stream().map(Given::flag).allMatch(allowed::contains)) {
            throw new InvalidInputException("--paper sets the demand, costs and lead times itself. Of the options that"
                    + " describe a network, keep only " + String.join(", ", allowed) + ".");
        }
        return PaperExperiment.problem(
                !salesOnly,
                maxSmoothing == null ? 1 : Units.share("--max-smoothing", maxSmoothing),
                fillRate == null ? 0 : Units.share("--fill-rate", fillRate));
    }

    private static Optional<Given> text(String flag, String field, @Nullable String text) {
        return Optional.ofNullable(text).map(given -> new Given(flag, field, given, false));
    }

    private static Optional<Given> number(String flag, String field, @Nullable String text) {
        return Optional.ofNullable(text).map(given -> new Given(flag, field, given, true));
    }
}
