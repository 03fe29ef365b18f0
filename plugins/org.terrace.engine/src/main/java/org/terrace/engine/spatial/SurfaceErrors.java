package org.terrace.engine.spatial;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/**
 * The uncertainty of a Spatial GLM's surface, as a row of its Fit table states it.
 *
 * @param scales those for intervals, which allow for the error of the fitted ones
 */
public record SurfaceErrors(
        Adjacency adjacency, PairWeights pairWeights, Table units, Scales scales, double dispersion) {
    /**
     * Returns those of one peril's frequency or severity, or of the only surface, if the table has them.
     *
     * @param units the Spatial GLM's, with their exposure and the columns that its {@link MapTerms} were made from
     */
    public static Optional<SurfaceErrors> read(Table fit, Table units, Adjacency adjacency, Response response) {
        String peril = Objects.requireNonNullElse(response.rules().peril(), "");
        return IntStream.range(0, fit.rowCount())
                .filter(row -> response.target()
                        .name()
                        .equalsIgnoreCase(fit.column(SpatialGlm.TARGET).text(row)))
                .filter(row -> peril.equalsIgnoreCase(Objects.requireNonNullElse(
                        fit.column(SharedColumns.PERIL).text(row), "")))
                .mapToObj(row -> new SurfaceErrors(
                        adjacency,
                        PairWeights.BALANCED
                                        .name()
                                        .equalsIgnoreCase(fit.column(SpatialGlm.PAIR_WEIGHTS)
                                                .text(row))
                                ? PairWeights.BALANCED
                                : PairWeights.EQUAL,
                        units,
                        new Scales(
                                scale(fit.numbers(SpatialGlm.INTERVAL_STRUCTURED)[row]),
                                scale(fit.numbers(SpatialGlm.INTERVAL_UNSTRUCTURED)[row]),
                                scale(fit.numbers(SpatialGlm.INTERVAL_TOWN)[row]),
                                scale(fit.numbers(SpatialGlm.INTERVAL_TREND)[row])),
                        fit.finiteNumbers(SpatialGlm.DISPERSION)[row]))
                .findFirst();
    }

    /** Returns the variance of any weighted sum of the units' log effects, given the information in each unit's claims. */
    public ToDoubleFunction<double[]> given(double[] information, Monitor monitor) {
        MapTerms terms = scales.town() + scales.trend() == 0
                ? MapTerms.NONE
                : new MapTerms.Source(units, scales.town() > 0, scales.trend() > 0)
                        .terms(adjacency, units.numbers(SharedColumns.EXPOSURE));
        ToDoubleFunction<double[]> variances =
                new Field(adjacency, pairWeights, terms, new PowerFamily(1), monitor).variances(scales, information);
        return weights -> dispersion * Math.max(0, variances.applyAsDouble(weights));
    }

    private static double scale(double penalty) {
        return penalty > 0 ? 1 / penalty : 0;
    }
}
