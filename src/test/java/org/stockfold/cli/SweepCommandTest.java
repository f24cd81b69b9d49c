package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    private final StringWriter text = new StringWriter();

    private int sweep(String options) {
        String[] arguments = Stream.concat(
                        Stream.of("sweep", "examples/safety-factor.json", "--out", folder.toString()),
                        Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(text), new PrintWriter(text), arguments);
    }

    /** The four items' own optima need a peak budget of about 27,400 at a confidence of 0.9. */
    @Test
    void priceOfTheFourItemsBudgetFallsToZeroAtTheirFreeUse() throws IOException {
        assertThat(sweep("--limit budget --from 27300 --to 27500 --points 2")).isZero();

        List<String[]> rows = Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        int price = List.of(rows.get(0)).indexOf("price");
        assertThat(rows).extracting(row -> row[0]).containsExactly("budget", "27300", "27500");
        assertThat(rows).allMatch(row -> row.length == rows.get(0).length);
        assertThat(Double.parseDouble(rows.get(1)[price])).isPositive();
        assertThat(rows.get(2)[price]).isEqualTo("0");
        assertThat(text.toString()).contains("The price falls to 0 at a budget of 27,4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--limit space | Give budget, capacity or fillRate",
                "--limit budget --points 1 | --points is 1",
                "--limit budget --from 9 --to 3 | --from that is below --to",
                "--limit fillRate --from 100% | --from that is below --to",
                "--limit fillRate --to 95 | --to",
                "--limit capacity | there is no capacity to sweep"
            })
    void badOptionsWriteNothing(String options, String message) {
        assertThat(sweep(options)).isEqualTo(2);
        assertThat(text.toString()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
