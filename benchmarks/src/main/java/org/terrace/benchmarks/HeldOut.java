package org.terrace.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.terrace.engine.clustering.Necks;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.formats.table.CsvWriter;

/** Builds on four folds and scores the fifth, for each fold in turn. */
final class HeldOut {
    private static final int FOLDS = 5;

    private final Portfolio portfolio;
    private final Scratch scratch;

    HeldOut(Portfolio portfolio, Scratch scratch) {
        this.portfolio = portfolio;
        this.scratch = scratch;
    }

    void print(List<Recipe> recipes) throws IOException {
        double[] plain = prepare();
        Commands.printHeader(
                "Poisson deviance saved against no geography on the held-out rows of "
                        + portfolio.policies().normalize() + ", summed over the folds, ± its standard error",
                "Method",
                "Territories",
                "Contiguous",
                "Saved by the territories",
                "Saved by the surface");
        for (Recipe recipe : recipes) {
            Commands.printRow(measure(recipe, plain));
        }
    }

    /** Builds on all rows, and prints how the territories look. */
    void printShapes(List<Recipe> recipes) {
        Commands.printHeader(
                "The territories of all rows",
                "Method",
                "Territories",
                "Polsby-Popper, averaged by area",
                "Necks",
                "Fewest claims");
        Path model = scratch.resolve("model");
        for (Recipe recipe : recipes) {
            portfolio.build(portfolio.policies(), recipe, model, "--set", "furtherColumns=area_km2");
            Table units = Commands.read(model.resolve("units.csv"));
            Table territories = Commands.read(model.resolve("territories.csv"));
            int[] groups = Units.of(territories, "territory").locate(units.column("territory"));
            double[] scores = territories.numbers("polsby_popper");
            Commands.printRow(List.of(
                    recipe.toString(),
                    Integer.toString(scores.length),
                    String.format(
                            Locale.ROOT,
                            "%.3f",
                            new Mean()
                                    .evaluate(
                                            scores, Experience.sum(units.numbers("area_km2"), groups, scores.length))),
                    Integer.toString(new Necks(adjacency(model, units)).in(groups).length),
                    Numbers.toText(StatUtils.min(territories.numbers("claims")))));
        }
    }

    /** Writes the folds, and returns the log-likelihood of each with no geography. */
    double[] prepare() {
        writeFolds();
        double[] plain = new double[FOLDS];
        Arrays.setAll(plain, fold -> logLikelihood(build(Recipe.NO_GEOGRAPHY, fold), fold));
        return plain;
    }

    /** Returns the recipe's row of the table. */
    List<String> measure(Recipe recipe, double[] plain) throws IOException {
        double[] zoned = new double[FOLDS];
        double[] surface = new double[FOLDS];
        IntSummaryStatistics counts = new IntSummaryStatistics();
        boolean contiguous = true;
        for (int fold = 0; fold < FOLDS; fold++) {
            Path model = build(recipe, fold);
            Table units = Commands.read(model.resolve("units.csv"));
            TextColumn territories = units.text("territory").sorted();
            counts.accept(territories.levels().size());
            contiguous &=
                    parts(model, units, territories) == territories.levels().size();
            zoned[fold] = 2 * (logLikelihood(model, fold) - plain[fold]);
            boolean hasSurface = Arrays.stream(units.numbers("smoothed")).allMatch(value -> value > 0);
            surface[fold] =
                    hasSurface ? 2 * (logLikelihood(unitByUnit(model, units, fold), fold) - plain[fold]) : Double.NaN;
        }
        return List.of(
                recipe.toString(),
                counts.getMin() + (counts.getMax() > counts.getMin() ? " to " + counts.getMax() : ""),
                contiguous ? "yes" : "no",
                total(zoned),
                total(surface));
    }

    private void writeFolds() {
        Table rows = Commands.read(portfolio.policies()).keep(portfolio.columns());
        Column ids = rows.column(portfolio.id());
        int[] folds = IntStream.range(0, rows.rowCount())
                .map(row ->
                        Integer.parseInt(Objects.requireNonNull(ids.text(row)).replaceAll("\\D", "")) % FOLDS)
                .toArray();
        IntStream.range(0, FOLDS).forEach(fold -> {
            CsvWriter.write(
                    rows.select(IntStream.range(0, folds.length)
                            .filter(row -> folds[row] != fold)
                            .toArray()),
                    file("training", fold));
            CsvWriter.write(
                    rows.select(IntStream.range(0, folds.length)
                            .filter(row -> folds[row] == fold)
                            .toArray()),
                    file("held-out", fold));
        });
    }

    private Path file(String kind, int fold) {
        return scratch.resolve(kind + "-" + fold + ".csv");
    }

    private Path build(Recipe recipe, int fold) {
        System.err.println(recipe + ", fold " + (fold + 1) + " of " + FOLDS);
        Path model = scratch.resolve("model");
        portfolio.build(file("training", fold), recipe, model);
        return model;
    }

    /** Returns a model in which every unit is its own territory, priced at its smoothed value. */
    private Path unitByUnit(Path model, Table units, int fold) throws IOException {
        Path surface = Files.createDirectories(scratch.resolve("surface"));
        for (String name : List.of("workflow.knwf", "model.properties")) {
            Files.copy(model.resolve(name), surface.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        CsvWriter.write(
                Table.of(
                        units.column("unit"),
                        NumberColumn.of("smoothed", units.numbers("smoothed")),
                        units.column("unit").named("territory")),
                surface.resolve("units.csv"));
        Table rows = Commands.read(file("training", fold));
        int[] located = Units.of(units, "unit").locate(rows.column(portfolio.unit()));
        Path onMap = scratch.resolve("on-map.csv");
        CsvWriter.write(
                rows.select(IntStream.range(0, located.length)
                        .filter(row -> located[row] != Units.ABSENT)
                        .toArray()),
                onMap);
        Commands.terrace(
                "node",
                "Territory Pricing",
                "--in",
                onMap,
                surface.resolve("units.csv"),
                portfolio.settings(),
                "pricing=surface",
                "--out",
                surface);
        return surface;
    }

    /** Returns the Poisson log-likelihood of the held-out rows, less the part that no model changes. */
    private double logLikelihood(Path model, int fold) {
        Path out = scratch.resolve("scored.csv");
        Commands.terrace(
                "score",
                "--model",
                model,
                "--policies",
                file("held-out", fold),
                "--unseen",
                "base-level",
                "--out",
                out);
        Table scored = Commands.read(out);
        double[] claims = scored.finiteNumbers(portfolio.claims());
        double[] expected = scored.finiteNumbers("expected");
        return IntStream.range(0, claims.length)
                .mapToDouble(row -> (claims[row] == 0 ? 0 : claims[row] * Math.log(expected[row])) - expected[row])
                .sum();
    }

    private static int parts(Path model, Table units, TextColumn territories) {
        return DisjointSets.count(adjacency(model, units).parts(territories.codes()));
    }

    private static Adjacency adjacency(Path model, Table units) {
        return Adjacency.read(
                Commands.read(model.resolve("adjacency.csv")),
                "unit",
                "neighbour",
                Units.of(units, "unit"),
                Monitor.silent());
    }

    private static String total(double[] byFold) {
        double sum = StatUtils.sum(byFold);
        return Double.isNaN(sum)
                ? "no surface"
                : String.format(Locale.ROOT, "%.1f ± %.0f", sum, Math.sqrt(FOLDS * StatUtils.variance(byFold)));
    }
}
