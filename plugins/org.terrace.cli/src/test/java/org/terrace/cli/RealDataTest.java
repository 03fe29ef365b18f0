package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.testing.Locations;

class RealDataTest {
    @TempDir
    Path out;

    @Test
    void belgiumAgreesWithR() {
        succeeding(
                "build",
                "--policies",
                Locations.shared("data/be_mtpl97/policies.csv.gz"),
                "--map",
                Locations.shared("data/be_mtpl97/municipalities.geojson"),
                words(
                        "--unit postcode --exposure expo --claims nclaims --factors coverage,fuel --bands ageph=25,30,35,50,60,70 --bands bm=0,2,5,8,11"
                                + " --bands power=40,55,75 --method mvac --set rule=queen --xi 3 --territories 29 --control 0 --out"),
                out);
        Table reference = read(Locations.shared("reference/belgium/units.csv"));
        Table built = read(out.resolve("units.csv"));
        assertThat(texts(built, "unit")).containsExactlyInAnyOrderElementsOf(texts(reference, "unit"));
        Table units = built.select(Units.of(built, "unit").locate(reference.column("unit")));
        for (String column : List.of("credibility", "relativity", "smoothed")) {
            assertThat(units.numbers(column)).as(column).containsExactly(reference.numbers(column), within(1e-6));
        }
        assertThat(groups(units)).hasSize(29).isEqualTo(groups(reference));
    }

    @ParameterizedTest
    @CsvSource({
        "auto,commune,communes.geojson.gz,frequency,35228,1745",
        "mvac,commune,communes.geojson.gz,severity,35228,1745",
        "mvac,dept,departements.geojson,frequency,96,0",
        "mvac,dept,departements.geojson,severity,96,0"
    })
    void franceReconciles(String method, String unit, String map, String target, int unitCount, int unmatchedRows) {
        Path policies = Locations.shared("data/fr_pg17/policies.csv.gz");
        succeeding(
                "build",
                "--policies",
                policies,
                "--map",
                Locations.shared("data/fr_communes/" + map),
                "--unit",
                unit,
                "--target",
                target,
                words(
                        "--map-unit code --unmatched drop --exposure exposure --claims claim_count --amount claim_amount --factors pol_coverage,vh_fuel"
                                + " --bands vh_age=3,8,15 --control 0 --method " + method + " --out"),
                out);
        Table input = read(policies);
        Table units = read(out.resolve("units.csv"));
        Table territories = read(out.resolve("territories.csv"));
        Table unmatched = read(out.resolve("unmatched.csv"));
        assertThat(units.rowCount()).isEqualTo(unitCount);
        assertThat(unmatched.rowCount()).isEqualTo(unmatchedRows);
        assertThat(territories.rowCount()).isBetween(2, 150);
        assertThat(out.resolve("report.html").toFile().length()).isBetween(1L, 15_000_000L);
        for (Table result : List.of(units, territories)) {
            assertThat(total(result, "exposure") + total(unmatched, "exposure")).isEqualTo(total(input, "exposure"));
            assertThat(total(result, "claims") + Invocation.unpaidClaims(out) + total(unmatched, "claim_count"))
                    .isEqualTo(total(input, "claim_count"));
            assertThat(Arrays.stream(result.numbers("relativity")).boxed())
                    .allMatch(value -> value > 0 && value < 1000);
        }
    }

    private static Set<Set<String>> groups(Table units) {
        return Set.copyOf(IntStream.range(0, units.rowCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        units.column("territory")::text,
                        Collectors.mapping(units.column("unit")::text, Collectors.toSet())))
                .values());
    }
}
