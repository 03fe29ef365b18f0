package org.terrace.nodes.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.tariff.TariffColumns;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.Situation;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.marks.Origin;

/** Finds the models behind what a node is given, and tells where they are not one. */
final class ModelCheck {
    private static final String TERRITORY_KEY = "territoryColumn";
    private static final String ADVICE =
            " Let the nodes follow one Model Definition, or give them the same settings, unless this is intended.";

    /** A model, and how a message names what has it. */
    private record Party(String name, ModelSummary model) {}

    private final List<Party> parties = new ArrayList<>();
    private final Set<String> sources = new LinkedHashSet<>();
    private final List<String> strangers = new ArrayList<>();

    /** The node's own model comes first, and then those of the results that its settings and ports name. */
    ModelCheck(Situation situation, List<? extends InputSpec> inputs) {
        ModelSummary own = situation.parameters() instanceof ModelFollower follower
                ? follower.summary(inputs.get(0))
                : ModelSummary.UNKNOWN;
        if (own.isKnown()) {
            parties.add(new Party("this node's settings", own));
        }
        List<ColumnUse> uses = ColumnUse.of(situation.parameters(), situation.applying());
        for (InputSpec input : inputs) {
            // A model may be fitted on, or judge, the results of any other that the policies have as columns.
            if (!(own.isKnown() && input.port().kind().holdsPolicies())) {
                usedColumns(input, uses).forEach(column -> add(input, column));
            }
        }
        Setting.find(situation.parameters().getClass(), TERRITORY_KEY)
                .ifPresent(setting -> checkTerritories((String) setting.get(situation.parameters()), inputs));
    }

    /** Returns the {@link Origin#id} of each result that the node works from. */
    List<String> sources() {
        return List.copyOf(sources);
    }

    /** Two zonings of one model both call their territories 1, 2 and 3, so only their origins tell them apart. */
    private void checkTerritories(String column, List<? extends InputSpec> inputs) {
        BiFunction<PortKind, String, Optional<Origin>> first = (kind, name) -> inputs.stream()
                .filter(input -> input.port().kind() == kind)
                .findFirst()
                .flatMap(input -> Origin.of(input, name));
        first.apply(PortKind.TARIFF, SharedColumns.RELATIVITY)
                .filter(tariff -> tariff.settings().containsKey(TERRITORY_KEY))
                .ifPresent(tariff -> first.apply(PortKind.UNITS, column)
                        .filter(drawn -> !drawn.belongsWith(tariff))
                        .ifPresent(drawn -> strangers.add("The tariff was not priced on these territories, which "
                                + drawn.node()
                                + " made, so its relativities may belong to other areas of the same names."
                                + " Connect the units that " + tariff.node() + " was given, or price these.")));
    }

    /** Returns the model that the node's results belong to. */
    ModelSummary model() {
        return parties.isEmpty() ? ModelSummary.UNKNOWN : parties.get(0).model();
    }

    /** Adds what only a tariff's rows tell: its target if it remembers no model, and the columns that it prices. */
    void addTariffs(List<Input> inputs) {
        for (Input input : inputs) {
            if (input.port().kind() == PortKind.TARIFF && input.port().agreement() != Port.Agreement.NONE) {
                ModelSummary model = Origin.of(input, SharedColumns.RELATIVITY)
                        .map(Origin::model)
                        .orElse(ModelSummary.UNKNOWN);
                if (!model.isKnown()) {
                    texts(input, TariffColumns.TARGET)
                            .limit(1)
                            .forEach(target -> parties.add(new Party(input.place(), ModelSummary.ofTarget(target))));
                } else if (inputs.get(0).port().kind().holdsPolicies()
                        && inputs.stream().noneMatch(other -> other.port().kind() == PortKind.UNITS)) {
                    texts(input, TariffColumns.FACTOR)
                            .filter(column -> !model.hasResultAsTerm(column))
                            .forEach(column -> add(inputs.get(0), column));
                }
            }
        }
    }

    /** Returns a warning for each model that differs from one before it, and for territories that the tariff does not price. */
    List<String> warnings() {
        Map<ModelSummary, String> names = new LinkedHashMap<>();
        parties.forEach(party -> names.putIfAbsent(party.model(), party.name()));
        List<ModelSummary> models = List.copyOf(names.keySet());
        Map<List<String>, String> byDifference = new LinkedHashMap<>();
        for (int i = 1; i < models.size(); i++) {
            ModelSummary model = models.get(i);
            models.subList(0, i).stream()
                    .filter(earlier -> !earlier.differencesFrom(model).isEmpty())
                    .findFirst()
                    .ifPresent(earlier -> byDifference.computeIfAbsent(
                            earlier.differencesFrom(model),
                            differences -> "Two models meet here: that of " + names.get(earlier) + ", and that of "
                                    + names.get(model) + ". They differ in " + String.join("; ", differences) + "."
                                    + ADVICE));
        }
        return Stream.concat(byDifference.values().stream(), strangers.stream()).toList();
    }

    private static Stream<String> usedColumns(InputSpec input, List<ColumnUse> uses) {
        PortKind kind = input.port().kind();
        if (kind == PortKind.TABLE || input.port().agreement() == Port.Agreement.NONE) {
            return Stream.empty();
        }
        if (kind != PortKind.UNITS && kind != PortKind.LEVELS && !kind.holdsPolicies()) {
            return input.schema().names().stream();
        }
        List<String> named = uses.stream()
                .filter(use -> use.picker().port() == input.index())
                .map(ColumnUse::column)
                .toList();
        // Further tables of units have no pickers of their own, and give their territories.
        return named.isEmpty() && kind == PortKind.UNITS ? Stream.of(SharedColumns.TERRITORY) : named.stream();
    }

    private void add(InputSpec input, String column) {
        PortKind kind = input.port().kind();
        String what =
                kind == PortKind.UNITS || kind.holdsPolicies() ? "the column " + Phrases.quote(column) + " in " : "";
        Origin.of(input, column).ifPresent(origin -> sources.add(origin.id()));
        Origin.of(input, column)
                .filter(origin -> origin.model().isKnown())
                .ifPresent(origin -> parties.add(new Party(
                        what + input.place() + ", which " + origin.node() + " made",
                        input.port().agreement() == Port.Agreement.TARGET
                                ? origin.model().targetOnly()
                                : origin.model())));
    }

    private static Stream<String> texts(Input input, String column) {
        return input.schema().find(column).stream()
                .flatMap(found -> input.read(column).text(column).sorted().levels().stream())
                .filter(text -> !text.isBlank());
    }
}
