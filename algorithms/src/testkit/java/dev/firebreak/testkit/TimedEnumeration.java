package dev.firebreak.testkit;

import dev.firebreak.algorithms.problem.Contacts;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.Scenario;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.time.ContactLog;
import dev.firebreak.kernels.time.Delays;
import dev.firebreak.kernels.time.Recovery;
import dev.firebreak.kernels.time.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Exact spreads of tiny scenarios with time, by listing every world and relaxing its transmissions until nothing changes. It
 * shares no code with the searches. It knows no exponential recovery.
 */
final class TimedEnumeration {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Scenario scenario;
    private final Contacts contacts;
    private final double horizon;
    private final double actAt;

    /** For each arc or row: its outcomes. */
    private final List<List<Transmission>> choices = new ArrayList<>();

    /** In a log both times are the row's. In steps they count from the tail's infection. A dead one never arrives. */
    private record Transmission(double chance, int tail, int head, double leaves, double arrives) {}

    TimedEnumeration(Problem problem) {
        this.problem = problem;
        scenario = problem.scenario();
        contacts = scenario.dynamics().contacts();
        horizon = scenario.objective().horizon();
        actAt = scenario.actions().actAt();
        Graph graph = problem.graph();
        for (int arc = 0; contacts == null && arc < graph.arcCount(); arc++) {
            choices.add(outcomesOf(graph.tail(arc), graph.head(arc)));
        }
        for (int tail = 0; contacts != null && tail < graph.nodeCount(); tail++) {
            ContactLog log = contacts.log();
            for (int row = log.firstRow(tail); row < log.firstRow(tail + 1); row++) {
                choices.add(List.of(
                        new Transmission(contacts.chance(), tail, log.head(row), log.time(row), log.time(row)),
                        new Transmission(1 - contacts.chance(), tail, log.head(row), NEVER, NEVER)));
            }
        }
    }

    /** Delays past the horizon, or with none past the time of action, all have one effect. */
    private List<Transmission> outcomesOf(int tail, int head) {
        double p = problem.graph().probability(tail, head);
        Recovery recovery = scenario.dynamics().recovery();
        int tries = recovery == null ? 1 : (int) recovery.duration();
        int longest = (int) (horizon < NEVER ? horizon : actAt) + 1;
        List<Transmission> outcomes =
                new ArrayList<>(List.of(new Transmission(Math.pow(1 - p, tries), tail, head, NEVER, NEVER)));
        for (int wait = 0; wait < tries; wait++) {
            double left = 1;
            for (int delay = 1; delay <= longest; delay++) {
                double chance = delay == longest ? left : chanceOf(delay);
                left -= chance;
                outcomes.add(new Transmission(Math.pow(1 - p, wait) * p * chance, tail, head, wait, wait + delay));
            }
        }
        return outcomes.stream().filter(outcome -> outcome.chance > 0).toList();
    }

    private double chanceOf(int delay) {
        double x = scenario.dynamics().delays().parameter();
        if (scenario.dynamics().delays().law() == Delays.Law.GEOMETRIC) {
            return Math.pow(1 - x, delay - 1) * x;
        }
        return Math.exp(-x) * Math.pow(x, delay - 1) / IntStream.range(1, delay).reduce(1, (a, b) -> a * b);
    }

    /** Given the sources that start, the nodes that are blocked and the arcs that are cut, as bit masks. */
    double spread(long sources, long nodes, long arcs) {
        double total = 0;
        for (Map.Entry<Double, Double> start : starts().entrySet()) {
            total += start.getValue() * new Outbreaks(start.getKey(), sources, nodes, arcs).from(0);
        }
        return total;
    }

    /** Each start with its chance. Nothing changes between the times at which a row enters or leaves a period. */
    private Map<Double, Double> starts() {
        if (contacts == null || !(scenario.outbreak().start() instanceof Start.Random)) {
            return Map.of(contacts == null ? 0 : scenario.outbreak().start().earliestIn(contacts.log()), 1.0);
        }
        ContactLog log = contacts.log();
        Recovery recovery = scenario.dynamics().recovery();
        double[] edges = IntStream.range(0, log.rowCount())
                .mapToDouble(log::time)
                .flatMap(t ->
                        DoubleStream.of(t, t - actAt, t - horizon, t - (recovery == null ? 0 : recovery.duration())))
                .filter(t -> t >= log.firstTime())
                .sorted()
                .distinct()
                .toArray();
        Map<Double, Double> starts = new TreeMap<>();
        for (int i = 1; i < edges.length; i++) {
            starts.put((edges[i - 1] + edges[i]) / 2, (edges[i] - edges[i - 1]) / (log.lastTime() - log.firstTime()));
        }
        return Collections.unmodifiableMap(starts);
    }

    private final class Outbreaks {
        private final double start;
        private final long sources;
        private final long nodes;
        private final long arcs;
        private final Transmission[] world = new Transmission[choices.size()];
        private final double[] times = new double[problem.graph().nodeCount()];

        Outbreaks(double start, long sources, long nodes, long arcs) {
            this.start = start;
            this.sources = actAt == 0 ? sources & ~nodes : sources;
            this.nodes = nodes;
            this.arcs = arcs;
        }

        double from(int choice) {
            if (choice == world.length) {
                return play();
            }
            double mean = 0;
            for (Transmission outcome : choices.get(choice)) {
                world[choice] = outcome;
                mean += outcome.chance * from(choice + 1);
            }
            return mean;
        }

        /** Infects the node that is due first, again and again, since with recovery a later time is no worse a one. */
        private double play() {
            Arrays.setAll(times, node -> has(sources, node) ? start : NEVER);
            for (boolean found = true; found; ) {
                double first = NEVER;
                int victim = 0;
                for (Transmission each : world) {
                    double arrival = each.arrives < NEVER && times[each.head] == NEVER && times[each.tail] < NEVER
                            ? arrivalOf(each)
                            : NEVER;
                    victim = arrival < first ? each.head : victim;
                    first = Math.min(first, arrival);
                }
                found = first < NEVER && first <= start + horizon;
                times[victim] = found ? first : times[victim];
            }
            double total = 0;
            for (int node = 0; node < times.length; node++) {
                double counts =
                        times[node] == NEVER ? 0 : scenario.objective().exposure() ? horizon - times[node] + 1 : 1;
                total += counts * scenario.objective().values().ofNode(node);
            }
            return total;
        }

        private double arrivalOf(Transmission each) {
            double infected = times[each.tail];
            double leaves = contacts == null ? infected + each.leaves : each.leaves;
            double arrives = contacts == null ? infected + each.arrives : each.arrives;
            Recovery recovery = scenario.dynamics().recovery();
            boolean inTime = contacts == null
                    || ((has(sources, each.tail) ? leaves >= start : leaves > infected)
                            && (recovery == null || leaves <= infected + recovery.duration()));
            boolean stopped = (leaves >= start + actAt && has(nodes, each.tail))
                    || (arrives >= start + actAt
                            && (has(nodes, each.head)
                                    || has(arcs, problem.graph().arc(each.tail, each.head))));
            return inTime && !stopped ? arrives : NEVER;
        }
    }

    private static boolean has(long mask, int member) {
        return ((mask >> member) & 1) == 1;
    }
}
