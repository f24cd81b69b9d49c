package org.stockfold.io.internal;

import java.util.Collection;
import java.util.Locale;

/** Finds the known name that a user probably meant. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** A sentence that suggests the nearest of {@code known}, or lists them all if none is near. */
    public static String suggest(String given, Collection<String> known) {
        String typed = plain(given.substring(0, Math.min(LONGEST, given.length())));
        String nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (String name : known) {
            String wanted = plain(name);
            double distance = (double) distance(typed, wanted) / Math.max(typed.length(), wanted.length());
            if (Math.min(typed.length(), wanted.length()) >= 3 && (typed.contains(wanted) || wanted.contains(typed))) {
                distance /= 2;
            }
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        return least <= 0.4 ? "Did you mean \"" + nearest + "\"?" : "Use one of: " + String.join(", ", known) + ".";
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    /** The edit distance, with a swap of neighbours counted as one edit. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
