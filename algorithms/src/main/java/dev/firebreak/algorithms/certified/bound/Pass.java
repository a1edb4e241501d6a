package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.kernels.estimate.Moments;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one stretch of fresh cascades showed of one plan and of the best. All amounts are in nodes for each cascade.
 *
 * @param sections equal, consecutive parts of the pass, whose scatter gives its error
 * @param bound no plan within the budget saves more on these cascades. It is below the mean of the sections' bounds.
 * @param saved what the plan saves on each cascade
 */
public record Pass(List<Section> sections, double bound, Moments saved) {
    /**
     * The means over one section.
     *
     * @param after the spread under the plan
     * @param relaxed what the fractional plans saved as they came, so on average no more than the relaxation's optimum
     */
    public record Section(double saved, double after, double bound, double relaxed) {}

    public Pass {
        sections = List.copyOf(sections);
    }

    /** Whether it was not cut short. */
    public boolean isWhole() {
        return sections.size() >= StreamingBound.SECTIONS;
    }

    /** The spread with no plan. */
    public double spread() {
        return mean(section -> section.saved() + section.after());
    }

    public long cascades() {
        return saved.count();
    }

    public double mean(ToDoubleFunction<Section> amount) {
        return sections.stream().mapToDouble(amount).average().orElseThrow();
    }
}
