package dev.firebreak.algorithms.evaluate;

import dev.firebreak.algorithms.problem.Problem;
import java.io.Serializable;

/** A problem's diffusion model, with the tables that its simulators share. */
@FunctionalInterface
public interface Model extends Serializable {

    Simulator newSimulator();

    static Model of(Problem problem) {
        return new ProblemModel(problem.kind().definition().simulation(problem));
    }
}
