package org.stockfold.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.NamedLimitText;
import org.stockfold.io.internal.Units;
import org.stockfold.support.internal.Words;
import picocli.CommandLine.Option;

/** The options that set shared limits. */
final class LimitFlags {
    private static final String LIMIT = "--limit";

    @Option(
            names = "--catalog-fill-rate",
            paramLabel = "SHARE",
            description = "The least fill rate of the catalogue as a whole.")
    private @Nullable String catalogFillRate;

    @Option(names = "--budget", paramLabel = "MONEY", description = "The most that the stock may be worth.")
    private @Nullable String budget;

    @Option(
            names = "--capacity",
            paramLabel = "UNITS",
            description = "The most that all items may order at one review.")
    private @Nullable String capacity;

    @Option(
            names = LIMIT,
            paramLabel = "LIMIT",
            description = {
                "A limit of your own; repeat it for more. Write [NAME:] MEASURE [times COLUMN] [where COLUMN = VALUE] [per COLUMN] at most AMOUNT. The measures are stock, topStock, stockValue, orderRate, changes, and fillRate, which takes \"at least\".",
                "\"racking: stock times Litres at most 32000\"",
                "\"fillRate where Class != C at least 99%%\"",
                "\"orderRate per Buyer at most Ann=9/week, others=5/week\"",
                "For sweep, also the limit to vary: budget, capacity, fillRate or a NAME."
            })
    private List<String> named = new ArrayList<>();

    private @Nullable String varied;

    /**
     * Takes the one {@code --limit} that sets nothing as the name of the limit to vary. Without one, that is the only
     * limit that is set there.
     */
    String takeVaried() {
        List<String> names = named.stream()
                .filter(text -> !NamedLimitText.setsAnAmount(text))
                .toList();
        if (names.size() == 1) {
            varied = names.get(0);
            return varied.strip();
        }
        if (names.isEmpty() && named.size() == 1) {
            return NamedLimitText.read(LIMIT, named.get(0), TimeUnit.YEAR).name();
        }
        throw new InvalidInputException((names.isEmpty()
                        ? "No " + LIMIT + " names the limit to vary."
                        : LIMIT + " names " + Words.someAndRest(names) + ", and a sweep varies only one.")
                + " Give one of budget, capacity, fillRate or a limit's name, as in " + LIMIT + " budget.");
    }

    /**
     * The file's limits under these options. An option replaces a built-in limit's amount and keeps the rest of what
     * the file says about it; it replaces all of a named limit.
     */
    Limits applyTo(Limits given, TimeUnit unit) {
        Limits.Builder limits = given.toBuilder().named(named(given, unit));
        if (catalogFillRate != null) {
            double target = Units.share("--catalog-fill-rate", catalogFillRate);
            FillRateLimit old = given.fillRate();
            limits.fillRate(old == null ? FillRateLimit.of(target) : FillRateLimit.of(target, old.weighting()));
        }
        if (budget != null) {
            double money = Units.amount("--budget", budget);
            Budget old = given.budget();
            limits.budget(old == null ? Budget.average(money) : old.withAmount(money));
        }
        if (capacity != null) {
            Capacity old = given.capacity();
            limits.capacity((old == null ? Capacity.builder() : old.toBuilder())
                    .amount(Units.amount("--capacity", capacity))
                    .cycleAmounts(Map.of())
                    .slotAmounts(List.of())
                    .build());
        }
        return limits.build();
    }

    private List<NamedLimit> named(Limits given, TimeUnit unit) {
        Map<String, NamedLimit> byName = new LinkedHashMap<>();
        given.named().forEach(limit -> byName.put(limit.name(), limit));
        Set<String> typed = new HashSet<>();
        for (String text : named) {
            if (!text.equals(varied)) {
                NamedLimit limit = NamedLimitText.read(LIMIT, text, unit);
                if (!typed.add(limit.name())) {
                    throw new InvalidInputException(LIMIT + " sets " + Words.quoted(limit.name())
                            + " twice. Keep one, or give each its own name before a colon.");
                }
                byName.put(limit.name(), limit);
            }
        }
        return List.copyOf(byName.values());
    }
}
