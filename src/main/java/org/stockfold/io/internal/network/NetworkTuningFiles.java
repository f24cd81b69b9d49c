package org.stockfold.io.internal.network;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.network.Controller;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.study.NetworkProblem;
import org.stockfold.network.internal.tuning.NetworkTuning;
import org.stockfold.network.internal.tuning.TuningProblem;

/** Lets the Timefold benchmarker read a network problem, as the tuning of its first network's distributed controller. */
public final class NetworkTuningFiles implements SolutionFileIO<NetworkTuning> {
    @Override
    public String getInputFileExtension() {
        return "json";
    }

    @Override
    public NetworkTuning read(File file) {
        NetworkProblem problem =
                NetworkProblemReader.read(file.toPath(), NetworkOptions.NONE).problem();
        return new NetworkTuning(problem.scenarios().get(0).tuning(Strategy.DISTRIBUTED, 0));
    }

    /** Writes the tuned controller, ready to resume. */
    @Override
    public void write(NetworkTuning tuning, File file) {
        try {
            TuningProblem problem = tuning.problem();
            Controller tuned = Controller.start(tuning.network(), problem.strategy(), problem.seed());
            JsonFiles.write(file.toPath(), ControllerJson.write(tuned));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
