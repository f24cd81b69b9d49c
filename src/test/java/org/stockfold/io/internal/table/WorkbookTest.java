package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends Tables {
    static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** Fills a sheet from rows of cells between commas; those that look like numbers are stored as numbers. */
    static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[0-9.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    private TableContents read(byte[] bytes, String options) throws IOException {
        return TableReader.read(Files.write(folder.resolve("t.xlsx"), bytes), null, options(options));
    }

    @Test
    void cellsAreReadAsTheirFormatsShowThem() throws IOException {
        TableContents contents = read(
                workbook(workbook -> {
                    Worksheet sheet = sheet(workbook, "Parts", "SKU,Cost,Holding rate per year", "42,1.234,0.25,3,4");
                    sheet.value(0, 3, LocalDate.of(2024, 1, 1));
                    sheet.value(0, 4, LocalDate.of(2024, 2, 1));
                    sheet.range(0, 3, 0, 4).style().format("mmm-yy").set();
                    sheet.style(1, 0).format("00000").set();
                    sheet.style(1, 1).format("#,##0.00 \"dollars\"").set();
                    sheet.style(1, 2).format("0%").set();
                }),
                "");
        assertThat(fields(contents, 0))
                .isEqualTo("{'id':'00042','unitCost':1.234,'costs':{'holdingRate':'0.25/year'}}");
        assertThat(contents.history().labels()).containsExactly("2024-01", "2024-02");
        assertThat(contents.warnings()).isEmpty();
    }

    @Test
    void headersMayTakeSeveralRows() throws IOException {
        TableContents contents = read(
                workbook(workbook -> sheet(
                        workbook,
                        "Data",
                        "Article,lead time,,DEMAND,,2024",
                        ",,,wk 51,wk 52,wk 1",
                        ",(weeks)",
                        ",2 by road",
                        "A,3,,5,6,7")),
                "");
        assertThat(fields(contents, 0)).contains("'3 weeks'");
        assertThat(quantities(contents, "A")).containsExactly(5, 6, 7);
    }

    @Test
    void aSheetOfItemsAndASheetOfHistoryAreJoined() throws IOException {
        Consumer<Workbook> pair = workbook -> {
            sheet(workbook, "Read me", "Made up for a test");
            sheet(workbook, "Sales", "sku,2024-01,2024-02", "A,1,2");
            sheet(workbook, "Items", "sku,cost", "A,5");
        };
        assertThat(essence(read(workbook(pair), ""))).isEqualTo(essence(read("sku,cost,2024-01,2024-02\nA,5,1,2")));
        byte[] three = workbook(pair.andThen(workbook -> sheet(workbook, "Old", "sku,2020-01,2020-02", "A,8,9")));
        assertThatThrownBy(() -> read(three, "")).hasMessageContainingAll("\"Old\"", "--sheet");
        assertThat(quantities(read(three, "'sheet':'items','historySheet':'4'"), "A"))
                .containsExactly(8, 9);
    }

    @Test
    void aFormulaWithoutAValueIsNotAnEmptyCell() throws IOException {
        byte[] bytes =
                workbook(workbook -> sheet(workbook, "Parts", "sku,cost", "A").formula(1, 1, "2*3"));
        assertThatThrownBy(() -> read(bytes, "")).hasMessageContainingAll("row 2", "never calculated");
    }

    @Test
    void isoDateCellsEscapesAndHiddenRowsAreRead() throws IOException {
        byte[] plain = workbook(workbook -> {
            Worksheet sheet = sheet(workbook, "Log", "Date,SKU,Qty", "11,A_x000D_,4", "12,A,6");
            sheet.hideRow(2);
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("plain.xlsx"), plain).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll(
                                "<c r=\"(A[23])\"[^>]*><v>(1\\d)[^<]*", "<c r=\"$1\" t=\"d\"><v>2025-01-$2T00:00:00")
                        .replace("_x005F_", "_")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        TableContents contents = read(bytes.toByteArray(), "");
        assertThat(contents.history().labels()).containsExactly("2025-01-11", "2025-01-12");
        assertThat(quantities(contents, "A")).containsExactly(4, 6);
        assertThat(said(contents)).contains("the sheet hides were read like the others: 1 row");
    }

    @Test
    void aZipBombIsRefusedEvenIfItLiesAboutItsSize() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[25_000_000]);
        }
        byte[] bomb = bytes.toByteArray();
        assertThatThrownBy(() -> read(bomb, "")).hasMessageContaining("20,000,000 bytes once unpacked");
        // The unpacked size is at byte 24 of the entry in the zip's directory.
        int entry = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        Arrays.fill(bomb, entry + 25, entry + 28, (byte) 0);
        assertThatThrownBy(() -> read(bomb, "")).hasMessageContaining("bytes once unpacked");
    }

    @Test
    void otherFormatsAreNamed() {
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, ""))
                .hasMessageContaining("old xls");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0}, "")).hasMessageContaining("damaged");
    }
}
