package org.stockfold.io.internal.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** How Odoo and ERPNext import rules and order by them, as docs/exports.md describes it. It uses no code of the product. */
final class ErpSystems {
    /** @param automatic false if a planner sets off the orders */
    record Imported(DoubleUnaryOperator order, boolean automatic) {}

    private ErpSystems() {}

    static List<Map<String, String>> rows(Path file) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(file)).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** By product. Quantities are stored with so many decimals. */
    static Map<String, Imported> odoo(Path folder, int version, int decimals) throws IOException {
        Map<String, String> units = new HashMap<>(Map.of("", "0"));
        if (Files.exists(folder.resolve("odoo-units.csv"))) {
            rows(folder.resolve("odoo-units.csv"))
                    .forEach(row -> units.put(row.get("name"), row.get("relative_factor")));
        }
        Map<String, Imported> rules = new HashMap<>();
        for (Map<String, String> row : rows(folder.resolve("odoo-reordering-rules.csv"))) {
            if (row.containsKey(version == 19 ? "qty_multiple" : "replenishment_uom_id")) {
                throw new IllegalArgumentException("Odoo " + version + " has no such field.");
            }
            BigDecimal min = stored(row.get("product_min_qty"), decimals);
            BigDecimal max = stored(row.get("product_max_qty"), decimals);
            BigDecimal multiple = stored(
                    version == 19
                            ? units.get(row.getOrDefault("replenishment_uom_id", ""))
                            : row.getOrDefault("qty_multiple", "1"),
                    decimals);
            if (min.compareTo(max) > 0) {
                throw new IllegalArgumentException("The minimum is above the maximum: " + row);
            }
            RoundingMode rounding = version == 18 && max.signum() != 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
            long least = min.unscaledValue().longValue();
            double scale = Math.pow(10, decimals);
            DoubleUnaryOperator order = position -> {
                long forecast = Math.round(position * scale);
                if (forecast >= least) {
                    return 0;
                }
                BigDecimal wanted = max.subtract(BigDecimal.valueOf(forecast, decimals));
                return (multiple.signum() == 0
                                ? wanted
                                : wanted.divide(multiple, 0, rounding).multiply(multiple))
                        .doubleValue();
            };
            rules.put(
                    row.get("product_id"),
                    new Imported(order, row.getOrDefault("trigger", "auto").equals("auto")));
        }
        return rules;
    }

    private static BigDecimal stored(String cell, int decimals) {
        return new BigDecimal(cell).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Updates {@code levels}, which are by item and warehouse. An item in the file loses all its earlier ones. */
    static void erpNext(Path folder, Map<String, Map<String, Imported>> levels) throws IOException {
        Map<String, Imported> warehouses = null;
        for (Map<String, String> row : rows(folder.resolve("erpnext-reorder-levels.csv"))) {
            if (!row.get("ID").isEmpty()) {
                warehouses = new HashMap<>();
                levels.put(row.get("ID"), warehouses);
            }
            double level = Double.parseDouble(row.get("reorder_levels.warehouse_reorder_level"));
            double quantity = Double.parseDouble(row.get("reorder_levels.warehouse_reorder_qty"));
            warehouses.put(
                    row.get("reorder_levels.warehouse"),
                    new Imported(
                            position -> position <= level + 1e-9 ? Math.max(quantity, level - position) : 0, true));
        }
    }
}
