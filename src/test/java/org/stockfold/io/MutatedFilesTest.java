package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.catalog.InvalidInputException;

/** A damaged file reads as something that can be written again, or is refused by name and in a user's words. */
class MutatedFilesTest {
    private static final int TRIES = Integer.getInteger("tries", 300);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?[\\d.]+|true|\\{[^{}]*}|\\[[^\\[\\]]*]");
    private static final List<String> ODD = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[[1]]",
            "0",
            "-0.0",
            "-1",
            "0.5",
            "1e-320",
            "1e30",
            "1e308",
            "1e999",
            "NaN",
            "99999999999999999999",
            "\"\"",
            "\" \"",
            "\"\\ud800\"",
            "\"\\u0000\"",
            "\"0 days\"",
            "\"1e30 years\"",
            "\"1e-320 days\"",
            "\"5/0 days\"",
            "\"1e999%\"",
            "\"100%\"",
            "\"\u2013\"");

    @TempDir
    Path folder;

    @Test
    void problemGivesACatalogueOrAClearError() throws IOException {
        for (String table : List.of("format-1-items.csv", "format-1-history.csv")) {
            Files.copy(Fixtures.PROBLEM.resolveSibling(table), folder.resolve(table));
        }
        mutate(Fixtures.PROBLEM, ProblemFiles::read, ProblemFiles::write);
    }

    @Test
    void planGivesAPlanOrAClearError() throws IOException {
        mutate(Fixtures.PLAN, PlanFiles::read, PlanFiles::write);
    }

    private interface Saver<T> {
        void save(T value, Path file) throws IOException;
    }

    private <T> void mutate(Path original, Function<Path, T> reader, Saver<T> saver) throws IOException {
        String text = Files.readString(original);
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            String mutant = mutant(random.nextInt(4) == 0 ? mutant(text, random) : text, random);
            Path file = Files.writeString(folder.resolve("mutant.json"), mutant);
            T value;
            try {
                value = reader.apply(file);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.problems())
                        .as(mutant)
                        .allSatisfy(problem -> assertThat(problem)
                                .containsAnyOf(folder.toString(), ".csv", "there is no such file")
                                .doesNotContain("Exception", "java.", "Feature", "Source:")
                                .matches("(?s).*[.?]"));
                continue;
            }
            accepted++;
            saver.save(value, file);
            assertThat(reader.apply(file)).as(mutant).isEqualTo(value);
        }
        assertThat(accepted).isBetween(TRIES / 20, TRIES - TRIES / 20);
    }

    private static String mutant(String text, Random random) {
        List<MatchResult> tokens = new ArrayList<>(TOKEN.matcher(text).results().toList());
        tokens.addAll(Pattern.compile("(?<=: )(\"[^\"]*\"|-?[\\d.]+)")
                .matcher(text)
                .results()
                .toList());
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        int at = random.nextInt(text.length());
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(30)));
            case 1 -> text.substring(0, at) + (char) random.nextInt(128) + text.substring(at + 1);
            case 2, 3 ->
                text.substring(0, token.start())
                        + tokens.get(random.nextInt(tokens.size())).group()
                        + text.substring(token.end());
            default ->
                text.substring(0, token.start()) + ODD.get(random.nextInt(ODD.size())) + text.substring(token.end());
        };
    }
}
