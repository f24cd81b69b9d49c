package org.stockfold.io.internal.table;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The usual spellings of dates, weeks, months and quarters. */
final class DateText {
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2099;

    /** Two-digit years below this are of this century. */
    private static final int PIVOT = 70;

    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LEAST_SERIAL = 25_000;
    private static final Pattern TIME = Pattern.compile("(?:(?<=\\d)t|[ ,]+)\\d{1,2}:\\d\\d.*$");
    private static final Pattern SERIAL_TIME = Pattern.compile("^(\\d{5})[.,]\\d+$|^(\\d{4,8})\\.0+$");
    private static final Pattern WEEK_OF = Pattern.compile("^w/?[ce]\\b|\\bweek (of|ending|starting|commencing)\\b");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[a-z]+|\\p{L}");
    private static final Pattern UNFINISHED = Pattern.compile(
            "(?i)\\b([mwqy]td|partial|part|incomplete|unfinished|so far|(month |week )?to date)\\b|\\*$");
    private static final Set<String> SKIPPED = Set.of(("demand sales qty quantity units usage sold consumption actual"
                    + " actuals sum of de st nd rd th fy mon tue wed thu fri sat sun monday tuesday wednesday thursday"
                    + " friday saturday sunday menge absatz verbrauch \u5E74 \u6708 \u65E5")
            .split(" "));
    private static final Map<String, Character> MARKERS = new HashMap<>();
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mrt", 3));

