package org.terrace.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Shortcut;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.cli.compare.FoldPlan;
import org.terrace.cli.compare.MethodChoice;
import org.terrace.cli.compare.MethodFolds;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.run.Progress;
import org.terrace.cli.run.RunFiles;
import org.terrace.engine.evaluation.FoldFigures;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.CsvWriter;
import org.terrace.graphics.chart.MethodCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Cross-validates methods by running their workflows, and shows the deviance that each saves.")
final class CompareCommand extends Console {
    private static final int BAR_WIDTH = 24;

    @Mixin
    private final FileOptions files = new FileOptions();

    @Option(
            names = {"--methods", "--method"},
            split = ",",
            paramLabel = "NAME",
            completionCandidates = ZoningOptions.MethodNames.class,
            description = "The methods to compare, among ${COMPLETION-CANDIDATES}. Default: auto, whittaker, mvac.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--folds",
            paramLabel = "N|COL",
            description =
                    "The number of random folds, or a column that names each policy's fold. Default: ${DEFAULT-VALUE}.")
    private String folds = "5";

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("out", "compare");

    @Mixin
    private final ZoningOptions zoning = new ZoningOptions();

    @Override
    public void run() {
        Request request = files.request(zoning);
        if (request.options().containsKey(Shortcut.CONTROL)) {
            throw new InputException(
                    "--control has no place in a comparison, which holds back each fold in turn. Use --folds.");
        }
        Map<ZoningMethod, BuiltWorkflow> built = new MethodChoice(
                        (methods.isEmpty() ? List.of("auto", "whittaker", "mvac") : methods)
                                .stream().map(Methods::named).distinct().toList())
                .build(request);
        List<BuiltWorkflow> workflows = List.copyOf(built.values());
        workflows.get(0).unusedOptions().stream()
                .filter(option -> workflows.stream()
                        .allMatch(other -> other.unusedOptions().contains(option)))
                .forEach(option -> warn(option.option() + " has no effect with these methods."));
        workflows.stream().flatMap(one -> one.warnings().stream()).distinct().forEach(this::warn);
        FoldPlan plan =
                FoldPlan.parse(folds, (Long) workflows.get(0).data().split().get("seed"));
        List<MethodFolds> runs = built.entrySet().stream()
                .map(method -> new MethodFolds(method.getKey(), method.getValue()))
                .toList();
        runs.forEach(method -> method.check(plan));
        FoldFigures figures = new FoldFigures();
        Progress progress = progress();
        runs.forEach(method -> method.addTo(figures, plan, progress));
        Table summary = figures.summary();
        try (RunFiles results = new RunFiles(RunFiles.from(Path.of("")), RunFiles.into(out))) {
            List.of(workflows.get(0).data().policies(), workflows.get(0).data().map())
                    .forEach(reader -> reader.step().inputFiles().forEach(results::keep));
            byte[] page = MethodCharts.page(summary).getBytes(StandardCharsets.UTF_8);
            results.write("compare.csv", CsvWriter.content(summary, Monitor.silent()));
            results.write("compare_folds.csv", CsvWriter.content(figures.byFold(), Monitor.silent()));
            results.write("compare.html", stream -> stream.write(page));
            List<Path> written = results.commit();
            print(summary);
            printFiles(written);
        }
    }

    private void print(Table summary) {
        double[] saved = summary.numbers(FoldFigures.SAVED);
        double most = Arrays.stream(saved).max().orElse(0);
        String line = "%-10s %11s %22s %22s  %s";
        out().println();
        out().println(String.format(Locale.ROOT, line, "Method", "Territories", "Deviance saved", "Behind the best", "")
                .stripTrailing());
        for (int row = 0; row < summary.rowCount(); row++) {
            out().println(String.format(
                            Locale.ROOT,
                            line,
                            summary.column(FoldFigures.METHOD).text(row),
                            Phrases.amount(summary.numbers(FoldFigures.TERRITORIES)[row]),
                            MethodCharts.withError(summary, FoldFigures.SAVED, row),
                            row == 0 ? "" : MethodCharts.withError(summary, FoldFigures.BEHIND, row),
                            "#".repeat(saved[row] > 0 ? (int) Math.round(BAR_WIDTH * saved[row] / most) : 0))
                    .stripTrailing());
        }
        out().println(MethodCharts.HOW_TO_READ);
    }
}
