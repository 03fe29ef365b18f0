package org.terrace.nodes.geography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.nodes.geography.GeoNode.rows;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terrace.engine.clustering.TerritoryTotals;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.formats.map.MapFile;
import org.terrace.formats.map.MapOptions;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.nodes.StepRun;
import org.terrace.testing.Locations;

class RealMapsTest {
    private static Table map(String file, String key) {
        return MapFile.read(Locations.shared("data/" + file), MapOptions.of(key), Monitor.silent());
    }

    private static Table csv(String file, String... textColumns) {
        return TableFile.read(
                Locations.shared(file),
                TableOptions.of(List.of(textColumns), List.of(), TableOptions.Others.GUESS),
                Monitor.silent());
    }

    private static List<String> pairs(Table table, String a, String b) {
        return rows(table, a, b).stream()
                .map(row -> Arrays.stream(row.split(" ")).sorted().collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static Table withNoise(Table units) {
        return units.with(NumberColumn.of(
                "relativity", new Random(1).doubles(units.rowCount(), 0.5, 1.5).toArray()));
    }

    @ParameterizedTest
    @CsvSource({
        "be_mtpl97, municipalities.geojson, postcode, 1",
        "se_municipalities, municipalities.geojson, code, 7",
        "nc_sids, counties.geojson, FIPS, 1",
        "nc_sids, sids.shp, FIPS, 1",
        "fr_communes, communes.geojson.gz, code, 18"
    })
    void adjacencyEqualsGeos(String folder, String file, String key, int components) {
        StepRun run = GeoNode.BUILDER.run(Map.of("rule", "QUEEN"), map(folder + "/" + file, key));
        assertThat(pairs(run.output(1), "unit", "neighbour"))
                .isEqualTo(pairs(csv("data/" + folder + "/queen_edges.csv", "from", "to"), "from", "to"));
        assertThat(run.output(0).text("component").levels()).hasSize(components);
    }

    @Test
    void belgiumHasTheReferenceSmoothingAndTerritories() {
        Table reference = csv("reference/belgium/units.csv", "unit", "territory");
        Table pairs = GeoNode.BUILDER
                .run(Map.of("rule", "QUEEN"), map("be_mtpl97/municipalities.geojson", "postcode"))
                .output(1);
        Table smoothed = GeoNode.ADJACENCY_SMOOTHING
                .run(Map.of(), reference.keep(List.of("unit", "relativity")), pairs)
                .output(0);
        assertThat(smoothed.numbers("smoothed")).containsExactly(reference.numbers("smoothed"), within(1e-13));
        Table zoned = GeoNode.MVAC
                .run(Map.of("territories", 29), smoothed, pairs)
                .output(0)
                .with(reference.column("territory").named("reference"));
        assertThat(zoned.text("territory").levels()).hasSize(29);
        assertThat(new HashSet<>(rows(zoned, "territory", "reference"))).hasSize(29);
    }

    @Test
    void theBordersGiveTheScoresOfTheDissolvedRegions() {
        StepRun built = GeoNode.BUILDER.run(Map.of(), map("be_mtpl97/municipalities.geojson", "postcode"));
        Table map = built.output(0);
        Table pairs = built.output(1);
        Units units = Units.of(map, "unit");
        Footprints footprints = Footprints.read(
                Adjacency.read(pairs, "unit", "neighbour", units, Monitor.silent()),
                map,
                pairs,
                units.locate(pairs.column("unit")),
                units.locate(pairs.column("neighbour")));
        TerritoryTotals regions = new TerritoryTotals(map, units, "region", Monitor.silent());
        Table dissolved = regions.dissolved(units, "geometry", "", "", new double[3], Monitor.silent());

        assertThat(footprints.scores(Units.of(dissolved, "territory").locate(map.column("region"))))
                .containsExactly(dissolved.numbers("polsby_popper"), within(1e-5));
    }

    @Test
    void swedenClustersKeptApartAndLinked() {
        Table sweden = withNoise(map("se_municipalities/municipalities.geojson", "code"));
        for (String islands : List.of("KEEP_APART", "LINK")) {
            StepRun built = GeoNode.BUILDER.run(Map.of("islands", islands), sweden);
            assertThat(built.output(2).rowCount()).isEqualTo(islands.equals("LINK") ? 6 : 0);
            Table smoothed = GeoNode.ADJACENCY_SMOOTHING
                    .run(Map.of(), built.output(0), built.output(1))
                    .output(0);
            Adjacency graph =
                    Adjacency.read(built.output(1), "unit", "neighbour", Units.of(sweden, "unit"), Monitor.silent());
            for (int k : new int[] {3, 29}) {
                TextColumn territories = GeoNode.MVAC
                        .run(Map.of("territories", k), smoothed, built.output(1))
                        .output(0)
                        .text("territory");
                int expected = islands.equals("LINK") ? k : Math.max(k, 7);
                assertThat(territories.levels()).hasSize(expected);
                assertThat(DisjointSets.count(graph.parts(territories.codes()))).isEqualTo(expected);
            }
        }
    }

    @Test
    void wardsSearchStopsJustBeforeTerritoriesBreakApart() {
        StepRun built = GeoNode.BUILDER.run(Map.of(), withNoise(map("be_mtpl97/municipalities.geojson", "postcode")));
        StepRun run = GeoNode.WARD.run(Map.of("search", true), built.output(0), built.output(1));
        double[] km = run.output(2).numbers("km_per_relativity");
        double[] parts = run.output(2).numbers("extra_parts");
        int chosen = rows(run.output(2), "chosen").indexOf("1");
        assertThat(Arrays.stream(parts, 0, chosen + 1).max().orElseThrow()).isEqualTo(parts[0]);
        assertThat(parts[chosen + 1]).isGreaterThan(parts[0]);
        assertThat(km[chosen + 1] / km[chosen]).isBetween(1.0, 1.05);
        assertThat(rows(
                        GeoNode.WARD
                                .run(Map.of("kmPerRelativity", km[chosen]), built.output(0))
                                .output(0),
                        "territory"))
                .isEqualTo(rows(run.output(0), "territory"));
    }

    @Test
    void zipCentroidsThatRepeatGiveNoNaN() {
        StepRun run = GeoNode.DISTANCE_SMOOTHING.run(
                Map.of(), withNoise(csv("data/us_zip_centroids/zip_centroids.csv", "zipcode")));
        assertThat(Arrays.stream(run.output(0).numbers("smoothed"))
                        .filter(value -> value >= 0.5 && value <= 1.5)
                        .count())
                .isEqualTo(33_104);
        assertThat(run.warnings()).singleElement().asString().startsWith("Coordinates repeat");
    }

    @Test
    void belgianBoundariesEqualAFullOverlay() {
        Table belgium = withNoise(map("be_mtpl97/municipalities.geojson", "postcode"));
        int[] groups = new Random(2).ints(belgium.rowCount(), 0, 2).toArray();
        Table territories = GeoNode.BOUNDARIES
                .run(
                        Map.of("exposureColumn", "", "claimsColumn", ""),
                        belgium.with(NumberColumn.ofIntegers("territory", groups)))
                .output(0);
        Geometry[] units = Shapes.read(belgium, "geometry", null, Monitor.silent());
        Geometry first = Shapes.read(territories, "geometry", null, Monitor.silent())[0];
        Geometry overlaid = OverlayNGRobust.union(IntStream.range(0, units.length)
                .filter(i -> groups[i] == 0)
                .mapToObj(i -> units[i])
                .toList());
        assertThat(first.isValid()).isTrue();
        assertThat(OverlayNGRobust.overlay(first, overlaid, OverlayNG.SYMDIFFERENCE)
                        .getArea())
                .isLessThan(1e-12);
    }
}
