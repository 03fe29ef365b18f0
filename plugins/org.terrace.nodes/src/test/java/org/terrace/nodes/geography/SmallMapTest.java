package org.terrace.nodes.geography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.nodes.geography.GeoNode.rows;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.nodes.StepRun;

/** Four squares of 10 km in a row, and an island 5 km beyond them. */
class SmallMapTest {
    private static final Table MAP = Table.of(
            TextColumn.of("unit", "01", "02", "03", "04", "isle"),
            TextColumn.of("geometry", square(0), square(10), square(20), square(30), square(45)),
            NumberColumn.of("relativity", 1.5, 1.4, 0.7, 0.9, 1),
            NumberColumn.of("exposure", 10, 30, 5, 15, 2),
            NumberColumn.of("claims", 1, 2, 3, 4, 5));
    private static final Table UNITS = GeoNode.BUILDER.run(Map.of(), MAP).output(0);
    private static final Table PAIRS = GeoNode.BUILDER.run(Map.of(), MAP).output(1);

    private static String square(int km) {
        return "POLYGON ((W 0, E 0, E 10000, W 10000, W 0))"
                .replace("W", km + "000")
                .replace("E", (km + 10) + "000");
    }

    private static Table withIsle(String wkt) {
        return MAP.with(TextColumn.of("geometry", square(0), square(10), square(20), square(30), wkt));
    }

    @Test
    void islandsAreKeptApartOrLinked() {
        StepRun apart = GeoNode.BUILDER.run(Map.of(), MAP);
        assertThat(rows(apart.output(0), "x", "y", "area_km2", "degree", "component"))
                .startsWith("5000 5000 100 1 1", "15000 5000 100 2 1")
                .endsWith("50000 5000 100 0 2");
        assertThat(rows(apart.output(1), "unit", "neighbour")).containsExactly("01 02", "02 03", "03 04");
        assertThat(apart.warnings()).singleElement().asString().contains("2 components", "'isle'");
        StepRun linked = GeoNode.BUILDER.run(Map.of("islands", "LINK"), MAP);
        assertThat(rows(linked.output(2), "unit", "neighbour", "action", "reason", "distance_km"))
                .containsExactly("isle 04 add island 5");
        assertThat(linked.output(0).numbers("component")).containsOnly(1);
    }

    @Test
    void manualLinksComeFirstAndARemovedPairStaysRemoved() {
        Table links = Table.of(
                TextColumn.of("from", "isle", "01"),
                TextColumn.of("to", "04", "02"),
                TextColumn.of("Action", "remove", " Remove"));
        StepRun run = GeoNode.BUILDER.run(
                Map.of("islands", "LINK", "links", List.of(Map.of("unit", "01", "neighbour", "04"))), MAP, links);
        assertThat(rows(run.output(2), "unit", "neighbour", "action", "reason", "distance_km"))
                .containsExactly("01 04 add manual 20", "01 02 remove manual 0", "isle 03 add island 15");
        assertThat(rows(run.output(1), "unit", "neighbour")).containsExactly("01 04", "02 03", "03 04", "03 isle");
        assertThat(run.warnings().get(0)).contains("already agree with 1 manual link");
        assertThat(GeoNode.BUILDER
                        .run(Map.of(), MAP, links.keep(List.of("from", "to")))
                        .output(1)
                        .rowCount())
                .isEqualTo(4);
        assertThatThrownBy(() -> GeoNode.BUILDER.run(
                        Map.of("links", List.of(Map.of("unit", "02", "neighbour", "01"))), MAP, links))
                .hasMessageContaining("both added and removed");
        assertThatThrownBy(() ->
                        GeoNode.BUILDER.run(Map.of("links", List.of(Map.of("unit", "1", "neighbour", "02"))), MAP))
                .hasMessageContaining("'1', which is not on the map");
    }

    @Test
    void badShapesAreRepairedReportedOrRefused() {
        StepRun bowTie = GeoNode.BUILDER.run(
                Map.of(), withIsle("POLYGON ((40000 0, 42000 2000, 42000 0, 40000 2000, 40000 0))"));
        assertThat(bowTie.warnings()).containsExactly("Repaired 1 invalid polygon: 'isle'.");
        assertThat(rows(bowTie.output(0), "area_km2", "degree")).endsWith("2 1");
        assertThatThrownBy(() -> GeoNode.BUILDER.run(Map.of(), withIsle("POINT (1 2)")))
                .hasMessageContaining("'isle' is a point");
    }

    @Test
    void aUnitWithNoGeometryAndOneWithNoValuePassThroughEveryNode() {
        StepRun built = GeoNode.BUILDER.run(
                Map.of("islands", "LINK"),
                withIsle(null).with(NumberColumn.of("relativity", 1.5, Double.NaN, 0.7, 0.9, 1)));
        assertThat(built.warnings()).singleElement().asString().contains("No geometry for 1 unit: 'isle'");
        for (GeoNode node : List.of(GeoNode.MVAC, GeoNode.WARD, GeoNode.CLOSED)) {
            StepRun run = node.run(Map.of("territories", 3), built.output(0), built.output(1));
            assertThat(rows(run.output(0), "territory"))
                    .containsOnlyOnce("2")
                    .containsOnly("1", "2", "3")
                    .endsWith("2");
            assertThat(run.warnings().get(0)).startsWith("No 'relativity' for 1 unit: '02'");
        }
    }

