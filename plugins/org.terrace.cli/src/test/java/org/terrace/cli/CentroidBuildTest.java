package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.total;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.engine.table.Table;

class CentroidBuildTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.terrace.cli.methods.Methods#names")
    void everyMethodRunsOnATableOfCentroids(String method) throws IOException {
        Path out = build(
                "centroids.csv", "zip,lon,lat\n" + points("%s,%s,%s", "\n"), "--method", method, "--control", "0");

        Table units = read(out.resolve("units.csv"));
        assertThat(units.schema().names())
                .containsExactly("unit", "exposure", "claims", "credibility", "relativity", "smoothed", "territory");
        assertThat(total(units, "claims")).isEqualTo(total(read(folder.resolve("policies.csv")), "n"));
        assertThat(units.numbers("smoothed")[17])
                .as("east against west")
                .isGreaterThan(1.15 * units.numbers("smoothed")[12]);
        assertThat(out.toFile().list())
                .contains("adjacency.csv", "territories.geojson", "tariff.xlsx", "comparison.csv");
        succeeding(
                "score",
                "--model",
                out,
                "--policies",
                folder.resolve("policies.csv"),
                "--out",
                folder.resolve("scored.csv"));
        assertThat(total(read(folder.resolve("scored.csv")), "expected"))
                .isCloseTo(total(units, "claims"), withinPercentage(1));
    }

    @Test
    void pointsGiveTheSameZonesInAnyFormat() throws IOException {
        List<String> options = List.of("--method", "anderson");
        String units = Files.readString(build("a.csv", "zip,lon,lat\n" + points("%s,%s,%s", "\n"), options)
                .resolve("units.csv"));
        String feature =
                "{\"type\":\"Feature\",\"properties\":{\"zip\":\"%s\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[%s,%s]}}";

        assertThat(build("b.csv", "zip,wkt\n" + points("%s,POINT (%s %s)", "\n"), options)
                        .resolve("units.csv"))
                .hasContent(units);
        assertThat(build("c.geojson", "[" + points(feature, ",") + "]", options).resolve("units.csv"))
                .hasContent(units);
        assertThat(build(
                                "d.csv",
                                "zip,e,n\n" + points("%s,%s,%s", "\n"),
                                options,
                                "--set",
                                "Map.xColumn=e",
                                "--set",
                                "Map.yColumn=n",
                                "--set",
                                "Voronoi Units.coordinates=degrees")
                        .resolve("units.csv"))
                .hasContent(units);
    }

    @Test
    void aShapefileOfPointsGivesTheZonesOfATable() throws IOException {
        List<String> options = List.of("--method", "jennings");
        List<String[]> points = points("%s %s %s", "\n")
                .lines()
                .map(line -> line.split(" ", -1))
                .toList();
        ByteBuffer shp = ByteBuffer.allocate(100 + 28 * points.size());
        shp.putInt(0, 9994).putInt(24, shp.capacity() / 2);
        shp.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 1).position(100);
        ByteBuffer dbf = ByteBuffer.allocate(65 + 6 * points.size()).order(ByteOrder.LITTLE_ENDIAN);
        dbf.put(0, (byte) 3).putInt(4, points.size()).putShort(8, (short) 65).putShort(10, (short) 6);
        dbf.put(32, "zip".getBytes(StandardCharsets.US_ASCII))
                .put(43, (byte) 'C')
                .put(48, (byte) 5)
                .put(64, (byte) '\r')
                .position(65);
        for (int i = 0; i < points.size(); i++) {
            String[] point = points.get(i);
            shp.order(ByteOrder.BIG_ENDIAN).putInt(i + 1).putInt(10);
            shp.order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(1)
                    .putDouble(Double.parseDouble(point[1]))
                    .putDouble(Double.parseDouble(point[2]));
            dbf.put((" " + point[0]).getBytes(StandardCharsets.US_ASCII));
        }
        Files.write(folder.resolve("points.dbf"), dbf.array());
        assertThat(build(Files.write(folder.resolve("points.shp"), shp.array()), options)
                        .resolve("units.csv"))
                .hasSameTextualContentAs(build("a.csv", "zip,lon,lat\n" + points("%s,%s,%s", "\n"), options)
                        .resolve("units.csv"));
    }

    @Test
    void andersonsTariffHasTheFreshRelativities() throws IOException {
        Path out = build(
                "a.csv",
                "zip,lon,lat\n" + points("%s,%s,%s", "\n"),
                "--method",
                "anderson",
                "--control",
                "0",
                "--set",
                "Unit Residuals.freshShare=0");

        assertThat(Arrays.stream(read(out.resolve("territories.csv")).numbers("relativity")))
                .hasSize(4)
                .allSatisfy(value -> assertThat(value).isCloseTo(1, within(1e-6)));
    }

    private Path build(String name, String map, Object... options) throws IOException {
        return build(Files.writeString(folder.resolve(name), map), options);
    }

    private Path build(Path map, Object... options) throws IOException {
        Path out = folder.resolve("out-" + map.getFileName());
        SmallPortfolio data = new SmallPortfolio(SmallPortfolio.writeTo(folder).policies(), map);
        succeeding(Stream.concat(Stream.of(data.build(out)), Arrays.stream(options))
                .toArray());
        return out;
    }

    /** Formats the code, longitude and latitude of each of the small portfolio's units. */
    private static String points(String format, String separator) {
        return IntStream.range(0, SmallPortfolio.UNITS)
                .mapToObj(unit -> String.format(
                        Locale.ROOT,
                        format,
                        "0" + (1000 + unit),
                        "4." + (unit == 36 ? 8 : unit % 6) + "5",
                        "50." + unit % 36 / 6 + "5"))
                .collect(Collectors.joining(separator));
    }
}
