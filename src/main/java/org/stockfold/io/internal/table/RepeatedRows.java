package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.stockfold.support.internal.Words;

/**
 * Finds rows that are identical in every cell, as overlapping exports leave them. Counting takes bounded memory: past
 * {@link #COUNTED_EXACTLY} different rows it follows a sample, chosen by hash so that all copies of a row are in it.
 */
final class RepeatedRows {
    private static final int COUNTED_EXACTLY = 1 << 17;

    /** So many rows on neighbouring days, each with a twin, are no coincidence. */
    private static final int LEAST_OVERLAP = 4;

    private final Table table;
    private Hashes seen = new Hashes();
    private int halvings;
    private long repeats;
    private int example;

    /** For each day its number of rows, and their hashes combined so that twins cancel. */
    private final NavigableMap<LocalDate, long[]> days = new TreeMap<>();

    /** A set of longs that takes 16 bytes for each, where a HashSet would take 60. */
    private static final class Hashes {
        private long[] slots = new long[1 << 10];
        private int size;

        private int slot(long hash) {
            int at = (int) (hash >>> 32) & (slots.length - 1);
            while (slots[at] != 0 && slots[at] != hash) {
                at = (at + 1) & (slots.length - 1);
            }
            return at;
        }

        boolean contains(long hash) {
            return slots[slot(hash)] != 0;
        }

        boolean add(long hash) {
            if (contains(hash)) {
                return false;
            }
            slots[slot(hash)] = hash;
            if (4L * ++size > 3L * slots.length) {
                long[] old = slots;
                slots = new long[2 * old.length];
                Arrays.stream(old).filter(each -> each != 0).forEach(each -> slots[slot(each)] = each);
            }
            return true;
        }

        LongStream all() {
            return Arrays.stream(slots).filter(each -> each != 0);
        }
    }

    RepeatedRows(Table table) {
        this.table = table;
    }

    /** The rows that repeat an earlier one. Of several files, only those that repeat a row of an earlier file. */
    static BitSet find(Table table) {
        RowSource source = table.source();
        boolean joined = source instanceof JoinedRows;
        Hashes earlier = new Hashes();
        Hashes[] own = {new Hashes()};
        int[] part = {0};
        BitSet repeated = new BitSet();
        table.survey(row -> {
            if (source.part(row.number()) != part[0]) {
                part[0] = source.part(row.number());
                own[0].all().forEach(earlier::add);
                own[0] = new Hashes();
            }
            long hash = hash(row);
            repeated.set(row.number(), joined ? earlier.contains(hash) : own[0].contains(hash));
            own[0].add(hash);
            return true;
        });
        return repeated;
    }

    /** FNV-1a, then the finishing mix of SplitMix64; never 0. */
    private static long hash(TableRow row) {
        long hash = 0xcbf29ce484222325L;
        for (String text : row.texts().subList(0, row.width())) {
            for (int i = 0; i <= text.length(); i++) {
                hash = (hash ^ (i < text.length() ? text.charAt(i) : 0)) * 0x100000001b3L;
            }
        }
        hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
        hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
        return (hash ^ (hash >>> 31)) | Long.MIN_VALUE;
    }

    void add(TableRow row, LocalDate day) {
        long hash = hash(row);
        long[] tally = days.computeIfAbsent(day, key -> new long[2]);
        tally[0]++;
        tally[1] ^= hash;
        if (isSampled(hash) && !seen.add(hash)) {
            repeats += 1L << halvings;
            example = example == 0 ? row.number() : example;
        }
        if (seen.size > COUNTED_EXACTLY) {
            halvings++;
            Hashes fewer = new Hashes();
            seen.all().filter(this::isSampled).forEach(fewer::add);
            seen = fewer;
        }
    }

    private boolean isSampled(long hash) {
        return Long.numberOfTrailingZeros(hash) >= halvings;
    }

    /** @param unique whether each row should be unique, as where it has an order's number or stands for a month */
    void describe(boolean unique) {
        if (repeats == 0) {
            return;
        }
        String overlap = overlap();
        String text = table.name() + ": " + (halvings > 0 ? "about " : "") + Words.count((double) repeats, "row")
                + (repeats == 1 ? " is" : " are") + " identical to an earlier row, first " + table.place(example)
                + overlap
                + ". They all count. If exports overlap, give --duplicates drop; if not, --duplicates keep.";
        if (unique || !overlap.isEmpty()) {
            table.findings().warn(text);
        } else {
            table.findings().note(text);
        }
    }

    /** Words for the longest run of days on which every row has a twin; empty if there is none to speak of. */
    private String overlap() {
        String words = "";
        long most = LEAST_OVERLAP - 1;
        long rows = 0;
        LocalDate from = LocalDate.MIN;
        for (Map.Entry<LocalDate, long[]> day : days.entrySet()) {
            from = rows == 0 ? day.getKey() : from;
            rows = day.getValue()[1] == 0 ? rows + day.getValue()[0] : 0;
            if (rows > most) {
                most = rows;
                words = ", and every row from " + from + " to " + day.getKey() + " is there twice";
            }
        }
        return words;
    }
}