    @Test
    void anAdjacencyMadeElsewhereGivesTheSameResult() {
        Table foreign = Table.of(
                TextColumn.of("focal", "02", "01", "03", "04", "04", "isle"),
                TextColumn.of("neighbor", "01", "02", "02", "03", "03", "isle"));
        Map<String, Object> settings = Map.of("outerRings", List.of(Map.of("xi", 0.5)));
        double[] smoothed = GeoNode.ADJACENCY_SMOOTHING
                .run(settings, UNITS, foreign)
                .output(0)
                .numbers("smoothed");
        assertThat(smoothed)
                .isEqualTo(GeoNode.ADJACENCY_SMOOTHING
                        .run(settings, UNITS, PAIRS)
                        .output(0)
                        .numbers("smoothed"));
        assertThat(smoothed[0]).isCloseTo((1.5 + 1.4 + 0.5 * 0.7) / 2.5, within(1e-14));
        assertThatThrownBy(() -> GeoNode.MVAC.run(Map.of(), UNITS.select(new int[] {0, 1, 2}), PAIRS))
                .hasMessageContainingAll("'04'", "from the same units");
        assertThatThrownBy(() -> GeoNode.ADJACENCY_SMOOTHING.run(Map.of("xi", -1.0), UNITS, PAIRS))
                .hasMessageContaining("at least 0");
    }

    @Test
    void territoriesAreNamedFromTheLowestValueAndImpossibleCountsAreExplained() {
        assertThat(rows(GeoNode.MVAC.run(Map.of("territories", 3), UNITS, PAIRS).output(0), "territory"))
                .containsExactly("3", "3", "1", "1", "2");
        for (GeoNode node : List.of(GeoNode.MVAC, GeoNode.CLOSED)) {
            assertThat(node.run(Map.of("territories", 1), UNITS, PAIRS).warnings())
                    .singleElement()
                    .asString()
                    .startsWith("Made 2 territories, not 1, because the map has");
        }
        for (GeoNode node : List.of(GeoNode.MVAC, GeoNode.CLOSED, GeoNode.WARD)) {
            StepRun run = node.run(Map.of(), UNITS, PAIRS);
            assertThat(rows(run.output(0), "territory")).containsExactly("5", "4", "1", "2", "3");
            assertThat(run.warnings()).singleElement().asString().startsWith("Made 5 territories, not 30");
        }
    }

    @Test
    void theMinimumExposureLowersTheCountAndNamesWhatCannotReachIt() {
        StepRun run = GeoNode.MVAC.run(Map.of("territories", 5, "minimumExposure", 12.0), UNITS, PAIRS);
        assertThat(rows(run.output(0), "territory")).containsExactly("3", "3", "1", "1", "2");
        assertThat(String.join(" ", run.warnings()))
                .contains("Made 3 territories, not 5", "out of reach for 1 unit: 'isle'");
    }

    @Test
    void weightsAndFurtherVariablesChangeTheFirstMerge() {
        Table units =
                UNITS.with(NumberColumn.of("density", 0, 0.001, 0.001, 0.001, 0), NumberColumn.of("w", 9, 9, 1, 1, 1));
        Function<Map<String, Object>, String> first =
                settings -> rows(GeoNode.MVAC.run(settings, units, PAIRS).output(1), "first_unit", "second_unit")
                        .get(0);
        String[] further = {"density"};
        assertThat(first.apply(Map.of())).isEqualTo("01 02");
        assertThat(first.apply(Map.of("weightColumn", "w"))).isEqualTo("03 04");
        assertThat(first.apply(Map.of("furtherColumns", further))).isEqualTo("03 04");
        assertThat(first.apply(Map.of("furtherColumns", further, "standardise", false)))
                .isEqualTo("01 02");
    }

    @Test
    void wardScalesTheValueToKilometres() {
        // 01 and 02 are 10 km and 0.1 x 210 km apart.
        assertThat(GeoNode.WARD.run(Map.of(), UNITS).output(1).numbers("cost")[0])
                .isCloseTo((100 + 441) / 2.0, within(1e-9));
        assertThatThrownBy(() -> GeoNode.WARD.run(Map.of("search", true), UNITS))
                .hasMessageContaining("needs the Adjacency input");
    }

    @Test
    void boundariesSumTheUnitsAndWeighTheirValues() {
        Table zoned = MAP.with(TextColumn.of("territory", "10", "10", null, "2", "2"));
        StepRun run = GeoNode.BOUNDARIES.run(Map.of(), zoned);
        assertThat(rows(run.output(0), "territory", "units", "exposure", "claims", "parts"))
                .containsExactly("2 2 17 9 2", "10 2 40 3 1");
        assertThat(run.output(0).numbers("relativity"))
                .containsExactly(new double[] {15.5 / 17, 57.0 / 40}, within(1e-14));
        assertThat(Shapes.fromWkt(run.output(0).column("geometry").text(1))
                        .equalsTopo(Shapes.fromWkt("POLYGON ((0 0, 20000 0, 20000 10000, 0 10000, 0 0))")))
                .isTrue();
        assertThat(run.warnings()).singleElement().asString().startsWith("No territory for 1 unit: '03'");
    }

    @Test
    void boundariesTakeTheTariffsRelativities() {
        Table zoned = MAP.with(NumberColumn.of("territory", 1, 1, 2, 2, 3));
        Table tariff = Table.of(
                TextColumn.of("factor", null, "territory", "territory", "fuel"),
                TextColumn.of("level", null, "2", "1", "3"),
                TextColumn.of("kind", "base", "level", "level", "level"),
                NumberColumn.of("relativity", 0.1, 0.8, 1, 7));
        StepRun run = GeoNode.BOUNDARIES.run(Map.of(), zoned, tariff);
        assertThat(rows(run.output(0), "relativity")).containsExactly("1", "0.8", "null");
        assertThat(run.warnings()).containsExactly("The tariff has no relativity for 1 territory: '3'.");
    }
}
