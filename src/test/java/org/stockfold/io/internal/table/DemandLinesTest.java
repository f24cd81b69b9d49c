package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which lines of a log are demand. In every made-up ledger here, item A sells 4 and 6 and gets 1 back. */
class DemandLinesTest extends Tables {
    /** A log of item A with a line a day; bars separate the lines. */
    private static String log(String headers, String lines) {
        StringBuilder text = new StringBuilder("Date,SKU," + headers + "\n");
        LocalDate day = LocalDate.of(2025, 1, 6);
        for (String line : lines.split("\\|")) {
            text.append(day).append(",A,").append(line).append('\n');
            day = day.plusDays(1);
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Type,Qty; Issue,4|Receipt,150|Issue,6|Expired,20|Transfer,30|Customer return,1|Return to vendor,9
            Entry Type,Document Type,Quantity; Sale,Sales Shipment,-4|Purchase,Purchase Receipt,150|Sale,Sales Invoice,-6|Sale,Sales Return Receipt,1|Negative Adjmt.,,-3|Purchase,Purchase Return Shipment,-9
            Movement Type,Quantity; 261,4-|101,150|601,6-|311,30-|311,30|551,2-|262,1|102,150-
            Bewegungsart,Menge; 201,4|101,150|601,6|602,1|701,3
            Postenart,Menge; Verkauf,-4|Einkauf,150|Verbrauch,-6|Verkauf,1|Umlagerung,-30
            In Qty,Out Qty,Voucher Type; 0,-4,Delivery Note|150,0,Purchase Receipt|0,-6,Sales Invoice|1,0,Delivery Note|0,-7,Stock Reconciliation
            Entrada,Salida; ,4|150,|,6|,-1
            From,To,Quantity; WH/Stock,Partners/Customers,4|Partners/Vendors,WH/Stock,150|WH/Stock,Virtual Locations/Production,6|Partners/Customers,WH/Stock,1|WH/Stock,WH/Output,30|WH/Stock,Virtual Locations/Scrap,2|Partners/Vendors,Partners/Customers,8
            Status,Qty; Delivered,4|Draft,40|wc-completed,6|wc-failed,40|Refunded,40|Returned,-1|Quotation Sent,40|Storniert,40
            Transaction Type,Qty; Sales Receipt,4|Estimate,40|Invoice,6|Credit Memo,-1|Bill,150
            Event Type,Qty; Payment,4|Payment,6|Refund,-1
            Event Type,Quantity; Shipments,-4|Receipts,150|Shipments,-6|WhseTransfers,-30|VendorReturns,-12|CustomerReturns,1
            Type,Status,Qty; Sale,Paid,4|Sale,Paid,6|Credit note,Refunded,1|Credit note,Void,5
            """)
    void aKnownLedgerGivesItsDemandWithoutAWarning(String headers, String lines) {
        TableContents contents = read(log(headers, lines));
        assertThat(total(contents, "A")).isEqualTo(9);
        assertThat(contents.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Type,Qty; Sales Order,4|Invoice,4|Sales Order,6|Item Fulfillment,4|Credit Memo,1; counts once
            Was,Qty; Sale,4|Purchase,150|Sale,6|Return,1; "Was" was read as the line type
            Num,Qty; SO-1,4|PO-7,150|SO-2,6|CN-1,1; "Num" was read as the line type
            Phase,Qty; Paid,4|Cancelled,150|Paid,6|Paid,-1; "Phase" was read as the status
            Qty; -4|-5|2; --issues negative
            Type,Qty; ZX,-4|ZY,150|ZX,-5; "ZX", "ZY" count as demand where they are negative
            Status,Qty; Paid,4|Parked,5; --drop "Status=VALUE"
            From,To,Qty; Stock,Customers,9|Stock,Van 2,30; "to Van 2" were left out
            """)
    void aGuessGivesAWarningThatNamesIt(String headers, String lines, String warning) {
        TableContents contents = read(log(headers, lines));
        assertThat(total(contents, "A")).isEqualTo(9);
        assertThat(warned(contents)).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            D/C,Qty; H,4|S,8|H,6; --drop "D/C=S"
            Kz,Qty; V1,4|W,150|V1,6|W,150|V2,4|W,100|V1,3; --drop "Kz=W"
            Qty,Left; 4,96|6,90|50,140|4,136|6,130|4,126|6,120; "Left" rises
            """)
    void receiptsThatLookLikeSalesAreWarnedOf(String headers, String lines, String warning) {
        assertThat(warned(read(log(headers, lines)))).contains(warning);
    }

    @Test
    void aHeaderThatOnlyLooksLikeAnIdBeatsAReferenceWithAWarning() {
        TableContents contents = read("Date,Reference,Catalog item code,Qty\n2025-01-06,R1,A,4\n2025-01-07,R2,A,5\n");
        assertThat(total(contents, "A")).isEqualTo(9);
        assertThat(warned(contents)).contains("--column id=HEADER");
    }

    @Test
    void optionsSettleAnyOtherSystem() {
        String codes = log("Kz,Qty", "ZX,-4|ZY,150|ZT,-30|zx1,-5");
        for (String options : List.of("'keep':'Kz=zx*'", "'drop':['Kz=ZT','kz=ZY']", "'drop':'C=ZT'")) {
            TableContents contents = read(codes, options + ",'issues':'negative'");
            assertThat(total(contents, "A")).isEqualTo(9);
            assertThat(contents.warnings()).isEmpty();
        }
        assertThat(warned(read(codes, "'drop':'Kz=ZQ'"))).contains("\"ZQ\", which no row has");
        assertRefused(codes, "'keep':'Art=ZX'", "no column \"Art\"", "\"Kz\"");
        assertRefused(codes, "'keep':'Kz=none'", "leave no row");
    }

    @Test
    void whatIsKeptCountsWhateverItsType() {
        String moves = log("Type,Qty", "Sale,-4|Transfer,-5|Transfer,5|Receipt,150");
        assertThat(total(read(moves, "'keep':'Type=Sale,Transfer'"), "A")).isEqualTo(9);
        assertThat(said(read(moves))).contains("\"Transfer\" 2, left out; \"Receipt\" 1, left out; \"Sale\" 1, demand");
        assertThat(warned(read(log("Type,Qty", "Purchase,1|".repeat(10) + "Order,2"))))
                .contains("most lines were left out");
        assertRefused(log("Type,Qty", "Transfer,-5|Receipt,150"), "", "no line is demand", "\"Receipt\" 1", "--keep");
    }

    @Test
    void receiptsNeitherSplitAnItemNorStretchItsHistoryButMayPriceIt() {
        TableContents contents = read("""
                Date,SKU,Warehouse,Type,Qty,Unit cost
                2019-01-01,A,Dock,Receipt,100,2
                2025-01-06,A,Main,Issue,4,
                2025-01-07,A,Main,Issue,6,
                2025-01-07,B,Main,Receipt,6,1
                """);
        assertThat(quantities(contents, "A")).containsExactly(4, 6);
        assertThat(fields(contents, 0)).contains("'unitCost':2.0");
        assertThat(said(contents)).contains("no line is demand for item \"B\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Qty,Conversion factor,Unit cost; 1,4,2.5|6,1,2.5|1,4,2.5|6,1,2.5
            Qty,Conversion factor,Rate; 1,4,10|6,1,2.5|1,4,10|6,1,2.5
            Quantity,Quantity (Base),Amount; 1,4,10|6,6,15|1,4,10|6,6,15
            Qty,Price; 4,10|6,15|4,10|6,15
            Qty,Sales price,Cost amount; 4,9,-10|6,9,-15|4,9,-10|6,9,-15
            Qty,Price,Price unit; 4,250,100|6,250,100|4,2.5,1|6,2.5,1
            """)
    void boxesAndLineTotalsGiveStockUnitsAndTheirCost(String headers, String lines) {
        TableContents contents = read(log(headers, lines));
        assertThat(quantities(contents, "A")).containsExactly(4, 6, 4, 6);
        assertThat(fields(contents, 0)).contains("'unitCost':2.5}");
    }

    @Test
    void unitsThatCannotBeSettledAreWarnedOf() {
        assertThat(warned(read(log("Qty,UOM", "1,Box|6,Nos")))).contains("item \"A\"", "--column unitFactor");
        String boxes = log("Qty,Conversion factor,Unit cost", "1,4,10|1,4,10");
        assertThat(warned(read(boxes))).contains("--cost-per");
        assertThat(fields(read(boxes, "'costPer':'stock-unit'"), 0)).contains("'unitCost':10.0");
    }
}
