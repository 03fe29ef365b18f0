package org.terrace.nodes.geography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.step.Step;

/** The nodes on maps, run with settings by their stored keys, as a workflow runs them. */
enum GeoNode {
    BUILDER("geography.adjacency.AdjacencyBuilder"),
    ADJACENCY_SMOOTHING("smoothing.adjacency.AdjacencySmoothing"),
    DISTANCE_SMOOTHING("smoothing.distance.DistanceSmoothing"),
    CLOSED("territories.closed.ClosedTerritories"),
    WARD("territories.ward.WardClustering"),
    MVAC("territories.mvac.Mvac"),
    BOUNDARIES("territories.boundaries.TerritoryBoundaries"),
    RESIDUALS("credibility.residuals.UnitResiduals"),
    CREDIBILITY_SMOOTHING("smoothing.credibility.CredibilitySmoothing"),
    RINGS("smoothing.rings.RingCredibility"),
    ZONES("territories.zones.ZoneBanding"),
    K_MEANS("territories.kmeans.KMeansTerritories"),
    VORONOI("geography.voronoi.VoronoiUnits"),
    GRID("geography.grid.GridUnits"),
    ASSIGNMENT("geography.assignment.PointAssignment"),
    DENSITY("geography.density.DensityMeasures"),
    STATIONS("geography.stations.StationAveraging");

    private final String stem;

    GeoNode(String stem) {
        this.stem = stem;
    }

    StepRun run(Map<String, Object> settings, Table... inputs) {
        try {
            return run(
                    (Step<?>) Setting.instantiate(Class.forName("org.terrace.nodes." + stem + "Step")),
                    settings,
                    inputs);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <P extends StoredParameters> StepRun run(
            Step<P> step, Map<String, Object> settings, Table... inputs) {
        P parameters = Setting.instantiate(step.parametersClass());
        Guesses.of(parameters)
                .revise(port -> port < inputs.length ? Optional.of(inputs[port].schema()) : Optional.empty());
        fill(parameters, settings);
        return StepRun.of(step, parameters, inputs);
    }

    /** Takes an enum by its constant's name, and an array of groups as a list of maps. */
    private static void fill(Object parameters, Map<?, ?> settings) {
        settings.forEach((key, value) -> {
            Setting setting = Setting.allOf(parameters.getClass()).stream()
                    .filter(s -> s.key().equals(key))
                    .findFirst()
                    .orElseThrow();
            Object converted = value;
            if (setting.type().isEnum()) {
                converted = Arrays.stream(setting.type().getEnumConstants())
                        .filter(c -> c.toString().equals(value))
                        .findFirst()
                        .orElseThrow();
            } else if (value instanceof List<?> groups) {
                Object[] array = Arrays.copyOf((Object[]) setting.get(parameters), groups.size());
                Arrays.setAll(array, i -> Setting.instantiate(setting.type().getComponentType()));
                IntStream.range(0, array.length).forEach(i -> fill(array[i], (Map<?, ?>) groups.get(i)));
                converted = array;
            }
            setting.set(parameters, converted);
        });
    }

    /** Returns each row's values in these columns, joined by spaces. */
    static List<String> rows(Table table, String... columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Arrays.stream(columns)
                        .map(name -> table.column(name).text(row))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