    static {
        Map.of(
                        'w',
                        "w wk week cw kw woche semaine",
                        'q',
                        "q qtr quarter",
                        'm',
                        "m month monat",
                        'd',
                        "d day",
                        'p',
                        "p t period periode",
                        'y',
                        "y year")
                .forEach((marker, words) -> Arrays.stream(words.split(" ")).forEach(word -> MARKERS.put(word, marker)));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = plain(month.getDisplayName(style, Locale.forLanguageTag(language)));
                    MONTHS.putIfAbsent(name.replace(".", ""), month.getValue());
                }
            }
        }
    }

    private DateText() {}

    private static String plain(String text) {
        return Header.withoutAccents(text).toLowerCase(Locale.ROOT);
    }

    /** Whether a header marks its period as still running, as "Mar 2024 (MTD)" does. */
    static boolean marksUnfinished(String text) {
        return UNFINISHED.matcher(text).find();
    }

    /** The text without a time of day, so that the lines of one day share it. */
    static String withoutTime(String text) {
        int colon = text.indexOf(':');
        int end = colon;
        while (end > 0 && colon - end < 2 && Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return end > 0 && end < colon && " T".indexOf(text.charAt(end - 1)) >= 0 ? text.substring(0, end - 1) : text;
    }

    /** What the text means in each order in which it means anything. */
    static Map<DateOrder, Stamp> readings(String text) {
        Map<DateOrder, Stamp> readings = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            Stamp stamp = parse(text, order);
            if (stamp != null) {
                readings.put(order, stamp);
            }
        }
        return readings;
    }

    /** Null if the text is no date or period in that order. */
    static @Nullable Stamp parse(String text, DateOrder order) {
        if (text.length() > LONGEST || text.startsWith("-")) {
            return null;
        }
        String plain = UNFINISHED.matcher(plain(text)).replaceAll("");
        plain = WEEK_OF.matcher(TIME.matcher(plain).replaceFirst("")).replaceFirst("");
        Matcher token = TOKEN.matcher(SERIAL_TIME.matcher(plain).replaceFirst("$1$2"));
        // The shape has 9 for a short number, Y for a year, L for a longer number, M for a month's name, and markers.
        StringBuilder shape = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        while (token.find()) {
            String word = token.group();
            Integer month = MONTHS.get(word);
            Character marker = MARKERS.get(word);
            if (Numbers.whole(word) >= 0 && word.length() <= 8) {
                int number = Integer.parseInt(word);
                numbers.add(number);
                shape.append(word.length() > 4 ? 'L' : isYear(number) ? 'Y' : '9');
            } else if (month != null) {
                numbers.add(month);
                shape.append('M');
            } else if (marker != null) {
                shape.append(marker.charValue());
            } else if (!SKIPPED.contains(word)) {
                return null;
            }
        }
        try {
            return stamp(shape.toString(), numbers, order);
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    private static @Nullable Stamp stamp(String shape, List<Integer> numbers, DateOrder order) {
        int a = numbers.isEmpty() ? 0 : numbers.get(0);
        int b = numbers.size() < 2 ? 0 : numbers.get(1);
        int c = numbers.size() < 3 ? 0 : numbers.get(2);
        return switch (shape) {
            case "Y99", "YM9" -> day(a, b, c);
            case "9MY" -> day(c, b, a);
            case "9M9" -> order == DateOrder.YMD ? day(a, b, c) : day(c, b, a);
            case "M9Y", "M99" -> day(c, a, b);
            case "99Y", "999" ->
                switch (order) {
                    case DMY -> day(c, b, a);
                    case MDY -> day(c, a, b);
                    case YMD -> shape.equals("999") ? day(a, b, c) : null;
                };
            case "Y9", "YM", "Ym9", "9m9", "9M" -> month(a, b);
            case "9Y", "MY", "m9Y", "M9" -> month(b, a);
            case "99" -> order == DateOrder.YMD ? month(a, b) : month(b, a);
            case "Yw9", "9w9", "wY9" -> week(a, b);
            case "w9Y", "w99" -> week(b, a);
            case "wL" -> week(a / 100, a % 100);
            case "Yq9", "9q9" -> quarter(a, b);
            case "q9Y", "q99", "9qY" -> quarter(b, a);
            case "Y", "yY" -> Stamp.dated(Grain.YEAR, LocalDate.of(a, 1, 1));
            case "L" -> compact(a);
            case "M", "m9" -> Stamp.numbered(Grain.MONTH, a);
            case "w9" -> Stamp.numbered(Grain.WEEK, a);
            case "q9" -> Stamp.numbered(Grain.QUARTER, a);
            case "y9" -> Stamp.numbered(Grain.YEAR, a);
            case "d9", "dY" -> Stamp.numbered(Grain.DAY, a);
            case "9", "p9", "pY" -> Stamp.numbered(null, a);
            default -> null;
        };
    }

    /** 20240131, 202401, or a spreadsheet's count of days. */
    private static @Nullable Stamp compact(int number) {
        if (number >= 10_000_000) {
            return day(number / 10_000, number / 100 % 100, number % 100);
        }
        if (number >= 100_000) {
            return month(number / 100, number % 100);
        }
        LocalDate day = SERIAL_ZERO.plusDays(number);
        return number >= LEAST_SERIAL && isYear(day.getYear()) ? Stamp.dated(Grain.DAY, day) : null;
    }

    private static Stamp day(int year, int month, int day) {
        return Stamp.dated(Grain.DAY, LocalDate.of(year(year), month, day));
    }

    private static Stamp month(int year, int month) {
        return Stamp.dated(Grain.MONTH, LocalDate.of(year(year), month, 1));
    }

    private static Stamp quarter(int year, int quarter) {
        return Stamp.dated(Grain.QUARTER, LocalDate.of(year(year), 3 * quarter - 2, 1));
    }

    /** ISO weeks. Other calendars' weeks 0 and 53 fall on the neighbouring year's week, of which they are a part. */
    private static @Nullable Stamp week(int year, int week) {
        LocalDate first = LocalDate.of(year(year), 1, 4).with(DayOfWeek.MONDAY);
        return week <= 53 ? Stamp.dated(Grain.WEEK, first.plusWeeks(week - 1L)) : null;
    }

    private static int year(int written) {
        int year = written >= 100 ? written : written + (written < PIVOT ? 2000 : 1900);
        if (!isYear(year)) {
            throw new DateTimeException("Not a year of any history: " + written);
        }
        return year;
    }

    private static boolean isYear(int number) {
        return number >= FIRST_YEAR && number <= LAST_YEAR;
    }
}
