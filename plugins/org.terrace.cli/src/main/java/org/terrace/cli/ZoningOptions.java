package org.terrace.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.Shortcut;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.workflow.Assignment;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code demo}, {@code build} and {@code compare} share. One that is not given leaves its setting alone. */
final class ZoningOptions {

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "What to model: frequency, severity or premium. Default: frequency.")
    private @Nullable String target;

    @Option(
            names = "--territories",
            paramLabel = "K",
            description =
                    "The number of territories. Default: chosen from the data by auto, whittaker, cart and mars, 20 for anderson, and otherwise 30.")
    private @Nullable String territories;

    @Option(
            names = "--compactness",
            paramLabel = "X",
            description =
                    "How much a sprawling territory costs, for auto, whittaker and car; 0 ignores shape. Default: 1.")
    private @Nullable String compactness;

    @Option(
            names = "--zones",
            paramLabel = "N",
            description = "Groups the territories of auto, whittaker or car under this many prices.")
    private @Nullable String zones;

    @Option(
            names = "--xi",
            paramLabel = "X",
            description = "The weight of a unit's neighbours in adjacency smoothing; 0 turns it off. Default: 3.")
    private @Nullable String xi;

    @Option(
            names = "--control",
            paramLabel = "SHARE",
            description = "The share of exposure held back as a control sample; 0 uses every row. Default: 1/7.")
    private @Nullable String control;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw. Default: 1.")
    private @Nullable String seed;

    @Option(
            names = "--set",
            paramLabel = "Node.key=value",
            description = "Changes any other setting; see 'terrace nodes'. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private final TariffOptions tariff = new TariffOptions();

    /** Lists the methods in the help. */
    static final class MethodNames implements Iterable<String> {
        @Override
        public java.util.Iterator<String> iterator() {
            return Methods.names().iterator();
        }
    }

    boolean needsAmount() {
        return target != null && (target.equalsIgnoreCase("severity") || target.equalsIgnoreCase("premium"));
    }

    /** Returns the options that were given, in a map that the caller may add to. */
    Map<Shortcut, String> shortcuts(String unitColumn) {
        Map<Shortcut, String> given = new EnumMap<>(Shortcut.class);
        Optional.ofNullable(target).ifPresent(value -> given.put(Shortcut.TARGET, value));
        Optional.ofNullable(territories).ifPresent(value -> given.put(Shortcut.TERRITORIES, value));
        Optional.ofNullable(compactness).ifPresent(value -> given.put(Shortcut.COMPACTNESS, value));
        Optional.ofNullable(zones).ifPresent(value -> given.put(Shortcut.ZONES, value));
        Optional.ofNullable(xi).ifPresent(value -> given.put(Shortcut.XI, value));
        Optional.ofNullable(control).ifPresent(value -> given.put(Shortcut.CONTROL, value));
        Optional.ofNullable(seed).ifPresent(value -> given.put(Shortcut.SEED, value));
        tariff.addTo(given, unitColumn);
        return given;
    }

    List<Assignment> assignments() {
        return Assignment.parseAll(assignments);
    }
}
