package dev.firebreak.cluster;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.InstanceLoader;
import dev.firebreak.experiments.datasets.DatasetStore;
import dev.firebreak.experiments.driver.CellExecutor;
import dev.firebreak.experiments.driver.CellRunner;
import dev.firebreak.experiments.driver.Cluster;
import dev.firebreak.experiments.driver.SharedRun;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.parallel.SampleRunner;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs cells on a Spark cluster. The driver reads every file and the executors are sent whole problems, so they need no
 * shared disk.
 */
final class SparkCells implements CellExecutor {
    private final JavaSparkContext spark;
    private final Cluster.Spread spread;
    private final Parcels parcels;
    private final InstanceLoader loader;
    private final CellRunner sampling;

    /** A task. Even the cells are in a parcel, as they may list sources or a plan. The input is unpacked within the run. */
    private record Order(Parcel<SharedRun> shared, Parcel<CellRunner.Input> input) implements Serializable {
        void discard() {
            shared.discard();
            input.discard();
        }
    }

    SparkCells(JavaSparkContext spark, Cluster.Spread spread, DatasetStore datasets) {
        this.spark = spark;
        this.spread = spread;
        parcels = new Parcels(spark);
        loader = new InstanceLoader(datasets);
        sampling = new CellRunner(new SparkSamples(spark, parcels));
    }

    @Override
    public void run(List<Cell> cells, BiConsumer<Cell, Run> ended) {
        List<SharedRun> runs = SharedRun.of(cells);
        if (spread == Cluster.Spread.SAMPLES || (spread == Cluster.Spread.AUTO && runs.size() == 1)) {
            runs.forEach(shared -> sampling.run(shared, loader, ended));
        } else {
            // A graph at a time, so that no machine holds two.
            runs.stream()
                    .collect(Collectors.groupingBy(
                            shared -> shared.largest().graph(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(ofOneGraph -> runOnExecutors(ofOneGraph, ended));
        }
    }

    @Override
    public void close() {
        spark.close();
    }

    private void runOnExecutors(List<SharedRun> runs, BiConsumer<Cell, Run> ended) {
        List<SharedRun> ordered = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        for (SharedRun shared : runs) {
            try {
                Parcel<CellRunner.Input> input = parcels.pack(CellRunner.Input.load(shared.largest(), loader));
                orders.add(new Order(parcels.pack(shared), input));
                ordered.add(shared);
            } catch (BadInputException | OutOfMemoryError unloadable) {
                sampling.run(shared, loader, ended); // Fails again, and gives the records that a local sweep would.
            }
        }
        Jobs.run(spark, orders, OnExecutor::run, (answers, place) -> {
            List<Cell> cells = ordered.get(place).cells();
            for (int i = 0; i < cells.size(); i++) {
                ended.accept(cells.get(i), answers.get(i));
            }
        });
        orders.forEach(Order::discard);
    }

    /** An executor does one run at a time, so that none disturbs another's timing. */
    private static final class OnExecutor {
        private static final CellRunner RUNNER = new CellRunner(SampleRunner.local());

        static synchronized List<Run> run(Order order) {
            return RUNNER.run(order.shared().copy(), order.input()::copy);
        }
    }
}
