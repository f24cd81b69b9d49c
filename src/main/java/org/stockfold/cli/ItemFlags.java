package org.stockfold.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.io.internal.Overrides;
import org.stockfold.io.internal.Units;
import org.stockfold.support.internal.Words;
import picocli.CommandLine.Option;

/** The options that give a field to every item that has no value of its own. */
final class ItemFlags {
    @Option(
            names = "--fill-rate",
            paramLabel = "SHARE",
            description = "Each item's least share of units served from stock, such as 95%%.")
    private @Nullable String fillRate;

    @Option(
            names = "--cycle-service",
            paramLabel = "SHARE",
            description = "Each item's least share of cycles with nothing short.")
    private @Nullable String cycleService;

    @Option(names = "--order-cost", paramLabel = "MONEY", description = "The cost of placing an order.")
    private @Nullable String orderCost;

    @Option(
            names = "--holding-rate",
            paramLabel = "RATE",
            description = "The cost of holding stock as a share of its value, such as 25%%/year.")
    private @Nullable String holdingRate;

    @Option(
            names = "--holding-cost",
            paramLabel = "RATE",
            description = "The cost of holding one unit, such as 0.4/month.")
    private @Nullable String holdingCost;

    @Option(
            names = "--backorder-cost",
            paramLabel = "RATE",
            description = "The cost of one unit waiting, such as 2/week.")
    private @Nullable String backorderCost;

    @Option(
            names = "--per-unit-short",
            paramLabel = "MONEY",
            description = "The cost of each unit not served from stock.")
    private @Nullable String perUnitShort;

    @Option(names = "--lost-sales", description = "Demand that stock cannot cover is lost, and does not wait.")
    private boolean lostSales;

    @Option(
            names = "--lost-sale-cost",
            paramLabel = "MONEY",
            description = "The cost of each unit lost. It implies --lost-sales.")
    private @Nullable String lostSaleCost;

    @Option(names = "--unit-cost", paramLabel = "MONEY", description = "The value of one unit.")
    private @Nullable String unitCost;

    @Option(
            names = "--lead-time",
            paramLabel = "DURATION",
            description = "The time from order to receipt, such as \"14 days\".")
    private @Nullable String leadTime;

    @Option(
            names = "--review",
            paramLabel = "DURATION",
            description =
                    "The review cycle, or several to choose from, such as \"1 week,2 weeks\". Default: the history's period.")
    private @Nullable String review;

    @Option(
            names = "--policies",
            paramLabel = "TYPES",
            description =
                    "The types of rule to choose from: minMax, fixedQuantity and, with lost sales, capped. Default: minMax.")
    private @Nullable String policies;

    @Option(names = "--min-order", paramLabel = "UNITS", description = "The least quantity of an order.")
    private @Nullable String minOrder;

    @Option(names = "--pack-size", paramLabel = "UNITS", description = "Orders are multiples of this quantity.")
    private @Nullable String packSize;

    @Option(
            names = "--min-reorder-point",
            paramLabel = "UNITS|none",
            description = "The lowest reorder point. Default: -1 for a table's items whose waiting costs nothing.")
    private @Nullable String minReorderPoint;

    @Option(
            names = "--max-stock",
            paramLabel = "UNITS",
            description = "The most that an item may have on hand and on order.")
    private @Nullable String maxStock;

    @Option(
            names = "--max-cover",
            paramLabel = "DURATION",
            description = "The same as a duration of mean demand, such as \"6 months\".")
    private @Nullable String maxCover;

    @Option(names = "--shelf-life", paramLabel = "DURATION", description = "How long a unit keeps once it is received.")
    private @Nullable String shelfLife;

    @Option(
            names = "--stock-basis",
            paramLabel = "closing|timeAverage",
            description = "Whether stock is counted at each period's close (default) or averaged over time.")
    private @Nullable String stockBasis;

    @Option(names = "--model", paramLabel = "NAME", description = "The items' model. Default: periodic.")
    private @Nullable String model;

    private record Flag(
            String option, String field, @Nullable String text, BiFunction<String, String, JsonNode> reader) {}

