package org.stockfold.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be planned. Each of its problems names the place, the field and the fix, for a user to read. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 50;

    private final String[] problems;

    /** One problem, in full sentences. */
    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    /** Several problems, each in full sentences. The message shows the first fifty. */
    public InvalidInputException(List<String> problems) {
        super(problems.stream().limit(SHOWN).collect(Collectors.joining("\n"))
                + (problems.size() > SHOWN ? "\n... and " + (problems.size() - SHOWN) + " more." : ""));
        this.problems = problems.toArray(new String[0]);
    }

    /** A problem with one item. The text starts with the field's name and ends with the fix. */
    public static InvalidInputException forItem(String itemId, String problem) {
        return new InvalidInputException("item \"" + itemId + "\": " + problem);
    }

    /** The same problems, each preceded by a place such as {@code parts.csv, row 212}. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(Arrays.stream(problems)
                .map(problem -> place + (problem.startsWith("item \"") ? ", " : ": ") + problem)
                .toList());
    }

    /** Every problem found. */
    public List<String> problems() {
        return List.of(problems);
    }
}
