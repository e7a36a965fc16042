package patrol.ptas.job;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.Survey;

/**
 * One call of a backend.
 *
 * @param survey makes the survey when first asked, and then shares it with the bounds
 * @param hint a tour to go on from, or an empty array
 * @param effort 0 at first, and one more each time that the result was not good enough
 * @param fillsTime whether to work until the deadline, in place of a counted amount
 */
public record Job(
    Metric metric,
    Supplier<Survey> survey,
    int[] hint,
    int effort,
    boolean fillsTime,
    long seed,
    Session session,
    Trace trace,
    Execution execution,
    DoubleConsumer progress) {}
