package org.stockfold.support.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Solves a symmetric positive definite system whose entries are mostly 0, many times over with the same pattern.
 * Unknowns are eliminated in the order of their indices, so number those with few neighbours first.
 */
public final class SparseCholesky {
    /** By column, the rows below the diagonal that are not 0 in the factor, rising. */
    private final int[][] below;

    private final double[][] entries;
    private final double[] diagonal;

    /** @param cliques sets of unknowns all of whose pairs may have an entry */
    public SparseCholesky(int size, Iterable<int[]> cliques) {
        List<Set<Integer>> pattern =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
        for (int[] clique : cliques) {
            // Eliminating a clique's first unknown joins all the others, so that column is enough.
            Arrays.stream(clique).min().ifPresent(first -> Arrays.stream(clique).forEach(pattern.get(first)::add));
        }
        below = new int[size][];
        for (int column = 0; column < size; column++) {
            pattern.get(column).remove(column);
            below[column] = pattern.get(column).stream().mapToInt(row -> row).toArray();
            if (below[column].length > 0) {
                pattern.get(below[column][0]).addAll(pattern.get(column));
            }
            pattern.get(column).clear();
        }
        entries = Arrays.stream(below).map(rows -> new double[rows.length]).toArray(double[][]::new);
        diagonal = new double[size];
    }

    public void clear() {
        Arrays.fill(diagonal, 0);
        Arrays.stream(entries).forEach(column -> Arrays.fill(column, 0));
    }

    /** Adds to an entry and to its mirror image. The two unknowns must share a clique. */
    public void add(int first, int second, double value) {
        if (first == second) {
            diagonal[first] += value;
        } else {
            int column = Math.min(first, second);
            entries[column][Arrays.binarySearch(below[column], Math.max(first, second))] += value;
        }
    }

    /** Replaces the matrix by L D Lᵀ. An unknown whose pivot is lost to rounding is held at 0. */
    public void factor() {
        double[] given = diagonal.clone();
        for (int column = 0; column < below.length; column++) {
            double pivot = diagonal[column] > 1e-14 * given[column] ? diagonal[column] : Double.POSITIVE_INFINITY;
            diagonal[column] = pivot;
            int[] rows = below[column];
            double[] values = entries[column];
            for (int a = 0; a < rows.length; a++) {
                double multiple = values[a] / pivot;
                diagonal[rows[a]] -= multiple * values[a];
                for (int b = a + 1, place = 0; b < rows.length; b++) {
                    while (below[rows[a]][place] < rows[b]) {
                        place++;
                    }
                    entries[rows[a]][place] -= multiple * values[b];
                }
                values[a] = multiple;
            }
        }
    }

    /** Replaces a right-hand side by the solution, after {@link #factor}. */
    public void solve(double[] vector) {
        for (int column = 0; column < below.length; column++) {
            for (int a = 0; a < below[column].length; a++) {
                vector[below[column][a]] -= entries[column][a] * vector[column];
            }
        }
        for (int column = below.length - 1; column >= 0; column--) {
            vector[column] /= diagonal[column];
            for (int a = 0; a < below[column].length; a++) {
                vector[column] -= entries[column][a] * vector[below[column][a]];
            }
        }
    }
}
