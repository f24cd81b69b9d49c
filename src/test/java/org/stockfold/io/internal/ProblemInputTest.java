package org.stockfold.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemInputTest {
    @Test
    void readingLeavesTheFitToTheCaller(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), "sku,lead time (days),2024-01,2024-02,2024-03\nA,7,40,40,40\nB,7,0,0,0\n");
        String ofTheFit = "The history shows no demand for 1 item.";

        ProblemInput input = ProblemReader.read(table, Overrides.NONE);
        Problem problem = Problem.fit(input);

        assertThat(input.fromHistory()).containsExactly("A", "B");
        assertThat(input.catalog().items())
                .allMatch(item -> item.demand().mean() == 0 && item.notes().isEmpty());
        assertThat(input.notes()).doesNotContain(ofTheFit);
        assertThat(problem.catalog().items().get(0).demand().mean()).isPositive();
        assertThat(problem.notes()).containsAll(input.notes()).contains(ofTheFit);
    }
}
