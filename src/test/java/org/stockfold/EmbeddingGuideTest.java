package org.stockfold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EmbeddingGuideTest {
    @Test
    void everyCodeBlockIsInTheExample() throws IOException {
        assertQuotes("docs/embedding.md", "examples/embedding/src/main");
    }

    @Test
    void theGuideToANewMeasureQuotesTheSource() throws IOException {
        assertQuotes("docs/new-measure.md", "src");
    }

    private static void assertQuotes(String page, String folder) throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files =
                Files.walk(Path.of(folder)).filter(file -> file.toString().endsWith(".java"))) {
            for (Path file : files.toList()) {
                sources.append(Files.readString(file));
            }
        }
        String example = squeezed(sources.toString());

        List<String> blocks = Pattern.compile("```java(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> squeezed(block.group(1)))
                .toList();

        assertThat(blocks).isNotEmpty().allMatch(example::contains, "is in " + folder);
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", " ").strip();
    }
}
