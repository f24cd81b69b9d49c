package org.stockfold.io.internal.chain;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.io.internal.table.TableOptions;

/**
 * What the command line adds to a chain's file. A value given here goes before the file's.
 *
 * @param linksSheet the sheet of the links, in {@code links} or else in the workbook of the stages
 * @param cycleService for the stages with demand that give none
 */
public record ChainOptions(
        @Nullable Path links,
        @Nullable String linksSheet,
        List<Path> history,
        @Nullable Double yearlyHoldingRate,
        @Nullable Double cycleService,
        TableOptions tables) {
    public static final ChainOptions NONE = new ChainOptions(null, null, List.of(), null, null, TableOptions.NONE);
}
