package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stockfold.support.internal.Words;

/** What the texts in a column mean, by a {@link WordFile} whose sections are named after the constants of {@code E}. */
final class Meanings<E extends Enum<E>> {
    private static final int REMEMBERED = 10_000;

    private final List<Map.Entry<Pattern, E>> rules = new ArrayList<>();
    private final Map<String, E> remembered = new ConcurrentHashMap<>();
    private final E unknown;

    Meanings(String resource, E unknown) {
        this.unknown = unknown;
        for (WordFile.Section section : WordFile.read(resource)) {
            E meaning = EnumSet.allOf(unknown.getDeclaringClass()).stream()
                    .filter(each -> Words.key(each).equals(section.name()))
                    .findFirst()
                    .orElseThrow();
            String any = section.entries().stream().map(Meanings::regex).collect(Collectors.joining("|"));
            rules.add(Map.entry(Pattern.compile(any), meaning));
        }
    }

    private static String regex(String entry) {
        String words = entry.replace("*", "\\S*").replace("#", "\\d");
        return words.startsWith("=") ? "^" + words.substring(1) + "$" : "\\b" + words + "\\b";
    }

    E of(String text) {
        E meaning = remembered.get(text);
        if (meaning == null) {
            String plain = Header.spaced(text);
            meaning = rules.stream()
                    .filter(rule -> rule.getKey().matcher(plain).find())
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(unknown);
            if (remembered.size() > REMEMBERED) {
                remembered.clear();
            }
            remembered.put(text, meaning);
        }
        return meaning;
    }
}
