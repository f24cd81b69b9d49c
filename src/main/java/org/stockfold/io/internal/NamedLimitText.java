package org.stockfold.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/**
 * A named limit as the command line spells it: {@code racking: stock times litres where class != bulk per site at most
 * North=900, others=400}. The clauses after the measure may come in any order. Keywords are in lower case, so that a
 * value such as OR needs no quotes.
 */
public final class NamedLimitText {
    /** A quote opens only where a word starts, so that an apostrophe is a letter. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|'[^']*+'|at\\h++(?:most|least)\\b|[<>!=]=|[<>=,:]|[^\\s<>=,:](?:[^\\s<>!=,:]++|!(?!=))*+");

    private static final Pattern BOUND = Pattern.compile("at\\h+(?:most|least)|[<>]=");
    private static final Set<String> CLAUSES = Set.of("times", "where", "per");
    private static final Set<String> PERIODS = Set.of("day", "week", "month", "quarter", "year");
    private static final String AMOUNT = "amount";
    private static final String QUOTE = " Put single quotes around a name or value that holds a keyword or a comma.";
    private static final int LONGEST = 100_000;

    private record Token(String text, int start, int end) {
        boolean is(String... words) {
            return List.of(words).contains(text);
        }

        boolean isBound() {
            return BOUND.matcher(text).matches();
        }
    }

    private final String text;
    private final TimeUnit unit;

    /** Each clause with its keyword first. */
    private final Map<String, List<Token>> clauses = new LinkedHashMap<>();

    private NamedLimitText(String text, TimeUnit unit) {
        this.text = text;
        this.unit = unit;
    }

    /** Whether the text sets a limit, as against merely naming one. */
    public static boolean setsAnAmount(String text) {
        return tokens(text).stream().anyMatch(token -> token.isBound() || token.is(":", "<", ">"));
    }

    /** Throws {@link InvalidInputException} with a message that starts with {@code option} and the text. */
    public static NamedLimit read(String option, String text, TimeUnit unit) {
        try {
            return new NamedLimitText(text, unit).limit();
        } catch (InvalidInputException fault) {
            throw fault.at(option + " " + Words.quoted(text));
        }
    }

    /** One amount of a measure: a share, a rate such as "30/week", or a plain number. */
    public static double amount(String name, String text, NamedLimit.Measure measure, TimeUnit unit) {
        double amount = switch (measure) {
            case FILL_RATE -> Units.share(name, text);
            case ORDER_RATE -> Units.rate(name, text, unit);
            default -> Units.amount(name, text);
        };
        if (measure == NamedLimit.Measure.ORDER_RATE && text.contains("%")) {
            throw new InvalidInputException(name + " is " + Words.quoted(text) + ". Give orders, such as \"30/week\".");
        }
        return amount;
    }

    private static List<Token> tokens(String text) {
        if (text.length() > LONGEST) {
            throw new InvalidInputException("a limit is too long for the command line. Put it in a problem file.");
        }
        return TOKEN.matcher(text)
                .results()
                .map(match -> new Token(match.group(), match.start(), match.end()))
                .toList();
    }

    private NamedLimit limit() {
        List<Token> tokens = tokens(text);
        int colon = indexOf(tokens, token -> token.is(":"));
        List<Token> body = tokens.subList(colon + 1, tokens.size());
        int first = indexOf(body, token -> token.isBound() || CLAUSES.contains(token.text()));
        if (body.stream().anyMatch(token -> token.is("<", ">"))) {
            throw new InvalidInputException(
                    "< and > are not known. Write \"at most\" or \"at least\" before the amount. A condition takes = or !=, so to pick items by size, give them a class in a column.");
        }
        if (body.stream().noneMatch(Token::isBound)) {
            throw new InvalidInputException(
                    "the amount is missing. Write a limit like \"racking: stock times litres at most 32000\".");
        }
        NamedLimit.Measure measure = measure(phrase(body.subList(0, first), "the measure"));
        splitClauses(body.subList(first, body.size()), measure);
        List<Token> amounts = Objects.requireNonNull(clauses.get(AMOUNT));
        String name = colon >= 0 ? phrase(tokens.subList(0, colon), "the name before the colon") : name(body, amounts);
        NamedLimit.Builder limit =
                NamedLimit.builder(name, measure).times(attribute("times")).per(attribute("per"));
        readConditions(limit);
        readAmounts(amounts, measure, limit);
        return limit.build();
    }

