package org.stockfold.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InvalidInputExceptionTest {
    @Test
    void joinedProblemsKeepTheirItemsAndPlaces() {
        InvalidInputException all = InvalidInputException.of(List.of(
                        InvalidInputException.forItem("a", "step is -1."),
                        InvalidInputException.forItem("b", "step is -2.").at("row 3"),
                        new InvalidInputException("item \"c\" is only text.")))
                .at("p.json");

        assertThat(all.problems())
                .containsExactly(
                        "p.json, item \"a\": step is -1.",
                        "p.json: row 3, item \"b\": step is -2.",
                        "p.json: item \"c\" is only text.");
        assertThat(all.reasons()).containsExactly("step is -1.", "step is -2.", "item \"c\" is only text.");
    }

    @Test
    void aCodeHoldsOnlyIfEveryProblemHasIt() {
        InvalidInputException coded =
                new InvalidInputException("One.").withCode("x").at("p.json");

        assertThat(coded.hasCode("x")).isTrue();
        assertThat(coded.hasCode("y")).isFalse();
        assertThat(InvalidInputException.of(List.of(coded, new InvalidInputException("Two.")))
                        .hasCode("x"))
                .isFalse();
    }
}
