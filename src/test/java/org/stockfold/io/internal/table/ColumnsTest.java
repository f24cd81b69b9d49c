package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest extends Tables {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Lead time (working days)|10|'leadTime':'2 weeks'",
                "LEADTIMEWEEKS|1.5|'leadTime':'1.5 weeks'",
                "Lead time (weeks),Lead time sd (days)|2,7|'leadTime':{'type':'gamma','shape':4.0,'scale':'0.5 weeks'}",
                "Price,Cost price|9,5|'unitCost':5.0",
                "Holding cost per unit per month|0.37|'costs':{'holding':'0.37/month'}",
                "Annual holding cost|25%|'costs':{'holdingRate':'0.25/year'}",
                "Holding rate (% p.a.)|18|'costs':{'holdingRate':'0.18/year'}",
                "Ordering cost (EUR),Shortage cost|20,3|'costs':{'order':20.0,'perUnitShort':3.0}",
                "Fill rate,Cycle service|95,0.9|'service':{'fillRate':0.95,'cycleService':0.9}",
                "MOQ,Pack size,Locked|10,5,no|'minOrder':10.0,'packSize':5.0",
                "Min,Max,Review (weeks)|2,9,1|'current':{'type':'minMax','reorderPoint':2.0,'orderUpTo':9.0,'reviewCycle':'1 week'}",
                "Reorder point,Order qty|2,9|'current':{'type':'fixedQuantity','reorderPoint':2.0,'orderQuantity':9.0}",
                "product_min_qty,product_max_qty|3,9|'reorderPoint':2.0",
                "Weekly demand|70|'period':'1 week','quantity':{'type':'poisson','mean':70.0}",
                "Demand (per week),SD|70,10|{'type':'negativeBinomial','mean':70.0,'sd':10.0}",
                "Annual demand,Demand sd (per month)|1200,5|'period':'1 month','quantity':{'type':'normal','mean':100.0,'sd':5.0}",
                "Warehouse,Pinned|North,yes|'pinned':true,'attributes':{'warehouse':'North'}"
            })
    void headersNameFields(String headers, String cells, String expected) {
        assertThat(fields(read("Part no," + headers + "\nA," + cells), 0)).contains(expected);
    }

    @Test
    void aLeadTimeWithNoUnitNamesItsOption() {
        assertRefused(
                "sku,Lead time\nA,12\n",
                "",
                "t.csv, row 2, item \"A\": lead time \"12\" has no unit",
                "--column leadTime=\"Lead time:days\"");
        assertThat(said(read("sku,Del. time\nA,12\n")))
                .contains("ignored \"Del. time\"", "--column leadTime=\"Del. time:days\"");
        assertThat(fields(read("sku,Del. time\nA,12\n", "'columns':{'leadTime':'Del. time:days'}"), 0))
                .contains("'12 days'");
    }

    @Test
    void aPriceForSeveralUnitsIsDividedByThem() {
        assertThat(fields(read("sku,Price (per 100)\nA,12\n"), 0)).isEqualTo("{'id':'A','unitCost':0.12}");
        assertThat(fields(read("Material;Preis;Preiseinheit\nA;4,2;1000\n"), 0))
                .isEqualTo("{'id':'A','unitCost':0.0042}");
        assertThat(fields(read("sku,Cost,price_unit\nA,3,7.5\n"), 0)).isEqualTo("{'id':'A','unitCost':3.0}");
        assertThat(fields(read("sku,Price per unit\nA,100\n"), 0)).isEqualTo("{'id':'A','unitCost':100.0}");
    }

    @ParameterizedTest
    @CsvSource({"1M,1 month", "2W,2 weeks", "<1Q>,3 months", "1W+3D,10 days", "10T,10 days", "5WD,1 week"})
    void aDateFormulaCarriesItsOwnUnit(String formula, String duration) {
        assertThat(fields(read("sku,Lead time (days)\nA," + formula + "\n"), 0))
                .contains("'leadTime':'" + duration + "'");
    }

    @Test
    void maxStockIsALimitUnlessAMinimumStandsBesideIt() {
        assertThat(fields(read("sku,Max stock,Shelf life (days)\nA,50,0\n"), 0))
                .isEqualTo("{'id':'A','maxStock':50.0}");
        assertThat(fields(read("sku,Min stock,Max stock\nA,5,50\n"), 0))
                .contains("'orderUpTo':50.0")
                .doesNotContain("maxStock");
    }

    @Test
    void everyKnownHeaderNamesItsField() {
        for (WordFile.Section section : WordFile.read("headers.txt")) {
            for (String header : section.name().contains(" ") ? List.<String>of() : section.entries()) {
                assertThat(KnownHeaders.candidates(header)).as(header).containsKey(KnownHeaders.named(section.name()));
            }
        }
    }

    @Test
    void aHeaderWithTheWrongUnitIsNotTakenForAField() {
        assertThat(fields(read("sku,name,Cost per week,Min (days),Price %,Annual sales ($)\nA,a,1,2,3,4\n"), 0))
                .isEqualTo("{'id':'A','description':'a'}");
        assertRefused("sku,2024-01\nA,$12\n", "", "sum of money");
    }

    @Test
    void neitherATitlesDatesNorAnItemsUnitPassForHeaders() {
        assertThat(read("From,2024-01-01,To,2024-12-31\nsku,cost,name,moq\nA,1,a,2\n")
                        .history())
                .isNull();
        assertThat(ids(read("sku,name,uom\nNUT,Nut,pcs\nBOLT,Bolt,pcs\n"))).containsExactly("NUT", "BOLT");
        assertThat(quantities(read(",2024-01,2024-02\nsku,Qty,Qty\nA,1,2\n"), "A"))
                .containsExactly(1, 2);
    }

    @Test
    void daysWithoutAYearAreNotTakenForMonths() {
        assertRefused("sku,07-Jan,14-Jan,21-Jan\nA,1,2,3\n", "", "most periods missing");
    }

    @Test
    void anOptionThatCannotBeHonouredIsRefused() {
        String table = "sku,cost\nA,1\n";
        assertRefused(table, "'columns':{'leadTime':'LT:days'}", "no column \"LT:days\"", "\"sku\", \"cost\"");
        assertRefused(table, "'columns':{'colour':'cost'}", "no such field");
        assertRefused(table, "'columns':{'leadTime':'cost:moons'}", "\"moons\"");
        assertRefused(table, "'period':'week'", "--period has no effect");
        assertRefused(table, "'sheet':'Data'", "not a workbook");
        assertRefused(table, "'dateOdrer':'dmy'", "dateOrder");
        assertRefused("sku,2024-W01,2024-W02\nA,1,2\n", "'period':'month'", "does not add up");
        assertRefused("sku,cost,Cost\nA,1,2\n", "", "both look like the unit cost", "--column unitCost=B");
        assertRefused("sku,min,max\nA,5,2\n", "", "max \"2\" is below the minimum of 5");
    }

    @Test
    void columnsWithoutDatesCanBeNamed() {
        assertThat(quantities(read("sku,now,before,earlier\nA,3,2,1\n", "'periodColumns':'D:B','period':'week'"), "A"))
                .containsExactly(1, 2, 3);
    }

    @Test
    void daysAddUpToTheWeeksAskedFor() {
        TableContents contents = read("sku,2024-01-06,2024-01-07,2024-01-08\nA,1,2,4\n", "'period':'week'");
        assertThat(quantities(contents, "A")).containsExactly(3, 4);
        assertThat(exposures(contents, "A")).containsExactly(2.0 / 7, 1.0 / 7);
    }

    @Test
    void aStoreJoinsTheIdWhereAnItemIsInTwo() {
        String log = "item,store,month,qty\nA,N,2024-01,1\nA,S,2024-01,2\n";
        assertThat(fields(read(log), 1)).isEqualTo("{'id':'A / S','attributes':{'item':'A','location':'S'}}");
        assertThat(quantities(read(log, "'idColumns':'item'"), "A")).containsExactly(3);
        assertThat(ids(read("item,location\nA,Bin 1\nB,Bin 2\n"))).containsExactly("A", "B");
        assertThat(ids(read("item,size\nA,S\nA,M\n", "'idColumns':['item','size']")))
                .containsExactly("A / S", "A / M");
    }

    @Test
    void postageIsWarnedOf() {
        String log = "sku,name,month,qty\nP,Postage,2024-01,1\nB,Shipping box,2024-01,2\n";
        assertThat(read(log).warnings()).singleElement().asString().contains("goods: \"P\". ", "--exclude");
        assertThat(read(log, "'exclude':'P'").warnings()).isEmpty();
    }

    @Test
    void letterCaseMergesLinesButNotRows() {
        String log = "sku,month,qty\nab,2024-01,1\nAB,2024-01,2\n";
        assertThat(quantities(read(log), "AB")).containsExactly(3);
        assertThat(ids(read(log, "'idCase':'keep'"))).containsExactly("ab", "AB");
        assertThat(quantities(readBoth("sku,cost\nab,1\nAB,2\n", log, ""), "ab"))
                .containsExactly(1);
    }

    @Test
    void twoTablesAreJoinedById() {
        TableContents contents = readBoth(
                "Part,Cost,Quantity,Date\n007,5,40,2024-06-01\nb,6,1,2024-06-01\nC,7,0,2024-06-01\n",
                "ID,Product,Month,Qty,Price\n1,7,2024-01,1,9\n2,B,2024-02,2,9\n3,POST,2024-02,1,9\n4,X,2024-02,1,9\n",
                "'exclude':'post'");
        assertThat(ids(contents)).containsExactly("007", "b", "C");
        assertThat(fields(contents, 0)).isEqualTo("{'id':'007','unitCost':5.0}");
        assertThat(quantities(contents, "b")).containsExactly(0, 2);
        assertThat(quantities(contents, "C")).containsExactly(0, 0);
        assertThat(said(contents)).contains("Excluded \"post\"", "does not list: \"X\"", "taken as zero demand: \"C\"");
        assertThatThrownBy(() -> readBoth("sku,cost\nA,1\n", "sku,2024-01\nB,1\n", ""))
                .hasMessageContaining("No id of history.csv");
    }

    @Test
    void anItemsFieldsHoldInEachOfItsStores() {
        TableContents contents = readBoth("sku,cost\nA,5\n", "sku,store,2024-01\nA,N,1\nA,S,2\n", "");
        assertThat(ids(contents)).containsExactly("A / N", "A / S");
        assertThat(fields(contents, 1)).contains("'unitCost':5.0", "'location':'S'");
    }

    @Test
    void theExamplesReadWithoutAWarning() {
        for (String example : List.of("parts.csv", "order-lines.csv")) {
            TableContents contents = TableReader.read(Path.of("examples", example), null, TableOptions.NONE);
            assertThat(contents.warnings()).isEmpty();
            assertThat(contents.history().series()).hasSameSizeAs(contents.items());
        }
    }
}
