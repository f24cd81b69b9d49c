package org.stockfold.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "benchmark", description = "Runs the Timefold benchmarker.")
final class BenchmarkCommand implements Callable<Integer> {
    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() {
        common.console().error("benchmark is not available yet.");
        return ExitCode.FAULT;
    }
}
