package org.stockfold.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A header or a unit, taken apart: {@code Lead_Time (Weeks)} has the name {@code leadtime} and the span of a week.
 *
 * @param whole every letter and digit, in lower case
 * @param name the same without units
 * @param outerName the name without what stands in brackets, unless that has digits
 * @param per the number of units that a price is for: 100 in "Price per 100", otherwise 1
 */
record Header(
        String whole,
        String name,
        String outerName,
        @Nullable Span span,
        boolean percent,
        boolean money,
        int per) {
    private static final int LONGEST = 200;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern HUMPS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]0-9]*[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern PHRASES =
            Pattern.compile("\\b(?:(working|business|work|calendar) (days?)|(p) (a))\\b");
    private static final Pattern PER = Pattern.compile(
            "(?i)(?:(?<![a-z])(?:per|pro|je|par|por)|/)[ _]?(10|100|1[,.']?000)(?![0-9])(?: ?(?:units|st|stk|stuck)\\b)?");
    private static final Set<String> PERCENT = Set.of("percent", "pct", "percentage");
    private static final Set<String> FILLERS = Set.of("per", "in", "a", "of", "the", "pro", "par", "en", "pcs", "each");

    static Header of(String text) {
        String plain = withoutAccents(text.substring(0, Math.min(text.length(), LONGEST)));
        Matcher per = PER.matcher(plain);
        int units = per.find() ? Integer.parseInt(per.group(1).replaceAll("\\D", "")) : 1;
        String bare = per.replaceAll(" ");
        List<String> words = words(plain);
        return new Header(
                String.join("", words),
                name(units == 1 ? words : words(bare)),
                name(words(BRACKETS.matcher(bare).replaceAll(" "))),
                words.stream()
                        .map(Span::named)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                plain.contains("%") || words.stream().anyMatch(PERCENT::contains),
                plain.chars().anyMatch(each -> Character.getType(each) == Character.CURRENCY_SYMBOL)
                        || words.stream().anyMatch(NumberText::isCurrency),
                units);
    }

    /** Also turns full-width letters, digits and brackets into plain ones. */
    static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    }

    /** The words of a text in lower case, without accents, and with one space between them. */
    static String spaced(String text) {
        String plain = withoutAccents(text.substring(0, Math.min(text.length(), LONGEST)));
        return BETWEEN_WORDS
                .matcher(HUMPS.matcher(plain).replaceAll(" "))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static List<String> words(String text) {
        String joined = PHRASES.matcher(spaced(text)).replaceAll("$1$2$3$4");
        return Arrays.stream(joined.split(" ")).filter(word -> !word.isEmpty()).toList();
    }

    private static String name(List<String> words) {
        return words.stream()
                .filter(word -> Span.named(word) == null
                        && !FILLERS.contains(word)
                        && !PERCENT.contains(word)
                        && !NumberText.isCurrency(word))
                .collect(Collectors.joining());
    }

    /** The names under which a field may know it, the most telling first. */
    List<String> keys() {
        List<String> keys = new ArrayList<>(List.of(whole, name, outerName));
        for (String key : List.of(name, outerName)) {
            keys.add(key.replaceFirst("units?$", ""));
            // LEADTIMEDAYS has no humps to split at.
            keys.add(key.replaceFirst("(days|weeks|months)$", ""));
        }
        return keys;
    }

    /** The span, also where it is run together with the name. */
    @Nullable
    Span anySpan() {
        return span != null ? span : Span.named(name.replaceFirst("^.*(days|weeks|months)$", "$1"));
    }
}
