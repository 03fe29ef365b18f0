package org.terrace.cli.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.Implies;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.step.SettingWords;

/** Applies a user's assignments to a workflow, and refuses any that would change nothing in its results. */
public final class Overrides {
    private final Map<Assignment, List<Node>> changed = new LinkedHashMap<>();

    /** Applies the assignments in their order. */
    public Overrides(Workflow workflow, List<Assignment> assignments) {
        assignments.forEach(assignment -> setWhatIsImplied(workflow, assignment));
        workflow.followModel();
        for (Assignment assignment : assignments) {
            List<Node> nodes = namedBy(workflow, assignment);
            if (nodes.stream().anyMatch(node -> differs(node, assignment))) {
                changed.put(assignment, nodes);
            }
            nodes.forEach(node -> node.set(assignment.key(), assignment.value()));
            workflow.followModel();
        }
    }

    /** Applies assignments to a workflow whose wires are final, and returns the warnings of {@link #requireEffect}. */
    public static List<String> apply(Workflow workflow, List<Assignment> assignments) {
        return new Overrides(workflow, assignments).requireEffect(new OptionHints(workflow, Map.of()));
    }

    /**
     * Fails on an assignment whose setting applies in none of its nodes, as the workflow now stands. One that only describes
     * the data asks for no other result, and a script may give it to every model, so it gets a warning instead, as an option does.
     */
    public List<String> requireEffect(OptionHints hints) {
        Workflow workflow = hints.workflow();
        List<String> warnings = new ArrayList<>();
        changed.forEach((assignment, nodes) -> {
            boolean isOption = assignment.text().startsWith("--");
            String option = isOption ? assignment.text() : "--set " + Phrases.quote(assignment.text());
            List<Node> users = nodes.stream()
                    .filter(workflow.nodes()::contains)
                    .flatMap(node -> usersOf(workflow, node, assignment.key()))
                    .toList();
            if (users.isEmpty()) {
                throw new InputException(option + " would have no effect, because "
                        + nodes.get(0).name() + " does not run here. Leave it out.");
            }
            Function<Node, Optional<String>> remedy =
                    node -> workflow.situationOf(node).remedy(node.setting(assignment.key()));
            if (users.stream().map(remedy).allMatch(Optional::isPresent)) {
                Node node = users.get(0);
                Setting setting = node.setting(assignment.key());
                String why = " no effect, because " + node.name() + " does not use '" + setting.title()
                        + "' as it is set up. "
                        + advice(hints, node, remedy.apply(node).orElseThrow());
                if (!isOption && !onlyDescribes(setting, node)) {
                    throw new InputException(option + " would have" + why);
                }
                warnings.add(option + " has" + why);
            }
        });
        return warnings;
    }

    private static void setWhatIsImplied(Workflow workflow, Assignment assignment) {
        workflow.nodes().stream()
                .filter(assignment::names)
                .forEach(node -> node.findSetting(assignment.key())
                        .flatMap(setting -> setting.annotation(Implies.class))
                        .ifPresent(implied -> node.set(implied.key(), implied.value())));
    }

    /** The command cannot change a workflow's wires, so a remedy that names no setting is only told as the cause. */
    private static String advice(OptionHints hints, Node node, String remedy) {
        return SettingWords.about(node.step(), remedy).equals(remedy)
                ? "That follows from which of its inputs are connected. Leave this out."
                : hints.added(node, remedy + ", or leave this out.");
    }

    /** A Model Definition's setting has its effect in the nodes that follow it. */
    private static Stream<Node> usersOf(Workflow workflow, Node node, String key) {
        List<Node> followers = workflow.nodes().stream()
                .filter(other -> workflow.takesFromModel(other, key)
                        && workflow.definitionBefore(other).orElseThrow().equals(node))
                .toList();
        return followers.isEmpty() ? Stream.of(node) : followers.stream();
    }

    /** A column setting that names one by default only says what that is called. One that is empty asks for something. */
    private static boolean onlyDescribes(Setting setting, Node node) {
        return setting.annotation(Follows.class).isPresent()
                || setting.key().equals("seed")
                || (setting.picker().isPresent()
                        && !Node.alone(node.type()).text(setting.key()).isEmpty());
    }

    private static boolean differs(Node node, Assignment assignment) {
        return !node.text(assignment.key())
                .equals(SettingFormat.format(SettingText.parse(node.setting(assignment.key()), assignment.value())));
    }

    private static List<Node> namedBy(Workflow workflow, Assignment assignment) {
        String option = "--set " + Phrases.quote(assignment.text());
        List<Node> found = workflow.nodes().stream().filter(assignment::names).toList();
        if (found.isEmpty()) {
            throw new InputException(
                    option + " matches no node. The workflow has " + Workflow.titles(workflow.nodes()) + ".");
        }
        if (assignment.isForEveryNode()) {
            // Those that follow get it from their Model Definition, and go on following.
            return found.stream()
                    .filter(node -> !workflow.takesFromModel(node, assignment.key()))
                    .toList();
        }
        if (found.size() > 1) {
            throw new InputException(option + " could mean " + Workflow.titles(found)
                    + ". Name one by its number, as in '#" + found.get(0).id() + "." + assignment.key()
                    + "=...', or all with '*." + assignment.key() + "=...'.");
        }
        return found;
    }
}
