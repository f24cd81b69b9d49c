package org.stockfold.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** One line of a terminal that shows the present stage, and is wiped before anything else is printed. */
final class ProgressLine {
    private static final int WIDTH = 78;

    private final PrintWriter terminal;
    private @Nullable ProgressBar bar;
    private String stage = "";

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** Java cannot ask about standard error alone, so the launcher does that and passes the answer. */
    static boolean isTerminal() {
        String told = System.getProperty("stockfold.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        @SuppressWarnings("SystemConsoleNull")
        Object console = System.console();
        try {
            // Java 22 to 24 have a console even in a pipe, and this method to tell.
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    synchronized void show(String name, long done, long total) {
        long most = total > 0 ? total : -1;
        ProgressBar shown = bar;
        if (shown == null || !name.equals(stage) || shown.isIndefinite() != (most < 0)) {
            clear();
            stage = name;
            shown = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(most)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new Drawing())
                    .build();
            bar = shown;
        }
        shown.maxHint(most).stepTo(done);
    }

    synchronized void clear() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    /** The bar draws from a thread of its own, which must not draw again once the line is wiped. */
    private final class Drawing implements ProgressBarConsumer {
        private boolean wiped;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String line) {
            if (!wiped) {
                terminal.append('\r').append(line).flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            wiped = true;
        }
    }
}
