package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Period;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.history.internal.History;
import org.stockfold.history.internal.PeriodDates;

class HistoryDatesTest extends Tables {
    @Test
    void monthsFollowTheCalendarBeyondTheHistory() {
        PeriodDates dates =
                read("sku,2023-12,2024-01,2024-02\nA,1,2,3\n").history().dates();

        assertThat(dates.start(0)).isEqualTo("2023-12-01");
        assertThat(dates.lastDay()).isEqualTo("2024-02-29");
        assertThat(dates.start(4)).isEqualTo("2024-04-01");
    }

    @Test
    void aLogEndsInsideItsLastWeekAndItsEarlyPartOnASunday() {
        String lines = IntStream.rangeClosed(3, 18)
                .mapToObj(day -> "A," + LocalDate.of(2024, 1, day) + ",1\n")
                .collect(Collectors.joining());
        History history = read("sku,date,qty\n" + lines, "'period':'week'").history();
        LocalDate monday = LocalDate.of(2024, 1, 1);

        assertThat(history.dates()).isEqualTo(new PeriodDates(monday, Period.ofDays(7), LocalDate.of(2024, 1, 18)));
        assertThat(history.firstPeriods(2).dates().lastDay()).isEqualTo("2024-01-14");
        assertThat(history.firstPeriods(3).dates()).isEqualTo(history.dates());
    }

    @Test
    void numberedPeriodsHaveNoDates() {
        assertThat(read("sku,week 1,week 2\nA,1,2\n").history().dates()).isNull();
    }
}
