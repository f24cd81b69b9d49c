package org.stockfold.io.internal.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.placement.Link;
import org.stockfold.placement.Stage;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.RangeChecks;

/** A chain while it is read. Demand and cycle service may still come from elsewhere, so its stages are not yet built. */
final class ChainDraft {
    /**
     * One stage as its file gives it.
     *
     * @param place such as {@code stages.csv, row 12}
     * @param stage with all but its demand and cycle service
     */
    record Entry(
            String place,
            Stage stage,
            @Nullable Demand demand,
            @Nullable Double cycleService) {}

    final List<Entry> entries = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<Path> history = new ArrayList<>();
    TimeUnit unit = TimeUnit.DAY;
    TableOptions historyOptions = TableOptions.NONE;

    @Nullable
    Double yearlyHoldingRate;

    @Nullable
    Double cycleService;

    /** Demand in a period of this length, of which only the mean and the standard deviation are known. */
    static Demand demand(double period, double mean, double sd) {
        RangeChecks checks = new RangeChecks(InvalidInputException::new);
        return Demand.perPeriod(
                period, Distribution.normal(checks.notNegative("demand", mean), checks.notNegative("demand sd", sd)));
    }
}
