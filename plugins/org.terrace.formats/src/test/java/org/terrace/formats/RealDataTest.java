package org.terrace.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.formats.map.MapFile;
import org.terrace.formats.map.MapOptions;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.testing.Locations;

class RealDataTest {
    private final List<String> warnings = new ArrayList<>();

    private Table map(String file, String key) {
        return MapFile.read(Locations.shared("data/" + file), MapOptions.of(key), Monitor.collecting(warnings::add));
    }

    /** The totals are those of R's read.csv and sum. */
    @ParameterizedTest
    @CsvSource({
        "be_mtpl97, 163212, expo nclaims amount, 145216.824658, 20215.000000, 26464969.918121",
        "fr_pg17, 100000, exposure claim_count claim_amount, 100000.000000, 14243.000000, 11724608.370000",
        "se_wasa_motorcycle, 64548, Exposure ClaimNb ClaimAmount, 65236.810827, 697.000000, 17041820.000000",
    })
    void portfoliosHaveTheirRowsAndTotals(
            String name, int rows, String columns, double exposure, double claims, double amount) {
        Table table = TableFile.read(
                Locations.shared("data/" + name + "/policies.csv.gz"),
                TableOptions.GUESS,
                Monitor.collecting(warnings::add));
        double[] totals = Arrays.stream(columns.split(" "))
                .mapToDouble(column -> Arrays.stream(((NumberColumn) table.column(column)).values())
                        .sum())
                .toArray();
        assertThat(table.rowCount()).isEqualTo(rows);
        assertThat(totals).containsExactly(new double[] {exposure, claims, amount}, within(1e-5));
        assertThat(warnings).isEmpty();
    }

    @Test
    void northCarolinasShapefileEqualsItsGeoJson() {
        Table shapefile = map("nc_sids/sids.shp", "fips");
        Table geoJson = map("nc_sids/counties.geojson", "fips");
        assertThat(shapefile.rowCount()).isEqualTo(100);
        assertThat(Samples.values(shapefile, "unit")).isEqualTo(Samples.values(geoJson, "unit"));
        assertThat(Samples.values(shapefile, "NAME")).isEqualTo(Samples.values(geoJson, "NAME"));
        Geometry[] expected = Shapes.read(geoJson, "geometry", null, Monitor.silent());
        Geometry[] actual = Shapes.read(shapefile, "geometry", null, Monitor.silent());
        for (int i = 0; i < expected.length; i++) {
            // The GeoJSON has six decimals, and calls every county a multipolygon.
            assertThat(multi(actual[i]).equalsExact(multi(expected[i]), 1e-6))
                    .as("county %d", i)
                    .isTrue();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void francesOneInvalidPolygonIsReported() {
        Table communes = map("fr_communes/communes.geojson.gz", "code");
        assertThat(communes.rowCount()).isEqualTo(35_228);
        assertThat(communes.text("unit").levels()).contains("01338", "2A004");
        assertThat(warnings).singleElement().asString().startsWith("Repaired 1 invalid polygon:");
    }

    @Test
    void theOtherMapsReadWithoutWarnings() {
        assertThat(map("be_mtpl97/municipalities.geojson", "postcode")
                        .text("unit")
                        .levels())
                .hasSize(589)
                .contains("1000");
        assertThat(map("se_municipalities/municipalities.geojson", "code")
                        .text("unit")
                        .levels())
                .hasSize(290)
                .contains("0114");
        assertThat(map("fr_communes/departements.geojson", "code").rowCount()).isEqualTo(96);
        assertThat(map("us_zip_centroids/zip_centroids.csv", "zipcode").rowCount())
                .isEqualTo(33_104);
        assertThat(warnings).isEmpty();
    }

    private static Geometry multi(Geometry shape) {
        return Shapes.FACTORY
                .createMultiPolygon(Shapes.polygons(shape).toArray(org.locationtech.jts.geom.Polygon[]::new))
                .norm();
    }
}
