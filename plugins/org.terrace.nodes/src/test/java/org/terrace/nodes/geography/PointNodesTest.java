package org.terrace.nodes.geography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.terrace.nodes.geography.GeoNode.rows;
import static org.terrace.nodes.geography.ResidualNodesTest.assertNumbers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.map.MapFile;
import org.terrace.formats.map.MapOptions;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.nodes.StepRun;
import org.terrace.testing.Locations;

/** The nodes that need only points. Coordinates are in km unless a test reads a real map. */
class PointNodesTest {
    private static final double NONE = Double.NaN;
    private static final Table OUTLINE = Table.of(
            TextColumn.of("unit", "west", "east"),
            TextColumn.of(
                    "geometry", "POLYGON((0 0, 20 0, 20 10, 0 10, 0 0))", "POLYGON((20 0, 40 0, 40 10, 20 10, 20 0))"));

    @Test
    void voronoiCellsEndAtTheOutline() {
        Table units = Table.of(
                TextColumn.of("unit", "a", "b", "twin", "lost", "abroad"),
                NumberColumn.of("x", 5, 15, 15, NONE, 90),
                NumberColumn.of("y", 5, 5, 5, 5, 5));

        StepRun run = GeoNode.VORONOI.run(inKm("source", "COLUMNS"), units, OUTLINE);

        assertThat(GeoNode.BUILDER.run(inKm(), run.output(0)).output(0).numbers("area_km2"))
                .startsWith(100, 300, 300, NONE);
        assertThat(String.join(" ", run.warnings()))
                .contains(
                        "No coordinates for 1 unit: 'lost'",
                        "repeat among 2 units: 'b', 'twin'",
                        "misses the cell of 1 unit: 'abroad'");
        assertThatThrownBy(() -> GeoNode.VORONOI.run(inKm("source", "COLUMNS"), units.select(new int[] {4}), OUTLINE))
                .hasMessageContaining("lies apart");
        assertThatThrownBy(() -> GeoNode.VORONOI.run(
                        inKm("source", "COLUMNS"), units, Table.of(TextColumn.of("geometry", "POINT(1 1)"))))
                .hasMessageContaining("has no polygon");
    }

    @Test
    void aGridCoversTheOutlineThePointsOrTheGroundBetweenThem() {
        Table points = Table.of(NumberColumn.of("x", -5, 15), NumberColumn.of("y", 5, 5));

        assertThat(rows(GeoNode.GRID.run(inKm(), points, OUTLINE).output(0), "unit"))
                .containsExactly("N0E0", "N0E1", "N0E2", "N0E3");
        assertThat(rows(GeoNode.GRID.run(inKm(), points).output(0), "unit")).containsExactly("N0W1", "N0E0", "N0E1");
        assertThat(rows(GeoNode.GRID.run(inKm("cover", "OCCUPIED"), points).output(0), "unit"))
                .containsExactly("N0W1", "N0E1");
        assertThatThrownBy(() -> GeoNode.GRID.run(inKm("cellSizeKm", 0.01), points, OUTLINE))
                .hasMessageContaining("more than 2,000,000 cells");
    }

    @Test
    void pointsOutsideTheMapAreReported() {
        Table policies = Table.of(
                NumberColumn.of("x", 30, 20, 41, 50, NONE),
                NumberColumn.of("y", 5, 5, 5, 5, 5),
                NumberColumn.of("exposure", 1, 2, 3, 4, 5));

        StepRun run = GeoNode.ASSIGNMENT.run(inKm("unmatched", "DROP", "toleranceKm", 1.0), policies, OUTLINE);

        assertThat(rows(run.output(0), "exposure", "unit")).containsExactly("1 east", "2 east", "3 east");
        assertThat(rows(run.output(1), "source_row")).containsExactly("4", "5");
        assertThat(run.warnings()).hasSize(2);
        assertThatThrownBy(() -> GeoNode.ASSIGNMENT.run(inKm(), policies, OUTLINE))
                .hasMessageStartingWith(
                        "No unit holds the point of 3 rows (exposure 12), first in row 3 at x 41, y 5. Coordinates are missing in 1 of them.");
    }

