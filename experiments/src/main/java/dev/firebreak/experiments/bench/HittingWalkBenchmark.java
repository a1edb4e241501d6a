package dev.firebreak.experiments.bench;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.walks.WalkBackends;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.lt.CycleCheck;
import dev.firebreak.kernels.lt.HittingWalks;
import dev.firebreak.kernels.lt.LiveInArcs;
import dev.firebreak.kernels.lt.LockstepWalks;
import dev.firebreak.kernels.lt.TextbookWalks;
import dev.firebreak.kernels.lt.WalkBlock;
import dev.firebreak.kernels.lt.WalkStream;
import dev.firebreak.kernels.parallel.Sampler;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** The walks of eSIA and nSIA, misses included: one at a time with visited marks, in lockstep, and on each device. */
@OperationsPerInvocation(1 << 16)
public class HittingWalkBenchmark extends SamplerBenchmark {
    /** A device needs more walks than the CPU to be kept busy. */
    private static final int DEVICE_REQUEST = 1 << 20;

    private @Nullable WalkStream onDevice;

    @Override
    Sampler<WalkBlock> textbookSampler(Graph graph, Sources sources) {
        return new TextbookWalks(HittingWalks.fromAllNodes(graph, sources, WORLDS));
    }

    @Override
    Sampler<WalkBlock> tunedSampler(Graph graph, Sources sources) {
        return new LockstepWalks(HittingWalks.fromAllNodes(graph, sources, WORLDS), CycleCheck.BRENT_WINDOW);
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        HittingWalks walks = HittingWalks.fromAllNodes(graph, sources, WORLDS);
        return Steps.mean(world -> {
            IntSet seen = new IntOpenHashSet();
            int steps = 0;
            for (int node = walks.start(world); !walks.infected(world, node) && seen.add(node); steps++) {
                int arc = walks.live().pick(world, node);
                if (arc == LiveInArcs.NONE) {
                    break;
                }
                node = graph.tail(arc);
            }
            return steps;
        });
    }

    @Override
    boolean isThreshold() {
        return true;
    }

    @Benchmark
    @OperationsPerInvocation(DEVICE_REQUEST)
    public void opencl(Blackhole sink) {
        drawOn(Backend.OPENCL, sink);
    }

    @Benchmark
    @OperationsPerInvocation(DEVICE_REQUEST)
    public void cuda(Blackhole sink) {
        drawOn(Backend.CUDA, sink);
    }

    @TearDown
    public void freeDevice() {
        if (onDevice != null) {
            onDevice.close();
        }
    }

    /** The first call, which belongs to the warm-up, builds the kernel and uploads the graph. */
    private void drawOn(Backend backend, Blackhole sink) {
        if (onDevice == null) {
            onDevice = open(backend, workload());
        }
        onDevice.next(DEVICE_REQUEST, sink::consume);
    }

    static WalkStream open(Backend backend, Workload workload) {
        return WalkBackends.open(
                HittingWalks.fromAllNodes(workload.graph(), workload.sources(), WORLDS),
                RunContext.of(Settings.builder().backend(backend).build()));
    }
}