    /** The options that were given, each checked under its own name. */
    List<Overrides.Default> defaults() {
        if (holdingRate != null && holdingCost != null) {
            throw new InvalidInputException("--holding-rate and --holding-cost are both given. Keep one of them.");
        }
        List<Overrides.Default> defaults = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Flag flag : flags()) {
            String text = flag.text();
            try {
                if (text != null) {
                    defaults.add(new Overrides.Default(
                            flag.option(), flag.field(), flag.reader().apply(flag.option(), text)));
                }
            } catch (InvalidInputException fault) {
                problems.addAll(fault.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return defaults;
    }

    private List<Flag> flags() {
        return List.of(
                new Flag("--fill-rate", "service.fillRate", fillRate, ItemFlags::share),
                new Flag("--cycle-service", "service.cycleService", cycleService, ItemFlags::share),
                new Flag("--order-cost", "costs.order", orderCost, ItemFlags::amount),
                new Flag("--holding-rate", "costs.holdingRate", holdingRate, ItemFlags::shareRate),
                new Flag("--holding-cost", "costs.holding", holdingCost, ItemFlags::moneyRate),
                new Flag("--backorder-cost", "costs.backorder", backorderCost, ItemFlags::moneyRate),
                new Flag("--per-unit-short", "costs.perUnitShort", perUnitShort, ItemFlags::amount),
                new Flag(
                        "--lost-sales",
                        "shortage",
                        lostSales || lostSaleCost != null ? "lostSales" : null,
                        ItemFlags::text),
                new Flag("--lost-sale-cost", "costs.lostSale", lostSaleCost, ItemFlags::amount),
                new Flag("--unit-cost", "unitCost", unitCost, ItemFlags::amount),
                new Flag("--lead-time", "leadTime", leadTime, ItemFlags::duration),
                new Flag("--review", "reviewCycles", review, (option, text) -> list(option, text, ItemFlags::cycle)),
                new Flag(
                        "--policies",
                        "policies",
                        policies,
                        (option, text) -> list(option, text, (name, type) -> choice(name, type, Policy.Type.class))),
                new Flag("--min-order", "minOrder", minOrder, ItemFlags::amount),
                new Flag("--pack-size", "packSize", packSize, ItemFlags::amount),
                new Flag("--min-reorder-point", "minReorderPoint", minReorderPoint, ItemFlags::level),
                new Flag("--max-stock", "maxStock", maxStock, ItemFlags::amount),
                new Flag("--max-cover", "maxCover", maxCover, ItemFlags::cover),
                new Flag("--shelf-life", "shelfLife", shelfLife, ItemFlags::cover),
                new Flag(
                        "--stock-basis",
                        "stockBasis",
                        stockBasis,
                        (option, text) -> choice(option, text, Item.StockBasis.class)),
                new Flag("--model", "model", model, ItemFlags::text));
    }

    private static JsonNode text(String option, String text) {
        if (text.isBlank()) {
            throw new InvalidInputException(option + " is empty. Give it a value, or leave it out.");
        }
        return TextNode.valueOf(text.strip());
    }

    private static JsonNode share(String option, String text) {
        return DoubleNode.valueOf(Units.share(option, text));
    }

    private static JsonNode amount(String option, String text) {
        return DoubleNode.valueOf(Units.amount(option, text));
    }

    /** A number that may be negative, or "none". */
    private static JsonNode level(String option, String text) {
        String plain = text.strip();
        if (plain.equalsIgnoreCase("none")) {
            return NullNode.getInstance();
        }
        boolean negative = plain.startsWith("-");
        double size = Units.amount(option, negative ? plain.substring(1) : plain);
        return DoubleNode.valueOf(negative ? 0.0 - size : size);
    }

    // Durations and rates stay text, since the problem's time unit is not known yet.
    private static JsonNode duration(String option, String text) {
        Units.duration(option, text, TimeUnit.DAY);
        return text(option, text);
    }

    private static JsonNode cover(String option, String text) {
        if (Units.duration(option, text, TimeUnit.DAY) == 0) {
            throw new InvalidInputException(option + " is 0. Give a duration such as \"6 months\", or leave it out.");
        }
        return text(option, text);
    }

    private static JsonNode cycle(String option, String text) {
        if (Units.duration(option, text, TimeUnit.DAY) == 0) {
            throw new InvalidInputException(option + " is 0. Give a review cycle such as \"1 week\".");
        }
        return text(option, text);
    }

    private static JsonNode shareRate(String option, String text) {
        if (Units.rate(option, text, TimeUnit.YEAR) > 2 && !text.contains("%")) {
            throw new InvalidInputException(option + " is \"" + text
                    + "\", which is over twice the unit cost a year. Write a percentage, such as 25%/year.");
        }
        return text(option, text);
    }

    private static JsonNode moneyRate(String option, String text) {
        if (text.contains("%")) {
            throw new InvalidInputException(option + " is \"" + text
                    + "\". Give an amount of money such as 1.5/week; only --holding-rate is a share.");
        }
        Units.rate(option, text, TimeUnit.YEAR);
        return text(option, text);
    }

    private static <E extends Enum<E>> JsonNode choice(String option, String text, Class<E> type) {
        return TextNode.valueOf(Words.key(new JsonValue(text(option, text), option, TimeUnit.YEAR).choice(type)));
    }

    private static JsonNode list(String option, String text, BiFunction<String, String, JsonNode> reader) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (String element : text.split(",", -1)) {
            list.add(reader.apply(option, element));
        }
        return list;
    }
}
