package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.PlanFiles;
import org.stockfold.plan.ItemPlan;
import org.stockfold.wording.internal.RuleWords;

/** The options on tables and guard rails, from the command line to the plan. */
class TableCommandsTest {
    @TempDir
    Path folder;

    private String text;

    /** Bars separate the options. */
    private ItemPlan solve(String table, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), table);
        String command = "solve|" + file + "|--out|" + folder
                + "|--lead-time|0|--unit-cost|1|--order-cost|50|--holding-rate|25%/year|--fill-rate|80%" + options;
        StringWriter out = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(out), command.split("\\|"));
        text = out.toString();
        assertThat(code).as(text).isZero();
        return PlanFiles.read(folder.resolve("plan.json")).items().get(0);
    }

    @Test
    void freeWaitingHasAFloorThatAnOptionLiftsOrMoves() throws IOException {
        String table = "SKU,Demand per week\nA,3\n";
        assertThat(solve(table, "").policy().reorderPoint()).isEqualTo(-1);
        assertThat(text).contains("first backorder");
        assertThat(solve(table, "|--min-reorder-point|none").policy().reorderPoint())
                .isLessThan(-1);
        Policy railed =
                solve(table, "|--min-reorder-point|2|--max-cover|10 weeks").policy();
        assertThat(railed.reorderPoint()).isEqualTo(2);
        assertThat(railed.orderUpTo()).isEqualTo(30);
    }

    @Test
    void theSpikeWarningGivesTheRuleThatDroppingItGives() throws IOException {
        String table = "SKU,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep\nA,8,12,8,12,300,8,12,8,12\n";
        ItemPlan without = solve(table, "|--spikes|drop");
        assertThat(without.demandMean()).isCloseTo(120, within(1e-6));
        solve(table, "");
        assertThat(text).contains("spike of 300 units", "its rule would be: " + RuleWords.of(without, TimeUnit.YEAR));
    }
}
