package org.stockfold.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A list of words that ships with Stockfold: sections in square brackets, each with entries between commas. */
final class WordFile {
    record Section(String name, List<String> entries) {}

    private WordFile() {}

    static List<Section> read(String resource) {
        List<Section> sections = new ArrayList<>();
        try (InputStream bytes = Objects.requireNonNull(WordFile.class.getResourceAsStream(resource), resource)) {
            for (String line : new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    sections.add(new Section(line.substring(1, line.indexOf(']')), new ArrayList<>()));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    Arrays.stream(line.split(",", -1))
                            .map(String::strip)
                            .forEach(sections.get(sections.size() - 1).entries()::add);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return sections;
    }
}
