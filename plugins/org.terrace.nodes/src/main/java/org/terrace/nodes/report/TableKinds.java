package org.terrace.nodes.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.terrace.engine.geography.borders.LinkedAdjacency;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Response;
import org.terrace.engine.spatial.Whittaker;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.graphics.report.Evidence;
import org.terrace.nodes.step.PortKind;

/** Knows a table by its columns, so that it may come through any port, from a file, or from another node. */
final class TableKinds {
    static final Map<PortKind, Evidence> EVIDENCE = new EnumMap<>(Map.ofEntries(
            Map.entry(PortKind.COMPARISON, Evidence.COMPARISON),
            Map.entry(PortKind.LIFT, Evidence.LIFT),
            Map.entry(PortKind.LORENZ, Evidence.LORENZ),
            Map.entry(PortKind.COUNT_CURVE, Evidence.CURVE),
            Map.entry(PortKind.AUTOCORRELATION, Evidence.AUTOCORRELATION),
            Map.entry(PortKind.IMPACT_SUMMARY, Evidence.IMPACT_SUMMARY),
            Map.entry(PortKind.IMPACT_DISTRIBUTION, Evidence.IMPACT_DISTRIBUTION),
            Map.entry(PortKind.IMPACT_MOVERS, Evidence.IMPACT_MOVERS),
            Map.entry(PortKind.VALIDATION, Evidence.VALIDATION),
            Map.entry(PortKind.TERRITORY_EVIDENCE, Evidence.TERRITORIES),
            Map.entry(PortKind.DOUBLE_LIFT, Evidence.DOUBLE_LIFT),
            Map.entry(PortKind.SPATIAL_FIT, Evidence.SPATIAL_FIT),
            Map.entry(PortKind.PERIODS, Evidence.PERIODS),
            Map.entry(PortKind.LOSSES, Evidence.LOSSES),
            Map.entry(PortKind.MERGES, Evidence.MERGES),
            Map.entry(PortKind.CREDIBILITY_CURVE, Evidence.CREDIBILITY_CURVE),
            Map.entry(PortKind.VARIANCE_CURVE, Evidence.VARIANCE_CURVE),
            Map.entry(PortKind.DECILES, Evidence.DECILES)));

    // Links have the columns of the adjacency too, and so come before it.
    private static final List<Map.Entry<PortKind, Schema>> OTHERS = List.of(
            Map.entry(PortKind.SMOOTHING_CURVE, Whittaker.CURVE),
            Map.entry(PortKind.LINKS, LinkedAdjacency.LINKS),
            Map.entry(PortKind.ADJACENCY, Adjacency.SCHEMA));

    private TableKinds() {}

    /** Returns what a table is. */
    static Optional<PortKind> of(Schema table, Schema modelSample, Response response) {
        Predicate<List<String>> has =
                names -> names.stream().allMatch(name -> table.find(name).isPresent());
        Stream<PortKind> results = Stream.concat(
                EVIDENCE.entrySet().stream()
                        .filter(kind -> kind.getValue().isIn(table))
                        .map(Map.Entry::getKey),
                OTHERS.stream()
                        .filter(kind -> has.test(kind.getValue().names()))
                        .map(Map.Entry::getKey));
        // Results have exposure and claims too, but also one of these, which policies have only if the model sample
        // does.
        boolean isResult = Stream.of(SharedColumns.RELATIVITY, SharedColumns.SMOOTHED, SharedColumns.TERRITORY)
                .anyMatch(name ->
                        table.find(name).isPresent() && modelSample.find(name).isEmpty());
        return results.findFirst()
                .or(() -> has.test(response.columns()) && !isResult
                        ? Optional.of(
                                has.test(List.of(SharedColumns.SOURCE_ROW)) ? PortKind.UNMATCHED : PortKind.CONTROL)
                        : Optional.empty());
    }

    /** Names a kind in a message. */
    static String describe(PortKind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
