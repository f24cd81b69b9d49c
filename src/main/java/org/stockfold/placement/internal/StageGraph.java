package org.stockfold.placement.internal;

import java.util.Arrays;

/** Who supplies whom. Every link runs from a lower number to a higher one. Callers do not change the arrays. */
public final class StageGraph {
    final int[] from;
    final int[] to;
    final int[][] linksIn;
    final int[][] linksOut;
    private final int[][] suppliers;
    private final int[][] customers;

    /** Link k runs from stage {@code from[k]} to stage {@code to[k]}. */
    public StageGraph(int stages, int[] from, int[] to) {
        this.from = from;
        this.to = to;
        linksIn = linksAt(stages, to);
        linksOut = linksAt(stages, from);
        suppliers = ends(linksIn, from);
        customers = ends(linksOut, to);
    }

    static int[][] linksAt(int stages, int[] end) {
        int[] counts = new int[stages];
        for (int stage : end) {
            counts[stage]++;
        }
        int[][] links = new int[stages][];
        Arrays.setAll(links, stage -> new int[counts[stage]]);
        for (int link = end.length - 1; link >= 0; link--) {
            links[end[link]][--counts[end[link]]] = link;
        }
        return links;
    }

    private static int[][] ends(int[][] links, int[] end) {
        return Arrays.stream(links)
                .map(own -> Arrays.stream(own).map(link -> end[link]).toArray())
                .toArray(int[][]::new);
    }

    public int size() {
        return suppliers.length;
    }

    public int[] suppliers(int stage) {
        return suppliers[stage];
    }

    public int[] customers(int stage) {
        return customers[stage];
    }

    /** The largest of {@code times} among a stage's suppliers, or 0 if it has none. */
    public double inbound(int stage, double[] times) {
        double longest = 0;
        for (int supplier : suppliers[stage]) {
            if (times[supplier] > longest) {
                longest = times[supplier];
            }
        }
        return longest;
    }
}
