package org.terrace.nodes.dialog;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.terrace.engine.run.SettingMention;

/**
 * When a setting applies. The dialog hides it otherwise, its column is not checked, and the command refuses to set it. A
 * subclass passes one test to the constructor.
 */
public abstract class Condition implements EffectPredicateProvider {
    private final Test test;

    /**
     * One question about a node's settings or inputs.
     *
     * @param remedy says how to get the wanted answer, or is empty if that is the answer already
     */
    protected record Test(
            Function<PredicateInitializer, EffectPredicate> inDialog,
            BiFunction<Situation, Boolean, Optional<String>> remedy) {}

    protected Condition(Test test) {
        this.test = test;
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
        return test.inDialog().apply(dialog);
    }

    public final boolean holds(Situation situation) {
        return remedy(situation, true).isEmpty();
    }

    final Optional<String> remedy(Situation situation, boolean wanted) {
        return test.remedy().apply(situation, wanted);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    protected static <E extends Enum<E>> Test is(Class<? extends ParameterReference<E>> reference, E... values) {
        return new Test(dialog -> dialog.getEnum(reference).isOneOf(values), (situation, wanted) -> {
            Setting setting = situation.setting(reference);
            Predicate<Object> fits = value -> Arrays.asList(values).contains(value) == wanted;
            return fits.test(setting.get(situation.parameters()))
                    ? Optional.empty()
                    : Arrays.stream(setting.type().getEnumConstants())
                            .filter(fits)
                            .findFirst()
                            .map(value -> "Set " + SettingMention.to(setting.key(), SettingFormat.format(value)));
        });
    }

    protected static Test isOn(Class<? extends ParameterReference<Boolean>> reference) {
        return new Test(dialog -> dialog.getBoolean(reference).isTrue(), (situation, wanted) -> {
            Setting setting = situation.setting(reference);
            return unless(
                    setting.get(situation.parameters()).equals(wanted),
                    "Set " + SettingMention.to(setting.key(), wanted.toString()));
        });
    }

    protected static Test isEmpty(Class<? extends ParameterReference<String>> reference) {
        return new Test(dialog -> dialog.getString(reference).isEqualTo(""), (situation, wanted) -> {
            Setting setting = situation.setting(reference);
            return unless(
                    setting.get(situation.parameters()).equals("") == wanted,
                    (wanted ? "Clear " : "Fill in ") + SettingMention.of(setting.key()));
        });
    }

    protected static Test isConnected(int port) {
        return new Test(
                dialog -> dialog.getConstant(input -> input.getInTableSpec(port).isPresent()),
                (situation, wanted) -> unless(
                        situation.isConnected().test(port) == wanted,
                        (wanted ? "Connect input " : "Disconnect input ") + (port + 1)));
    }

    protected static Test not(Test test) {
        return new Test(
                dialog -> test.inDialog().apply(dialog).negate(),
                (situation, wanted) -> test.remedy().apply(situation, !wanted));
    }

    protected static Test both(Test first, Test second) {
        return new Test(
                dialog -> first.inDialog().apply(dialog).and(second.inDialog().apply(dialog)), (situation, wanted) -> {
                    Optional<String> one = first.remedy().apply(situation, wanted);
                    Optional<String> other = second.remedy().apply(situation, wanted);
                    return wanted ? one.or(() -> other) : one.filter(unused -> other.isPresent());
                });
    }

    private static Optional<String> unless(boolean isAsWanted, String remedy) {
        return isAsWanted ? Optional.empty() : Optional.of(remedy);
    }
}
