package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.CsvWriter;

/**
 * Builds Belgian premiums on the raw amounts of four folds, and scores the fifth by Tweedie's deviance. No gain can be told from
 * chance on raw amounts, so those held out are capped, and the prices are scaled to the training rows' capped total.
 */
final class HeldOutPremium {
    private static final int FOLDS = 5;
    private static final double CAP = 10_000;

    private final Portfolio belgium;
    private final Scratch scratch;
    private final Table rows;

    HeldOutPremium(Path data, Scratch scratch) {
        belgium = Portfolio.belgium(data);
        this.scratch = scratch;
        rows = Commands.read(belgium.policies());
    }

    void print(List<Recipe> recipes) {
        double[] plain = deviances(
                new Recipe(
                        "auto", 1, List.of("cap=amount", "capAmount=" + CAP, "penalties=given", "structuredPenalty=0")),
                null);
        Commands.printHeader(
                String.format(
                        Locale.ROOT,
                        "Tweedie deviance saved against frequency times capped severity with no geography, which has %,.1f",
                        StatUtils.sum(plain)),
                "Method",
                "Territories",
                "Saved",
                "Of which by the territories");
        for (Recipe recipe : recipes) {
            IntSummaryStatistics counts = new IntSummaryStatistics();
            double[] zoned = deviances(recipe, counts);
            List<String> flat = Stream.concat(
                            recipe.settings().stream(), Stream.of("penalties=given", "structuredPenalty=0"))
                    .filter(setting -> !setting.contains("weakSignals"))
                    .toList();
            Commands.printRow(List.of(
                    recipe.toString(),
                    counts.getMin() + " to " + counts.getMax(),
                    total(MathArrays.ebeSubtract(plain, zoned)),
                    total(MathArrays.ebeSubtract(deviances(new Recipe("auto", 1, flat), null), zoned))));
        }
    }

    private double[] deviances(Recipe recipe, @Nullable IntSummaryStatistics counts) {
        return IntStream.range(0, FOLDS)
                .mapToDouble(fold -> deviance(recipe, fold, counts))
                .toArray();
    }

    private double deviance(Recipe recipe, int fold, @Nullable IntSummaryStatistics counts) {
        System.err.println(recipe + ", fold " + (fold + 1) + " of " + FOLDS);
        double[] ids = rows.numbers(belgium.id());
        Table training = rows.select(IntStream.range(0, ids.length)
                .filter(row -> ids[row] % FOLDS != fold)
                .toArray());
        CsvWriter.write(training, scratch.resolve("training.csv"));
        CsvWriter.write(
                rows.select(IntStream.range(0, ids.length)
                        .filter(row -> ids[row] % FOLDS == fold)
                        .toArray()),
                scratch.resolve("held.csv"));
        Path model = scratch.resolve("model");
        belgium.build(scratch.resolve("training.csv"), recipe, model, "--target", "premium", "--amount", "amount");
        if (counts != null) {
            counts.accept(Commands.read(model.resolve("territories.csv")).rowCount());
        }
        Commands.terrace(
                "score",
                "--model",
                model,
                "--policies",
                scratch.resolve("held.csv"),
                "--out",
                scratch.resolve("scored.csv"));
        Table scored = Commands.read(scratch.resolve("scored.csv"));
        double scale = StatUtils.sum(capped(training)) / StatUtils.sum(training.numbers("amount"));
        double[] paid = capped(scored);
        double[] exposure = scored.numbers(belgium.exposure());
        double[] expected = scored.numbers("expected");
        // At the power 1.5, a row's deviance is 4 w (√y − √μ)² / √μ.
        return IntStream.range(0, paid.length)
                .mapToDouble(row -> {
                    double root = Math.sqrt(scale * expected[row] / exposure[row]);
                    return 4 * exposure[row] * Math.pow(Math.sqrt(paid[row] / exposure[row]) - root, 2) / root;
                })
                .sum();
    }

    private double[] capped(Table table) {
        double[] amounts = table.numbers("amount");
        double[] claims = table.numbers(belgium.claims());
        return IntStream.range(0, amounts.length)
                .mapToDouble(row -> Math.min(amounts[row], CAP * claims[row]))
                .toArray();
    }

    private static String total(double[] byFold) {
        return String.format(
                Locale.ROOT, "%,.0f ± %,.0f", StatUtils.sum(byFold), Math.sqrt(FOLDS * StatUtils.variance(byFold)));
    }
}
