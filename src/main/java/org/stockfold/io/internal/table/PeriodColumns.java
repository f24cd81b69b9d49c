package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/**
 * The columns of a table that has one for each period, oldest first.
 *
 * @param grain the length of each column's period
 */
record PeriodColumns(List<Column> columns, Grain grain, boolean dated) {
    private static final Pattern RANGE = Pattern.compile("([A-Za-z]{1,3}):([A-Za-z]{1,3})");

    /** One period's column, with its header and its first day. */
    record Column(int index, String header, LocalDate start) {}

    /** The headers that name periods of one kind, by column. Empty if the table has none. */
    static SortedMap<Integer, String> headers(HeaderRows rows, IntPredicate free, TableOptions options) {
        String range = options.get(TableOption.PERIOD_COLUMNS);
        SortedMap<Integer, String> best = new TreeMap<>();
        if (range != null) {
            Matcher ends = RANGE.matcher(range);
            int first = ends.matches() ? HeaderRows.columnOf(ends.group(1)) : Integer.MAX_VALUE;
            int last = ends.matches() ? HeaderRows.columnOf(ends.group(2)) : Integer.MAX_VALUE;
            if (Math.max(first, last) >= rows.width()) {
                throw FaultCode.BAD_TABLE_OPTION.error(
                        "--period-columns \"" + range + "\" is not a range of the table's"
                                + " columns. Give the oldest and the newest by letter, between A and "
                                + HeaderRows.letters(rows.width() - 1) + ", such as C:N.");
            }
            IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
                    .forEach(column -> best.put(column, "period " + (Math.abs(column - first) + 1)));
            return best;
        }
        return rows.all().stream()
                .map(row -> withYears(periodsIn(row, rows, free), rows))
                .filter(found -> found.size() > 1
                        || found.keySet().stream()
                                .map(rows.main()::text)
                                .anyMatch(text -> text.length() > 4 && found.containsValue(text)))
                .reduce(
                        best,
                        (one, other) -> Set.copyOf(other.values()).size()
                                        > Set.copyOf(one.values()).size()
                                ? other
                                : one);
    }

    /** A period may span several columns, such as an amount and a quantity, and then heads the quantity alone. */
    private static SortedMap<Integer, String> periodsIn(TableRow row, HeaderRows rows, IntPredicate free) {
        SortedMap<Integer, String> own = commonestKind(row, free.and(column -> rows.mayHead(row, column)));
        List<String> merged = new ArrayList<>();
        for (int column = 0; column < rows.width(); column++) {
            merged.add(column > 0 && row.text(column).isEmpty() ? merged.get(column - 1) : row.text(column));
        }
        SortedMap<Integer, String> quantities = commonestKind(
                new TableRow(row.number(), merged, null),
                free.and(column -> rows.all().size() > 1 && rows.namesQuantity(column)));
        // A merged last period has no next one to end it, so it would run on over a quantity of another kind.
        Set<String> seen = new HashSet<>();
        quantities
                .entrySet()
                .removeIf(each -> !seen.add(each.getValue())
                        && own.containsValue(each.getValue())
                        && !own.containsKey(each.getKey()));
        return seen.size() > 1 && seen.containsAll(own.values()) ? quantities : own;
    }

    // Other kinds are subtotals, such as a year's among its months.
    private static SortedMap<Integer, String> commonestKind(TableRow row, IntPredicate free) {
        Map<String, SortedMap<Integer, String>> byKind = new TreeMap<>();
        for (int column = 0; column < row.width(); column++) {
            String text = row.text(column);
            Collection<Stamp> readings =
                    free.test(column) ? DateText.readings(text).values() : List.of();
            if (!readings.isEmpty()) {
                byKind.computeIfAbsent(readings.iterator().next().kind(), kind -> new TreeMap<>())
                        .put(column, text);
            }
        }
        // A spreadsheet turns the months whose names it knows into dates, and leaves the others as text.
        SortedMap<Integer, String> months = byKind.get(Grain.MONTH.word());
        SortedMap<Integer, String> days = byKind.get(Grain.DAY.word());
        if (months != null
                && days != null
                && days.values().stream().allMatch(text -> text.matches("\\d{4}-\\d\\d-01"))) {
            days.forEach((column, text) -> months.put(column, text.substring(0, text.lastIndexOf('-'))));
        }
        return byKind.values().stream().max(Comparator.comparingInt(Map::size)).orElseGet(TreeMap::new);
    }

