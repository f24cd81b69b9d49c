package org.stockfold.cli;

/** What a command returns to the shell. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAULT = 1;

    /** Nothing was written. */
    static final int BAD_INPUT = 2;

    /** No plan keeps the targets and limits; the nearest one was written. */
    static final int NO_PLAN = 3;

    private ExitCode() {}
}
