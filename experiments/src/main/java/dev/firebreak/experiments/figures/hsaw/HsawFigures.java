package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import java.util.List;

/** The figures and tables of Nguyen, Cano, Vu and Dinh, "Blocking Self-avoiding Walks Stops Cyber-epidemics". */
public final class HsawFigures implements FigureSet {
    @Override
    public List<Figure> figures() {
        return List.of(
                new Contest.Edges(),
                new TimeByBudget(),
                new AgainstGreedyCutting(),
                new RateByPlatform(),
                new RateByCycleCheck(),
                new TimeByGraphSize(),
                new Partitioned(),
                new Contest.Nodes(),
                new TimeByPlatform(),
                new Disruption(),
                new HostShare());
    }
}
