package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Item;
import org.stockfold.io.internal.Overrides;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.io.internal.ProblemReader;

class ItemLifeTest extends Tables {
    private static List<String> unstocked(TableContents contents) {
        return contents.items().stream()
                .filter(TableContents.Row::unstocked)
                .map(row -> row.fields().get("id").asText())
                .toList();
    }

    @Test
    void discontinuedAndNonStockItemsStayAndSayWhy() {
        TableContents contents = read("""
                SKU,Status,Maintain Stock,Type,Demand per week
                A,Obsolete,1,Inventory,5
                B,Active,0,Inventory,5
                C,Active,1,Service,5
                D,Z9,1,Service kit,5
                """);
        assertThat(unstocked(contents)).containsExactly("A", "B", "C");
        assertThat(fields(contents, 0)).contains("Discontinued", "Obsolete", "'value':0");
        assertThat(warned(contents)).contains("\"Z9\" are stocked");
    }

    @Test
    void theLastSuccessorInheritsTheWholeChain() {
        TableContents contents =
                read("Part,Replaced by,2025-01,2025-02,2025-03,2025-04\nA,b,4,1,0,0\nB,C,,3,5,0\nC,,,,,6\n");
        assertThat(quantities(contents, "C")).containsExactly(4, 4, 5, 6);
        assertThat(exposures(contents, "C")).containsOnly(1);
        assertThat(unstocked(contents)).containsExactly("A", "B");
        assertRefused("Part,Replaced by,Demand per week\nA,B,1\nB,A,1\n", "", "circle");
        assertThat(warned(read("Part,Replaced by,Demand per week\nA,Z,1\n"))).contains("successor of item \"A\"");
    }

    @Test
    void aPredecessorMayBeInTheHistoryAloneAndInSeveralStores() {
        TableContents contents = readBoth(
                "Part,Replaces\nNEW,OLD\n",
                "Part,Store,2025-01,2025-02\nOLD,N,4,0\nNEW,N,0,5\nOLD,S,7,0\nNEW,S,0,8\n",
                "");
        assertThat(quantities(contents, "NEW / N")).containsExactly(4, 5);
        assertThat(quantities(contents, "NEW / S")).containsExactly(7, 8);
    }

    @Test
    void aMinimumAndMaximumOfZeroAreUnset() {
        TableContents contents = read("SKU,Min,Max\nA,0,0\nB,0,4\n");
        assertThat(fields(contents, 0)).doesNotContain("current");
        assertThat(fields(contents, 1)).contains("current");
        assertThat(warned(contents)).contains("unset", "\"A\"");
    }

    private ProblemInput problem(String table, String defaults) {
        file("t.csv", table);
        String json = "{'formatVersion':1,'timeUnit':'day','itemTable':'t.csv','defaults':{" + defaults + "}}";
        return ProblemReader.read(file("p.json", json.replace('\'', '"')), Overrides.NONE);
    }

    @Test
    void aTablesItemsGetWholeLevelsAndAFloorAndFreeHoldingIsNamed() {
        String table = """
                SKU,UOM,Unit cost,Backorder cost per year,Lead time (days),Demand per month,SD,Discontinued
                A,Nos,0,,30,12,3,
                B,kg,5,9,30,12,3,
                C,Nos,,,,12,3,yes
                """;
        ProblemInput input = problem(table, "'costs':{'holdingRate':'25%/year'}");
        assertThat(input.catalog().items()).extracting(Item::step).containsExactly(1.0, 0.0, 0.0);
        assertThat(input.catalog().items()).extracting(Item::minReorderPoint).containsExactly(-1.0, null, null);
        assertThat(input.notes()).anyMatch(note -> note.contains("--min-reorder-point none"));
        assertThat(input.warnings())
                .anyMatch(warning -> warning.contains("1 item, because the unit cost is missing or 0: \"A\"."));
        assertThat(problem(table, "'minReorderPoint':null")
                        .catalog()
                        .items()
                        .get(0)
                        .minReorderPoint())
                .isNull();
    }
}