    @Test
    void theFourDensitiesPoolCountsAndAreas() {
        Table units = Table.of(
                TextColumn.of("unit", "a", "b", "c", "d"),
                TextColumn.of("county", "p", "p", "q", null),
                NumberColumn.of("population", 100, 20, 60, NONE),
                NumberColumn.of("area_km2", 1, 4, 5, 2),
                NumberColumn.of("x", 0, 10, 20, 100),
                NumberColumn.of("y", 0, 0, 0, 0));
        Table pairs = Table.of(TextColumn.of("unit", "a", "b", "c"), TextColumn.of("neighbour", "b", "c", "d"));
        double circle = 100 * Math.PI;

        Table measured = GeoNode.DENSITY
                .run(inKm("parentColumn", "county"), units, pairs)
                .output(0);

        assertNumbers(measured, "density", 100, 5, 12, NONE);
        assertNumbers(measured, "density_parent", 24, 24, 12, NONE);
        assertNumbers(measured, "density_neighbours", 24, 18, 80 / 9.0, 12);
        assertNumbers(measured, "density_radius", 120 / circle, 180 / circle, 80 / circle, NONE);
        assertThat(GeoNode.DENSITY
                        .run(inKm("areaColumn", ""), units)
                        .output(0)
                        .schema()
                        .names())
                .contains("density_radius")
                .doesNotContain("density");
    }

    @Test
    void aStationWithNoReadingGivesWayToTheNext() {
        Table units = Table.of(
                TextColumn.of("unit", "a", "b", "far"),
                NumberColumn.of("x", 0, 120, 500),
                NumberColumn.of("y", 0, 0, 0));
        Table stations = Table.of(
                NumberColumn.of("x", 5, 50, 5, 50, 5),
                NumberColumn.of("y", 0, 0, 0, 0, 0),
                NumberColumn.of("year", 1, 1, 2, 2, 3),
                NumberColumn.of("rain", 10, 30, NONE, 50, 3));

        StepRun run = GeoNode.STATIONS.run(inKm(), units, stations);

        assertNumbers(run.output(0), "station_mean", 21, 40, NONE);
        assertNumbers(run.output(0), "station_mean_periods", 3, 2, 0);
        assertThat(String.join(" ", run.warnings())).contains("in 1 row", "within 110 km of 1 unit: 'far'");
        assertNumbers(
                GeoNode.STATIONS.run(inKm("rule", "ALL"), units, stations).output(0),
                "station_mean",
                73 / 3.0,
                40,
                NONE);
    }

    @Test
    void theBelgianPointsLieInTheirMunicipalitiesButForTwelve() {
        Table map = MapFile.read(
                Locations.shared("data/be_mtpl97/municipalities.geojson"), MapOptions.of("postcode"), Monitor.silent());
        Table policies = TableFile.read(
                Locations.shared("data/be_mtpl97/policies.csv.gz"),
                TableOptions.of(List.of("postcode"), List.of("long", "lat"), TableOptions.Others.SKIP),
                Monitor.silent());

        Table placed = GeoNode.ASSIGNMENT.run(Map.of(), policies, map).output(0);

        assertThat(rows(placed, "postcode", "unit").stream().distinct().filter(pair -> !pair.matches("(\\d+) \\1")))
                .hasSize(12);
    }

    @Test
    void theZipCentroidsWithTheirRepeatsAndOceansMakeOneMap() {
        Table zips = MapFile.read(
                Locations.shared("data/us_zip_centroids/zip_centroids.csv"),
                MapOptions.of("zipcode"),
                Monitor.silent());

        Table cells = GeoNode.VORONOI.run(Map.of(), zips).output(0);

        assertThat(GeoNode.BUILDER.run(Map.of(), cells).warnings()).isEmpty();
        Table placed = GeoNode.ASSIGNMENT
                .run(Map.of("outputColumn", "found"), cells, cells)
                .output(0);
        assertThat(rows(placed, "unit", "found").stream()
                        .filter(pair -> !pair.matches("(\\d+) \\1"))
                        .count())
                .isEqualTo(1146);
    }

    private static Map<String, Object> inKm(Object... keysAndValues) {
        Map<String, Object> settings = new HashMap<>(Map.of("coordinates", "KILOMETRES"));
        for (int i = 0; i < keysAndValues.length; i += 2) {
            settings.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return settings;
    }
}
