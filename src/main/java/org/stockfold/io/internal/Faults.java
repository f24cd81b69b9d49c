package org.stockfold.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Collects what is wrong with items. A fault that many share, as one from the defaults is, is listed only a few times. */
final class Faults {
    private static final int LISTED_ALIKE = 10;
    private static final int MOST_KEPT = 100_000;

    private final Path file;
    private final List<InvalidInputException> problems = new ArrayList<>();
    private final Map<String, Integer> alike = new LinkedHashMap<>();

    Faults(Path file) {
        this.file = file;
    }

    /** Adds the problems of one item; {@code id} is empty if it has none. */
    void add(String place, String id, InvalidInputException fault) {
        for (String reason : fault.reasons()) {
            if (alike.merge(reason, 1, Integer::sum) <= LISTED_ALIKE) {
                InvalidInputException one =
                        id.isBlank() ? new InvalidInputException(reason) : InvalidInputException.forItem(id, reason);
                problems.add(one.at(place));
            }
        }
        if (problems.size() >= MOST_KEPT) {
            throwIfAny();
        }
    }

    void throwIfAny() {
        if (problems.isEmpty()) {
            return;
        }
        alike.forEach((text, count) -> {
            if (count > LISTED_ALIKE) {
                problems.add(new InvalidInputException(text)
                        .at(file + ", " + Words.count(count - LISTED_ALIKE, "more item")));
            }
        });
        throw InvalidInputException.of(problems);
    }
}