    /** Joins "Jan" to the year in another header row, which a merged cell gives only in its first column. */
    private static SortedMap<Integer, String> withYears(SortedMap<Integer, String> headers, HeaderRows rows) {
        for (TableRow years : rows.all()) {
            SortedMap<Integer, String> joined = new TreeMap<>();
            String year = "";
            for (Map.Entry<Integer, String> header : headers.entrySet()) {
                year = years.text(header.getKey()).isEmpty() ? year : years.text(header.getKey());
                String text = year + " " + header.getValue();
                if (year.matches("\\d{4}")
                        && Numbers.whole(header.getValue()) < 0
                        && DateText.parse(text, DateOrder.DMY) != null) {
                    joined.put(header.getKey(), text);
                }
            }
            if (joined.size() == headers.size()) {
                return joined;
            }
        }
        return headers;
    }

    static PeriodColumns of(Table table) {
        SortedMap<Integer, String> headers = table.layout().periodHeaders();
        List<Stamp> stamps = stamps(table, List.copyOf(headers.values()));
        Grain stated = Grain.stated(table.options());
        Grain grain = stamps.get(0).grain();
        boolean dated = stamps.get(0).start() != null;
        List<LocalDate> starts;
        if (dated && grain != null) {
            starts = starts(stamps);
            if (grain.equals(Grain.DAY)) {
                Grain spacing = spacing(new TreeSet<>(starts));
                grain = stated == null || spacing.fitsInto(stated) ? spacing : Grain.DAY;
                starts = grain.unit() == ChronoUnit.MONTHS
                        ? starts.stream().map(Grain.MONTH::startOf).toList()
                        : starts;
            }
        } else {
            grain = grain != null ? grain : stated;
            if (grain == null) {
                throw new InvalidInputException(table.name() + ": the headers " + Words.someAndRest(headers.values())
                        + " do not say how long a period is. Give --period day, week or month.");
            }
            starts = counted(table, stamps, grain);
        }
        List<Column> columns = new ArrayList<>();
        for (Map.Entry<Integer, String> header : headers.entrySet()) {
            columns.add(new Column(header.getKey(), header.getValue(), starts.get(columns.size())));
        }
        columns.sort(Comparator.comparing(Column::start));
        checkDistinct(table, columns);
        return new PeriodColumns(columns, grain, dated);
    }

    private static List<LocalDate> starts(List<Stamp> stamps) {
        return stamps.stream()
                .map(stamp -> Objects.requireNonNullElse(stamp.start(), Stamp.UNDATED_START))
                .toList();
    }

    /** The headers in the one order of day and month that makes them all dates, and leaves the fewest gaps. */
    private static List<Stamp> stamps(Table table, List<String> headers) {
        DateOrder stated = DateOrder.stated(table.options());
        List<Map<DateOrder, Stamp>> readings =
                headers.stream().map(DateText::readings).toList();
        if (readings.stream().noneMatch(DateColumn::dependsOnOrder)) {
            return readings.stream()
                    .map(each -> each.values().iterator().next())
                    .toList();
        }
        Map<DateOrder, List<Stamp>> fitting = new EnumMap<>(DateOrder.class);
        for (DateOrder order : stated != null ? Set.of(stated) : EnumSet.allOf(DateOrder.class)) {
            if (readings.stream().allMatch(each -> each.containsKey(order))) {
                fitting.put(
                        order,
                        readings.stream()
                                .map(each -> Objects.requireNonNull(each.get(order)))
                                .toList());
            }
        }
        prefer(fitting, order -> isRegular(Objects.requireNonNull(fitting.get(order))));
        prefer(fitting, DateOrder.usualFor(headers.get(0))::contains);
        if (new HashSet<>(fitting.values()).size() != 1) {
            throw new InvalidInputException(table.name() + ": the headers " + Words.someAndRest(headers)
                    + (fitting.isEmpty()
                            ? " are not all dates in one order. "
                            : " may have the day or the month first. ")
                    + DateOrder.FIX);
        }
        if (stated == null && headers.get(0).chars().noneMatch(Character::isLetter)) {
            table.findings().note(fitting.keySet().iterator().next().note(table.name()));
        }
        return fitting.values().iterator().next();
    }

