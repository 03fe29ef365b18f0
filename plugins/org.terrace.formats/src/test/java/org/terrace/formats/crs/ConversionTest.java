package org.terrace.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.Samples;

class ConversionTest {
    private static final String TO_DEGREES = SettingMention.to("crs", "EPSG:4326");

    /** Old datums with several published shifts, of which PROJ picks one by region and we use one throughout. */
    private static final Set<String> REGIONAL_SHIFTS =
            Set.of("31467", "3068", "5514", "3844", "23030", "26714", "27200");

    private final List<String> warnings = new ArrayList<>();

    private Coordinate convert(String system, double x, double y) {
        Geometry[] shapes = {Shapes.FACTORY.createPoint(new Coordinate(x, y))};
        new Conversion(CoordinateSystem.of(system, "map"), "map")
                .apply(shapes, i -> "feature 1", Monitor.collecting(warnings::add));
        return shapes[0].getCoordinate();
    }

    static Stream<String> grids() throws IOException {
        return new String(Samples.resource("crs/grids.tsv"), StandardCharsets.UTF_8).lines();
    }

    @ParameterizedTest
    @MethodSource("grids")
    void agreesWithSfByCodeAndByPrj(String line) {
        String[] cells = line.split("\t");
        for (String system : List.of("EPSG:" + cells[0], cells[9])) {
            for (int at : new int[] {1, 5}) {
                double[] point = Arrays.stream(cells, at, at + 4)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                Coordinate got = convert(system, point[2], point[3]);
                assertThat(Geodesic.WGS84.Inverse(got.y, got.x, point[1], point[0]).s12)
                        .as("metres off in %s", cells[0] + system.substring(0, 4))
                        .isLessThan(REGIONAL_SHIFTS.contains(cells[0]) ? 40 : 0.1);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3857",
                "epsg:900913",
                "urn:ogc:def:crs:EPSG::3857",
                "urn:ogc:def:crs:EPSG:6.18:3857",
                "http://www.opengis.net/def/crs/EPSG/0/3857",
                "PROJCRS[\"Pseudo-Mercator\",ID[\"EPSG\",3857]]"
            })
    void codesHaveManySpellings(String system) {
        assertThat(convert(system, 6_378_137 * Math.PI / 2, 0).x).isCloseTo(90, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 150000, 160000",
        "EPSG:4326, 35, -97",
        "EPSG:31370, 4.35, 50.85",
        "EPSG:31370, 484000, 9600000",
        "EPSG:32631, 31500000, 5600000",
        "EPSG:3035, 4e7, 4e7"
    })
    void refusesCoordinatesThatCannotBeInTheSystem(String system, double x, double y) {
        boolean looksLikeDegrees = Math.abs(x) <= 180 && Math.abs(y) <= 90;
        assertThatThrownBy(() -> convert(system, x, y))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(system, looksLikeDegrees ? TO_DEGREES : SettingMention.of("crs"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:999999",
                "Lambert",
                "+proj=robin",
                "+proj=longlat +datum=WGS84 +pm=1e19",
                "+proj=longlat +nadgrids=x.gsb",
                "LOCAL_CS[\"Plan\"]",
                "PROJCS[\"x\",GEOGCS["
            })
    void saysWhenASystemIsNotUnderstood(String system) {
        assertThatThrownBy(() -> CoordinateSystem.of(system, "map"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("not understood", SettingMention.of("crs"));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void anyPointIsConvertedOrRefused(String line) {
        Conversion conversion = new Conversion(CoordinateSystem.of(line.split("\t")[9], "map"), "map");
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < Integer.getInteger("fuzz.rounds", 100); i++) {
            double reach = Math.pow(10, random.nextInt(3, 12));
            Geometry[] shapes = {
                Shapes.FACTORY.createPoint(
                        new Coordinate(random.nextDouble(-reach, reach), random.nextDouble(-reach, reach)))
            };
            try {
                conversion.apply(shapes, feature -> "feature 1", Monitor.silent());
                assertThat(shapes[0].getCoordinate().y).isBetween(-90.0, 90.0);
            } catch (InputException e) {
                assertThat(e.getMessage()).containsAnyOf(SettingMention.of("crs"), TO_DEGREES);
            }
        }
    }

    @Test
    void warnsOfADatumWithNoShift() {
        assertThat(convert("+proj=utm +zone=31 +ellps=intl", 500_000, 5_600_000).x)
                .isCloseTo(3, within(1e-6));
        assertThat(warnings).singleElement().asString().contains("no known shift");
    }
}
