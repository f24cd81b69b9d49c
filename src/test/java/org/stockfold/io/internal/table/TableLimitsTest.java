package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TableLimitsTest extends Tables {
    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TableLimits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> TableReader.read(file, null, TableOptions.NONE))
                .hasMessageContaining("4,000,000,000 bytes");
    }

    @Test
    void cellsAndColumnsAreReadUpToTheirLimits() {
        assertThat(ids(read("sku,name\nA," + "x".repeat(TableLimits.CELL_LENGTH))))
                .containsExactly("A");
        assertRefused("sku,name\nA," + "x".repeat(TableLimits.CELL_LENGTH + 1), "", "row 2", "32,767 characters");
        assertThat(ids(read("sku" + ",".repeat(TableLimits.COLUMNS - 1) + "\nA,")))
                .containsExactly("A");
        assertRefused("sku" + ",".repeat(TableLimits.COLUMNS) + "\nA,", "", "16,384 columns");
    }

    @Test
    void tooManyPeriodsAreRefused() {
        assertRefused("sku,date,qty\nA,1960-01-01,1\nA,2024-01-01,1\n", "'period':'day'", "20,000 periods", "--period");
    }

    @Test
    void aMillionItemsFitAndMoreThanTheLimitDoNot() {
        TableLimits.checkSize("t.csv", 1_000_000, 1);
        assertThatThrownBy(() -> TableLimits.checkSize("t.csv", 2_000_001, 1)).hasMessageContaining("2,000,000 items");
        assertThatThrownBy(() -> TableLimits.checkSize("t.csv", 1_000_000, 501))
                .hasMessageContaining("items times periods");
    }

    @Test
    void aNumberThatWouldOverflowIsRefused() {
        assertRefused("sku,2024-01\nA,1e400\n", "", "above the limit");
    }

    @Test
    void readingStopsAfterAThousandFaults() {
        assertRefused("sku,cost\n" + ",1\n".repeat(5000), "", "stopped after 1,000 faults");
    }
}
