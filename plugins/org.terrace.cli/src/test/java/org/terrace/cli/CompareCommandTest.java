package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.assertAlike;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.cli.build.CurrentTariff;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.build.Records;
import org.terrace.cli.build.Request;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.table.Table;
import org.terrace.nodes.evaluation.crossvalidation.CrossValidationFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

class CompareCommandTest {
    private static final int FOLDS = 3;

    @TempDir
    Path folder;

    private SmallPortfolio data;

    @BeforeEach
    void writeThePortfolio() throws IOException {
        data = SmallPortfolio.writeTo(folder);
    }

    /** The oracle builds and scores each fold with the other commands, and sums the Poisson likelihood itself. */
    @Test
    void theFiguresAreThoseOfBuildingAndScoringEachFold() throws IOException {
        List<String> rows = Files.readAllLines(data.policies());
        data = data.edited(text -> IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row) + "," + (row == 0 ? "part" : row % FOLDS))
                .collect(Collectors.joining("\n")));
        Invocation run = succeeding(compare(), words("--methods anderson,mvac --folds part"));

        Map<String, double[]> saved = new HashMap<>();
        List.of("anderson", "mvac").forEach(method -> saved.put(method, new double[FOLDS]));
        for (int fold = 0; fold < FOLDS; fold++) {
            double plain = likelihood(fold, "--method mvac --set MVAC.territories=1");
            for (String method : saved.keySet()) {
                saved.get(method)[fold] = 2 * (likelihood(fold, "--method " + method) - plain);
            }
        }
        Table summary = read(folder.resolve("out/compare.csv"));
        List<String> methods = texts(summary, "method");
        double[] gaps = MathArrays.ebeSubtract(saved.get(methods.get(0)), saved.get(methods.get(1)));
        for (int row = 0; row < 2; row++) {
            double[] own = saved.get(methods.get(row));
            assertThat(summary.numbers("deviance_saved")[row]).isCloseTo(StatUtils.sum(own), within(1e-4));
            assertThat(summary.numbers("deviance_saved_se")[row])
                    .isCloseTo(Math.sqrt(FOLDS * StatUtils.variance(own)), within(1e-4));
        }
        assertThat(summary.numbers("behind_best")[1]).isPositive().isCloseTo(StatUtils.sum(gaps), within(1e-4));
        assertThat(summary.numbers("behind_best_se")[1])
                .isCloseTo(Math.sqrt(FOLDS * StatUtils.variance(gaps)), within(1e-4));
        assertThat(run.out()).contains("anderson", "mvac", " ± ", "####");
        assertThat(folder.resolve("out/compare.html")).content().contains("<svg", "Deviance behind the best");
    }

    @ParameterizedTest
    @CsvSource({
        "auto,spatial_glm,optimiser,surface,frequency",
        "auto,spatial_glm,optimiser,surface,premium",
        "whittaker,whittaker,optimiser,surface,frequency",
        "whittaker,whittaker,optimiser,surface,severity",
        "mvac,adjacency,mvac,refit,frequency"
    })
    void theNodeGivesTheSameFigures(String method, String surface, String boundaries, String pricing, String target)
            throws IOException {
        List<String> model = words("--auxiliaries density --bands density=250 --amount cost --target " + target);
        succeeding(compare(), model, words("--methods " + method + " --folds 3 --seed 5 --set *.pricing=" + pricing));

        Path archive = folder.resolve("node.knwf");
        try (OutputStream out = Files.newOutputStream(archive)) {
            WorkflowArchive.of("node", crossValidation(target, surface, boundaries, pricing))
                    .writeTo(out);
        }
        succeeding("run", archive, "--out", folder.resolve("node"));
        Table node = read(folder.resolve("node/summary.csv")).select(new int[] {1});
        assertThat(texts(node, "zoning")).containsExactly("territories");
        assertAlike(
                read(folder.resolve("out/compare.csv")),
                node.keep(words("territories deviance deviance_saved deviance_saved_se gini gini_se")),
                1e-6);
    }

    @Test
    void aNamedPolicyStaysInOneFold() {
        Invocation run = succeeding(compare(), words("--methods mvac --folds 2 --set *.policyColumn=age"));

        assertThat(run.err()).doesNotContain("no effect");
        assertThat(refused(compare(), words("--methods mvac --folds 3 --set *.policyColumn=side")))
                .contains("only 2 of 3 folds");
    }

    @Test
    void aSettingGoesToTheMethodsThatHaveItsNode() {
        succeeding(compare(), words("--methods auto,mvac --folds 2 --current side --set MVAC.territories=2"));

        Table summary = read(folder.resolve("out/compare.csv"));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row -> texts(summary, "method").get(row) + " "
                                + texts(summary, "territories").get(row)))
                .containsExactlyInAnyOrder("auto 4", "mvac 2", "current 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--control 0.2|--folds",
                "--folds 1|2 to 50",
                "--folds nowhere|no column 'nowhere'",
                "--folds id|6,000 values",
                "--methods best|no method 'best'",
                "--methods auto --set MVAC.territories=2|matches no node",
                "--set ExposureSplit.splitBy=time|matches no node"
            })
    void wrongUsageNamesTheFix(String options, String fix) {
        assertThat(refused(compare(), words(options))).contains(fix);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private List<Object> compare() {
        List<Object> arguments = new ArrayList<>(data.build(folder.resolve("out")));
        arguments.set(0, "compare");
        return arguments;
    }

    private Workflow crossValidation(String target, String surface, String boundaries, String pricing) {
        PortfolioColumns columns = new PortfolioColumns(
                "zip",
                "years",
                "n",
                "cost",
                List.of("fuel"),
                Map.of("age", "30,50", "density", "250"),
                List.of("density"));
        Request request = new Request(
                new Request.UserFiles(data.policies(), data.map(), "zip", columns, Records.PLAIN, CurrentTariff.NONE),
                Map.of(),
                List.of());
        WorkflowBuilder builder = new WorkflowBuilder();
        DataStage stage = DataStage.addTo(builder, request, Workspace.in(() -> folder));
        stage.policies().set("otherColumns", "guess");
        stage.definition().set("target", target);
        stage.split().set("controlShare", "0");
        Node node = stage.stages()
                .then(CrossValidationFactory.class, "")
                .set("surface", surface)
                .set("boundaries", boundaries)
                .set("pricing", pricing)
                .set("territories", "4")
                .set("folds", "3")
                .set("seed", "5");
        builder.write(node.output(PortKind.FIGURES), "", "summary.csv", Place.UNSEEN);
        return builder.build();
    }

    private double likelihood(int fold, String options) throws IOException {
        List<String> rows = Files.readAllLines(data.policies());
        Map<Boolean, List<String>> parts =
                rows.stream().skip(1).collect(Collectors.partitioningBy(row -> row.endsWith("," + fold)));
        parts.values().forEach(part -> part.add(0, rows.get(0)));
        Path model = folder.resolve("model");
        Path scored = folder.resolve("scored.csv");
        SmallPortfolio training =
                new SmallPortfolio(Files.write(folder.resolve("training.csv"), parts.get(false)), data.map());
        succeeding(training.build(model), words("--control 0 " + options));
        succeeding(
                "score",
                "--model",
                model,
                "--policies",
                Files.write(folder.resolve("held.csv"), parts.get(true)),
                "--out",
                scored);
        double[] claims = read(scored).numbers("n");
        double[] expected = read(scored).numbers("expected");
        return IntStream.range(0, claims.length)
                .mapToDouble(row -> claims[row] * Math.log(expected[row]) - expected[row])
                .sum();
    }
}
