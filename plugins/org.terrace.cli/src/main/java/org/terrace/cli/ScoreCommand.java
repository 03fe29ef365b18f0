package org.terrace.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.score.ModelFolder;
import org.terrace.cli.score.ScoringWorkflow;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.nodes.data.folder.ModelDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Writes policies or quotes with their territory and expected value under a model.")
final class ScoreCommand extends Console {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "DIR",
            description = "A folder with tariff.csv and units.csv, such as build writes. Edits to them apply.")
    private Path model = Path.of("");

    @Option(
            names = "--policies",
            required = true,
            paramLabel = "FILE",
            description = "The policies, with their unit and the tariff's factors.")
    private Path policies = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write: .csv or .csv.gz.")
    private Path out = Path.of("");

    @Option(names = "--unit", paramLabel = "COL", description = "The column of unit codes. Default: as in the build.")
    private @Nullable String unit;

    @Option(
            names = "--exposure",
            paramLabel = "COL",
            description =
                    "The column of exposure; '' prices one unit of it. Default: as in the build, if the file has that column.")
    private @Nullable String exposure;

    @Option(
            names = "--unmatched",
            paramLabel = "fail|drop",
            description = "What to do with policies that are not on the map. Default: as in the build.")
    private @Nullable String unmatched;

    @Option(
            names = "--unseen",
            paramLabel = "fail|base-level|missing",
            description = "What to do with a level that the tariff lacks. Default: fail.")
    private String unseen = "fail";

    @Option(
            names = "--pad-codes",
            paramLabel = "WIDTH",
            description = "Compares codes of digits as if padded with zeros. Default: as in the build.")
    private @Nullable String padWidth;

    @Option(
            names = "--set",
            paramLabel = "Node.key=value",
            description = "Changes a setting, as in 'Policies.encoding=windows-1252'. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Override
    public void run() {
        Map<String, String> given = new HashMap<>();
        Optional.ofNullable(unit).ifPresent(value -> given.put(ModelDescription.UNIT, value));
        Optional.ofNullable(exposure).ifPresent(value -> given.put(ModelDescription.EXPOSURE, value));
        Optional.ofNullable(unmatched).ifPresent(value -> given.put(ModelDescription.UNMATCHED, value));
        Optional.ofNullable(padWidth).ifPresent(value -> given.put(ModelDescription.PAD_WIDTH, value));
        ScoringWorkflow scoring = new ScoringWorkflow(
                new ModelFolder(model), policies, out, new ModelDescription(given), Assignment.parseAll(assignments));
        OptionHints workflow = scoring.build(unseen, this::warn);
        try (RunFiles files = new RunFiles(RunFiles.from(Path.of("")), RunFiles.from(Path.of("")))) {
            List<Table> scored = new ArrayList<>();
            List<Path> written = execute(workflow, null, files, (node, outputs) -> {
                if (node.equals(scoring.predictor())) {
                    scored.add(outputs.get(0).table());
                }
            });
            out().println("Scored " + Phrases.count(Aggregates.policies(scored.get(0)), "policy", "policies") + ".");
            printFiles(written);
        }
    }
}
