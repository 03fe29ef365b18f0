package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Policies on a map, with their rating factors.
 *
 * @param id the column whose digits, modulo the number of folds, give a row's fold
 * @param bands each as in {@code --bands}
 */
record Portfolio(
        Path policies,
        Path map,
        String mapUnit,
        String id,
        String unit,
        String exposure,
        String claims,
        List<String> factors,
        List<String> bands) {
    static Portfolio belgium(Path data) {
        return new Portfolio(
                data.resolve("be_mtpl97/policies.csv.gz"),
                data.resolve("be_mtpl97/municipalities.geojson"),
                "postcode",
                "id",
                "postcode",
                "expo",
                "nclaims",
                List.of("coverage", "fuel"),
                List.of("ageph=25,30,35,50,60,70", "bm=0,2,5,8,11", "power=40,55,75"));
    }

    static Portfolio france(Path data) {
        return new Portfolio(
                data.resolve("fr_pg17/policies.csv.gz"),
                data.resolve("fr_communes/communes.geojson.gz"),
                "code",
                "id_client",
                "commune",
                "exposure",
                "claim_count",
                List.of("pol_coverage", "vh_fuel"),
                List.of("vh_age=3,8,15"));
    }

    /** Portfolio Simulator's output, with the factors and bands of its true model. */
    static Portfolio simulated(Path policies, Path map) {
        return new Portfolio(
                policies,
                map,
                "unit",
                "policy",
                "unit",
                "exposure",
                "claims",
                List.of("basement"),
                List.of("holder_age=40,60", "building_age=10,25,45", "living_area=100,150,200"));
    }

    List<String> columns() {
        return Stream.of(
                        Stream.of(id, unit, exposure, claims),
                        factors.stream(),
                        bands.stream().map(band -> band.substring(0, band.indexOf('='))))
                .flatMap(names -> names)
                .toList();
    }

    /** Builds a model on every row of a file of these policies. */
    void build(Path rows, Recipe recipe, Path out, String... options) {
        Commands.terrace(
                "build",
                "--policies",
                rows,
                "--map",
                map,
                "--map-unit",
                mapUnit,
                columnOptions(),
                "--unmatched",
                "drop",
                "--control",
                "0",
                recipe.options(),
                List.of(options),
                "--out",
                out);
    }

    List<String> columnOptions() {
        return Stream.concat(
                        Stream.of(
                                "--unit",
                                unit,
                                "--exposure",
                                exposure,
                                "--claims",
                                claims,
                                "--factors",
                                String.join(",", factors)),
                        bands.stream().flatMap(band -> Stream.of("--bands", band)))
                .toList();
    }

    /** Returns the same columns as the options of {@code terrace node}. */
    List<String> settings() {
        return List.of(
                "--set",
                "policyUnitColumn=" + unit,
                "exposureColumn=" + exposure,
                "claimsColumn=" + claims,
                "factorColumns=" + String.join(",", factors),
                "bands=" + String.join(";", bands));
    }
}
