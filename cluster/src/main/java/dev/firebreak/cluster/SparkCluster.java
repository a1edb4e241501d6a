package dev.firebreak.cluster;

import dev.firebreak.experiments.datasets.DatasetStore;
import dev.firebreak.experiments.driver.CellExecutor;
import dev.firebreak.experiments.driver.Cluster;
import dev.firebreak.kernels.BadInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/**
 * Runs cells on Apache Spark. Any {@code spark.*} system property, or setting of spark-submit, is passed on, except the
 * serializer. That is always Java's, for this application alone: Kryo ignores the hooks by which our objects are
 * rebuilt, and limits a result to the size of its buffer.
 */
public final class SparkCluster implements Cluster {
    /** In place of a master's address: the one that spark-submit was given. */
    private static final String SUBMITTED = "submit";

    @Override
    public CellExecutor connect(String master, Spread spread, DatasetStore datasets) {
        return new SparkCells(start(master), spread, datasets);
    }

    static JavaSparkContext start(String master) {
        SparkConf settings = new SparkConf()
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "firebreak")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.driver.maxResultSize", "0");
        if (!master.equals(SUBMITTED)) {
            settings.setMaster(master);
        } else if (!settings.contains("spark.master")) {
            throw new BadInputException("--spark submit works only under spark-submit; give the master's address");
        }
        if (master.startsWith("local")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (!settings.contains("spark.jars")) {
            settings.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        try {
            return new JavaSparkContext(settings);
        } catch (Exception refused) { // Scala declares none of what it throws.
            throw new BadInputException("cannot start Spark on '" + master + "': " + refused.getMessage(), refused);
        }
    }
}
