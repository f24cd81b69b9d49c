package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user writes may look like a part of a message, and must not change how a fault is treated. */
class FaultWordingTest {
    @TempDir
    Path folder;

    private Path problem(String fields) throws IOException {
        String json = "{'formatVersion': 1, 'timeUnit': 'week', " + fields + "}";
        return Files.writeString(folder.resolve("p.json"), json.replace('\'', '"'));
    }

    @Test
    void aBadDefaultIsNotTakenForOneLeftOut() throws IOException {
        Path file = problem("'defaults': {'unitCost': 'cost is missing. Ask'}, 'items': [{'id': 'a'}]");

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageStartingWith(file + ": in defaults: unitCost is");
    }

    @Test
    void aKeyThatBeginsLikeItsParentIsNamedWithIt() throws IOException {
        Path file = problem("'history': {'file': 'h.csv', 'historyEnd': true}");

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageStartingWith(file + ": history: historyEnd is");
    }

    @Test
    void aBadOptionIsPutDownToTheProblemFileWhateverItsValue() throws IOException {
        Files.writeString(folder.resolve("h.csv"), "sku,2024-01,2024-02\nA,1,2\n");
        Path file = problem("'history': {'file': 'h.csv', 'encoding': 'h.csv'}");

        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageStartingWith(file + ": --encoding");
    }
}
