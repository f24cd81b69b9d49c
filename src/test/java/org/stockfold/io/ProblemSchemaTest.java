package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.io.internal.table.TableOption;

class ProblemSchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(ProblemFiles.class.getResourceAsStream("/org/stockfold/problem.schema.json"));

    static List<Path> problems() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return Stream.concat(
                            files.filter(file -> file.getFileName().toString().matches("(?!network).*\\.json")),
                            Stream.of(Fixtures.PROBLEM))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void exampleIsValidAsItStandsAndAsItIsWritten(Path file, @TempDir Path folder) throws IOException {
        ProblemFiles.write(ProblemFiles.read(file), folder.resolve("p.json"));
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
        assertThat(SCHEMA.validate(Files.readString(folder.resolve("p.json")), InputFormat.JSON))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'measure': 'volume', 'atMost': 1",
                "'measure': 'stock'",
                "'measure': 'stock', 'atLeast': 1",
                "'measure': 'stock', 'atMost': '3/week'",
                "'measure': 'fillRate', 'atLeast': {'A': 95}",
                "'measure': 'stock', 'atMost': 1, 'where': {'class': []}",
                "'measure': 'stock', 'atMost': 1, 'by': 'site'"
            })
    void slipInANamedLimitIsCaught(String fields) {
        String problem = "{'timeUnit': 'day', 'limits': {'named': [{'name': 'a', %s}]}}".replace('\'', '"');
        assertThat(SCHEMA.validate(problem.formatted("\"measure\": \"stock\", \"atMost\": 1"), InputFormat.JSON))
                .isEmpty();
        assertThat(SCHEMA.validate(problem.formatted(fields.replace('\'', '"')), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void namedLimitsOfEveryFormReadBackEqualAndAreValid(@TempDir Path folder) throws IOException {
        Catalog example = ProblemFiles.read(Path.of("examples/named-limits.json"));
        List<NamedLimit> limits = new ArrayList<>();
        for (NamedLimit.Measure measure : NamedLimit.Measure.values()) {
            limits.add(
                    NamedLimit.builder("plain " + measure, measure).amount(0.0).build());
            for (Double rest : Arrays.asList(null, 0.25)) {
                limits.add(NamedLimit.builder("\"" + measure + "\" " + rest, measure)
                        .times("litres")
                        .where("desk", "boxes", "labels")
                        .whereNot("class", "critical")
                        .per("desk")
                        .groupAmounts(Map.of("boxes", 1.0 / 3))
                        .amount(rest)
                        .build());
            }
        }
        Catalog catalog = example.toBuilder()
                .limits(Limits.builder().named(limits).build())
                .build();

        ProblemFiles.write(catalog, folder.resolve("p.json"));

        assertThat(ProblemFiles.read(folder.resolve("p.json"))).isEqualTo(catalog);
        assertThat(SCHEMA.validate(Files.readString(folder.resolve("p.json")), InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void everyTableOptionIsKnown() {
        for (TableOption option : TableOption.values()) {
            String problem = "{'timeUnit': 'day', 'history': {'file': 'h.csv', '" + option.key() + "': 'x'}}";
            assertThat(SCHEMA.validate(problem.replace('\'', '"'), InputFormat.JSON))
                    .as(option.key())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'leadtime': 1",
                "'leadTime': '12'",
                "'service': {'fillRate': 95}",
                "'shortage': 'lost'",
                "'demand': {'quantity': {'type': 'poisson', 'sd': 1}}",
                "'current': {'type': 'minMax', 'lot': 1}"
            })
    void slipIsCaught(String field) {
        String problem = "{'timeUnit': 'day', 'items': [{'id': 'a', " + field + "}]}";
        assertThat(SCHEMA.validate(problem.replace('\'', '"'), InputFormat.JSON))
                .isNotEmpty();
    }
}
