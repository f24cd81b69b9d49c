package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.export.ErpNextExport;
import org.stockfold.io.internal.export.OdooExport;
import org.stockfold.io.internal.export.RuleExport;
import org.stockfold.plan.Plan;
import picocli.CommandLine.Option;

/** The options that write a plan as an ERP system's reordering rules. */
final class ExportFlags {
    private static final Map<String, String> FILE_NAMES =
            Map.of("odoo", OdooExport.FILE_NAME, "erpnext", ErpNextExport.FILE_NAME);

    @Option(
            names = "--export",
            paramLabel = "odoo|erpnext",
            split = ",",
            description = "Also write the plan as rules that this system imports.")
    private List<String> systems = new ArrayList<>();

    @Option(
            names = "--export-location",
            paramLabel = "NAME",
            description = "Odoo's location or ERPNext's warehouse, for items whose id names none.")
    private @Nullable String location;

    @Option(
            names = "--export-request-type",
            paramLabel = "TYPE",
            description = "What ERPNext requests: Purchase (default), Transfer or Manufacture.")
    private @Nullable String requestType;

    private final Map<String, RuleExport> exports = new LinkedHashMap<>();

    /** Readies the exports for {@code catalog}, or refuses them. Call it before solving. */
    void check(Catalog catalog) {
        for (String system : systems) {
            String name = system.strip().toLowerCase(Locale.ROOT);
            exports.put(
                    name,
                    switch (name) {
                        case "odoo" -> new OdooExport(catalog, location);
                        case "erpnext" -> new ErpNextExport(catalog, location, requestType);
                        default ->
                            throw new InvalidInputException(
                                    "--export \"" + system + "\" is not known. Use odoo or erpnext.");
                    });
        }
        if (location != null && exports.isEmpty()) {
            throw new InvalidInputException(
                    "--export-location has no effect without --export. Add that, or leave it out.");
        }
        if (requestType != null && !exports.containsKey("erpnext")) {
            throw new InvalidInputException(
                    "--export-request-type has no effect without --export erpnext. Add that, or leave it out.");
        }
    }

    /** The files that {@link #write} will write into {@code folder}. */
    List<Path> files(Path folder) {
        return systems.stream()
                .map(system -> FILE_NAMES.get(system.strip().toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .map(folder::resolve)
                .toList();
    }

    /** Writes the exports that were asked for, and returns lines for the summary. */
    List<String> write(Plan plan, Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (RuleExport export : exports.values()) {
            lines.addAll(export.write(plan, folder));
        }
        return lines;
    }
}
