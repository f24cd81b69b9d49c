package org.stockfold.io.internal.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.erp.DailyPlanning;
import org.stockfold.analysis.internal.erp.OdooRule;
import org.stockfold.analysis.internal.erp.RuleScorer;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Words;

/** Odoo's reordering rules. */
public final class OdooExport extends RuleExport<OdooRule> {
    private static final String RULES = "odoo-reordering-rules.csv";
    private static final String DIFFERENCES = "odoo-differences.csv";
    private static final String UNITS = "odoo-units.csv";
    private static final String DEFAULT_LOCATION = "WH/Stock";
    private static final String DEFAULT_UNIT = "Units";
    private static final Pattern VERSION = Pattern.compile("(?i)v?(1[6-9])(\\.0)?");

    /** The version that rounds an order down, and the last whose multiple is a number. Later it is a unit of measure. */
    private static final int ROUNDS_DOWN = 18;

    /** 0 if it is not known. */
    private final int version;

    private final OdooRule.@Nullable Trigger trigger;

    /**
     * Throws {@link InvalidInputException} for a version or trigger that is not known.
     *
     * @param location for items whose id names no place; null leaves it to their attributes, or Odoo's default
     * @param version such as 18 or 18.0; null for rules that are safe in any
     * @param trigger auto or manual; null for the one that keeps each policy's review cycle
     */
    public OdooExport(@Nullable String location, @Nullable String version, @Nullable String trigger) {
        super("Odoo", location);
        this.version = version == null ? 0 : version(version);
        this.trigger = trigger == null
                ? null
                : Stream.of(OdooRule.Trigger.values())
                        .filter(each -> each.name().equalsIgnoreCase(trigger.strip()))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                "--export-trigger " + Words.quoted(trigger) + " is not known. Use auto or manual."));
    }

    private static int version(String text) {
        Matcher parts = VERSION.matcher(text.strip());
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "--export-version " + Words.quoted(text) + " is not known. Use 16, 17, 18"
                            + " or 19. For any other, such as Odoo Online's 17.2, leave it out to get rules without multiples.");
        }
        return Integer.parseInt(parts.group(1));
    }

    @Override
    public List<String> fileNames() {
        return version > ROUNDS_DOWN ? List.of(RULES, DIFFERENCES, UNITS) : List.of(RULES, DIFFERENCES);
    }

    @Override
    public DailyPlanning planning(Catalog catalog) {
        return trigger == OdooRule.Trigger.AUTO
                ? DailyPlanning.forOdoo(catalog)
                : new DailyPlanning(catalog, List.of(), List.of());
    }

    @Override
    List<String> placeAttributes() {
        return List.of("location", "warehouse");
    }

    @Override
    String defaultPlace() {
        return DEFAULT_LOCATION;
    }

    @Override
    OdooRule translate(Item item, ItemPlan plan, RuleScorer scorer) {
        OdooRule.Rounding known = version == ROUNDS_DOWN ? OdooRule.Rounding.DOWN : OdooRule.Rounding.UP;
        return OdooRule.of(item, plan, version == 0 ? OdooRule.Rounding.UNKNOWN : known, trigger, scorer);
    }

    @Override
    void writeRules(List<Placed<OdooRule>> rules, List<Item> others, Path folder, ExportRemarks remarks)
            throws IOException {
        List<String> headers =
                new ArrayList<>(List.of("product_id", "location_id", "product_min_qty", "product_max_qty", "trigger"));
        if (version > 0) {
            headers.add(version > ROUNDS_DOWN ? "replenishment_uom_id" : "qty_multiple");
        }
        Map<String, List<?>> units = new LinkedHashMap<>();
        List<List<?>> rows = new ArrayList<>();
        for (Placed<OdooRule> placed : rules) {
            OdooRule rule = placed.rule();
            List<Object> row = new ArrayList<>(List.of(
                    placed.product(), placed.location(), rule.min(), rule.max(), rule.manual() ? "manual" : "auto"));
            if (version > ROUNDS_DOWN) {
                row.add(unitName(placed, units, remarks));
            } else if (version > 0) {
                row.add(rule.multiple() == 0 && rule.decimals() == 0 ? 1 : rule.multiple());
            }
            rows.add(row);
            if (rule.manual()) {
                remarks.add(
                        "Rules with the trigger manual order nothing by themselves: open Odoo's Replenishment list on the"
                                + " plan's review days and order what it shows, or give --export-trigger auto",
                        placed.item());
            }
            if (namedPlace(placed.item()).isEmpty()) {
                remarks.add(
                        "The location is Odoo's default, " + DEFAULT_LOCATION + "; --export-location sets another",
                        placed.item());
            }
        }
        writeCsv(folder.resolve(RULES), headers, rows);
        if (version > ROUNDS_DOWN) {
            writeCsv(
                    folder.resolve(UNITS),
                    List.of("id", "name", "relative_factor", "relative_uom_id"),
                    List.copyOf(units.values()));
        }
        if (!units.isEmpty()) {
            remarks.say("Import " + UNITS + " into Units & Packagings first: it holds the "
                    + Words.count(units.size(), "multiple")
                    + " that the rules name. Check that relative_uom_id there is each product's own unit.");
        }
    }

    /** The unit of measure that stands for the rule's multiple, which it adds to {@code units}; empty for none. */
    private static String unitName(Placed<OdooRule> placed, Map<String, List<?>> units, ExportRemarks remarks) {
        double multiple = placed.rule().multiple();
        if (multiple == 0 || (multiple == 1 && placed.rule().decimals() == 0)) {
            return "";
        }
        String base = placed.item().attributes().getOrDefault("unit", DEFAULT_UNIT);
        if (placed.rule().decimals() > 0 && !placed.item().attributes().containsKey("unit")) {
            remarks.add(
                    "Multiples count " + DEFAULT_UNIT + "; for a product in another unit of measure, name that in the"
                            + " item's attribute unit",
                    placed.item());
        }
        String name = Words.plain(multiple) + " " + base;
        // With an external id, a second import updates the unit instead of adding another of the same name.
        units.computeIfAbsent(
                name,
                key -> List.of(
                        "stockfold_" + HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8)),
                        name,
                        multiple,
                        base));
        return name;
    }
}
