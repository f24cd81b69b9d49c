package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlainTableTest extends Tables {
    private static final Map<String, List<String>> USUAL =
            Map.of("stage", List.of("Stage", "Node"), "time", List.of("Process time"), "value", List.of("Value added"));

    @Test
    void readsItsOwnColumnsBelowATitle() {
        PlainTable table = new PlainTable(
                file("s.csv", "Our chain\nNODE;process_time (weeks);Value added\nA;2;1.250\nB;3 days;0,5\n"),
                TableOptions.NONE,
                USUAL);
        List<String> read = new ArrayList<>();
        table.read(row -> read.add(row.text("stage") + " " + row.days("time") + " " + row.number("value")));
        assertThat(read).containsExactly("A 14.0 1250.0", "B 3.0 0.5");
    }

    @Test
    void reportsEveryBadCell() {
        PlainTable table = new PlainTable(file("s.csv", "Stage,Process time\nA,2\nB,soon\n"), TableOptions.NONE, USUAL);
        assertThatThrownBy(() -> table.read(row -> row.days("time")))
                .hasMessageContainingAll("s.csv, row 2", "no unit of time", "row 3", "soon");
    }
}
