package org.terrace.engine.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.testing.Locations;

/** jags.R holds the model and the calls that made the answers. */
class AgainstJagsTest {
    private static final double[] LEVELS = {0.1, 0.5, 0.9};

    /** Standard errors of the two simulations together. Some 350 figures are compared. */
    private static final double TOLERANCE = 4;

    @ParameterizedTest
    @CsvSource({
        "shi,INSEPARABLE,12,true,units",
        "islands,INSEPARABLE,15,false,rows",
        "separable,SEPARABLE,15,false,units",
        "intrinsic,INTRINSIC,12,true,rows",
        "independent,INDEPENDENT,12,false,units",
        "aspatial,ASPATIAL,15,true,units",
        "frequency,INSEPARABLE,12,false,none"
    })
    void thePosteriorIsThatOfJags(String name, CarModel model, int units, boolean binomial, String severity)
            throws IOException {
        Map<String, double[]> jags = new HashMap<>();
        rows("jags.csv").stream()
                .filter(row -> row[0].equals(name))
                .forEach(row -> jags.put(
                        row[1],
                        Arrays.stream(row)
                                .skip(2)
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
        Priors priors = name.equals("islands") ? new Priors(0.5, 0.6, 1, 3, 2) : Priors.DEFAULT;
        Posterior posterior = Posterior.sample(
                data(units, binomial, severity),
                graph(units),
                model,
                priors,
                new Schedule(4, 300, 6000, 1),
                Monitor.silent());

        Table parameters = posterior.parameters(0.8);
        for (int row = 0; row < parameters.rowCount(); row++) {
            String label = new Quantity(
                            parameters.column("part").text(row),
                            parameters.column("parameter").text(row),
                            state -> 0)
                    .label();
            double[] draws = Arrays.stream(posterior.traces(row))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            assertQuantiles(label, draws, parameters.numbers("ess")[row], jags.get(label));
        }
        Table draws = posterior.scores().draws(TestMaps.units(units), 2000, Monitor.silent());
        jags.keySet().stream().filter(key -> key.startsWith("score_")).forEach(key -> {
            int unit = Integer.parseInt(key.split(" ", -1)[1]) - 1;
            assertQuantiles(
                    key,
                    Arrays.copyOfRange(draws.numbers(key.split(" ", -1)[0]), 2000 * unit, 2000 * (unit + 1)),
                    2000,
                    jags.get(key));
        });
        TableBuilder builder = new TableBuilder(Posterior.FIT);
        posterior.addFit(builder);
        Table fit = builder.build();
        double[] deviance = jags.get("deviance");
        double error =
                TOLERANCE * deviance[4] * Math.sqrt(1 / deviance[5] + 1 / Math.min(2000, fit.numbers("min_ess")[0]));
        assertThat(fit.numbers("mean_deviance")[0]).isCloseTo(deviance[3], within(error));
        assertThat(fit.numbers("dic")[0]).isCloseTo(2 * deviance[3] - jags.get("plug_in")[3], within(2 * error));
    }

    private static void assertQuantiles(String label, double[] draws, double effectiveSize, double[] jags) {
        for (int i = 0; i < LEVELS.length; i++) {
            double quantile = jags[i];
            double error = Math.sqrt(LEVELS[i] * (1 - LEVELS[i]) * (1 / effectiveSize + 1 / jags[5]));
            assertThat((double) Arrays.stream(draws)
                                    .filter(draw -> draw < quantile)
                                    .count()
                            / draws.length)
                    .as("the share of %s below JAGS's quantile", label)
                    .isCloseTo(LEVELS[i], within(TOLERANCE * error));
        }
    }

    private static UnitData data(int units, boolean binomial, String severity) throws IOException {
        List<String[]> rows = rows("units.csv").subList(0, units);
        UnitData.Severity amounts =
                switch (severity) {
                    case "units" -> UnitData.Severity.ofAverages(column(rows, 4));
                    case "rows" -> fromRows(units);
                    default -> null;
                };
        return new UnitData(
                binomial,
                column(rows, 0),
                column(rows, 1),
                column(rows, 2),
                amounts,
                List.of(new UnitData.Covariate("x", column(rows, 3))));
    }

    private static UnitData.Severity fromRows(int units) throws IOException {
        List<String[]> rows = rows("amounts.csv").stream()
                .filter(row -> Integer.parseInt(row[0]) <= units)
                .toList();
        double[] claims = column(rows, 1);
        double[] averages = column(rows, 2);
        Table policies = Table.of(
                NumberColumn.of("claims", claims),
                NumberColumn.of("amount", Vectors.of(claims.length, row -> claims[row] * averages[row])));
        Placement placement = new Placement(
                TestMaps.units(units),
                rows.stream().mapToInt(row -> Integer.parseInt(row[0]) - 1).toArray());
        return new Aggregation(
                        policies,
                        placement,
                        new Response(Target.PREMIUM, "", "claims", "amount"),
                        Terms.of(),
                        false,
                        false)
                .sum(List.of(), Table.of(), Monitor.silent())
                .severity();
    }

    private static Adjacency graph(int units) {
        int[] from = {0, 1, 3, 4, 6, 7, 9, 10, 0, 1, 2, 3, 4, 5, 6, 7, 8, 12};
        int[] to = {1, 2, 4, 5, 7, 8, 10, 11, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13};
        return Adjacency.of(units, Arrays.copyOf(from, units == 12 ? 17 : 18), to);
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Locations.project(
                        "plugins/org.terrace.engine/src/test/resources/org/terrace/engine/bayes/" + file))
                .stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
