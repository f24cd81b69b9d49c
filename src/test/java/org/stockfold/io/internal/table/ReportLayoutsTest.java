package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.InvalidInputException;

/** Tables that were laid out for reading, and histories that come in pieces. */
class ReportLayoutsTest extends Tables {
    private static final String PLAIN =
            "Date,SKU,Qty\n2025-01-06,A,4\n2025-01-06,B,1\n2025-01-07,A,6\n2025-01-07,B,2\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order Reference,Order Date,Status,Order Lines/Product,Order Lines/Quantity\nS1,2025-01-06,Sales Order,A,4\n,,,B,1\n"
                        + "S2,2025-01-06,Quotation,A,40\n,,,B,10\nS3,2025-01-07,Sales Order,A,6\n,,,B,2\n",
                "Name,Financial Status,Currency,Total,Created at,Lineitem quantity,Lineitem sku,Lineitem name\n#1,paid,USD,9,2025-01-06,4,A,\n#1,,,,2025-01-06,1,B,\n"
                        + "#2,voided,USD,9,2025-01-06,40,A,\n#2,,,,2025-01-06,10,B,\n#3,paid,USD,9,2025-01-07,6,A,\n#3,,,,2025-01-07,2,B,\n",
                "Date,SKU,Qty\n2025-01-06,A,4\n,B,1\n2025-01-07,A,6\n,B,2\n",
                "Sales\n,Date,Qty\nParts,,\nA,,\n,2025-01-06,4\n,2025-01-07,6\nTotal for A,,10\nB,,\n,2025-01-06,1\n,2025-01-07,2\nTotal for B,,3\nTOTAL,,13\n",
                "Date,Qty\nItem: A,\n2025-01-06,4\n2025-01-07,6\nTotal A,10\nItem: B,\n2025-01-06,1\n2025-01-07,2\n",
                "Level,SKU,Date,Qty\n,A,2025-01-06,4\n,A,2025-01-07,6\n*,A,,10\n,B,2025-01-06,1\n,B,2025-01-07,2\n*,B,,3\n**,,,13\n",
                "|Material|Pstng Date|Quantity|\n|------------|\n|A|06.01.2025|4-|\n|A|07.01.2025|6-|\n|B|06.01.2025|1-|\n|B|07.01.2025|2-|\n|*||13-|\n------\n",
                "Unit,2025-01-06,2025-01-07\nA,4,6\nB,1,2\n",
                "Date,A,B,Total\n2025-01-06,4,1,5\n2025-01-07,6,2,8\n",
                ",2025-01-06,,2025-01-07,,Total,\nSKU,Amount,Qty,Amount,Qty,Amount,Qty\nA,40,4,60,6,100,10\nB,10,1,20,2,30,3\n",
                "SKU,2025-01-06,,2025-01-07,\n,Value,Units,Value,Units\nA,40,4,60,6\nB,10,1,20,2\n",
                "Group,SKU,2025-01-06,2025-01-07\nBolts,A,4,6\nBolts Total,,4,6\nGlue,B,1,2\n,B Total,1,2\nGrand Total,,5,8\n"
            })
    void aLayoutGivesTheDemandOfThePlainLog(String table) {
        assertThat(essence(read(table))).isEqualTo(essence(read(PLAIN)));
    }

    @Test
    void anUndatedSubtotalIsNeverTakenForALine() {
        assertRefused(
                "Date,SKU,Qty\n2025-01-06,A,4\n2025-01-07,A,6\n,A,10\n2025-01-06,B,1\n,B,1\n",
                "",
                "row 4",
                "--skip-bad-rows");
    }

    @Test
    void aMistypedPlaceDoesNotSplitAnItemUnannounced() {
        TableContents contents = read("Date,SKU,Store,Qty\n2025-01-06,A,MAIN.,4\n2025-01-07,A,MAIN,6\n");
        assertThat(quantities(contents, "A")).containsExactly(4, 6);
        assertThat(warned(contents)).contains("look like one place");
    }

    @Test
    void badRowsAreLeftOutAndCountedOnRequest() {
        TableContents log = read(PLAIN + "NA,A,300\n2025-01-07,,5\n2025-01-07,B,lots\n", "'skipBadRows':true");
        assertThat(essence(log)).isEqualTo(essence(read(PLAIN)));
        assertThat(warned(log)).contains("left out 3 rows", "row 6", "date \"NA\"");
        assertThat(ids(read("SKU,2025-01,2025-02\nA,1,2\nB,x,2\nC,3,4\n", "'skipBadRows':true")))
                .containsExactly("A", "C");
        assertRefused("Date,SKU,Qty\nx,A,1\ny,A,1\n2025-01-06,A,1\n", "'skipBadRows':true", "2 of 3 rows");
        assertRefused("SKU,Lead time\nA,3\nB,4\n", "'skipBadRows':true", "no unit of time");
    }

    @Test
    void anUnknownHeaderGivesOneMessageWithTheColumns() {
        assertThatThrownBy(() -> read("Wann,SKU,Qty\n" + "2025-01-06,A,4\n".repeat(50)))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        fault -> assertThat(fault.problems()).hasSize(1))
                .hasMessageContainingAll("49 rows", "--column date=HEADER", "\"Wann\", \"SKU\", \"Qty\"");
    }

    @Test
    void overlappingExportsAreWarnedOfAndCanBeDropped() {
        String twice = PLAIN + "2025-01-07,A,6\n2025-01-07,B,2\n";
        assertThat(warned(read(twice))).contains("2 rows are identical", "from 2025-01-07 to 2025-01-07");
        assertThat(essence(read(twice, "'duplicates':'drop'"))).isEqualTo(essence(read(PLAIN)));
        assertThat(read(twice, "'duplicates':'keep'").warnings()).isEmpty();
        assertThat(read(PLAIN + "2025-01-07,A,6\n").warnings()).isEmpty();
    }

    private TableContents readHistory(String options, String... parts) {
        List<Path> files = IntStream.range(0, parts.length)
                .mapToObj(i -> file("h" + i + ".csv", parts[i]))
                .toList();
        return TableReader.read(null, TableOptions.NONE, files, options(options));
    }

    @Test
    void severalFilesAreOneHistory() {
        String first = "Date,SKU,Qty\n2025-01-06,A,2\n2025-01-06,A,2\n2025-01-06,B,1\n";
        String second = "Export\nQty;Item;Date\n1;B;2025-01-06\n6;A;2025-01-07\n2;B;2025-01-07\n";
        assertThat(warned(readHistory("", first, second))).contains("identical");
        assertThat(essence(readHistory("'duplicates':'drop'", first, second))).isEqualTo(essence(read(PLAIN)));
        TableContents wide = readHistory("", "SKU,2024-11,2024-12\nA,1,2\n", "SKU,2024-12,2025-01\nB,0,7\nA,2,3\n");
        assertThat(quantities(wide, "A")).containsExactly(1, 2, 3);
        assertThat(exposures(wide, "B")).containsExactly(0, 1, 1);
        assertThat(wide.warnings()).isEmpty();
        assertThatThrownBy(() -> readHistory("", first, second.replace("6;A", "x;A")))
                .hasMessageContaining("h1.csv, row 4");
        assertThatThrownBy(() -> readHistory("", first, "SKU,2024-11,2024-12\nA,1,2\n"))
                .hasMessageContaining("alike");
    }

    @Test
    void oneStrayByteSparesTheOtherAccents() throws IOException {
        byte[] bytes = "SKU,Cost\nG\u00E9n\u00E9ral,1\nS?d,2\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 5] = (byte) 0xFC;
        TableContents contents = TableReader.read(Files.write(folder.resolve("t.csv"), bytes), null, TableOptions.NONE);
        assertThat(ids(contents)).containsExactly("G\u00E9n\u00E9ral", "S\u00FCd");
        assertThat(warned(contents)).contains("UTF-8 but for a few bytes");
    }
}
