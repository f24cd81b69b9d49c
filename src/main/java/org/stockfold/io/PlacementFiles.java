package org.stockfold.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.chain.ChainOptions;
import org.stockfold.io.internal.chain.ChainReader;
import org.stockfold.io.internal.chain.PlacementWriter;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.SupplyChain;

/** Reads supply chains and writes their placements, in the formats that docs/placement.md describes. */
public final class PlacementFiles {
    private PlacementFiles() {}

    /**
     * Reads a JSON chain file, and fits demand to the history that it names.
     *
     * @param warnings gets each guess that the planner should check
     * @throws InvalidInputException with every bad stage or link, or if a file cannot be read
     */
    public static SupplyChain read(Path file, Consumer<String> warnings) {
        return read(file, ChainOptions.NONE, warnings);
    }

    /** As {@link #read(Path, Consumer)}, from a CSV or xlsx table of stages and one of links. The time unit is the day. */
    public static SupplyChain readTables(Path stages, Path links, double yearlyHoldingRate, Consumer<String> warnings) {
        return read(
                stages, new ChainOptions(links, null, List.of(), yearlyHoldingRate, null, TableOptions.NONE), warnings);
    }

    private static SupplyChain read(Path file, ChainOptions options, Consumer<String> warnings) {
        ChainReader.Read read = ChainReader.read(file, options);
        read.warnings().forEach(warnings);
        return read.chain();
    }

    /** Writes placement.json whole or not at all, creating its folder if need be. */
    public static void write(PlacementPlan plan, Path file) throws IOException {
        PlacementWriter.json(plan, List.of(), file);
    }
}