    private static void prefer(Map<DateOrder, List<Stamp>> fitting, Predicate<DateOrder> better) {
        List<DateOrder> kept = fitting.keySet().stream().filter(better).toList();
        if (!kept.isEmpty()) {
            fitting.keySet().retainAll(kept);
        }
    }

    private static boolean isRegular(List<Stamp> stamps) {
        long[] gaps = Grain.gaps(new TreeSet<>(starts(stamps)));
        return gaps.length == 0 || gaps[gaps.length - 1] - gaps[0] <= 3;
    }

    /** Columns at one fixed distance are periods of that length, such as fortnights or quarters. */
    private static Grain spacing(NavigableSet<LocalDate> dates) {
        Grain least = Grain.ofSpacing(dates);
        int[] indexes = dates.stream()
                .mapToInt(date -> least.index(dates.first(), date))
                .toArray();
        boolean even =
                indexes.length > 2 && IntStream.range(0, indexes.length).allMatch(i -> indexes[i] == i * indexes[1]);
        Grain step = new Grain(least.unit(), least.length() * (even ? indexes[1] : 1));
        return Set.of(Grain.QUARTER, Grain.YEAR).contains(step) || least.equals(Grain.WEEK) ? step : least;
    }

    /** Lays out numbered periods, which may run either way and start again with each year. */
    private static List<LocalDate> counted(Table table, List<Stamp> stamps, Grain grain) {
        int rising = 0;
        for (int i = 1; i < stamps.size(); i++) {
            int step = stamps.get(i).number() - stamps.get(i - 1).number();
            rising += Integer.signum(step) * (Math.abs(step) == 1 ? 2 : 1);
        }
        int direction = rising < 0 ? -1 : 1;
        int perYear = (int) (TimeUnit.YEAR.days() / grain.days() + 1e-9);
        int[] positions = new int[stamps.size()];
        for (int i = 1; i < positions.length; i++) {
            int step = direction * (stamps.get(i).number() - stamps.get(i - 1).number());
            if (step == 0 || -step > perYear) {
                throw new InvalidInputException(table.name() + ": the periods' headers are out of order at "
                        + Words.quoted(
                                List.copyOf(table.layout().periodHeaders().values())
                                        .get(i))
                        + ". Give them years, as in 2024-01, or name the columns with --period-columns and --period.");
            }
            positions[i] = positions[i - 1] + direction * (step > 0 ? step : Math.max(1, step + perYear));
        }
        int least = Arrays.stream(positions).min().orElse(0);
        return Arrays.stream(positions)
                .mapToObj(at -> grain.plus(Stamp.UNDATED_START, at - least))
                .toList();
    }

    private static void checkDistinct(Table table, List<Column> columns) {
        for (int i = 1; i < columns.size(); i++) {
            Column one = columns.get(i - 1);
            Column other = columns.get(i);
            boolean splitWeek = !one.header().equals(other.header())
                    && (one.header() + " " + other.header()).matches("(?i).*w\\D*(53|0?0)\\b.*");
            if (one.start().equals(other.start()) && !splitWeek) {
                throw new InvalidInputException(table.name() + ": columns " + HeaderRows.letters(one.index()) + " and "
                        + HeaderRows.letters(other.index()) + " are both for " + Words.quoted(other.header())
                        + ". Rename one, leave one out with --ignore-columns " + HeaderRows.letters(other.index())
                        + ", or name the history's columns with --period-columns and --period.");
            }
        }
    }
}
