package com.example.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.stickney.api.ClassPath;
import org.stickney.api.io.MissionReader;
import org.stickney.api.io.SolutionWriter;
import org.stickney.api.mission.Mission;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.optimizer.SolveOptions;
import org.stickney.api.optimizer.Toolkit;
import org.stickney.api.solution.Solution;

/** Solves the mission file that it is given, and prints the solution as JSON. */
public final class SolveFile {
    private SolveFile() {}

    public static void main(String[] args) throws IOException {
        MissionReader reader = ClassPath.preferred(MissionReader.class);
        Mission mission = reader.read(Path.of(args[0]), List.of()).mission();
        Optimizer optimizer = ClassPath.preferred(Optimizer.class);
        Solution solution = optimizer.solve(mission, Toolkit.fromClassPath(), SolveOptions.defaults());
        ClassPath.named(SolutionWriter.class, "json").write(solution, System.out);
    }
}
