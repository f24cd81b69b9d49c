package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.io.internal.text.SpreadsheetText;

class SavedFormsTest extends Tables {
    private static final String CLEAN = """
            SKU,Description,Unit cost,Lead time (days),2024-01,2024-02,2024-03
            007,Caf\u00E9 filter,1234.5,14,1200,0,3
            010,Nut,0.25,7,0,2.5,1
            """;

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ';')
                        .replace('.', ',')
                        .replace("1234", "1.234")
                        .replace("1200", "1.200"),
                CLEAN.replace(',', ';').replace('.', ',').replace("1234,5", "1\u00A0234,50 \u20AC"),
                CLEAN.replace("1234.5", "\"$1,234.50\"")
                        .replace("1200", "\"1,200\"")
                        .replace(",0,", ",-,"),
                CLEAN.replace("1234.5", "CHF 1'234.50").replace("1200", "1.2E+03"),
                CLEAN.replace("Lead time (days)", "LEAD_TIME_DAYS").replace("Unit cost", "unitCost"),
                CLEAN.replace(" (days)", "").replace(",14,", ",14 days,").replace(",7,", ",7d,"),
                CLEAN.replace(" (days)", "").replace("03\n", "03\n,,EUR,days,pcs,pcs,pcs\n"),
                CLEAN.replace("2024-01,2024-02,2024-03", "2024,,\n,,,,Jan,Feb,Mar"),
                CLEAN.replace("\u00E9", "e\u0301").replace("007", "\"=\"\"007\"\"\""),
                CLEAN.replace("\n", ",\n").replace("\n010", "\n\n,,,\n010"),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "Parts\nDate:,2024-04-02\n\n" + CLEAN + "Total,,,,1200,2.5,4\nPrinted by the stores\n",
                CLEAN.replace("\n010", "\n" + CLEAN.lines().findFirst().orElseThrow() + "\n010"),
                "SKU,Description,Unit cost,Lead time (days),Mar-24,Feb-24,Jan-24,Total\n010,Nut,0.25,7,1,2.5,0,3.5\n007,Caf\u00E9 filter,1234.5,14,3,0,1200,1203");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFileAsSavedReadsAsTheCleanOne(String saved) {
        assertThat(essence(read(saved))).isEqualTo(essence(read(CLEAN)));
    }

    @Test
    void theCleanFileReadsAsWritten() {
        TableContents contents = read(CLEAN);
        assertThat(fields(contents, 0))
                .isEqualTo("{'id':'007','description':'Caf\u00E9 filter','unitCost':1234.5,'leadTime':'14 days'}");
        assertThat(quantities(contents, "010")).containsExactly(0, 2.5, 1);
        assertThat(contents.history().periodDays()).isEqualTo(365.0 / 12);
        assertThat(contents.items().get(1).place()).isEqualTo("t.csv, row 3");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsAreDetected(String charset, boolean marked) throws IOException {
        Path file = Files.write(folder.resolve("e.csv"), ((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset));
        assertThat(essence(TableReader.read(file, null, TableOptions.NONE))).isEqualTo(essence(read(CLEAN)));
    }

    @Test
    void aCodePageIsGuessedAloudAndCanBeNamed() throws IOException {
        Path file =
                Files.write(folder.resolve("e.csv"), "sku,cost\n\u0411\u043E\u043B\u0442,1\n".getBytes("windows-1251"));
        assertThat(said(TableReader.read(file, null, TableOptions.NONE))).contains("--encoding");
        assertThat(ids(TableReader.read(file, null, options("'encoding':'cp1251'"))))
                .containsExactly("\u0411\u043E\u043B\u0442");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DEC99,JAN00,FEB00",
                "Dec 1999,January 2000,Feb. 2000",
                "Dez 99,janv. 00,Februar 2000",
                "12/1999,1/2000,2/2000",
                "199912,200001,200002",
                "Dec 99,2000-01-01,2000-02-01",
                "1999M12,2000M01,2000M02",
                "1999-12-31,2000-01-31,2000-02-29",
                "12/1/1999,1/1/2000,2/1/2000",
                "01/12/1999,01/01/2000,01/02/2000",
                "01.12.99,01.01.00,01.02.00",
                "36495,36526,36557",
                "1-Dec-99,1-Jan-00,1-Feb-00",
                "sales_1999_12,sales_2000_01,sales_2000_02",
                "1999-12-01 00:00:00,2000-01-01 00:00:00,2000-02-01 00:00:00"
            })
    void monthsHaveManySpellings(String headers) {
        TableContents contents = read("sku," + headers + "\nA,1,2,3\n");
        assertThat(contents.history().labels()).containsExactly("1999-12", "2000-01", "2000-02");
        assertThat(quantities(contents, "A")).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2023-W52,2024-W01,2024-W02|7",
                "KW 52/2023,KW 1/2024,KW 2/2024|7",
                "Week 52,Week 1,Week 2|7",
                "d_1,d_2,d_3|1",
                "2024-01-07,2024-01-14,2024-01-21|7",
                "2024-01-01,2024-01-15,2024-01-29|14",
                "Q4 2023,Q1 2024,Q2 2024|91.25",
                "2021,2022,2023|365",
                "Nov,Dec,Jan|30.4167"
            })
    void headersGiveThePeriodInEitherOrder(String headers, double days) {
        List<String> reversed = Arrays.asList(headers.split(","));
        Collections.reverse(reversed);
        for (TableContents contents : List.of(
                read("sku," + headers + "\nA,1,2,3"), read("sku," + String.join(",", reversed) + "\nA,3,2,1"))) {
            assertThat(contents.history().periodDays()).isCloseTo(days, within(1e-4));
            assertThat(quantities(contents, "A")).containsExactly(1, 2, 3);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31T08:00:00Z,2024-02-01T23:59:00+09:00",
                "31/01/2024,01/02/2024",
                "1/31/24 8:05 AM,2/1/24 1:00 PM",
                "31.01.2024,01.02.2024",
                "31 Jan 2024,1 Feb 2024",
                "20240131,20240201",
                "45322.5,45323",
                "2024/1/31,2024/2/1",
                "January 31st 2024,Thu Feb 1 2024"
            })
    void datesHaveManySpellings(String dates) {
        TableContents contents = read("date,sku,qty\n" + dates.replace(",", ",A,1\n") + ",A,2\n");
        assertThat(contents.history().labels()).containsExactly("2024-01-31", "2024-02-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(3)", "3-", "\u22123", "-3 pcs", "-3.0"})
    void negativeNumbersHaveManySpellings(String minusThree) {
        assertThat(quantities(read("sku,2024-01,2024-02\nA,10," + minusThree), "A"))
                .containsExactly(7, 0);
    }

    @Test
    void aLogMayNumberItsPeriods() {
        assertThat(read("sku,year,week,qty\nA,2023,52,1\nA,2024,2,1\n")
                        .history()
                        .labels())
                .containsExactly("2023-W52", "2024-W01", "2024-W02");
        assertThat(read("sku,year,month,qty\nA,2023,12,1\nA,2024,1,1\n")
                        .history()
                        .labels())
                .containsExactly("2023-12", "2024-01");
        assertThat(quantities(read("item,period,demand\nA,1,4\nA,3,5\n", "'period':'week'"), "A"))
                .containsExactly(4, 0, 5);
        assertRefused("item,period,demand\nA,1,4\n", "", "--period");
    }

    @Test
    void anAmbiguousDateNamesItsOption() {
        String log = "sku,date,qty\nA,03/04/2024,1\nA,04/04/2024,1\n";
        assertRefused(log, "", "row 2", "03/04/2024", "--date-order");
        assertThat(read(log, "'dateOrder':'dmy'").history().labels()).containsExactly("2024-04-03", "2024-04-04");
        assertThat(read(log, "'dateOrder':'mdy'").history().labels()).containsExactly("2024-03", "2024-04");
        assertRefused("sku,01/01/2024,01/02/2024,01/03/2024\nA,1,2,3\n", "", "--date-order");
        assertRefused("sku,date,qty\nA,13/04/2024,1\nA,04/13/2024,1\n", "", "more than one order");
    }

    @Test
    void anAmbiguousNumberNamesItsOption() {
        String table = "sku;cost\nA;1.234\nB;2.500\n";
        assertRefused(table, "", "row 2", "\"1.234\"", "--decimal-mark", "1 more row");
        assertThat(fields(read(table, "'decimalMark':'comma'"), 0)).contains(":1234.0");
        assertThat(fields(read(table + "C;0.5\n"), 0)).contains(":1.234");
        assertThat(said(read(table.replace(';', ',')))).contains("--decimal-mark comma");
        assertRefused("sku;cost\nA;1,5\n", "'decimalMark':'point'", "--decimal-mark");
    }

    @Test
    void allBadRowsAreReportedAtOnce() {
        assertRefused(
                "sku,cost,2024-01,2024-02\nA,x,1,2\nB,1,#REF!,2\n,1,1,2\nA,1,1,2\nC,-1,1,2\nD,1,5,1,2\nE,1,1\n",
                "",
                "row 2, item \"A\": unit cost \"x\" is not a number",
                "row 3, item \"B\": demand for 2024-01",
                "row 4: \"sku\" is empty",
                "row 5, item \"A\": row 2 has the same id",
                "row 6, item \"C\": unit cost \"-1\" is negative",
                "row 7: has 5 cells",
                "row 8: has 3 cells");
    }

    @Test
    void anOpenQuoteDoesNotSwallowRows() {
        assertRefused("sku,cost,description\nA,1,\"Pipe\nB,2,Nut\nC,3,Bolt\n", "", "row 2", "quote");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+49", "-A", "@home", "'=x", "'plain", "00123", "1E5", "=\"7\""})
    void idsSurviveTheRoundTrip(String id) {
        String cell = SpreadsheetText.protect(id);
        assertThat(cell).doesNotMatch("[-=+@].*");
        assertThat(ids(read("id,cost\n\"" + cell.replace("\"", "\"\"") + "\",1\n")))
                .containsExactly(id);
    }
}