    private static NamedLimit.Measure measure(String given) {
        String wanted = given.replaceAll("[\\s_-]", "");
        return Arrays.stream(NamedLimit.Measure.values())
                .filter(measure -> Words.key(measure).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "the measure " + Words.quoted(given)
                                        + " is not known. Use stock, topStock, stockValue, orderRate, fillRate or changes. A name goes before it, with a colon."));
    }

    private void splitClauses(List<Token> tokens, NamedLimit.Measure measure) {
        List<Token> clause = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean ofRate = measure == NamedLimit.Measure.ORDER_RATE
                    && token.is("per")
                    && clause.equals(clauses.get(AMOUNT))
                    && tokens.get(i - 1).text().matches("[\\d.]+")
                    && i + 1 < tokens.size()
                    && PERIODS.contains(tokens.get(i + 1).text());
            if (token.isBound() || (CLAUSES.contains(token.text()) && !ofRate)) {
                clause = new ArrayList<>();
                if (clauses.put(token.isBound() ? AMOUNT : token.text(), clause) != null) {
                    throw new InvalidInputException(
                            token.isBound()
                                    ? "there are two amounts. Keep one. A condition takes = or !=."
                                    : Words.quoted(token.text())
                                            + " comes twice. Keep one, and join conditions with \"and\"." + QUOTE);
                }
            }
            clause.add(token);
        }
    }

    /** A limit without a name is called as it was typed, less its amount. */
    private String name(List<Token> body, List<Token> amounts) {
        return (text.substring(body.get(0).start(), amounts.get(0).start()).strip() + " "
                        + text.substring(amounts.get(amounts.size() - 1).end()).strip())
                .strip();
    }

    private @Nullable String attribute(String keyword) {
        List<Token> clause = clauses.get(keyword);
        return clause == null ? null : phrase(rest(clause), "the column after " + Words.quoted(keyword));
    }

    private void readConditions(NamedLimit.Builder limit) {
        List<Token> clause = clauses.get("where");
        if (clause == null) {
            return;
        }
        Map<String, List<String>> wanted = new TreeMap<>();
        Map<String, List<String>> unwanted = new TreeMap<>();
        for (List<Token> condition : split(rest(clause), "and")) {
            int sign = indexOf(condition, token -> token.is("=", "==", "!="));
            int at = sign >= 0 ? sign : indexOf(condition, token -> token.is("is"));
            if (at < 0) {
                throw new InvalidInputException(Words.quoted(phrase(condition, "a condition"))
                        + " is no condition. Write \"class = A\", \"class = A, B\" or \"class != C\"." + QUOTE);
            }
            boolean isNot = sign < 0
                    && at + 1 < condition.size()
                    && condition.get(at + 1).is("not");
            boolean negated = isNot || condition.get(at).is("!=");
            String attribute = phrase(condition.subList(0, at), "the column of a condition");
            List<Token> values = condition.subList(at + (isNot ? 2 : 1), condition.size());
            if (values.stream().anyMatch(token -> token.is("=", "==", "!="))) {
                throw new InvalidInputException(
                        "a condition has two signs. Join conditions with \"and\", and list the values of one as in \"class = A, B\".");
            }
            if (!negated && wanted.containsKey(attribute)) {
                throw new InvalidInputException("two conditions ask for a value of " + Words.quoted(attribute)
                        + ". List the values in one, as in \"class = A, B\".");
            }
            List<String> list = (negated ? unwanted : wanted).computeIfAbsent(attribute, key -> new ArrayList<>());
            split(values, ",", "or").forEach(value -> list.add(phrase(value, "a value of " + Words.quoted(attribute))));
        }
        limit.where(wanted).whereNot(unwanted);
    }

    private void readAmounts(List<Token> clause, NamedLimit.Measure measure, NamedLimit.Builder limit) {
        boolean least = clause.get(0).is(">=") || clause.get(0).text().endsWith("least");
        if (least != (measure == NamedLimit.Measure.FILL_RATE)) {
            throw new InvalidInputException(
                    least
                            ? "only a fill rate takes \"at least\". Write \"at most\"."
                            : "a fill rate takes \"at least\".");
        }
        List<Token> amounts = rest(clause);
        if (amounts.stream().noneMatch(token -> token.is("="))) {
            limit.amount(amount("the amount", phrase(amounts, "the amount"), measure, unit));
            return;
        }
        if (!clauses.containsKey("per")) {
            throw new InvalidInputException(
                    "amounts by group need the column that holds the group. Add it, as in \"per supplier\".");
        }
        Map<String, Double> byGroup = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (List<Token> part : split(amounts, ",")) {
            int sign = indexOf(part, token -> token.is("="));
            if (sign < 0) {
                throw new InvalidInputException(Words.quoted(phrase(part, "an amount"))
                        + " has no group. Write amounts as in \"A=1200, B=800, others=500\", with no thousands marks.");
            }
            String group = phrase(part.subList(0, sign), "the group before =");
            boolean others = sign == 1 && part.get(0).is("others");
            if (!seen.add(others ? "" : group)) {
                throw new InvalidInputException(Words.quoted(group) + " has two amounts. Keep one.");
            }
            String name = "the amount for " + Words.quoted(group);
            double amount = amount(name, phrase(part.subList(sign + 1, part.size()), name), measure, unit);
            if (others) {
                limit.amount(amount);
            } else {
                byGroup.put(group, amount);
            }
        }
        limit.groupAmounts(byGroup);
    }

    /** The tokens as they were typed, without the quotes around a single one. */
    private String phrase(List<Token> tokens, String what) {
        String phrase = tokens.isEmpty()
                ? ""
                : text.substring(
                        tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
        if (tokens.size() == 1 && phrase.matches("(?s)([\"']).*\\1")) {
            phrase = phrase.substring(1, phrase.length() - 1);
        }
        if (phrase.isBlank()) {
            throw new InvalidInputException(what + " is missing. Add it." + QUOTE);
        }
        return phrase;
    }

    private static List<Token> rest(List<Token> clause) {
        return clause.subList(1, clause.size());
    }

    private static int indexOf(List<Token> tokens, Predicate<Token> test) {
        return IntStream.range(0, tokens.size())
                .filter(i -> test.test(tokens.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static List<List<Token>> split(List<Token> tokens, String... separators) {
        List<List<Token>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || tokens.get(i).is(separators)) {
                parts.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        return parts;
    }
}
