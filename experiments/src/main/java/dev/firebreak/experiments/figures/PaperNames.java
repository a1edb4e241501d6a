package dev.firebreak.experiments.figures;

import static java.util.Map.entry;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import java.util.Map;
import java.util.function.Function;

/** What the papers call their algorithms and graphs, for legends, panels and tables. */
public final class PaperNames {
    private static final Map<String, String> ALGORITHMS = Map.ofEntries(
            entry("sandimin-published", "SandIMIN"),
            entry("sandimin", "SandIMIN, our sampler"),
            entry("most-contacts", "Most contacts"),
            entry("most-partners", "Most partners"),
            entry("most-recent", "Most recent"),
            entry("sandimin-minus", "SandIMIN-"),
            entry("ag", "AG"),
            entry("gr", "GR"),
            entry("reversed-flow", "ReversedFlow"),
            entry("netshield", "NetShield"),
            entry("betweenness", "Betweenness"),
            entry("collective-influence", "Collective influence"),
            entry("sandwich-ratio", "SandIMIN"),
            entry("lsbm", "LSBM"),
            entry("gsbm-published", "GSBM"),
            entry("gsbm", "GSBM, our sampler"),
            entry("lhga", "LHGA"),
            entry("opbm", "OPBM"),
            entry("rbr", "RBR"),
            entry("revised-imm", "Revised-IMM"),
            entry("proximity", "Proximity"),
            entry("proximity-index", "Proximity (by index)"),
            entry("proximity-random", "Proximity (random index)"),
            entry("nsia", "nSIA"),
            entry("esia", "eSIA"),
            entry("infmax-v", "InfMax-V"),
            entry("infmax-vi", "InfMax-VI"),
            entry("infmax-v-out", "InfMax-V (out-edges)"),
            entry("infmax-vi-out", "InfMax-VI (out-edges)"),
            entry("greedy-cutting", "GreedyCutting"),
            entry("floyd", "Floyd"),
            entry("brent", "Brent"),
            entry("brent-window", "Brent + window"),
            entry("aaimm-naive", "AA-IMM-Naive"),
            entry("aaimm-fb", "AA-IMM-FB"),
            entry("aaimm-fb-weighted", "AA-IMM-FB, weighted (ours)"),
            entry("aaimm-dag", "AA-IMM-DAG"),
            entry("aa-ff", "AA-FF"),
            entry("greedy-plain", "Greedy"),
            entry("greedy-mc", "Greedy (CELF)"),
            entry("pagerank", "PageRank"),
            entry("max-degree", "Max-Degree"),
            entry("random", "Random"),
            entry("none", "No intervention"),
            entry("firebreak, hurried", "Firebreak, hurried"),
            entry("firebreak", "Firebreak"));

    private PaperNames() {}

    /** The name of the algorithm with this id, or the id itself if it has no other. */
    public static String of(String id) {
        return ALGORITHMS.getOrDefault(id, id);
    }

    /** The name of the cell's algorithm or other task. */
    public static String of(Cell cell) {
        return of(cell.name());
    }

    /** Names each cell's graph as one paper does. A stand-in says that it is one, and any other graph keeps its title. */
    public static Function<Cell, String> graphs(Map<Dataset, String> names) {
        return cell -> {
            GraphSpec graph = cell.graph();
            if (graph instanceof GraphSpec.StandIn standIn && names.containsKey(standIn.dataset())) {
                return names.get(standIn.dataset()) + " stand-in";
            }
            return graph instanceof GraphSpec.Published named
                    ? names.getOrDefault(named.dataset(), graph.title())
                    : graph.title();
        };
    }
}
