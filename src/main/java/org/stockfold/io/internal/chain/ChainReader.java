package org.stockfold.io.internal.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.placement.Stage;
import org.stockfold.placement.SupplyChain;
import org.stockfold.support.internal.Words;

/** Reads a supply chain from a JSON file or from tables, with demand from a history where there is one. */
public final class ChainReader {
    /** A yearly holding rate above this was more likely meant for a year than for the file's time unit. */
    private static final double PLAUSIBLE_RATE = 5;

    /**
     * A chain that is ready to solve.
     *
     * @param notes for the summary
     * @param warnings what the planner should check
     * @param files every file that was read
     */
    public record Read(SupplyChain chain, List<String> notes, List<String> warnings, List<Path> files) {}

    private ChainReader() {}

    /** Throws {@link InvalidInputException}. */
    public static Read read(Path file, ChainOptions options) {
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        if (json && (options.links() != null || options.linksSheet() != null)) {
            throw new InvalidInputException("a JSON file lists its own links. Leave out --links and --links-sheet.")
                    .at(file.toString());
        }
        ChainDraft draft = json ? ChainJson.read(file) : ChainTables.read(file, options);
        List<Path> history = options.history().isEmpty() ? draft.history : options.history();
        List<String> idle = ChainTables.onlyForHistory(options.tables());
        if (history.isEmpty() && !idle.isEmpty()) {
            throw new InvalidInputException(String.join(", ", idle)
                    + " can only apply to a history, and there is none. Remove it, or give --history.");
        }
        Map<String, Demand> fitted = history.isEmpty()
                ? Map.of()
                : ChainHistory.fit(
                        draft, history, draft.historyOptions.overriddenBy(ChainTables.forHistory(options.tables())));
        List<Stage> stages =
                stages(draft, fitted, options.cycleService() != null ? options.cycleService() : draft.cycleService);
        List<Path> own = Stream.concat(Stream.of(file), Stream.ofNullable(options.links()))
                .toList();
        SupplyChain chain;
        try {
            chain = SupplyChain.builder(draft.unit, holdingRate(draft, options))
                    .stages(stages)
                    .links(draft.links)
                    .build();
        } catch (InvalidInputException fault) {
            throw fault.at(own.stream().map(Path::toString).collect(Collectors.joining(" and ")));
        }
        warnOfGuesses(chain, draft.warnings);
        return new Read(
                chain,
                List.copyOf(draft.notes),
                List.copyOf(draft.warnings),
                Stream.concat(own.stream(), history.stream()).toList());
    }

    private static double holdingRate(ChainDraft draft, ChainOptions options) {
        Double rate = options.yearlyHoldingRate() != null ? options.yearlyHoldingRate() : draft.yearlyHoldingRate;
        if (rate == null) {
            throw new InvalidInputException(
                    "the holding rate is missing. Give one such as 25%/year, with --holding-rate or as holdingRate in a JSON file.");
        }
        if (rate > PLAUSIBLE_RATE) {
            draft.warnings.add("The holding rate comes to " + Words.percent(rate)
                    + " a year. If that is not meant, write it like 25%/year.");
        }
        return rate;
    }

    private static List<Stage> stages(ChainDraft draft, Map<String, Demand> fitted, @Nullable Double usualService) {
        List<Stage> stages = new ArrayList<>();
        List<InvalidInputException> faults = new ArrayList<>();
        for (ChainDraft.Entry entry : draft.entries) {
            Demand demand = entry.demand() != null
                    ? entry.demand()
                    : fitted.get(entry.stage().id());
            Double service = entry.cycleService() != null ? entry.cycleService() : usualService;
            try {
                stages.add(entry.stage().toBuilder()
                        .demand(demand)
                        .cycleService(demand == null ? null : service)
                        .build());
            } catch (InvalidInputException fault) {
                faults.add(fault.at(entry.place()));
            }
        }
        if (!faults.isEmpty()) {
            throw InvalidInputException.of(faults);
        }
        return stages;
    }

    private static void warnOfGuesses(SupplyChain chain, List<String> warnings) {
        List<String> unpromised = ids(
                chain,
                stage -> stage.demand() != null && stage.maxServiceTime() == null && stage.fixedServiceTime() == null);
        if (!unpromised.isEmpty()) {
            warnings.add("No max service time is given for " + Words.someAndRest(unpromised)
                    + ", so demand there is served at once.");
        }
        List<String> unknown = ids(
                chain,
                stage -> stage.currentServiceTime() == null
                        && stage.fixedServiceTime() == null
                        && stage.demand() == null
                        && stage.stockAllowed());
        if (!unknown.isEmpty()
                && !ids(chain, stage -> stage.currentServiceTime() != null).isEmpty()) {
            warnings.add("No current service time is given for " + Words.someAndRest(unknown)
                    + ". The saving takes it as 0, with stock held there today.");
        }
    }

    private static List<String> ids(SupplyChain chain, Predicate<Stage> test) {
        return chain.stages().stream().filter(test).map(Stage::id).toList();
    }
}
