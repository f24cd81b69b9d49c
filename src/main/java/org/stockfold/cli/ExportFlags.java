package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.erp.DailyPlanning;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.Problem;
import org.stockfold.io.internal.export.ErpNextExport;
import org.stockfold.io.internal.export.ExportRemarks;
import org.stockfold.io.internal.export.OdooExport;
import org.stockfold.io.internal.export.RuleExport;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import picocli.CommandLine.Option;

/** The options that write a plan as an ERP system's reordering rules. */
final class ExportFlags {
    @Option(
            names = "--export",
            paramLabel = "odoo|erpnext",
            split = ",",
            description = "Also write the plan as rules that this system imports. For erpnext, solve plans fixed"
                    + " quantities with a daily review.")
    private List<String> systems = new ArrayList<>();

    @Option(
            names = "--export-location",
            paramLabel = "NAME",
            description = "Odoo's location or ERPNext's warehouse, for items whose id names none.")
    private @Nullable String location;

    @Option(
            names = "--export-version",
            paramLabel = "16|17|18|19",
            description = "Odoo's version, which decides how packs are written. Without it they are left out.")
    private @Nullable String version;

    @Option(
            names = "--export-trigger",
            paramLabel = "auto|manual",
            description = "Whether Odoo orders by itself. Default: manual for a review cycle above one day.")
    private @Nullable String trigger;

    @Option(
            names = "--export-request-type",
            paramLabel = "TYPE",
            description = "What ERPNext requests: Purchase (default), Transfer or Manufacture.")
    private @Nullable String requestType;

    private final Map<String, RuleExport<?>> exports = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** Checks the options, and names the files that {@link #write} will write. Call it first. */
    List<String> fileNames() {
        for (String system : systems) {
            String name = system.strip().toLowerCase(Locale.ROOT);
            exports.put(
                    name,
                    switch (name) {
                        case "odoo" -> new OdooExport(location, version, trigger);
                        case "erpnext" -> new ErpNextExport(location, requestType);
                        default ->
                            throw new InvalidInputException(
                                    "--export \"" + system + "\" is not known. Use odoo or erpnext.");
                    });
        }
        needs("--export-location", location, !exports.isEmpty(), "--export");
        needs("--export-version", version, exports.containsKey("odoo"), "--export odoo");
        needs("--export-trigger", trigger, exports.containsKey("odoo"), "--export odoo");
        needs("--export-request-type", requestType, exports.containsKey("erpnext"), "--export erpnext");
        return exports.values().stream()
                .flatMap(export -> export.fileNames().stream())
                .toList();
    }

    private static void needs(String option, @Nullable String value, boolean given, String other) {
        if (value != null && !given) {
            throw new InvalidInputException(
                    option + " has no effect without " + other + ". Add that, or leave it out.");
        }
    }

    /**
     * Refuses a problem whose rules could not be imported, and returns the one to plan.
     *
     * @param chooses whether policies will be chosen, and so can be fitted to what the systems run
     */
    Problem prepare(Problem problem, boolean chooses) {
        Catalog catalog = problem.catalog();
        for (Map.Entry<String, RuleExport<?>> export : exports.entrySet()) {
            export.getValue().check(catalog);
            if (chooses) {
                DailyPlanning planning = export.getValue().planning(catalog);
                catalog = planning.catalog();
                tell(export.getKey(), "a daily review", planning.daily());
                tell(export.getKey(), "fixed quantities", planning.fixed());
            }
        }
        return new Problem(
                catalog,
                problem.history(),
                problem.fitted(),
                problem.notes(),
                problem.warnings(),
                problem.spikes(),
                problem.files());
    }

    private void tell(String system, String change, List<String> ids) {
        if (!ids.isEmpty()) {
            lines.add("To suit --export " + system + ", the plan has " + change + " for " + Words.items(ids) + ".");
        }
    }

    /** Writes the exports that were asked for, prints their warnings, and returns lines for the summary. */
    List<String> write(Catalog catalog, Plan plan, PlanRun run, Path folder, Console console) throws IOException {
        for (RuleExport<?> export : exports.values()) {
            ExportRemarks remarks = export.write(catalog, plan, run, folder);
            console.warn(remarks.warnings());
            lines.addAll(remarks.lines());
        }
        return lines;
    }
}
