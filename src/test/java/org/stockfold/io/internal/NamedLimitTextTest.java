package org.stockfold.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.NamedLimit.Measure;
import org.stockfold.catalog.TimeUnit;

class NamedLimitTextTest {
    private static NamedLimit read(String text) {
        return NamedLimitText.read("--limit", text, TimeUnit.WEEK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bob's per-site room: topStock times Volume (m3) where Class = A, B and Is bulk != yes per Site at most North=9, others=4",
                "Bob's per-site room:top stock <= others = 4,North = 9 per Site where Class is A or B and 'Is bulk' is not yes times Volume (m3)",
                " Bob's per-site room : top-stock where Class==\"A\",'B' and Is bulk!=yes times 'Volume (m3)' per Site at  most 'North'=9,others=4 "
            })
    void spellingsAndOrdersOfClausesMeanTheSame(String text) {
        assertThat(read(text))
                .isEqualTo(NamedLimit.builder("Bob's per-site room", Measure.TOP_STOCK)
                        .times("Volume (m3)")
                        .where("Class", "A", "B")
                        .whereNot("Is bulk", "yes")
                        .per("Site")
                        .groupAmounts(Map.of("North", 9.0))
                        .atMost(4)
                        .build());
    }

    @Test
    void limitWithoutANameIsCalledAsTyped() {
        assertThat(read("fill rate at least 99% where State = OR"))
                .isEqualTo(NamedLimit.builder("fill rate where State = OR", Measure.FILL_RATE)
                        .where("State", "OR")
                        .atLeast(0.99)
                        .build());
    }

    @Test
    void quotesShieldKeywords() {
        NamedLimit limit =
                read("stock times 'Units per pallet' where Kind = 'nuts, and bolts' per k at most 'others'=1");

        assertThat(limit.times()).isEqualTo("Units per pallet");
        assertThat(limit.where()).containsEntry("Kind", List.of("nuts, and bolts"));
        assertThat(limit.groupAmounts()).containsOnlyKeys("others");
        assertThat(limit.amount()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2/day per Buyer", "2 a day per Buyer", "2 per day per Buyer", "14/week per Buyer"})
    void orderRateIsConvertedToTheProblemsTimeUnit(String rest) {
        NamedLimit limit = read("w: orderRate at most " + rest);

        assertThat(limit.amount()).isEqualTo(14);
        assertThat(limit.per()).isEqualTo("Buyer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "racking | the amount is missing",
                "racking stock at most 1 | A name goes before it, with a colon",
                "a: at most 1 | the measure is missing",
                ": stock at most 1 | the name before the colon is missing",
                "stock at most | the amount is missing",
                "stock at most 32,000 | thousands mark",
                "stock at most -1 | from 0",
                "stock at least 1 | only a fill rate",
                "fillRate at most 90% | takes \"at least\"",
                "fillRate at least 95 | such as \"95%\"",
                "orderRate at most 30 | no unit of time",
                "orderRate at most 30%/year | Give orders",
                "stock times at most 1 | the column after \"times\" is missing",
                "stock per a per b at most 1 | \"per\" comes twice",
                "stock where unitCost > 100 at most 1 | give them a class",
                "stock where unitCost >= 100 at most 1 | A condition takes = or !=",
                "stock where Kind = nuts and bolts at most 1 | \"bolts\" is no condition",
                "stock where a = 1, b = 2 at most 1 | Join conditions",
                "stock where a = 1 and a = 2 at most 1 | List the values in one",
                "stock where a = at most 1 | a value of \"a\" is missing",
                "stock at most A=1 | per supplier",
                "stock per k at most A=1,000 | \"000\" has no group",
                "stock per k at most A=1, A=2 | \"A\" has two amounts"
            })
    void slipIsNamedWithItsFix(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--limit \"" + text + "\": ")
                .hasMessageContaining(message);
    }

    @Test
    void anyRunOfTokensIsALimitOrAClearError() {
        String[] words =
                "stock orderRate fillRate times where per and or is not = != <= >= , : ' \" a 1 week others".split(" ");
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 5000; i++) {
            String text = words[i % 3] + " "
                    + random.ints(random.nextInt(6), 0, words.length)
                            .mapToObj(w -> words[w])
                            .collect(Collectors.joining(" "))
                    + (i % 2 == 0 ? " <= 0" : "");
            try {
                read += read(text).name().isBlank() ? 0 : 1;
            } catch (InvalidInputException refused) {
                assertThat(refused).hasMessageStartingWith("--limit");
            }
        }
        assertThat(read).isPositive();
    }
}
