package org.terrace.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.Shortcut;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.SettingFormat;
import picocli.CommandLine.Option;

/** The options that shape the tariff. One that is not given leaves its setting alone. */
final class TariffOptions {
    @Option(
            names = "--premium-model",
            paramLabel = "NAME",
            description = "How to model a premium: frequency-severity or tweedie. Default: frequency-severity.")
    private @Nullable String premiumModel;

    @Option(
            names = "--cap",
            paramLabel = "AMOUNT|P%|none",
            description =
                    "The most that one claim counts for in severity and premium. The excess is spread back. Default: auto, a percentile that rises with the number of claims.")
    private @Nullable String cap;

    @Option(
            names = "--base",
            paramLabel = "COL=LEVEL",
            description =
                    "The level whose relativity is 1. For the territories, give territory=NAME, territory=largest, or a unit as in postcode=1000. Repeatable.")
    private List<String> bases = new ArrayList<>();

    @Option(
            names = "--bounds",
            paramLabel = "LOW,HIGH",
            description = "The lowest and the highest relativity of a territory.")
    private @Nullable String bounds;

    @Option(
            names = "--max-jump",
            paramLabel = "SHARE",
            description = "How much dearer a territory may be than its neighbour: 0.3 is 30%%.")
    private @Nullable String maxJump;

    @Option(
            names = "--scale-errors",
            arity = "0..1",
            description = "Scales a Poisson model's errors by Pearson's dispersion.")
    private @Nullable Boolean scaleErrors;

    void addTo(Map<Shortcut, String> given, String unitColumn) {
        Optional.ofNullable(premiumModel).ifPresent(value -> given.put(Shortcut.PREMIUM_MODEL, value));
        Optional.ofNullable(cap).ifPresent(value -> given.put(Shortcut.CAP, value));
        Optional.ofNullable(bounds).ifPresent(value -> given.put(Shortcut.BOUNDS, value));
        Optional.ofNullable(maxJump).ifPresent(value -> given.put(Shortcut.MAX_JUMP, value));
        Optional.ofNullable(scaleErrors).ifPresent(value -> given.put(Shortcut.SCALE_ERRORS, value.toString()));
        for (String base : bases) {
            String[] parts = base.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new InputException(
                        "--base " + Phrases.quote(base) + " names no level. Write it as in --base cover=basic.");
            }
            String column = parts[0].strip();
            if (!column.equalsIgnoreCase(SharedColumns.TERRITORY) && !column.equalsIgnoreCase(unitColumn)) {
                given.merge(
                        Shortcut.BASE_LEVELS,
                        SettingFormat.formatGroup(List.of(column, parts[1])),
                        (all, more) -> all + ";" + more);
            } else if (given.containsKey(Shortcut.BASE_TERRITORY) || given.containsKey(Shortcut.BASE_UNIT)) {
                throw new InputException("--base names the base territory twice. Keep one.");
            } else {
                given.put(
                        column.equalsIgnoreCase(unitColumn) ? Shortcut.BASE_UNIT : Shortcut.BASE_TERRITORY,
                        parts[1].strip());
            }
        }
    }
}
