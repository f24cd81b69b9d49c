package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

/** plan.csv and plan.xlsx, written for people and read back after they edited them. */
class PlanTablesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static Catalog catalog(TimeUnit unit) {
        double week = unit.convert(1, TimeUnit.WEEK);
        double month = unit.convert(1, TimeUnit.MONTH);
        Map<String, Policy> policies = new LinkedHashMap<>();
        policies.put("007", Policy.minMax(14, 40).withReviewCycle(week).withOffset(unit.convert(3, TimeUnit.DAY)));
        policies.put("=SUM(A1)", Policy.fixedQuantity(-2, 1.125).withReviewCycle(month));
        policies.put("caf\u00E9; \"x\"", Policy.makeToOrder(3).withReviewCycle(unit.convert(0.5, TimeUnit.MONTH)));
        policies.put("Total", Policy.capped(1234.5678, 2e7, 12).withReviewCycle(unit.convert(3, TimeUnit.MONTH)));
        policies.put("z", Policy.orderUpTo(1.645).withReviewCycle(unit.convert(0.25, TimeUnit.DAY)));
        policies.put("1E5_x0041_", Policy.none());
        List<Item> items = new ArrayList<>();
        policies.forEach((id, policy) -> items.add(Item.builder(id, Demand.perPeriod(week, Distribution.poisson(7)))
                .description("+1 <b>&\u0007\nline_x0041_")
                .leadTime(unit.convert(4, TimeUnit.DAY))
                .unitCost(0.123456)
                .packSize(0.125)
                .current(policy)
                .attributes(Map.of("min", "0012"))
                .build()));
        return Catalog.builder(unit).items(items).build();
    }

    private static Plan plan(Catalog catalog) {
        Performance performance = Performance.builder(Method.EXACT)
                .meanStock(21.23456)
                .holdingCost(0.00123456)
                .service(Service.builder()
                        .fillRate(0.949996)
                        .cycleService(0.9999987)
                        .build())
                .build();
        return Plan.builder(catalog.timeUnit())
                .status(Plan.Status.FEASIBLE)
                .items(catalog.items().stream()
                        .map(item -> ItemPlan.builder(item)
                                .policy(item.current())
                                .performance(performance)
                                .current(Candidate.of(Policy.fixedQuantity(5, 30), performance))
                                .build())
                        .toList())
                .build();
    }

    private static List<Policy> policies(Catalog catalog) {
        return catalog.items().stream().map(Item::current).toList();
    }

    private List<Policy> readOver(Path file, Catalog catalog) {
        List<Item> bare = catalog.items().stream()
                .map(item -> item.toBuilder().current(null).build())
                .toList();
        return policies(
                PlanFiles.readAsCurrent(file, catalog.toBuilder().items(bare).build(), warnings::add));
    }

    private List<Policy> read(String text, String... ids) throws IOException {
        List<Item> items = Stream.of(ids)
                .map(id -> Item.builder(id, Demand.perPeriod(1, Distribution.poisson(1)))
                        .build())
                .toList();
        return readOver(
                Files.writeString(folder.resolve("plan.csv"), text.replace('|', '\n')),
                Catalog.builder(TimeUnit.DAY).items(items).build());
    }

    private List<List<String>> written(Catalog catalog) throws IOException {
        PlanFiles.writeCsv(plan(catalog), folder.resolve("plan.csv"));
        return CsvReader.builder()
                .ofCsvRecord(Files.readString(folder.resolve("plan.csv")).substring(1))
                .stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    @Test
    void columnsOfTheFirstReleaseKeepTheirPlacesAndFiguresAreRounded() throws IOException {
        List<List<String>> rows = written(catalog(TimeUnit.WEEK));
        assertThat(String.join(",", rows.get(0)))
                .startsWith(
                        "id,description,rule,model,policy,reviewDays,offsetDays,reorderPoint,orderUpTo,orderQuantity,"
                                + "lot,safetyFactor,demandPerWeek,ordersPerWeek,meanStock,stockValue,fillRate,cycleService,"
                                + "servedAtOnce,meanWaitDays,costPerWeek,orderingPerWeek,holdingPerWeek,shortagePerWeek,"
                                + "operatingPerWeek,method,halfWidthPerWeek,ruleInUse,savingPerWeek,notes,attributes.min,");
        Function<String, String> first = name -> rows.get(1).get(rows.get(0).indexOf(name));

        // One unit a day: 14, less half a week, less four days.
        assertThat(Stream.of(
                                "safetyStock",
                                "daysOfCover",
                                "leadTimeDays",
                                "unitCost",
                                "packSize",
                                "minInUse",
                                "maxInUse")
                        .map(first))
                .containsExactly("6.5", "21.23", "4", "0.123456", "0.125", "5", "35");
        assertThat(Stream.of("holdingPerWeek", "fillRate", "cycleService").map(first))
                .containsExactly("0.001235", "0.9499", "0.9999987");
        assertThat(rows.get(2)).contains("30.42", "1.125");
        // Lots of 1.125 lift the position from -2 by half a lot on average; a month and four days then pass.
        assertThat(rows.get(2).get(rows.get(0).indexOf("safetyStock"))).isEqualTo("-35.85");
        assertThat(rows.get(4)).contains("1234.5678", "20000000");
    }

    @ParameterizedTest
    @EnumSource(TimeUnit.class)
    void everyRuleComesBackFromBothTables(TimeUnit unit) throws IOException {
        Catalog catalog = catalog(unit);
        PlanFiles.writeCsv(plan(catalog), folder.resolve("plan.csv"));
        PlanFiles.writeXlsx(plan(catalog), folder.resolve("plan.xlsx"));

        assertThat(readOver(folder.resolve("plan.csv"), catalog)).isEqualTo(policies(catalog));
        assertThat(readOver(folder.resolve("plan.xlsx"), catalog)).isEqualTo(policies(catalog));
        assertThat(warnings).allMatch(warning -> warning.contains("clear safetyFactor"));
    }

    @Test
    void aGermanSpreadsheetsCopyWithItsColumnsReversedGivesTheSameRules() throws IOException {
        Catalog catalog = catalog(TimeUnit.YEAR);
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(text)) {
            for (List<String> row : written(catalog)) {
                List<String> cells = new ArrayList<>(row);
                cells.replaceAll(cell -> cell.matches("-?\\d+\\.\\d+")
                        ? new BigDecimal(cell)
                                .round(new MathContext(10))
                                .toString()
                                .replace('.', ',')
                        : cell.replaceFirst("^00", ""));
                Collections.reverse(cells);
                csv.writeRecord(cells);
            }
        }
        Path saved = Files.writeString(folder.resolve("saved.csv"), "\uFEFF" + text);

        assertThat(readOver(saved, catalog)).isEqualTo(policies(catalog));
        assertThat(warnings).anyMatch(warning -> warning.contains("spells item \"007\" otherwise, as in \"7\""));
    }

    @Test
    void workbookStoresTextAsTextAndNumbersAsNumbers() throws IOException {
        PlanFiles.writeXlsx(plan(catalog(TimeUnit.DAY)), folder.resolve("plan.xlsx"));
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows.get(1).getCell(0).asString()).isEqualTo("007");
            assertThat(rows.get(2).getCell(0).asString()).isEqualTo("=SUM(A1)");
            assertThat(rows.get(2).getCell(7).asNumber()).isEqualByComparingTo("-2");
            // This reader leaves the escapes that a spreadsheet decodes.
            assertThat(rows.get(1).getCell(1).asString()).isEqualTo("+1 <b>&_x0007_\nline_x005F_x0041_");
            assertThat(rows.get(1).getCell(30).asString()).isEqualTo("0012");
            assertThat(rows.stream().flatMap(Row::stream))
                    .noneMatch(cell -> cell != null && cell.getType() == CellType.FORMULA);
        }
    }

    @Test
    void aFewColumnsAreEnough() throws IOException {
        assertThat(read("SKU,Min,Max,orderQuantity|A,2,9,|B,3,,12|C,,,", "A", "B", "C"))
                .containsExactly(Policy.minMax(2, 9), Policy.fixedQuantity(3, 12), null);
        assertThat(String.join("\n", warnings)).contains("no reviewDays for 2 items", "no policy for item \"C\"");
        assertThat(read("id,policy,orderUpTo,Review (weeks)|A,Order up to,120,2", "A"))
                .containsExactly(Policy.orderUpTo(0, 120).withReviewCycle(14));
        assertThat(read("id,policy,min,max|,,pcs,pcs|A,minMax,2,9|Total,,2,9", "A"))
                .containsExactly(Policy.minMax(2, 9));
        assertThat(read("id;min;max;fillRate|A;1,250;2,500;0,95", "A")).containsExactly(Policy.minMax(1.25, 2.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            id,policy,min,max|7,minMax,9,2                 # row 2: item "7": orderUpTo 2 is below reorderPoint 9
            id,policy,min,max|7,minMax,2,                  # needs a number in orderUpTo. Fill that in
            id,policy,min,max|7,minMax,2,n/a               # needs a number in orderUpTo
            id,policy,min|7,minMax,2                       # Add that column
            id,policy,min,max|7,minMax,two,9               # "two" is not a number
            id,policy,min,max|7,none,2,9                   # has no reorderPoint. Clear that cell
            id,policy,min,max|7,kanban,2,9                 # "kanban" is not known
            id,min,max,orderQuantity|7,2,9,5               # make no rule
            id,min,max|7,2,9|7,3,9                         # row 3: item "7": the id is also in plan.csv, row 2
            id,min,max|7,2,9|,3,9                          # the id is empty
            id,min,max,reviewDays|7,2,9,-7                 # is negative
            id,min,max,Max|7,2,9,12                        # "max" twice
            id;min;max|7;1.250;2.500                       # decimal mark
            id,description,stockValue|7,bolt,3             # is not a plan
            id,min,max|7,2,9                               # may mean item "7" or "007"
            id,min,max|4.00638E+12,2,9                     # has rounded long ids
            """)
    void aBadEditIsRefusedWithItsFix(String text, String message) {
        assertThatThrownBy(() -> read(text, "7", "007"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("plan.csv", message);
    }
}
