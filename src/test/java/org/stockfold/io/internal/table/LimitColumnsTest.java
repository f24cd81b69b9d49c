package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Item;
import org.stockfold.io.ProblemFiles;

/** Columns that named limits refer to. */
class LimitColumnsTest extends Tables {
    private static final String WIDE =
            "SKU;Lead Time (months);Volume (l);2024-01;2024-02\nA;3;1.200;4;5\nB;1;0,25;6;7\n";

    private Item first(String table, String limit) {
        file("t.csv", table);
        String problem = "{'formatVersion':1,'timeUnit':'month','itemTable':'t.csv','defaults':{'leadTime':2},"
                + "'limits':{'named':[{'name':'room','measure':'stock','atMost':9," + limit + "}]}}";
        return ProblemFiles.read(file("p.json", problem.replace('\'', '"')))
                .items()
                .get(0);
    }

    @Test
    void aColumnIsAFieldAndAnAttributeUnderTheLimitsName() {
        Item item = first(WIDE, "'per':'lead time','times':'volume'");
        assertThat(item.attributes()).isEqualTo(Map.of("lead time", "3", "volume", "1200"));
        assertThat(item.leadTime().mean()).isEqualTo(3);
    }

    @Test
    void aLogGivesTheLatestValue() {
        Item item = first("Date,SKU,Qty,Zone\n2024-02-01,A,1,cold\n2024-01-01,A,2,dry\n", "'per':'ZONE'");
        assertThat(item.attributes()).isEqualTo(Map.of("ZONE", "cold"));
    }

    @Test
    void faultsNameTheRowOrListTheColumns() {
        assertThatThrownBy(() -> first(WIDE.replace("0,25", "big").replace("1.200", "2"), "'times':'Volume (l)'"))
                .hasMessageContainingAll("t.csv, row 3, item \"B\"", "\"big\" is not a number");
        assertThatThrownBy(() -> first(WIDE, "'times':'litres'"))
                .hasMessageContainingAll("\"litres\"", "\"SKU\", \"Lead Time (months)\", \"Volume (l)\".");
    }
}
