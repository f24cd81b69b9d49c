package org.stockfold.model.production;

/** What accumulates while a line runs. */
enum Accrual {
    /** Time. */
    TIME,
    /** Stock times time. */
    STOCK,
    /** Units lost. */
    LOST,
    /** Orders that stock did not cover in full. */
    UNCOVERED
}
